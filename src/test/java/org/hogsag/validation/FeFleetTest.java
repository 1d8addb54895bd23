package org.hogsag.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Welded and aluminium ships, their holds and their holes, against nonlinear finite elements. */
class FeFleetTest {
  /** Off the target, but within 0.88 to 1.05; docs/validation.md says what is known of them. */
  private static final Set<String> MISSES =
      Set.of(
          "alloy-2208-hog",
          "alloy-5109-hog",
          "coaster-2006-hog-overload",
          "coaster-5107-hog",
          "dock-2087-shear",
          "ferry-2004-sag-average",
          "ferry-5105-hog",
          "tanker-5110-sag-hole",
          "bulker-5404-hold-empty",
          "container-5500-hold-empty",
          "tanker-5502-hold-empty");

  /** Its girders buckle in shear beside the bulkheads, and hogsag is too high by up to a tenth. */
  private static final String WORST = "container-2002-hold-empty";

  static List<FleetCase> cases() {
    return FleetCase.all();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aCaseIsBoundedAndThenPinned(FleetCase one) {
    double ratio = one.ratio();
    boolean missed = MISSES.contains(one.name()) || one.name().equals(WORST);
    assertEquals(!missed, ratio >= one.least() && ratio <= 1.02, "" + ratio);
    assertTrue(ratio >= 0.88 && ratio <= (one.name().equals(WORST) ? 1.1 : 1.05), "" + ratio);
    Reference.assertPinned(one.name(), ratio);
  }
}
