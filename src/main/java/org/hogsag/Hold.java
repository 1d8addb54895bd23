package org.hogsag;

import org.hogsag.errors.Require;
import org.hogsag.errors.ShipProblem;
import org.hogsag.hold.Manholes;
import org.hogsag.io.DamageNotation;

/**
 * One hold between two bulkheads: what a section does not say of its transverse structure, and the
 * sea and cargo on its double bottom. Lengths are in mm and pressures in MPa; 10 m of sea water is
 * 0.1 MPa.
 *
 * <pre>{@code
 * Hold hold = Hold.ofLength(25_600).withDraught(14_500).with(Hold.CARGO_PRESSURE, 0.06);
 * }</pre>
 */
public final class Hold extends Specification<Hold> {
  /** A kilometre of water; more is a mistaken unit. */
  private static final double MOST_PRESSURE = 10;

  public static final Input<Double> LENGTH =
      Input.number("hold-length", Quantity.LENGTH, "the hold's length")
          .help("Between the bulkheads.")
          .positive()
          .optional();
  public static final Input<Double> DRAUGHT =
      Input.number("draught", Quantity.LENGTH, "the draught at the hold")
          .help(
              "The sea then loads the sides too, and its pressure falls to nothing at this height.")
          .between(0, 1e5)
          .optional();
  public static final Input<Double> SEA_PRESSURE =
      Input.number("sea-pressure", Quantity.STRESS, "the sea pressure at the keel")
          .between(0, MOST_PRESSURE)
          .byDefault("still water at the draught");
  public static final Input<Double> CARGO_PRESSURE =
      Input.number("cargo-pressure", Quantity.STRESS, "the cargo pressure on the inner bottom")
          .between(0, MOST_PRESSURE)
          .orElse(0.0);
  public static final Input<Double> FLOOR_SPACING =
      Input.number("floor-spacing", Quantity.LENGTH, "the floor spacing")
          .between(100, 20_000)
          .byDefault("the section's frame spacing");
  public static final Input<Double> FLOOR_THICKNESS =
      Input.number("floor-thickness", Quantity.LENGTH, "the floor thickness")
          .help("Less corrosion.")
          .between(0.5, 200)
          .byDefault("two thirds of the thinnest plating round a floor");
  public static final Input<double[]> FLOOR_MANHOLES =
      Input.parsed(
              "floor-manholes",
              double[].class,
              text -> DamageNotation.lengths("floor-manholes", text, "HEIGHT,BREADTH[,PITCH]"),
              "the manholes in every floor")
          .help("In mm. Without a pitch there is one between each two girders.")
          .form("HEIGHT,BREADTH[,PITCH]")
          .check(Manholes::of)
          .optional();
  public static final Input<Double> WEB_THICKNESS =
      Input.number("web-thickness", Quantity.LENGTH, "the web frames' thickness")
          .help("In double sides, hoppers and wing tanks.")
          .between(0.5, 200)
          .byDefault("the floors'");
  public static final Input<Double> FRAME_INERTIA = HullGirder.FRAME_INERTIA;
  public static final Input<Boolean> PARTIAL_BULKHEAD =
      Input.toggle("partial-bulkhead", "a bulkhead at mid-hold")
          .help("It ties the double bottom to the sides.")
          .orElse(false);
  public static final Input<Double> BULKHEAD_STIFFNESS =
      Input.number("bulkhead-stiffness", Quantity.NUMBER, "the stiffness of that bulkhead")
          .help("It is as stiff as so many floors with their frames.")
          .between(1, 1e6)
          .needs(PARTIAL_BULKHEAD)
          .byDefault("rigid");

  private Hold(Inputs given) {
    super(given);
  }

  @Override
  Hold copy(Inputs other) {
    return new Hold(other);
  }

  /** A hold with this distance between its bulkheads, and no load. */
  public static Hold ofLength(double length) {
    return new Hold(Inputs.NONE.with(LENGTH, length));
  }

  /** The hold that these values describe, which must have its length. */
  public static Hold of(Inputs given) {
    return ofLength(given.get(LENGTH)).with(given);
  }

  /** The same with this {@link #DRAUGHT}. */
  public Hold withDraught(double value) {
    return with(DRAUGHT, value);
  }

  /** The same with this {@link #SEA_PRESSURE}. */
  public Hold withSeaPressure(double value) {
    return with(SEA_PRESSURE, value);
  }

  /** The same with this {@link #CARGO_PRESSURE}. */
  public Hold withCargoPressure(double value) {
    return with(CARGO_PRESSURE, value);
  }

  /** The same with this {@link #FLOOR_SPACING}. */
  public Hold withFloorSpacing(double value) {
    return with(FLOOR_SPACING, value);
  }

  /** The same with this {@link #FLOOR_THICKNESS}. */
  public Hold withFloorThickness(double value) {
    return with(FLOOR_THICKNESS, value);
  }

  /** The same with this {@link #WEB_THICKNESS}. */
  public Hold withWebThickness(double value) {
    return with(WEB_THICKNESS, value);
  }

  /** The same with this {@link #FRAME_INERTIA}. */
  public Hold withFrameInertia(double value) {
    return with(FRAME_INERTIA, value);
  }

  /** The same with one manhole of this size in each floor, between each two girders. */
  public Hold withFloorManholes(double height, double breadth) {
    return with(FLOOR_MANHOLES, new double[] {height, breadth});
  }

  /** The same with a row of such manholes, at this pitch across the ship. */
  public Hold withFloorManholes(double height, double breadth, double pitch) {
    return with(FLOOR_MANHOLES, new double[] {height, breadth, pitch});
  }

  /** The same with a rigid {@link #PARTIAL_BULKHEAD}. */
  public Hold withPartialBulkhead() {
    return with(PARTIAL_BULKHEAD, true).without(BULKHEAD_STIFFNESS);
  }

  /** The same with one of this {@link #BULKHEAD_STIFFNESS}. */
  public Hold withPartialBulkhead(double frames) {
    return withPartialBulkhead().with(BULKHEAD_STIFFNESS, frames);
  }

  /** For a verdict, which needs the sea on its bottom. */
  Hold loaded() {
    requireConsistent();
    if (!has(SEA_PRESSURE) && find(DRAUGHT).orElse(0.0) == 0) {
      throw new BadInputException(ShipProblem.NO_SEA, SEA_PRESSURE, DRAUGHT);
    }
    if (find(DRAUGHT).orElse(0.0) > 0) {
      // A smaller one was typed in metres.
      Require.between(DRAUGHT, get(DRAUGHT), 1000, 40_000);
    }
    return this;
  }
}
