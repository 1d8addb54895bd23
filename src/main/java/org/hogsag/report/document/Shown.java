package org.hogsag.report.document;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A value that people see in another form, such as a mode's description or a rounded figure.
 *
 * @param value goes into JSON, and into a workbook if it is a number
 * @param shown words, or a {@link BigDecimal} with its decimals
 */
public record Shown(@Nullable Object value, Object shown) {
  /** With so many decimals. */
  public static Shown fixed(double value, int decimals) {
    return rounded(value, decimals, RoundingMode.HALF_EVEN);
  }

  /** One that is just above 1 is never rounded down to it. */
  public static Shown utilisation(double value) {
    return new Shown(value, fixed(value > 1 ? Math.max(1.001, value) : value, 3).shown);
  }

  /** Rounded down, so that a factor just short of what is required never reads as enough. */
  public static Shown reserve(double value) {
    return rounded(value, value < 100 ? 3 : 0, RoundingMode.FLOOR);
  }

  private static Shown rounded(double value, int decimals, RoundingMode mode) {
    return new Shown(
        value, Double.isFinite(value) ? BigDecimal.valueOf(value).setScale(decimals, mode) : value);
  }

  /** For use in a sentence. */
  @Override
  public String toString() {
    return Cells.text(shown);
  }
}
