package org.hogsag.cli;

import java.util.Map;
import java.util.function.BiFunction;
import org.hogsag.BadInputException;
import org.hogsag.Material;
import org.hogsag.Quantity;
import org.hogsag.errors.FileProblem;
import org.hogsag.io.Numerals;
import org.hogsag.io.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * The inputs of one calculation by name, such as {@code transverse_stress}: from a table's row
 * where it has them, and otherwise from the command line's flags. Lengths are in mm and stresses in
 * MPa.
 */
final class Case {
  private final Map<String, String> flags;
  private final Map<String, Quantity> quantities;
  private final Table.@Nullable Row row;
  private final @Nullable Object[] read;

  /** A case of flags alone. */
  Case(Map<String, String> flags, Map<String, Quantity> quantities) {
    this(flags, quantities, null, 0);
  }

  Case(
      Map<String, String> flags,
      Map<String, Quantity> quantities,
      Table.@Nullable Row row,
      int columns) {
    this.flags = flags;
    this.quantities = quantities;
    this.row = row;
    read = new Object[columns];
  }

  boolean has(String name) {
    return (row != null && row.has(name)) || flags.containsKey(name);
  }

  String text(String name) {
    return row != null && row.has(name) ? row.text(name) : flag(name);
  }

  String text(String name, String fallback) {
    return has(name) ? text(name) : fallback;
  }

  double number(String name) {
    if (row == null || !row.has(name)) {
      return Numerals.POINT.number(option(name), flag(name), quantity(name));
    }
    double number = row.number(name);
    read[row.position(name)] = number;
    return number;
  }

  double number(String name, double fallback) {
    return has(name) ? number(name) : fallback;
  }

  /** The question with this number set on it, if the case gives one. */
  <Q> Q with(Q question, String name, BiFunction<Q, Double, Q> setter) {
    return has(name) ? setter.apply(question, number(name)) : question;
  }

  /** A yield stress, or a grade such as AH32 for one. */
  double yieldStress(String name) {
    String text = text(name).strip();
    boolean grade = !text.isEmpty() && Character.isLetter(text.charAt(0));
    return grade ? Material.steel(text).yieldStress() : number(name);
  }

  int integer(String name, int fallback) {
    double number = number(name, fallback);
    if (number != (int) number) {
      throw new BadInputException(FileProblem.WRONG_KIND, name, number, "a whole number");
    }
    return (int) number;
  }

  /** One number or more, such as {@code 1.6,0.4,2.2}. */
  double[] numbers(String name) {
    return numbers(name, 0);
  }

  /** Exactly so many numbers. */
  double[] numbers(String name, int count) {
    if (row == null || !row.has(name)) {
      return Numerals.POINT.numbers(option(name), flag(name), quantity(name), count);
    }
    double[] numbers = row.numbers(name, count);
    read[row.position(name)] = numbers.clone();
    return numbers;
  }

  /** The row's file and line, or empty for a case of flags alone. */
  String place() {
    return row == null ? "" : row.place();
  }

  /** A cell as the calculation understood it, or as typed if it was not read as a number. */
  Object echo(int position) {
    Object value = read[position];
    return value != null ? value : row == null ? "" : row.cell(position);
  }

  private Quantity quantity(String name) {
    return quantities.getOrDefault(name, Quantity.NUMBER);
  }

  private String flag(String name) {
    String text = flags.get(name);
    if (text == null) {
      String cure = (row == null ? "add " : "fill in its column, or add ") + option(name);
      throw new BadInputException(FileProblem.NO_VALUE, name, cure);
    }
    return text;
  }

  private static String option(String name) {
    return "--" + name.replace('_', '-');
  }
}
