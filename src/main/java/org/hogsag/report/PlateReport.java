package org.hogsag.report;

import java.util.List;
import java.util.Map;
import org.hogsag.Imperfections;
import org.hogsag.PlateMethod;
import org.hogsag.errors.Text;
import org.hogsag.plate.Capacity;
import org.hogsag.plate.EdgeRatios;
import org.hogsag.plate.ElementaryPlate;
import org.hogsag.plate.InteractionCurve.Plane;
import org.hogsag.plate.PlateLoad;
import org.hogsag.plate.ReductionFactors;
import org.hogsag.report.page.Page;
import org.hogsag.report.plot.Plot;
import org.hogsag.study.fields.PlateAssessment;

/** The page for one plate. */
public final class PlateReport {
  /** More curves than these cannot be told apart in one plot. */
  private static final List<PlateMethod> MAIN =
      List.of(
          PlateMethod.HAYWARD_DAVIDSON,
          PlateMethod.HAYWARD,
          PlateMethod.CSR,
          PlateMethod.DAVIDSON,
          PlateMethod.CUI);

  private PlateReport() {}

  public static Page page(PlateAssessment result) {
    ElementaryPlate plate = result.plate();
    Map.Entry<PlateMethod, Capacity> lowest = result.lowest();
    Capacity capacity = lowest.getValue();
    String note = result.capacities().size() > 1 ? "the lowest of the methods" : "";
    Page page =
        new Page(
                "Plate capacity",
                Text.format("%s × %s × %s mm", plate.length(), plate.width(), plate.thickness()))
            .figure("Utilisation", capacity.utilisation(), "")
            .figure("Load factor", capacity.loadFactor(), "", "on the in-plane stresses")
            .figure("Governing limit", capacity.governing(), "")
            .figure("Method", lowest.getKey(), "", note)
            .warnings(result.warnings());
    if (!result.curves().isEmpty()) {
      page.plot(stressStrain(result));
    }
    if (!result.interactions().isEmpty()) {
      plotInteractions(page, result);
    }
    page.heading("Results");
    page.table("Method", "Load factor", "Utilisation", "Governing limit", "κx", "κy", "κτ");
    result.capacities().forEach((method, one) -> row(page, method, one));
    result.capacities().keySet().forEach(method -> page.method(describe(method)));
    inputs(page, result);
    return page.assumption(
        "The plate is simply supported. Its in-plane stresses grow together while the"
            + " pressure is held. No safety factor is applied.");
  }

  private static void row(Page page, PlateMethod method, Capacity one) {
    ReductionFactors kappa = one.factors();
    if (kappa == null) {
      kappa = new ReductionFactors(Double.NaN, Double.NaN, Double.NaN);
    }
    page.row(
        method,
        one.loadFactor(),
        one.utilisation(),
        one.governing(),
        kappa.x(),
        kappa.y(),
        kappa.tau());
  }

  private static void plotInteractions(Page page, PlateAssessment result) {
    List<PlateMethod> methods = List.copyOf(result.interactions().keySet());
    List<PlateMethod> main = methods.stream().filter(MAIN::contains).toList();
    List<PlateMethod> others = methods.stream().filter(method -> !MAIN.contains(method)).toList();
    if (!main.isEmpty()) {
      page.plot(interaction("Interaction curve", main, result));
    }
    if (!others.isEmpty()) {
      page.plot(
          interaction(main.isEmpty() ? "Interaction curve" : "Other methods", others, result));
    }
  }

  private static Plot interaction(String title, List<PlateMethod> methods, PlateAssessment result) {
    Plane plane = result.interactions().values().iterator().next().plane();
    Plot plot =
        new Plot(
            title,
            plane == Plane.SY_TAU ? "sy [MPa]" : "sx [MPa]",
            plane == Plane.SX_SY ? "sy [MPa]" : "tau [MPa]");
    result
        .interactions()
        .forEach(
            (method, curve) -> {
              if (methods.contains(method)) {
                plot.line(Text.label(method), curve.firsts(), curve.seconds());
              }
            });
    return plot.marker("load", plane.first(result.load()), plane.second(result.load()))
        .square()
        .caption("Compression is positive. The third stress and the pressure are held.");
  }

  private static Plot stressStrain(PlateAssessment result) {
    Plot plot = new Plot("Stress-strain curve", "Strain over yield strain", "Stress over yield");
    result
        .curves()
        .forEach(
            (method, curve) ->
                plot.line(
                    Text.label(method) + (curve.alongLength() ? ", sx" : ", sy"),
                    curve.strainRatio().stream().mapToDouble(Double::doubleValue).toArray(),
                    curve.stressRatio().stream().mapToDouble(Double::doubleValue).toArray()));
    return plot;
  }

  private static void inputs(Page page, PlateAssessment result) {
    ElementaryPlate plate = result.plate();
    page.input("Length", plate.length(), "mm")
        .input("Width", plate.width(), "mm")
        .input("Thickness", plate.thickness(), "mm")
        .input("Yield stress", plate.material().yieldStress(), "MPa")
        .input("Modulus", plate.material().modulus(), "MPa")
        .input("Slenderness β", plate.slenderness())
        .input("Edges", plate.freeEdge() ? "one free" : plate.edges());
    loads(page, result.load(), result.assumptions().psi());
    if (plate.equivalentWidth() < plate.width()) {
      page.input("Equivalent width of the stepped plate", plate.equivalentWidth(), "mm");
    }
    if (Double.isFinite(plate.radius())) {
      page.input("Radius", plate.radius(), "mm");
    }
    Imperfections given = result.assumptions().imperfections();
    if (given != null && !given.isLevel()) {
      Imperfections.Sizes sizes = given.given();
      page.input("Initial deflection", sizes.plateOverSpacing() * plate.shortSide(), "mm")
          .input("Residual stress over yield", sizes.residualStress());
    } else if (given != null) {
      page.input("Imperfections", given);
    }
  }

  static Page loads(Page page, PlateLoad load, EdgeRatios psi) {
    page.input("sx", load.sx(), "MPa")
        .input("sy", load.sy(), "MPa")
        .input("tau", load.tau(), "MPa")
        .input("Pressure", load.pressure(), "MPa");
    return psi.uniform()
        ? page
        : page.input("Edge stress ratio of sx", psi.x()).input("Edge stress ratio of sy", psi.y());
  }

  /** A sentence on the method and its source. */
  static String describe(PlateMethod method) {
    return Text.label(method)
        + ": "
        + switch (method) {
          case HAYWARD_DAVIDSON ->
              "the lower of the capacities by Hayward (2016) and Davidson (1989).";
          case HAYWARD -> "the proof of capacity under combined in-plane loads of Hayward (2016).";
          case CSR -> "Hayward's proof in the form of the IACS Common Structural Rules.";
          case DAVIDSON -> "the peak strength of Davidson (1989).";
          case DAVIDSON_YIELD_STRAIN -> "the stress at the yield strain, after Davidson (1989).";
          case CUI ->
              "the crossing of the elastic and rigid-plastic branches of Cui, Wang and Pedersen"
                  + " (2002).";
          case PAIK -> "Paik's interaction formula, as given by Hayward (2016).";
          case BV -> "the formula of Bureau Veritas, as given by Hayward (2016).";
          case DIN -> "DIN 18800 as amended by Germanischer Lloyd, as given by Hayward (2016).";
          case DNV -> "DnV Classification Notes 30.1, as given by Hayward (2016).";
          case ELASTIC -> "elastic critical buckling of the flat plate, which is not a capacity.";
        };
  }
}
