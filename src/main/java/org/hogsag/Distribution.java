package org.hogsag;

import org.hogsag.errors.Text;
import org.hogsag.io.StudyNotation;
import org.hogsag.study.sampling.Distribution.Kind;

/**
 * How a value scatters, in the value's own unit. The mean and the standard deviation are always
 * those of the value itself. One that cannot be is refused with a {@link BadInputException}.
 */
public final class Distribution {
  private final org.hogsag.study.sampling.Distribution distribution;

  private Distribution(org.hogsag.study.sampling.Distribution distribution) {
    this.distribution = distribution;
  }

  /** A value that does not scatter. */
  public static Distribution fixed(double value) {
    return normal(value, 0);
  }

  /** The normal distribution. */
  public static Distribution normal(double mean, double deviation) {
    return of(Kind.NORMAL, mean, deviation);
  }

  /** A value whose logarithm is normal, and which is therefore always positive. */
  public static Distribution lognormal(double mean, double deviation) {
    return of(Kind.LOGNORMAL, mean, deviation);
  }

  /** Gumbel's distribution of largest values, such as the greatest wave moment in a year. */
  public static Distribution gumbel(double mean, double deviation) {
    return of(Kind.GUMBEL, mean, deviation);
  }

  /** Every value between two ends is as likely. */
  public static Distribution uniform(double low, double high) {
    return of(Kind.UNIFORM, low, high);
  }

  /** Reads a number, or a distribution as a flag gives it, such as {@code gumbel,5e6,5e5}. */
  public static Distribution parse(String text) {
    return new Distribution(StudyNotation.distribution(text));
  }

  private static Distribution of(Kind kind, double first, double second) {
    return new Distribution(new org.hogsag.study.sampling.Distribution(kind, first, second));
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    return Text.label(distribution.kind())
        + ","
        + distribution.first()
        + ","
        + distribution.second();
  }

  org.hogsag.study.sampling.Distribution internal() {
    return distribution;
  }
}
