package org.hogsag.member.physical;

import org.hogsag.member.Curve;

/**
 * A wall's curve as the law of a fibre in a beam-column, in the whole unit's ratios, with the work
 * done along it. Strain past the peak is stretched so that a fold shortens the member by the same
 * length, however long the fibre's segment is. One table serves every {@link #stretch}.
 */
final class FibreLaw {
  /** A wall counts as yielded once its slope is below this share of the first. */
  private static final double KNEE_SLOPE = 0.4;

  /** Pieces whose slopes agree to this share are one straight line. */
  private static final double IN_LINE = 1e-9;

  /**
   * The table has these numbers for each point: the strain and the work without a stretch, what a
   * unit of stretch adds to each, and the stress.
   */
  static final int POINT = 5;

  private static final int STRAIN = 0;
  private static final int FOLD = 1;
  private static final int STRESS = 2;
  private static final int WORK = 3;
  private static final int FOLD_WORK = 4;

  private final double[] table;
  private final double foldLength;

  final double firstSlope;
  final double peakStress;
  final double tensileStrength;
  final double tensileStiffness;

  /** The extension at which it yields in tension. */
  final double tensileYield;

  /** Yield takes most of its stiffness here. Up to it, unloading aims at the origin. */
  final double kneeStrain;

  private final double peakStrain;
  private final double kneeSecant;

  /**
   * A wall in the unit's ratios.
   *
   * @param curve in the wall's own ratios, as are the next two
   * @param stressScale the wall's yield stress over the unit's
   * @param strainScale the wall's yield strain over the unit's
   * @param foldLength the half-wave that folds, over the span
   * @param foldsFrom the unit's strain before which no half-wave folds alone, since the rest of the
   *     section is still elastic and holds them all to one strain
   */
  FibreLaw(
      Curve curve,
      double tensileStrength,
      double tensileStiffness,
      double stressScale,
      double strainScale,
      double foldLength,
      double foldsFrom) {
    this.foldLength = foldLength;
    int peak = curve.peak();
    firstSlope = curve.stress(1) * stressScale / (curve.strain(1) * strainScale);
    table = new double[POINT * (curve.size() + 1)];
    int p = 0;
    int knee = 1;
    double lastSlope = Double.NaN;
    for (int i = 1; i < curve.size(); i++) {
      double strain = curve.strain(i) * strainScale;
      double stress = curve.stress(i) * stressScale;
      double step = strain - table[p + STRAIN];
      double mean = (stress + table[p + STRESS]) / 2;
      double slope = (stress - table[p + STRESS]) / step;
      double fold = i > peak ? Math.max(0, Math.min(step, strain - foldsFrom)) : 0;
      knee = knee == i - 1 && i <= peak && slope > KNEE_SLOPE * firstSlope ? i : knee;
      // Fewer pieces are fewer changes of piece, which are most of the cost of a column.
      boolean even = fold == 0 || fold == step;
      int next = even && Math.abs(slope - lastSlope) <= IN_LINE * Math.abs(slope) ? p : p + POINT;
      table[next + STRAIN] = strain;
      table[next + FOLD] = table[p + FOLD] + fold;
      table[next + STRESS] = stress;
      table[next + WORK] = table[p + WORK] + step * mean;
      table[next + FOLD_WORK] = table[p + FOLD_WORK] + fold * mean;
      lastSlope = even && (fold > 0 || i < peak) ? slope : Double.NaN;
      p = next;
    }
    table[p + POINT + STRAIN] = Double.POSITIVE_INFINITY;
    peakStress = curve.stress(peak) * stressScale;
    peakStrain = curve.strain(peak) * strainScale;
    kneeStrain = curve.strain(knee) * strainScale;
    kneeSecant = curve.stress(knee) * stressScale / kneeStrain;
    this.tensileStrength = tensileStrength * stressScale;
    this.tensileStiffness = tensileStiffness * stressScale / strainScale;
    tensileYield = this.tensileStrength / this.tensileStiffness;
  }

  /** The only wall of its column, which folds over the whole span. */
  static FibreLaw plain(Curve curve) {
    return new FibreLaw(curve, 1, 1, 1, 1, 1, 0);
  }

  /** What a unit of a fold's strain gains in a segment that stands for this share of the span. */
  double stretch(double segment) {
    return foldLength / segment - 1;
  }

  /** Points are counted in steps of {@link #POINT}. The last one lies at an infinite strain. */
  double strain(int point, double stretch) {
    return table[point + STRAIN] + stretch * table[point + FOLD];
  }

  double stress(int point) {
    return table[point + STRESS];
  }

  double work(int point, double stretch) {
    return table[point + WORK] + stretch * table[point + FOLD_WORK];
  }

  /** The slope of unloading from a point of the curve. A fold loses it as it loses strength. */
  double unloading(double atStrain, double atStress) {
    if (atStrain <= kneeStrain) {
      return atStrain <= table[POINT + STRAIN] ? firstSlope : atStress / atStrain;
    }
    double left = atStrain <= peakStrain ? 1 : atStress / peakStress;
    return kneeSecant * left * left;
  }
}
