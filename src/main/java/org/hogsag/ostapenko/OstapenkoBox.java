package org.hogsag.ostapenko;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.hogsag.Loads;
import org.hogsag.Material;
import org.hogsag.NotConvergedException;
import org.hogsag.girder.mesh.Fibres;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.mesh.PlaneFit;
import org.hogsag.girder.model.BayState;
import org.hogsag.girder.result.Failure;
import org.hogsag.girder.result.State;
import org.hogsag.girder.result.Step;
import org.hogsag.member.AxialLaw;
import org.hogsag.member.FailureMode;
import org.hogsag.ostapenko.OstapenkoSide.Subpanel;
import org.hogsag.ostapenko.OstapenkoWeb.Stresses;
import org.hogsag.section.Point;
import org.hogsag.section.network.Bounds;
import org.hogsag.section.network.Network.Field;

/**
 * The equilibrium of Ostapenko's box. The curvature gives the moment and with it the load factor;
 * shear and torque follow in proportion, and only the webs feel them.
 *
 * <p>The box is driven by its "bending": the load factor that would give the present curvature if
 * the box stayed elastic. Without a moment, the bending is the load factor itself.
 */
final class OstapenkoBox {
  private static final int MOST_EVALUATIONS = 500;

  final Layout layout;
  final Loads growing;
  private final Fibres fibres;
  private final PlaneFit fit;
  private final Bounds bounds;
  private final List<OstapenkoSide> sides = new ArrayList<>();
  private final AxialLaw.Response response = new AxialLaw.Response();
  private final double curvaturePerBending;

  /** The bending at which the elastic box would first yield under its moment. */
  final double yieldBending;

  /** For each fibre of a buckled subpanel, the stress ratio that it keeps; otherwise NaN. */
  private final double[] kept;

  /** A state in equilibrium; its axial strain is the centroid's, and tension is positive. */
  record Trial(double bending, double axialStrain, double loadFactor) {}

  OstapenkoBox(Layout layout, Loads growing) {
    this.layout = layout;
    this.growing = growing;
    fibres = layout.fibres;
    fit = new PlaneFit(fibres);
    bounds = Bounds.of(layout.mesh.network);
    kept = new double[fibres.count];
    Arrays.fill(kept, Double.NaN);
    double stiffness = 0;
    double strained = 0;
    for (int f = 0; f < fibres.count; f++) {
      stiffness += fibres.stiffness(f) * fibres.z[f] * fibres.z[f];
      strained = Math.max(strained, Math.abs(fibres.z[f]) * fibres.perStrain[f]);
    }
    curvaturePerBending = growing.momentNmm() / stiffness;
    yieldBending = 1 / Math.abs(curvaturePerBending * strained);
    for (int side = -1; side <= 1; side += 2) {
      List<Field> web = new ArrayList<>();
      for (Field field : layout.mesh.network.fields()) {
        if (Ostapenko.isWeb(field.panel())
            && side * (at(field.from()).y() - layout.centroid.y()) > 0) {
          web.add(field);
        }
      }
      double bredt = growing.torqueNmm() / (2 * bounds.breadth());
      sides.add(new OstapenkoSide(web, growing.shearN() / 2 + side * bredt));
    }
  }

  /** A bending of the order of that at collapse. */
  double scale() {
    return Math.min(yieldBending, Math.min(sides.get(0).yieldFactor(), sides.get(1).yieldFactor()));
  }

  /** The equilibrium at this bending that is nearest to an earlier one. */
  Trial at(double bending, Trial near) {
    if (growing.momentNmm() == 0) {
      return new Trial(bending, 0, bending);
    }
    double curvature = bending * curvaturePerBending;
    double size = Math.abs(curvature) * bounds.depth();
    double from = near.axialStrain();
    double force = axialForce(from, curvature);
    double stride = (force > 0 ? -1e-3 : 1e-3) * size;
    for (int i = 0; force * axialForce(from + stride, curvature) > 0; i++, stride *= 2) {
      if (i == MOST_EVALUATIONS) {
        throw new NotConvergedException(
            "no neutral axis past a load factor of %s", near.loadFactor());
      }
      from += stride;
    }
    double strain =
        new BrentSolver(1e-14, 1e-12 * size)
            .solve(
                MOST_EVALUATIONS,
                trial -> axialForce(trial, curvature),
                Math.min(from, from + stride),
                Math.max(from, from + stride));
    double moment = 0;
    for (int f = 0; f < fibres.count; f++) {
      moment -= respond(f, strain, curvature).stress * fibres.yieldForce[f] * fibres.z[f];
    }
    return new Trial(bending, strain, moment / growing.momentNmm());
  }

  /** The highest usage of a subpanel that is still elastic, or of a web that has none. */
  double usage(Trial trial) {
    double usage = webUsage(trial);
    for (OstapenkoSide side : sides) {
      double strain = side.strain(trial.loadFactor());
      for (Subpanel one : side.subpanels) {
        if (one.buckled == null) {
          usage = Math.max(usage, one.law.usage(stresses(one, trial, strain)));
        }
      }
    }
    return usage;
  }

  double webUsage(Trial trial) {
    return Math.max(sides.get(0).usage(trial.loadFactor()), sides.get(1).usage(trial.loadFactor()));
  }

  /** Buckles the subpanels whose usage is at least this, and returns their failures. */
  List<Failure> buckle(Trial trial, double least, int step) {
    List<Failure> failures = new ArrayList<>();
    for (OstapenkoSide side : sides) {
      double strain = side.strain(trial.loadFactor());
      for (Subpanel one : side.subpanels) {
        Stresses stresses = stresses(one, trial, strain);
        if (one.buckled == null && one.law.usage(stresses) >= least) {
          one.buckled = one.law.buckle(stresses);
          int member = layout.section.zones.get(one.field.index()).get(0).member();
          keepStresses(member, trial);
          FailureMode mode = one.law.mode(stresses);
          int index = mode == FailureMode.SHEAR_BUCKLING ? one.field.index() : member;
          failures.add(new Failure(one.field.name(), index, mode, trial.loadFactor(), step, 0));
        }
      }
    }
    return failures;
  }

  /** The strain ratio of a fibre; compression is positive. */
  double strain(int fibre, Trial trial) {
    return strain(fibre, trial.axialStrain(), trial.bending() * curvaturePerBending);
  }

  /** The record of a trial, with the shear strain of any web at its strength multiplied. */
  Step step(Trial trial, double sliding) {
    double curvature = trial.bending() * curvaturePerBending;
    BayState bay = new BayState(layout, fibres, layout.mesh.subpanels.size());
    double yieldForce = 0;
    for (int f = 0; f < fibres.count; f++) {
      bay.strain[f] = strain(f, trial);
      bay.stress[f] = respond(f, trial.axialStrain(), curvature).stress;
      bay.tangent[f] = response.tangent;
      yieldForce += fibres.yieldForce[f];
    }
    double[] slide = new double[2];
    for (int i = 0; i < 2; i++) {
      OstapenkoSide side = sides.get(i);
      double strain = side.strain(trial.loadFactor());
      strain *= side.usage(trial.loadFactor()) > OstapenkoPath.REACHED ? sliding : 1;
      slide[i] = Math.copySign(strain, side.force);
      for (Subpanel one : side.subpanels) {
        double way = Math.signum(side.force * (at(one.field.to()).z() - at(one.field.from()).z()));
        shear(bay, one.field, way * strain, way * one.shear(strain));
      }
    }
    double cell = 2 * bounds.breadth() * bounds.depth();
    double around = flangeShear(bay, trial.loadFactor() * growing.torqueNmm() / cell);
    double twist = (around + (slide[1] - slide[0]) * bounds.depth()) / cell;
    return new Step(
        trial.loadFactor(),
        growing.times(trial.loadFactor()),
        new Step.Deformation(curvature, 0, trial.axialStrain(), (slide[0] + slide[1]) / 2, twist),
        Math.abs(axialForce(trial.axialStrain(), curvature)) / yieldForce,
        List.of(new State(bay, fit)));
  }

  /** Puts Bredt's flow into the elastic flanges, and returns their shear strain times width. */
  private double flangeShear(BayState bay, double flow) {
    double around = 0;
    for (Field field : layout.mesh.network.fields()) {
      if (!Ostapenko.isWeb(field.panel())) {
        Point from = at(field.from());
        double way =
            Math.signum((at(field.to()).y() - from.y()) * (layout.centroid.z() - from.z()));
        double stress = flow / field.thickness();
        double strain = stress / field.material().shearModulus();
        shear(bay, field, way * strain, way * stress);
        around += strain * field.width();
      }
    }
    return around;
  }

  private void shear(BayState bay, Field field, double strain, double stress) {
    Material steel = field.material();
    for (int s = 0; s < bay.shearStrain.length; s++) {
      if (layout.mesh.subpanels.get(s).field().index() == field.index()) {
        bay.shearStrain[s] = strain * steel.shearModulus() / steel.shearYield();
        bay.shearStress[s] = stress / steel.shearYield();
      }
    }
  }

  private void keepStresses(int member, Trial trial) {
    for (int f = 0; f < fibres.count; f++) {
      if (fibres.member[f] == member) {
        kept[f] = respond(f, trial.axialStrain(), trial.bending() * curvaturePerBending).stress;
      }
    }
  }

  private Stresses stresses(Subpanel one, Trial trial, double shearStrain) {
    double curvature = trial.bending() * curvaturePerBending;
    double middle = (at(one.field.from()).z() + at(one.field.to()).z()) / 2 - layout.centroid.z();
    double modulus = one.field.material().modulus();
    return new Stresses(
        -modulus * (trial.axialStrain() + curvature * middle),
        modulus * Math.abs(curvature) * one.field.width() / 2,
        one.shear(shearStrain));
  }

  private double axialForce(double axialStrain, double curvature) {
    double force = 0;
    for (int f = 0; f < fibres.count; f++) {
      force -= respond(f, axialStrain, curvature).stress * fibres.yieldForce[f];
    }
    return force;
  }

  private AxialLaw.Response respond(int f, double axialStrain, double curvature) {
    if (Double.isNaN(kept[f])) {
      fibres.law[f].envelope(strain(f, axialStrain, curvature), response);
    } else {
      response.stress = kept[f];
      response.tangent = 0;
    }
    return response;
  }

  private double strain(int f, double axialStrain, double curvature) {
    return -(axialStrain + curvature * fibres.z[f]) * fibres.perStrain[f];
  }

  private Point at(int node) {
    return layout.mesh.network.nodes().get(node).at();
  }
}
