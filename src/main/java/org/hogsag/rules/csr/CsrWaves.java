package org.hogsag.rules.csr;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.Particulars;
import org.hogsag.RuleCheck.Scenario;
import org.hogsag.errors.Warning;
import org.hogsag.rules.Figure;
import org.hogsag.rules.WaveLoads;
import org.hogsag.rules.s11.S11Waves;
import org.hogsag.ship.LoadRange;

/**
 * The vertical wave moments of Pt 1 Ch 4 Sec 4 [3.1]. Their C_w and f_m are those of UR S11, whose
 * shear forces stand in for the rule's own, which are not confirmed.
 */
final class CsrWaves {
  private static final String MOMENTS = "CSR Pt 1 Ch 4 Sec 4 [3.1.1]";

  private CsrWaves() {}

  static WaveLoads of(Particulars ship, double position, Scenario scenario) {
    double length = ship.length();
    double block = ship.get(Particulars.BLOCK);
    double c = S11Waves.coefficient(length);
    double along = S11Waves.distribution(position);
    double share = scenarioShare(scenario);
    double hogging = hoggingMoment(along, share, c, length, ship.breadth(), block);
    S11Waves shear = S11Waves.of(ship);
    LoadRange loads =
        new LoadRange(
            hogging,
            -hogging * saggingCorrection(block),
            share * shear.positiveShear(position),
            share * shear.negativeShear(position));

    List<Figure> figures = WaveLoads.firstFigures(ship, position);
    figures.add(
        new Figure("wave_parameter", "Wave coefficient C_w", c, "CSR Pt 1 Ch 4 Sec 4, symbols"));
    figures.add(new Figure("f_m", "Distribution f_m", along, MOMENTS));
    figures.add(new Figure("f_p", "Scenario f_p", share, "CSR Pt 1 Ch 4 Sec 3, symbols"));
    figures.add(new Figure("f_nl_hogging", "Hogging f_nl", 1, MOMENTS));
    figures.add(new Figure("f_nl_sagging", "Sagging f_nl", saggingCorrection(block), MOMENTS));

    List<Warning> warnings = new ArrayList<>();
    WaveLoads.warnOutside(warnings, "L in m", length, 90, 500);
    WaveLoads.warnOutside(warnings, "C_B", block, 0.6, 1);
    return new WaveLoads(loads, figures, MOMENTS, S11Waves.SHEAR + ", times f_p", warnings);
  }

  /** The share f_p of the seagoing loads, Pt 1 Ch 4 Sec 3. */
  static double scenarioShare(Scenario scenario) {
    return switch (scenario) {
      case SEA -> 1;
      case HARBOUR -> 0.4;
      case FLOODED -> 0.8;
    };
  }

  /** M_wv-h, [3.1.1]. */
  static double hoggingMoment(
      double fM, double fP, double cW, double length, double breadth, double block) {
    return 0.19 * fM * fP * cW * length * length * breadth * block;
  }

  /** f_nl-vs, [3.1.1]. */
  static double saggingCorrection(double block) {
    return 0.58 * (block + 0.7) / block;
  }
}
