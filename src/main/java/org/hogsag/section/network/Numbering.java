package org.hogsag.section.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hogsag.Condition;
import org.hogsag.Material;
import org.hogsag.Stiffeners;
import org.hogsag.errors.Warning;
import org.hogsag.section.Names;
import org.hogsag.section.Point;
import org.hogsag.section.ResolvedSection;
import org.hogsag.section.Stiffener;
import org.hogsag.section.Strake;
import org.hogsag.section.network.Draft.Foot;
import org.hogsag.section.network.Draft.Strip;
import org.hogsag.section.network.Network.Field;
import org.hogsag.section.network.Network.Longitudinal;
import org.hogsag.section.network.Network.Node;
import org.hogsag.section.network.Network.Segment;
import org.hogsag.section.network.Network.Support;

/** Numbers a draft's nodes, and strings its strips into plate fields. */
final class Numbering {
  private final Draft draft;

  private final Wastage wastage;

  private final int[][] stripsAt;
  private final Support[] supports;
  private final boolean[] used;

  /** Each draft node's index in the network plus one, or zero while it has none. */
  private final int[] numbered;

  private final Map<PanelGeometry.Hand, Names> names = new EnumMap<>(PanelGeometry.Hand.class);
  private final List<Node> nodes = new ArrayList<>();
  private final List<Segment> segments = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();

  private Numbering(Draft draft, Wastage wastage) {
    this.draft = draft;
    this.wastage = wastage;
    stripsAt = draft.stripsAtNodes();
    supports = Supports.of(draft, stripsAt);
    used = new boolean[draft.strips().size()];
    numbered = new int[stripsAt.length];
  }

  static Network network(
      ResolvedSection section, Draft draft, Wastage wastage, List<Warning> warnings) {
    Numbering parts = new Numbering(draft, wastage);
    for (int strip = 0; strip < parts.used.length; strip++) {
      if (!parts.used[strip]) {
        parts.addFieldThrough(strip);
      }
    }
    List<Longitudinal> longitudinals = parts.longitudinals();
    return new Network(
        section.name(),
        section.frameSpacing(),
        parts.nodes,
        parts.segments,
        parts.fields,
        longitudinals,
        section.compartments(),
        List.of(),
        warnings,
        Condition.asBuilt(),
        null,
        null);
  }

  private List<Longitudinal> longitudinals() {
    List<Longitudinal> all = new ArrayList<>();
    for (Foot foot : draft.feet()) {
      if (stripsAt[foot.node()].length > 0) {
        Strake panel = wastage.panel(draft, under(foot));
        Stiffener stiffener = wastage.stiffener(draft, foot);
        all.add(
            new Longitudinal(
                all.size(),
                foot.name(),
                index(foot.node()),
                foot.normal(),
                flange(foot),
                stiffener,
                panel));
      }
    }
    return all;
  }

  /** A strip of its own panel at its foot; damage may have left it none. */
  private Strip under(Foot foot) {
    for (int index : stripsAt[foot.node()]) {
      if (draft.strips().get(index).geometry().equals(foot.geometry())) {
        return draft.strips().get(index);
      }
    }
    return new Strip(foot.node(), foot.node(), foot.geometry());
  }

  private Point flange(Foot foot) {
    Point at = draft.points().get(foot.node());
    Point across = foot.normal().left();

    boolean onWall = Math.abs(across.z()) > Math.abs(across.y());
    Stiffeners.Flange given = foot.stiffener().flange();
    double agreement =
        onWall ? -across.z() : at.y() < foot.geometry().centreline ? -across.y() : across.y();
    if (given != null) {
      Point forward = foot.geometry().tangent(foot.geometry().nearest(at));
      agreement = given == Stiffeners.Flange.FORWARD ? across.dot(forward) : -across.dot(forward);
    }
    return agreement > 0 ? across : across.left().left();
  }

  private int index(int node) {
    if (numbered[node] == 0) {
      nodes.add(new Node(nodes.size(), draft.points().get(node), supports[node]));
      numbered[node] = nodes.size();
    }
    return numbered[node] - 1;
  }

  private int beyond(int node, int strip) {
    return stripsAt[node][0] + stripsAt[node][1] - strip;
  }

  private void addFieldThrough(int seed) {
    int next = seed;
    int node = draft.strips().get(seed).from();
    while (supports[node] == Support.NONE) {
      next = beyond(node, next);
      node = draft.strips().get(next).other(node);
    }
    int first = segments.size();
    List<PanelGeometry> geometries = new ArrayList<>(2);
    while (true) {
      Strip strip = draft.strips().get(next);
      used[next] = true;
      int far = strip.other(node);
      Strake panel = wastage.panel(draft, strip);
      segments.add(
          new Segment(
              segments.size(),
              index(node),
              index(far),
              draft.width(strip),
              panel,
              Openings.in(draft, strip)));
      geometries.add(strip.geometry());
      if (supports[far] != Support.NONE) {
        break;
      }
      node = far;
      next = beyond(node, next);
    }
    fields.add(field(segments.subList(first, segments.size()), geometries));
  }

  private Field field(List<Segment> run, List<PanelGeometry> geometries) {
    double width = 0;
    double area = 0;
    double length = 0;
    double radius = 0;
    for (int i = 0; i < run.size(); i++) {
      width += run.get(i).width();
      area += run.get(i).area();
      length = Math.max(length, run.get(i).panel().frameSpacing());
      radius = Math.max(radius, geometries.get(i).radius());
    }
    PanelGeometry main = widest(run, geometries);
    Strake panel = run.get(geometries.indexOf(main)).panel();
    String name = name(main, geometries);
    double thickness = run.size() == 1 ? panel.thickness() : area / width;
    return new Field(
        fields.size(), name, run, width, length, thickness, material(run, area), radius, panel);
  }

  /** A field across the centreline is counted apart, so that mirror images share a number. */
  private String name(PanelGeometry main, List<PanelGeometry> geometries) {
    boolean across = false;
    for (PanelGeometry geometry : geometries) {
      across |= geometry.hand != main.hand;
    }
    PanelGeometry.Hand hand = across ? PanelGeometry.Hand.ONLY : main.hand;
    Names counter = names.get(hand);
    if (counter == null) {
      counter = new Names(Set.of());
      names.put(hand, counter);
    }
    String stem = across ? main.panel.name() + " centre" : main.panel.name();
    return counter.next(stem, " plate ") + hand.suffix;
  }

  /** The panel with the most width in the field; of two equal ones, the thinner. */
  private static PanelGeometry widest(List<Segment> run, List<PanelGeometry> geometries) {
    PanelGeometry best = geometries.get(0);
    double most = 0;
    double width = 0;
    for (int i = 0; i < run.size(); i++) {
      PanelGeometry geometry = geometries.get(i);
      width = run.get(i).width() + (i > 0 && geometry.equals(geometries.get(i - 1)) ? width : 0);
      boolean tie = Math.abs(width - most) < 1e-6;
      if (tie ? geometry.thickness() < best.thickness() : width > most) {
        best = geometry;
        most = width;
      }
    }
    return best;
  }

  /** The area-weighted material, as changes from the softest so that one steel stays exact. */
  private static Material material(List<Segment> run, double area) {
    if (run.size() == 1) {
      return run.get(0).panel().material();
    }
    Material first =
        run.stream()
            .map(one -> one.panel().material())
            .min(
                Comparator.comparingDouble(Material::zoneStrengthRatio)
                    .thenComparingDouble(Material::hardeningExponent))
            .orElseThrow();
    double yieldStress = first.yieldStress();
    double modulus = first.modulus();
    double poisson = first.poisson();
    for (Segment segment : run) {
      Material material = segment.panel().material();
      double share = segment.area() / area;
      yieldStress += share * (material.yieldStress() - first.yieldStress());
      modulus += share * (material.modulus() - first.modulus());
      poisson += share * (material.poisson() - first.poisson());
    }
    return first.withYieldStress(yieldStress).withModulus(modulus).withPoisson(poisson);
  }
}
