package org.hogsag.io;

import java.util.Collection;
import java.util.Locale;
import org.hogsag.BadInputException;
import org.hogsag.errors.FileProblem;
import org.jspecify.annotations.Nullable;

/** Names as people type them: spaces, letter case and slips. */
public final class Spelling {
  private static final int LONGEST_SHOWN = 60;

  private Spelling() {}

  /** The text without spaces at its ends, no-break and zero-width ones included. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && blank(text.charAt(start))) {
      start++;
    }
    while (end > start && blank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  public static boolean blank(char c) {
    return c <= ' '
        ? Character.isWhitespace(c)
        : c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF);
  }

  /** The key that a heading stands for: {@code Frame spacing} is {@code frame_spacing}. */
  public static String key(String text) {
    StringBuilder key = new StringBuilder();
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (blank(c) || c == '-' || c == '_') {
        gap = !key.isEmpty();
      } else {
        key.append(gap ? "_" : "").append(c);
        gap = false;
      }
    }
    return key.toString().toLowerCase(Locale.ROOT);
  }

  /** The text cut to a length that suits a message, on one line. */
  public static String shown(String text) {
    String cut = text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
    return cut.replaceAll("\\p{Cc}", " ");
  }

  /** The refusal of a name, with the known one that was most likely meant. */
  public static BadInputException unknown(String what, String name, Collection<String> known) {
    String meant = nearest(name, known);
    return meant == null
        ? new BadInputException(FileProblem.UNKNOWN, what, shown(name), String.join(", ", known))
        : new BadInputException(FileProblem.MISSPELT, what, shown(name), meant);
  }

  /** The known name within a slip or two of this one, or that it shortens. */
  public static @Nullable String nearest(String name, Collection<String> known) {
    String typed = key(name);
    String best = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : known) {
      String word = key(candidate);
      int allowed = Math.max(word.length(), typed.length()) > 5 ? 2 : 1;
      int slips =
          Math.abs(word.length() - typed.length()) > allowed ? allowed + 1 : slips(typed, word);
      boolean near = slips <= allowed && slips < Math.max(word.length(), typed.length()) - 1;
      if ((near || (typed.length() >= 4 && word.startsWith(typed))) && slips < least) {
        best = candidate;
        least = slips;
      }
    }
    return best;
  }

  /** Letters added, dropped, changed or swapped with a neighbour. */
  private static int slips(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }

  /** Yes or no, as spreadsheets in several languages write it. */
  public static boolean truth(String name, String word) {
    return switch (key(word)) {
      case "true", "yes", "y", "1", "wahr", "vrai", "waar", "sann" -> true;
      case "false", "no", "n", "0", "falsch", "faux", "onwaar", "usann" -> false;
      default ->
          throw new BadInputException(
              FileProblem.WRONG_KIND, name, "\"" + shown(word) + "\"", "true or false");
    };
  }
}
