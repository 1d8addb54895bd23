package org.hogsag.member.physical;

import org.hogsag.Material;
import org.hogsag.numerics.Fitted;

/**
 * What resists a column's bowing from the side, in {@link BeamColumn}'s ratios. For a wave of one
 * length, a foundation under the deflection is the same as a tension on the slope, which keeps the
 * column's equations in a band.
 *
 * @param frames the tension from frames that give way, over the squash load
 * @param bending the same from plating that bends across
 * @param stretching from plating that is stretched across: the tension for each unit by which the
 *     square of the slope grows
 * @param most the greatest tension that this stretching gives, since the plating yields
 */
record Foundation(double frames, double bending, double stretching, double most) {
  static final Foundation NONE = new Foundation(0, 0, 0, 0);

  /** The energy at a joint, and its two derivatives against the slope; written in place. */
  static final class Response {
    double energy;
    double moment;
    double stiffness;
  }

  /**
   * Plating that spans across a panel as well as along it, by Marguerre's equations with one term.
   * Lengths in mm.
   *
   * @param wave the half-wave along the ship
   * @param share the plating's part of the column's squash load
   */
  static Foundation ofPlating(
      double wave, double panelWidth, double thickness, Material steel, double share) {
    double aspect = wave * wave / (panelWidth * panelWidth);
    double beta = steel.slenderness(wave, thickness);
    double euler = Math.PI * Math.PI / (12 * (1 - steel.poisson() * steel.poisson()) * beta * beta);
    return new Foundation(
        0,
        share * euler * aspect * (2 + aspect),
        share * Fitted.STRETCH_STIFFNESS * aspect * aspect / 12,
        share * Fitted.STRETCH_STRESS * aspect / 2);
  }

  Foundation withFrames(double tension) {
    return new Foundation(tension, bending, stretching, most);
  }

  /**
   * Past yield the plating stretches with its secant modulus, and loses its bending stiffness
   * faster.
   */
  Foundation atShortening(double strain) {
    double secant = 1 / Math.max(1, strain);
    return new Foundation(
        frames,
        Math.pow(secant, Fitted.BENDING_FADE) * bending,
        secant * stretching,
        secant * most);
  }

  boolean isNone() {
    return frames == 0 && bending == 0;
  }

  /** Answers an initial and an added slope, over a length. */
  void respond(double initial, double added, double length, Response out) {
    double tension = length * (frames + bending);
    out.energy = tension * added * added / 2;
    out.moment = tension * added;
    out.stiffness = tension;
    if (stretching > 0) {
      double slope = initial + added;
      double stretch = slope * slope - initial * initial;
      double elastic = stretching * stretch;
      double root = Math.sqrt(most * most + elastic * elastic);
      double inverse = most / (root * (most + root));
      double kept = inverse * (most + root);
      double stretched = length * elastic * kept;
      out.energy += length * elastic * stretch * inverse * root / 2;
      out.moment += stretched * slope;
      out.stiffness += stretched + 2 * length * stretching * slope * slope * kept * kept * kept;
    }
  }
}
