package org.hogsag.member.iacs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hogsag.member.AxialLaw;
import org.hogsag.member.FailureMode;
import org.hogsag.member.Members;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.section.Profile;
import org.junit.jupiter.api.Test;

/** IACS UR S11A Annex 3, against values worked from its formulas apart from this code. */
class RuleLawsTest {
  private final RuleLaws laws = new RuleLaws();

  @Test
  void beamColumnCurve() {
    AxialLaw law = laws.stiffened(Members.unit(4000, 800, 15, Members.tee(150, 9, 80, 12)));
    assertEquals(FailureMode.BEAM_COLUMN, law.mode());
    assertEquals(0.61381, Members.stress(law, 1), 1e-5);
    assertEquals(0.36680, Members.stress(law, 2), 1e-5);
    assertEquals(-1, Members.stress(law, -3), 1e-12);
  }

  @Test
  void tallFlatBarFailsOnItsOwn() {
    StiffenedPlate unit = Members.unit(2400, 800, 15, Profile.flat(250, 12));
    assertEquals(391.12, RuleFormulas.torsionalElastic(unit), 0.01);
    AxialLaw law = laws.stiffened(Members.unit(2400, 800, 15, Profile.flat(300, 10)));
    assertEquals(FailureMode.WEB_BUCKLING, law.mode());
    assertEquals(0.74458, law.peakStress(), 1e-5);
  }

  // Annex 2, 4.4.4, on plating of 800 mm:
  //                    I_P [mm4]    I_T [mm4]  I_w [mm6]   fixation  stress
  // FB 250x12          62 500 000   139 645    7.5000e8    38.528    340.40
  // L 335x10+100x15   301 277 292   211 435    3.0868e11    5.636    721.23
  // T 450x10+150x18   872 588 700   417 455    1.0666e12    3.241    494.51
  @Test
  void theTorsionalStressIsThatOfTheRulesOwnEdition() {
    Profile angle = new Profile(Profile.Shape.ANGLE, 335, 10, 100, 15);
    assertEquals(340.40, torsional(2400, 15, Profile.flat(250, 12)), 0.01);
    assertEquals(721.23, torsional(4200, 16, angle), 0.01);
    assertEquals(494.51, torsional(4200, 16, Members.tee(450, 10, 150, 18)), 0.01);
  }

  // beta = 2.08555, so the plating keeps 0.79146; the bar keeps 1 - 315 / (4 x 340.40) = 0.76865.
  @Test
  void theTorsionalCurveUsesIt() {
    AxialLaw law = laws.stiffened(Members.unit(2400, 800, 15, Profile.flat(250, 12)));
    assertEquals(FailureMode.TRIPPING, law.mode());
    assertEquals((12_000 * 0.79146 + 3000 * 0.76865) / 15_000, law.peakStress(), 2e-5);
  }

  private static double torsional(double span, double plating, Profile profile) {
    return RuleFormulas.torsionalElastic2015(Members.unit(span, 800, plating, profile));
  }

  @Test
  void slenderFlangedWebLosesWidth() {
    AxialLaw law = laws.stiffened(Members.unit(2000, 800, 20, Members.tee(600, 8, 250, 20)));
    assertEquals(FailureMode.WEB_BUCKLING, law.mode());
    assertEquals(0.88472, law.peakStress(), 1e-5);
  }

  @Test
  void transverselyFramedPlateFollowsCurveFive() {
    assertEquals(0.27931, Members.stress(laws.plating(Members.field(800, 4000, 15)), 1), 1e-5);
  }

  @Test
  void outstandIsFarWeakerThanASupportedPlate() {
    double free = laws.plating(Members.outstand(3000, 400, 12)).peakStress();
    assertEquals(0.23583, free, 1e-4);
    assertTrue(laws.plating(Members.field(3000, 400, 12)).peakStress() > 0.98);
  }
}
