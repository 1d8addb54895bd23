package org.hogsag;

/**
 * A row of windows, doors or manholes along the ship, each taken as a rectangle. Get one from a
 * {@link Panel}.
 */
public final class Openings extends Specification<Openings> {
  public static final Input<Double> AT =
      Input.distance("at", "the distance of the centre along the panel").required();

  public static final Input<Double> WIDTH =
      Input.size("width", "the size along the panel").required();

  public static final Input<Double> LENGTH =
      Input.size("length", "the size along the ship").required();

  public static final Input<Double> PITCH =
      Input.size("pitch", "the distance from one to the next")
          .byDefault("the panel's frame spacing");

  Openings(Inputs given) {
    super(given);
  }

  @Override
  Openings copy(Inputs other) {
    return new Openings(other);
  }
}
