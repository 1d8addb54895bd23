package org.hogsag.member;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.hogsag.section.Softening;

/**
 * A first-loading curve under construction: points from the origin with rising strain, as ratios to
 * yield. Both are positive, in tension too.
 */
public final class Curve {
  /** Yield starts at about this share of the strain at the peak. */
  private static final double ELASTIC_SHARE = 0.75;

  /** Tables reach this strain ratio, and are level beyond it. */
  public static final double LAST_STRAIN = 60;

  /** A member that snaps loses its stress at this slope, which a girder can follow. */
  public static final double STEEPEST_FALL = 4;

  /** An alloy's curve has so many points up to its proof stress. */
  private static final int METAL_POINTS = 14;

  private static final int FIRST_ROOM = 16;
  private static final double TAIL_GROWTH = 1.1;
  private static final double LEAST_STEP = 1e-9;
  private static final double LEAST_MERGED_STEP = 1e-6;

  private double[] strain = new double[FIRST_ROOM];
  private double[] stress = new double[FIRST_ROOM];
  private double[] set = new double[FIRST_ROOM];
  private int size = 1;
  private int peak;

  /** Elastic, then level at this stress ratio. */
  public static Curve elasticPlastic(double plateau) {
    Curve curve = new Curve();
    curve.add(plateau, plateau, 0);
    return curve;
  }

  /**
   * Adds a point of a member about which only its curve is known. Of the strain beyond the elastic,
   * the share σ² counts as squashing and the rest as buckling, which a pull straightens by the time
   * that the member yields in tension. So a member at yield unloads elastically, and a weak one
   * aims at the point of first yield in tension.
   */
  public void add(double atStrain, double atStress) {
    double squashing = Math.min(1, atStress * atStress) * Math.max(0, atStrain - atStress);
    double stiffness = (1 + atStress) / (1 + atStrain - squashing);
    add(atStrain, atStress, atStrain - atStress / stiffness);
  }

  /**
   * Adds a point, unless it lies at or before the last one.
   *
   * @param permanentSet the strain that is left on unloading from it
   */
  public void add(double atStrain, double atStress, double permanentSet) {
    if (atStrain < lastStrain() + LEAST_STEP) {
      return;
    }
    if (size == strain.length) {
      strain = Arrays.copyOf(strain, 2 * size);
      stress = Arrays.copyOf(stress, 2 * size);
      set = Arrays.copyOf(set, 2 * size);
    }
    strain[size] = atStrain;
    stress[size] = atStress;
    set[size] = permanentSet;
    peak = atStress > stress[peak] + 1e-12 ? size : peak;
    size++;
  }

  /**
   * Continues to {@link #LAST_STRAIN}: level if the curve was not falling, else as the power of
   * strain that keeps its last slope, but no faster than 1/strain.
   */
  public void extend() {
    int last = size - 1;
    double power = 0;
    if (stress[last] > 0) {
      power = Math.max(0, Math.min(1, -slope(last - 1) * strain[last] / stress[last]));
    }
    double growth = power == 0 ? LAST_STRAIN : TAIL_GROWTH;
    double decay = Math.pow(growth, -power);
    double recovery = strain[last] - set[last];
    while (lastStrain() < LAST_STRAIN) {
      double next = lastStrain() * growth;
      add(next, lastStress() * decay, next - recovery);
    }
  }

  /** Takes the estimated permanent set off the elastic part, where buckling is reversible. */
  public Curve elasticUpToRounding() {
    double limit = ELASTIC_SHARE * strain[peak()];
    double elastic = 0;
    for (int i = 1; i < size; i++) {
      elastic = strain[i] <= limit ? set[i] : elastic;
      set[i] = Math.max(0, set[i] - elastic);
    }
    return this;
  }

  /** The curve whose stress is a function of this one's and another's, at every point of both. */
  public Curve combine(Curve other, DoubleBinaryOperator stresses) {
    Curve result = new Curve();
    int i = 0;
    int j = 0;
    while (i + 1 < size || j + 1 < other.size) {
      double mine = i + 1 < size ? strain[i + 1] : Double.POSITIVE_INFINITY;
      double theirs = j + 1 < other.size ? other.strain[j + 1] : Double.POSITIVE_INFINITY;
      double at = Math.min(mine, theirs);
      if (at > result.lastStrain() * (1 + LEAST_MERGED_STEP)) {
        result.add(at, stresses.applyAsDouble(within(i, at), other.within(j, at)));
      }
      i += mine == at ? 1 : 0;
      j += theirs == at ? 1 : 0;
    }
    return result;
  }

  /**
   * The lower of two curves at every strain, with its permanent set. Both are extended in place.
   */
  public Curve lower(Curve other) {
    return extreme(other, 1);
  }

  /** As {@link #lower}, but the higher. */
  public Curve higher(Curve other) {
    return extreme(other, -1);
  }

  private Curve extreme(Curve other, int sign) {
    extend();
    other.extend();
    Curve result = new Curve();
    double before = 0;
    double gapBefore = 0;
    int i = 0;
    int j = 0;
    while (i + 1 < size && j + 1 < other.size) {
      double at = Math.min(strain[i + 1], other.strain[j + 1]);
      double gap = sign * (within(i, at) - other.within(j, at));
      if (gap * gapBefore < 0) {
        result.addFrom(this, i, before + (at - before) * gapBefore / (gapBefore - gap));
      }
      if (gap <= 0 && (at == strain[i + 1] || gap == 0)) {
        result.addFrom(this, i, at);
      } else if (gap > 0 && at == other.strain[j + 1]) {
        result.addFrom(other, j, at);
      }
      before = at;
      gapBefore = gap;
      i += strain[i + 1] == at ? 1 : 0;
      j += other.strain[j + 1] == at ? 1 : 0;
    }
    return result;
  }

  /** The same shape, with strain and stress both multiplied by this. */
  public Curve scaled(double factor) {
    Curve result = new Curve();
    for (int i = 1; i < size; i++) {
      result.add(factor * strain[i], factor * stress[i], factor * set[i]);
    }
    return result;
  }

  /** The curve of the same wall in an alloy. */
  public Curve softened(Softening by) {
    if (by.metal().isPerfectlyPlastic()) {
      return this;
    }
    Curve metal = new Curve();
    for (int i = 1; i <= METAL_POINTS; i++) {
      double at = (1 + by.proofStrain()) * i / METAL_POINTS;
      metal.add(at, by.stress(at), 0);
    }
    Curve grid = combine(metal, (own, any) -> own);
    Curve result = new Curve();
    for (int i = 1; i < grid.size; i++) {
      result.add(grid.strain[i], grid.stress[i] * by.kept(grid.strain[i]));
    }
    return result;
  }

  /** The most that it carries at or after each strain, but for its first rise. */
  public Curve ceiling() {
    Curve result = new Curve();
    result.add(peakStress() / STEEPEST_FALL, peakStress(), 0);
    for (int i = peak(); i < size; i++) {
      result.add(strain[i], stress[i], set[i]);
    }
    return result;
  }

  private void addFrom(Curve source, int segment, double at) {
    if (at > lastStrain() * (1 + LEAST_MERGED_STEP)) {
      double share =
          (at - source.strain[segment]) / (source.strain[segment + 1] - source.strain[segment]);
      double setThere =
          source.set[segment] + share * (source.set[segment + 1] - source.set[segment]);
      add(at, source.within(segment, at), setThere);
    }
  }

  /** The stress at a strain; level beyond the last point. */
  public double stressAt(double at) {
    int found = Arrays.binarySearch(strain, 0, size, at);
    return within(found >= 0 ? found : -found - 2, at);
  }

  /** The strain at which a stress, short of the peak, is first reached. */
  public double strainAt(double level) {
    int i = 0;
    while (stress[i + 1] < level) {
      i++;
    }
    return strain[i] + (level - stress[i]) / slope(i);
  }

  private double within(int segment, double at) {
    return segment + 1 < size
        ? stress[segment] + slope(segment) * (at - strain[segment])
        : stress[segment];
  }

  public double peakStress() {
    return stress[peak()];
  }

  public int size() {
    return size;
  }

  public double strain(int point) {
    return strain[point];
  }

  public double stress(int point) {
    return stress[point];
  }

  double[] strains() {
    return Arrays.copyOf(strain, size);
  }

  double[] stresses() {
    return Arrays.copyOf(stress, size);
  }

  double[] sets() {
    return Arrays.copyOf(set, size);
  }

  /** The slope from this point to the next. */
  private double slope(int point) {
    return (stress[point + 1] - stress[point]) / (strain[point + 1] - strain[point]);
  }

  public double lastStrain() {
    return strain[size - 1];
  }

  public double lastStress() {
    return stress[size - 1];
  }

  /** The first point with the greatest stress. */
  public int peak() {
    return peak;
  }
}
