package org.hogsag.girder.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hogsag.Loads;
import org.hogsag.girder.model.ChainModel.Element;
import org.hogsag.numerics.Assembly.Spring;
import org.hogsag.numerics.Parallel;
import org.hogsag.numerics.SparsePattern;
import org.hogsag.numerics.Vectors;
import org.jspecify.annotations.Nullable;

/** One run of a {@link ChainModel}: gathers each subpanel's strains and scatters its forces. */
public final class Chain implements Structure {
  /** With more subpanels than this in all, the bays are strained on several cores. */
  private static final int WORTH_SHARING = 1500;

  private final ChainModel model;
  private final List<Bay> bays = new ArrayList<>();
  private final List<BayState> states = new ArrayList<>();
  private final int subpanels;
  private final Degradation degradation;
  private final @Nullable StrainAlongLength pattern;
  private final List<Integer> bayNumbers;

  /** For each spring: its stretch and its permanent set, over the stretch at which it yields. */
  private final double[] stretch;

  private final double[] committedStretch;
  private final double[] set;
  private final double[] committedSet;

  /** A run under loads whose forces at collapse are about these. */
  public Chain(ChainModel model, double[] atCollapse, Degradation degradation) {
    this(
        model,
        degradation,
        model.layouts.size() > 1 ? new StrainAlongLength(model, atCollapse) : null);
  }

  /** Without that pattern, each bay softens on its own. */
  Chain(ChainModel model, Degradation degradation, @Nullable StrainAlongLength pattern) {
    this.degradation = degradation;
    this.pattern = pattern;
    int count = model.layouts.size();
    double ownShare = pattern == null ? 1 : SharedSoftening.ownShare(count, pattern.unevenness);
    bayNumbers = IntStream.range(0, count).boxed().toList();
    this.model = model;
    for (int bay = 0; bay < count; bay++) {
      bays.add(new Bay(model.layouts.get(bay), model.shearPanels.get(bay), ownShare));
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
    for (int b = 0; b < bays.size(); b++) {
      degradation.update(unknowns, b, bays.get(b).kept);
    }
    Parallel.map(bayNumbers, model.elements.size() > WORTH_SHARING, b -> respond(b, unknowns));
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

  /** Strains one bay, which touches no other. */
  private Bay respond(int number, double[] unknowns) {
    Bay bay = bays.get(number);
    double[] strains = new double[Bay.STRAINS];
    for (int s = 0; s < subpanels; s++) {
      Element element = model.elements.get(number * subpanels + s);
      for (int i = 0; i < strains.length; i++) {
        strains[i] = element.strains[i].valueAt(unknowns);
      }
      strains[3] *= ratio(number, element.from);
      strains[4] *= ratio(number, element.to);
      bay.respond(s, strains);
    }
    return bay;
  }

  private void scatter(int bay, double[] internal) {
    double weight = model.weight(bay);
    double[] forces = bays.get(bay).forces;
    for (int s = 0; s < subpanels; s++) {
      Element element = model.elements.get(bay * subpanels + s);
      for (int i = 0; i < Bay.FORCES; i++) {
        element.strains[i].addTo(internal, weight * forces[s * Bay.FORCES + i]);
      }
    }
  }

  @Override
  public void tangent(double[] values) {
    Arrays.fill(values, 0);
    for (int e = 0; e < model.elements.size(); e++) {
      int bay = e / subpanels;
      int at = (e - bay * subpanels) * Bay.FORCES * Bay.STRAINS;
      addTangent(e, bays.get(bay).tangent, at, model.weight(bay), values);
    }
    for (int i = 0; i < stretch.length; i++) {
      Spring spring = model.springs.get(i);
      double stiffness =
          set[i] == committedSet[i] ? spring.stiffness() / model.kinematics.length : 0;
      double[] weights = spring.stretch().weights;
      int[] positions = model.positions.get(model.elements.size() + i);
      int p = 0;
      for (double row : weights) {
        for (double column : weights) {
          values[positions[p++]] += stiffness * row * column;
        }
      }
    }
  }

  private void addTangent(int index, double[] slopes, int at, double weight, double[] values) {
    Element element = model.elements.get(index);
    int[] positions = model.positions.get(index);
    int count = element.unknowns.length;
    double firstRatio = ratio(index / subpanels, element.from);
    double secondRatio = ratio(index / subpanels, element.to);
    int own = element.own;
    for (int row = 0; row < own; row++) {
      double a = weight * element.first[row];
      double b = weight * element.second[row];
      double c = weight * element.shear[row];
      double byFirst = slope(slopes, at, a, b, c);
      double bySecond = slope(slopes, at + 1, a, b, c);
      double byShear = slope(slopes, at + 2, a, b, c);
      double byMeanFirst = firstRatio * slope(slopes, at + 3, a, b, c);
      double byMeanSecond = secondRatio * slope(slopes, at + 4, a, b, c);
      boolean softens = byMeanFirst != 0 || byMeanSecond != 0;
      for (int column = 0; column < own; column++) {
        values[positions[row * count + column]] +=
            byFirst * element.first[column]
                + bySecond * element.second[column]
                + byShear * element.shear[column];
      }
      for (int column = 0; softens && column < count; column++) {
        values[positions[row * count + column]] +=
            byMeanFirst * element.meanFirst[column] + byMeanSecond * element.meanSecond[column];
      }
    }
  }

  private double ratio(int bay, int node) {
    return pattern == null ? 1 : pattern.ratio[bay][node];
  }

  /** The slope against one strain of a weighted sum of the three forces. */
  private static double slope(double[] slopes, int at, double a, double b, double c) {
    return a * slopes[at] + b * slopes[at + Bay.STRAINS] + c * slopes[at + 2 * Bay.STRAINS];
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
    for (Bay bay : bays) {
      bay.commit();
    }
    System.arraycopy(stretch, 0, committedStretch, 0, stretch.length);
    System.arraycopy(set, 0, committedSet, 0, set.length);
  }

  @Override
  public List<BayState> bays() {
    return states;
  }
}
