package org.hogsag.section.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hogsag.errors.Caution;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.section.Point;
import org.hogsag.section.Strake;
import org.jspecify.annotations.Nullable;

/**
 * Reads a row of short straight panels on one circle, as CAD programs export a bilge, as that arc.
 * Each chord must lie within its thickness of the arc. It is then narrower than a buckle of the
 * shell, and the two cannot be told apart. Wider flats are real knuckles, and stay as drawn.
 */
final class Chords {
  private static final int FEWEST = 3;

  /** Coordinates that are rounded to whole mm lie this near to their circle [mm]. */
  private static final double ROUNDING = 1.5;

  /**
   * Chords shorter than this many thicknesses would be lost in their joints, so they are merged.
   */
  private static final double SHORT = 1.5;

  /** A longer row is taken in parts, which bounds the work. */
  private static final int LONGEST_ROW = 1000;

  /** The radius that stands for a straight row, and the largest that is made an arc [mm]. */
  private static final double STRAIGHT = 1e10;

  private static final double FLATTEST = 1e6;

  /** Chords are merged until they turn this far [rad], so that no arc nears a half circle. */
  private static final double QUARTER = Math.PI / 2;

  /** The chords from one corner of a chain to a later one, and their circle. */
  private record Row(int first, int last, Point centre, double radius) {}

  private final List<Strake> panels;
  private final Chains.Chain chain;

  private Chords(List<Strake> panels, Chains.Chain chain) {
    this.panels = panels;
    this.chain = chain;
  }

  /** The panels in their order, with chords made arcs. */
  static List<Strake> rounded(List<Strake> panels, List<Warning> warnings) {
    @Nullable Strake[] result = panels.toArray(new Strake[0]);
    for (Chains.Chain chain : Chains.of(panels)) {
      Chords chords = new Chords(panels, chain);
      for (Row row : chords.arcs()) {
        chords.round(row, result);
        String which =
            Text.format(
                "the %s straight panels from %s to %s",
                row.last - row.first,
                chords.corner(row.first).label(),
                chords.corner(row.last).label());
        warnings.add(Caution.CHORDS.of(Text.rounded(row.radius, 3)).about(which));
      }
    }
    List<Strake> kept = new ArrayList<>();
    for (Strake panel : result) {
      if (panel != null) {
        kept.add(panel);
      }
    }
    return kept;
  }

  /**
   * A flat takes the first short chords of a bend for its own, so the sharpest rows choose first.
   */
  private List<Row> arcs() {
    int count = chain.panels().size();
    List<Row> rows = new ArrayList<>();
    for (int first = 0; first + FEWEST <= count; ) {
      Row row = longestFrom(first);
      if (row != null) {
        rows.add(row);
      }
      first = row == null ? first + 1 : row.last;
    }
    rows.sort(Comparator.comparingDouble(row -> -length(row.first, row.last) / row.radius));
    boolean[] taken = new boolean[count];
    List<Row> arcs = new ArrayList<>();
    for (Row row : rows) {
      Row arc = widened(row, taken);
      if (arc.last - arc.first >= FEWEST && isCurved(arc)) {
        Arrays.fill(taken, arc.first, arc.last, true);
        arcs.add(arc);
      }
    }
    return arcs;
  }

  private @Nullable Row longestFrom(int first) {
    Row longest = null;
    int end = Math.min(chain.panels().size(), first + LONGEST_ROW);
    for (int last = first + FEWEST; last <= end; last++) {
      Row row = through(first, last);
      for (int chord = first; chord < last; chord++) {
        if (!fits(chord, row)) {
          return longest;
        }
      }
      longest = row;
    }
    return longest;
  }

  /** Less the chords that are taken, and with the free ones beside it that lie on its circle. */
  private Row widened(Row row, boolean[] taken) {
    int first = row.first;
    while (first < row.last && taken[first]) {
      first++;
    }
    int last = first;
    while (last < taken.length && !taken[last] && fits(last, row)) {
      last++;
    }
    while (first > 0 && !taken[first - 1] && fits(first - 1, row)) {
      first--;
    }
    return last - first < FEWEST
        ? new Row(first, last, row.centre, row.radius)
        : through(first, last);
  }

  /** With the circle through three corners that are far apart. A straight row gets a huge one. */
  private Row through(int first, int last) {
    Point start = corner(first);
    int middle = (first + last) / 2;
    boolean closing = start.distance(corner(last)) < start.distance(corner(middle));
    Point one = corner(closing ? (2 * first + last) / 3 : middle).minus(start);
    Point other = corner(closing ? (first + 2 * last) / 3 : last).minus(start);
    double twice = 2 * one.cross(other);
    Point toCentre =
        new Point(0, 0).plus(other.left(), -one.dot(one)).plus(one.left(), other.dot(other));
    double size = Math.sqrt(toCentre.dot(toCentre));
    double radius = Math.min(STRAIGHT, size / Math.abs(twice));
    Point centre =
        radius < STRAIGHT
            ? start.plus(toCentre, 1 / twice)
            : start.towards(corner(last), 0.5).plus(start.direction(corner(last)).left(), STRAIGHT);
    return new Row(first, last, centre, centre.distance(start));
  }

  private boolean fits(int chord, Row row) {
    double length = length(chord, chord + 1);
    return Math.abs(corner(chord).distance(row.centre) - row.radius) <= tolerance(chord)
        && Math.abs(corner(chord + 1).distance(row.centre) - row.radius) <= tolerance(chord)
        && length * length <= 8 * row.radius * panel(chord).thickness();
  }

  /** A row that rises by less than its plating is thick is as good as flat. */
  private boolean isCurved(Row row) {
    double length = length(row.first, row.last);
    return row.radius < FLATTEST && length * length > 8 * row.radius * panel(row.first).thickness();
  }

  private void round(Row row, @Nullable Strake[] result) {
    for (int first = row.first; first < row.last; ) {
      int last = first + 1;
      while (last < row.last
          && merges(last - 1, last)
          && length(first, last) < QUARTER * row.radius) {
        result[chain.panels().get(last++)] = null;
      }
      Strake arc = panel(first).withCentre(row.centre);
      result[chain.panels().get(first)] =
          last > first + 1 ? arc.withFrom(corner(first)).withTo(corner(last)) : arc;
      first = last;
    }
  }

  /**
   * Whether two chords are plain plating of one kind, and share a name or are too short for one.
   */
  private boolean merges(int one, int other) {
    Strake first = panel(one);
    Strake second = panel(other);
    boolean tiny =
        Math.min(length(one, one + 1), length(other, other + 1)) < SHORT * first.thickness();
    return first.stiffeners().isEmpty()
        && first.openings().isEmpty()
        && (tiny || first.name().equals(second.name()))
        && first.material().name().equals(second.material().name())
        && second
            .withName(first.name())
            .withFrom(first.from())
            .withTo(first.to())
            .withSource(first.source())
            .equals(first);
  }

  private double tolerance(int chord) {
    return Math.min(ROUNDING, panel(chord).thickness() / 4);
  }

  private double length(int first, int last) {
    return chain.places().get(last) - chain.places().get(first);
  }

  private Point corner(int index) {
    return chain.corners().get(index);
  }

  private Strake panel(int chord) {
    return panels.get(chain.panels().get(chord));
  }
}
