package org.hogsag.errors;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers and messages as a user reads them, the same in every locale. */
public final class Text {
  private static final int MESSAGE_DIGITS = 6;
  private static final int TYPED_DIGITS = 12;

  /** A change of units leaves so many digits free of round-off. */
  private static final int CLEAN_DIGITS = 15;

  private Text() {}

  /** Fills each {@code %s} of the template; floating-point values get six significant digits. */
  public static String format(String template, Object... values) {
    Object[] shown = new Object[values.length];
    for (int i = 0; i < shown.length; i++) {
      shown[i] = values[i] instanceof Double number ? number(number, MESSAGE_DIGITS) : values[i];
    }
    return String.format(Locale.ROOT, template, shown);
  }

  /**
   * Fills a refusal's template. A value that is short enough to have been typed keeps all its
   * digits, so that the user finds it again and it does not read as the limit that it breaks.
   */
  public static String quoting(String template, Object... values) {
    Object[] shown = values.clone();
    for (int i = 0; i < shown.length; i++) {
      if (values[i] instanceof Double number) {
        String typed = number(number, TYPED_DIGITS);
        shown[i] = typed.equals(number(number, CLEAN_DIGITS)) ? typed : number;
      }
    }
    return format(template, shown);
  }

  /** The value to so many significant digits, without trailing zeros. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return size < 1e15 && size >= 1e-6 ? rounded.toPlainString() : rounded.toString();
  }

  /** The value to so many significant digits, for a message. */
  public static double rounded(double value, int digits) {
    return Double.parseDouble(number(value, digits));
  }

  /** The name by which users know an enum constant: {@code OUTER_BOTTOM} is outer-bottom. */
  public static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
