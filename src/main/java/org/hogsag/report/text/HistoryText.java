package org.hogsag.report.text;

import java.io.PrintWriter;
import org.hogsag.girder.Girder;
import org.hogsag.girder.History;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.Step;

/** What {@code history} prints. */
public final class HistoryText {
  private HistoryText() {}

  public static void print(Girder girder, History history, CollapsePath unharmed, PrintWriter out) {
    GirderText.heading(out, girder);
    out.println("At a load factor of 1: " + GirderText.loads(history.path().growing()));
    if (!history.path().held().isZero()) {
      out.println("Held: " + GirderText.loads(history.path().held()));
    }
    out.println();
    out.println("Load factor at each turn");
    for (History.Turn turn : history.turns()) {
      String peak = GirderText.number(turn.peak());
      String remark = turn.peak() == turn.loadFactor() ? "" : "after a peak of " + peak;
      String end = turn.collapsed() ? "the girder collapsed at " : "the strain limit was met at ";
      GirderText.figure(
          out,
          "To " + GirderText.number(turn.target()),
          turn.loadFactor(),
          "",
          turn.reached() ? remark : "not reached: " + end + peak);
    }
    FailureText.sentences(history.path(), unharmed).forEach(out::println);
    out.println();
    out.println("Strength left, as a load factor");
    strength(out, "As given", history.after().positive(), history.before().positive());
    strength(out, "Reversed", history.after().negative(), history.before().negative());
    out.println();
    out.println("Permanent set");
    Step.Deformation set = history.permanentSet();
    set(out, "Curvature", set.curvature() * 1e3, "1/m");
    set(out, "Horizontal curvature", set.horizontalCurvature() * 1e3, "1/m");
    set(out, "Axial strain", set.axialStrain(), "");
    set(out, "Shear angle", set.shearAngle(), "rad");
    set(out, "Twist", set.twist() * 1e3, "rad/m");
  }

  private static void strength(PrintWriter out, String label, double after, double before) {
    String remark = GirderText.number(after / before) + " of " + GirderText.number(before);
    GirderText.figure(out, label, after, "", remark);
  }

  /** What is left below a billionth is the solver's residual. */
  private static void set(PrintWriter out, String label, double value, String unit) {
    GirderText.figure(out, label, Math.abs(value) < 1e-9 ? 0 : value, unit, "");
  }
}
