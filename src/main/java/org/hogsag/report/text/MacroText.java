package org.hogsag.report.text;

import java.io.PrintWriter;
import java.util.Locale;
import org.hogsag.errors.Text;
import org.hogsag.macro.DistortedPlate;
import org.hogsag.macro.MacroState;
import org.hogsag.macro.Matrices;
import org.hogsag.macro.Stiffness;
import org.hogsag.study.stiffness.FieldStiffness;
import org.hogsag.study.stiffness.GirderStiffness;
import org.hogsag.study.stiffness.UnitStiffness;

/** A macro material, and a section's reduced stiffness, as the commands print them. */
public final class MacroText {
  private MacroText() {}

  public static void print(MacroState state, PrintWriter out) {
    DistortedPlate plate = state.plate();
    out.println(
        Text.format(
            "Plate %s x %s x %s mm, deflected %s mm %s; terms: %s",
            plate.length(),
            plate.width(),
            plate.thickness(),
            Text.number(plate.deflection(), 4),
            shape(plate),
            state.terms()));
    out.printf(Locale.ROOT, "%n%-14s%12s%12s%12s%n", "", "along (1)", "across (2)", "shear");
    out.printf(
        Locale.ROOT,
        "Strain        %12.3e%12.3e%12.3e%n",
        state.strain1(),
        state.strain2(),
        state.shearStrain());
    out.printf(
        Locale.ROOT,
        "Stress [MPa]  %12.2f%12.2f%12.2f%n%n",
        state.stress1(),
        state.stress2(),
        state.shearStress());
    out.println("[MPa]         C11      C12      C22  C33=G12       E1       E2    nu12    nu21");
    for (Matrices.Linearisation kind : Matrices.Linearisation.values()) {
      Stiffness c = state.matrices().get(kind);
      out.printf(
          Locale.ROOT,
          "%-8s%9.0f%9.0f%9.0f%9.0f%9.0f%9.0f%8.3f%8.3f%n",
          Text.label(kind),
          c.c11(),
          c.c12(),
          c.c22(),
          c.c33(),
          c.e1(),
          c.e2(),
          c.nu12(),
          c.nu21());
    }
    out.println(
        Text.format(
            "%nLargest deflection %s mm, surface stress %s MPa, utilisation %s",
            Text.number(state.deflection(), 4),
            Text.number(state.surfaceStress(), 4),
            Text.number(state.utilisation(), 3)));
  }

  /** The unloaded shape in a few words. */
  public static String shape(DistortedPlate plate) {
    if (plate.hungryHorse()) {
      return plate.isMeasured() ? "as measured, in a hungry horse" : "in a hungry horse";
    }
    return plate.isMeasured()
        ? "as measured"
        : Text.format("in %s x %s half-waves", plate.wavesAlong(), plate.wavesAcross());
  }

  public static void print(GirderStiffness result, PrintWriter out) {
    GirderText.heading(out, result.girder());
    out.println("Loads: " + GirderText.loads(result.loads()));
    printFields(result, out);
    printUnits(result, out);
  }

  private static void printFields(GirderStiffness result, PrintWriter out) {
    out.println();
    out.println("      C11      C12      C22      C33  Plate field (secant stiffness in MPa)");
    for (FieldStiffness field : result.fields()) {
      Stiffness c = field.matrices().secant();
      out.printf(
          Locale.ROOT,
          "%9.0f%9.0f%9.0f%9.0f  %s%n",
          c.c11(),
          c.c12(),
          c.c22(),
          c.c33(),
          field.field().name());
    }
  }

  private static void printUnits(GirderStiffness result, PrintWriter out) {
    out.println();
    out.println("   Stress  Secant EA   Secant  Tangent  Unit");
    out.println("    [MPa]       [MN]   (over the full EA)");
    for (UnitStiffness unit : result.units()) {
      out.printf(
          Locale.ROOT,
          "%9.1f%11.1f%9.3f%9.3f  %s%n",
          unit.stress(),
          unit.axialStiffness(Matrices.Linearisation.SECANT) / 1e6,
          unit.secant(),
          unit.tangent(),
          unit.member().name());
    }
  }
}
