package org.hogsag.girder.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.hogsag.Material;
import org.hogsag.girder.mesh.FrameSection;
import org.hogsag.girder.mesh.Mesh;
import org.hogsag.girder.mesh.Mesh.Subpanel;
import org.hogsag.section.Point;

/**
 * The few nodes at which a flexible frame has freedoms, its joints, and the nearly straight links
 * of plating between them.
 */
public final class FrameMesh {
  /** Plating that turns by more than this at a node has a joint there [rad]. */
  private static final double KNUCKLE = Math.toRadians(25);

  /** No link strays further from its chord than this share of the chord. */
  private static final double BOW = 0.06;

  /**
   * Plating from one joint to the next.
   *
   * @param nodes in order, with a joint at each end
   * @param subpanels between those nodes
   * @param length of its chord [mm]
   * @param thickness that stretches as its strakes do in series [mm]
   * @param wall the length of the whole wall, from junction to junction, that it is part of [mm]
   */
  public record Link(
      List<Integer> nodes,
      List<Integer> subpanels,
      double length,
      double thickness,
      Material material,
      double wall) {
    public int from() {
      return nodes.get(0);
    }

    public int to() {
      return nodes.get(nodes.size() - 1);
    }
  }

  public final Mesh mesh;
  public final List<Link> links = new ArrayList<>();

  /** For each node, whether it is a joint. */
  public final boolean[] joint;

  /** For each node: the link that it lies on; for a joint, one of them. */
  final int[] linkAt;

  /** For each subpanel. */
  public final int[] linkOf;

  /** The joints furthest to the left and right, against which deformation is measured. */
  final int left;

  final int right;
  private final List<List<Integer>> subpanelsAt = new ArrayList<>();

  /** Has joints at junctions, knuckles and free edges, along bends, and at these nodes too. */
  public FrameMesh(Mesh mesh, Collection<Integer> extraJoints) {
    this.mesh = mesh;
    joint = new boolean[mesh.nodes.size()];
    linkAt = new int[joint.length];
    linkOf = new int[mesh.subpanels.size()];
    Arrays.fill(linkOf, -1);
    for (int node = 0; node < joint.length; node++) {
      subpanelsAt.add(new ArrayList<>(2));
    }
    for (int s = 0; s < linkOf.length; s++) {
      subpanelsAt.get(mesh.subpanels.get(s).from()).add(s);
      subpanelsAt.get(mesh.subpanels.get(s).to()).add(s);
    }
    boolean[] corner = new boolean[joint.length];
    for (int node = 0; node < joint.length; node++) {
      corner[node] = isCorner(node);
      joint[node] = corner[node];
    }
    left = outermost(-1, corner);
    right = outermost(1, corner);
    corner[left] = true;
    corner[right] = true;
    extraJoints.forEach(node -> joint[node] = true);
    for (int node = 0; node < joint.length; node++) {
      for (int s : subpanelsAt.get(node)) {
        if (corner[node] && linkOf[s] < 0) {
          addWall(node, s, corner);
        }
      }
    }
  }

  public Point at(int node) {
    return mesh.nodes.get(node);
  }

  /** The unit vector along a link's chord. */
  public Point along(Link link) {
    return at(link.from()).direction(at(link.to()));
  }

  /** The frame along a link: the one that is given for all, or else the weakest that it has. */
  public FrameSection section(Link link, FrameSection given) {
    if (!given.isAsBuilt()) {
      return given;
    }
    FrameSection steel =
        link.subpanels.stream()
            .map(s -> FrameSection.of(mesh.subpanels.get(s).field(), link.wall))
            .min(Comparator.comparingDouble(FrameSection::inertia))
            .orElseThrow();
    double own = Material.STEEL_MODULUS / link.material.modulus();
    return new FrameSection(own * steel.inertia(), own * steel.shearArea());
  }

  private int across(int subpanel, int node) {
    Subpanel plate = mesh.subpanels.get(subpanel);
    return plate.from() == node ? plate.to() : plate.from();
  }

  private boolean isCorner(int node) {
    List<Integer> here = subpanelsAt.get(node);
    if (here.size() != 2) {
      return true;
    }
    Point in = at(across(here.get(0), node)).direction(at(node));
    return in.dot(at(node).direction(at(across(here.get(1), node)))) < Math.cos(KNUCKLE);
  }

  /** Corners come first, and of those in line the lowest. */
  private int outermost(int side, boolean[] corner) {
    int best = 0;
    double furthest = Double.NEGATIVE_INFINITY;
    for (int node = 0; node < corner.length; node++) {
      double reach = side * at(node).y() - 1e-4 * at(node).z();
      reach += corner[node] ? mesh.breadth / 4 : 0;
      if (reach > furthest) {
        furthest = reach;
        best = node;
      }
    }
    return best;
  }

  private void addWall(int start, int first, boolean[] corner) {
    List<Integer> nodes = new ArrayList<>(List.of(start));
    List<Integer> subpanels = new ArrayList<>();
    double wall = 0;
    int node = start;
    int subpanel = first;
    do {
      subpanels.add(subpanel);
      wall += mesh.subpanels.get(subpanel).width();
      node = across(subpanel, node);
      nodes.add(node);
      List<Integer> here = subpanelsAt.get(node);
      subpanel = here.get(here.get(0) == subpanel ? here.size() - 1 : 0);
    } while (!corner[node]);
    divide(nodes, subpanels, wall);
  }

  private void divide(List<Integer> nodes, List<Integer> subpanels, double wall) {
    int cut = cut(nodes);
    if (cut == 0) {
      addLink(nodes, subpanels, wall);
    } else {
      divide(nodes.subList(0, cut + 1), subpanels.subList(0, cut), wall);
      divide(nodes.subList(cut, nodes.size()), subpanels.subList(cut, subpanels.size()), wall);
    }
  }

  /** Where in this run of nodes the next joint goes; zero if it needs none. */
  private int cut(List<Integer> nodes) {
    Point from = at(nodes.get(0));
    Point to = at(nodes.get(nodes.size() - 1));
    double chord = from.distance(to);
    int cut = 0;
    double furthest = BOW * chord;
    for (int i = 1; i < nodes.size() - 1; i++) {
      if (joint[nodes.get(i)]) {
        return i;
      }
      Point here = at(nodes.get(i)).minus(from);
      double off = chord == 0 ? here.dot(here) : Math.abs(here.cross(to.minus(from))) / chord;
      // Of two nodes that stray equally the lower wins, so that both sides of a ship agree.
      off -= 1e-6 * (at(nodes.get(i)).z() - Math.min(from.z(), to.z()));
      if (off > furthest) {
        furthest = off;
        cut = i;
      }
    }
    return cut;
  }

  private void addLink(List<Integer> nodes, List<Integer> subpanels, double wall) {
    double width = 0;
    double flexibility = 0;
    for (int s : subpanels) {
      Subpanel subpanel = mesh.subpanels.get(s);
      linkOf[s] = links.size();
      width += subpanel.width();
      flexibility += subpanel.width() / subpanel.field().thickness();
    }
    nodes.forEach(node -> linkAt[node] = links.size());
    Link link =
        new Link(
            List.copyOf(nodes),
            List.copyOf(subpanels),
            at(nodes.get(0)).distance(at(nodes.get(nodes.size() - 1))),
            width / flexibility,
            mesh.subpanels.get(subpanels.get(subpanels.size() / 2)).field().material(),
            wall);
    joint[link.from()] = true;
    joint[link.to()] = true;
    links.add(link);
  }
}
