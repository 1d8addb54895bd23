package org.hogsag;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.hogsag.errors.FileProblem;
import org.hogsag.io.Spelling;
import org.jspecify.annotations.Nullable;

/** What a value measures, and the other units in which it may be given. */
public enum Quantity {
  TEXT("", "mm and MPa in this column"),
  NUMBER("", "the number alone"),
  PERCENT("%", "per cent"),
  LENGTH("mm", "mm, cm, m, in or ft"),
  /** A length along the ship, or one of its main dimensions. */
  METRES("m", "m, cm, mm, ft or in"),
  STRESS("MPa", "MPa, N/mm2, GPa, kPa, kN/m2, Pa, bar, psi or ksi"),
  FORCE("kN", "kN, MN, N or t"),
  MOMENT("kNm", "kNm, MNm, GNm, Nm, Nmm or tm"),
  AREA("mm2", "mm2, cm2 or m2"),
  INERTIA("mm4", "mm4, cm4 or m4");

  /** The weight of a tonne at standard gravity [kN]. */
  private static final String TONNE = "9.80665";

  /** Each word of a unit's name, followed by its symbol. */
  private static final List<String> SPELT_OUT =
      List.of(
          ("milli m centi c kilo k mega m metres m meters m metre m meter m newtons n newton n tonnes t tonne t tons t ton t"
                  + " inches in inch in feet ft")
              .split(" ", -1));

  /** The unit of a bare number. */
  private final String unit;

  private final String choices;

  Quantity(String unit, String choices) {
    this.unit = unit;
    this.choices = choices;
  }

  /** The unit of a bare number. */
  public String unit() {
    return unit;
  }

  /** The size of a given unit in this quantity's own; one that does not fit is refused. */
  public BigDecimal factor(String name, String given) {
    BigDecimal factor = factorOrNull(given);
    if (factor == null) {
      throw new BadInputException(FileProblem.UNKNOWN_UNIT, name, Spelling.shown(given), choices);
    }
    return factor;
  }

  /** Whether the text is a unit of any quantity. */
  public static boolean isUnit(String text) {
    for (Quantity quantity : values()) {
      if (quantity != TEXT && quantity.factorOrNull(text) != null) {
        return true;
      }
    }
    return false;
  }

  /** The same, but not a dash or a per cent sign. */
  public static boolean isNamedUnit(String text) {
    return text.chars().anyMatch(Character::isLetter) && isUnit(text);
  }

  public boolean isGirderLoad() {
    return this == FORCE || this == MOMENT;
  }

  /** Whether one table commonly has it in several units. */
  public boolean isMixed() {
    return this == LENGTH || this == STRESS;
  }

  /** As {@link #factor}, but null for a unit that does not fit. */
  public @Nullable BigDecimal factorOrNull(String given) {
    if (given.isEmpty() || given.equals("-") || given.equals("–")) {
      return BigDecimal.ONE;
    }
    if (this == TEXT) {
      // A profile or a yield stress in a text column is not converted, so its unit must be ours.
      BigDecimal other = LENGTH.factorOrNull(given);
      other = other == null ? STRESS.factorOrNull(given) : other;
      return other == null || other.compareTo(BigDecimal.ONE) == 0 ? BigDecimal.ONE : null;
    }
    String plain = given.toLowerCase(Locale.ROOT).replace('²', '2').replaceAll("[\\h^·⋅×*._-]", "");
    for (int i = 0; plain.length() > 2 && i < SPELT_OUT.size(); i += 2) {
      plain = plain.replace(SPELT_OUT.get(i), SPELT_OUT.get(i + 1));
    }
    String factor =
        switch (this) {
          case LENGTH, METRES -> length(plain);
          case STRESS -> stress(plain);
          case FORCE -> force(plain);
          case MOMENT -> moment(plain);
          case AREA, INERTIA -> power(plain, this == AREA ? 2 : 4);
          case PERCENT -> plain.equals("%") ? "1" : null;
          case NUMBER, TEXT -> plain.equals("%") ? "0.01" : null;
        };
    return factor == null ? null : new BigDecimal(factor).movePointLeft(this == METRES ? 3 : 0);
  }

  private static @Nullable String power(String unit, int exponent) {
    String side =
        unit.endsWith("" + exponent) ? length(unit.substring(0, unit.length() - 1)) : null;
    return side == null ? null : new BigDecimal(side).pow(exponent).toString();
  }

  private static @Nullable String length(String unit) {
    return switch (unit) {
      case "mm" -> "1";
      case "cm" -> "10";
      case "m" -> "1000";
      case "in" -> "25.4";
      case "ft" -> "304.8";
      default -> null;
    };
  }

  private static @Nullable String stress(String unit) {
    return switch (unit) {
      case "mpa", "n/mm2", "nmm2", "mn/m2" -> "1";
      case "gpa", "kn/mm2" -> "1000";
      case "kpa", "kn/m2", "knm2" -> "0.001";
      case "pa", "n/m2" -> "0.000001";
      case "bar" -> "0.1";
      case "psi" -> "0.006894757293168";
      case "ksi" -> "6.894757293168";
      default -> null;
    };
  }

  private static @Nullable String force(String unit) {
    return switch (unit) {
      case "kn" -> "1";
      case "mn" -> "1000";
      case "n" -> "0.001";
      case "t", "tf", "mt" -> TONNE;
      default -> null;
    };
  }

  private static @Nullable String moment(String unit) {
    return switch (unit) {
      case "knm" -> "1";
      case "mnm" -> "1000";
      case "gnm" -> "1000000";
      case "nm" -> "0.001";
      case "nmm" -> "0.000001";
      case "tm", "tfm", "mtm" -> TONNE;
      default -> null;
    };
  }
}
