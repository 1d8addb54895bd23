package org.hogsag.hold;

import org.hogsag.errors.Require;
import org.hogsag.girder.frames.RingFrames;
import org.jspecify.annotations.Nullable;

/**
 * What a section file does not say of a hold: its length and its transverse structure. Lengths are
 * in mm, and null stands for the default.
 *
 * @param floorSpacing by default the section's frame spacing
 * @param floorThickness by default two thirds of that of the thinnest plating round a floor
 * @param webThickness of the web frames in double sides, hoppers and wing tanks; by default the
 *     floors'
 * @param frameInertia of the frames on single skin, in one frame space [mm⁴]; by default that of a
 *     web a twelfth of its span deep
 * @param bulkhead the stiffness of the frame at mid-hold over that of the others: 1 without a
 *     partial bulkhead, infinite for a rigid one
 * @param manholes in the floors, if they have any
 */
public record HoldPlan(
    double length,
    @Nullable Double floorSpacing,
    @Nullable Double floorThickness,
    @Nullable Double webThickness,
    @Nullable Double frameInertia,
    double bulkhead,
    @Nullable Manholes manholes) {

  public HoldPlan {
    Require.positive("the hold length in mm", length);
    between("the floor spacing in mm", floorSpacing, 100, 20_000);
    between("the floor thickness in mm", floorThickness, 0.5, 200);
    between("the web thickness in mm", webThickness, 0.5, 200);
    between(
        "the frames' inertia in mm4",
        frameInertia,
        RingFrames.LEAST_INERTIA,
        RingFrames.MOST_INERTIA);
    if (bulkhead != Double.POSITIVE_INFINITY) {
      Require.between("the partial bulkhead's stiffness, in frames,", bulkhead, 1, 1e6);
    }
  }

  /** A hold of this length with every default. */
  public static HoldPlan of(double length) {
    return new HoldPlan(length, null, null, null, null, 1, null);
  }

  public HoldPlan withManholes(@Nullable Manholes others) {
    return new HoldPlan(
        length, floorSpacing, floorThickness, webThickness, frameInertia, bulkhead, others);
  }

  public HoldPlan withBulkhead(double stiffness) {
    return new HoldPlan(
        length, floorSpacing, floorThickness, webThickness, frameInertia, stiffness, manholes);
  }

  private static void between(String name, @Nullable Double value, double low, double high) {
    if (value != null) {
      Require.between(name, value, low, high);
    }
  }
}
