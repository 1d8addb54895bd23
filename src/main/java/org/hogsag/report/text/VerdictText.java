package org.hogsag.report.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hogsag.Coverage;
import org.hogsag.Verdict;
import org.hogsag.errors.Text;

/** A verdict in words. */
public final class VerdictText {
  private VerdictText() {}

  public static String word(Verdict verdict) {
    return switch (verdict) {
      case PASS -> "Passes";
      case INCOMPLETE -> "Incomplete";
      case FAIL -> "Fails";
    };
  }

  /** What it covers, what is unchecked, and what was assumed. */
  public static List<String> lines(Coverage coverage) {
    List<String> lines = new ArrayList<>(List.of("The verdict covers " + coverage.covers() + "."));
    coverage
        .unchecked()
        .forEach(
            one -> lines.add("Not checked: " + one.what() + ". It needs " + one.needs() + "."));
    coverage
        .assumptions()
        .forEach(one -> lines.add(Text.format("Assumed: %s: %s.", one.what(), one.value())));
    return lines;
  }

  static void print(Verdict verdict, String reason, Coverage coverage, PrintWriter out) {
    out.println(word(verdict).toUpperCase(Locale.ROOT) + ". " + reason);
    lines(coverage).forEach(out::println);
  }
}
