package org.hogsag;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.hogsag.errors.ShipProblem;

/**
 * A ship's type, main dimensions and coefficients of form, in metres as the rules have them. Give
 * those that the rule needs. Each input is a key of a ship file too.
 */
public final class Particulars extends Specification<Particulars> {
  public static final Input<ShipType> TYPE =
      Input.choice("ship-type", ShipType.class, "the type of ship")
          .help("It decides the cases that a rule requires.")
          .alsoNamed("type")
          .optional();
  public static final Input<Double> LENGTH =
      Input.number("length-m", Quantity.METRES, "the rule length").between(30, 600).optional();
  public static final Input<Double> BREADTH =
      Input.number("breadth-m", Quantity.METRES, "the moulded breadth")
          .between(2, 120)
          .byDefault("the widest section's");
  public static final Input<Double> DRAUGHT =
      Input.number("scantling-draught-m", Quantity.METRES, "the scantling draught")
          .help("For the wave loads of s11a.")
          .alsoNamed("draught-m")
          .between(1, 40)
          .optional();
  public static final Input<Double> BLOCK =
      Input.number("block-coefficient", Quantity.NUMBER, "the block coefficient")
          .help("At scantling draught.")
          .between(0.3, 1)
          .optional();
  public static final Input<Double> WATERPLANE =
      Input.number("waterplane-coefficient", Quantity.NUMBER, "the waterplane coefficient")
          .help("For s11a, at scantling draught.")
          .between(0.5, 1)
          .optional();
  public static final Input<Double> BOW_FLARE =
      Input.number("bow-flare", Quantity.NUMBER, "the bow flare coefficient")
          .help("For s11a: (A_DK - A_WL) / (0.2 L z_f).")
          .between(0, 10)
          .optional();
  public static final Input<Double> WHIPPING =
      Input.number("whipping-factor", Quantity.NUMBER, "the whipping factor")
          .help("On the hogging wave moment.")
          .between(1, 3)
          .byDefault("none");

  /** It has no range, since the section may be a model's. */
  private static final Input<Double> DRAWN_BREADTH =
      Input.number("drawn-breadth", Quantity.METRES, "").optional();

  private Particulars(Inputs given) {
    super(given);
  }

  @Override
  Particulars copy(Inputs other) {
    return new Particulars(other);
  }

  /** None yet. */
  public static Particulars none() {
    return new Particulars(Inputs.NONE);
  }

  /** The rule {@link #LENGTH} alone. */
  public static Particulars ofLength(double length) {
    return none().with(LENGTH, length);
  }

  /** The same with this {@link #BREADTH}. */
  public Particulars withBreadth(double breadth) {
    return with(BREADTH, breadth);
  }

  /** The same with this {@link #DRAUGHT}. */
  public Particulars withDraught(double draught) {
    return with(DRAUGHT, draught);
  }

  /** The same with this {@link #BLOCK}. */
  public Particulars withBlockCoefficient(double coefficient) {
    return with(BLOCK, coefficient);
  }

  /** The same with this {@link #WATERPLANE}. */
  public Particulars withWaterplaneCoefficient(double coefficient) {
    return with(WATERPLANE, coefficient);
  }

  /** The same with this {@link #BOW_FLARE}. */
  public Particulars withBowFlare(double coefficient) {
    return with(BOW_FLARE, coefficient);
  }

  /** The same with this {@link #WHIPPING}. */
  public Particulars withWhippingFactor(double factor) {
    return with(WHIPPING, factor);
  }

  /** The same with this {@link #TYPE}. */
  public Particulars withType(ShipType type) {
    return with(TYPE, type);
  }

  /** The rule length; NaN if it is not known. */
  public double length() {
    return find(LENGTH).orElse(Double.NaN);
  }

  /** The breadth that is given, or else that of {@link #orBreadth}, or else NaN. */
  public double breadth() {
    return find(BREADTH).or(() -> find(DRAWN_BREADTH)).orElse(Double.NaN);
  }

  /** The same with a section's breadth to stand in, unless the breadth is known. */
  public Particulars orBreadth(DoubleSupplier drawn) {
    return Double.isNaN(breadth()) ? copy(given().with(DRAWN_BREADTH, drawn.getAsDouble())) : this;
  }

  /** Whether all of these are given. */
  public boolean hasAll(List<Input<Double>> wanted) {
    return wanted.stream().allMatch(this::has);
  }

  /**
   * Sees that all of these are given, which the purpose needs.
   *
   * @throws BadInputException if not
   */
  public void require(List<Input<Double>> wanted, String purpose) {
    if (!hasAll(wanted)) {
      throw new BadInputException(
          ShipProblem.MISSING_PARTICULARS,
          wanted.stream().filter(one -> !has(one)).toList(),
          purpose);
    }
  }
}
