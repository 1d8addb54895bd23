package org.hogsag.plate;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;
import org.hogsag.BadInputException;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Require;

/**
 * The rectangle that stands for an irregular plate field, after Hayward (2016), section 5.1.1. A
 * field with an inward corner is taken as its convex hull, which is larger and so weaker.
 *
 * @param length [mm]
 * @param width [mm]
 * @param angle from the outline's x axis to the rectangle's length, towards y [rad]
 */
public record Outline(double length, double width, double angle) {
  private static final int MOST_CORNERS = 200;

  /** A point where the boundary turns by less than this is no corner [rad]. */
  private static final double STRAIGHT = 0.02;

  private record Vertex(double x, double y) {
    Vertex minus(Vertex other) {
      return new Vertex(x - other.x, y - other.y);
    }

    Vertex towards(Vertex other, double share) {
      return new Vertex(x + share * (other.x - x), y + share * (other.y - y));
    }

    double cross(Vertex other) {
      return x * other.y - y * other.x;
    }

    double length() {
      return Math.hypot(x, y);
    }
  }

  /** A closed polygon whose indices wrap round. */
  private record Ring(List<Vertex> vertices) {
    int size() {
      return vertices.size();
    }

    Vertex at(int i) {
      return vertices.get(Math.floorMod(i, size()));
    }

    Vertex edge(int i) {
      return at(i + 1).minus(at(i));
    }

    double turn(int i) {
      Vertex in = edge(i - 1);
      Vertex out = edge(i);
      return Math.atan2(in.cross(out), in.x * out.x + in.y * out.y);
    }

    /** Positive when the corners run from x towards y. */
    double area() {
      return IntStream.range(0, size()).mapToDouble(i -> at(i).minus(at(0)).cross(edge(i))).sum()
          / 2;
    }

    double distance(int from, int to) {
      return IntStream.range(from, to).mapToDouble(i -> edge(i).length()).sum();
    }

    /** The point halfway along the boundary between two vertices. */
    Vertex middle(int from, int to) {
      double left = distance(from, to) / 2;
      int i = from;
      while (left > edge(i).length()) {
        left -= edge(i++).length();
      }
      return at(i).towards(at(i + 1), left / edge(i).length());
    }

    /** Its corners that lie on its convex hull, in their order. */
    Ring hull() {
      Collection<Vector2D> hull =
          new MonotoneChain()
              .findHullVertices(vertices.stream().map(at -> new Vector2D(at.x, at.y)).toList());
      return new Ring(
          vertices.stream().filter(at -> hull.contains(new Vector2D(at.x, at.y))).toList());
    }

    boolean crossesItself() {
      for (int i = 0; i < size(); i++) {
        for (int j = 0; j < i; j++) {
          if (straddles(i, j) && straddles(j, i)) {
            return true;
          }
        }
      }
      return false;
    }

    private boolean straddles(int i, int j) {
      return edge(i).cross(at(j).minus(at(i))) * edge(i).cross(at(j + 1).minus(at(i))) < 0;
    }
  }

  /** The rectangle for a polygon given as x, y, x, y, … [mm], in either sense. */
  public static Outline of(double... coordinates) {
    Ring drawn = ring(coordinates);
    if (Math.abs(drawn.area()) <= 1e-9 * Math.pow(drawn.distance(0, drawn.size()), 2)
        || drawn.crossesItself()) {
      throw new BadInputException(MechanicsProblem.OUTLINE_SHAPE);
    }
    Ring ring = drawn.hull();
    double sense = Math.signum(ring.area());
    double area = Math.abs(ring.area());
    List<Integer> corners =
        IntStream.range(0, ring.size())
            .boxed()
            .filter(i -> sense * ring.turn(i) > STRAIGHT)
            .sorted(Comparator.comparingDouble(i -> Math.abs(sense * ring.turn(i) - Math.PI / 2)))
            .limit(4)
            .sorted()
            .toList();
    if (corners.size() < 3) {
      throw new BadInputException(MechanicsProblem.OUTLINE_SHAPE);
    }
    boolean triangle = corners.size() == 3;
    Vertex axis = triangle ? longestMedian(ring, corners) : betweenShorterSides(ring, corners);
    double length = axis.length();
    if (triangle) {
      length *= 0.4 * area / (length * length) + 0.6;
    }
    return new Outline(length, area / length, Math.atan(axis.y / axis.x));
  }

  /**
   * Stresses given in the outline's axes, in those of the rectangle. Positive τ stretches x = y.
   */
  public PlateLoad along(PlateLoad load) {
    double mean = (load.sx() + load.sy()) / 2;
    double half = (load.sx() - load.sy()) / 2;
    double cos = Math.cos(2 * angle);
    double sin = Math.sin(2 * angle);
    double swing = half * cos - load.tau() * sin;
    double noise = 1e-12 * load.size();
    return new PlateLoad(
        above(noise, mean + swing),
        above(noise, mean - swing),
        above(noise, half * sin + load.tau() * cos),
        load.pressure());
  }

  private static double above(double noise, double stress) {
    return Math.abs(stress) > noise ? stress : 0;
  }

  private static Ring ring(double[] coordinates) {
    int count = coordinates.length;
    if (count % 2 != 0 || count < 6 || count > 2 * MOST_CORNERS) {
      throw new BadInputException(MechanicsProblem.OUTLINE_COUNT, count, MOST_CORNERS);
    }
    List<Vertex> given = new ArrayList<>();
    for (int i = 0; i < count; i += 2) {
      given.add(
          new Vertex(
              Require.between("an outline's x in mm", coordinates[i], -1e7, 1e7),
              Require.between("an outline's y in mm", coordinates[i + 1], -1e7, 1e7)));
    }
    Ring all = new Ring(given);
    return new Ring(
        IntStream.range(0, all.size())
            .filter(i -> all.edge(i).length() > 0)
            .mapToObj(all::at)
            .toList());
  }

  private static Vertex longestMedian(Ring ring, List<Integer> corners) {
    Ring triangle = new Ring(corners.stream().map(ring::at).toList());
    return IntStream.range(0, 3)
        .mapToObj(i -> triangle.at(i + 1).towards(triangle.at(i + 2), 0.5).minus(triangle.at(i)))
        .max(Comparator.comparingDouble(Vertex::length))
        .orElseThrow();
  }

  private static Vertex betweenShorterSides(Ring ring, List<Integer> corners) {
    int a = corners.get(0);
    int b = corners.get(1);
    int c = corners.get(2);
    int d = corners.get(3);
    int again = a + ring.size();
    return ring.distance(a, b) + ring.distance(c, d) < ring.distance(b, c) + ring.distance(d, again)
        ? ring.middle(a, b).minus(ring.middle(c, d))
        : ring.middle(b, c).minus(ring.middle(d, again));
  }
}
