package org.hogsag.girder.model;

import java.util.Arrays;
import java.util.List;
import org.hogsag.girder.mesh.Fibres;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.mesh.ShearPanels;
import org.hogsag.member.AxialLaw;
import org.hogsag.member.shear.ShearLaw;
import org.hogsag.member.shear.ShearedPlating;
import org.hogsag.numerics.Vectors;

/**
 * One bay's laws and their histories, for one run. A subpanel is given the axial strains of its two
 * nodes, its shear strain and the strain across it, and answers the four forces that work through
 * them, with their slopes.
 */
final class Bay {
  /** Of one subpanel: its four strains, then its nodes' mean strains over the girder. */
  static final int STRAINS = 6;

  static final int FORCES = 4;

  private static final int ACROSS = 3;
  static final int MEAN = 4;

  private static final int SHEAR_ROW = 2 * STRAINS;
  private static final int FIBRE_HISTORY = SharedSoftening.HISTORY + ShearedPlating.HISTORY;

  /** In a subpanel narrower than this share of the bay, shear strain counts as a slip. */
  private static final double NARROW = 0.15;

  final BayState state;

  /** For each subpanel, its forces. Tension is positive. */
  final double[] forces;

  /** For each subpanel, the slopes of its forces against its strains, by rows. */
  final double[] tangent;

  private final Layout layout;
  private final Fibres fibres;
  private final ShearPanels shearPanels;
  private final AxialLaw.Response axial = new AxialLaw.Response();
  private final ShearLaw.Response sliding = new ShearLaw.Response();
  private final ShearedPlating strip = new ShearedPlating();
  private final SharedSoftening softening = new SharedSoftening();

  /** By subpanel; none unless the plating is the flange of floors. */
  private final List<Sheet> sheets;

  private final Sheet.Response across = new Sheet.Response();

  /** The slopes of one subpanel's forces against the stress across it. */
  private final double[] byStress = new double[FORCES];

  private final boolean hasSheets;

  /** By subpanel: the bay's elastic share of the mean strain over the girder, at its two nodes. */
  private final double[] firstRatio;

  private final double[] secondRatio;

  /**
   * By subpanel: the share of the girder's strain that it takes, and its shear strain at the peak.
   */
  private final double[] effectiveness;

  private final double[] peakShear;

  /** By fibre: the share of a loss of strength that follows the bay's own strain. */
  private final double[] ownShare;

  /** By fibre: the strain ratio that one MPa across it adds, by Poisson's effect. */
  private final double[] widening;

  private final ShearLaw[] shearLaw;
  private final double[] shearWeight;
  private final double[] committedStrain;
  private final double[] committedShear;

  private double[] committed;
  private double[] trial;

  Bay(
      Layout layout,
      ShearPanels shearPanels,
      List<Sheet> sheets,
      double[] ownShare,
      double[] ratio) {
    this.sheets = sheets;
    hasSheets = !sheets.isEmpty();
    this.layout = layout;
    this.shearPanels = shearPanels;
    fibres = layout.fibres;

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
    firstRatio = new double[subpanels];
    secondRatio = new double[subpanels];
    effectiveness = new double[subpanels];
    peakShear = new double[subpanels];
    this.ownShare = new double[fibres.count];
    widening = new double[fibres.count];
    for (int s = 0; s < subpanels; s++) {
      var subpanel = layout.mesh.subpanels.get(s);
      var field = subpanel.field();
      shearLaw[s] = shearPanels.law[field.index()];
      shearWeight[s] =
          Math.min(1, field.width() / (NARROW * field.length())) * shearLaw[s].curve().band();
      peakShear[s] = shearLaw[s].curve().peakStrain();
      effectiveness[s] = field.panel().effectiveness();
      firstRatio[s] = ratio[subpanel.from()];
      secondRatio[s] = ratio[subpanel.to()];
      double from = ownShare[subpanel.from()];
      for (int f = layout.firstFibre[s]; f < layout.firstFibre[s + 1]; f++) {
        this.ownShare[f] = from + layout.across[f] * (ownShare[subpanel.to()] - from);
        if (hasSheets && layout.share[f] != 0) {
          widening[f] =
              sheets.get(s).poisson() / layout.members.get(fibres.member[f]).yieldStress();
        }
      }
    }
  }

  /** Sets the tangent to that of the flat, unloaded metal. */
  void makeElastic() {
    Arrays.fill(tangent, 0);
    for (int s = 0; s < shearLaw.length; s++) {
      int at = s * FORCES * STRAINS;
      for (int f = layout.firstFibre[s]; f < layout.firstFibre[s + 1]; f++) {
        addAxialStiffness(at, layout.across[f], fibres.stiffness(f), 1, 1);
      }
      tangent[at + SHEAR_ROW + 2] = shearPanels.yieldForce[s] * shearPanels.perStrain[s];
      if (hasSheets) {
        across.elastic(sheets.get(s).poisson());
        Arrays.fill(byStress, 0);
        for (int f = layout.firstFibre[s]; f < layout.firstFibre[s + 1]; f++) {
          addByStress(f, widening[f]);
        }
        addSheet(s);
      }
    }
  }

  /** Evaluates one subpanel at these strains, of which tension is positive. */
  void respond(int s, double[] strains) {
    int at = s * FORCES * STRAINS;
    Arrays.fill(tangent, at, at + FORCES * STRAINS, 0);
    state.shearStrain[s] = strains[2] * shearPanels.perStrain[s];
    int history = fibres.count * FIBRE_HISTORY + s * ShearLaw.HISTORY;
    shearLaw[s].respond(state.shearStrain[s], committed, trial, history, sliding);
    state.shearStress[s] = 0;
    state.shearUsage[s] = 0;
    if (!hasSheets) {
      respondAlong(s, strains);
      return;
    }
    Sheet sheet = sheets.get(s);
    Arrays.fill(byStress, 0);
    double perNode = -sheet.modulus() * effectiveness[s] / 2;
    sheet.respond(
        committedStrain[layout.firstFibre[s]] >= 0,
        perNode * (strains[0] + strains[1]),
        perNode * (strains[MEAN] + strains[MEAN + 1]),
        -sheet.modulus() * strains[ACROSS],
        across);
    respondAlong(s, strains);
    forces[s * FORCES + ACROSS] = -across.stress * sheet.area();
    addSheet(s);
  }

  /** Its fibres, whose curves have shrunk in stress and in strain to what its sheet leaves. */
  private void respondAlong(int s, double[] strains) {
    int at = s * FORCES * STRAINS;
    double scale = across.kept;
    double perScale = 1 / scale;
    double meanFrom = firstRatio[s] * strains[MEAN];
    double meanTo = secondRatio[s] * strains[MEAN + 1];
    double sum = 0;
    double moment = 0;
    for (int f = layout.firstFibre[s], end = layout.firstFibre[s + 1]; f < end; f++) {
      double place = layout.across[f];
      double perStrain = fibres.perStrain[f];
      double prestrain = widening[f] * across.stress;
      double own = prestrain - (strains[0] + place * (strains[1] - strains[0])) * perStrain;
      double mean = prestrain - (meanFrom + place * (meanTo - meanFrom)) * perStrain;
      double strain = own * perScale;
      softening.respond(
          fibres.law[f],
          ownShare[f],
          strain,
          mean * perScale,
          committed,
          trial,
          f * FIBRE_HISTORY,
          axial);
      double strainByStress = widening[f] - strain * across.keptByStress;
      double stress = axial.stress;
      double slope = axial.tangent;
      if (layout.share[f] == 0) {
        state.combined[f] = axial.onCurve;
      } else {
        shear(s, f, strain, strainByStress);
        stress = strip.stress;
        slope = strip.stressByStrain;
      }
      state.strain[f] = own;
      state.stress[f] = scale * stress;
      state.tangent[f] = slope;
      double yieldForce = fibres.yieldForce[f];
      double force = -scale * stress * yieldForce;
      sum += force;
      moment += place * force;
      addAxialStiffness(at, place, slope * yieldForce * perStrain, 1, 1);
      if (hasSheets) {
        addByStress(f, slope * strainByStress + stress * across.keptByStress);
      }
      if (softening.stressByMean != 0) {
        double byMean = softening.stressByMean * stress / axial.stress;
        addAxialStiffness(
            at + MEAN, place, byMean * yieldForce * perStrain, firstRatio[s], secondRatio[s]);
      }
    }
    forces[s * FORCES] = sum - moment;
    forces[s * FORCES + 1] = moment;
    forces[s * FORCES + 2] = state.shearStress[s] * shearPanels.yieldForce[s];
  }

  /**
   * A fibre of plating, whose axial answer and its subpanel's answer in shear weaken each other.
   */
  private void shear(int s, int f, double strain, double strainByStress) {
    strip.respond(
        fibres.law[f],
        shearPanels.plateLaw[f],
        shearPanels.plateScale[f],
        strain,
        axial,
        shearLaw[s],
        sliding,
        committed,
        trial,
        f * FIBRE_HISTORY + SharedSoftening.HISTORY);
    ShearedPlating.Combined both = axial.onCurve >= 0 ? strip.compressed : strip.stretched;
    if (both.mostlyShear) {
      state.combined[f] = axial.onCurve;
      double usage = both.value / peakShear[s];
      state.shearUsage[s] = usage > state.shearUsage[s] ? usage : state.shearUsage[s];
    } else {
      state.combined[f] = axial.onCurve >= 0 ? both.value : -both.value;
    }
    double share = layout.share[f];
    state.shearStress[s] += share * strip.shear;
    int at = s * FORCES * STRAINS;
    double place = layout.across[f];
    double perShear = shearPanels.perStrain[s];
    double flow = share * shearPanels.yieldForce[s];
    tangent[at + SHEAR_ROW + 2] += strip.shearByShear * flow * perShear;
    if (strip.stressByShear != 0 || strip.shearByStrain != 0) {
      double forceByShear = -across.kept * strip.stressByShear * fibres.yieldForce[f] * perShear;
      double flowByStrain = strip.shearByStrain * flow / across.kept;
      tangent[at + 2] += (1 - place) * forceByShear;
      tangent[at + STRAINS + 2] += place * forceByShear;
      tangent[at + SHEAR_ROW] -= (1 - place) * flowByStrain * fibres.perStrain[f];
      tangent[at + SHEAR_ROW + 1] -= place * flowByStrain * fibres.perStrain[f];
      byStress[2] += flowByStrain * strainByStress;
    }
  }

  private void addByStress(int f, double stressByStress) {
    byStress[0] -= (1 - layout.across[f]) * stressByStress * fibres.yieldForce[f];
    byStress[1] -= layout.across[f] * stressByStress * fibres.yieldForce[f];
  }

  /** Adds to a subpanel's tangent what goes by way of the stress across it. */
  private void addSheet(int s) {
    Sheet sheet = sheets.get(s);
    byStress[ACROSS] = -sheet.area();
    double byAlong = across.byAlong * effectiveness[s] / 2;
    double byMean = across.byMean * effectiveness[s] / 2;
    for (int row = 0; row < FORCES; row++) {
      int at = (s * FORCES + row) * STRAINS;
      double slope = -sheet.modulus() * byStress[row];
      for (int node = 0; node < 2; node++) {
        tangent[at + node] += slope * byAlong;
        tangent[at + MEAN + node] += slope * byMean;
      }
      tangent[at + ACROSS] += slope * across.byAcross;
    }
  }

  /** The slopes against the strains of the two nodes, which count so many times. */
  private void addAxialStiffness(
      int at, double place, double stiffness, double first, double second) {
    double mixed = place * (1 - place) * stiffness;
    tangent[at] += first * ((1 - place) * stiffness - mixed);
    tangent[at + 1] += second * mixed;
    tangent[at + STRAINS] += first * mixed;
    tangent[at + STRAINS + 1] += second * (place * stiffness - mixed);
  }

  /** Tension is positive [N]. */
  double axialForce(int s) {
    return forces[s * FORCES] + forces[s * FORCES + 1];
  }

  double strainChange() {
    double largest = 0;
    for (int f = 0; f < fibres.count; f++) {
      double change = BayState.change(committedStrain[f], state.strain[f]);
      largest = change > largest ? change : largest;
    }
    for (int s = 0; s < shearWeight.length; s++) {
      double weight = shearWeight[s];
      double change = BayState.change(weight * committedShear[s], weight * state.shearStrain[s]);
      largest = change > largest ? change : largest;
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
