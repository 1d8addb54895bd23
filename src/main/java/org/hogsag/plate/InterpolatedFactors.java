package org.hogsag.plate;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hogsag.Material;

/**
 * Reduction factors between plates whose factors are known. At each known slenderness κ is linear
 * in 1/α, as for square ends with a strip between them. Then 1/κ follows a monotone cubic in β.
 */
final class InterpolatedFactors {
  /** A plate of aspect ratio α and slenderness β, with its κx, κy and κτ. */
  record Known(double aspect, double beta, double x, double y, double tau) {}

  /**
   * The finite-element results of Hayward (2016), end points of tables D.1 to D.12: simply
   * supported straight edges, initial deflection b/200, no residual stress.
   */
  static final List<Known> PLATES =
      List.of(
          new Known(1, 0.5, 1.000, 1.000, 1.000),
          new Known(1, 1, 0.979, 0.979, 1.000),
          new Known(1, 2, 0.753, 0.753, 0.990),
          new Known(1, 3, 0.614, 0.614, 0.927),
          new Known(1, 4, 0.558, 0.558, 0.832),
          new Known(3, 0.5, 1.000, 0.938, 1.000),
          new Known(3, 1, 0.980, 0.672, 1.000),
          new Known(3, 2, 0.755, 0.371, 0.977),
          new Known(3, 3, 0.611, 0.262, 0.857),
          new Known(3, 4, 0.541, 0.219, 0.719),
          new Known(5, 0.5, 1.000, 0.906, 1.000),
          new Known(5, 1, 0.981, 0.608, 1.000),
          new Known(5, 2, 0.755, 0.298, 0.974),
          new Known(5, 3, 0.611, 0.193, 0.819),
          new Known(5, 4, 0.537, 0.152, 0.665),
          new Known(10, 1, 0.983, 0.567, 1.000),
          new Known(10, 2, 0.757, 0.242, 0.977),
          new Known(10, 3, 0.611, 0.141, 0.801),
          new Known(10, 4, 0.537, 0.101, 0.633));

  static final InterpolatedFactors HAYWARD = new InterpolatedFactors(PLATES);

  private final double[] betas;
  private final Known[][] rows;

  /** Each slenderness needs two plates or more. */
  InterpolatedFactors(List<Known> plates) {
    betas = plates.stream().mapToDouble(Known::beta).distinct().sorted().toArray();
    rows = new Known[betas.length][];
    for (int i = 0; i < betas.length; i++) {
      double beta = betas[i];
      rows[i] =
          plates.stream()
              .filter(plate -> plate.beta == beta)
              .sorted(Comparator.comparingDouble(Known::aspect))
              .toArray(Known[]::new);
    }
  }

  /**
   * The factors for straight edges, with x along the long side. A plate stockier than all known
   * ones gets the stockiest's factors. Beyond the most slender, they fall as the formulas do.
   */
  ReductionFactors of(ElementaryPlate plate) {
    double aspect = plate.aspect();
    double beta = plate.slenderness();
    double last = betas[betas.length - 1];
    double within = Math.max(betas[0], Math.min(last, beta));
    double x = interpolate(aspect, within, Known::x);
    double y = interpolate(aspect, within, Known::y);
    double tau = interpolate(aspect, within, Known::tau);
    if (beta <= last) {
      return new ReductionFactors(x, y, tau);
    }
    ReductionFactors here = formula(aspect, beta);
    ReductionFactors there = formula(aspect, last);
    return new ReductionFactors(
        x * here.x() / there.x(), y * here.y() / there.y(), tau * here.tau() / there.tau());
  }

  private static ReductionFactors formula(double aspect, double beta) {
    return RuleFactors.of(aspect, beta, Material.STEEL_POISSON, false, EdgeRatios.UNIFORM);
  }

  private double interpolate(double aspect, double beta, ToDoubleFunction<Known> factor) {
    double[] inverse = new double[betas.length];
    for (int i = 0; i < inverse.length; i++) {
      inverse[i] = 1 / alongRow(rows[i], aspect, factor);
    }
    int i = 0;
    while (i < betas.length - 2 && beta > betas[i + 1]) {
      i++;
    }
    double step = betas[i + 1] - betas[i];
    double s = (beta - betas[i]) / step;
    double chord = inverse[i] + (inverse[i + 1] - inverse[i]) * s * s * (3 - 2 * s);
    double bow = step * s * (1 - s) * (slope(inverse, i) * (1 - s) - slope(inverse, i + 1) * s);
    return Math.min(1, 1 / (chord + bow));
  }

  private static double alongRow(Known[] row, double aspect, ToDoubleFunction<Known> factor) {
    int i = 0;
    while (i < row.length - 2 && aspect > row[i + 1].aspect) {
      i++;
    }
    double share = (1 / aspect - 1 / row[i].aspect) / (1 / row[i + 1].aspect - 1 / row[i].aspect);
    double from = factor.applyAsDouble(row[i]);
    return Math.min(1, from + share * (factor.applyAsDouble(row[i + 1]) - from));
  }

  /** The weighted harmonic mean of the two secants, which keeps the cubic from overshooting. */
  private double slope(double[] values, int at) {
    int before = Math.max(0, at - 1);
    int after = Math.min(betas.length - 2, at);
    double left = betas[before + 1] - betas[before];
    double right = betas[after + 1] - betas[after];
    double first = (values[before + 1] - values[before]) / left;
    double second = (values[after + 1] - values[after]) / right;
    return first * second <= 0
        ? 0
        : 3 * (left + right) / ((2 * right + left) / first + (right + 2 * left) / second);
  }
}
