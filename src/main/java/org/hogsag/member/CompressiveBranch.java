package org.hogsag.member;

import org.jspecify.annotations.Nullable;

/** A member in compression: its first-loading curve as a table, and where it unloads to. */
final class CompressiveBranch extends Traced.Branch {
  /** A uniform index finds a strain's segment in one step, or very few. */
  private static final double CELLS_PER_STRAIN = 50;

  private static final int CELLS = 256;

  final double[] strain;
  final double[] stress;
  final double[] slope;

  private final double[] givenSet;
  private volatile double @Nullable [] set;

  private final int[] firstSegment;
  final int peak;

  /** Null unless the curve is whole. */
  final @Nullable FailureMode mode;

  /** The strain at which unloading, carried on elastically, reaches a stress ratio of −1. */
  private volatile double @Nullable [] tensileYield;

  /** A whole curve, which has a mode, is extended in place. */
  CompressiveBranch(Curve compression, @Nullable FailureMode mode) {
    if (mode != null) {
      compression.extend();
    }
    this.mode = mode;
    known = mode == null ? compression.lastStrain() : Double.POSITIVE_INFINITY;
    peak = compression.peak();
    int size = compression.size();
    strain = compression.strains();
    stress = compression.stresses();
    givenSet = compression.sets();
    slope = new double[size];
    for (int i = 0; i < size - 1; i++) {
      slope[i] = (stress[i + 1] - stress[i]) / (strain[i + 1] - strain[i]);
    }
    firstSegment = new int[(int) Math.min(CELLS, Math.max(1, known * CELLS_PER_STRAIN - 1))];
    for (int cell = 1, i = 0; cell < firstSegment.length; cell++) {
      while (strain[i + 1] * CELLS_PER_STRAIN < cell) {
        i++;
      }
      firstSegment[cell] = i;
    }
  }

  int segment(double at) {
    int cell = (int) (at * CELLS_PER_STRAIN);
    int i = firstSegment[cell < firstSegment.length ? cell : firstSegment.length - 1];
    while (i + 1 < strain.length && strain[i + 1] <= at) {
      i++;
    }
    return i;
  }

  /** The strain at which unloading from each point reaches zero stress. Few members need it. */
  double[] set() {
    double[] zeros = set;
    if (zeros == null) {
      zeros = new double[strain.length];
      for (int i = 1; i < zeros.length; i++) {
        zeros[i] = Math.max(zeros[i - 1], givenSet[i]);
        if (slope[i - 1] > 0) {
          zeros[i] = Math.max(zeros[i], strain[i] - stress[i] / slope[i - 1]);
        }
      }
      set = zeros;
    }
    return zeros;
  }

  double[] tensileYield(TensileBranch tension) {
    double[] ends = tensileYield;
    if (ends == null) {
      double[] zeros = set();
      ends = new double[strain.length];
      ends[0] = -1 / tension.stiffness();
      for (int i = 1; i < ends.length; i++) {
        double compliance = (strain[i] - zeros[i]) / Math.max(stress[i], 1e-9);
        ends[i] = Math.max(ends[i - 1], zeros[i] - Math.max(compliance, -ends[0]));
      }
      tensileYield = ends;
    }
    return ends;
  }

  /** A value at the points, at a strain so far beyond one of them. */
  double between(double[] values, int i, double beyond) {
    return i + 1 < strain.length
        ? values[i] + beyond / (strain[i + 1] - strain[i]) * (values[i + 1] - values[i])
        : values[i] + beyond;
  }

  Curve curve() {
    Curve curve = new Curve();
    double[] zeros = set();
    for (int i = 1; i < strain.length; i++) {
      curve.add(strain[i], stress[i], zeros[i]);
    }
    return curve;
  }
}
