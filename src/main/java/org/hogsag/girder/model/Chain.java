package org.hogsag.girder.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hogsag.Loads;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.mesh.Mirror;
import org.hogsag.numerics.Assembly.Spring;
import org.hogsag.numerics.Parallel;
import org.hogsag.numerics.SparsePattern;
import org.hogsag.numerics.Vectors;

/** One run of a {@link ChainModel}: gathers each subpanel's strains and scatters its forces. */
public final class Chain implements Structure {
  /** With more subpanels than this in all, the bays are strained on several cores. */
  private static final int WORTH_SHARING = 1500;

  private final ChainModel model;
  private final List<Bay> bays = new ArrayList<>();
  private final List<BayState> states = new ArrayList<>();
  private final int subpanels;
  private final Mirror mirror;

  /** The unknowns of the trial state. */
  private double[] last = {};

  private final List<Integer> bayNumbers;

  /** For each spring: its stretch and its permanent set, over the stretch at which it yields. */
  private final double[] stretch;

  private final double[] committedStretch;
  private final double[] set;
  private final double[] committedSet;

  /** A run under loads whose forces at collapse are about these. */
  public Chain(ChainModel model, double[] atCollapse) {
    this(model, StrainAlongLength.of(model, atCollapse));
  }

  Chain(ChainModel model, StrainAlongLength pattern) {
    mirror = model.kinematics.mirror;
    int count = model.layouts.size();
    bayNumbers = IntStream.range(0, count).boxed().toList();
    this.model = model;
    for (int bay = 0; bay < count; bay++) {
      Layout layout = model.layouts.get(bay);
      bays.add(
          new Bay(
              layout,
              model.shearPanels.get(bay),
              model.sheets.apply(layout),
              pattern.ownShare[bay],
              pattern.ratio[bay]));
      states.add(bays.get(bay).state);
    }
    subpanels = model.elements.size() / bays.size();
    stretch = new double[model.springs.size()];
    committedStretch = stretch.clone();
    set = stretch.clone();
    committedSet = stretch.clone();
  }

  double[] elasticStiffness(SparsePattern pattern) {
    for (Bay bay : bays) {
      bay.makeElastic();
    }
    double[] values = new double[pattern.valueCount()];
    tangent(values);
    return values;
  }

  @Override
  public Elasticity elasticity() {
    return model.elasticity;
  }

  @Override
  public double[] forces(Loads loads) {
    return model.forces(loads);
  }

  @Override
  public void evaluate(double[] unknowns, double[] internal) {
    last = unknowns;
    Parallel.map(bayNumbers, model.elements.size() > WORTH_SHARING, b -> respond(b, true));
    Arrays.fill(internal, 0);
    for (int b = 0; b < bays.size(); b++) {
      scatter(b, internal);
    }
    for (int i = 0; i < stretch.length; i++) {
      Spring spring = model.springs.get(i);
      double force = spring.stiffness() * spring.stretch().valueAt(unknowns);
      if (Double.isFinite(spring.strength())) {
        stretch[i] = force / spring.strength();
        set[i] = Math.max(stretch[i] - 1, Math.min(stretch[i] + 1, committedSet[i]));
        force -= set[i] * spring.strength();
      }
      spring.stretch().addTo(internal, force / model.kinematics.length);
    }
  }

  /** Strains the subpanels of one bay that are solved, or else their mirror images. */
  private Bay respond(int number, boolean solved) {
    Bay bay = bays.get(number);
    double[] strains = new double[Bay.STRAINS];
    for (int s = 0; s < subpanels; s++) {
      if ((mirror.copies(s) > 0) == solved) {
        model.elements.get(number * subpanels + s).strain(last, strains);
        bay.respond(s, strains);
      }
    }
    return bay;
  }

  private void scatter(int bay, double[] internal) {
    double weight = model.weight(bay);
    double[] forces = bays.get(bay).forces;
    for (int s = 0; s < subpanels; s++) {
      if (mirror.copies(s) > 0) {
        model
            .elements
            .get(bay * subpanels + s)
            .addForces(forces, s * Bay.FORCES, mirror.copies(s) * weight, last, internal);
      }
    }
  }

  @Override
  public void tangent(double[] values) {
    Arrays.fill(values, 0);
    for (int e = 0; e < model.elements.size(); e++) {
      int bay = e / subpanels;
      int s = e - bay * subpanels;
      if (mirror.copies(s) > 0) {
        model
            .elements
            .get(e)
            .addTangent(
                bays.get(bay).tangent,
                s * Bay.FORCES * Bay.STRAINS,
                bays.get(bay).axialForce(s),
                mirror.copies(s) * model.weight(bay),
                model.positions.get(e),
                values);
      }
    }
    for (int i = 0; i < stretch.length; i++) {
      Spring spring = model.springs.get(i);
      double stiffness =
          set[i] == committedSet[i] ? spring.stiffness() / model.kinematics.length : 0;
      spring.stretch().addSquare(stiffness, model.positions.get(model.elements.size() + i), values);
    }
  }

  @Override
  public double strainChange() {
    double largest = 0;
    for (Bay bay : bays) {
      largest = Math.max(largest, bay.strainChange());
    }
    for (int i = 0; i < stretch.length; i++) {
      largest = Math.max(largest, BayState.change(committedStretch[i], stretch[i]));
    }
    return largest;
  }

  @Override
  public double largestStrain() {
    double largest = Vectors.largest(stretch);
    for (Bay bay : bays) {
      largest = Math.max(largest, bay.largestStrain());
    }
    return largest;
  }

  @Override
  public void commit() {

    for (int b = 0; b < bays.size(); b++) {
      respond(b, false).commit();
    }
    System.arraycopy(stretch, 0, committedStretch, 0, stretch.length);
    System.arraycopy(set, 0, committedSet, 0, set.length);
  }

  @Override
  public List<BayState> bays() {
    return states.subList(0, model.kinematics.recordedBays());
  }
}
