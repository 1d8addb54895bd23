package org.hogsag.numerics;

import java.util.Arrays;

/** An immutable linear combination of a few unknowns: a displacement or a strain. */
public final class Combination {
  public static final Combination ZERO = new Combination(new int[0], new double[0]);

  public final int[] unknowns;
  public final double[] weights;

  private Combination(int[] unknowns, double[] weights) {
    this.unknowns = unknowns;
    this.weights = weights;
  }

  static Combination of(int unknown) {
    return new Combination(new int[] {unknown}, new double[] {1});
  }

  public Combination times(double factor) {
    double[] scaled = new double[weights.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = factor * weights[i];
    }
    return new Combination(unknowns, scaled);
  }

  /** This plus a multiple of the other. It lists the unknowns of both, even at zero weight. */
  public Combination plus(double factor, Combination other) {
    if (other.unknowns.length == 0) {
      return this;
    }
    int count = unknowns.length;
    int[] all = Arrays.copyOf(unknowns, count + other.unknowns.length);
    double[] sums = Arrays.copyOf(weights, all.length);
    for (int i = 0; i < other.unknowns.length; i++) {
      int at = 0;
      while (at < count && all[at] != other.unknowns[i]) {
        at++;
      }
      all[at] = other.unknowns[i];
      sums[at] += factor * other.weights[i];
      count = Math.max(count, at + 1);
    }
    return count == all.length
        ? new Combination(all, sums)
        : new Combination(Arrays.copyOf(all, count), Arrays.copyOf(sums, count));
  }

  public double valueAt(double[] values) {
    double sum = 0;
    for (int i = 0; i < unknowns.length; i++) {
      sum += weights[i] * values[unknowns[i]];
    }
    return sum;
  }

  /** Adds the stiffness of a spring on it to the values at these positions, row by row. */
  public void addSquare(double stiffness, int[] positions, double[] values) {
    for (int row = 0; row < weights.length; row++) {
      double force = stiffness * weights[row];
      for (int column = 0; force != 0 && column < weights.length; column++) {
        values[positions[row * weights.length + column]] += force * weights[column];
      }
    }
  }

  /** Adds the forces of a load that works through this displacement. */
  public void addTo(double[] forces, double load) {
    for (int i = 0; i < unknowns.length; i++) {
      forces[unknowns[i]] += load * weights[i];
    }
  }
}
