package org.hogsag.hold;

import org.hogsag.errors.Require;
import org.hogsag.section.Opening;
import org.jspecify.annotations.Nullable;

/**
 * The manholes in every floor, at mid-depth and taken as rectangles. Lengths are in mm.
 *
 * @param pitch from one to the next across the ship; null for one between each two girders
 */
public record Manholes(double height, double breadth, @Nullable Double pitch) {
  /** A floor that has less than this share of its depth or breadth left beside one has none. */
  private static final double LEAST_LEFT = 0.1;

  public Manholes {
    Require.between("the height of the floors' manholes in mm", height, 10, 10_000);
    Require.between("the breadth of the floors' manholes in mm", breadth, 10, 10_000);
    if (pitch != null) {
      Require.between(
          "the pitch of the floors' manholes in mm", pitch, breadth / (1 - LEAST_LEFT), 100_000);
    }
  }

  /** From their height, their breadth and perhaps their pitch. */
  public static Manholes of(double[] sizes) {
    return new Manholes(sizes[0], sizes[1], sizes.length > 2 ? sizes[2] : null);
  }

  /** Their row in a floor of this mean depth between girders so far apart; null if none fits. */
  @Nullable Opening in(double depth, double span) {
    boolean fits = height <= (1 - LEAST_LEFT) * depth && breadth <= (1 - LEAST_LEFT) * span;
    return fits
        ? new Opening(depth / 2, height, breadth, pitch == null ? span : Math.min(span, pitch), "")
        : null;
  }
}
