package org.hogsag.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The output that a page shows for a command. A line {@code ...} stands for lines left out. */
record SampleOutput(List<String> lines) {
  private static final Pattern NUMBER =
      Pattern.compile("-?\\d+(?:,\\d{3}(?!\\d))*(?:\\.\\d+)?(?:[eE][-+]?\\d+)?");

  /** Whether it is true of this output, give or take one in the last digit of a computed number. */
  boolean isTrueOf(List<String> output) {
    return matches(0, output, 0);
  }

  /**
   * The sample made true. Each run of shown lines is taken from where the output has a line like
   * its first; an empty sample becomes the whole output.
   */
  List<String> refreshed(List<String> output) {
    List<String> fresh = new ArrayList<>();
    int at = 0;
    for (int i = 0; i < lines.size(); i++) {
      if (isGap(lines.get(i))) {
        fresh.add(lines.get(i));
        at = i + 1 < lines.size() ? resume(i + 1, output, at) : output.size();
      } else if (at < output.size()) {
        fresh.add(output.get(at++));
      }
    }
    fresh.addAll(output.subList(at, output.size()));
    return fresh;
  }

  private int resume(int shown, List<String> output, int from) {
    List<String> rest = lines.subList(shown, lines.size());
    if (rest.stream().noneMatch(SampleOutput::isGap)) {
      return Math.max(from, output.size() - rest.size());
    }
    for (int i = from; i < output.size(); i++) {
      if (wording(output.get(i)).equals(wording(rest.get(0)))) {
        return i;
      }
    }
    String opening = rest.get(0).strip().replaceFirst("\\s*[-\\d].*", "");
    for (int i = from; i < output.size() && !opening.isEmpty(); i++) {
      if (output.get(i).strip().startsWith(opening)) {
        return i;
      }
    }
    throw new AssertionError("the output no longer has a line like: " + rest.get(0));
  }

  private boolean matches(int shown, List<String> output, int at) {
    if (shown == lines.size()) {
      return at == output.size();
    }
    if (!isGap(lines.get(shown))) {
      return at < output.size()
          && agree(lines.get(shown), output.get(at))
          && matches(shown + 1, output, at + 1);
    }
    for (int next = at; next <= output.size(); next++) {
      if (matches(shown + 1, output, next)) {
        return true;
      }
    }
    return false;
  }

  private static boolean agree(String shown, String printed) {
    if (!wording(shown).equals(wording(printed))) {
      return false;
    }
    List<BigDecimal> ours = numbers(shown);
    List<BigDecimal> theirs = numbers(printed);
    for (int i = 0; i < ours.size(); i++) {
      BigDecimal number = ours.get(i);
      // Counts, and the numbers in names, are exact; a double's last digits are round-off.
      boolean count = number.scale() == 0 && number.precision() < 4;
      BigDecimal slack = count ? BigDecimal.ZERO : number.ulp().max(number.abs().movePointLeft(9));
      if (number.subtract(theirs.get(i)).abs().compareTo(slack) > 0) {
        return false;
      }
    }
    return true;
  }

  private static List<BigDecimal> numbers(String line) {
    return NUMBER
        .matcher(line)
        .results()
        .map(MatchResult::group)
        .map(text -> new BigDecimal(text.replace(",", "")))
        .toList();
  }

  private static String wording(String line) {
    return NUMBER.matcher(line).replaceAll("\0").replaceAll("\\s+", " ").strip();
  }

  private static boolean isGap(String line) {
    return line.strip().equals("...");
  }
}
