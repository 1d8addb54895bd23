package org.hogsag;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hogsag.errors.Require;
import org.hogsag.errors.Text;

/**
 * Section forces at mid-length. They are given and read in kN and kNm, starting from {@link #none};
 * the components hold them as the solver needs them, and the constructor is not promised.
 *
 * @param momentNmm vertical, about the elastic centroid; hogging is positive
 * @param horizontalNmm about the elastic centroid; positive stretches the side with the larger y
 * @param axialN tension is positive
 * @param shearN vertical, on the centreline; positive when hogging grows with x
 * @param torqueNmm positive anticlockwise in the drawing
 */
public record Loads(
    double momentNmm, double horizontalNmm, double axialN, double shearN, double torqueNmm) {
  /** No load at all. */
  public static final Loads NONE = new Loads(0, 0, 0, 0, 0);

  /** Refuses a value that is not finite. */
  public Loads {
    Require.finite("the vertical bending moment", momentNmm);
    Require.finite("the horizontal bending moment", horizontalNmm);
    Require.finite("the axial force", axialN);
    Require.finite("the vertical shear force", shearN);
    Require.finite("the torque", torqueNmm);
  }

  /** No load at all. */
  public static Loads none() {
    return NONE;
  }

  /** The inputs that give the growing loads, or else the held ones. */
  public static List<Input<?>> inputs(boolean held) {
    return Stream.of(Load.values()).<Input<?>>map(load -> load.input(held)).toList();
  }

  /** The growing loads among these values, or else the held ones. */
  public static Loads in(Inputs given, boolean held) {
    Loads loads = NONE;
    for (Load load : Load.values()) {
      loads = loads.with(load, given.find(load.input(held)).orElse(0.0));
    }
    return loads;
  }

  /** All five at once, in kN and kNm. */
  public static Loads inKilonewtons(
      double moment, double horizontal, double axial, double shear, double torque) {
    return new Loads(1e6 * moment, 1e6 * horizontal, 1e3 * axial, 1e3 * shear, 1e6 * torque);
  }

  /** The same with this value of one load, in its {@link Load#unit}. */
  public Loads with(Load load, double value) {
    double force = value * load.scale;
    return new Loads(
        load == Load.MOMENT ? force : momentNmm,
        load == Load.HORIZONTAL ? force : horizontalNmm,
        load == Load.AXIAL ? force : axialN,
        load == Load.SHEAR ? force : shearN,
        load == Load.TORQUE ? force : torqueNmm);
  }

  /** The same with this vertical bending moment [kNm]. */
  public Loads withMoment(double value) {
    return with(Load.MOMENT, value);
  }

  /** The vertical bending moment [kNm]. */
  public double moment() {
    return Load.MOMENT.in(this);
  }

  /** The same with this horizontal bending moment [kNm]. */
  public Loads withHorizontal(double value) {
    return with(Load.HORIZONTAL, value);
  }

  /** The horizontal bending moment [kNm]. */
  public double horizontal() {
    return Load.HORIZONTAL.in(this);
  }

  /** The same with this axial force [kN]. */
  public Loads withAxial(double value) {
    return with(Load.AXIAL, value);
  }

  /** The axial force [kN]. */
  public double axial() {
    return Load.AXIAL.in(this);
  }

  /** The same with this vertical shear force [kN]. */
  public Loads withShear(double value) {
    return with(Load.SHEAR, value);
  }

  /** The vertical shear force [kN]. */
  public double shear() {
    return Load.SHEAR.in(this);
  }

  /** The same with this torque [kNm]. */
  public Loads withTorque(double value) {
    return with(Load.TORQUE, value);
  }

  /** The torque [kNm]. */
  public double torque() {
    return Load.TORQUE.in(this);
  }

  /** Their sum. */
  public Loads plus(Loads other) {
    return new Loads(
        momentNmm + other.momentNmm,
        horizontalNmm + other.horizontalNmm,
        axialN + other.axialN,
        shearN + other.shearN,
        torqueNmm + other.torqueNmm);
  }

  /** Their multiple. */
  public Loads times(double factor) {
    return new Loads(
        factor * momentNmm,
        factor * horizontalNmm,
        factor * axialN,
        factor * shearN,
        factor * torqueNmm);
  }

  /** Whether all five are zero. */
  public boolean isZero() {
    return momentNmm == 0 && horizontalNmm == 0 && axialN == 0 && !shearsPlating();
  }

  /** Which loads these are, such as {@code sagging and torqueNmm}. */
  public String kinds() {
    return Stream.of(Load.values())
        .filter(load -> load.in(this) != 0)
        .map(
            load ->
                switch (load) {
                  case MOMENT -> momentNmm > 0 ? "hogging" : "sagging";
                  case HORIZONTAL -> "horizontal bending";
                  case AXIAL -> axialN > 0 ? "tension" : "compression";
                  default -> Text.label(load);
                })
        .collect(Collectors.joining(" and "));
  }

  /** Whether there is a shear force or a torque. */
  public boolean shearsPlating() {
    return shearN != 0 || torqueNmm != 0;
  }

  /** Those that are not zero, such as {@code moment 1200 kNm, shear 300 kN}. */
  @Override
  public String toString() {
    return isZero()
        ? "none"
        : Stream.of(Load.values())
            .filter(load -> load.in(this) != 0)
            .map(load -> Text.format("%s %s %s", Text.label(load), load.in(this), load.unit()))
            .collect(Collectors.joining(", "));
  }
}
