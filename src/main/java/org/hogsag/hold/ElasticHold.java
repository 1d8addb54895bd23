package org.hogsag.hold;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hogsag.Loads;
import org.hogsag.Material;
import org.hogsag.girder.frames.FlexibleFrame;
import org.hogsag.girder.frames.FrameMesh;
import org.hogsag.girder.frames.FrameMesh.Link;
import org.hogsag.girder.mesh.Fibres;
import org.hogsag.girder.mesh.Mesh.Subpanel;
import org.hogsag.girder.model.ChainModel;
import org.hogsag.girder.model.Kinematics;
import org.hogsag.hold.HoldFrames.Flange;
import org.hogsag.hold.LocalBending.Stress;
import org.hogsag.hold.LocalBending.Strip;
import org.hogsag.numerics.Combination;
import org.hogsag.numerics.Fitted;
import org.hogsag.numerics.Vectors;
import org.hogsag.section.Point;

/**
 * A hold under its local load alone, solved elastically with Poisson's coupling. Plating that would
 * buckle across the ship can be given a limit, and then passes the rest of its load on.
 */
final class ElasticHold {
  private static final int MOST_ROUNDS = 400;

  /** The share by which a stress may stay above its limit. */
  private static final double CLOSE_ENOUGH = 0.01;

  final Pressures pressures;

  /**
   * The forces that bring a model without that coupling or shear lag to the same state, if its
   * members are given their {@link Fibres#prestrain}.
   */
  final double[] forces;

  private final Kinematics kinematics;
  private final HoldFrames frames;
  private final FrameMesh frameMesh;
  private final double[] unknowns;
  private final double[] limits;

  /** Compression across the plating, by bay and link [MPa]. */
  private final double[][] across;

  /** The shortening that plating past its limit has taken without stress, by bay and link. */
  private final double[][] shed;

  /**
   * Solves the load.
   *
   * @param limits for each link, the compression across it beyond which it sheds its load [MPa]
   */
  ElasticHold(
      ChainModel model,
      HoldFrames frames,
      Transverses transverses,
      Pressures pressures,
      double[] limits) {
    this.frames = frames;
    this.limits = limits;
    this.pressures = pressures;
    kinematics = model.kinematics;
    frameMesh = transverses.frameMesh;
    double[] shifted = pressureForces(model, transverses);
    forces = Arrays.copyOf(shifted, frames.unknownsWithoutLag);
    unknowns = new double[shifted.length];
    across = new double[kinematics.bays][limits.length];
    shed = new double[kinematics.bays][limits.length];
    double[] work = new double[shifted.length];
    int round = 0;
    do {
      model.elasticity.solve(shifted, unknowns, work);
    } while (shedExcess(limits, shifted, ++round < MOST_ROUNDS));
    for (int bay = 0; bay < kinematics.bays; bay++) {
      for (int i = 0; i < limits.length; i++) {
        Flange flange = frames.flanges.get(bay).get(i);
        double frozen = flange.coupling().valueAt(unknowns) + shed[bay][i];
        flange.stretch().addTo(forces, -perStrain(frameMesh.links.get(i)) * frozen);
      }
    }
  }

  /** The name of each panel that has shed load. */
  List<String> shedding() {
    return IntStream.range(0, frameMesh.linkOf.length)
        .filter(s -> Arrays.stream(shed).anyMatch(bay -> bay[frameMesh.linkOf[s]] > 0))
        .mapToObj(s -> frameMesh.mesh.subpanels.get(s).field().panel().name())
        .distinct()
        .toList();
  }

  /**
   * One round of the initial strain method: sets the stresses, and returns whether it changed the
   * forces. If the rounds run out, the excess stays, and the members' laws judge it.
   */
  private boolean shedExcess(double[] limits, double[] shifted, boolean allowed) {
    boolean over = false;
    for (int bay = 0; bay < across.length; bay++) {
      for (int i = 0; i < limits.length; i++) {
        Flange flange = frames.flanges.get(bay).get(i);
        double stretch =
            flange.stretch().valueAt(unknowns) + flange.coupling().valueAt(unknowns) + shed[bay][i];
        across[bay][i] = -HoldFrames.plateModulus(frameMesh.links.get(i).material()) * stretch;
        over |= allowed && across[bay][i] > (1 + CLOSE_ENOUGH) * limits[i];
      }
    }
    for (int bay = 0; over && bay < across.length; bay++) {
      for (int i = 0; i < limits.length; i++) {
        Link link = frameMesh.links.get(i);
        double excess = (across[bay][i] - limits[i]) / HoldFrames.plateModulus(link.material());
        double change = Math.max(-shed[bay][i], excess);
        shed[bay][i] += change;
        Flange flange = frames.flanges.get(bay).get(i);
        flange.stretch().addTo(shifted, -perStrain(link) * change);
        flange.coupling().addTo(shifted, -perStrain(link) * change);
      }
    }
    return over;
  }

  /** The stiffness of a link's plating in a bay, per unit length of hold. */
  private double perStrain(Link link) {
    return 2
        * HoldFrames.plateModulus(link.material())
        * HoldFrames.halfVolume(link, frameMesh.mesh)
        / kinematics.length;
  }

  /** Each field's mean compression across it, in a bay [MPa]. */
  double[] transverseStress(int bay) {
    double[] stress = new double[frameMesh.mesh.network.fields().size()];
    byField(across[bay], stress);
    return stress;
  }

  /** Writes each field's compression once the hold has gone on from this state to another [MPa]. */
  void transverseStress(int bay, double[] moved, double[] stress) {
    double[] byLink = new double[limits.length];
    for (int i = 0; i < byLink.length; i++) {
      Combination stretch = frames.flanges.get(bay).get(i).stretch();
      double further =
          Fitted.FURTHER_TRANSVERSE_STRESS * (stretch.valueAt(moved) - stretch.valueAt(unknowns));
      double now =
          across[bay][i] - HoldFrames.plateModulus(frameMesh.links.get(i).material()) * further;
      byLink[i] = Math.min(now, Math.max(across[bay][i], limits[i]));
    }
    byField(byLink, stress);
  }

  private void byField(double[] byLink, double[] stress) {
    Arrays.fill(stress, 0);
    for (int s = 0; s < frameMesh.linkOf.length; s++) {
      Subpanel subpanel = frameMesh.mesh.subpanels.get(s);
      stress[subpanel.field().index()] +=
          inSubpanel(byLink, s) * subpanel.width() / subpanel.field().width();
    }
  }

  LocalBending summary(Bottoms bottoms) {
    int worstFloor = 1;
    int worstNode = 0;
    double largest = 0;
    for (int s : bottoms.outer.stream().toArray()) {
      Subpanel subpanel = frameMesh.mesh.subpanels.get(s);
      for (int node : new int[] {subpanel.from(), subpanel.to()}) {
        for (int floor = 1; floor <= kinematics.bays / 2; floor++) {
          double deflection = deflection(floor, node);
          double gain = Math.abs(deflection) - Math.abs(largest);
          boolean tied = Math.abs(gain) <= 1e-6 * Math.abs(largest);
          if (tied ? frameMesh.at(node).y() > frameMesh.at(worstNode).y() : gain > 0) {
            largest = deflection;
            worstFloor = floor;
            worstNode = node;
          }
        }
      }
    }
    double y = largest == 0 ? 0 : frameMesh.at(worstNode).y();
    List<Strip> outer = strips(bottoms.outer, worstFloor);
    List<Strip> inner = strips(bottoms.inner, worstFloor);
    double shear = 0;
    for (Combination web : frames.webShear) {
      shear = Math.max(shear, Math.abs(web.valueAt(unknowns)));
    }
    return new LocalBending(
        largest,
        y,
        LocalBending.mean(outer, y - bottoms.height, y + bottoms.height),
        LocalBending.mean(inner, y - bottoms.height, y + bottoms.height),
        outer,
        inner,
        shear);
  }

  /**
   * Each floor takes one bay's pressure, and each bulkhead half of the sum. End moments cancel the
   * hull girder's moment in the middle bay, so that the growing load is the whole moment there.
   */
  private double[] pressureForces(ChainModel model, Transverses transverses) {
    int bays = kinematics.bays;
    double[] sum = new double[model.elasticity.pattern.size];
    Point total = new Point(0, 0);
    for (int s = 0; s < frameMesh.linkOf.length; s++) {
      Subpanel subpanel = frameMesh.mesh.subpanels.get(s);
      Link link = frameMesh.links.get(frameMesh.linkOf[s]);
      Point force = pressures.force(s);
      total = total.plus(force, 1);
      boolean beam = transverses.isBeam(link);
      for (int floor = 1; floor <= bays && force.dot(force) > 0; floor++) {
        FlexibleFrame frame = frames.frames.get(floor);
        double share = (floor < bays ? 1 : (1 - bays) / 2.0) / (2 * bays);
        for (int node : new int[] {subpanel.from(), subpanel.to()}) {
          frame.displacement(node, force).addTo(sum, share);
          (beam ? frame.bow(link, node, force) : Combination.ZERO).addTo(sum, share);
        }
      }
    }
    int middle = bays / 2;
    double spacing = kinematics.length / bays;
    double lever =
        spacing * spacing * (middle * (bays - middle) + (middle + 1) * (bays - middle - 1)) / 4;
    Vectors.add(
        sum, -lever, kinematics.forces(new Loads(total.z(), total.y(), 0, 0, 0), sum.length), sum);
    return sum;
  }

  private double inSubpanel(double[] byLink, int subpanel) {
    int link = frameMesh.linkOf[subpanel];
    return byLink[link]
        * frameMesh.links.get(link).thickness()
        / frameMesh.mesh.subpanels.get(subpanel).field().thickness();
  }

  private double deflection(int floor, int node) {
    return moved(floor, node, FlexibleFrame.UP);
  }

  /** A node's displacement from the line between the bulkheads. */
  private double moved(int floor, int node, Point direction) {
    double far = frames.frames.get(kinematics.bays).displacement(node, direction).valueAt(unknowns);
    return frames.frames.get(floor).displacement(node, direction).valueAt(unknowns)
        - far * floor / kinematics.bays;
  }

  private List<Strip> strips(BitSet subpanels, int floor) {
    return subpanels.stream()
        .mapToObj(s -> strip(s, floor))
        .sorted(Comparator.comparingDouble(Strip::middle))
        .toList();
  }

  private Strip strip(int s, int floor) {
    Subpanel subpanel = frameMesh.mesh.subpanels.get(s);
    Material material = subpanel.field().material();
    double transverse = inSubpanel(across[kinematics.bays / 2], s);
    double strain = (plateStrain(subpanel.from()) + plateStrain(subpanel.to())) / 2;
    double one = frameMesh.at(subpanel.from()).y();
    double other = frameMesh.at(subpanel.to()).y();
    return new Strip(
        Math.min(one, other),
        Math.max(one, other),
        new Stress(material.poisson() * transverse - material.modulus() * strain, transverse),
        (deflection(floor, subpanel.from()) + deflection(floor, subpanel.to())) / 2);
  }

  /** At mid-hold. A node's own strain is that of a place off the plating, towards its stiffener. */
  private double plateStrain(int node) {
    int bay = kinematics.bays / 2;
    Point offset = frames.frames.get(0).offset(node);
    double turn = slope(bay + 1, node, offset) - slope(bay, node, offset);
    return kinematics.strain(bay, node).valueAt(unknowns)
        + turn * kinematics.bays / kinematics.length;
  }

  private double slope(int floor, int node, Point direction) {
    if (floor == kinematics.bays) {
      return 0;
    }
    double rise = moved(floor + 1, node, direction) - moved(floor - 1, node, direction);
    return rise * kinematics.bays / (2 * kinematics.length);
  }
}
