package org.hogsag;

import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalDouble;
import org.hogsag.errors.Warning;
import org.hogsag.io.json.JsonObject;
import org.hogsag.io.json.ShellJson;
import org.hogsag.report.ShellReport;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.ShellText;
import org.hogsag.shell.Solution;

/** The path of a {@link ShellModel} by finite elements, beside the girder's own. */
public final class ShellCollapse extends Result {
  private final HullGirder girder;
  private final Solution solution;

  ShellCollapse(HullGirder girder, Solution solution) {
    this.girder = girder;
    this.solution = solution;
  }

  /**
   * The multiple of the growing loads that the model can carry. It is empty if the run stopped
   * before a peak or a plateau.
   */
  public OptionalDouble loadFactor() {
    return solution.capacity();
  }

  /** Whether the load fell after its peak. */
  public boolean peakPassed() {
    return solution.ending() == Solution.Ending.PAST_PEAK;
  }

  /** The solver's converged steps, from a load factor of zero. Their residuals are not a number. */
  public List<Step> curve() {
    return solution.steps().stream().map(Step::new).toList();
  }

  /** The girder's own path under the same loads, for comparison. */
  public Collapse girderCollapse() {
    return new Collapse(girder, girder.girder(), solution.model().expected());
  }

  @Override
  List<Warning> cautions() {
    return solution.warnings();
  }

  @Override
  JsonObject json() {
    return ShellJson.solution(girder.girder(), solution);
  }

  @Override
  void print(PrintWriter out) {
    ShellText.solution(girder.girder(), solution, out);
  }

  @Override
  Page page() {
    return ShellReport.fill(girder.page("Finite-element check"), girder.girder(), solution);
  }
}
