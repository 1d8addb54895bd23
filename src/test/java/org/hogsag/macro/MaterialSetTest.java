package org.hogsag.macro;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.hogsag.BadInputException;
import org.hogsag.Material;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.macro.MaterialSet.Shell;
import org.junit.jupiter.api.Test;

class MaterialSetTest {
  private static final Material STEEL = Material.steel(315);

  @Test
  void thousandsOfFieldsShareFewMaterialsWithinTheTolerance() {
    Random random = new Random(5);
    OneTerm plate = new OneTerm(DistortedPlate.of(2400, 800, 8, 4, 1, 1, STEEL));
    MaterialSet set = new MaterialSet(0.05, 1);
    for (int i = 0; i < 3000; i++) {
      Stiffness own = plate.secant(plate.amplitudeAtStresses(0, 60 * random.nextDouble() - 20));
      Stiffness given = set.add("field " + i, own, 8, STEEL).material().stiffness();
      double e1 = random.nextGaussian();
      double e2 = random.nextGaussian();
      assertEquals(1, work(given, e1, e2) / work(own, e1, e2), set.largestDifference() + 1e-12);
      assertEquals(1, given.e2() / own.e2(), 0.05);
    }
    assertTrue(set.materials().size() < 30, set.materials().size() + " materials");
    assertTrue(set.largestDifference() > 0.02 && set.largestDifference() <= 0.05);
  }

  private static double work(Stiffness c, double e1, double e2) {
    return c.c11() * e1 * e1 + 2 * c.c12() * e1 * e2 + c.c22() * e2 * e2;
  }

  @Test
  void thicknessesShareAMaterialButMetalsDoNot() {
    Stiffness c = new Stiffness(60_000, -5000, 30_000, 20_000);
    MaterialSet set = new MaterialSet(0, 7);
    Shell thin = set.add("a", c, 6, STEEL);
    Shell thick = set.add("b", c, 9, Material.steel(355));
    set.add("c", c, 6, STEEL);
    assertEquals(List.of(7, 8), List.of(thin.id(), thick.id()));
    assertEquals(thin.material(), thick.material());
    assertEquals(List.of("a", "c"), thin.fields());
    assertNotEquals(thin.material(), set.add("d", c, 6, Material.of(200, 70_000, 0.33)).material());
  }

  @Test
  void refusesAStiffnessThatNoSolverCanUse() {
    Stiffness falling = Stiffness.of(STEEL).withShear(-100);
    BadInputException refusal =
        assertThrows(
            BadInputException.class, () -> new MaterialSet(0.05, 1).add("web", falling, 8, STEEL));
    assertEquals(MechanicsProblem.NOT_POSITIVE_DEFINITE, refusal.entry());
    assertEquals(List.of("web"), refusal.values());
  }
}
