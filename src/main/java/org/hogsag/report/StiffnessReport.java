package org.hogsag.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hogsag.girder.model.Settings;
import org.hogsag.macro.Matrices;
import org.hogsag.macro.Stiffness;
import org.hogsag.report.page.Page;
import org.hogsag.report.plot.Plot;
import org.hogsag.section.network.Network;
import org.hogsag.study.stiffness.FieldStiffness;
import org.hogsag.study.stiffness.GirderStiffness;
import org.hogsag.study.stiffness.UnitStiffness;

/** The page of a section's reduced stiffness. */
public final class StiffnessReport {
  private StiffnessReport() {}

  /** The loads are given in words. */
  public static Page page(GirderStiffness result, String loads) {
    Network network = result.girder().network();
    List<FieldStiffness> fields = result.fields();
    Page page = new Page("Reduced stiffness", network.name());
    Plot byHeight =
        new Plot("Secant stiffness of the plate fields", "Share of a flat plate's", "Height [m]");
    double[] heights = fields.stream().mapToDouble(field -> height(network, field)).toArray();
    List<Coefficient> coefficients =
        List.of(
            new Coefficient("C11", Stiffness::c11),
            new Coefficient("C22", Stiffness::c22),
            new Coefficient("C33", Stiffness::c33));
    for (Coefficient c : coefficients) {
      FieldStiffness least =
          fields.stream().min(Comparator.comparingDouble(c::share)).orElseThrow();
      page.figure("Lowest secant " + c.name, 100 * c.share(least), "%", least.field().name());
      byHeight.points(c.name, fields.stream().mapToDouble(c::share).toArray(), heights);
    }
    UnitStiffness softest =
        result.units().stream()
            .min(Comparator.comparingDouble(UnitStiffness::secant))
            .orElseThrow();
    page.figure("Lowest secant E·A", 100 * softest.secant(), "%", softest.member().name())
        .warnings(result.warnings())
        .plot(byHeight)
        .plot(byStress(result.units()));
    addTables(page, result);
    Settings settings = result.girder().settings();
    return page.input("Loads", loads)
        .input("Method", settings.method())
        .input("Bays", settings.bays())
        .input("Ends", settings.ends())
        .method(
            "The girder is loaded in proportion. Each field takes the mean strain of its units, and its panel's pressure and welding stress.")
        .method(MacroReport.METHOD)
        .assumption("Direction 1 runs along the ship. A unit's stiffness includes its plating.")
        .assumption(MacroReport.ASSUMPTION);
  }

  private record Coefficient(String name, ToDoubleFunction<Stiffness> value) {
    double share(FieldStiffness field) {
      return value.applyAsDouble(field.matrices().secant())
          / value.applyAsDouble(Stiffness.of(field.field().material()));
    }
  }

  private static double height(Network network, FieldStiffness field) {
    List<Network.Node> nodes = network.nodes();
    return (nodes.get(field.field().from()).at().z() + nodes.get(field.field().to()).at().z())
        / 2000;
  }

  private static Plot byStress(List<UnitStiffness> units) {
    double[] stresses = units.stream().mapToDouble(UnitStiffness::stress).toArray();
    return new Plot("Axial stiffness of the units", "Compression [MPa]", "Share of the full E·A")
        .points("Secant", stresses, units.stream().mapToDouble(UnitStiffness::secant).toArray())
        .points("Tangent", stresses, units.stream().mapToDouble(UnitStiffness::tangent).toArray());
  }

  private static void addTables(Page page, GirderStiffness result) {
    page.heading("Plate fields, secant stiffness")
        .table("Field", "Thickness [mm]", "C11 [MPa]", "C12 [MPa]", "C22 [MPa]", "C33 [MPa]");
    for (FieldStiffness field : result.fields()) {
      Stiffness c = field.matrices().secant();
      page.row(field.field().name(), field.field().thickness(), c.c11(), c.c12(), c.c22(), c.c33());
    }
    page.heading("Units")
        .table("Unit", "Compression [MPa]", "Secant E·A [MN]", "Secant share", "Tangent share");
    for (UnitStiffness unit : result.units()) {
      double stiffness = unit.axialStiffness(Matrices.Linearisation.SECANT) / 1e6;
      page.row(unit.member().name(), unit.stress(), stiffness, unit.secant(), unit.tangent());
    }
  }
}
