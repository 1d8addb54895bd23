package org.hogsag.report;

import java.util.List;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.macro.DistortedPlate;
import org.hogsag.macro.MacroCurve;
import org.hogsag.macro.MacroState;
import org.hogsag.macro.Matrices;
import org.hogsag.macro.Stiffness;
import org.hogsag.report.page.Page;
import org.hogsag.report.plot.Plot;
import org.hogsag.report.text.MacroText;

/** The page of one plate's macro material. */
public final class MacroReport {
  /** What both this page and the section's say of the theory. */
  static final String METHOD =
      "Macro material of Palm (2016): Marguerre's large-deflection equations for a"
          + " plate with straight edges, solved as a sine series. Shear follows the hull girder's"
          + " curve for the plate. Capacity is by the proof of Hayward (2016).";

  static final String ASSUMPTION =
      "Along and across, the plate is elastic, and"
          + " shear does not soften it. Its edges are hinged, or in a hungry horse clamped."
          + " Compression and shortening are positive.";

  private static final int POINTS_PER_WAVE = 60;
  private static final int MOST_POINTS = 1200;

  private MacroReport() {}

  public static Page page(String name, MacroState state, MacroCurve curve, List<Warning> warnings) {
    DistortedPlate plate = state.plate();
    String size = Text.format("%s × %s × %s mm", plate.length(), plate.width(), plate.thickness());
    Stiffness hooke = Stiffness.of(plate.material());
    Stiffness secant = state.secant();
    Page page =
        new Page("Macro material", name.isEmpty() ? size : name + ", " + size)
            .figure("Secant C11", secant.c11(), "MPa", share(secant.c11(), hooke.c11()))
            .figure("Secant C22", secant.c22(), "MPa", share(secant.c22(), hooke.c22()))
            .figure("Secant C33", secant.c33(), "MPa", share(secant.c33(), hooke.c33()))
            .figure("Largest deflection", state.deflection(), "mm")
            .figure("Surface stress", state.surfaceStress(), "MPa", "von Mises")
            .warnings(warnings);
    page.heading("Stiffness");
    page.table(
        "Matrix",
        "C11 [MPa]",
        "C12 [MPa]",
        "C22 [MPa]",
        "C33 [MPa]",
        "E1 [MPa]",
        "E2 [MPa]",
        "ν12",
        "ν21");
    for (Matrices.Linearisation kind : Matrices.Linearisation.values()) {
      Stiffness c = state.matrices().get(kind);
      page.row(kind, c.c11(), c.c12(), c.c22(), c.c33(), c.e1(), c.e2(), c.nu12(), c.nu21());
    }
    if (curve.ofLoad()) {
      addLoadPath(page, state, curve);
    } else {
      page.plot(
          stiffness(curve, "Initial stiffness against deflection", "Deflection [mm]")
              .vertical("This plate", plate.deflection()));
    }
    return inputs(page.plot(shape(state)), state).method(METHOD).assumption(ASSUMPTION);
  }

  private static String share(double value, double flat) {
    return Math.round(100 * value / flat) + " % of a flat plate's";
  }

  private static void addLoadPath(Page page, MacroState state, MacroCurve path) {
    page.plot(stiffness(path, "Secant stiffness as the load grows", "Share of the load"));
    Plot stress =
        new Plot("Mean stress against strain", "Strain [‰]", "Stress [MPa]")
            .line(
                "Along (1)", path.values(s -> 1000 * s.strain1()), path.values(MacroState::stress1))
            .line(
                "Across (2)",
                path.values(s -> 1000 * s.strain2()),
                path.values(MacroState::stress2));
    if (state.shearStress() != 0) {
      stress.line(
          "Shear", path.values(s -> 1000 * s.shearStrain()), path.values(MacroState::shearStress));
    }
    page.plot(stress);
  }

  /** Along the longer side, through the crests of the unloaded shape. */
  private static Plot shape(MacroState state) {
    DistortedPlate plate = state.plate();
    boolean along = plate.length() >= plate.width();
    int waves = along ? plate.wavesAlong() : plate.wavesAcross();
    double crest = 0.5 / (along ? plate.wavesAcross() : plate.wavesAlong());
    int count =
        Math.min(MOST_POINTS, POINTS_PER_WAVE * Math.max(waves, plate.harmonics().size() / 4));
    double[] place = new double[count + 1];
    double[] unloaded = new double[count + 1];
    double[] loaded = new double[count + 1];
    for (int i = 0; i <= count; i++) {
      double share = (double) i / count;
      place[i] = share * Math.max(plate.length(), plate.width());
      unloaded[i] =
          along ? state.unloadedDeflection(share, crest) : state.unloadedDeflection(crest, share);
      loaded[i] = along ? state.deflection(share, crest) : state.deflection(crest, share);
    }
    Plot plot =
        new Plot("Deflection along the longer side", "Distance [mm]", "Deflection [mm]")
            .line("Unloaded", place, unloaded);
    return state.load().withoutDirectLoad() ? plot : plot.line("Loaded", place, loaded);
  }

  private static Page inputs(Page page, MacroState state) {
    DistortedPlate plate = state.plate();
    page.heading("State")
        .table("Direction", "Strain [‰]", "Stress [MPa]")
        .row("Along (1)", 1000 * state.strain1(), state.stress1())
        .row("Across (2)", 1000 * state.strain2(), state.stress2())
        .row("Shear", 1000 * state.shearStrain(), state.shearStress());
    return page.input("Length, direction 1", plate.length(), "mm")
        .input("Width, direction 2", plate.width(), "mm")
        .input("Thickness", plate.thickness(), "mm")
        .input("Deflection without load", plate.deflection(), "mm")
        .input("Deflected", MacroText.shape(plate))
        .input("Terms", state.terms())
        .input("Yield stress", plate.material().yieldStress(), "MPa")
        .input("Modulus", plate.material().modulus(), "MPa")
        .input("Poisson's ratio", plate.material().poisson());
  }

  private static Plot stiffness(MacroCurve curve, String title, String label) {
    double[] x = curve.parameters().stream().mapToDouble(Double::doubleValue).toArray();
    return new Plot(title, label, "Stiffness [MPa]")
        .line("C11", x, curve.values(state -> state.secant().c11()))
        .line("C22", x, curve.values(state -> state.secant().c22()))
        .line("C12", x, curve.values(state -> state.secant().c12()))
        .line("C33", x, curve.values(state -> state.secant().c33()))
        .include(0, 0);
  }
}
