package org.hogsag.section.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.BadInputException;
import org.hogsag.Stiffeners;
import org.hogsag.errors.Caution;
import org.hogsag.errors.SectionProblem;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.section.Names;
import org.hogsag.section.Point;
import org.hogsag.section.ResolvedSection;
import org.hogsag.section.Stiffener;
import org.hogsag.section.Strake;
import org.hogsag.section.network.Draft.Foot;
import org.hogsag.section.network.Draft.Strip;
import org.hogsag.section.network.PanelGeometry.Hand;

/** Stands the stiffeners on their nodes, and gives each a name of its own. */
final class StiffenerPlacement {
  /** Two webs at one node, with a larger cosine between them, are in the same place. */
  private static final double SAME_DIRECTION = Math.cos(Math.toRadians(35));

  private static final double ALONG_A_PLATE = Math.cos(Math.toRadians(5));

  private StiffenerPlacement() {}

  /** The stiffeners among the node sites, which come panel by panel and in order along each. */
  static List<Foot> of(
      ResolvedSection section, List<List<NodeSite>> byPanel, int[] nodeOf, List<Point> points) {
    Map<String, Integer> uses = new HashMap<>();
    for (Strake panel : section.panels()) {
      for (Stiffener stiffener : panel.stiffeners()) {
        if (!stiffener.name().isEmpty()) {
          uses.put(stiffener.name(), uses.getOrDefault(stiffener.name(), 0) + 1);
        }
      }
    }
    Names names = new Names(uses.keySet());
    List<Foot> feet = new ArrayList<>();
    String[] labels = {};
    for (List<NodeSite> row : byPanel) {
      PanelGeometry geometry = row.get(0).geometry();
      // A left panel follows its right one, and takes over its labels.
      if (geometry.hand != Hand.LEFT) {
        labels = new String[geometry.panel.stiffeners().size()];
      }
      for (NodeSite site : row) {
        int number = site.stiffener();
        if (number == NodeSite.JOINT) {
          continue;
        }
        if (geometry.hand != Hand.LEFT) {
          String given = geometry.panel.stiffeners().get(number).name();
          labels[number] =
              uses.getOrDefault(given, 0) == 1
                  ? given
                  : names.next(given.isEmpty() ? geometry.panel.name() : given, " #");
        }
        int node = nodeOf[site.index()];
        add(feet, labels[number], site, node, points.get(node));
      }
    }
    refuseCoincident(feet, points);
    return feet;
  }

  private static void add(List<Foot> feet, String label, NodeSite site, int node, Point at) {
    PanelGeometry geometry = site.geometry();
    Stiffener stiffener = geometry.panel.stiffeners().get(site.stiffener());
    boolean onLeft = (stiffener.side() == Stiffeners.Side.LEFT) != (geometry.hand == Hand.LEFT);
    Point left = geometry.tangent(site.place()).left();
    Point normal = onLeft ? left : left.left().left();
    boolean onCentreline =
        geometry.hand != Hand.ONLY && Math.abs(at.y()) < geometry.thickness() / 2;
    if (!onCentreline) {
      feet.add(new Foot(label, geometry.hand, node, normal, geometry, site.stiffener()));
    } else if (geometry.hand == Hand.RIGHT) {
      Point upright = new Point(0, Math.copySign(1, normal.z()));
      feet.add(new Foot(label, Hand.ONLY, node, upright, geometry, site.stiffener()));
    }
  }

  /**
   * Leaves out the stiffeners whose webs lie in a plate, as when an even row runs through a
   * girder's place.
   */
  static Draft withoutBuried(Draft draft, List<Warning> warnings) {
    int[][] stripsAt = draft.stripsAtNodes();
    List<Foot> built = new ArrayList<>();

    for (Foot foot : draft.feet()) {
      Point at = draft.points().get(foot.node());
      Strip plate = null;
      for (int index : stripsAt[foot.node()]) {
        Strip strip = draft.strips().get(index);
        Point along = at.direction(draft.points().get(strip.other(foot.node())));
        plate = plate == null && along.dot(foot.normal()) > ALONG_A_PLATE ? strip : plate;
      }
      if (plate == null) {
        built.add(foot);
      } else {
        String which =
            Text.format(
                "\"%s\" at %s lies in panel \"%s\"",
                foot.name(), at.label(), plate.geometry().panel.name());
        warnings.add(Caution.BURIED_STIFFENER.of().about(which));
      }
    }
    return new Draft(draft.points(), draft.strips(), built);
  }

  private static void refuseCoincident(List<Foot> feet, List<Point> points) {
    // Each node's feet form a chain of indices plus one, so that zero ends it.
    int[] last = new int[points.size()];
    int[] previous = new int[feet.size()];
    for (int i = 0; i < feet.size(); i++) {
      Foot foot = feet.get(i);
      previous[i] = last[foot.node()];
      last[foot.node()] = i + 1;
      for (int k = previous[i]; k > 0; k = previous[k - 1]) {
        Foot other = feet.get(k - 1);
        if (other.normal().dot(foot.normal()) > SAME_DIRECTION) {
          throw new BadInputException(
                  SectionProblem.STIFFENERS_COINCIDE,
                  other.label(),
                  foot.label(),
                  points.get(foot.node()).label())
              .at(foot.stiffener().source());
        }
      }
    }
  }
}
