package org.hogsag.hold;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hogsag.BadInputException;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.girder.mesh.Mesh;
import org.hogsag.girder.mesh.Mesh.Subpanel;
import org.hogsag.girder.mesh.SupportLines;
import org.hogsag.section.Point;
import org.hogsag.section.network.Network.Field;
import org.hogsag.section.network.Network.Longitudinal;

/** Where a hold's sea and cargo press on its plating. */
final class Pressures {
  /** Whether the sea reaches the inner bottom, as it does through damage. */
  final boolean flooded;

  private final CellFaces faces;

  /** For each subpanel: the mean pressure on its right face less that on its left [MPa]. */
  private final double[] leftward;

  Pressures(Bottoms bottoms, HoldLoad load) {
    faces = bottoms.faces;
    Mesh mesh = faces.mesh;
    if (load.draught() != 0 && (load.draught() < bottoms.height || load.draught() > mesh.depth)) {
      throw new BadInputException(
          MechanicsProblem.DRAUGHT_OUT_OF_RANGE, load.draught(), bottoms.height, mesh.depth);
    }
    leftward = new double[mesh.subpanels.size()];
    List<Integer> outline = faces.outline;
    int lowest =
        IntStream.range(0, outline.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> underside(i, bottoms)))
            .orElseThrow();
    int walked = wet(bottoms, load, lowest, 1, outline.size());
    wet(bottoms, load, lowest, -1, outline.size() - walked);
    flooded = bottoms.loaded.stream().anyMatch(s -> leftward[s] != 0);
    bottoms.loaded.stream()
        .forEach(s -> leftward[s] -= Math.signum(faces.span(s).y()) * load.cargo());
  }

  /** The force on a subpanel, per unit length of ship [N/mm]. */
  Point force(int subpanel) {
    return new Point(0, 0).plus(faces.span(subpanel).left(), leftward[subpanel]);
  }

  /** Each field's mean pressure, positive on the face without stiffeners [MPa]. */
  double[] onFields(SupportLines lines) {
    double[] pressure = new double[faces.mesh.network.fields().size()];
    for (int s = 0; s < leftward.length; s++) {
      Subpanel subpanel = faces.mesh.subpanels.get(s);
      Field field = subpanel.field();
      double facing = 0;
      for (int node : new int[] {field.from(), field.to()}) {
        for (Longitudinal bar : lines.stiffenersAt(node)) {
          facing += faces.span(s).cross(bar.normal()) / subpanel.width();
        }
      }
      double signed =
          Math.abs(facing) < 0.5 ? Math.abs(leftward[s]) : Math.signum(facing) * leftward[s];
      pressure[field.index()] += signed * subpanel.width() / field.width();
    }
    return pressure;
  }

  /** The height of a step of the outline that faces down; other steps count as high. */
  private double underside(int step, Bottoms bottoms) {
    Point from = faces.mesh.nodes.get(faces.outline.get(step));
    Point to = faces.mesh.nodes.get(faces.outline.get((step + 1) % faces.outline.size()));
    return from.z() + to.z() + (to.y() < from.y() ? 0 : 2 * bottoms.height);
  }

  /** Follows the outline one way until it leaves the water; returns the number of steps. */
  private int wet(Bottoms bottoms, HoldLoad load, int start, int way, int most) {
    List<Integer> outline = faces.outline;
    boolean uniform = load.draught() == 0;
    double level = uniform ? bottoms.height : load.draught();
    // Without a draught, the sea may still run along an inner bottom that damage has laid bare.
    double dry = uniform ? 1.2 * level : level;
    for (int step = 0; step < most; step++) {
      int from = outline.get(Math.floorMod(start + way * step, outline.size()));
      int to = outline.get(Math.floorMod(start + way * (step + 1), outline.size()));
      double first = faces.mesh.nodes.get(from).z() - bottoms.keel;
      double last = faces.mesh.nodes.get(to).z() - bottoms.keel;
      if (first >= dry - 1e-6 * dry) {
        return step;
      }
      int s = faces.between(from, to);
      double low = Math.min(first, last);
      double high = Math.max(first, last);
      double share =
          high <= level || bottoms.inner.get(s)
              ? 1
              : low >= level ? 0 : (level - low) / (high - low);
      double head = uniform ? 1 : 1 - (low + Math.min(high, level)) / (2 * level);
      // The outside is on the left of a clockwise walk.
      int face = (faces.mesh.subpanels.get(s).from() == from ? -1 : 1) * way;
      leftward[s] += face * share * head * load.sea();
    }
    return most;
  }
}
