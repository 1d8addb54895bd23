package org.hogsag.io.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hogsag.BadInputException;
import org.hogsag.errors.FileProblem;
import org.hogsag.errors.Text;

/** What a table says in words of the way in which a moment bends the ship. */
enum Sense {
  /** Nothing: the number's sign tells. */
  SIGNED,
  HOGGING,
  SAGGING;

  private static final String WORD = "\\b(?<word>hog|sag)(?:ging)?\\b";
  private static final String GAP =
      "(?:[\\s:=()]|\\b(?:is|are|as|for|in|taken|means|denotes|indicates|bending|values?|moments?|bm)\\b)*+";
  private static final String SIGN = "\\b(?:posi|nega)tive\\b|[-+]ve\\b";

  /** A bare sign between two words only joins them, as in "still water + sagging wave". */
  private static final Pattern SIGN_FIRST =
      Pattern.compile("(?<sign>" + SIGN + "|(?<![\\p{L}\\d)]\\s?)[-+])" + GAP + WORD);

  private static final Pattern SIGN_LAST =
      Pattern.compile(WORD + GAP + "(?<sign>" + SIGN + "|[-+](?!\\s?(?!hog|sag)[\\p{L}\\d]))");

  /** The sense that a cell names, such as {@code Sag} or {@code (hogging)}. */
  static Sense of(String cell) {
    return switch (Header.bare(cell).toLowerCase(Locale.ROOT)) {
      case "hog", "hog.", "hogging", "h" -> HOGGING;
      case "sag", "sag.", "sagging", "s" -> SAGGING;
      default -> SIGNED;
    };
  }

  /** A moment that is said to have this sense, with hogging positive. */
  double signed(double moment) {
    if (this == HOGGING && moment < 0) {
      throw new BadInputException(FileProblem.SIGN_IN_DOUBT, Text.label(this), moment);
    }
    return this == SAGGING ? 0 - Math.abs(moment) : moment;
  }

  /** Whether a caption makes sagging positive, as {@code hogging (-), sagging (+)} does. */
  static boolean isReversedBy(String caption) {
    return positiveIn(caption) == SAGGING;
  }

  /** The sense that a caption makes positive; {@link #SIGNED} if it does not say. */
  static Sense positiveIn(String caption) {
    String text = caption.toLowerCase(Locale.ROOT).replace('−', '-');
    Matcher first = SIGN_FIRST.matcher(text);
    Matcher last = SIGN_LAST.matcher(text);
    int firstAt = first.find() ? first.start() : text.length();
    int lastAt = last.find() ? last.start() : text.length();
    Matcher pair = firstAt < lastAt ? first : last;
    // A dash may be that of a list, unless a plus stands against it.
    if (Math.min(firstAt, lastAt) == text.length()
        || (pair.group("sign").equals("-") && !text.matches("(?s).*(\\+|\\(-).*"))) {
      return SIGNED;
    }
    return pair.group("sign").matches("pos.*|\\+.*") == pair.group("word").equals("sag")
        ? SAGGING
        : HOGGING;
  }
}
