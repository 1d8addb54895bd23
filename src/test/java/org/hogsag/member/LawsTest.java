package org.hogsag.member;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.section.UserCurve;
import org.junit.jupiter.api.Test;

class LawsTest {
  private static final UserCurve TESTED =
      new UserCurve("test", List.of(0.5, 0.913, 2.0), List.of(0.5, 0.8, 0.5));

  private static double end(AxialLaw law, double... turns) {
    double[] stresses = new StrainPath(law, turns).stresses();
    return stresses[stresses.length - 1];
  }

  @Test
  void hardCornerForgetsAndABarRemembers() {
    assertEquals(1, end(Laws.elasticPlastic(), 3, 2.5), 1e-12);
    assertEquals(0.5, end(Members.plasticBar(), 3, 2.5), 1e-12);
    assertEquals(-1, end(Members.plasticBar(), 3, 0), 1e-12);
    assertEquals(0.5, end(Members.plasticBar(), -3, -1.5), 1e-12);
  }

  @Test
  void usersPointsAreMetExactly() {
    AxialLaw law = Laws.of(TESTED, false);
    assertEquals(0.8, law.peakStress());
    assertEquals(0.913, law.peakStrain());
    assertEquals(0.25, Members.stress(law, 0.25), 1e-12);
    assertEquals(0.8, end(law, 2, 0.913), 1e-12);
    assertEquals(List.of(), law.warnings());
  }

  @Test
  void fallingCurveGoesOnFalling() {
    assertEquals(0.25, Members.stress(Laws.of(TESTED, true), 4), 0.002);
  }

  @Test
  void buckledMemberUnloadsSoftlyAndRejoinsItsCurve() {
    AxialLaw law = Laws.of(TESTED, true);
    double slope = (0.5 - end(law, 2, 1.5)) / 0.5;
    assertTrue(slope > 0.25 && slope < 0.7, "slope " + slope);
    assertEquals(end(law, 2.4), end(law, 2, 0.5, 2.4), 1e-12);
  }

  @Test
  void curveThatEndsRisingFallsFromThere() {
    AxialLaw law = Laws.of(new UserCurve("short", List.of(0.5, 0.8), List.of(0.5, 0.7)), true);
    assertEquals(0.7, law.peakStress(), 1e-12);
    assertEquals(0.35, Members.stress(law, 1.6), 0.002);
  }

  @Test
  void pointsAtNegativeStrainGiveTension() {
    UserCurve both =
        new UserCurve("both", List.of(-2.0, -0.5, 1.0, 2.0), List.of(-0.8, -0.5, 0.8, 0.5));
    assertEquals(-0.65, Members.stress(Laws.of(both, true), -1.25), 1e-12);
  }

  @Test
  void curveWithTheWrongSignIsRefused() {
    UserCurve wrong = new UserCurve("wrong", List.of(1.0, 2.0), List.of(-0.8, -0.5));
    BadInputException refusal = assertThrows(BadInputException.class, () -> Laws.of(wrong, true));
    assertEquals(MechanicsProblem.CURVE_SIGN, refusal.entry());
    assertEquals(List.of("wrong", -0.8, 1.0), refusal.values());
  }
}
