package org.hogsag.section.network;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.errors.SectionProblem;
import org.hogsag.section.Point;
import org.hogsag.section.Strake;

/**
 * A place on a panel that needs a node.
 *
 * @param reach other node sites on the panel nearer than this share its node [mm]
 * @param stiffener the place in the panel's list of the one that stands here, or {@link #JOINT}
 */
record NodeSite(int index, PanelGeometry geometry, double place, double reach, int stiffener)
    implements Comparable<NodeSite> {
  /** An end of the panel, or a meeting with another. */
  static final int JOINT = -1;

  /** Node sites that share a node may lie this many reaches apart. */
  private static final double WIDEST_NODE = 4;

  /** Plates at a smaller angle have no clear crossing point. */
  private static final double LEAST_SINE = Math.sin(Math.toRadians(10));

  Point at() {
    return geometry.at(place);
  }

  @Override
  public int compareTo(NodeSite other) {
    return Double.compare(place, other.place);
  }

  /** The node of node sites that share one: where their plates' lines cross, or else their mean. */
  static Point node(List<NodeSite> group) {
    NodeSite first = group.get(0);
    Point origin = first.at();
    Point sum = new Point(0, 0);
    int count = 0;
    double reach = 0;
    double spread = 0;
    for (NodeSite site : group) {
      reach = Math.max(reach, site.reach);
      spread = Math.max(spread, site.at().distance(origin));
      // Joints are numbered first. A stiffener moves to a joint, never the other way.
      if (site.stiffener == JOINT || first.stiffener != JOINT) {
        sum = sum.plus(site.at().minus(origin), 1);
        count++;
      }
    }
    if (spread > WIDEST_NODE * reach) {
      // Stiffeners are numbered last, and are the cause unless a panel is shorter than thick.
      NodeSite last = group.get(group.size() - 1);
      NodeSite shortest =
          Collections.min(group, Comparator.comparingDouble(one -> one.geometry.length));
      Strake panel = (shortest.geometry.length < shortest.reach ? shortest : last).geometry.panel;
      throw new BadInputException(SectionProblem.CROWDED, panel.name(), origin.label())
          .at(panel.source());
    }
    if (spread < 1e-6) {
      return origin;
    }
    Point mean = origin.plus(sum, 1.0 / count);
    Point crossing = crossing(group, mean);
    return crossing.distance(mean) < reach ? crossing : mean;
  }

  /** The point nearest to all the plates' lines, by least squares. */
  private static Point crossing(List<NodeSite> group, Point mean) {
    double yy = 0;
    double yz = 0;
    double zz = 0;
    Point pull = new Point(0, 0);
    for (NodeSite site : group) {
      Point normal = site.geometry.tangent(site.place).left();
      yy += normal.y() * normal.y();
      yz += normal.y() * normal.z();
      zz += normal.z() * normal.z();
      pull = pull.plus(normal, normal.dot(site.at().minus(mean)));
    }
    double determinant = yy * zz - yz * yz;
    if (2 * Math.sqrt(Math.max(0, determinant)) < LEAST_SINE * group.size()) {
      return mean;
    }
    Point shift = new Point(zz * pull.y() - yz * pull.z(), yy * pull.z() - yz * pull.y());
    return mean.plus(shift, 1 / determinant);
  }
}
