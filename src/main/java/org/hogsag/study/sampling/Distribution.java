package org.hogsag.study.sampling;

import org.apache.commons.math3.special.Gamma;
import org.hogsag.BadInputException;
import org.hogsag.errors.Require;
import org.hogsag.errors.StudyProblem;
import org.hogsag.errors.Text;

/**
 * The distribution of a random input.
 *
 * @param first the mean of the value itself, or the lower end of a uniform distribution
 * @param second its standard deviation, or the upper end
 */
public record Distribution(Kind kind, double first, double second) {
  /** The families of distribution. */
  public enum Kind {
    NORMAL,
    LOGNORMAL,
    UNIFORM,
    /** Of largest values, such as the greatest wave moment in a year. */
    GUMBEL
  }

  public Distribution {
    Require.finite("the first value of a distribution", first);
    if (kind == Kind.UNIFORM) {
      Require.positive("the upper end less the lower", second - first);
    } else if (kind != Kind.NORMAL || second != 0) {
      Require.positive("the standard deviation", second);
    }
    if (kind == Kind.LOGNORMAL) {
      Require.positive("the mean of a lognormal distribution", first);
    }
  }

  /** A value that does not scatter. */
  public static Distribution fixed(double value) {
    return new Distribution(Kind.NORMAL, value, 0);
  }

  /** The distribution that is assumed where the user gives none. */
  public static Distribution assumed(Variable variable) {
    return switch (variable) {
      // This puts the specified least yield stress near the 5th percentile.
      case YIELD_FACTOR -> new Distribution(Kind.LOGNORMAL, 1.1, 0.066);
      case THICKNESS_FACTOR -> new Distribution(Kind.NORMAL, 1, 0.02);
      case CORROSION -> new Distribution(Kind.UNIFORM, 0, 1);
      case IMPERFECTION_FACTOR -> new Distribution(Kind.LOGNORMAL, 1, 0.5);
      default -> throw new BadInputException(StudyProblem.NO_DISTRIBUTION, Text.label(variable));
    };
  }

  public boolean isFixed() {
    return deviation() == 0;
  }

  public double mean() {
    return kind == Kind.UNIFORM ? (first + second) / 2 : first;
  }

  public double deviation() {
    return kind == Kind.UNIFORM ? (second - first) / Math.sqrt(12) : second;
  }

  /** The value below which this share lies. */
  double quantile(double share) {
    return kind == Kind.UNIFORM
        ? first + share * (second - first)
        : atNormal(Gaussian.ofUniform(share));
  }

  /** The value that is as likely to be exceeded as this one of a standard normal variable. */
  public double atNormal(double normal) {
    return switch (kind) {
      case NORMAL -> first + second * normal;
      case LOGNORMAL ->
          first * StrictMath.exp(Math.sqrt(logVariance()) * normal - logVariance() / 2);
      case UNIFORM -> first + Gaussian.below(normal) * (second - first);
      case GUMBEL -> {
        double logShare =
            normal > 0
                ? StrictMath.log1p(-Gaussian.below(-normal))
                : StrictMath.log(Gaussian.below(normal));
        yield first - gumbelScale() * (Gamma.GAMMA + StrictMath.log(-logShare));
      }
    };
  }

  /** The share that lies above this value, or below it. Either is precise when it is tiny. */
  public double tail(double value, boolean above) {
    int sign = above ? -1 : 1;
    return switch (kind) {
      case NORMAL -> Gaussian.below(sign * (value - first) / second);
      case LOGNORMAL -> {
        double log = StrictMath.log(Math.max(value / first, Double.MIN_NORMAL));
        yield Gaussian.below(sign * (log + logVariance() / 2) / Math.sqrt(logVariance()));
      }
      case UNIFORM ->
          Math.min(1, Math.max(0, (above ? second - value : value - first) / (second - first)));
      case GUMBEL -> {
        double logShare = -StrictMath.exp((first - value) / gumbelScale() - Gamma.GAMMA);
        yield above ? -StrictMath.expm1(logShare) : StrictMath.exp(logShare);
      }
    };
  }

  public String description() {
    if (isFixed()) {
      return Text.format("fixed at %s", first);
    }
    return kind == Kind.UNIFORM
        ? Text.format("uniform from %s to %s", first, second)
        : Text.format("%s, mean %s, standard deviation %s", Text.label(kind), first, second);
  }

  private double logVariance() {
    return StrictMath.log1p(second * second / (first * first));
  }

  private double gumbelScale() {
    return second * Math.sqrt(6) / Math.PI;
  }
}
