package org.hogsag.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hogsag.io.Spelling;

/**
 * What a cell's number format says about its number (ECMA-376, 18.8.30 and 18.8.31).
 *
 * @param isDate whether it shows a date or a time
 * @param isPercent whether it shows 0.12 as 12 %
 * @param words what it shows beside the digits, such as a unit
 * @param thousands how many times it divides by a thousand
 */
record NumberFormat(boolean isDate, boolean isPercent, String words, int thousands) {
  /** East Asian and Thai ones included. */
  private static final String BUILT_IN_DATE = "1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]";

  /** Quoted, escaped or currency text; what only pads or colours; or any other character. */
  private static final Pattern PIECE =
      Pattern.compile(
          "(?s)\"([^\"]*+)\"|\\\\(.)|\\[\\$([^]-]*+)[^]]*+]|\\[[^]]*+]|[_*].|(General|.)");

  private static final Pattern DATE = Pattern.compile("(?i)dd|yy|mmm|d[./ -]*m|m[./ -]*d|:m|:s");

  /** No spreadsheet program takes a longer format. */
  private static final int LONGEST = 255;

  static List<NumberFormat> builtIn(String id) {
    return List.of(new NumberFormat(id.matches(BUILT_IN_DATE), id.matches("9|10"), "", 0));
  }

  /** A format's sections: for positive numbers, and perhaps for negative ones. */
  static List<NumberFormat> sections(String format) {
    List<NumberFormat> sections = new ArrayList<>();
    StringBuilder codes = new StringBuilder();
    StringBuilder shown = new StringBuilder();
    Matcher piece = PIECE.matcher(format.substring(0, Math.min(format.length(), LONGEST)) + ";");
    while (piece.find()) {
      if (";".equals(piece.group(4))) {
        sections.add(of(codes.toString(), shown.toString()));
        codes.setLength(0);
        shown.setLength(0);
      } else if (piece.group(4) != null) {
        codes.append(piece.group(4));
        shown.append(piece.group(4).matches("[ ·/]") ? piece.group(4) : "");
      } else {
        for (int group = 1; group <= 3; group++) {
          shown.append(piece.group(group) == null ? "" : piece.group(group));
        }
      }
    }
    return sections;
  }

  private static NumberFormat of(String codes, String shown) {
    String words = Spelling.trim(shown.replaceAll("^[-+(\\[\\h]+|[-+)\\]\\h]+$", ""));
    words = words.equals("\"") ? "in" : words.equals("'") ? "ft" : words;
    String commas = codes.replaceFirst("(?s).*[0#?](,*).*|.*", "$1");
    return new NumberFormat(
        DATE.matcher(codes).find(),
        codes.contains("%"),
        words.matches("(?s).*[\\p{L}%].*") ? words : "",
        commas.length());
  }
}
