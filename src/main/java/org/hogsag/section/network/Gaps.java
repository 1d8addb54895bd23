package org.hogsag.section.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.hogsag.section.Point;
import org.hogsag.section.network.Draft.Strip;
import org.jspecify.annotations.Nullable;

/**
 * Finds free edges that are near other plating through the air, but far from it through steel; and
 * those that stick through it.
 */
final class Gaps {
  // A suspect gap is narrower than the larger of these two.
  private static final double THICKNESSES = 20;
  private static final double SHARE_OF_SIZE = 0.01;

  /** A wider gap [mm] is an opening that somebody meant. */
  private static final double WIDEST = 600;

  /** The way round must be this many times the gap. A face plate's tip has a shorter one. */
  private static final double DETOUR = 6;

  /** A stub may be wider than a gap and still be suspect, up to this share of its panel. */
  private static final double STUB = 0.1;

  private record Visit(int node, double distance) implements Comparable<Visit> {
    @Override
    public int compareTo(Visit other) {
      return Double.compare(distance, other.distance);
    }
  }

  private final Draft draft;
  private final int[][] stripsAt;
  private final double size;

  private Gaps(Draft draft) {
    this.draft = draft;
    stripsAt = draft.stripsAtNodes();
    size = Bounds.around(draft.points()).size();
  }

  static List<Gap> of(Draft draft) {
    return new Gaps(draft).find();
  }

  private List<Gap> find() {
    List<Integer> edges = new ArrayList<>();
    List<Bounds> windows = new ArrayList<>();
    List<List<Strip>> nearby = new ArrayList<>();
    for (int node = 0; node < stripsAt.length; node++) {
      if (stripsAt[node].length == 1) {
        Point at = draft.points().get(node);
        edges.add(node);
        windows.add(Bounds.of(at, at).grown(widest(node)));
        nearby.add(new ArrayList<>());
      }
    }
    if (edges.isEmpty()) {
      return List.of();
    }
    BoundsTree tree = new BoundsTree(windows);
    long pairs = 0;
    for (Strip strip : draft.strips()) {
      for (int edge : tree.meeting(Bounds.of(draft.at(strip, 0), draft.at(strip, 1)))) {
        nearby.get(edge).add(strip);
        pairs++;
      }
      PanelLayout.requireAtMost(10 * Networks.MAX_SEGMENTS, pairs, "plates close to free edges");
    }
    List<Gap> gaps = new ArrayList<>();
    BitSet stiffened = new BitSet();
    draft.feet().forEach(foot -> stiffened.set(foot.node()));
    Set<List<Long>> reported = new HashSet<>();
    for (int i = 0; i < edges.size(); i++) {
      Gap gap = narrowest(edges.get(i), nearby.get(i));
      gap = gap == null ? overhang(edges.get(i), stiffened) : gap;
      // Two free edges that face each other are one gap.
      if (gap != null && reported.add(middle(gap))) {
        gaps.add(gap);
      }
    }
    return gaps;
  }

  /** A short, bare end of a panel, beyond a place where it crosses plating that runs on too. */
  private @Nullable Gap overhang(int edge, BitSet stiffened) {
    PanelGeometry geometry = geometryAt(edge);
    int node = edge;
    int strip = stripsAt[edge][0];
    while (!stiffened.get(node) && draft.strips().get(strip).geometry().equals(geometry)) {
      node = draft.strips().get(strip).other(node);
      if (stripsAt[node].length != 2) {
        return crossing(edge, node);
      }
      strip = stripsAt[node][0] + stripsAt[node][1] - strip;
    }
    return null;
  }

  private @Nullable Gap crossing(int edge, int joint) {
    PanelGeometry geometry = geometryAt(edge);
    List<PanelGeometry> others =
        Arrays.stream(stripsAt[joint])
            .mapToObj(strip -> draft.strips().get(strip).geometry())
            .filter(other -> !other.equals(geometry))
            .toList();
    if (others.size() < 2 || stripsAt[joint].length - others.size() < 2) {
      return null;
    }
    Gap stub =
        new Gap(
            draft.points().get(edge),
            draft.points().get(joint),
            geometry.panel,
            others.get(0).panel,
            true);
    return stub.width() <= Math.max(WIDEST, STUB * geometry.length) ? stub : null;
  }

  private static List<Long> middle(Gap gap) {
    Point middle = gap.from().towards(gap.to(), 0.5);
    return List.of(Math.round(middle.y() + 0.25), Math.round(middle.z() + 0.25));
  }

  private PanelGeometry geometryAt(int edge) {
    return draft.strips().get(stripsAt[edge][0]).geometry();
  }

  private double widest(int edge) {
    return Math.min(
        WIDEST, Math.max(THICKNESSES * geometryAt(edge).thickness(), SHARE_OF_SIZE * size));
  }

  private @Nullable Gap narrowest(int edge, List<Strip> nearby) {
    Point at = draft.points().get(edge);
    double narrowest = widest(edge);
    Map<Integer, Double> walked = walk(edge, DETOUR * narrowest);
    Gap found = null;
    for (Strip strip : nearby) {
      double share = draft.nearestShare(strip, at);
      Point target = draft.at(strip, share);
      double width = at.distance(target);
      double viaFrom = walked.getOrDefault(strip.from(), Double.POSITIVE_INFINITY);
      double viaTo = walked.getOrDefault(strip.to(), Double.POSITIVE_INFINITY);
      double length = draft.width(strip);
      double round = Math.min(viaFrom + share * length, viaTo + (1 - share) * length);
      boolean own = strip.from() == edge || strip.to() == edge;
      if (!own && width < narrowest && round > DETOUR * width) {
        narrowest = width;
        found = new Gap(at, target, geometryAt(edge).panel, strip.geometry().panel, false);
      }
    }
    return found;
  }

  /** The shortest way along the plating to each node within the limit. */
  private Map<Integer, Double> walk(int start, double limit) {
    Map<Integer, Double> walked = new HashMap<>();
    PriorityQueue<Visit> queue = new PriorityQueue<>();
    queue.add(new Visit(start, 0));
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      if (visit.distance <= limit && walked.putIfAbsent(visit.node, visit.distance) == null) {
        for (int index : stripsAt[visit.node]) {
          Strip strip = draft.strips().get(index);
          queue.add(new Visit(strip.other(visit.node), visit.distance + draft.width(strip)));
        }
      }
    }
    return walked;
  }
}
