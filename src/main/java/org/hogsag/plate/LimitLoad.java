package org.hogsag.plate;

/**
 * The factor on the in-plane stresses at which a limit is reached.
 *
 * @param overload where the factor is zero, the pressure over that which exhausts the plate
 */
record LimitLoad(double factor, Limit limit, double overload) {
  private static final double TIE = 1e-10;

  LimitLoad(double factor, Limit limit) {
    this(factor, limit, 1);
  }

  static LimitLoad byPressure(double overload) {
    return new LimitLoad(0, Limit.PRESSURE, overload);
  }

  static LimitLoad atUtilisation(double utilisation, Limit limit) {
    return new LimitLoad(1 / Math.abs(utilisation), limit);
  }

  LimitLoad times(double share) {
    return new LimitLoad(factor * share, limit, overload);
  }

  /** Whichever comes first; this one in a tie. */
  LimitLoad or(LimitLoad other) {
    boolean moreExhausted = other.factor == 0 && other.overload > overload;
    return moreExhausted || other.factor < factor * (1 - TIE) ? other : this;
  }
}
