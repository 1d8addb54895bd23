package org.hogsag.section;

import java.util.Locale;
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

  private Grades() {}

  /** Whether a material's name plainly is not a steel's, such as {@code 5083-H116}. */
  public static boolean isOtherThanSteel(String name) {
    String capitals = name.toUpperCase(Locale.ROOT);
    return !capitals.contains("STEEL") && NOT_STEEL.matcher(capitals).find();
  }

  /**
   * The steel of a grade such as {@code A}, {@code AH32} or {@code dh 36}. Forms without the H are
   * refused, since A36 is also an ASTM steel of 250 MPa.
   */
  public static Material parse(String text) {
    String grade = spelling(text);
    return Material.steel(
        switch (grade) {
          case "A", "B", "D", "E" -> 235;
          case "AH32", "DH32", "EH32", "FH32" -> 315;
          case "AH36", "DH36", "EH36", "FH36" -> 355;
          case "AH40", "DH40", "EH40", "FH40" -> 390;
          case "EH47" -> 460;
          default -> throw new BadInputException(SectionProblem.UNKNOWN_GRADE, text);
        });
  }

  /** A grade as the rules write it: {@code dh 36} is DH36. */
  public static String spelling(String text) {
    return text.toUpperCase(Locale.ROOT).replaceAll("^\\h*GRADE|[\\h-]", "");
  }
}
