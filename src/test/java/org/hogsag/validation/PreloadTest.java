package org.hogsag.validation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Welding stress and pressure in the macro material, against CalculiX. */
class PreloadTest {
  /** A pressure stiffens the plate against alternating buckles, for which it gets no credit. */
  @Test
  void weldingStressIsFollowedAndPressureErrsOnTheSoftSide() {
    List<PreloadedPlate> all = PreloadedPlate.all();
    assertEquals(144, all.size());
    for (PreloadedPlate one : all) {
      String name = one.row() + ": " + one.ratio();
      if (one.row().number("pressure") == 0) {
        assertEquals(1, one.ratio(), 0.03, name);
      } else if (one.state().pastFirstYield()) {
        assertTrue(one.ratio() > 0.7 && one.ratio() < 1.15, name);
      } else {
        assertTrue(one.ratio() > 0.9 && one.ratio() < 1, name);
      }
    }
  }
}
