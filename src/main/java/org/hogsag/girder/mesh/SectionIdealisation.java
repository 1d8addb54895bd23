package org.hogsag.girder.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hogsag.girder.mesh.MemberIdealisation.Attached;
import org.hogsag.member.LawCache;
import org.hogsag.member.MemberModel;
import org.hogsag.member.MemberModel.ElasticPlastic;
import org.hogsag.member.Plating;
import org.hogsag.section.Softening;
import org.hogsag.section.Strake;
import org.hogsag.section.UserCurve;
import org.hogsag.section.network.Network.Field;
import org.hogsag.section.network.Network.Longitudinal;
import org.hogsag.section.network.Network.Segment;
import org.hogsag.section.network.Network.Support;

/**
 * The idealisation of a section: it shares the plating out among the members. Member i is stiffener
 * i, and plating that acts on its own follows those.
 *
 * <p>A flat field that is longer than wide goes half to each edge: to the stiffener there, or else
 * to a member of its own. Each method refines that.
 */
public abstract class SectionIdealisation {
  /** A field that turns through more than this is a bilge or a rounded gunwale [rad]. */
  private static final double BILGE = Math.toRadians(30);

  /** What gives a method's idealisation. */
  public interface Maker {
    SectionIdealisation idealisation(Mesh mesh, MemberIdealisation members);
  }

  /** The plating of a field from the previous zone's end to this one's [mm along the field]. */
  public record Zone(double end, int member) {}

  /** For each member: its name, and its kind for the {@link LawCache}. */
  final List<String> names = new ArrayList<>();

  public final List<MemberModel> models = new ArrayList<>();

  /** For each field. */
  public final List<List<Zone>> zones = new ArrayList<>();

  final Mesh mesh;
  final SupportLines lines;
  final MemberIdealisation idealiser;

  protected SectionIdealisation(Mesh mesh, MemberIdealisation idealiser) {
    this.mesh = mesh;
    lines = mesh.lines;
    this.idealiser = idealiser;
  }

  /** Fills in the members and the zones. */
  void divide() {
    for (Longitudinal longitudinal : mesh.network.longitudinals()) {
      UserCurve curve = longitudinal.stiffener().curve();
      int sharing = lines.stiffenersAt(longitudinal.node()).size();
      MemberModel model =
          curve != null && takesUserCurves()
              ? new MemberModel.UserDefined(curve)
              : idealiser.unit(longitudinal, attached(longitudinal), sharing, hasBeamColumns());
      model = longitudinal.stiffener().sniped() ? sniped(model, longitudinal) : model;
      add(longitudinal.name(), isWeb(longitudinal.panel()) ? ElasticPlastic.WEB : model);
    }
    for (Field field : mesh.network.fields()) {
      boolean web = isWeb(field.panel()) || field.panel().isVerticallyCorrugated();
      zones.add(web ? whole(field, ElasticPlastic.WEB) : zonesOf(field));
    }
  }

  /** Whether the method deals with this panel's buckling on its own. */
  protected boolean isWeb(Strake panel) {
    return false;
  }

  boolean takesUserCurves() {
    return true;
  }

  /**
   * Whether its units feel the girder's curvature and their neighbours, and may fail near mid-bay.
   */
  public boolean hasBeamColumns() {
    return false;
  }

  Plating plating(Field field) {
    return idealiser.plating(field);
  }

  /** Only its plating is loaded. That still needs the stiffener to stay straight. */
  private MemberModel sniped(MemberModel unit, Longitudinal longitudinal) {
    Field field =
        Collections.max(
            lines.fieldsAt(longitudinal.node()),
            Comparator.comparingDouble(one -> one.width() / one.thickness()));
    Plating plating =
        isWide(field)
            ? idealiser.plating(field, Plating.Region.EDGE, 0, field.width())
            : plating(field);
    return new MemberModel.LowerEnvelope(plating, unit);
  }

  Attached attached(Field field, int node, double share) {
    return new Attached(field, share, field.width());
  }

  /** At a junction, only the stiffener's own panel bends with it. */
  private List<Attached> attached(Longitudinal longitudinal) {
    int node = longitudinal.node();
    List<Attached> all = new ArrayList<>(2);
    List<Attached> own = new ArrayList<>(2);
    for (Field field : lines.fieldsAt(node)) {
      Attached piece = attached(field, node, stiffenerShare(field, node));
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
  double stiffenerShare(Field field, int node) {
    double share = Math.min(field.width(), field.length()) / 2;
    if (!isPlain(field) && !isWide(field)) {
      for (Field other : lines.fieldsAt(node)) {
        share = isPlain(other) ? Math.min(share, other.width() / 2) : share;
      }
    }
    return share;
  }

  boolean isPlain(Field field) {
    return field.width() <= field.length() * (1 + 1e-9)
        && !isBilge(field)
        && !lines.hasFreeEdge(field);
  }

  /** Whether it is divided into edges and a middle. */
  boolean isWide(Field field) {
    return false;
  }

  /** Whether the whole field is a corner that does not buckle. */
  public boolean isHardBilge(Field field) {
    return false;
  }

  static boolean isBilge(Field field) {
    return field.width() > BILGE * field.radius();
  }

  List<Zone> whole(Field field, MemberModel model) {
    return List.of(new Zone(field.width(), add(field.name(), model)));
  }

  List<Zone> zonesOf(Field field) {
    double width = field.width();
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
      MemberModel model = alone(whole, field, field.from(), field.to());
      parts.add(
          new Zone(
              width - last, add(field.name(), idealiser.onFrames(model, whole, field, 0, width))));
    }
    if (last > 0) {
      parts.add(new Zone(width, edgeMember(field, field.to(), corner)));
    }
    return parts;
  }

  /** Plating that is a member of its own, between these nodes. */
  MemberModel alone(Plating plating, Field field, int... nodes) {
    return plating;
  }

  /** The width that goes to the stiffener or the hard corner at this edge. */
  double edgeWidth(Field field, int node) {
    return support(node) == Support.STIFFENER && isPlain(field) ? stiffenerShare(field, node) : 0;
  }

  private int edgeMember(Field field, int node, int corner) {
    if (support(node) == Support.STIFFENER) {
      return stiffenerAt(node);
    }
    return corner >= 0 ? corner : add(field.name() + ", corner", hardCorner(field));
  }

  static MemberModel hardCorner(Field field) {
    return new MemberModel.HardCorner(
        Softening.between(field.material(), Math.min(field.width(), field.length())));
  }

  /** Of stiffeners that stand back to back, the plating goes with the smaller. */
  int stiffenerAt(int node) {
    List<Longitudinal> here = lines.stiffenersAt(node);
    return here.size() == 1
        ? here.get(0).index()
        : here.stream()
            .min(Comparator.comparingDouble(one -> one.stiffener().profile().inertia()))
            .orElseThrow()
            .index();
  }

  Support support(int node) {
    return lines.support(node);
  }

  int add(String name, MemberModel model) {
    names.add(name);
    models.add(model);
    return models.size() - 1;
  }
}
