package org.hogsag.shell;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.hogsag.Imperfections;
import org.hogsag.section.Point;
import org.hogsag.section.Strake;
import org.hogsag.section.elastic.ShearFlow;
import org.hogsag.section.network.Incidence;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Field;
import org.hogsag.section.network.Network.Longitudinal;
import org.hogsag.section.network.Network.Segment;
import org.hogsag.section.network.Network.Support;
import org.hogsag.shell.Line.Wave;

/**
 * The section's imperfections as initial deflections. Each takes its size from the panel, and its
 * shape from the lowest buckling mode: neighbouring fields, and neighbouring bays, deflect in
 * opposite directions.
 */
final class InitialDeflections {
  /** A plate in shear gets a skew wave of this share of its deflection, along its tension. */
  private static final double SKEW = 0.5;

  /** A smaller share of the greatest shear flow has no sign to go by. */
  private static final double FAINT_FLOW = 1e-3;

  private final Network network;
  private final Stations stations;

  /** For each node that bounds a field, the sense in which it turns: 1 or -1. */
  private final int[] turn;

  private final double[] skew;
  private final List<List<Wave>> bows = new ArrayList<>();
  private final List<List<Field>> fieldsAt;

  /** For a girder under this shear force [N], and this torque about its shear centre [Nmm]. */
  InitialDeflections(Network network, Stations stations, double shear, double torque) {
    this.network = network;
    this.stations = stations;
    turn = new int[network.nodes().size()];
    for (int node = 0; node < turn.length; node++) {
      bows.add(List.of());
    }
    fieldsAt = Incidence.fields(network);
    alternate();
    skew = skews(network, shear, torque);
    for (Longitudinal longitudinal : network.longitudinals()) {
      if (support(longitudinal.node()) == Support.STIFFENER) {
        bows.set(
            longitudinal.node(),
            List.of(
                overSpan(longitudinal, longitudinal.normal(), sizes(longitudinal).bowOverSpan())));
      }
    }
  }

  /** The deflection at a share of the way across a field, where the plating has this normal. */
  List<Wave> ofPlating(Field field, double share, Point normal) {
    boolean firstFree = support(field.from()) == Support.FREE;
    boolean lastFree = support(field.to()) == Support.FREE;
    double second = firstFree ? 1 : lastFree ? 0 : share;
    List<Wave> waves = new ArrayList<>();
    bows.get(field.from()).forEach(bow -> waves.add(bow.times(1 - second)));
    bows.get(field.to()).forEach(bow -> waves.add(bow.times(second)));
    int spans = stations.spans(field.length());
    double span = stations.bay / spans;
    Imperfections.Sizes sizes = sizes(field.panel(), field);
    double depth = turn[field.from()] * sizes.plateOverSpacing() * Math.min(field.width(), span);
    Wave unit = new Wave(normal, spans, 1, false);
    if (firstFree || lastFree) {
      waves.add(unit.times(depth * (firstFree ? 1 - share : share)));
      return waves;
    }
    boolean wide = field.width() > span;
    int along =
        sizes.halfWaves() > 0 && !wide ? sizes.halfWaves() : halfWaves(span / field.width());
    int across = sizes.halfWaves() > 0 && wide ? sizes.halfWaves() : 1;
    along = Math.min(along, stations.mostHalfWaves(spans));
    double angle = Math.PI * share;
    waves.add(new Wave(normal, spans, along, false).times(depth * Math.sin(across * angle)));
    if (skew[field.index()] != 0) {
      double size = skew[field.index()] * depth * Math.sin(2 * angle);
      waves.add(new Wave(normal, spans, along, true).times(size));
    }
    return waves;
  }

  /** The deflection of a node that holds the plating up. */
  List<Wave> ofSupport(int node) {
    return bows.get(node);
  }

  /**
   * The deflection of a point of a stiffener, which bows with its foot and turns about it.
   *
   * @param arm from the foot to the point
   * @param height of the stiffener's top above the foot, which sways the way its flange points
   */
  List<Wave> ofStiffener(Longitudinal longitudinal, Point arm, double height) {
    double sense = longitudinal.normal().cross(longitudinal.flange());
    List<Wave> waves = new ArrayList<>(bows.get(longitudinal.node()));
    double sway = sense * sizes(longitudinal).swayOverSpan() / height;
    waves.add(overSpan(longitudinal, arm.left(), sway));
    return waves;
  }

  /** The number of half-waves with which a simply supported plate buckles under end load. */
  private static int halfWaves(double lengthOverWidth) {
    return (int) Math.max(1, Math.ceil(Math.sqrt(0.25 + lengthOverWidth * lengthOverWidth) - 0.5));
  }

  private Wave overSpan(Longitudinal longitudinal, Point direction, double shareOfSpan) {
    int spans = stations.spans(longitudinal.panel().frameSpacing());
    return new Wave(direction, spans, 1, false).times(shareOfSpan * stations.bay / spans);
  }

  private Imperfections.Sizes sizes(Longitudinal longitudinal) {
    return sizes(longitudinal.panel(), fieldsAt.get(longitudinal.node()).get(0));
  }

  static Imperfections.Sizes sizes(Strake panel, Field field) {
    double side = Math.min(field.width(), field.length());
    double slenderness = field.material().slenderness(side, field.thickness());
    return panel.imperfections().sizes(slenderness, side / field.thickness());
  }

  private Support support(int node) {
    return network.nodes().get(node).support();
  }

  private void alternate() {
    Deque<Integer> waiting = new ArrayDeque<>();
    for (Field seed : network.fields()) {
      if (turn[seed.from()] == 0) {
        turn[seed.from()] = 1;
        waiting.add(seed.from());
      }
      while (!waiting.isEmpty()) {
        int node = waiting.remove();
        for (Field field : fieldsAt.get(node)) {
          int other = field.from() + field.to() - node;
          if (turn[other] == 0) {
            turn[other] = -turn[node];
            waiting.add(other);
          }
        }
      }
    }
  }

  private static double[] skews(Network network, double shear, double torque) {
    double[] flows = new double[network.fields().size()];
    if (shear == 0 && torque == 0) {
      return flows;
    }
    ShearFlow ofShear = ShearFlow.vertical(network);
    ShearFlow ofTorque = ShearFlow.torque(network);
    double most = 0;
    for (Field field : network.fields()) {
      for (Segment segment : field.segments()) {
        int i = segment.index();
        double flow = shear * ofShear.mean(i) + torque * ofTorque.mean(i);
        flows[field.index()] += flow * segment.width() / field.width();
      }
      most = Math.max(most, Math.abs(flows[field.index()]));
    }
    for (int i = 0; i < flows.length; i++) {
      flows[i] = Math.abs(flows[i]) > FAINT_FLOW * most ? Math.copySign(SKEW, flows[i]) : 0;
    }
    return flows;
  }
}
