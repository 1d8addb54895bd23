package org.hogsag.section;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.hogsag.BadInputException;
import org.hogsag.errors.SectionProblem;

/** Hull structural steels by grade, with the least yield stresses of IACS UR W11 and W31. */
public final class Grades {
  /**
   * Aluminium by name, by its series or by a temper; then titanium, copper alloys and composites.
   * Stainless steels such as 2205 and 316L do not match.
   */
  private static final Pattern NOT_STEEL =
      Pattern.compile(
          "(?<![A-Z0-9])(ALU[A-Z]*|AL|AL[ -]?(MG|SI|ZN|CU)\\w*|TI|TI[ -]?6AL\\w*|TITAN[A-Z]*|CU[ -]?NI\\w*|COPPER|BRONZE|BRASS|MAGNESIUM|[CFG]F?RP)(?![A-Z])"
              + "|(?<![A-Z0-9.])(EN[ -]?AW[ -]?|AW[ -]?|AA|A)?[567]\\d{3}(?![\\d.])"
              + "|(?<!\\d)\\d{4}A?[ -]?(H\\d{2,3}|T\\d{1,4})(?!\\d)");

  private static final Pattern FILLING = Pattern.compile("^\\h*GRADE|[\\h-]");

  private static final Map<String, Integer> YIELD_STRESSES = new HashMap<>(Map.of("EH47", 460));

  static {
    List.of("A", "B", "D", "E").forEach(grade -> YIELD_STRESSES.put(grade, 235));
    for (String toughness : List.of("A", "D", "E", "F")) {
      YIELD_STRESSES.putAll(
          Map.of(toughness + "H32", 315, toughness + "H36", 355, toughness + "H40", 390));
    }
  }

  private Grades() {}

  /** Whether a material's name plainly is not a steel's, such as {@code 5083-H116}. */
  public static boolean isOtherThanSteel(String name) {
    String capitals = name.toUpperCase(Locale.ROOT);
    return !capitals.contains("STEEL") && NOT_STEEL.matcher(capitals).find();
  }

  /**
   * The yield stress [MPa] of a grade such as {@code A}, {@code AH32} or {@code dh 36}. Forms
   * without the H are refused, since A36 is also an ASTM steel of 250 MPa.
   */
  public static double yieldStress(String text) {
    Integer stress = YIELD_STRESSES.get(spelling(text));
    if (stress == null) {
      throw new BadInputException(SectionProblem.UNKNOWN_GRADE, text);
    }
    return stress;
  }

  public static boolean isGrade(String text) {
    return YIELD_STRESSES.containsKey(spelling(text));
  }

  /** A grade as the rules write it: {@code dh 36} is DH36. */
  public static String spelling(String text) {
    return FILLING.matcher(text.toUpperCase(Locale.ROOT)).replaceAll("");
  }
}
