package org.hogsag.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.Condition;
import org.hogsag.Damage;
import org.hogsag.Gauging;
import org.hogsag.HullGirder;
import org.hogsag.Quantity;
import org.hogsag.Scantlings;
import org.hogsag.Section;
import org.hogsag.errors.Require;
import org.hogsag.errors.ValueProblem;
import org.hogsag.io.Numerals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The section file, and the flags that corrode or damage it. */
final class SectionOptions {
  private static final String LOSS_FORM = "NAME=MM";
  private static final String GROUNDING_FORM = "BREADTH,HEIGHT[,Y]";
  private static final String COLLISION_FORM = "PENETRATION,HEIGHT[,SIDE]";

  @Parameters(
      index = "0",
      paramLabel = "SECTION",
      description = "The section file: JSON, YAML, CSV or xlsx.")
  Path file;

  @Option(
      names = "--scantlings",
      paramLabel = "KIND",
      description = "gross, net50 or net: take none, half or all of the corrosion additions off.")
  @Nullable String scantlings;

  @Option(
      names = "--gauging",
      paramLabel = "TABLE",
      description = "A surveyor's thickness measurements, in CSV or xlsx.")
  @Nullable Path gauging;

  @Option(
      names = "--extra-loss",
      paramLabel = LOSS_FORM,
      description =
          "Take more thickness off a panel's plating or a stiffener; * stands for any text. Repeatable.")
  List<String> extraLosses = new ArrayList<>();

  @Option(
      names = "--damage",
      paramLabel = "Y0,Z0,Y1,Z1",
      description = "Take away what lies in this rectangle, in mm; it is not mirrored. Repeatable.")
  List<String> rectangles = new ArrayList<>();

  @Option(
      names = "--remove",
      paramLabel = "NAME",
      description =
          "Take away a panel or stiffener; * stands for any text; end the name in (left) or (right) for one side only."
              + " Repeatable.")
  List<String> removals = new ArrayList<>();

  @Option(
      names = "--grounding",
      paramLabel = GROUNDING_FORM,
      description = "Bottom damage in mm, centred on y = Y (default: the middle of the breadth).")
  @Nullable String grounding;

  @Option(
      names = "--collision",
      paramLabel = COLLISION_FORM,
      description = "Side damage in mm, down from the deck at side; left or right (default).")
  @Nullable String collision;

  private @Nullable Section section;

  Path file() {
    return file;
  }

  Section givenSection() {
    if (section == null) {
      section = Section.read(file);
    }
    return section;
  }

  /** The section in the condition that the flags ask for. */
  HullGirder girder() {
    Condition condition = givenCondition();
    return HullGirder.of(givenSection(), condition);
  }

  Condition givenCondition() {
    Condition condition = Condition.asBuilt();
    if (scantlings != null) {
      condition =
          condition.withScantlings(Require.choice("--scantlings", scantlings, Scantlings.class));
    }
    condition = gauging == null ? condition : condition.withGauging(Gauging.read(gauging));
    for (String text : extraLosses) {
      int sign = text.lastIndexOf('=');
      if (sign <= 0) {
        throw new BadInputException(ValueProblem.WRONG_FORM, "--extra-loss", text, LOSS_FORM);
      }
      double loss = length("--extra-loss", text.substring(sign + 1));
      condition = condition.withExtraLoss(text.substring(0, sign).strip(), loss);
    }
    for (String text : rectangles) {
      double[] corners = Numerals.POINT.numbers("--damage", text, Quantity.LENGTH, 4);
      condition =
          condition.withDamage(Damage.rectangle(corners[0], corners[1], corners[2], corners[3]));
    }
    for (String name : removals) {
      condition = condition.withDamage(Damage.removal(name));
    }
    condition = grounding == null ? condition : condition.withDamage(grounding(grounding));
    return collision == null ? condition : condition.withDamage(collision(collision));
  }

  private static Damage grounding(String text) {
    List<String> parts = twoOrThree("--grounding", text, GROUNDING_FORM);
    double breadth = length("the breadth of --grounding", parts.get(0));
    double height = length("the height of --grounding", parts.get(1));
    return parts.size() == 2
        ? Damage.grounding(breadth, height)
        : Damage.grounding(breadth, height, length("the y of --grounding", parts.get(2)));
  }

  private static Damage collision(String text) {
    List<String> parts = twoOrThree("--collision", text, COLLISION_FORM);
    return Damage.collision(
        length("the penetration of --collision", parts.get(0)),
        length("the height of --collision", parts.get(1)),
        parts.size() == 2
            ? Damage.Side.RIGHT
            : Require.choice("the side of --collision", parts.get(2), Damage.Side.class));
  }

  static List<String> twoOrThree(String flag, String text, String form) {
    List<String> parts = List.of(text.split(",", -1));
    if (parts.size() < 2 || parts.size() > 3) {
      throw new BadInputException(ValueProblem.WRONG_FORM, flag, text, form);
    }
    return parts;
  }

  static double length(String name, String text) {
    return Numerals.POINT.number(name, text, Quantity.LENGTH);
  }
}
