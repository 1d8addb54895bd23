package org.hogsag;

import java.util.function.Supplier;
import org.hogsag.section.Damage.Collision;
import org.hogsag.section.Damage.Grounding;
import org.hogsag.section.Damage.Rectangle;
import org.hogsag.section.Damage.Removal;
import org.jspecify.annotations.Nullable;

/**
 * Structure that is taken away. Lengths are in mm, in the section's axes, and no damage is
 * mirrored. Sizes that cannot be meant are refused with a {@link BadInputException}.
 */
public final class Damage {
  /** A side of the drawing, which looks forward. */
  public enum Side {
    /** Port, where y is negative. */
    LEFT,
    /** Starboard, where y is positive. */
    RIGHT
  }

  private final org.hogsag.section.Damage damage;

  private Damage(Supplier<org.hogsag.section.Damage> source) {
    damage = Boundary.call(source);
  }

  /** Whatever lies in or on the rectangle with these opposite corners. */
  public static Damage rectangle(double y0, double z0, double y1, double z1) {
    return new Damage(() -> new Rectangle(y0, z0, y1, z1));
  }

  /**
   * A panel with its stiffeners, or one stiffener. It goes on both sides, unless the name ends in
   * {@code (left)} or {@code (right)}.
   */
  public static Damage removal(String name) {
    return new Damage(() -> new Removal(name));
  }

  /** Bottom damage, up from the lowest plating, in the middle of the breadth. */
  public static Damage grounding(double breadth, double height) {
    return new Damage(() -> new Grounding(breadth, height, null));
  }

  /** The same with its middle at this y. */
  public static Damage grounding(double breadth, double height, double y) {
    return new Damage(() -> new Grounding(breadth, height, y));
  }

  /** Side damage, in from the outermost plating and down from the deck at side. */
  public static Damage collision(double penetration, double height, Side side) {
    var struck = org.hogsag.section.Damage.Side.valueOf(side.name());
    return new Damage(() -> new Collision(penetration, height, struck));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Damage same && damage.equals(same.damage);
  }

  @Override
  public int hashCode() {
    return damage.hashCode();
  }

  @Override
  public String toString() {
    return damage.description();
  }

  org.hogsag.section.Damage internal() {
    return damage;
  }
}
