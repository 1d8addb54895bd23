package org.hogsag;

import java.util.Locale;
import org.hogsag.errors.Text;

/** The five section forces, with the units in which users give and get them. */
@SuppressWarnings("ImmutableEnumChecker") // An Input never changes.
public enum Load {
  /** The vertical bending moment. */
  MOMENT(Quantity.MOMENT, "vertical bending moment", "Hogging is positive."),
  /** The horizontal bending moment. */
  HORIZONTAL(Quantity.MOMENT, "horizontal bending moment", "Positive stretches the right side."),
  /** The axial force. */
  AXIAL(Quantity.FORCE, "axial force", "Tension is positive."),
  /** The vertical shear force. */
  SHEAR(Quantity.FORCE, "vertical shear force", "It acts on the centreline."),
  /** The torque. */
  TORQUE(Quantity.MOMENT, "torque", "Positive is anticlockwise in the drawing.");

  private final Input<Double> growing;
  private final Input<Double> held;

  /** Its unit in N or Nmm. */
  final double scale;

  Load(Quantity quantity, String words, String sign) {
    String name = name().toLowerCase(Locale.ROOT);
    growing = Input.number(name, quantity, "the " + words).help(sign).optional();
    held = Input.number("held-" + name, quantity, "the held " + words).optional();
    scale = quantity == Quantity.MOMENT ? 1e6 : 1e3;
  }

  /**
   * The input that gives it as a load that grows, or else as one that is applied first and held.
   */
  public Input<Double> input(boolean isHeld) {
    return isHeld ? held : growing;
  }

  /** Either kN or kNm. */
  public String unit() {
    return growing.unit();
  }

  /** The key under which output gives it, such as {@code moment_kNm}. */
  public String key() {
    return Text.label(this) + "_" + unit();
  }

  /** This force alone, at a value in the user's {@link #unit}. */
  public Loads of(double value) {
    return Loads.NONE.with(this, value);
  }

  /** This force's value among the loads, in the user's {@link #unit}. */
  public double in(Loads loads) {
    double force =
        switch (this) {
          case MOMENT -> loads.momentNmm();
          case HORIZONTAL -> loads.horizontalNmm();
          case AXIAL -> loads.axialN();
          case SHEAR -> loads.shearN();
          case TORQUE -> loads.torqueNmm();
        };
    return force / scale;
  }
}
