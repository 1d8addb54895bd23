package org.hogsag.report.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hogsag.Ends;
import org.hogsag.Load;
import org.hogsag.Loads;
import org.hogsag.errors.Text;
import org.hogsag.girder.Girder;
import org.hogsag.girder.model.Settings;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.Failure;
import org.hogsag.girder.result.FrameDemand;

/** The pieces of text that the commands about a girder share. */
public final class GirderText {
  /** The solver is accurate to about this many digits. */
  private static final int DIGITS = 4;

  /** So many lines of failures are printed; the JSON has them all. */
  private static final int FAILURE_LINES = 12;

  private GirderText() {}

  /** Four significant digits, with spaces between the thousands. */
  public static String number(double value) {
    StringBuilder text = new StringBuilder(Text.number(value, DIGITS));
    if (text.indexOf(".") < 0 && text.indexOf("E") < 0 && Math.abs(value) >= 9999.5) {
      for (int at = text.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
        text.insert(at, ' ');
      }
    }
    return text.toString();
  }

  /** A line of a label, a right-aligned figure, its unit and a remark. */
  public static void figure(
      PrintWriter out, String label, double value, String unit, String remark) {
    String shown = number(value);
    String line =
        "  " + padded(label, 34 - shown.length()) + shown + " " + padded(unit, 5) + remark;
    out.println(line.stripTrailing());
  }

  public static String padded(String text, int width) {
    return text + " ".repeat(Math.max(1, width - text.length()));
  }

  public static void heading(PrintWriter out, Girder girder) {
    Settings settings = girder.settings();
    out.println(girder.network().name());
    out.println(
        "Method "
            + settings.method().label()
            + "; "
            + settings.bays()
            + (settings.bays() == 1 ? " bay of " : " bays of ")
            + number(girder.network().frameSpacing())
            + " mm; "
            + ends(settings));
  }

  public static String ends(Settings settings) {
    return settings.ends() == Ends.FREE ? "ends free to warp" : "ends held plane";
  }

  /** The loads that are not zero, such as {@code moment 1200 kNm, shear 300 kN}. */
  public static String loads(Loads loads) {
    List<String> parts = new ArrayList<>();
    for (Load load : Load.values()) {
      if (load.in(loads) != 0) {
        parts.add(Text.label(load) + " " + number(load.in(loads)) + " " + load.unit());
      }
    }
    return parts.isEmpty() ? "none" : String.join(", ", parts);
  }

  /** What fails first, in a few words. */
  public static String firstFailure(CollapsePath collapse) {
    if (collapse.sequence().isEmpty()) {
      return "the plates yield by their own twisting";
    }
    Failure first = collapse.sequence().get(0);
    return first.name() + ": " + first.mode().description();
  }

  /** The failures up to a step; those that follow one another in one mode share a line. */
  public static void sequence(PrintWriter out, CollapsePath collapse, int lastStep) {
    List<Failure> failures = collapse.sequence();
    boolean bays = collapse.peak().bays().size() > 1;
    int next = 0;
    int end = 0;
    while (end < failures.size() && failures.get(end).step() <= lastStep) {
      end++;
    }
    for (int line = 0; line < FAILURE_LINES && next < end; line++) {
      Failure first = failures.get(next);
      int from = next;
      while (next < end
          && failures.get(next).mode() == first.mode()
          && failures.get(next).step() == first.step()) {
        next++;
      }
      out.println(
          "  "
              + padded(number(first.loadFactor()), 12)
              + first.name()
              + (next - from > 1 ? " and " + (next - from - 1) + " more" : "")
              + (bays ? ", bay " + (first.bay() + 1) : "")
              + ": "
              + first.mode().description());
    }
    if (next < failures.size()) {
      out.println("  and " + (failures.size() - next) + " later; --json lists them all");
    }
  }

  /** Says how stiff the frames must be, if they are taken as rigid. */
  static void frames(PrintWriter out, String indent, Girder girder, FrameDemand demand) {
    if (demand.inertia() > 0 && Double.isInfinite(girder.settings().frames().section().inertia())) {
      out.println(
          indent
              + "Frames count as rigid from an inertia of "
              + String.format(Locale.ROOT, "%.1e", demand.inertia()).replaceFirst("\\+0?", "")
              + " mm4 ("
              + demand.panel()
              + ").");
    }
  }

  /** A dip that recovers, with its loads in this sign. */
  static String recovery(CollapsePath.Recovery later, double sign) {
    return "the load dips to "
        + number(sign * later.dip())
        + " and recovers to "
        + number(sign * later.laterPeak())
        + ", which is not counted";
  }
}
