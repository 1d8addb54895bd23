package org.hogsag.plate;

import java.util.List;
import org.hogsag.errors.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A method's answer for one plate and load, in the plate's own axes.
 *
 * @param loadFactor on the in-plane stresses at failure, the pressure being held; zero if the
 *     pressure alone exhausts the plate, infinite if the load never does
 * @param utilisation one over the load factor; where that is zero, the pressure over the pressure
 *     that exhausts the plate
 * @param factors those that the method used, if it uses any
 */
public record Capacity(
    double loadFactor,
    double utilisation,
    Limit governing,
    @Nullable ReductionFactors factors,
    List<Warning> warnings) {
  public Capacity {
    warnings = warnings.stream().distinct().toList();
  }

  /** At this load factor, which is above zero. */
  public static Capacity at(double loadFactor, Limit limit, List<Warning> warnings) {
    Limit governing = Double.isInfinite(loadFactor) ? Limit.NONE : limit;
    return new Capacity(loadFactor, 1 / loadFactor, governing, null, warnings);
  }

  /** The weaker of the two; this one in a tie. */
  public Capacity orWeaker(Capacity other) {
    return weakestFirst(this, other) <= 0 ? this : other;
  }

  /** Orders results from the weakest up. */
  public static int weakestFirst(Capacity one, Capacity other) {
    int byFactor = Double.compare(one.loadFactor, other.loadFactor);
    return byFactor != 0 ? byFactor : Double.compare(other.utilisation, one.utilisation);
  }
}
