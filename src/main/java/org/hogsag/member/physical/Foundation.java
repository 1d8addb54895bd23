package org.hogsag.member.physical;

import org.hogsag.Material;
import org.hogsag.member.ElasticSupport;
import org.hogsag.member.Plating;
import org.hogsag.member.StiffenedPlate;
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

  /** The plating's hold is rounded to multiples of this share of the column's Euler load. */
  private static final double STEP = 0.001;

  /** About how far the square of a column's slope has grown when it collapses. */
  private static final double SLOPE_AT_COLLAPSE = 0.25;

  private static final double TRACE = 1e-9;

  /** The energy at a joint, and its two derivatives against the slope; written in place. */
  static final class Response {
    double energy;
    double moment;
    double stiffness;
  }

  /**
   * Plating that spans across a panel as well as along it, by Marguerre's equations with one term.
   * The walls at its edges do not share the long wave, so each resists it with the spring 2πD/a of
   * a like plate. Clamped edges would turn the term 2 + a²/B² into 2.5 + 5.14 a²/B². Lengths in mm.
   *
   * @param wave the half-wave along the ship
   * @param panelWidth see {@link ElasticSupport}, as for the next
   * @param share the plating's part of the column's squash load
   */
  static Foundation ofPlating(
      double wave,
      double panelWidth,
      double stretchWidth,
      double thickness,
      Material steel,
      double share) {
    double aspect = wave * wave / (panelWidth * panelWidth);
    double fixity = 1 / (1 + Fitted.HALF_FIXED_EDGE * wave / (2 * Math.PI * panelWidth));
    double stretched = wave * wave / (stretchWidth * stretchWidth);
    return new Foundation(
        0,
        share
            * euler(wave, thickness, steel)
            * aspect
            * (2 + aspect + fixity * (0.5 + 4.14 * aspect)),
        share * Fitted.STRETCH_STIFFNESS * stretched * stretched / 12,
        share * Fitted.STRETCH_STRESS * stretched / 2);
  }

  /**
   * The nearest of the few supports that a unit of these scantlings can tell apart. Beside a stocky
   * column the plating's hold is slight, so most of a deck or bottom then shares one curve.
   */
  static ElasticSupport rounded(StiffenedPlate unit) {
    ElasticSupport around = unit.support();
    double span = unit.span();
    double slenderness = unit.columnSlenderness();
    double step = STEP / (slenderness * slenderness * unit.plateShare());
    double aspect = square(span / around.panelWidth());
    double bending =
        nearest(aspect * (2 + aspect), step / euler(span, unit.thickness(), unit.plate()));

    // Plating that spans too far to hold a unit by bending is not counted on to stretch either.
    double stretching =
        nearest(
            aspect == 0 ? 0 : square(square(span / around.stretchWidth())),
            12 * step / (SLOPE_AT_COLLAPSE * Fitted.STRETCH_STIFFNESS));
    // So a trace of bending stays with any stretching, and rounding again changes nothing.
    bending = Math.max(bending, stretching > 0 ? TRACE : 0);
    return around.withWidths(
        span / Math.sqrt(Math.sqrt(1 + bending) - 1), span / Math.sqrt(Math.sqrt(stretching)));
  }

  private static double nearest(double value, double step) {
    return step * Math.rint(value / step);
  }

  private static double square(double value) {
    return value * value;
  }

  /**
   * What holds the middle of a wide plate. Davidson's model gives all of the hold across it to its
   * two ends. But ends that yield before they buckle cannot use it, so the middle gets the share by
   * which their buckling stress exceeds twice yield.
   */
  static Foundation ofWidePlate(Plating plate) {
    double aspect = plate.freeEdge() ? 0 : Math.pow(plate.length() / plate.width(), 2);
    double euler = euler(plate.length(), plate.thickness(), plate.material());
    return new Foundation(0, Math.max(0, euler - 0.5) * aspect * (2 + aspect), 0, 0);
  }

  /** A corrugated sheet between hinges. It opens like an accordion, so it holds only by bending. */
  static Foundation ofFolds(Plating plate, double panelWidth) {
    double aspect = Math.pow(plate.length() / panelWidth, 2);
    double euler = euler(plate.length(), plate.thickness(), plate.material());
    return new Foundation(0, euler * aspect * (2 + aspect), 0, 0);
  }

  /** The buckling stress of a strip of plating, over yield. */
  private static double euler(double wave, double thickness, Material steel) {
    double beta = steel.slenderness(wave, thickness);
    return Math.PI * Math.PI / (12 * (1 - steel.poisson() * steel.poisson()) * beta * beta);
  }

  Foundation withFrames(double tension) {
    return new Foundation(tension, bending, stretching, most);
  }

  /**
   * The plating stretches with its secant modulus, and loses its bending stiffness faster.
   *
   * @param shortening the column's, as a strain ratio
   * @param axial the part of that which is not bowing. A slender column's stays below yield
   */
  Foundation atShortening(double shortening, double axial) {
    double secant = 1 / Math.max(1, axial);
    return new Foundation(
        frames,
        shortening > 1 ? Math.pow(shortening, -Fitted.BENDING_FADE) * bending : bending,
        secant * stretching,
        secant * most);
  }

  boolean isNone() {
    return frames == 0 && bending == 0 && stretching == 0;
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
