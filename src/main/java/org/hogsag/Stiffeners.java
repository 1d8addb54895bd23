package org.hogsag;

import java.util.List;

/**
 * Longitudinals of one profile on a {@link Panel}. Its inputs are the keys of a stiffener group in
 * a section file. Distances are in mm along the panel from its start. The values of its own methods
 * are checked when the section is built.
 */
public final class Stiffeners extends Specification<Stiffeners> {
  public static final Input<String> PROFILE =
      Input.text("profile", "the profile")
          .help("Such as FB 200x12, HP 200x9, T 300x12+100x15 or L 150x9+90x9.")
          .required();

  public static final Input<Side> SIDE =
      Input.choice("side", Side.class, "the face that carries them").required();

  public static final Input<Double> FIRST =
      Input.distance("first", "the distance of the first of an even row").optional();

  public static final Input<Double> SPACING =
      Input.number("spacing", Quantity.LENGTH, "the spacing of that row").optional();

  public static final Input<Integer> COUNT =
      Input.count("count", "the number in that row").positive().optional();

  public static final Input<double[]> AT =
      Input.distances("at", 0, "the distance of each").optional();

  public static final Input<double[]> AT_Y = Input.distances("at-y", 0, "the y of each").optional();

  public static final Input<double[]> AT_Z = Input.distances("at-z", 0, "the z of each").optional();

  public static final Input<Flange> FLANGE =
      Input.choice("flange", Flange.class, "where an angle's or a bulb's flange points")
          .byDefault("down on a wall, and else away from the centreline");

  public static final Input<Boolean> SNIPED =
      Input.toggle("sniped", "whether they stop short of the frames")
          .help("They then support the plating, and carry no hull girder load.")
          .orElse(false);

  public static final Input<Material> MATERIAL =
      Input.parsed("material", Material.class, Material::parse, "the material")
          .byDefault("the panel's");

  public static final Input<Double> CORROSION =
      Input.size("corrosion", "the corrosion addition").between(0, 1000).byDefault("the panel's");

  public static final Input<Double> VOLUNTARY_ADDITION =
      Input.size("voluntary-addition", "an owner's extra thickness").between(0, 1000).orElse(0.0);

  public static final Input<String> NAME =
      Input.text("name", "the name").help("It is numbered if they are several.").optional();

  public static final Input<List<String>> NAMES =
      Input.text("names", "the name of each").repeatable();

  public static final Input<String> CURVE =
      Input.text("curve", "the load-shortening curve")
          .help("The name of one that the section file defines. It replaces the computed one.")
          .optional();

  public static final Input<String> DESCRIPTION =
      Input.text("description", "the description").optional();

  /**
   * The face that carries them, as seen on walking from the panel's start to its end in the
   * drawing.
   */
  public enum Side {
    /** On the walker's left: above a panel that runs to starboard. */
    LEFT,
    /** On the walker's right. */
    RIGHT
  }

  /** Where an angle's or a bulb's flange points, along the panel. */
  public enum Flange {
    /** Towards the panel's end. */
    FORWARD,
    /** Towards the panel's start. */
    BACK
  }

  Stiffeners(Inputs given) {
    super(given);
  }

  @Override
  Stiffeners copy(Inputs other) {
    return new Stiffeners(other);
  }

  /** So many, evenly spaced from the first. */
  public static Stiffeners spaced(
      String profile, Side side, double first, double spacing, int count) {
    return of(profile, side)
        .unchecked(FIRST, first)
        .unchecked(SPACING, spacing)
        .unchecked(COUNT, count);
  }

  /** One at each of these distances. */
  public static Stiffeners at(String profile, Side side, double... distances) {
    return of(profile, side).unchecked(AT, distances);
  }

  /** One wherever the panel passes each of these values of y. */
  public static Stiffeners atY(String profile, Side side, double... coordinates) {
    return of(profile, side).unchecked(AT_Y, coordinates);
  }

  /** One wherever the panel passes each of these heights. */
  public static Stiffeners atZ(String profile, Side side, double... coordinates) {
    return of(profile, side).unchecked(AT_Z, coordinates);
  }

  /** The same, {@link #SNIPED}. */
  public Stiffeners sniped() {
    return unchecked(SNIPED, true);
  }

  /** The same with this {@link #FLANGE}. */
  public Stiffeners withFlange(Flange direction) {
    return unchecked(FLANGE, direction);
  }

  /** The same with this {@link #VOLUNTARY_ADDITION}. */
  public Stiffeners withVoluntaryAddition(double addition) {
    return unchecked(VOLUNTARY_ADDITION, addition);
  }

  /** The same with this {@link #NAME}. */
  public Stiffeners withName(String name) {
    return unchecked(NAME, name);
  }

  /** The same with this {@link #MATERIAL}. */
  public Stiffeners withMaterial(Material material) {
    return unchecked(MATERIAL, material);
  }

  /** The same with this {@link #CORROSION}. */
  public Stiffeners withCorrosion(double addition) {
    return unchecked(CORROSION, addition);
  }

  /** Their {@link #PROFILE}, as it was written. */
  public String profile() {
    return get(PROFILE);
  }

  private static Stiffeners of(String profile, Side side) {
    return new Stiffeners(Inputs.NONE).unchecked(PROFILE, profile).unchecked(SIDE, side);
  }
}
