package org.hogsag.girder.model;

import java.util.Arrays;
import java.util.List;
import org.hogsag.numerics.Combination;

/** One subpanel of one bay: its unknowns, and their weights in the strains of {@link Bay}. */
final class Element {
  final int[] unknowns;

  /** So many of them, the first, strain this bay; the rest move only the mean. */
  private final int own;

  private final double[] first;
  private final double[] second;
  private final double[] shear;
  private final double[] across;
  private final double[] meanFirst;
  private final double[] meanSecond;

  /** The few of its unknowns that move the mean. */
  private final int[] inMean;

  /** Those of {@link Kinematics#slopes}, over its unknowns: none, or sideways and upward. */
  private final Combination[] slopes;

  Element(List<Combination> tilts, Combination... strains) {
    Combination none = Combination.ZERO;
    for (int i = 0; i < Bay.FORCES; i++) {
      none = none.plus(0, strains[i]);
    }
    for (Combination tilt : tilts) {
      none = none.plus(0, tilt);
    }
    slopes = new Combination[tilts.size()];
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] = none.plus(1, tilts.get(i));
    }
    own = none.unknowns.length;
    none = none.plus(0, strains[4]).plus(0, strains[5]);
    unknowns = none.unknowns;
    first = none.plus(1, strains[0]).weights;
    second = none.plus(1, strains[1]).weights;
    shear = none.plus(1, strains[2]).weights;
    across = none.plus(1, strains[3]).weights;
    meanFirst = none.plus(1, strains[4]).weights;
    meanSecond = none.plus(1, strains[5]).weights;
    int[] found = new int[unknowns.length];
    int count = 0;
    for (int i = 0; i < found.length; i++) {
      found[count] = i;
      count += meanFirst[i] != 0 || meanSecond[i] != 0 ? 1 : 0;
    }
    inMean = Arrays.copyOf(found, count);
  }

  /** Writes its six strains under these displacements. */
  void strain(double[] displacements, double[] strains) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    for (int i = 0; i < own; i++) {
      double moved = displacements[unknowns[i]];
      a += first[i] * moved;
      b += second[i] * moved;
      c += shear[i] * moved;
      d += across[i] * moved;
    }
    double meanA = 0;
    double meanB = 0;
    for (int i : inMean) {
      meanA += meanFirst[i] * displacements[unknowns[i]];
      meanB += meanSecond[i] * displacements[unknowns[i]];
    }
    strains[0] = a;
    strains[1] = b;
    strains[2] = c;
    strains[3] = d;
    strains[4] = meanA;
    strains[5] = meanB;
  }

  /** Adds a multiple of its four forces, and of what the axial ones do through its slopes. */
  void addForces(
      double[] forces, int at, double weight, double[] displacements, double[] internal) {
    double a = weight * forces[at];
    double b = weight * forces[at + 1];
    double c = weight * forces[at + 2];
    double d = weight * forces[at + 3];
    for (int i = 0; i < own; i++) {
      internal[unknowns[i]] += a * first[i] + b * second[i] + c * shear[i] + d * across[i];
    }
    for (Combination slope : slopes) {
      slope.addTo(internal, (a + b) * slope.valueAt(displacements));
    }
  }

  /**
   * Adds a multiple of its stiffness to the values at these positions.
   *
   * @param tangent from {@code at} on, the slopes of its forces against its strains, by rows
   */
  void addTangent(
      double[] tangent,
      int at,
      double axialForce,
      double weight,
      int[] positions,
      double[] values) {
    int count = unknowns.length;
    boolean tilts = slopes.length > 0;
    double[] sideways = tilts ? slopes[0].weights : first;
    double[] upward = tilts ? slopes[1].weights : first;
    double tension = tilts ? weight * axialForce : 0;
    boolean softens = false;
    for (int i = at + Bay.MEAN; i < at + Bay.FORCES * Bay.STRAINS; i += Bay.STRAINS) {
      softens |= tangent[i] != 0 || tangent[i + 1] != 0;
    }
    for (int row = 0; row < own; row++) {
      double a = weight * first[row];
      double b = weight * second[row];
      double c = weight * shear[row];
      double d = weight * across[row];
      double byFirst = slope(tangent, at, a, b, c, d);
      double bySecond = slope(tangent, at + 1, a, b, c, d);
      double byShear = slope(tangent, at + 2, a, b, c, d);
      double byAcross = slope(tangent, at + 3, a, b, c, d);
      double bySideways = tension * sideways[row];
      double byUpward = tension * upward[row];
      int start = row * count;
      for (int i = 0; i < own; i++) {
        values[positions[start + i]] +=
            byFirst * first[i]
                + bySecond * second[i]
                + (byShear * shear[i] + byAcross * across[i])
                + (bySideways * sideways[i] + byUpward * upward[i]);
      }
      if (softens) {
        double byMeanFirst = slope(tangent, at + Bay.MEAN, a, b, c, d);
        double byMeanSecond = slope(tangent, at + Bay.MEAN + 1, a, b, c, d);
        for (int column : inMean) {
          values[positions[start + column]] +=
              byMeanFirst * meanFirst[column] + byMeanSecond * meanSecond[column];
        }
      }
    }
  }

  /** The slope against one strain of a weighted sum of the four forces. */
  private static double slope(double[] tangent, int at, double a, double b, double c, double d) {
    return a * tangent[at]
        + b * tangent[at + Bay.STRAINS]
        + c * tangent[at + 2 * Bay.STRAINS]
        + d * tangent[at + 3 * Bay.STRAINS];
  }
}
