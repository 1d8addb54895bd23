package org.hogsag.girder;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.hogsag.Ends;
import org.hogsag.Loads;
import org.hogsag.errors.Text;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.mesh.Member;
import org.hogsag.girder.mesh.Mesh;
import org.hogsag.girder.model.Settings;
import org.hogsag.girder.result.FrameDemand;
import org.hogsag.member.MemberModel;
import org.hogsag.member.shear.ShearLaw;
import org.hogsag.section.network.Bounds;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Field;

/** The warnings that go with a girder's results. */
public final class Cautions {
  /** So many members are named in one warning. */
  private static final int NAMED = 3;

  /** Plating more slender than this loses half of its strength to buckling. */
  private static final double SLENDER_CORNER = 4;

  /** Above this radius over thickness an imperfect cylinder buckles well short of yield. */
  private static final double SLENDER_BILGE = 250;

  private static final int FEW_BAYS = 4;

  /** A shear centre within this share of the breadth of the centreline is as good as on it. */
  private static final double OFF_CENTRE = 0.01;

  /** Each warning, with the members that it is about. */
  private final Map<String, List<String>> about = new LinkedHashMap<>();

  private final List<String> general = new ArrayList<>();

  private Cautions() {}

  static List<String> of(Incremental girder, List<Loads> loads) {
    Layout layout = girder.layout;
    Settings settings = girder.specimen.settings();
    Cautions cautions = new Cautions();
    cautions.general.addAll(girder.specimen.network().warnings());
    cautions.checkMembers(layout);
    if (settings.method() == IncrementalMethod.IACS) {
      cautions.checkJunctions(layout.mesh);
      cautions.checkCurves(layout.mesh.network);
    }

    boolean torque = false;
    boolean shear = false;

    for (Loads one : loads) {
      torque |= one.torqueNmm() != 0;
      shear |= one.shearN() != 0;
    }
    if (torque || shear) {
      cautions.checkWebs(girder);
    }
    if (shear && isShortAndPlane(settings) && layout.mesh.cells() > 1) {
      cautions.general.add(
          "fewer than 4 bays between plane ends make every wall share the shear; a longer girder"
              + " can carry much less");
    }
    if (torque && isShortAndPlane(settings)) {
      cautions.general.add(
          "fewer than 4 bays between plane ends leave out most of the warping stress; for an open"
              + " ship the torque is then far above that of a whole hold");
    }
    if (shear) {
      cautions.checkShearCentre(girder);
    }
    return cautions.all();
  }

  /** What frames that are less stiff than a peak asks do to it. */
  static List<String> ofFrames(Settings settings, FrameDemand demand) {
    return settings.frames().section().inertia() >= demand.inertia()
        ? List.of()
        : List.of(
            Text.format(
                "%s: its frames would need an inertia of %s mm4 to count as rigid; the capacity allows for buckling as a grillage over several frames",
                demand.panel(), Text.number(demand.inertia(), 2)));
  }

  /** The warnings of the members' laws alone. */
  public static List<String> ofMembers(List<Layout> layouts) {
    Cautions cautions = new Cautions();
    for (Layout layout : layouts) {
      cautions.checkMembers(layout);
    }
    return cautions.all();
  }

  private void checkMembers(Layout layout) {
    for (Member member : layout.members) {
      for (String warning : member.law().warnings()) {
        add(warning, member.name());
      }
      if (layout
          .section
          .models
          .get(member.index())
          .equals(MemberModel.ElasticPlastic.HARD_CORNER)) {
        Member.Plate plate = member.plating().get(0);
        Field field = plate.field();
        double width = member.area() / field.thickness();
        if (Double.isInfinite(field.radius())
            && width > 0.499 * field.width()
            && field.material().slenderness(field.width(), field.thickness()) > SLENDER_CORNER) {
          add(
              "the rule takes this plating as a hard corner although its slenderness exceeds 4,"
                  + " which overstates its strength in compression",
              field.name());
        }
        if (layout.section.isHardBilge(field)
            && field.radius() > SLENDER_BILGE * field.thickness()) {
          add(
              "the rule takes this curved plating as a hard corner although its radius exceeds 250"
                  + " thicknesses, which overstates its strength",
              field.name());
        }
      }
    }
  }

  private void checkCurves(Network network) {
    for (Network.Longitudinal bar : network.longitudinals()) {
      if (bar.stiffener().curve() != null) {
        add("the rule's curve is used, and not the one that the file gives", bar.name());
      }
    }
  }

  private void checkJunctions(Mesh mesh) {
    for (Field field : mesh.network.fields()) {
      if (mesh.lines.bowing(field.from()) == 1 || mesh.lines.bowing(field.to()) == 1) {
        add(
            "the rule takes the fold or junction at its edge as a hard corner, but as a column between the frames its"
                + " Euler stress is below 5 times yield, so the capacity may be too high; use the physical method",
            field.name());
      }
    }
  }

  private void checkShearCentre(Incremental girder) {
    double offset = girder.chain().shearCentreOffset();
    if (Math.abs(offset) > OFF_CENTRE * Bounds.of(girder.specimen.network()).breadth()) {
      general.add(
          Text.format(
              "the shear centre is %s mm off the centreline, where the shear force acts, so that force also twists the girder%s",
              Text.number(Math.abs(offset), 3),
              girder.specimen.settings().ends() == Ends.FREE
                  ? "; with ends free to warp that is a lower bound"
                  : ""));
    }
  }

  private void checkWebs(Incremental girder) {
    for (Field field : girder.specimen.network().fields()) {
      if (girder.chain().shearPanels.get(0).law[field.index()].slenderness()
          > ShearLaw.MOST_SLENDER) {
        add(
            Text.format(
                "the shear slenderness exceeds %s, where Davidson's data end",
                ShearLaw.MOST_SLENDER),
            field.name());
      }
    }
  }

  private static boolean isShortAndPlane(Settings settings) {
    return settings.ends() == Ends.PLANE && settings.bays() < FEW_BAYS;
  }

  private void add(String warning, String name) {
    List<String> names = about.computeIfAbsent(warning, key -> new ArrayList<>());
    names.add(name);
  }

  private List<String> all() {
    List<String> warnings = new ArrayList<>(general);
    for (Map.Entry<String, List<String>> entry : about.entrySet()) {
      List<String> names = new ArrayList<>(new LinkedHashSet<>(entry.getValue()));
      String named = String.join("; ", names.subList(0, Math.min(NAMED, names.size())));
      String more = names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "";
      warnings.add(named + more + ": " + entry.getKey());
    }
    return List.copyOf(warnings);
  }
}
