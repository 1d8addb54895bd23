package org.hogsag.report.text;

import java.io.PrintWriter;
import org.hogsag.girder.model.Settings;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.FrameDemand;
import org.hogsag.ostapenko.OstapenkoMethod;
import org.hogsag.section.elastic.ElasticProperties;
import org.hogsag.study.Analysis;
import org.hogsag.study.Analysis.Bending;
import org.hogsag.study.Analysis.Others;

/** What {@code analyse} prints. */
public final class AnalysisText {
  private AnalysisText() {}

  public static void print(Analysis analysis, PrintWriter out) {
    GirderText.heading(out, analysis.girder());
    out.println();
    out.println(GirderText.padded("Ultimate capacity", 42) + "first to fail");
    Bending bending = analysis.bending();
    capacity(out, "Hogging", bending.hoggingMoment(), "kNm", bending.hogging());
    capacity(out, "Sagging", bending.saggingMoment(), "kNm", bending.sagging());
    Others others = analysis.others();
    if (others != null) {
      CollapsePath horizontal = others.horizontal();
      if (horizontal != null) {
        capacity(out, "Horizontal", horizontal.loadFactor(), "kNm", horizontal);
      }
      capacity(out, "Shear", others.shear().loadFactor(), "kN", others.shear());
      capacity(out, "Torque", others.torque().loadFactor(), "kNm", others.torque());
      Settings settings = analysis.girder().settings();
      if (settings.method() != OstapenkoMethod.OSTAPENKO) {
        out.println(
            "  Shear and torque are for " + GirderText.ends(settings) + "; see --ends and --bays.");
      }
    }
    FrameDemand hogging = bending.hogging().frames();
    FrameDemand sagging = bending.sagging().frames();
    GirderText.frames(
        out, "  ", analysis.girder(), hogging.inertia() > sagging.inertia() ? hogging : sagging);
    Bending rule = analysis.rule();
    if (rule != null) {
      String method = analysis.girder().settings().method().label();
      compare(out, analysis.ruleTitle(), rule, bending, method + " over rule:");
    }
    Bending intact = analysis.intact();
    if (intact != null) {
      compare(out, "Intact", intact, bending, "residual strength ratio:");
    }
    properties(out, analysis.properties());
  }

  private static void capacity(
      PrintWriter out, String label, double value, String unit, CollapsePath path) {
    String plateau = path.peakPassed() ? "" : " (ends at the strain limit)";
    GirderText.figure(out, label, value, unit, GirderText.firstFailure(path) + plateau);
    String governing = FailureText.governing(path);
    if (!governing.isEmpty() && !governing.equals(GirderText.firstFailure(path))) {
      out.println(GirderText.padded("", 28) + "at the peak:  " + governing);
    }
    path.recovery()
        .ifPresent(
            later ->
                out.println(
                    GirderText.padded("", 28)
                        + "past the peak "
                        + GirderText.recovery(later, Math.signum(value))));
  }

  private static void compare(
      PrintWriter out, String title, Bending other, Bending ours, String meaning) {
    out.println();
    out.println(title);
    String hogging = GirderText.number(ours.hoggingMoment() / other.hoggingMoment());
    String sagging = GirderText.number(ours.saggingMoment() / other.saggingMoment());
    GirderText.figure(out, "Hogging", other.hoggingMoment(), "kNm", meaning + " " + hogging);
    GirderText.figure(out, "Sagging", other.saggingMoment(), "kNm", meaning + " " + sagging);
  }

  private static void properties(PrintWriter out, ElasticProperties section) {
    out.println();
    out.println("Elastic properties");
    GirderText.figure(out, "Area", section.area() / 1e6, "m2", "");
    GirderText.figure(out, "Neutral axis", section.centroid().z() / 1e3, "m", "");
    GirderText.figure(out, "Inertia, vertical", section.inertiaVertical() / 1e12, "m4", "");
    GirderText.figure(out, "Inertia, horizontal", section.inertiaHorizontal() / 1e12, "m4", "");
    GirderText.figure(out, "Modulus, deck", section.deckModulus() / 1e9, "m3", "");
    GirderText.figure(out, "Modulus, bottom", section.bottomModulus() / 1e9, "m3", "");
    GirderText.figure(out, "First-yield moment", section.firstYieldMoment() / 1e6, "kNm", "");
    GirderText.figure(out, "Plastic moment", section.plasticMoment() / 1e6, "kNm", "");
    GirderText.figure(out, "Shear centre, height", section.shearCentre().z() / 1e3, "m", "");
    String cells = section.cells() + (section.cells() == 1 ? " closed cell" : " closed cells");
    GirderText.figure(out, "Torsion constant", section.torsionConstant() / 1e12, "m4", cells);
    GirderText.figure(out, "Warping constant", section.warpingConstant() / 1e18, "m6", "");
  }
}
