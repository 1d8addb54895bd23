package org.hogsag.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hogsag.Material;
import org.junit.jupiter.api.Test;

class OneTermTest {
  private static final Material STEEL = Material.steel(315);

  /** The classical results: buckling at k = 4, and half the modulus after it. */
  @Test
  void flatSquarePlateBucklesAtItsCriticalStressAndKeepsHalfItsModulus() {
    OneTerm flat = new OneTerm(DistortedPlate.of(1000, 1000, 10, 0, 1, 1, STEEL));
    double critical = 206_000 * 4 * Math.PI * Math.PI / (12 * 0.91) * 1e-4;
    assertEquals(0, flat.amplitudeAtStresses(0.999 * critical, 0));
    double strain = 2 * critical / flat.secant(flat.amplitudeAtStresses(2 * critical, 0)).e1();
    assertEquals(103_000, critical / (strain - critical / 206_000), 1e-6);
  }
}
