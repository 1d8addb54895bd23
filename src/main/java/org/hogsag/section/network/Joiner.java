package org.hogsag.section.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hogsag.errors.Caution;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.section.Point;
import org.hogsag.section.ResolvedSection;
import org.hogsag.section.Stiffener;
import org.hogsag.section.network.Contacts.Contact;
import org.hogsag.section.network.Draft.Strip;

/** Joins panels where they meet, and cuts them into strips at joints, stiffeners and facets. */
final class Joiner {
  /** The widest facet of an arc; a quarter circle then loses 0.07 % of its length. */
  private static final double FACET_ANGLE = Math.toRadians(7.5);

  /** The farthest that a facet may lie from its arc [mm]. This governs large radii. */
  private static final double FACET_RISE = 10;

  /** Far more closed cells than a ship has. So many take seconds to analyse, in a 256 MB heap. */
  static final int MAX_CELLS = 10_000;

  private final List<PanelGeometry> geometries;
  private final List<Warning> warnings;
  private final List<NodeSite> sites = new ArrayList<>();
  private final List<List<NodeSite>> byPanel = new ArrayList<>();
  private final List<Point> points = new ArrayList<>();
  private final List<Strip> strips = new ArrayList<>();

  private Joiner(List<PanelGeometry> geometries, List<Warning> warnings) {
    this.geometries = geometries;
    this.warnings = warnings;
  }

  static Draft join(ResolvedSection section, List<Warning> warnings) {
    return new Joiner(PanelLayout.of(section), warnings).draft(section);
  }

  private Draft draft(ResolvedSection section) {
    addContacts();
    int paired = sites.size();
    addEndsAndStiffeners();
    int[] nodeOf = placeNodes(paired);
    for (List<NodeSite> row : byPanel) {
      cut(row, nodeOf);
    }
    PanelLayout.requireAtMost(MAX_CELLS, strips.size() - points.size() + 1, "closed cells");
    Draft draft =
        new Draft(points, strips, StiffenerPlacement.of(section, byPanel, nodeOf, points));
    refuseDoubledStrips(draft);
    return draft;
  }

  /** Adds a consecutive pair of node sites for each meeting of two panels. */
  private void addContacts() {
    List<Bounds> bounds = new ArrayList<>();
    for (PanelGeometry geometry : geometries) {
      byPanel.add(new ArrayList<>());
      bounds.add(geometry.bounds().grown(geometry.thickness()));
    }
    BoundsTree tree = new BoundsTree(bounds);
    for (int i = 0; i < geometries.size(); i++) {
      for (int j : tree.meeting(bounds.get(i))) {
        if (j > i) {
          double reach = Math.max(geometries.get(i).thickness(), geometries.get(j).thickness());
          for (Contact contact : Contacts.between(geometries.get(i), geometries.get(j))) {
            add(i, contact.first(), reach, NodeSite.JOINT);
            add(j, contact.second(), reach, NodeSite.JOINT);
          }
        }
      }
      PanelLayout.requireAtMost(Networks.MAX_JOINTS, sites.size() / 2, "joints between panels");
    }
  }

  private void addEndsAndStiffeners() {
    for (int i = 0; i < geometries.size(); i++) {
      PanelGeometry geometry = geometries.get(i);
      add(i, 0, geometry.thickness(), NodeSite.JOINT);
      add(i, geometry.length, geometry.thickness(), NodeSite.JOINT);
    }
    for (int i = 0; i < geometries.size(); i++) {
      PanelGeometry geometry = geometries.get(i);
      List<Stiffener> stiffeners = geometry.panel.stiffeners();
      for (int k = 0; k < stiffeners.size(); k++) {
        add(
            i,
            Math.max(0, Math.min(geometry.length, stiffeners.get(k).at())),
            geometry.thickness(),
            k);
      }
    }
  }

  private void add(int geometry, double place, double reach, int stiffener) {
    NodeSite site = new NodeSite(sites.size(), geometries.get(geometry), place, reach, stiffener);
    sites.add(site);
    byPanel.get(geometry).add(site);
  }

  /** Gives one node to each group of node sites that meet or lie close, and returns each one's. */
  private int[] placeNodes(int paired) {
    Groups groups = new Groups(sites.size());
    for (int i = 0; i < paired; i += 2) {
      groups.join(i, i + 1);
    }
    for (List<NodeSite> row : byPanel) {
      Collections.sort(row);
      joinWithinReach(row, groups);
    }
    int[] nodeOf = new int[sites.size()];
    List<List<NodeSite>> members = new ArrayList<>();
    for (int i = 0; i < nodeOf.length; i++) {
      if (groups.of(i) == i) {
        nodeOf[i] = members.size();
        members.add(new ArrayList<>(2));
      }
      nodeOf[i] = nodeOf[groups.of(i)];
      members.get(nodeOf[i]).add(sites.get(i));
    }
    for (List<NodeSite> group : members) {
      points.add(NodeSite.node(group));
    }
    return nodeOf;
  }

  /** Joins each node site to those within its reach, in one sweep each way along the panel. */
  private static void joinWithinReach(List<NodeSite> row, Groups groups) {
    double ahead = Double.NEGATIVE_INFINITY;
    double behind = Double.POSITIVE_INFINITY;
    for (int i = 1, j = row.size() - 1; j > 0; i++, j--) {
      ahead = Math.max(ahead, row.get(i - 1).place() + row.get(i - 1).reach());
      if (row.get(i).place() < ahead) {
        groups.join(row.get(i - 1).index(), row.get(i).index());
      }
      behind = Math.min(behind, row.get(j).place() - row.get(j).reach());
      if (row.get(j - 1).place() > behind) {
        groups.join(row.get(j - 1).index(), row.get(j).index());
      }
    }
  }

  private void cut(List<NodeSite> row, int[] nodeOf) {
    PanelGeometry geometry = row.get(0).geometry();
    int before = strips.size();
    for (int i = 1; i < row.size(); i++) {
      int from = nodeOf[row.get(i - 1).index()];
      int to = nodeOf[row.get(i).index()];
      if (from == to) {
        continue;
      }
      double start = row.get(i - 1).place();
      double length = row.get(i).place() - start;
      int facets = facets(geometry, length);
      for (int k = 1; k < facets; k++) {
        points.add(geometry.at(start + length * k / facets));
        strips.add(new Strip(from, points.size() - 1, geometry));
        from = points.size() - 1;
      }
      strips.add(new Strip(from, to, geometry));
    }
    PanelLayout.requireAtMost(Networks.MAX_SEGMENTS, strips.size(), "strips of plating");
    if (strips.size() == before && geometry.hand != PanelGeometry.Hand.LEFT) {
      String which =
          Text.format("panel \"%s\" at %s", geometry.panel.name(), geometry.from.label());
      warnings.add(Caution.SLIVER.of(geometry.length).about(which));
    }
  }

  private static int facets(PanelGeometry geometry, double length) {
    if (!geometry.isArc()) {
      return 1;
    }
    double radius = geometry.radius();
    double widest = Math.min(FACET_ANGLE * radius, Math.sqrt(8 * FACET_RISE * radius));
    // The allowance keeps round-off from adding a facet to an exact quarter circle.
    return (int) Math.ceil(length / widest - 1e-3);
  }

  /** Two strips between the same nodes are an overlap that no one pair of contacts showed. */
  private static void refuseDoubledStrips(Draft draft) {
    int[][] stripsAt = draft.stripsAtNodes();
    Strip[] lastTo = new Strip[stripsAt.length];
    for (int node = 0; node < stripsAt.length; node++) {
      for (int index : stripsAt[node]) {
        Strip strip = draft.strips().get(index);
        int far = strip.other(node);
        Strip twin = lastTo[far];
        if (twin != null && twin.other(far) == node) {
          throw Contacts.overlap(
              twin.geometry(), strip.geometry(), draft.points().get(node), draft.points().get(far));
        }
        lastTo[far] = strip;
      }
    }
  }
}
