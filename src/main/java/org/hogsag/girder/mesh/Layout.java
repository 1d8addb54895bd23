package org.hogsag.girder.mesh;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.Loads;
import org.hogsag.girder.load.LocalLoads;
import org.hogsag.girder.mesh.Cuts.Cut;
import org.hogsag.girder.mesh.Mesh.Subpanel;
import org.hogsag.member.AxialLaw;
import org.hogsag.member.LawCache;
import org.hogsag.member.MemberModel;
import org.hogsag.member.Plating;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.numerics.Fitted;
import org.hogsag.numerics.Vectors;
import org.hogsag.section.Point;
import org.hogsag.section.network.Network.Field;
import org.hogsag.section.network.Network.Longitudinal;

/**
 * One bay's members and fibres on the mesh.
 *
 * <p>A fibre's strain is interpolated between the two nodes of its subpanel. A stiffener stands off
 * the plating, so its node acts at a place moved towards it: by as much as keeps the section's
 * first moment of area.
 */
public final class Layout {
  /** No fibre spans more than this share of the section's depth or breadth. */
  private static final double FIBRE_SIZE = 1 / 32.0;

  public final Mesh mesh;
  public final SectionIdealisation section;
  public final MemberIdealisation idealiser;
  public final List<Cut> cuts;
  public final List<Member> members;
  public final Fibres fibres;

  /** The elastic centroid, in the section's axes. */
  public final Point centroid;

  /** Where each node acts, from the centroid [mm]. */
  public final double[] nodeY;

  public final double[] nodeZ;

  /** Each subpanel's first fibre, and one past the last subpanel's last. */
  public final int[] firstFibre;

  /** For each fibre: how far across its subpanel it lies, from 0 to 1. */
  public final double[] across;

  /** For each fibre: its share of its subpanel's width; zero for a stiffener. */
  public final double[] share;

  private final SectionIdealisation.Maker method;
  private final LawCache cache;
  private final LocalLoads loads;
  private final FrameSection frame;

  /** A bay on its frames as they are built. */
  public Layout(Mesh mesh, SectionIdealisation.Maker method, LawCache cache, LocalLoads loads) {
    this(mesh, method, cache, loads, FrameSection.AS_BUILT);
  }

  /** A bay on frames of this section. */
  public Layout(
      Mesh mesh,
      SectionIdealisation.Maker method,
      LawCache cache,
      LocalLoads loads,
      FrameSection frame) {
    this(mesh, method, cache, loads, frame, new double[mesh.network.longitudinals().size()]);
  }

  private Layout(
      Mesh mesh,
      SectionIdealisation.Maker method,
      LawCache cache,
      LocalLoads loads,
      FrameSection frame,
      double[] gradients) {
    this.frame = frame;
    this.method = method;
    this.loads = loads;
    this.mesh = mesh;
    this.cache = cache;

    idealiser =
        new MemberIdealisation(
            mesh, loads, frame.keepsShapeIn(mesh.network) ? FrameSection.RIGID : frame, gradients);
    section = method.idealisation(mesh, idealiser);
    section.divide();
    cuts = Cuts.of(mesh, section);
    members = members(cache.laws(section.models, section.names));
    nodeY = new double[mesh.nodes.size()];
    nodeZ = new double[mesh.nodes.size()];
    centroid = placeNodes();
    firstFibre = new int[mesh.subpanels.size() + 1];
    int count = 0;
    int[] parts = new int[cuts.size()];
    for (int c = 0; c < parts.length; c++) {
      Cut cut = cuts.get(c);
      parts[c] = parts(cut);
      count += parts[c];
      firstFibre[cut.subpanel() + 1] = count;
    }
    fibres = new Fibres(count);
    across = new double[count];
    share = new double[count];
    placeFibres(parts);
  }

  /**
   * This layout with its units bent as these loads bend the girder; itself if that is negligible.
   */
  public Layout bentBy(Loads growing, Loads held) {
    if (!section.hasBeamColumns()) {
      return this;
    }
    double[] gradients = StrainGradients.of(this, growing, held);
    return Vectors.largest(gradients) == 0
        ? this
        : new Layout(mesh, method, cache, loads, frame, gradients);
  }

  /** The held loads with as much of the growing ones as first yields a member in bending. */
  public Loads atFirstYield(Loads growing, Loads held) {
    PlaneFit fit = new PlaneFit(fibres);
    double room = Math.max(0, 1 - fit.elastic(held).largestRatio(fibres));
    double rate = fit.elastic(growing).largestRatio(fibres);
    return held.plus(rate > 0 ? growing.times(room / rate) : growing);
  }

  /**
   * How far from mid-bay the section lies that fails when the moment varies along the bay [mm].
   * Plating fails half a buckle from the bay's end. A slender unit fails as a whole, and is taken
   * halfway from there to mid-bay. This is their mean, by part in the inertia.
   */
  public double criticalOffset() {
    double spacing = mesh.network.frameSpacing();
    double inertia = 0;
    double sum = 0;
    for (int s = 0; s < mesh.subpanels.size(); s++) {
      Field field = mesh.subpanels.get(s).field();
      double offset = Math.max(0, spacing - Math.min(field.width(), field.length())) / 2;
      for (int f = firstFibre[s]; f < firstFibre[s + 1]; f++) {
        double weight = fibres.stiffness(f) * fibres.z[f] * fibres.z[f];
        inertia += weight;
        sum +=
            weight
                * offset
                * (1
                    - (1 - Fitted.COLUMN_OFFSET)
                        * columnShare(section.models.get(fibres.member[f])));
      }
    }
    return sum / inertia;
  }

  /**
   * How far a member fails as a column: by Johnson's parabola, wholly once that costs a quarter.
   */
  private double columnShare(MemberModel model) {
    return section.hasBeamColumns() && model instanceof StiffenedPlate unit
        ? Math.min(1, Math.pow(unit.columnSlenderness(), 2))
        : 0;
  }

  /** The axial law that the plating at each field's edges would have without stiffeners. */
  List<AxialLaw> fieldLaws() {
    List<MemberModel> plating = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Field field : mesh.network.fields()) {
      plating.add(
          field.panel().isVerticallyCorrugated()
              ? MemberModel.ElasticPlastic.WEB
              : section.isWide(field)
                  ? idealiser.plating(field, Plating.Region.EDGE, 0, field.width())
                  : idealiser.plating(field));
      names.add(field.name());
    }
    return cache.laws(plating, names);
  }

  /** The fibres for plane sections, where a small member needs only one. */
  public Fibres lumpedFibres() {
    return fibres.lumped(members, mesh, FIBRE_SIZE);
  }

  private List<Member> members(List<AxialLaw> laws) {
    int count = laws.size();
    double[] area = new double[count];
    double[] force = new double[count];
    double[] stiffness = new double[count];
    List<List<Member.Plate>> plating = new ArrayList<>(count);
    for (int m = 0; m < count; m++) {
      plating.add(new ArrayList<>(2));
    }
    for (Cut cut : cuts) {
      area[cut.member()] += cut.area();
      force[cut.member()] += cut.area() * cut.material().yieldStress();
      stiffness[cut.member()] += cut.area() * cut.material().modulus();
      if (cut.longitudinal() == null) {
        plating.get(cut.member()).add(Cuts.plate(cut, mesh));
      }
    }
    List<Longitudinal> longitudinals = mesh.network.longitudinals();
    List<Member> all = new ArrayList<>(count);
    for (int m = 0; m < count; m++) {
      all.add(
          new Member(
              m,
              section.names.get(m),
              laws.get(m),
              m < longitudinals.size() ? longitudinals.get(m) : null,
              List.copyOf(plating.get(m)),
              area[m],
              force[m] / area[m],
              stiffness[m] / area[m]));
    }
    return List.copyOf(all);
  }

  /** Fills in where the nodes act, and returns the centroid. */
  private Point placeNodes() {
    double[] weight = new double[nodeY.length];
    for (Cut cut : cuts) {
      Subpanel subpanel = mesh.subpanels.get(cut.subpanel());
      double stiffness = cut.area() * cut.effectiveness() * members.get(cut.member()).modulus();
      double middle = (cut.from() + cut.to()) / 2;
      weight[subpanel.from()] += (1 - middle) * stiffness;
      weight[subpanel.to()] += middle * stiffness;
      Longitudinal bar = cut.longitudinal();
      if (bar != null) {
        nodeY[mesh.node(bar.node())] += stiffness * bar.offset() * bar.normal().y();
        nodeZ[mesh.node(bar.node())] += stiffness * bar.offset() * bar.normal().z();
      }
    }
    double total = 0;
    double momentY = 0;
    double momentZ = 0;
    for (int n = 0; n < weight.length; n++) {
      nodeY[n] = mesh.nodes.get(n).y() + nodeY[n] / weight[n];
      nodeZ[n] = mesh.nodes.get(n).z() + nodeZ[n] / weight[n];
      total += weight[n];
      momentY += weight[n] * nodeY[n];
      momentZ += weight[n] * nodeZ[n];
    }
    for (int n = 0; n < weight.length; n++) {
      nodeY[n] -= momentY / total;
      nodeZ[n] -= momentZ / total;
    }
    return new Point(momentY / total, momentZ / total);
  }

  private int parts(Cut cut) {
    Subpanel subpanel = mesh.subpanels.get(cut.subpanel());
    Point from = mesh.nodes.get(subpanel.from());
    Point to = mesh.nodes.get(subpanel.to());
    double size = mesh.relativeSize(to.y() - from.y(), to.z() - from.z()) * (cut.to() - cut.from());
    int least = cut.to() - cut.from() > 0.75 ? 2 : 1;
    return Math.max(least, (int) Math.ceil(size / FIBRE_SIZE - 1e-6));
  }

  private void placeFibres(int[] partsByCut) {
    int f = 0;
    for (int c = 0; c < partsByCut.length; c++) {
      Cut cut = cuts.get(c);
      int i = mesh.subpanels.get(cut.subpanel()).from();
      int j = mesh.subpanels.get(cut.subpanel()).to();
      int parts = partsByCut[c];
      for (int part = 0; part < parts; part++, f++) {
        share[f] = (cut.to() - cut.from()) / parts;
        across[f] = cut.from() + (part + 0.5) * share[f];
        fibres.set(
            f,
            members.get(cut.member()),
            cut.area() / parts,
            cut.effectiveness(),
            nodeY[i] + across[f] * (nodeY[j] - nodeY[i]),
            nodeZ[i] + across[f] * (nodeZ[j] - nodeZ[i]));
      }
    }
  }
}
