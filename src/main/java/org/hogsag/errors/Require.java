package org.hogsag.errors;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.hogsag.BadInputException;

/** Checks of one input value. Each returns the value, or refuses it by name. */
public final class Require {
  private Require() {}

  public static double finite(Object name, double value) {
    if (!Double.isFinite(value)) {
      throw new BadInputException(ValueProblem.NOT_FINITE, name, value);
    }
    return value;
  }

  public static double positive(Object name, double value) {
    if (finite(name, value) <= 0) {
      throw new BadInputException(ValueProblem.NOT_POSITIVE, name, value);
    }
    return value;
  }

  /** Both limits are allowed. */
  public static double between(Object name, double value, double low, double high) {
    if (!(value >= low && value <= high)) {
      throw new BadInputException(ValueProblem.OUT_OF_RANGE, name, value, low, high);
    }
    return value;
  }

  /** The constant with this {@link Text#label label}, in any letter case. */
  public static <E extends Enum<E>> E choice(String name, String text, Class<E> choices) {
    String wanted = text.strip().replace('_', '-').replace(' ', '-');
    for (E constant : choices.getEnumConstants()) {
      if (Text.label(constant).equalsIgnoreCase(wanted)) {
        return constant;
      }
    }
    String known =
        Arrays.stream(choices.getEnumConstants())
            .map(Text::label)
            .collect(Collectors.joining(", "));
    throw new BadInputException(ValueProblem.UNKNOWN_CHOICE, name, text, known);
  }
}
