package org.hogsag.ostapenko;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.Loads;
import org.hogsag.errors.Caution;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Warning;
import org.hogsag.girder.Cautions;
import org.hogsag.girder.Procedure;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.model.Settings;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.section.Point;
import org.hogsag.section.Strake;
import org.hogsag.section.elastic.ElasticProperties;
import org.hogsag.section.network.Bounds;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Segment;

/** What the method of Ostapenko (1981) covers, and what its user must know. */
public final class Ostapenko implements Procedure {
  /** The method in a sentence or two. */
  public static final String SUMMARY =
      "Ostapenko's method (1981), with plane sections. The compression flange is pinned"
          + " beam-columns with Koiter's plate. A web subpanel is elastic until it buckles; it then"
          + " keeps its normal stresses and carries more shear by a tension field.";

  /** A wall may be out of line by this share of the box's size. */
  private static final double STRAIGHT = 1e-3;

  private final Layout layout;
  private final double step;

  /** Refuses a section or a length that the method does not cover. */
  Ostapenko(Layout layout, Settings settings) {
    requireBox(layout.mesh.network, settings);
    this.layout = layout;
    step = settings.step();
  }

  private static void requireBox(Network network, Settings settings) {
    if (settings.bays() > 1) {
      throw new BadInputException(MechanicsProblem.NOT_COVERED, settings.bays() + " bays");
    }
    if (network.segments().stream()
            .anyMatch(one -> one.axialArea() == 0 || one.panel().effectiveness() < 1)
        || network.longitudinals().stream().anyMatch(one -> one.axialArea() == 0)) {
      throw new BadInputException(
          MechanicsProblem.NOT_COVERED,
          "openings, corrugations, sniped stiffeners or partly effective panels");
    }
    Bounds box = Bounds.of(network);
    double slack = STRAIGHT * Math.min(box.breadth(), box.depth());
    for (Segment segment : network.segments()) {
      Point from = network.nodes().get(segment.from()).at();
      Point to = network.nodes().get(segment.to()).at();
      if (!isOnWall(from.y(), to.y(), box.left(), box.right(), slack)
          && !isOnWall(from.z(), to.z(), box.bottom(), box.top(), slack)) {
        String stray = "panel \"" + segment.panel().name() + "\" is not on that rectangle";
        throw new BadInputException(MechanicsProblem.NOT_A_BOX, stray).at(segment.panel().source());
      }
    }
    ElasticProperties section = ElasticProperties.of(network);
    if (section.cells() != 1) {
      throw new BadInputException(MechanicsProblem.NOT_A_BOX, "this section is open");
    }
    double inertia = Math.min(section.inertiaVertical(), section.inertiaHorizontal());
    if (Math.abs(section.centroid().y() - (box.left() + box.right()) / 2) > slack
        || Math.abs(section.inertiaProduct()) > STRAIGHT * inertia) {
      throw new BadInputException(MechanicsProblem.NOT_A_BOX, "this section's two halves differ");
    }
  }

  private static boolean isOnWall(double from, double to, double one, double other, double slack) {
    double wall = Math.abs(from - one) < Math.abs(from - other) ? one : other;
    return Math.abs(from - wall) <= slack && Math.abs(to - wall) <= slack;
  }

  static boolean isWeb(Strake panel) {
    return Math.abs(panel.to().z() - panel.from().z())
        > Math.abs(panel.to().y() - panel.from().y());
  }

  @Override
  public CollapsePath collapse(Loads growing, Loads held, double limit) {
    if (!held.isZero()) {
      throw new BadInputException(MechanicsProblem.NOT_COVERED, "held loads");
    }
    if (growing.horizontalNmm() != 0 || growing.axialN() != 0) {
      String load = growing.axialN() != 0 ? "an axial force" : "a horizontal moment";
      throw new BadInputException(MechanicsProblem.NOT_COVERED, load);
    }
    return new OstapenkoPath(new OstapenkoBox(layout, growing), step)
        .trace(warnings(List.of(growing)));
  }

  @Override
  public List<Warning> warnings(List<Loads> loads) {
    List<Warning> warnings = new ArrayList<>(layout.mesh.network.warnings());
    if (loads.stream().anyMatch(one -> one.torqueNmm() != 0)) {
      warnings.add(Caution.OSTAPENKO_TORQUE.of());
    }
    warnings.add(Caution.OSTAPENKO_OMISSIONS.of());
    warnings.addAll(Cautions.ofMembers(List.of(layout)));
    return List.copyOf(warnings);
  }
}
