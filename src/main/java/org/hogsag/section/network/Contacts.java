package org.hogsag.section.network;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.errors.SectionProblem;
import org.hogsag.section.Point;

/** Finds where two panels meet, cross, or miss by less than the thicker one's thickness. */
final class Contacts {
  /** The sine of the angle below which plates that lie together overlap rather than cross. */
  private static final double PARALLEL = Math.sin(Math.toRadians(5));

  /** A meeting, as a place on each panel, and the distance between the two. */
  record Contact(double first, double second, double miss) {}

  private final PanelGeometry a;
  private final PanelGeometry b;
  private final double reach;

  /** The closest first. */
  private final List<Contact> candidates = new ArrayList<>();

  private Contacts(PanelGeometry a, PanelGeometry b) {
    this.a = a;
    this.b = b;
    reach = Math.max(a.thickness(), b.thickness());
  }

  static List<Contact> between(PanelGeometry a, PanelGeometry b) {
    return new Contacts(a, b).find();
  }

  private List<Contact> find() {
    offer(0, b.nearest(a.from));
    offer(a.length, b.nearest(a.to));
    offer(a.nearest(b.from), 0);
    offer(a.nearest(b.to), b.length);
    List<Contact> ends = List.copyOf(candidates);
    for (int i = 0; i < ends.size(); i++) {
      for (int j = 0; j < i; j++) {
        refuseOverlap(ends.get(i), ends.get(j));
      }
    }
    // Ends go before crossings: round-off puts the crossing of two tangent curves anywhere nearby.
    List<Contact> kept = new ArrayList<>();
    keepDistinct(kept);
    for (Point crossing : crossings()) {
      offer(a.nearest(crossing), b.nearest(crossing));
      keepDistinct(kept);
    }
    return kept;
  }

  private void offer(double first, double second) {
    double miss = a.at(first).distance(b.at(second));
    if (miss < reach) {
      int rank = 0;
      while (rank < candidates.size() && candidates.get(rank).miss <= miss) {
        rank++;
      }
      candidates.add(rank, new Contact(first, second, miss));
    }
  }

  private void keepDistinct(List<Contact> kept) {
    for (Contact candidate : candidates) {
      boolean distinct = true;
      for (Contact other : kept) {
        distinct &= !touchBetween(candidate, other);
      }
      if (distinct) {
        kept.add(candidate);
      }
    }
    candidates.clear();
  }

  private boolean touchBetween(Contact one, Contact other) {
    return b.distance(a.at((one.first + other.first) / 2)) < reach
        && a.distance(b.at((one.second + other.second) / 2)) < reach;
  }

  private void refuseOverlap(Contact one, Contact other) {
    double shared =
        Math.min(Math.abs(one.first - other.first), Math.abs(one.second - other.second));
    if (shared < reach || !touchBetween(one, other)) {
      return;
    }
    Point along = a.tangent((one.first + other.first) / 2);
    if (Math.abs(along.cross(b.tangent((one.second + other.second) / 2))) < PARALLEL) {
      throw overlap(
          a, b, a.at(Math.min(one.first, other.first)), a.at(Math.max(one.first, other.first)));
    }
  }

  static BadInputException overlap(PanelGeometry a, PanelGeometry b, Point from, Point to) {
    return new BadInputException(
            SectionProblem.OVERLAP, a.panel.name(), b.panel.name(), from.label(), to.label())
        .at(b.panel.source());
  }

  /** Where the whole lines or circles cross, or else come closest. */
  private List<Point> crossings() {
    if (a.isArc() && b.isArc()) {
      double apart = a.centre().distance(b.centre());
      if (apart < reach) {
        return List.of();
      }
      Point axis = a.centre().direction(b.centre());
      double along = (apart + (a.radius() - b.radius()) * (a.radius() + b.radius()) / apart) / 2;
      return onCircle(a, a.centre().plus(axis, along), axis.left());
    }
    if (a.isArc()) {
      return onCircle(a, b.from, b.tangent(0));
    }
    if (b.isArc()) {
      return onCircle(b, a.from, a.tangent(0));
    }
    double sine = a.tangent(0).cross(b.tangent(0));
    return Math.abs(sine) < 1e-9
        ? List.of()
        : List.of(a.from.plus(a.tangent(0), b.from.minus(a.from).cross(b.tangent(0)) / sine));
  }

  /** The middle of the chord comes first: a line that only grazes the circle meets it once. */
  private static List<Point> onCircle(PanelGeometry arc, Point onLine, Point direction) {
    Point foot = onLine.plus(direction, arc.centre().minus(onLine).dot(direction));
    double off = foot.distance(arc.centre());
    double half = Math.sqrt(Math.max(0, (arc.radius() - off) * (arc.radius() + off)));
    return List.of(foot, foot.plus(direction, half), foot.plus(direction, -half));
  }
}
