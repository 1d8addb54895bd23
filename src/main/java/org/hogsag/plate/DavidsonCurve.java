package org.hogsag.plate;

import java.util.ArrayList;
import java.util.List;

/**
 * The load-shortening curve of Davidson (1989), equations 3.11 to 3.13: the elastic
 * large-deflection curve of a square plate, cut back past the yield strain, scaled to his peak
 * strength, and flattened between a knee and two yield strains by the residual stress.
 */
final class DavidsonCurve {
  private static final int STEPS = 120;

  private final double beta;
  private final double initial;
  private final double critical;
  private final double scale;
  private final double kneeStrain;

  /** The strengths are those of the peak criterion. */
  DavidsonCurve(double slenderness, DavidsonCompression strengths) {
    beta = Math.max(DavidsonCompression.STOCKIEST, slenderness);
    initial = strengths.deflection(beta);
    critical = 4 * ElementaryPlate.euler(beta, strengths.poisson());
    double peak = Math.min(1, strengths.square(beta));
    double residual = strengths.residualStress();
    double atOne = base(1);
    double atTwo = base(2);
    scale = peak / (peak + residual) > atTwo / atOne ? (peak + residual) / atOne : peak / atTwo;
    double knee = atOne - residual / scale;
    kneeStrain = Root.of(strain -> base(strain) - knee, 1);
  }

  double stress(double strain) {
    if (strain <= kneeStrain || strain >= 2) {
      return scale * base(strain);
    }
    double knee = base(kneeStrain);
    return scale * (knee + (base(2) - knee) * (strain - kneeStrain) / (2 - kneeStrain));
  }

  StressStrain sampled(boolean alongLength) {
    List<Double> strains = new ArrayList<>();
    for (int i = 0; i <= STEPS; i++) {
      strains.add(StressStrain.END * i / STEPS);
    }
    strains.add(kneeStrain);
    List<Double> sorted = strains.stream().distinct().sorted().toList();
    return new StressStrain(alongLength, sorted, sorted.stream().map(this::stress).toList());
  }

  private double base(double strain) {
    double most = Math.sqrt(8 * strain) * beta / Math.PI;
    double added = Root.of(w -> elastic(w) + 2 * membrane(w) - strain, most);
    return elastic(added) / Math.max(1, strain);
  }

  /** Equation B.12, for a deflection of so many thicknesses beyond the initial one. */
  private double elastic(double added) {
    return critical * added / (initial + added) + 2 * membrane(added);
  }

  private double membrane(double added) {
    return Math.PI * Math.PI * added * (added + 2 * initial) / (16 * beta * beta);
  }
}
