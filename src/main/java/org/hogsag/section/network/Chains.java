package org.hogsag.section.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hogsag.section.Point;
import org.hogsag.section.Strake;

/** Strings straight panels end to end, in any order and direction, where they turn only gently. */
final class Chains {
  /** Two ends this near are one corner [mm]. */
  private static final double SAME = 0.5;

  /** The cosine of the sharpest turn within a chain, which is that of a knuckle. */
  private static final double SHARPEST = Math.cos(Math.toRadians(30));

  /**
   * Panels in a row.
   *
   * @param panels their places in the section's list
   * @param corners one more than the panels
   * @param places the distance along the chain to each corner [mm]
   */
  record Chain(List<Integer> panels, List<Point> corners, List<Double> places) {}

  /** Strake i has the ends 2 i and 2 i + 1. */
  private final List<Point> ends = new ArrayList<>();

  /** For each end, the end of another panel that continues it best, or -1. */
  private final int[] next;

  private Chains(List<Strake> panels) {
    List<Bounds> bounds = new ArrayList<>();
    for (Strake panel : panels) {
      ends.add(panel.from());
      ends.add(panel.to());
    }
    ends.forEach(end -> bounds.add(Bounds.of(end, end).grown(SAME / 2)));
    BoundsTree tree = new BoundsTree(bounds);
    next = new int[ends.size()];
    Arrays.fill(next, -1);
    for (int end = 0; end < next.length; end++) {
      double straightest = SHARPEST;
      for (int other : tree.meeting(bounds.get(end))) {
        double cosine = -inwards(end).dot(inwards(other));
        if (other / 2 != end / 2
            && cosine > straightest
            && isStraight(panels.get(end / 2))
            && isStraight(panels.get(other / 2))) {
          straightest = cosine;
          next[end] = other;
        }
      }
    }
  }

  static List<Chain> of(List<Strake> panels) {
    Chains chains = new Chains(panels);
    boolean[] used = new boolean[panels.size()];
    List<Chain> all = new ArrayList<>();
    // What the first pass leaves are closed rings, which may start anywhere.
    for (int pass = 0; pass < 2; pass++) {
      for (int end = 0; end < chains.next.length; end++) {
        if (!used[end / 2] && (pass == 1 || chains.beyond(end) < 0)) {
          all.add(chains.from(end, used));
        }
      }
    }
    return all;
  }

  private Chain from(int start, boolean[] used) {
    Chain chain =
        new Chain(
            new ArrayList<>(),
            new ArrayList<>(List.of(ends.get(start))),
            new ArrayList<>(List.of(0.0)));
    double place = 0;
    for (int end = start; end >= 0 && !used[end / 2]; end = beyond(end ^ 1)) {
      used[end / 2] = true;
      place += ends.get(end).distance(ends.get(end ^ 1));
      chain.panels.add(end / 2);
      chain.corners.add(ends.get(end ^ 1));
      chain.places.add(place);
    }
    return chain;
  }

  private int beyond(int end) {
    return next[end] >= 0 && next[next[end]] == end ? next[end] : -1;
  }

  private Point inwards(int end) {
    return ends.get(end).direction(ends.get(end ^ 1));
  }

  private static boolean isStraight(Strake panel) {
    return panel.centre() == null && panel.corrugation() == null;
  }
}
