package org.hogsag.plate;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Finds where a limit is reached, by Brent's method. */
public final class Root {
  private static final double ACCURACY = 1e-12;

  private Root() {}

  /**
   * The value from zero to {@code high} at which an excess turns positive. Neither end is
   * evaluated, since many excesses are infinite there.
   */
  public static double of(UnivariateFunction excess, double high) {
    UnivariateFunction bracketed = x -> x == 0 ? -1 : x == high ? 1 : excess.value(x);
    return high == 0
        ? 0
        : new BrentSolver(ACCURACY, ACCURACY * ACCURACY * high, 0).solve(1000, bracketed, 0, high);
  }
}
