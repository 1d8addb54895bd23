package org.hogsag;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.hogsag.errors.Warning;
import org.hogsag.girder.Girder;
import org.hogsag.girder.result.Governing;
import org.hogsag.io.json.GirderJson;
import org.hogsag.io.json.JsonObject;
import org.hogsag.report.CollapseReport;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.CollapseText;
import org.hogsag.section.elastic.UnitFlows;

/** A girder's path under growing loads, over its peak. */
public final class Collapse extends Result {
  private final HullGirder source;
  private final Girder girder;
  private final org.hogsag.girder.result.CollapsePath path;

  Collapse(HullGirder source, Girder girder, org.hogsag.girder.result.CollapsePath path) {
    this.source = source;
    this.girder = girder;
    this.path = path;
  }

  /** The multiple of the growing loads that the girder can carry: that at its first peak. */
  public double loadFactor() {
    return path.loadFactor();
  }

  /** The highest load factor past the first peak, if the load dips and recovers. No capacity. */
  public Optional<Double> laterPeak() {
    return path.recovery().map(recovery -> recovery.laterPeak());
  }

  /** Whether the load fell after its peak; if not, the path ended at the strain limit. */
  public boolean peakPassed() {
    return path.peakPassed();
  }

  /**
   * The inertia that one frame with its plating needs to hold the compressed members as if it were
   * rigid [mm⁴]; zero if nothing is compressed.
   */
  public double requiredFrameInertia() {
    return path.frames().inertia();
  }

  /** The step at the peak. */
  public Step peak() {
    return new Step(path.peak());
  }

  /** The converged steps in their order, from a load factor of zero. */
  public List<Step> curve() {
    return path.steps().stream().map(Step::new).toList();
  }

  /** The failures in their order, also those after the peak. */
  public List<Failure> sequence() {
    return path.sequence().stream().map(failure -> new Failure(failure, path.peakStep())).toList();
  }

  /**
   * The failure that governs the peak: that of the members which shed most load there. The first of
   * the {@link #sequence} is often a small bar that the girder does not miss. Empty if none fails.
   */
  public Optional<Failure> governingFailure() {
    return Governing.of(path).map(failure -> new Failure(failure, path.peakStep()));
  }

  @Override
  List<Warning> cautions() {
    return path.warnings();
  }

  @Override
  JsonObject json() {
    return GirderJson.collapse(girder, path);
  }

  @Override
  void print(PrintWriter out) {
    CollapseText.print(girder, path, out);
  }

  @Override
  Page page() {
    return CollapseReport.fill(
        source.page("Collapse of the hull girder"), girder, path, UnitFlows.of(source.network()));
  }
}
