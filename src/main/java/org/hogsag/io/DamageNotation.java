package org.hogsag.io;

import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.Damage;
import org.hogsag.Quantity;
import org.hogsag.errors.Require;
import org.hogsag.errors.ValueProblem;

/** Damage as it is typed. */
public final class DamageNotation {
  public static final String GROUNDING = "BREADTH,HEIGHT[,Y]";
  public static final String COLLISION = "PENETRATION,HEIGHT[,SIDE]";

  private DamageNotation() {}

  public static Damage rectangle(String text) {
    double[] corners = Numerals.POINT.numbers("damage", text, Quantity.LENGTH, 4);
    return Damage.rectangle(corners[0], corners[1], corners[2], corners[3]);
  }

  public static Damage grounding(String text) {
    double[] sizes = lengths("grounding", text, GROUNDING);
    return new Damage.Grounding(sizes[0], sizes[1], sizes.length == 2 ? null : sizes[2]);
  }

  public static Damage collision(String text) {
    List<String> parts = twoOrThree("collision", text, COLLISION);
    return Damage.collision(
        length("collision", parts.get(0)),
        length("collision", parts.get(1)),
        parts.size() == 2
            ? Damage.Side.RIGHT
            : Require.choice("the side", parts.get(2), Damage.Side.class));
  }

  /** Two or three lengths with commas between them. */
  public static double[] lengths(String name, String text, String form) {
    return twoOrThree(name, text, form).stream().mapToDouble(part -> length(name, part)).toArray();
  }

  private static List<String> twoOrThree(String name, String text, String form) {
    List<String> parts = List.of(text.split(",", -1));
    if (parts.size() < 2 || parts.size() > 3) {
      throw new BadInputException(ValueProblem.WRONG_FORM, name, text, form);
    }
    return parts;
  }

  private static double length(String name, String text) {
    return Numerals.POINT.number(name, text, Quantity.LENGTH);
  }
}
