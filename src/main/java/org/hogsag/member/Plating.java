package org.hogsag.member;

import java.util.Arrays;
import org.hogsag.Imperfections;
import org.hogsag.Material;
import org.hogsag.errors.Withers;
import org.hogsag.section.Softening;
import org.jspecify.annotations.Nullable;

/**
 * A plate field that acts without a stiffener: at a corner, transversely framed, an outstand or
 * curved. Lengths in mm.
 *
 * @param length along the ship, the direction of the load
 * @param width along the plating in the section; it may exceed the length
 * @param radius of curvature in the section; infinite when flat
 * @param freeEdge whether one of the two edges that run along the ship is unsupported
 * @param pressure lateral [MPa]
 * @param transverseStress compression across the field [MPa]
 */
@Withers
public record Plating(
    double length,
    double width,
    double thickness,
    double radius,
    boolean freeEdge,
    Material material,
    Imperfections imperfections,
    double pressure,
    double transverseStress,
    Region region)
    implements MemberModel, PlatingBuilder.With {
  /** Which part of the field a law is for. They differ only in a field that is wider than long. */
  public enum Region {
    WHOLE,
    /** Within half a frame space of a supported edge, where it carries what a square plate does. */
    EDGE,
    /** The rest, which buckles as a column from frame to frame. */
    MIDDLE
  }

  /** This plating as a flat field of other sizes that has four supports and no local load. */
  public Plating supported(double otherLength, double otherWidth) {
    return spanning(otherLength)
        .with(
            flat ->
                flat.width(otherWidth)
                    .radius(Double.POSITIVE_INFINITY)
                    .freeEdge(false)
                    .region(Region.WHOLE));
  }

  @Override
  public Plating without(Weakening weakening) {
    return switch (weakening) {
      case WELDING_STRESS -> withImperfections(imperfections.unwelded());
      case PRESSURE -> withPressure(0);
      case TRANSVERSE_STRESS -> withTransverseStress(0);
      default -> this;
    };
  }

  /** With the heat-affected zones at its welded edges. */
  public Softening softening() {
    double between = region == Region.EDGE ? Math.min(length, width) : freeEdge ? 2 * width : width;
    return Softening.between(
        material, region == Region.MIDDLE ? Double.POSITIVE_INFINITY : between);
  }

  /** The same field between frames that are this far apart, with no local load. */
  public Plating spanning(double span) {
    return squeezedAcross(0).withLength(span);
  }

  /**
   * The yield-line pressure of a clamped rectangle, whose edges are heat-affected [MPa]. An
   * outstand hinges at its root under the pressure that collapses a clamped strip 2√2 times as
   * wide.
   */
  public double collapsePressure() {
    double across = freeEdge ? 2 * Math.sqrt(2) * width : width;
    double shortSide = Math.min(length, across);
    double ratio = shortSide / Math.max(length, across);
    double shape = (Math.sqrt(3 + ratio * ratio) - ratio) * shortSide / thickness;
    return 12
        / Math.sqrt(3)
        * (1 + material.zoneStrengthRatio())
        * material.yieldStress()
        / (shape * shape);
  }

  /**
   * The share of yield that bending under the pressure leaves for membrane stress. The mean square
   * of a clamped strip's moment is 7/15 of its greatest when three hinges form.
   */
  public double leftByPressure() {
    double share = Math.min(1, Math.abs(pressure) / collapsePressure());
    return Math.sqrt(1 - 7.0 / 15 * share * share);
  }

  /** The same field under this transverse stress [MPa] and no pressure. */
  public Plating squeezedAcross(double stress) {
    return withPressure(0).withTransverseStress(stress);
  }

  /** The elastic buckling stress over yield if one edge is free and three are hinged. */
  public double outstandCritical() {
    double aspect = width / length;
    double beta = material.slenderness(width, thickness);
    double nu = material.poisson();
    return (6 * (1 - nu) + Math.PI * Math.PI * aspect * aspect)
        / (12 * (1 - nu * nu) * beta * beta);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plating same
        && Double.compare(length, same.length) == 0
        && Double.compare(width, same.width) == 0
        && Double.compare(thickness, same.thickness) == 0
        && Double.compare(radius, same.radius) == 0
        && freeEdge == same.freeEdge
        && material.equals(same.material)
        && imperfections.equals(same.imperfections)
        && Double.compare(pressure, same.pressure) == 0
        && Double.compare(transverseStress, same.transverseStress) == 0
        && region == same.region;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(
            new double[] {length, width, thickness, radius, pressure, transverseStress})
        + 31 * material.hashCode()
        + 37 * imperfections.hashCode();
  }
}
