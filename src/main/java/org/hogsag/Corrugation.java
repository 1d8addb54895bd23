package org.hogsag;

/**
 * Trapezoidal folds: two flanges and two webs to a wave. Lengths are in mm, on the mid-thickness.
 * Get one from a {@link Panel}.
 */
public final class Corrugation extends Specification<Corrugation> {
  public static final Input<Panel.Folds> DIRECTION =
      Input.choice("direction", Panel.Folds.class, "the way that the fold lines run").required();

  public static final Input<Double> DEPTH =
      Input.size("depth", "the depth from one flange to the other").required();

  public static final Input<Double> FLANGE =
      Input.size("flange", "the width of each flange").required();

  public static final Input<Double> PITCH =
      Input.size("pitch", "the length of one whole wave").required();

  Corrugation(Inputs given) {
    super(given);
  }

  @Override
  Corrugation copy(Inputs other) {
    return new Corrugation(other);
  }

  /** The width of a web, along its slope. */
  public double web() {
    return Math.hypot(get(DEPTH), get(PITCH) / 2 - get(FLANGE));
  }

  /** The width of plate that goes into a wave, over the pitch. */
  public double development() {
    return 2 * (get(FLANGE) + web()) / get(PITCH);
  }

  /** The second moment of the folded plate about its middle plane, for each mm of pitch [mm³]. */
  public double inertia(double thickness) {
    return thickness * get(DEPTH) * get(DEPTH) * (3 * get(FLANGE) + web()) / (6 * get(PITCH));
  }
}
