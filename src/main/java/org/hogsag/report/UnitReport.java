package org.hogsag.report;

import org.hogsag.Imperfections;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.member.UnitResult;
import org.hogsag.report.page.Page;
import org.hogsag.report.plot.Plot;
import org.jspecify.annotations.Nullable;

/** The page of one stiffened plate's load-shortening curve. */
public final class UnitReport {
  private UnitReport() {}

  /**
   * The page.
   *
   * @param rule the rule's result for the same unit, or null if the result is itself the rule's
   */
  public static Page page(UnitResult result, @Nullable UnitResult rule) {
    StiffenedPlate unit = result.unit();
    Page page =
        new Page("Load-shortening curve", unit.description())
            .figure(
                "Peak over yield", result.law().peakStress(), "", result.law().mode().description())
            .figure("Peak stress", result.peakStress(), "MPa")
            .figure("Peak force", result.peakForce(), "kN")
            .warnings(result.warnings());
    Plot plot =
        new Plot("Mean stress against strain", "Strain over yield strain", "Stress over yield")
            .line(
                rule == null ? "IACS" : "Physical",
                result.path().strains(),
                result.path().stresses())
            .caption("Compression is positive. Strain counts from the end of any preload.");
    describe(unit, page);
    if (rule == null) {
      return page.plot(plot)
          .method("The lowest of the load-end shortening curves of IACS UR S11A, Annex 3.")
          .assumption(
              "The curves ignore imperfections, pressure, transverse stress and unloading.");
    }
    Imperfections.Sizes flaws = unit.imperfectionSizes();
    return page.figure(
            "IACS peak over yield", rule.law().peakStress(), "", rule.law().mode().description())
        .plot(plot.line("IACS", rule.path().strains(), rule.path().stresses()))
        .input("Plate deflection over spacing", flaws.plateOverSpacing())
        .input("Half-waves", flaws.halfWaves() == 0 ? "the buckling mode" : flaws.halfWaves())
        .input("Bow over span", flaws.bowOverSpan())
        .input("Sway over span", flaws.swayOverSpan())
        .input("Residual stress over yield", flaws.residualStress())
        .method(
            "An elasto-plastic beam-column over two half bays that bow opposite ways. Its plating,"
                + " web and flange buckle locally.")
        .assumption(
            "The IACS curve ignores imperfections, pressure, transverse stress and unloading.")
        .assumption("The stiffener is continuous over frames that do not deflect.")
        .assumption(
            "Pressure and transverse stress are applied first and held. Steel does not harden.");
  }

  private static void describe(StiffenedPlate unit, Page page) {
    page.input("Span", unit.span(), "mm")
        .input("Spacing", unit.spacing(), "mm")
        .input("Plate thickness", unit.thickness(), "mm")
        .input("Profile", unit.profile().designation())
        .input("Yield stress of the plating", unit.plate().yieldStress(), "MPa")
        .input("Yield stress of the stiffener", unit.stiffener().yieldStress(), "MPa")
        .input("Young's modulus", unit.modulus(), "MPa")
        .input("Pressure", unit.pressure(), "MPa")
        .input("Transverse stress", unit.transverseStress(), "MPa")
        .input("Plate slenderness", unit.plateSlenderness())
        .input("Column slenderness", unit.columnSlenderness());
  }
}
