package org.hogsag.section;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Numbers the members that share a stem, and matches the names that a user types. */
public final class Names {
  private static final int SUGGESTIONS = 5;

  private final Set<String> taken;
  private final Map<String, int[]> counts = new HashMap<>();

  /** Numbering that passes over names already taken. */
  public Names(Set<String> taken) {
    this.taken = taken;
  }

  /** The stem, the separator and the stem's next number. */
  public String next(String stem, String separator) {
    int[] count = counts.get(stem);
    if (count == null) {
      count = new int[1];
      counts.put(stem, count);
    }
    String name;
    do {
      name = stem + separator + ++count[0];
    } while (taken.contains(name));
    return name;
  }

  /**
   * The name with the side of the ship so far right of the centreline [mm], unless it has one or
   * lies on it.
   */
  public static String onSide(String name, double y) {
    boolean sided = name.contains("(left)") || name.contains("(right)");
    return sided || Math.abs(y) < 1 ? name : name + (y < 0 ? " (left)" : " (right)");
  }

  /**
   * The few known names that share the most pairs of letters, either way round, with the typed one.
   */
  public static String nearest(String typed, Collection<String> known) {
    List<String> names = new ArrayList<>(new LinkedHashSet<>(known));
    names.sort(
        Comparator.<String>comparingDouble(name -> -likeness(typed, name))
            .thenComparingInt(String::length));
    return String.join(", ", names.subList(0, Math.min(SUGGESTIONS, names.size())));
  }

  private static double likeness(String typed, String name) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    // The side is no part of what was mistyped.
    String candidate = name.toLowerCase(Locale.ROOT).replace(" (left)", "").replace(" (right)", "");
    double shared = 0;
    for (int i = 2; i <= wanted.length(); i++) {
      String pair = wanted.substring(i - 2, i);
      String swapped = pair.substring(1) + pair.charAt(0);
      shared += candidate.contains(pair) ? 1 : candidate.contains(swapped) ? 0.5 : 0;
    }
    return shared / (1.0 + wanted.length() + candidate.length());
  }
}
