package org.hogsag.girder.model;

import java.util.Arrays;
import org.hogsag.girder.mesh.Fibres;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.mesh.ShearPanels;
import org.hogsag.member.AxialLaw;
import org.hogsag.member.shear.ShearLaw;
import org.hogsag.member.shear.ShearedPlating;
import org.hogsag.numerics.Vectors;

/**
 * One bay's laws and their histories, for one run. A subpanel is given the axial strains of its two
 * nodes and its shear strain, and answers the three forces that work through them, with their
 * slopes.
 */
final class Bay {
  /** Of one subpanel: its three strains, then its nodes' mean strains over the girder. */
  static final int STRAINS = 5;

  static final int FORCES = 3;

  private static final int SHEAR_ROW = 2 * STRAINS;
  private static final int FIBRE_HISTORY = SharedSoftening.HISTORY + ShearedPlating.HISTORY;

  /** In a subpanel narrower than this share of the bay, shear strain counts as a slip. */
  private static final double NARROW = 0.15;

  final BayState state;

  /** For each subpanel, its forces. Tension is positive. */
  final double[] forces;

  /** For each subpanel, the slopes of its forces against its strains, by rows. */
  final double[] tangent;

  /**
   * For each member: the share of its curve's stress, and strain, that a {@link Degradation}
   * leaves.
   */
  final double[] kept;

  private final Layout layout;
  private final Fibres fibres;
  private final ShearPanels shearPanels;
  private final AxialLaw.Response axial = new AxialLaw.Response();
  private final ShearLaw.Response sliding = new ShearLaw.Response();
  private final ShearedPlating strip = new ShearedPlating();
  private final SharedSoftening softening;
  private final ShearLaw[] shearLaw;
  private final double[] shearWeight;
  private final double[] committedStrain;
  private final double[] committedShear;
  private double[] committed;
  private double[] trial;

  Bay(Layout layout, ShearPanels shearPanels, double ownShare) {
    softening = new SharedSoftening(ownShare);
    this.layout = layout;
    this.shearPanels = shearPanels;
    fibres = layout.fibres;
    kept = new double[layout.members.size()];
    Arrays.fill(kept, 1);
    int subpanels = layout.mesh.subpanels.size();
    state = new BayState(layout, fibres, subpanels);
    forces = new double[subpanels * FORCES];
    tangent = new double[subpanels * FORCES * STRAINS];
    committedStrain = new double[fibres.count];
    committedShear = new double[subpanels];
    committed = new double[fibres.count * FIBRE_HISTORY + subpanels * ShearLaw.HISTORY];
    trial = committed.clone();
    shearLaw = new ShearLaw[subpanels];
    shearWeight = new double[subpanels];
    for (int s = 0; s < subpanels; s++) {
      var field = layout.mesh.subpanels.get(s).field();
      shearLaw[s] = shearPanels.law[field.index()];
      shearWeight[s] =
          Math.min(1, field.width() / (NARROW * field.length())) * shearLaw[s].curve().band();
    }
  }

  /** Sets the tangent to that of the flat, unloaded metal. */
  void makeElastic() {
    Arrays.fill(tangent, 0);
    for (int s = 0; s < shearLaw.length; s++) {
      int at = s * FORCES * STRAINS;
      for (int f = layout.firstFibre[s]; f < layout.firstFibre[s + 1]; f++) {
        addAxialStiffness(at, layout.across[f], fibres.stiffness(f));
      }
      tangent[at + SHEAR_ROW + 2] = shearPanels.yieldForce[s] * shearPanels.perStrain[s];
    }
  }

  /** Evaluates one subpanel at these strains, of which tension is positive. */
  void respond(int s, double[] strains) {
    int at = s * FORCES * STRAINS;
    Arrays.fill(tangent, at, at + FORCES * STRAINS, 0);
    ShearLaw law = shearLaw[s];
    double perShear = shearPanels.perStrain[s];
    state.shearStrain[s] = strains[2] * perShear;
    int history = fibres.count * FIBRE_HISTORY + s * ShearLaw.HISTORY;
    law.respond(state.shearStrain[s], committed, trial, history, sliding);
    double onFirst = 0;
    double onSecond = 0;
    double shear = 0;
    double sheared = 0;
    for (int f = layout.firstFibre[s]; f < layout.firstFibre[s + 1]; f++) {
      double across = layout.across[f];
      double scale = kept[fibres.member[f]];
      state.strain[f] = fibreStrain(f, strains[0], strains[1]);
      double strain = state.strain[f] / scale;
      double mean = fibreStrain(f, strains[3], strains[4]) / scale;
      softening.respond(fibres.law[f], strain, mean, committed, trial, f * FIBRE_HISTORY, axial);

      double share = layout.share[f];
      if (share == 0) {
        state.stress[f] = scale * axial.stress;
        state.tangent[f] = axial.tangent;
        state.combined[f] = axial.onCurve;
      } else {
        int own = f * FIBRE_HISTORY + SharedSoftening.HISTORY;
        strip.respond(
            fibres.law[f],
            shearPanels.plateLaw[f],
            shearPanels.plateScale[f],
            strain,
            axial,
            law,
            sliding,
            committed,
            trial,
            own);
        state.stress[f] = scale * strip.stress;
        state.tangent[f] = strip.stressByStrain;
        ShearedPlating.Combined both = axial.onCurve >= 0 ? strip.compressed : strip.stretched;
        state.combined[f] =
            both.mostlyShear ? axial.onCurve : Math.copySign(both.value, axial.onCurve);
        sheared = both.mostlyShear && both.value > sheared ? both.value : sheared;
        shear += share * strip.shear;
        double forceByShear = -scale * strip.stressByShear * fibres.yieldForce[f] * perShear;
        double flowByStrain =
            -strip.shearByStrain * share * shearPanels.yieldForce[s] * fibres.perStrain[f] / scale;
        tangent[at + 2] += (1 - across) * forceByShear;
        tangent[at + STRAINS + 2] += across * forceByShear;
        tangent[at + SHEAR_ROW] += (1 - across) * flowByStrain;
        tangent[at + SHEAR_ROW + 1] += across * flowByStrain;
        tangent[at + SHEAR_ROW + 2] +=
            strip.shearByShear * share * shearPanels.yieldForce[s] * perShear;
      }
      double force = -state.stress[f] * fibres.yieldForce[f];
      onFirst += (1 - across) * force;
      onSecond += across * force;
      addAxialStiffness(at, across, state.tangent[f] * fibres.stiffness(f));
      if (softening.stressByMean != 0) {
        double byMean = softening.stressByMean * state.stress[f] / (scale * axial.stress);
        addAxialStiffness(at + 3, across, byMean * fibres.stiffness(f));
      }
    }
    state.shearStress[s] = shear;
    state.shearUsage[s] = sheared / law.curve().peakStrain();
    forces[s * FORCES] = onFirst;
    forces[s * FORCES + 1] = onSecond;
    forces[s * FORCES + 2] = shear * shearPanels.yieldForce[s];
  }

  /** A fibre's strain ratio, from the strains at its subpanel's two nodes. */
  private double fibreStrain(int f, double first, double second) {
    return fibres.prestrain[f]
        - (first + layout.across[f] * (second - first)) * fibres.perStrain[f];
  }

  private void addAxialStiffness(int at, double across, double stiffness) {
    double mixed = across * (1 - across) * stiffness;
    tangent[at] += (1 - across) * stiffness - mixed;
    tangent[at + 1] += mixed;
    tangent[at + STRAINS] += mixed;
    tangent[at + STRAINS + 1] += across * stiffness - mixed;
  }

  double strainChange() {
    double largest = 0;
    for (int f = 0; f < fibres.count; f++) {
      largest = Math.max(largest, BayState.change(committedStrain[f], state.strain[f]));
    }
    for (int s = 0; s < shearWeight.length; s++) {
      double weight = shearWeight[s];
      largest =
          Math.max(
              largest, BayState.change(weight * committedShear[s], weight * state.shearStrain[s]));
    }
    return largest;
  }

  double largestStrain() {
    double largest = Vectors.largest(state.strain);
    for (int s = 0; s < shearWeight.length; s++) {
      largest = Math.max(largest, Math.abs(shearWeight[s] * state.shearStrain[s]));
    }
    return largest;
  }

  void commit() {
    double[] spare = committed;
    committed = trial;
    trial = spare;
    System.arraycopy(state.strain, 0, committedStrain, 0, committedStrain.length);
    System.arraycopy(state.shearStrain, 0, committedShear, 0, committedShear.length);
  }
}
