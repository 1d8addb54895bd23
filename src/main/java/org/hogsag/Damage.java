package org.hogsag;

import org.hogsag.errors.Require;
import org.hogsag.errors.SectionProblem;
import org.hogsag.errors.Text;
import org.jspecify.annotations.Nullable;

/**
 * Structure that is taken away. Lengths are in mm, in the section's axes, and no damage is
 * mirrored. Sizes that cannot be meant are refused with a {@link BadInputException}.
 */
public sealed interface Damage {

  /** Whatever lies in or on the rectangle with these opposite corners. */
  static Damage rectangle(double y0, double z0, double y1, double z1) {
    return new Rectangle(y0, z0, y1, z1);
  }

  /**
   * A panel with its stiffeners, or one stiffener; on both sides unless the name ends in {@code
   * (left)} or {@code (right)}.
   */
  static Damage removal(String name) {
    return new Removal(name);
  }

  /** Bottom damage, up from the lowest plating, in the middle of the breadth. */
  static Damage grounding(double breadth, double height) {
    return new Grounding(breadth, height, null);
  }

  /** The same with its middle at this y. */
  static Damage grounding(double breadth, double height, double y) {
    return new Grounding(breadth, height, y);
  }

  /** Side damage, in from the outermost plating and down from the deck at side. */
  static Damage collision(double penetration, double height, Side side) {
    return new Collision(penetration, height, side);
  }

  /** Whatever lies in or on a rectangle with these opposite corners. */
  record Rectangle(double y0, double z0, double y1, double z1) implements Damage {
    public Rectangle {
      Require.finite("a corner of the damage", y0 + z0 + y1 + z1);
      if (y0 == y1 || z0 == z1) {
        throw new BadInputException(SectionProblem.EMPTY_RECTANGLE, describe(y0, z0, y1, z1));
      }
    }

    @Override
    public String toString() {
      return describe(y0, z0, y1, z1);
    }

    private static String describe(double y0, double z0, double y1, double z1) {
      return Text.format("the damage from [%s, %s] to [%s, %s]", y0, z0, y1, z1);
    }
  }

  /** A panel with its stiffeners, or a stiffener; on both sides unless the name ends in one. */
  record Removal(String name) implements Damage {
    @Override
    public String toString() {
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
    public String toString() {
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
    public String toString() {
      return Text.format(
          "collision %s mm deep and %s mm high on the %s", penetration, height, Text.label(side));
    }
  }

  /** A side of the drawing, which looks forward. */
  enum Side {
    /** Port, where y is negative. */
    LEFT,
    /** Starboard. */
    RIGHT
  }
}
