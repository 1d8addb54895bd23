package org.hogsag;

import java.util.function.Supplier;
import org.hogsag.errors.Require;
import org.hogsag.errors.ShipProblem;
import org.hogsag.hold.HoldLoad;
import org.hogsag.hold.HoldPlan;
import org.hogsag.hold.Manholes;
import org.hogsag.rules.CheckPlan;
import org.jspecify.annotations.Nullable;

/**
 * One hold between two bulkheads: what a section does not say of its transverse structure, and the
 * sea and cargo on its double bottom. Lengths are in mm and pressures in MPa; 10 m of sea water is
 * 0.1 MPa. A value that cannot be meant is refused with a {@link BadInputException}.
 *
 * <pre>{@code
 * Hold hold = Hold.ofLength(25_600).withDraught(14_500).withCargoPressure(0.06);
 * }</pre>
 */
public final class Hold {
  private final HoldPlan plan;
  private final HoldLoad stillWater;
  private final @Nullable HoldLoad withSea;

  private Hold(HoldPlan plan, HoldLoad stillWater, @Nullable Double sea) {
    this.plan = plan;
    this.stillWater = stillWater;
    withSea = sea == null ? null : stillWater.withSea(sea);
  }

  /** A hold with this distance between its bulkheads, and no load. */
  public static Hold ofLength(double length) {
    return new Hold(HoldPlan.of(length), HoldLoad.NONE, null);
  }

  /**
   * The same afloat at this draught. The sea then loads the sides too, and its pressure falls to
   * nothing at that height.
   */
  public Hold withDraught(double draught) {
    return loaded(
        () -> HoldLoad.afloat(Require.positive("the draught in mm", draught), stillWater.cargo()));
  }

  /** The same with this pressure at the keel, in place of that of still water. */
  public Hold withSeaPressure(double pressure) {
    return new Hold(plan, stillWater, pressure);
  }

  /** The same with this pressure on the inner bottom. */
  public Hold withCargoPressure(double pressure) {
    return loaded(() -> HoldLoad.afloat(stillWater.draught(), pressure));
  }

  /** The same with its floors so far apart; by default they are at the section's frame spacing. */
  public Hold withFloorSpacing(double spacing) {
    return built(spacing, plan.floorThickness(), plan.webThickness(), plan.frameInertia());
  }

  /**
   * The same with floors so thick, less corrosion; by default they are two thirds as thick as the
   * thinnest plating round them.
   */
  public Hold withFloorThickness(double thickness) {
    return built(plan.floorSpacing(), thickness, plan.webThickness(), plan.frameInertia());
  }

  /**
   * The same with one manhole of this size at mid-depth of each floor, between each two girders.
   */
  public Hold withFloorManholes(double height, double breadth) {
    return new Hold(plan.withManholes(new Manholes(height, breadth, null)), stillWater, sea());
  }

  /** The same with a row of such manholes, at this pitch across the ship. */
  public Hold withFloorManholes(double height, double breadth, double pitch) {
    return new Hold(plan.withManholes(new Manholes(height, breadth, pitch)), stillWater, sea());
  }

  /**
   * The same with the web frames of double sides, hoppers and wing tanks so thick; by default they
   * are as thick as the floors.
   */
  public Hold withWebThickness(double thickness) {
    return built(plan.floorSpacing(), plan.floorThickness(), thickness, plan.frameInertia());
  }

  /**
   * The same with this inertia [mm⁴] of the frames on single skin, in one frame space; by default
   * it is that of a web a twelfth of its span deep.
   */
  public Hold withFrameInertia(double inertia) {
    return built(plan.floorSpacing(), plan.floorThickness(), plan.webThickness(), inertia);
  }

  /** The same with a rigid bulkhead at mid-hold that ties the double bottom to the sides. */
  public Hold withPartialBulkhead() {
    return withPartialBulkhead(Double.POSITIVE_INFINITY);
  }

  /** The same with such a bulkhead, which is as stiff as so many floors with their frames. */
  public Hold withPartialBulkhead(double frames) {
    return new Hold(plan.withBulkhead(frames), stillWater, sea());
  }

  /** For a verdict, which needs the sea on its bottom. */
  CheckPlan.LoadedHold loaded() {
    if (withSea == null && stillWater.draught() == 0) {
      throw new BadInputException(
          ShipProblem.NO_SEA,
          Input.text("sea-pressure", "the sea pressure").optional(),
          Input.text("draught", "the draught").optional());
    }
    return new CheckPlan.LoadedHold(plan, load());
  }

  HoldPlan plan() {
    return plan;
  }

  HoldLoad load() {
    return withSea == null ? stillWater : withSea;
  }

  private @Nullable Double sea() {
    return withSea == null ? null : Double.valueOf(withSea.sea());
  }

  private Hold loaded(Supplier<HoldLoad> load) {
    return new Hold(plan, load.get(), sea());
  }

  private Hold built(
      @Nullable Double spacing,
      @Nullable Double floor,
      @Nullable Double web,
      @Nullable Double inertia) {
    return new Hold(
        new HoldPlan(plan.length(), spacing, floor, web, inertia, plan.bulkhead(), plan.manholes()),
        stillWater,
        sea());
  }
}
