package org.hogsag.ostapenko;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.hogsag.BadInputException;
import org.hogsag.Imperfections;
import org.hogsag.Material;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.member.AxialLaw;
import org.hogsag.member.ElasticSupport;
import org.hogsag.member.FailureMode;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.ostapenko.OstapenkoWeb.Buckled;
import org.hogsag.ostapenko.OstapenkoWeb.Stresses;
import org.hogsag.section.Profile;
import org.junit.jupiter.api.Test;

/** Hand checks of the members of Ostapenko (1981). Equation numbers are the paper's. */
class OstapenkoLawsTest {
  private static final Material STEEL = Material.steel(235);
  private static final OstapenkoWeb WEB = new OstapenkoWeb(2400, 800, 8, 800, STEEL);
  private static final Profile TEE = new Profile(Profile.Shape.TEE, 200, 10, 100, 12);

  // The Euler stress of 2400 x 800 x 8 is 18.618 MPa, and k = 5.784, 23.9 and 4.
  // Shear 135.68 (1 - 135.68 / (4 x 107.70)); bending 235 (1 - 235 / (4 x 444.98)); 4 x 18.618.
  @Test
  void referenceBucklingStresses() {
    assertEquals(92.95, WEB.inShear, 0.005);
    assertEquals(203.97, WEB.inBending, 0.005);
    assertEquals(74.47, WEB.inCompression, 0.005);
  }

  // Eq. 6: 235 - 1.732 x 92.95 = 74.01.  Eq. 5: 74.01 / (2 sqrt(1.6 + 9)) = 11.37.
  // Eq. 9: (235 / 206 000) (3 + 1/3) = 0.003803.
  @Test
  void pureShear() {
    double shear = 1 / WEB.usage(new Stresses(0, 0, 1));
    Buckled law = WEB.buckle(new Stresses(0, 0, shear));
    assertEquals(92.95, shear, 0.005);
    assertEquals(11.37, law.ultimate() - shear, 0.005);
    assertEquals(0.003803, law.ultimateStrain(), 5e-7);
    assertEquals(STEEL.shearModulus() * 1e-4, law.shear(1e-4), 1e-9);
    assertEquals(92.95 + 11.37 / 2, law.shear((law.strain() + law.ultimateStrain()) / 2), 0.01);
    assertEquals(92.95 + 11.37, law.shear(1), 0.01);
  }

  // Eq. 4: (50.94 / 92.95)² + (25.47 / 203.97)² + 50.94 / 74.47 = 1.
  // Eq. 6: 235 - sqrt(25.47² / 4 + 3 x 50.94²) = 145.85, and eq. 5 gives 22.40.
  @Test
  void shearWithCompressionAndBending() {
    double shear = 1 / WEB.usage(new Stresses(1, 0.5, 1));
    assertEquals(50.94, shear, 0.005);
    assertEquals(
        22.40, WEB.buckle(new Stresses(shear, shear / 2, shear)).ultimate() - shear, 0.005);
  }

  @Test
  void inTensionYieldEndsTheElasticRange() {
    assertEquals(1, WEB.usage(new Stresses(-200, 35, 0)), 1e-12);
    assertEquals(FailureMode.TENSILE_YIELD, WEB.mode(new Stresses(-200, 35, 0)));
  }

  // Eq. 11 at 2, 4 and 10 buckling strains. The plate of 800 x 4 buckles at 18.618 MPa.
  @Test
  void koitersPlateIsLevelOnceItsEdgesYield() {
    OstapenkoPlate plate = new OstapenkoPlate(800, 4, STEEL, 0);
    double critical = 18.618 / 235;
    assertEquals(0.5, plate.stress(0.5 * critical) / critical, 1e-9);
    assertEquals(1.464, plate.stress(2 * critical) / critical, 5e-4);
    assertEquals(2.240, plate.stress(4 * critical) / critical, 5e-4);
    assertEquals(4.031, plate.stress(10 * critical) / critical, 5e-4);
    assertEquals(plate.stress(1), plate.stress(3), 0);
  }

  @Test
  void weldingStressSoftensAStockyPlateButLeavesItsStrength() {
    OstapenkoPlate plate = new OstapenkoPlate(800, 40, STEEL, 0.2);
    assertEquals(0.5, plate.stress(0.5), 1e-12);
    assertEquals(1 / 1.2, plate.stress(1), 1e-12);
    assertEquals(1, plate.strength(), 1e-12);
  }

  private static StiffenedPlate column(double span, double bow, double pressure) {
    Imperfections imperfections = Imperfections.of(new Imperfections.Sizes(0, bow, 0, 0, 0));
    return new StiffenedPlate(
        span, 400, 400, 12, STEEL, TEE, STEEL, imperfections, pressure, 0, 0, ElasticSupport.NONE);
  }

  // Plate 4800 at 0, web 2000 at 106, flange 1200 at 212: A = 8000, centroid 58.3,
  // I = 2000 x 106² + 1200 x 212² + 10 x 200³ / 12 - 8000 x 58.3² = 55.88e6.
  private static double euler(double span) {
    return Math.PI * Math.PI * 206_000 * 55.88e6 / (span * span) / (8000 * 235);
  }

  @Test
  void aStraightSlenderColumnCarriesEulersLoad() {
    double peak = new OstapenkoLaws().stiffened(column(16_000, 0, 0)).peakStress();
    assertEquals(euler(16_000), peak, 0.004 * peak);
  }

  // At half of Euler's load a bow doubles. For a sine that shortens the span by
  // (π² / 4) (2² - 1) (w / a)²; the parabola's first harmonic is 32 / π³ of its rise.
  @Test
  void anElasticBowIsAmplified() {
    double bow = 0.002;
    double stress = euler(16_000) / 2;
    double bending = Math.pow(Math.PI * bow * 32 / Math.pow(Math.PI, 3), 2) * 3 / 4;
    AxialLaw.Response response = new AxialLaw.Response();
    new OstapenkoLaws()
        .stiffened(column(16_000, bow, 0))
        .envelope(stress + bending / STEEL.yieldStrain(), response);
    assertEquals(stress, response.stress, 0.003 * stress);
  }

  // Perry's first yield, at the flange 159.7 from the centroid, bounds the peak from below.
  @Test
  void aBowedColumnPeaksALittleAboveFirstYieldAndThenFalls() {
    double e = euler(7000);
    double eta = 7 * 32 / Math.pow(Math.PI, 3) * 159.7 * 8000 / 55.88e6;
    double half = (1 + (1 + eta) * e) / 2;
    double perry = half - Math.sqrt(half * half - e);
    AxialLaw law = new OstapenkoLaws().stiffened(column(7000, 0.001, 0));
    assertTrue(law.peakStress() > perry && law.peakStress() < 1.03 * perry, "" + law.peakStress());
    assertEquals(FailureMode.STIFFENER_INDUCED, law.mode());
    AxialLaw.Response response = new AxialLaw.Response();
    law.envelope(3, response);
    assertTrue(response.stress < 0.5 * law.peakStress());
  }

  // Half of the area lies in the plate, so M_p is about 235 x (2000 x 106 + 1200 x 212) = 110e6.
  // 0.1 MPa gives 45e6, for which 622 mm² of the flange must be in tension: with no deflection at
  // all that leaves 1 - 2 x 622 / 8000 = 0.845.
  @Test
  void pressureWeakensTheColumnAndAtLastCollapsesIt() {
    OstapenkoLaws laws = new OstapenkoLaws();
    AxialLaw loaded = laws.stiffened(column(3000, 0.001, 0.1));
    assertEquals(FailureMode.PLATE_INDUCED, loaded.mode());
    assertTrue(loaded.peakStress() > 0.7 && loaded.peakStress() < 0.845, "" + loaded.peakStress());
    BadInputException refusal =
        assertThrows(BadInputException.class, () -> laws.stiffened(column(3000, 0.001, 0.3)));
    assertEquals(MechanicsProblem.PRESSURE_COLLAPSE, refusal.entry());
    assertEquals(8 * 110e6 / (400 * 9e6), (double) refusal.values().get(1), 0.003);
  }

  // Buckled plating pushes this column one way. Bowed the other way it would carry more, but no
  // rising load takes it there.
  @Test
  void aColumnStaysOnTheBranchThatLoadingReaches() {
    Imperfections none = Imperfections.of(new Imperfections.Sizes(0, 0, 0, 0, 0));
    StiffenedPlate unit =
        new StiffenedPlate(
            1670, 700, 700, 6.27, STEEL, TEE, STEEL, none, 0, 0, 0, ElasticSupport.NONE);
    assertEquals(FailureMode.PLATE_INDUCED, new OstapenkoLaws().stiffened(unit).mode());
  }

  @Test
  void anyColumnHasACurveThatALongerSpanLowers() {
    Random random = new Random(1981);
    for (int i = 0; i < 5; i++) {
      double thickness = 5 + 20 * random.nextDouble();
      double span = 800 + 3000 * random.nextDouble();
      Profile bar = i % 2 == 0 ? TEE : Profile.flat(80 + 200 * random.nextDouble(), 12);
      Imperfections imperfections =
          Imperfections.of(new Imperfections.Sizes(0, 0.001 * (i % 3), 0, 0.1 * (i % 4), 0));
      double[] peaks = new double[2];
      for (int k = 0; k < 2; k++) {
        StiffenedPlate unit =
            new StiffenedPlate(
                span * (1 + k),
                700,
                700,
                thickness,
                STEEL,
                bar,
                STEEL,
                imperfections,
                0,
                0,
                0,
                ElasticSupport.NONE);
        peaks[k] = new OstapenkoLaws().stiffened(unit).peakStress();
      }
      assertTrue(peaks[1] > 0 && peaks[1] <= peaks[0] && peaks[0] <= 1, "column " + i);
    }
  }
}
