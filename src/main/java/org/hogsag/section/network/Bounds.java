package org.hogsag.section.network;

import java.util.List;
import java.util.Objects;
import org.hogsag.section.Point;

/** A rectangle with sides along the axes [mm]. */
public record Bounds(double left, double bottom, double right, double top) {
  /** A hull whose middle is this share of its breadth off y = 0 is not drawn about y = 0. */
  private static final double LOPSIDED = 0.1;

  /** The rectangle with these opposite corners. */
  public static Bounds of(Point a, Point b) {
    return new Bounds(
        Math.min(a.y(), b.y()),
        Math.min(a.z(), b.z()),
        Math.max(a.y(), b.y()),
        Math.max(a.z(), b.z()));
  }

  /** The extent of a network's plating, on its mid-thickness. */
  public static Bounds of(Network network) {
    return around(network.nodes().stream().map(Network.Node::at).toList());
  }

  /** The extent of its plating before any damage. */
  public static Bounds ofIntact(Network network) {
    return of(Objects.requireNonNullElse(network.intact(), network));
  }

  static Bounds around(List<Point> points) {
    Bounds all = of(points.get(0), points.get(0));
    for (Point point : points) {
      all = all.contains(point) ? all : all.with(of(point, point));
    }
    return all;
  }

  public double breadth() {
    return right - left;
  }

  public double middle() {
    return (left + right) / 2;
  }

  /**
   * Where the left side of a hull of this extent meets its right. That is y = 0 if the hull is
   * drawn about it, though a fender or a sponson may widen one side; otherwise it is the middle.
   */
  public double centreline() {
    return Math.abs(middle()) < LOPSIDED * breadth() ? 0 : middle();
  }

  public double depth() {
    return top - bottom;
  }

  double size() {
    return Math.max(breadth(), depth());
  }

  Bounds with(Bounds other) {
    return new Bounds(
        Math.min(left, other.left),
        Math.min(bottom, other.bottom),
        Math.max(right, other.right),
        Math.max(top, other.top));
  }

  Bounds grown(double margin) {
    return new Bounds(left - margin, bottom - margin, right + margin, top + margin);
  }

  boolean contains(Point point) {
    return point.y() >= left && point.y() <= right && point.z() >= bottom && point.z() <= top;
  }

  boolean meets(Bounds other) {
    return left <= other.right && other.left <= right && bottom <= other.top && other.bottom <= top;
  }
}
