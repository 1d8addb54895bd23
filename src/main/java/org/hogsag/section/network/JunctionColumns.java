package org.hogsag.section.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntPredicate;
import org.hogsag.section.Point;
import org.hogsag.section.network.Network.Segment;
import org.hogsag.section.network.Network.Support;
import org.jspecify.annotations.Nullable;

/**
 * A junction of plating as a column between two frames. A ship's corners are so deep that they stay
 * straight; the folds of a shallow corrugation and the foot of a low panel are not.
 *
 * <p>The plating within half a span of the junction gives the column's stiffness. Its load is that
 * of the same plating, less what stiffeners hold up. A fold bows with the next ones. The foot of a
 * panel may also bow on its own, and then what lies beyond the next junctions is only a flange. The
 * weaker way counts.
 */
public final class JunctionColumns {
  /** So many of the nearest strips make up a column, which bounds the work on a fine grid. */
  private static final int MOST_STRIPS = 200;

  /**
   * About its weakest axis.
   *
   * @param area that it has to hold up [mm²]
   * @param inertia [mm⁴]
   * @param extremeFibre from the neutral axis [mm]
   */
  public record Column(double area, double inertia, double extremeFibre) {
    public double gyration() {
      return Math.sqrt(inertia / area);
    }
  }

  /** A node that the walk has come to; past a stiffener the plating is no longer the column's. */
  private record Arrival(
      int node, double distance, boolean pastStiffener, @Nullable Point flange) {}

  private record Piece(Point from, Point to, double area) {}

  private final Network network;
  private final int[][] segmentsAt;
  private final FoldedSheets sheets;

  /** The fields are those at each node. */
  public JunctionColumns(Network network, List<List<Network.Field>> fieldsAt) {
    this.network = network;
    segmentsAt = Incidence.of(network);
    sheets = new FoldedSheets(network, fieldsAt);
  }

  /** Whether a node is a fold inside a corrugation, which is too soft across to be stretched. */
  public boolean isCorrugated(int node) {
    return sheets.isCorrugated(node);
  }

  /** The column at a node, over this span [mm]. */
  public Column at(int node, double span) {
    Column together = walk(node, span, false);
    Column alone = segmentsAt[node].length > 2 ? walk(node, span, true) : together;
    return alone.gyration() < together.gyration() ? alone : together;
  }

  private Column walk(int node, double span, boolean alone) {
    List<Piece> pieces = new ArrayList<>();
    IntPredicate bows = sheets.bowingWith(node);
    double load = 0;
    Set<Integer> taken = new HashSet<>();
    Queue<Arrival> open = new PriorityQueue<>(Comparator.comparingDouble(Arrival::distance));
    open.add(new Arrival(node, 0, false, null));
    Point centre = network.at(node);
    while (!open.isEmpty() && taken.size() < MOST_STRIPS) {
      Arrival here = open.remove();
      for (int index : segmentsAt[here.node]) {
        Segment strip = network.segments().get(index);
        if (bows.test(index) && taken.add(index)) {
          Network.Node far = network.nodes().get(strip.other(here.node));
          double share = Math.min(1, (span / 2 - here.distance) / strip.width());
          Point from = network.at(here.node).minus(centre);
          Point to = from.towards(far.at().minus(centre), share);
          Point flange = here.flange;
          pieces.add(
              flange == null
                  ? new Piece(from, to, share * strip.area())
                  : new Piece(flange, flange, share * strip.area()));
          boolean stiffener = far.support() == Support.STIFFENER;
          boolean holds = alone && far.support() == Support.JUNCTION;
          if (!here.pastStiffener && flange == null) {
            load += strip.area() * Math.min(share, stiffener || holds ? 0.5 : 1);
          }
          if (share == 1 && !(here.pastStiffener && far.support() == Support.JUNCTION)) {
            open.add(
                new Arrival(
                    far.index(),
                    here.distance + strip.width(),
                    here.pastStiffener || stiffener,
                    flange == null && holds ? to : flange));
          }
        }
      }
    }
    return column(pieces, load);
  }

  private static Column column(List<Piece> pieces, double load) {
    double area = 0;
    Point centroid = new Point(0, 0);
    for (Piece piece : pieces) {
      area += piece.area;
      centroid = centroid.towards(piece.from.towards(piece.to, 0.5), piece.area / area);
    }
    double yy = 0;
    double zz = 0;
    double yz = 0;
    for (Piece piece : pieces) {
      Point middle = piece.from.towards(piece.to, 0.5).minus(centroid);
      Point span = piece.to.minus(piece.from);
      yy += piece.area * (middle.y() * middle.y() + span.y() * span.y() / 12);
      zz += piece.area * (middle.z() * middle.z() + span.z() * span.z() / 12);
      yz += piece.area * (middle.y() * middle.z() + span.y() * span.z() / 12);
    }
    Point weakest = new Point(0, 1).turned(Math.atan2(2 * yz, yy - zz) / 2);
    double extreme = 0;
    for (Piece piece : pieces) {
      extreme = Math.max(extreme, Math.abs(piece.from.minus(centroid).dot(weakest)));
      extreme = Math.max(extreme, Math.abs(piece.to.minus(centroid).dot(weakest)));
    }
    return new Column(load, Math.max(0, (yy + zz) / 2 - Math.hypot((yy - zz) / 2, yz)), extreme);
  }
}
