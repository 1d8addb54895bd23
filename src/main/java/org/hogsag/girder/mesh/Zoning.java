package org.hogsag.girder.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hogsag.girder.mesh.Kinds.Attached;
import org.hogsag.member.LawShelf;
import org.hogsag.member.MemberKind;
import org.hogsag.member.MemberKind.Unbuckled;
import org.hogsag.member.Plating;
import org.hogsag.section.UserCurve;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Field;
import org.hogsag.section.network.Network.Longitudinal;
import org.hogsag.section.network.Network.Segment;
import org.hogsag.section.network.Network.Support;

/**
 * Shares the plating out among the members. Member i is stiffener i, and plating that acts on its
 * own follows those.
 *
 * <p>A flat field that is longer than wide goes half to each edge: to the stiffener there, or else
 * to a corner. By the rule (IACS CSR Pt 1 Ch 5 App 2) a corner is hard, and so is a bilge; a wide
 * field gives 20 thicknesses to a corner, and what is left buckles as a plate. By mechanics nothing
 * is hard. A wide field gives half a frame space to each supported edge, and between them each
 * strake buckles as a column; a curved field follows one curve from edge to edge.
 */
public final class Zoning {
  /** A field that turns through more than this is a bilge or a rounded gunwale [rad]. */
  private static final double BILGE = Math.toRadians(30);

  /** The leg of a hard corner in transversely framed plating, in thicknesses. */
  private static final double CORNER_LEG = 20;

  /** A strake that reaches no farther than this into a zone makes no member of its own [mm]. */
  private static final double SEAM = 1;

  /** The plating of a field from the previous zone's end to this one's [mm along the field]. */
  public record Zone(double end, int member) {}

  /** For each member: its name, and its kind for the {@link LawShelf}. */
  final List<String> names = new ArrayList<>();

  public final List<MemberKind> kinds = new ArrayList<>();

  /** For each field. */
  public final List<List<Zone>> zones = new ArrayList<>();

  private final SupportLines lines;
  private final Kinds describer;
  private final Method method;
  private final boolean rule;

  Zoning(Mesh mesh, Method method, Kinds describer) {
    lines = mesh.lines;
    this.describer = describer;
    this.method = method;
    rule = method == Method.IACS;
    for (Longitudinal longitudinal : mesh.network.longitudinals()) {
      UserCurve curve = longitudinal.stiffener().curve();
      int sharing = lines.stiffenersAt(longitudinal.node()).size();
      MemberKind kind =
          curve != null && !rule
              ? new MemberKind.Given(curve)
              : describer.unit(longitudinal, attached(longitudinal), sharing);
      kind = longitudinal.stiffener().sniped() ? sniped(kind, longitudinal) : kind;
      add(longitudinal.name(), method.isWeb(longitudinal.panel()) ? Unbuckled.WEB : kind);
    }
    for (Field field : mesh.network.fields()) {
      zones.add(
          method.isWeb(field.panel()) || field.panel().isVerticallyCorrugated()
              ? List.of(new Zone(field.width(), add(field.name(), Unbuckled.WEB)))
              : divide(field));
    }
    if (method == Method.PHYSICAL) {
      mesh.network.fields().forEach(this::weakenBesideOpenings);
    }
  }

  /** By the rule a field keeps its whole width, whatever its openings. */
  private Plating plating(Field field) {
    Plating whole = describer.plating(field);
    return method == Method.PHYSICAL ? Ligaments.joined(field, whole) : whole;
  }

  /** Only its plating is loaded. That still needs the stiffener to stay straight. */
  private MemberKind sniped(MemberKind unit, Longitudinal longitudinal) {
    Field field =
        Collections.max(
            lines.fieldsAt(longitudinal.node()),
            Comparator.comparingDouble(one -> one.width() / one.thickness()));
    Plating plating =
        isWide(field)
            ? describer.plating(field, Plating.Part.EDGE, 0, field.width())
            : plating(field);
    return new MemberKind.Weaker(plating, unit);
  }

  private void weakenBesideOpenings(Field field) {
    for (Ligaments.Ligament ligament : Ligaments.of(field, describer)) {
      double start = 0;
      for (Zone zone : zones.get(field.index())) {
        if (Math.min(zone.end, ligament.to()) - Math.max(start, ligament.from()) > SEAM) {
          kinds.set(zone.member, new MemberKind.Weaker(kinds.get(zone.member), ligament.plating()));
        }
        start = zone.end;
      }
    }
  }

  /** At a junction, only the stiffener's own panel bends with it. */
  private List<Attached> attached(Longitudinal longitudinal) {
    int node = longitudinal.node();
    List<Attached> all = new ArrayList<>(2);
    List<Attached> own = new ArrayList<>(2);
    for (Field field : lines.fieldsAt(node)) {
      double share = stiffenerShare(field, node);
      Attached piece =
          method == Method.PHYSICAL
              ? Ligaments.attached(field, node, share)
              : new Attached(field, share, field.width());
      Segment nearest =
          field.segments().get(field.from() == node ? 0 : field.segments().size() - 1);
      all.add(piece);
      if (support(node) == Support.JUNCTION
          && nearest.panel().name().equals(longitudinal.panel().name())) {
        own.add(piece);
      }
    }
    return own.isEmpty() ? all : own;
  }

  /** Beside a field that is not a plain one, a stiffener takes no more than on its other side. */
  private double stiffenerShare(Field field, int node) {
    double share = Math.min(field.width(), field.length()) / 2;
    if (!isPlain(field) && !isWide(field)) {
      for (Field other : lines.fieldsAt(node)) {
        share = isPlain(other) ? Math.min(share, other.width() / 2) : share;
      }
    }
    return share;
  }

  private boolean isPlain(Field field) {
    return field.width() <= field.length() * (1 + 1e-9)
        && !isBilge(field)
        && !lines.hasFreeEdge(field);
  }

  /** Whether mechanics divides it into edges and a middle; half a bay is wide with a free edge. */
  boolean isWide(Field field) {
    return method == Method.PHYSICAL
        && Double.isInfinite(field.radius())
        && field.width() > field.length() * (lines.hasFreeEdge(field) ? 0.5 : 1) * (1 + 1e-9);
  }

  /** Whether the rule takes the whole field as a corner that does not buckle. */
  public boolean isHardBilge(Field field) {
    return rule && isBilge(field) && field.radius() <= Network.TIGHT_RADIUS * field.thickness();
  }

  private static boolean isBilge(Field field) {
    return field.width() > BILGE * field.radius();
  }

  private List<Zone> divide(Field field) {
    double width = field.width();
    if (isHardBilge(field)) {
      return List.of(new Zone(width, add(field.name(), Unbuckled.HARD_CORNER)));
    }
    if (isWide(field)) {
      return divideWide(field);
    }
    double first = edgeWidth(field, field.from());
    double last = edgeWidth(field, field.to());
    List<Zone> parts = new ArrayList<>(3);
    int corner = -1;
    if (first > 0) {
      int member = edgeMember(field, field.from(), corner);
      corner = support(field.from()) == Support.STIFFENER ? -1 : member;
      parts.add(new Zone(first, member));
    }
    if (first + last < width * (1 - 1e-9)) {
      Plating whole = plating(field);
      MemberKind kind = alone(whole, field, field.from(), field.to());
      parts.add(
          new Zone(
              width - last, add(field.name(), describer.onFrames(kind, whole, field, 0, width))));
    }
    if (last > 0) {
      parts.add(new Zone(width, edgeMember(field, field.to(), corner)));
    }
    return parts;
  }

  private List<Zone> divideWide(Field field) {
    double edge = field.length() / 2;
    double first = support(field.from()) == Support.FREE ? 0 : edge;
    double last = support(field.to()) == Support.FREE ? field.width() : field.width() - edge;
    List<Zone> parts = new ArrayList<>();
    if (first > 0) {
      parts.add(new Zone(first, wideEdge(field, field.from(), 0, first)));
    }
    double from = first;
    double end = 0;
    List<Segment> strakes = field.segments();
    for (int i = 0; i < strakes.size() && from < last; i++) {
      end += strakes.get(i).width();
      boolean runsOn = i + 1 < strakes.size() && isAlike(strakes.get(i), strakes.get(i + 1));
      double to = i + 1 == strakes.size() || end > last - SEAM ? last : end;
      if (to == last || (!runsOn && to > from + SEAM)) {
        Plating strake = describer.plating(field, Plating.Part.MIDDLE, from, to);
        parts.add(
            new Zone(to, add(field.name(), describer.onFrames(strake, strake, field, from, to))));
        from = to;
      }
    }
    if (last < field.width()) {
      parts.add(new Zone(field.width(), wideEdge(field, field.to(), last, field.width())));
    }
    return parts;
  }

  private static boolean isAlike(Segment one, Segment other) {
    return one.thickness() == other.thickness()
        && one.panel().material().equals(other.panel().material());
  }

  private int wideEdge(Field field, int node, double from, double to) {
    if (support(node) == Support.STIFFENER && !lines.hasFreeEdge(field)) {
      return edgeMember(field, node, -1);
    }
    Plating edge = describer.plating(field, Plating.Part.EDGE, from, to);
    return add(
        field.name() + ", edge",
        describer.onFrames(alone(edge, field, node), edge, field, from, to));
  }

  /**
   * Plating that is a member of its own. It goes down with a junction at these nodes that bows, and
   * an outstand with the stiffener that it stands on.
   */
  private MemberKind alone(Plating plating, Field field, int... nodes) {
    if (method != Method.PHYSICAL) {
      return plating;
    }
    for (int node : nodes) {
      if (lines.hasFreeEdge(field) && support(node) == Support.STIFFENER) {
        return new MemberKind.Weaker(plating, kinds.get(edgeMember(field, node, -1)));
      }
    }
    return describer.beside(plating, nodes);
  }

  /** The width that goes to the stiffener or the hard corner at this edge. */
  private double edgeWidth(Field field, int node) {
    return switch (support(node)) {
      case STIFFENER -> rule || isPlain(field) ? stiffenerShare(field, node) : 0;
      case JUNCTION, TANGENT -> {
        double half = field.width() / 2;
        yield !rule ? 0 : isPlain(field) ? half : Math.min(half, CORNER_LEG * field.thickness());
      }
      case FREE, NONE -> 0;
    };
  }

  /** Of stiffeners that stand back to back, the plating goes with the smaller. */
  private int edgeMember(Field field, int node, int corner) {
    if (support(node) != Support.STIFFENER) {
      return corner >= 0 ? corner : add(field.name() + ", corner", Unbuckled.HARD_CORNER);
    }
    List<Longitudinal> here = lines.stiffenersAt(node);
    if (here.size() == 1) {
      return here.get(0).index();
    }
    return here.stream()
        .min(Comparator.comparingDouble(one -> one.stiffener().profile().inertia()))
        .orElseThrow()
        .index();
  }

  private Support support(int node) {
    return lines.support(node);
  }

  private int add(String name, MemberKind kind) {
    names.add(name);
    kinds.add(kind);
    return kinds.size() - 1;
  }
}
