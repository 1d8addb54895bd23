package org.hogsag;

import org.hogsag.errors.Text;

/** The five section forces, with the units in which users give and get them. */
public enum Load {
  /** The vertical bending moment. */
  MOMENT("kNm", 1e6),
  /** The horizontal bending moment. */
  HORIZONTAL("kNm", 1e6),
  /** The axial force. */
  AXIAL("kN", 1e3),
  /** The vertical shear force. */
  SHEAR("kN", 1e3),
  /** The torque. */
  TORQUE("kNm", 1e6);

  private final String unit;

  /** Its unit in N or Nmm. */
  final double scale;

  Load(String unit, double scale) {
    this.unit = unit;
    this.scale = scale;
  }

  /** Either kN or kNm. */
  public String unit() {
    return unit;
  }

  /** The key under which output gives it, such as {@code moment_kNm}. */
  public String key() {
    return Text.label(this) + "_" + unit;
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
