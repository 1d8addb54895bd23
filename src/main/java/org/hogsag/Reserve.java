package org.hogsag;

import java.io.PrintWriter;
import java.util.List;
import org.hogsag.errors.Warning;
import org.hogsag.io.json.GirderJson;
import org.hogsag.io.json.JsonObject;
import org.hogsag.report.InteractionReport;
import org.hogsag.report.document.Document;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.EnvelopeText;
import org.hogsag.study.envelope.Interaction;
import org.jspecify.annotations.Nullable;

/**
 * How far one load case is from collapse. Unlike a {@link Collapse} it keeps no path, so that many
 * can be held at once.
 */
public final class Reserve extends Result {
  private final HullGirder source;
  private final Loads held;
  private final org.hogsag.study.envelope.Reserve reserve;

  Reserve(HullGirder source, String name, Loads loads, Loads held) {
    this.source = source;
    this.held = held;
    reserve = org.hogsag.study.envelope.Reserve.of(source.girder(), name, loads, held);
  }

  /** One report of this girder's load cases under the same held loads, with the worst first. */
  public static Report report(HullGirder girder, List<Reserve> cases) {
    List<Reserve> copy = List.copyOf(cases);
    Loads held = copy.isEmpty() ? Loads.none() : copy.get(0).held;
    return new Report(Document::new, () -> page(girder, held, null, copy));
  }

  /** The load case's name. */
  public String name() {
    return reserve.name();
  }

  /** The factor by which its loads could grow; below 1 the girder collapses. */
  public double reserveFactor() {
    return reserve.factor();
  }

  /** Whether the load fell after its peak; if not, the path ended at the strain limit. */
  public boolean peakPassed() {
    return reserve.peakPassed();
  }

  @Override
  List<Warning> cautions() {
    return reserve.warnings();
  }

  @Override
  JsonObject json() {
    return GirderJson.reserve(reserve);
  }

  @Override
  void print(PrintWriter out) {
    EnvelopeText.print(reserve, out);
  }

  @Override
  Page page() {
    return page(source, held, null, List.of(this));
  }

  static Page page(
      HullGirder source, Loads held, @Nullable Interaction envelope, List<Reserve> cases) {
    return InteractionReport.fill(
        source.page("Interaction of loads"),
        source.girder(),
        held,
        envelope,
        cases.stream().map(one -> one.reserve).toList());
  }
}
