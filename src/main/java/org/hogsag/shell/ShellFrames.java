package org.hogsag.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.hogsag.Load;
import org.hogsag.numerics.Vectors;
import org.hogsag.section.Opening;
import org.hogsag.section.Point;
import org.hogsag.shell.Line.Component;

/**
 * The transverse frames, as equations. A frame keeps its shape but stretches freely, so it does not
 * hold back Poisson's contraction. It does not resist warping, or the turning of a stiffener's end.
 */
final class ShellFrames {
  private static final Point RIGHT = new Point(1, 0);
  private static final Point UP = new Point(0, 1);

  /** A way of moving that is this close to a sum of the others adds nothing to them. */
  private static final double DEPENDENT = 1e-3;

  private final Grid grid;
  private final Stations stations;
  private final Constraints constraints;

  /** The ways in which a frame moves: sway, heave and roll, then those of stretching. */
  private final List<UnaryOperator<Point>> modes = new ArrayList<>();

  /** By main frame and mode. */
  private final List<List<Sum>> amounts = new ArrayList<>();

  ShellFrames(Grid grid, Constraints constraints, Point centroid, Point axis) {
    this.grid = grid;
    this.constraints = constraints;
    stations = grid.stations;
    Point origin = new Point(0, 0);
    double scale = 1 / constraints.radius;
    modes.add(at -> RIGHT);
    modes.add(at -> UP);
    modes.add(at -> origin.plus(at.minus(axis).left(), scale));
    List<UnaryOperator<Point>> stretches =
        List.of(
            p -> new Point(p.y(), 0),
            p -> new Point(0, p.z()),
            p -> new Point(p.y() * p.z(), 0),
            p -> new Point(0, p.z() * p.z()),
            p -> new Point(p.y() * p.y(), 0),
            p -> new Point(0, p.y() * p.z()));
    for (UnaryOperator<Point> stretch : stretches) {
      modes.add(at -> stretch.apply(origin.plus(at.minus(centroid), scale)));
    }
    dropDependentModes();
    for (int frame = 0; frame < stations.bays; frame++) {
      List<Sum> own = new ArrayList<>();
      for (int mode = 0; mode < modes.size(); mode++) {
        own.add(frame == 0 && mode < 3 ? Sum.ZERO : constraints.newControl());
      }
      amounts.add(own);
    }
    List<Sum> last = new ArrayList<>(amounts.get(0));
    last.set(2, constraints.control(Load.TORQUE));
    amounts.add(last);
  }

  /** Ties each node that a frame holds. */
  void tie() {
    for (int station = 0; station < stations.count(); station++) {
      for (int index = 0; index < grid.section.lines.size(); index++) {
        Line line = grid.section.lines.get(index);
        int[] sides = grid.sides(station, index);
        if (line.component() == Component.CORRUGATION && sides.length > 0) {
          // Its cuts open along the ship only, so that it carries shear across them.
          for (int axis = 2; sides.length == 2 && axis <= 3; axis++) {
            constraints.tie(Sum.of(sides[1], axis), Sum.of(sides[0], axis));
          }
          tie(sides[0], station, line);
        } else if (grid.node(station, index) > 0
            && line.component() != Component.FLANGE
            && stations.isFrame(station, line.spans())) {
          tie(sides[0], station, line);
        }
      }
    }
  }

  private void tie(int node, int station, Line line) {
    boolean bothWays =
        line.component() == Component.CORNER
            || (line.component() != Component.WEB && stations.isFrame(station, 1));
    for (Point way : bothWays ? List.of(RIGHT, UP) : List.of(line.across())) {
      Sum motion = Sum.of(node, 2).times(way.y()).plus(way.z(), Sum.of(node, 3));
      constraints.tie(motion.largestFirst(), motion(station, line.at(), way));
    }
  }

  /** The forces with which the frames carry the panels' pressures, so that the girder does not. */
  Sum reactionsToPressure() {
    Sum forces = Sum.ZERO;
    for (int mode = 0; mode < modes.size(); mode++) {
      double perLength = 0;
      for (ShellStrip strip : grid.strips()) {
        Point first = grid.section.lines.get(strip.first()).at();
        Point middle = grid.section.lines.get(strip.middle()).at();
        Point last = grid.section.lines.get(strip.last()).at();
        Opening opening = strip.wall().opening();
        double solid = opening == null ? 1 : opening.pillar() / opening.pitch();
        perLength +=
            solid
                * strip.wall().pressure()
                * last.minus(first).left().dot(modes.get(mode).apply(middle));
      }
      for (int frame = 0; frame <= stations.bays; frame++) {
        double length = stations.bay / (frame % stations.bays == 0 ? 2 : 1);
        forces = forces.plus(-perLength * length, amounts.get(frame).get(mode));
      }
    }
    return forces;
  }

  /** A frame between two main frames follows them, and the girder's curvature. */
  private Sum motion(int station, Point at, Point way) {
    double bays = stations.x(station) / stations.bay;
    boolean main = stations.isFrame(station, 1);
    int frame = (int) (main ? Math.round(bays) : Math.floor(bays));
    double share = main ? 0 : bays - frame;
    Sum motion = Sum.ZERO;
    for (int mode = 0; mode < modes.size(); mode++) {
      double part = way.dot(modes.get(mode).apply(at));
      motion = motion.plus((1 - share) * part, amounts.get(frame).get(mode));
      if (!main) {
        motion = motion.plus(share * part, amounts.get(frame + 1).get(mode));
      }
    }
    double rise =
        share * (1 - share) / 2 * stations.bay * stations.bay / constraints.travel(Load.MOMENT);
    return motion
        .plus(rise * way.z(), constraints.control(Load.MOMENT))
        .plus(rise * way.y(), constraints.control(Load.HORIZONTAL));
  }

  /** On a section of two or three walls some modes are sums of others: Gram-Schmidt finds them. */
  private void dropDependentModes() {
    List<Line> plating = grid.section.lines.stream().filter(Line::isPlating).toList();
    List<double[]> basis = new ArrayList<>();
    for (UnaryOperator<Point> mode : List.copyOf(modes)) {
      double[] shape = new double[2 * plating.size()];
      for (int i = 0; i < plating.size(); i++) {
        Point motion = mode.apply(plating.get(i).at());
        shape[2 * i] = motion.y();
        shape[2 * i + 1] = motion.z();
      }
      double whole = Vectors.dot(shape, shape);
      for (double[] other : basis) {
        double share = Vectors.dot(shape, other) / Vectors.dot(other, other);
        for (int i = 0; i < shape.length; i++) {
          shape[i] -= share * other[i];
        }
      }
      if (basis.size() < 3 || Vectors.dot(shape, shape) > DEPENDENT * DEPENDENT * whole) {
        basis.add(shape);
      } else {
        modes.remove(mode);
      }
    }
  }
}
