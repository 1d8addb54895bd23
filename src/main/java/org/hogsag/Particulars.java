package org.hogsag;

import org.hogsag.ship.Particular;

/**
 * A ship's main dimensions and coefficients of form, in metres as the rules have them. Give those
 * that the rule needs. One that cannot be meant is refused with a {@link BadInputException}.
 */
public final class Particulars {
  private static final Particulars NONE = new Particulars(org.hogsag.ship.Particulars.NONE);

  private final org.hogsag.ship.Particulars values;

  Particulars(org.hogsag.ship.Particulars values) {
    this.values = values;
  }

  /** None yet. */
  public static Particulars none() {
    return NONE;
  }

  /** The rule length L alone [m]. */
  public static Particulars ofLength(double length) {
    return NONE.with(Particular.LENGTH, length);
  }

  /** The same with this moulded breadth B [m]; by default it is that of the widest section. */
  public Particulars withBreadth(double breadth) {
    return with(Particular.BREADTH, breadth);
  }

  /** The same with this scantling draught T [m]. */
  public Particulars withDraught(double draught) {
    return with(Particular.DRAUGHT, draught);
  }

  /** The same with this block coefficient at scantling draught. */
  public Particulars withBlockCoefficient(double coefficient) {
    return with(Particular.BLOCK, coefficient);
  }

  /** The same with this waterplane coefficient at scantling draught. */
  public Particulars withWaterplaneCoefficient(double coefficient) {
    return with(Particular.WATERPLANE, coefficient);
  }

  /** The same with this bow flare coefficient of UR S11A, (A_DK − A_WL) / (0.2 L z_f). */
  public Particulars withBowFlare(double coefficient) {
    return with(Particular.BOW_FLARE, coefficient);
  }

  /** The same with this factor for whipping on the hogging wave moment. */
  public Particulars withWhippingFactor(double factor) {
    return with(Particular.WHIPPING, factor);
  }

  /** The same for this kind of ship, which decides the cases that a rule requires. */
  public Particulars withType(ShipType type) {
    return new Particulars(values.with(type));
  }

  org.hogsag.ship.Particulars internal() {
    return values;
  }

  private Particulars with(Particular which, double value) {
    return new Particulars(values.with(which, value));
  }
}
