package org.hogsag.report.drawing;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hogsag.report.markup.Labels;
import org.hogsag.report.markup.Labels.Box;
import org.hogsag.report.markup.Markup;
import org.hogsag.section.Point;
import org.hogsag.section.Profile;
import org.hogsag.section.network.Bounds;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Longitudinal;
import org.hogsag.section.network.Network.Segment;

/** Places a section on a drawing, at one scale in both directions. */
public final class Canvas {
  final Network network;

  /** The section's extent in the drawing, stiffeners included. */
  public final Box extent;

  /** Pixels for each millimetre. */
  final double scale;

  /** The y of the whole section's centreline. */
  final double centreline;

  private final DoubleSummaryStatistics across = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics up = new DoubleSummaryStatistics();

  /** Fits the section into the room, centred and at its top. */
  public Canvas(Network network, Box room) {
    this(network, network, room);
  }

  /** The same for a part of a section, placed as the whole would be. */
  Canvas(Network network, Network whole, Box room) {
    this.network = network;
    centreline = Bounds.of(whole).centreline();
    whole.nodes().forEach(node -> reach(node.at()));
    for (Longitudinal one : whole.longitudinals()) {
      reach(
          whole
              .nodes()
              .get(one.node())
              .at()
              .plus(
                  one.normal(), one.panel().thickness() / 2 + one.stiffener().profile().height()));
    }
    double breadth = Math.max(across.getMax() - across.getMin(), 1);
    double depth = Math.max(up.getMax() - up.getMin(), 1);
    scale = Math.min(room.width() / breadth, room.height() / depth);
    extent =
        new Box(room.centreX() - scale * breadth / 2, room.y(), scale * breadth, scale * depth);
  }

  private void reach(Point point) {
    across.accept(point.y());
    up.accept(point.z());
  }

  double x(Point point) {
    return extent.x() + (point.y() - across.getMin()) * scale;
  }

  double y(Point point) {
    return extent.y() + (up.getMax() - point.z()) * scale;
  }

  /** The place in the section of a place in the drawing. */
  public Point at(double x, double y) {
    return new Point(
        across.getMin() + (x - extent.x()) / scale, up.getMax() - (y - extent.y()) / scale);
  }

  Point node(int index) {
    return network.nodes().get(index).at();
  }

  /** The path through the points. */
  public String path(List<Point> points) {
    StringBuilder path = new StringBuilder();
    for (Point point : points) {
      path.append(path.length() == 0 ? 'M' : 'L').append(Markup.coordinate(x(point)));
      path.append(' ').append(Markup.coordinate(y(point)));
    }
    return path.toString();
  }

  String path(Segment segment) {
    return path(List.of(node(segment.from()), node(segment.to())));
  }

  /** The mid-lines of a stiffener's web and flange, for a small drawing. */
  public String skeleton(Longitudinal stiffener) {
    Profile profile = stiffener.stiffener().profile();
    Point top = onWeb(stiffener, 1, 0);
    String web = path(List.of(node(stiffener.node()), top));
    double flange = profile.flangeWidth();
    return switch (profile.shape()) {
      case FLAT -> web;
      case TEE ->
          web + path(List.of(onWeb(stiffener, 1, -flange / 2), onWeb(stiffener, 1, flange / 2)));
      case ANGLE, BULB -> web + path(List.of(top, onWeb(stiffener, 1, flange)));
    };
  }

  /** The corners of a stiffener's cross-section, as it is analysed. */
  List<Point> outline(Longitudinal stiffener) {
    Profile profile = stiffener.stiffener().profile();
    double half = profile.webThickness() / 2;
    double neck = profile.webHeight() / profile.height();
    double flange = profile.flangeWidth();
    double[] corners =
        switch (profile.shape()) {
          case FLAT -> new double[] {0, half, 1, half, 1, -half};
          case TEE ->
              new double[] {
                0,
                half,
                neck,
                half,
                neck,
                flange / 2,
                1,
                flange / 2,
                1,
                -flange / 2,
                neck,
                -flange / 2,
                neck,
                -half
              };
          case ANGLE, BULB ->
              new double[] {0, half, neck, half, neck, flange - half, 1, flange - half, 1, -half};
        };
    List<Point> outline = new ArrayList<>();
    for (int i = 0; i < corners.length; i += 2) {
      outline.add(onWeb(stiffener, corners[i], corners[i + 1]));
    }
    outline.add(onWeb(stiffener, 0, -half));
    return outline;
  }

  /** A point at a share of a stiffener's height, and so far [mm] to the side of its flange. */
  Point onWeb(Longitudinal stiffener, double share, double sideways) {
    double out =
        stiffener.panel().thickness() / 2 + share * stiffener.stiffener().profile().height();
    return node(stiffener.node()).plus(stiffener.normal(), out).plus(stiffener.flange(), sideways);
  }

  /** Tells the labels where the plating and the stiffeners are. */
  void occupy(Labels labels) {
    network.segments().forEach(strip -> avoid(labels, node(strip.from()), node(strip.to())));
    network.longitudinals().forEach(one -> avoid(labels, node(one.node()), onWeb(one, 1, 0)));
  }

  private void avoid(Labels labels, Point from, Point to) {
    labels.avoid(x(from), y(from), x(to), y(to));
  }
}
