package org.hogsag.girder.mesh;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.girder.mesh.MemberIdealisation.Attached;
import org.hogsag.member.MemberModel;
import org.hogsag.member.Plating;
import org.hogsag.section.network.Network.Field;
import org.hogsag.section.network.Network.Segment;
import org.hogsag.section.network.Network.Support;

/**
 * The section as mechanics has it, where nothing is hard. A wide field gives half a frame space to
 * each supported edge, and between them each strake buckles as a column (Davidson 1989). A curved
 * field follows one curve from edge to edge. Openings narrow a field, and free its ligaments'
 * edges.
 */
public final class PhysicalIdealisation extends SectionIdealisation {
  /** A strake that reaches no farther than this into a zone makes no member of its own [mm]. */
  private static final double SEAM = 1;

  public PhysicalIdealisation(Mesh mesh, MemberIdealisation idealiser) {
    super(mesh, idealiser);
  }

  @Override
  void divide() {
    super.divide();
    mesh.network.fields().forEach(this::weakenBesideOpenings);
  }

  @Override
  public boolean hasBeamColumns() {
    return true;
  }

  @Override
  Plating plating(Field field) {
    Plating own = Ligaments.joined(field, super.plating(field));
    return own.withWidth(MemberIdealisation.width(own.width() + intoBilge(field)));
  }

  @Override
  Attached attached(Field field, int node, double share) {
    Attached own = Ligaments.attached(field, node, share);
    return new Attached(field, own.width(), own.bucklingWidth() + intoBilge(field));
  }

  /** The start of a bilge is a soft support, so the field beside it buckles as a wider one. */
  private double intoBilge(Field field) {
    double reach = lines.intoBilge(field, field.from()) + lines.intoBilge(field, field.to());
    return Math.max(0, Math.min(reach, field.length() - field.width()));
  }

  /** With a free edge, half a bay is wide. */
  @Override
  boolean isWide(Field field) {
    return Double.isInfinite(field.radius())
        && field.width() > field.length() * (lines.hasFreeEdge(field) ? 0.5 : 1) * (1 + 1e-9);
  }

  @Override
  List<Zone> zonesOf(Field field) {
    return isWide(field) ? divideWide(field) : super.zonesOf(field);
  }

  private void weakenBesideOpenings(Field field) {
    for (Ligaments.Ligament ligament : Ligaments.of(field, idealiser)) {
      double start = 0;
      for (Zone zone : zones.get(field.index())) {
        if (Math.min(zone.end(), ligament.to()) - Math.max(start, ligament.from()) > SEAM) {
          models.set(
              zone.member(),
              new MemberModel.LowerEnvelope(models.get(zone.member()), ligament.plating()));
        }
        start = zone.end();
      }
    }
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
        Plating strake = idealiser.plating(field, Plating.Region.MIDDLE, from, to);
        parts.add(
            new Zone(to, add(field.name(), idealiser.onFrames(strake, strake, field, from, to))));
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
      return stiffenerAt(node);
    }
    Plating edge = idealiser.plating(field, Plating.Region.EDGE, from, to);
    return add(
        field.name() + ", edge",
        idealiser.onFrames(alone(edge, field, node), edge, field, from, to));
  }

  /**
   * Plating goes down with a junction at these nodes that bows, and an outstand with the stiffener
   * that it stands on.
   */
  @Override
  MemberModel alone(Plating plating, Field field, int... nodes) {
    for (int node : nodes) {
      if (lines.hasFreeEdge(field) && support(node) == Support.STIFFENER) {
        return new MemberModel.LowerEnvelope(plating, models.get(stiffenerAt(node)));
      }
    }
    return idealiser.beside(plating, nodes);
  }
}
