package org.hogsag.member.shear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hogsag.Imperfections;
import org.hogsag.Material;
import org.hogsag.member.AxialLaw;
import org.hogsag.member.Members;
import org.hogsag.member.Plating;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A field in shear, alone and with axial stress, against closed forms. */
class ShearLawsTest {
  private static final Material STEEL = Material.steel(315);

  private static Plating field(double length, double width, double thickness) {
    return new Plating(
        length,
        width,
        thickness,
        Double.POSITIVE_INFINITY,
        false,
        STEEL,
        Imperfections.TOLERANCE,
        0,
        0,
        Plating.Region.WHOLE);
  }

  /** The buckling coefficient that a law's slenderness amounts to. */
  private static double coefficient(ShearLaw law, double side, double thickness) {
    return Math.pow(0.8 * STEEL.slenderness(side, thickness) / law.slenderness(), 2);
  }

  /** The coefficients of Galambos (1998), for edges along the ship that are hinged or clamped. */
  @ParameterizedTest
  @CsvSource({
    "800,800,0,9.34",
    "800,800,1,12.6",
    "80000,800,0,5.34",
    "80000,800,1,8.98",
    "800,1600,0,6.34",
    "800,1600,1,6.68"
  })
  void theSlendernessIsThatOfElasticBuckling(
      double length, double width, double fixity, double expected) {
    ShearLaw law = ShearLaw.of(field(length, width, 8), fixity, 0, null);
    assertEquals(expected, coefficient(law, Math.min(length, width), 8), 0.01);
  }

  @Test
  void pressureTakesFromTheShearStrength() {
    Plating dry = field(2400, 800, 20);
    Plating wet =
        new Plating(
            2400,
            800,
            20,
            dry.radius(),
            false,
            STEEL,
            dry.imperfections(),
            0.6 * dry.collapsePressure(),
            0,
            Plating.Region.WHOLE);
    assertEquals(
        0.912 * ShearLaw.of(dry, 0, 0, null).curve().strength(),
        ShearLaw.of(wet, 0, 0, null).curve().strength(),
        1e-3);
  }

  @Test
  void stiffenersWithNoStiffnessLeaveTheWholePanelAndStiffOnesTheField() {
    Plating one = field(3000, 750, 12);
    ShearLaw bare = ShearLaw.of(field(3000, 12_000, 12), 0, 0, null);
    assertEquals(bare.curve(), ShearLaw.of(one, 0, 0, new ShearLaw.Stiffened(12_000, 0)).curve());
    assertEquals(
        ShearLaw.of(one, 0, 0, null), ShearLaw.of(one, 0, 0, new ShearLaw.Stiffened(12_000, 1e5)));
  }

  /** Seydel (1933): a long plate buckles at a flow of 4 (8.125 + 5.05 θ) (Dx³ Dy)^¼ / a². */
  @Test
  void anOrthotropicPanelBucklesAtSeydelsFlow() {
    double across = 206_000 * 1728 / (12 * 0.91);
    double along = across + 206_000 * 1000;
    double flow =
        4
            * (8.125 + 5.05 * Math.sqrt(across / along))
            * Math.pow(along * along * along * across, 0.25)
            / 9e6;
    double lambda = new ShearLaw.Stiffened(1e6, 1000).slenderness(field(3000, 750, 12));
    assertEquals(1, STEEL.shearYield() * 12 / (lambda * lambda) / flow, 0.005);
  }

  @Test
  void aBuckledFieldUnloadsToASetAndIsNoStrongerTheOtherWay() {
    ShearLaw law = ShearLaw.of(field(2400, 800, 6), 0, 0, null);
    ShearLaw.Response answer = new ShearLaw.Response();
    double[] history = new double[ShearLaw.HISTORY];
    law.respond(3, history, history, 0, answer);
    double left = answer.stress;
    assertTrue(left < 0.95 * law.curve().strength());
    law.respond(2, history, history, 0, answer);
    assertEquals(0, answer.stress, 1e-12);
    law.respond(1, history, history, 0, answer);
    assertEquals(-left, answer.stress, 1e-12);
    law.respond(0, history, history, 0, answer);
    assertTrue(-answer.stress < left);
  }

  @ParameterizedTest
  @CsvSource({"0.3,0.4", "3,4", "-3,4", "4,-3", "0,2", "2,0"})
  void aStripThatCannotBuckleYieldsByVonMises(double strain, double shearStrain) {
    AxialLaw bar = Members.plasticBar();
    AxialLaw.Response axial = new AxialLaw.Response();
    ShearLaw.Response sliding = new ShearLaw.Response();
    double[] fresh = new double[ShearedPlating.HISTORY];
    bar.respond(strain, fresh, fresh.clone(), 0, axial);
    ShearLaw.unbuckled().respond(shearStrain, fresh, fresh.clone(), 0, sliding);
    ShearedPlating strip = new ShearedPlating();
    strip.respond(
        bar, bar, 1, strain, axial, ShearLaw.unbuckled(), sliding, fresh, fresh.clone(), 0);
    double secant = Math.min(1, 1 / Math.hypot(strain, shearStrain));
    assertEquals(secant * strain, strip.stress, 1e-6);
    assertEquals(secant * shearStrain, strip.shear, 1e-6);
  }
}
