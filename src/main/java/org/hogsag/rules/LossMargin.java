package org.hogsag.rules;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.hogsag.BadInputException;
import org.hogsag.errors.Caution;
import org.hogsag.errors.Warning;

/**
 * The largest loss of thickness, alike for all plating and stiffeners, that still passes a check.
 *
 * @param loss a loss that was computed and passed [mm]; NaN if the section fails without any
 * @param utilisations at each loss that was tried; infinite where a member's local load fails it
 */
public record LossMargin(
    double loss, SortedMap<Double, Double> utilisations, List<Warning> warnings) {

  /** Losses are whole hundredths of a millimetre. */
  private static final double PER_MM = 100;

  /** The search goes out in so many strides before it bisects, to meet the first failure. */
  private static final int STRIDES = 8;

  /** Searches below the thickness of the thinnest member. */
  static LossMargin of(double thinnest, DoubleUnaryOperator utilisation) {
    SortedMap<Double, Double> tried = new TreeMap<>();
    SortedMap<Double, Double> shown = Collections.unmodifiableSortedMap(tried);
    if (!passes(0, utilisation, tried)) {
      return new LossMargin(Double.NaN, shown, List.of());
    }
    int limit = (int) (0.9 * thinnest * PER_MM);
    int stride = limit / STRIDES + 1;
    int good = 0;
    int bad = Integer.MAX_VALUE;
    while (good < limit && bad - good > 1) {
      int next = bad > limit ? Math.min(limit, good + stride) : (good + bad) / 2;
      if (passes(next, utilisation, tried)) {
        good = next;
      } else {
        bad = next;
      }
    }
    return new LossMargin(
        good / PER_MM, shown, Caution.LOSS_SEARCH_ENDED.onlyIf(good >= limit, thinnest));
  }

  private static boolean passes(
      int hundredths, DoubleUnaryOperator utilisation, SortedMap<Double, Double> tried) {
    double value;
    try {
      value = utilisation.applyAsDouble(hundredths / PER_MM);
    } catch (BadInputException localCollapse) {
      value = Double.POSITIVE_INFINITY;
    }
    tried.put(hundredths / PER_MM, value);
    return value <= 1;
  }
}
