package org.hogsag.section;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hogsag.BadInputException;
import org.hogsag.errors.Require;
import org.hogsag.errors.SectionProblem;
import org.hogsag.section.Profile.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Reads a profile's name as people type it: {@code hp200*9}, {@code T 300×12 + 100×15}, {@code
 * 350x100x12/17 IA}.
 */
public final class Profiles {
  private static final String NUMBER = " ?(\\d{1,9}(?:[.,]\\d{1,20})?) ?(?:MM ?)?";
  private static final String TIMES = "[X*×✕]";
  private static final String LETTERS = "(?:\\(?((?:[A-Z]\\.?){1,5})\\)?)?";

  /** The type before or after two to four numbers, with the sign before the third. */
  private static final Pattern NAME =
      Pattern.compile(
          " ?"
              + LETTERS
              + " ?[-_]?"
              + NUMBER
              + TIMES
              + NUMBER
              + "(?:([+/X*×✕])"
              + NUMBER
              + "(?:[/X*×✕]"
              + NUMBER
              + ")?)?"
              + LETTERS
              + " ?");

  private static final Map<Shape, List<String>> TYPES =
      Map.of(
          Shape.FLAT, List.of("FB", "FL", "FLAT"),
          Shape.BULB, List.of("HP", "BP", "BF", "OBP", "BULB"),
          Shape.TEE, List.of("T", "TEE"),
          Shape.ANGLE, List.of("L", "IA", "UA", "EA", "ANGLE"));
  private static final Pattern SPACES = Pattern.compile("[\\s\\h]+");

  /** Sizes [mm] from a laboratory model's to beyond any ship's; less is a size in metres. */
  private static final double LEAST_WIDTH = 3;

  private static final double GREATEST_WIDTH = 5000;
  private static final double LEAST_THICKNESS = 0.3;
  private static final double GREATEST_THICKNESS = 300;

  private Profiles() {}

  /**
   * The profile {@code FB hxt}, {@code HP hxt}, {@code T hwxtw+bfxtf} or {@code L hwxtw+bfxtf}; or
   * a tee or an angle as a catalogue gives it, {@code hxbxtwxtf} or {@code hxbxt}, with its overall
   * height h. The second number tells those two apart, since a flange is wider than a web is thick.
   */
  public static Profile parse(String text) {
    Matcher name = NAME.matcher(SPACES.matcher(text).replaceAll(" ").toUpperCase(Locale.ROOT));
    Shape shape = name.matches() ? shape(name.group(1), name.group(7)) : null;
    if (shape == null || (shape == Shape.TEE || shape == Shape.ANGLE) != (name.group(5) != null)) {
      throw new BadInputException(SectionProblem.UNKNOWN_PROFILE, text);
    }
    double height = number(name.group(2));
    double second = number(name.group(3));
    if (name.group(5) == null) {
      Size web = size(text, "web", height, second);
      return shape == Shape.FLAT
          ? Profile.flat(web.width, web.thickness)
          : Profile.bulb(web.width, web.thickness);
    }
    double third = number(name.group(5));
    double last = name.group(6) == null ? third : number(name.group(6));
    if (second > third && name.group(4).matches(TIMES)) {
      return flanged(
          text, shape, size(text, "web", height - last, third), size(text, "flange", second, last));
    }
    if (name.group(6) == null) {
      throw new BadInputException(SectionProblem.UNKNOWN_PROFILE, text);
    }
    return flanged(
        text, shape, size(text, "web", height, second), size(text, "flange", third, last));
  }

  /** Null unless exactly one of the two places names a type. */
  private static @Nullable Shape shape(@Nullable String before, @Nullable String after) {
    String letters = before == null ? after : after == null ? before : null;
    return letters == null
        ? null
        : TYPES.entrySet().stream()
            .filter(type -> type.getValue().contains(letters.replace(".", "")))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(null);
  }

  private static Profile flanged(String text, Shape shape, Size web, Size flange) {
    if (flange.width < web.thickness) {
      throw new BadInputException(SectionProblem.NARROW_FLANGE, text);
    }
    return new Profile(shape, web.width, web.thickness, flange.width, flange.thickness);
  }

  private record Size(double width, double thickness) {}

  private static Size size(String text, String part, double width, double thickness) {
    Size size = new Size(width, thickness);
    if (size.thickness > size.width) {
      throw new BadInputException(
          SectionProblem.THICKER_THAN_WIDE, text, size.width, size.thickness);
    }
    String of = " in mm of the " + part + " of \"" + text + "\"";
    Require.between("the size" + of, size.width, LEAST_WIDTH, GREATEST_WIDTH);
    Require.between("the thickness" + of, size.thickness, LEAST_THICKNESS, GREATEST_THICKNESS);
    return size;
  }

  private static double number(String digits) {
    return Double.parseDouble(digits.replace(',', '.'));
  }
}
