package org.hogsag;

import java.io.PrintWriter;
import java.util.List;
import org.hogsag.errors.Warning;
import org.hogsag.io.json.GirderJson;
import org.hogsag.io.json.JsonObject;
import org.hogsag.report.document.Document;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.EnvelopeText;
import org.hogsag.study.envelope.Interaction;

/** The combinations of two loads at which a girder collapses. */
public final class Envelope extends Result {
  private final HullGirder source;
  private final Interaction envelope;

  Envelope(HullGirder source, Interaction envelope) {
    this.source = source;
    this.envelope = envelope;
  }

  /**
   * The section forces at collapse, held ones included, anticlockwise from the positive first load.
   */
  public List<Loads> points() {
    return envelope.points();
  }

  @Override
  List<Warning> cautions() {
    return envelope.warnings();
  }

  /** The report, with these load cases of the same girder drawn on the envelope and listed. */
  public Report report(List<Reserve> cases) {
    List<Reserve> copy = List.copyOf(cases);
    return new Report(Document::new, () -> Reserve.page(source, envelope.held(), envelope, copy));
  }

  @Override
  JsonObject json() {
    return GirderJson.envelope(source.girder(), envelope);
  }

  @Override
  void print(PrintWriter out) {
    EnvelopeText.print(source.girder(), envelope, out);
  }

  @Override
  Page page() {
    return Reserve.page(source, envelope.held(), envelope, List.of());
  }
}
