package org.hogsag.member.physical;

import static org.hogsag.member.Members.STEEL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.Imperfections;
import org.hogsag.Material;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Warning;
import org.hogsag.member.AxialLaw;
import org.hogsag.member.ElasticSupport;
import org.hogsag.member.FailureMode;
import org.hogsag.member.Members;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.section.Profile;
import org.hogsag.section.Profiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stiffened plate where closed forms hold: stocky walls, so that only the column buckles. */
class ColumnLimitsTest {
  private static final Profile BAR = Profile.flat(120, 30);
  private static final Imperfections PERFECT = bowed(0);
  private final PhysicalLaws laws = new PhysicalLaws();

  private static Imperfections bowed(double bow) {
    return Imperfections.of(new Imperfections.Sizes(0, bow, 0, 0, 0));
  }

  private static StiffenedPlate stocky(double span, Imperfections imperfections, double pressure) {
    return new StiffenedPlate(
        span, 200, 200, 20, STEEL, BAR, STEEL, imperfections, pressure, 0, 0, ElasticSupport.NONE);
  }

  /** The radius of gyration of 200 x 20 with FB 120x30, by hand [mm]. */
  private static double gyration() {
    double inertia = 200 * 8000 / 12.0 + 30 * 1_728_000 / 12.0 + 4000 * 3600 / 7600.0 * 70 * 70;
    return Math.sqrt(inertia / 7600);
  }

  private static double euler(double span) {
    return Math.pow(Math.PI * gyration() / span, 2) / STEEL.yieldStrain();
  }

  @ParameterizedTest
  @ValueSource(doubles = {5000, 7000, 10_000})
  void straightColumnBucklesAtEulersLoad(double span) {
    AxialLaw law = laws.stiffened(stocky(span, PERFECT, 0));
    // Ten segments of unequal length are a quarter of a per cent too soft.
    assertEquals(euler(span), law.peakStress(), 0.003 * euler(span));
    assertEquals(1 / Math.sqrt(euler(span)), stocky(span, PERFECT, 0).columnSlenderness(), 1e-9);
  }

  /** The bow grows by 1/(1 − P/P_E), which shortens the span by π²(w² − w0²)/4a. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.5, 0.7})
  void bowIsAmplifiedElastically(double shareOfEuler) {
    double bow = 0.002;
    double stress = shareOfEuler * euler(7000);
    double amplified = bow / (1 - shareOfEuler);
    double bowing = Math.PI * Math.PI / 4 * (amplified * amplified - bow * bow);
    AxialLaw law = laws.stiffened(stocky(7000, bowed(bow), 0));
    // The table is straight between computed points.
    assertEquals(stress, Members.stress(law, stress + bowing / STEEL.yieldStrain()), 0.002);
  }

  @Test
  void shortColumnOfTwoSteelsReachesTheSquashLoadBothWays() {
    Material strong = Material.steel(390);
    AxialLaw law =
        laws.stiffened(
            new StiffenedPlate(
                200, 200, 200, 20, STEEL, BAR, strong, PERFECT, 0, 0, 0, ElasticSupport.NONE));
    assertEquals(1, law.peakStress(), 0.003);
    assertEquals(FailureMode.YIELD, law.mode());
    assertEquals(0.5, Members.stress(law, 0.5), 1e-4);
    assertEquals(-1, Members.stress(law, -4), 0.003);
  }

  /** 16·Mp/a² over the spacing, with the plastic axis 19 mm into the plating. */
  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void pressureCollapsesItAtThreeHinges(int face) {
    double modulus = 200 * (19 * 19 + 1) / 2.0 + 3600 * 61;
    double hinges = 16 * modulus * 315 / (4000.0 * 4000 * 200);
    double pressure = face * 1.03 * hinges;
    BadInputException refusal =
        assertThrows(
            BadInputException.class, () -> laws.stiffened(stocky(4000, PERFECT, pressure)));
    assertEquals(MechanicsProblem.PRESSURE_COLLAPSE, refusal.entry());
    assertEquals(hinges, (double) refusal.values().get(1), 0.03 * hinges);
    double unloaded = laws.stiffened(stocky(4000, PERFECT, 0)).peakStress();
    double left = laws.stiffened(stocky(4000, PERFECT, face * 0.98 * hinges)).peakStress();
    assertTrue(left < 0.25 * unloaded, left + " is left of " + unloaded);
  }

  @Test
  void transverseStressAloneCollapsesThePlating() {
    StiffenedPlate unit =
        new StiffenedPlate(
            2400,
            800,
            800,
            10,
            STEEL,
            BAR,
            STEEL,
            Members.TOLERANCE,
            0,
            100,
            0,
            ElasticSupport.NONE);
    BadInputException refusal = assertThrows(BadInputException.class, () -> laws.stiffened(unit));
    assertEquals(MechanicsProblem.TRANSVERSE_COLLAPSE, refusal.entry());
    // Hayward's finite elements give 0.262 of yield at β = 3, and this plate has β = 3.13.
    assertEquals(0.255 * 315, (double) refusal.values().get(1), 4);
  }

  @Test
  void transverseCompressionLowersYieldInTensionAfterVonMises() {
    AxialLaw law =
        laws.stiffened(
            new StiffenedPlate(
                400, 200, 200, 20, STEEL, BAR, STEEL, PERFECT, 0, 126, 0, ElasticSupport.NONE));
    double plate = Math.sqrt(1 - 0.75 * 0.4 * 0.4) - 0.2;
    assertEquals(-(4000 * plate + 3600) / 7600, Members.stress(law, -5), 0.003);
  }

  @ParameterizedTest
  @CsvSource({
    "2700, 900, 10, T 200x9+90x12, PLATE_INDUCED",
    "4000, 800, 15, T 150x9+80x12, STIFFENER_INDUCED",
    "2400, 700, 25, FB 400x12, TRIPPING",
    "2000, 700, 30, T 700x7+300x25, WEB_BUCKLING",
    "2000, 500, 40, HP 300x14, YIELD"
  })
  void namesTheFailure(double span, double spacing, double t, String profile, FailureMode mode) {
    StiffenedPlate unit = Members.unit(span, spacing, t, Profiles.parse(profile));
    assertEquals(mode, laws.stiffened(unit).mode());
  }

  @Test
  void worseFlawsGiveLessStrength() {
    double last = 1;
    for (String level : List.of("SLIGHT", "AVERAGE", "SEVERE")) {
      Imperfections imperfections = Imperfections.parse(level);
      Profile tee = Members.tee(235, 10, 90, 15);
      double peak =
          laws.stiffened(
                  new StiffenedPlate(
                      2550,
                      850,
                      850,
                      16,
                      STEEL,
                      tee,
                      STEEL,
                      imperfections,
                      0,
                      0,
                      0,
                      ElasticSupport.NONE))
              .peakStress();
      assertTrue(peak < last - 0.05, level + " gives " + peak + " after " + last);
      last = peak;
    }
  }

  @Test
  void oneLongWaveIsWeakerUnderTransverseStressOnly() {
    Imperfections dished = Imperfections.of(new Imperfections.Sizes(0.005, 0.001, 0.001, 0, 1));
    assertTrue(peak(dished, 0) > peak(Members.TOLERANCE, 0));
    Imperfections buckled = Imperfections.of(new Imperfections.Sizes(0.005, 0.001, 0.001, 0, 3));
    assertTrue(peak(dished, 90) < 0.85 * peak(buckled, 90));
    assertEquals(peak(dished, 90), peak(Members.TOLERANCE, 90), 0.01);
  }

  private double peak(Imperfections imperfections, double across) {
    Profile tee = Members.tee(235, 10, 90, 15);
    return laws.stiffened(
            new StiffenedPlate(
                2550,
                850,
                850,
                16,
                STEEL,
                tee,
                STEEL,
                imperfections,
                0,
                across,
                0,
                ElasticSupport.NONE))
        .peakStress();
  }

  @Test
  void warnsOnlyOutsideTheValidatedRange() {
    assertEquals(
        List.of(), laws.stiffened(Members.unit(2550, 850, 16, Profile.bulb(260, 11))).warnings());
    List<Warning> warnings =
        laws.stiffened(Members.unit(9000, 900, 6, Profile.flat(150, 4))).warnings();
    assertEquals(3, warnings.size(), warnings.toString());
  }
}
