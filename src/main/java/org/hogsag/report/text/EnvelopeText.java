package org.hogsag.report.text;

import java.io.PrintWriter;
import org.hogsag.Load;
import org.hogsag.Loads;
import org.hogsag.errors.Text;
import org.hogsag.girder.Girder;
import org.hogsag.study.envelope.Interaction;
import org.hogsag.study.envelope.Reserve;

/** What {@code interaction} prints. */
public final class EnvelopeText {
  private static final String ROW = "%16s%16s%n";

  private EnvelopeText() {}

  public static void print(Girder girder, Interaction envelope, PrintWriter out) {
    Load first = envelope.first();
    Load second = envelope.second();
    GirderText.heading(out, girder);
    out.println("Held: " + GirderText.loads(envelope.held()));
    out.println();
    out.printf(ROW, first.key(), second.key());
    for (Loads point : envelope.points()) {
      out.printf(ROW, GirderText.number(first.in(point)), GirderText.number(second.in(point)));
    }
  }

  public static void print(Reserve reserve, PrintWriter out) {
    out.println(
        Text.format(
            "%s: a reserve factor of %s on %s",
            reserve.name(),
            GirderText.number(reserve.factor()),
            GirderText.loads(reserve.loads())));
  }
}
