package org.hogsag.section;

import org.jspecify.annotations.Nullable;

/**
 * One longitudinal on a panel.
 *
 * @param name the user's name for it, or empty
 * @param at distance along the panel from its start [mm]
 * @param side as seen by someone walking from the panel's start to its end in the drawing
 * @param corrosion the addition t_c [mm]
 * @param curve the user's load-shortening curve, if it replaces the computed one
 * @param source where the user wrote it, such as {@code midship.json:41}, or empty
 * @param sniped whether it stops short of the frames: it then supports the plating, and carries no
 *     hull girder load
 * @param voluntaryAddition an owner's extra, which is part of the profile's thicknesses [mm]
 * @param grade the material's grade or name as it is drawn, or empty
 */
public record Stiffener(
    String name,
    double at,
    Side side,
    Profile profile,
    Material material,
    double corrosion,
    @Nullable UserCurve curve,
    String source,
    boolean sniped,
    Flange flange,
    double voluntaryAddition,
    String grade) {

  /** The face of the plating that carries a stiffener. */
  public enum Side {
    LEFT,
    RIGHT
  }

  /** Where an angle's or a bulb's flange points, along the panel. */
  public enum Flange {
    /** Downwards on a wall, and else away from the centreline. */
    USUAL,
    /** Towards the panel's end. */
    FORWARD,
    /** Towards the panel's start. */
    BACK
  }

  /** A copy to change. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** A stiffener that is being changed. This is the one place that copies its components. */
  public static final class Builder {
    private final Stiffener original;
    private boolean sniped;
    private Profile profile;
    private Material material;
    private double corrosion;
    private double voluntaryAddition;

    private Builder(Stiffener stiffener) {
      original = stiffener;
      sniped = stiffener.sniped;
      profile = stiffener.profile;
      material = stiffener.material;
      corrosion = stiffener.corrosion;
      voluntaryAddition = stiffener.voluntaryAddition;
    }

    public Builder profile(Profile value) {
      profile = value;
      return this;
    }

    public Builder material(Material value) {
      material = value;
      return this;
    }

    public Builder corrosion(double value) {
      corrosion = value;
      return this;
    }

    public Builder voluntaryAddition(double value) {
      voluntaryAddition = value;
      return this;
    }

    public Builder sniped(boolean value) {
      sniped = value;
      return this;
    }

    public Stiffener build() {
      return new Stiffener(
          original.name,
          original.at,
          original.side,
          profile,
          material,
          corrosion,
          original.curve,
          original.source,
          sniped,
          original.flange,
          voluntaryAddition,
          original.grade);
    }
  }
}
