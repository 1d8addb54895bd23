package org.hogsag.section;

import org.hogsag.errors.InputException;
import org.hogsag.errors.Require;
import org.hogsag.errors.Text;
import org.jspecify.annotations.Nullable;

/** Structure that is taken away. All lengths are in mm. */
public sealed interface Damage {

  /** The damage in words. */
  String description();

  /** Whatever lies in or on a rectangle with these opposite corners. */
  record Rectangle(double y0, double z0, double y1, double z1) implements Damage {
    public Rectangle {
      Require.finite("a corner of the damage", y0 + z0 + y1 + z1);
      if (y0 == y1 || z0 == z1) {
        throw new InputException(ConditionProblem.EMPTY_RECTANGLE, describe(y0, z0, y1, z1));
      }
    }

    @Override
    public String description() {
      return describe(y0, z0, y1, z1);
    }

    private static String describe(double y0, double z0, double y1, double z1) {
      return Text.format("the damage from [%s, %s] to [%s, %s]", y0, z0, y1, z1);
    }
  }

  /** A panel with its stiffeners, or a stiffener; on both sides unless the name ends in one. */
  record Removal(String name) implements Damage {
    @Override
    public String description() {
      return "the removal of \"" + name + "\"";
    }
  }

  /**
   * Bottom damage, up from the lowest plating.
   *
   * @param centre the y of its middle; null for the middle of the breadth
   */
  record Grounding(double breadth, double height, @Nullable Double centre) implements Damage {
    public Grounding {
      Require.positive("the breadth of the grounding damage", breadth);
      Require.positive("the height of the grounding damage", height);
      if (centre != null) {
        Require.finite("the centre of the grounding damage", centre);
      }
    }

    @Override
    public String description() {
      return Text.format(
          "grounding %s mm wide and %s mm high %s",
          breadth,
          height,
          centre == null ? "in the middle of the breadth" : Text.format("at y = %s", centre));
    }
  }

  /** Side damage, in from the outermost plating and down from the deck at side. */
  record Collision(double penetration, double height, Side side) implements Damage {
    public Collision {
      Require.positive("the penetration of the collision damage", penetration);
      Require.positive("the height of the collision damage", height);
    }

    @Override
    public String description() {
      return Text.format(
          "collision %s mm deep and %s mm high on the %s", penetration, height, Text.label(side));
    }
  }

  /** A side of the drawing. */
  enum Side {
    LEFT,
    RIGHT
  }
}
