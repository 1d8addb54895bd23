package org.hogsag.member;

import java.util.Arrays;
import org.hogsag.Imperfections;
import org.hogsag.Material;
import org.hogsag.errors.Text;
import org.hogsag.errors.Withers;
import org.hogsag.section.Profile;
import org.hogsag.section.Softening;
import org.jspecify.annotations.Nullable;

/**
 * One stiffener with its plating, continuous over equally spaced frames. Lengths in mm.
 *
 * @param spacing the width of plating that belongs to the unit
 * @param fieldWidth the width across which that plating buckles; the spacing where that is even
 * @param pressure lateral, positive on the face without the stiffener [MPa]
 * @param transverseStress compression across the plating [MPa]
 * @param gradient from the girder's curvature: the strain at the stiffener's top less that at its
 *     foot, over the strain at collapse
 */
@Withers
public record StiffenedPlate(
    double span,
    double spacing,
    double fieldWidth,
    double thickness,
    Material plate,
    Profile profile,
    Material stiffener,
    Imperfections imperfections,
    double pressure,
    double transverseStress,
    double gradient,
    ElasticSupport support)
    implements MemberModel, StiffenedPlateBuilder.With {

  /** Units with no compression across them share a curve, on floors or not. */
  public StiffenedPlate {
    support = transverseStress > 0 ? support : support.onFloors(false);
  }

  /** One of an endless row of units of one metal, unloaded and as welded. */
  public static StiffenedPlate of(
      double span, double spacing, double thickness, Material metal, Profile profile) {
    Imperfections usual = Imperfections.WELDED.in(metal);
    return new StiffenedPlate(
        span,
        spacing,
        spacing,
        thickness,
        metal,
        profile,
        metal,
        usual,
        0,
        0,
        0,
        ElasticSupport.NONE);
  }

  /** Without pressure or transverse stress. */
  public StiffenedPlate unloaded() {
    return inEndlessRow(0, 0);
  }

  /** Under its own loads, but without what tells one place in the ship from another. */
  public StiffenedPlate anywhere() {
    return with(unit -> unit.gradient(0).support(ElasticSupport.NONE.onFloors(support.onFloors())));
  }

  /** As one of an endless row in a straight girder, under this pressure and stress [MPa]. */
  public StiffenedPlate inEndlessRow(double lateral, double transverse) {
    return with(
        unit ->
            unit.pressure(lateral)
                .transverseStress(transverse)
                .gradient(0)
                .support(ElasticSupport.NONE));
  }

  @Override
  public StiffenedPlate without(Weakening weakening) {
    return switch (weakening) {
      case WELDING_STRESS -> withImperfections(imperfections.unwelded());
      case PRESSURE -> withPressure(0);
      case TRANSVERSE_STRESS -> withTransverseStress(0);
      case SOFT_FRAMES -> withSupport(support.onRigidFrames());
      default -> this;
    };
  }

  /** The span over which it buckles as a column on its frames. */
  public double effectiveSpan() {
    return ElasticSupport.effectiveSpan(span, modulus() * inertia(), support.frameSpring());
  }

  /**
   * The same unit under this stress from a hold's floors [MPa] and no pressure, in a straight
   * girder.
   */
  public StiffenedPlate squeezedAcross(double stress) {
    return with(
        unit ->
            unit.pressure(0).transverseStress(stress).gradient(0).support(support.onFloors(true)));
  }

  public double plateArea() {
    return spacing * thickness;
  }

  public double area() {
    return plateArea() + profile.area();
  }

  /** The plating's part of the squash load. */
  public double plateShare() {
    return plateArea() * plate.yieldStress() / (area() * yieldStress());
  }

  /** The area-weighted yield stress [MPa], to which the unit's ratios refer. */
  public double yieldStress() {
    return (plateArea() * plate.yieldStress() + profile.area() * stiffener.yieldStress()) / area();
  }

  /** With the heat-affected zones at the foot of its stiffener, in the plating and up the web. */
  public Softening softening() {
    Material softer = plate.isPerfectlyPlastic() ? stiffener : plate;
    double lost =
        plateArea() * Softening.between(plate, spacing).zone() * (1 - plate.zoneStrengthRatio())
            + Math.min(stiffener.zoneWidth(), profile.webHeight())
                * profile.webThickness()
                * (1 - stiffener.zoneStrengthRatio());
    return new Softening(
        softer,
        softer.zoneStrengthRatio() == 1
            ? 0
            : Math.min(1, lost / area() / (1 - softer.zoneStrengthRatio())));
  }

  /** The scantlings in one line. */
  public String description() {
    return Text.format(
        "%s on plating %s x %s mm, span %s mm", profile.designation(), spacing, thickness, span);
  }

  /** The sizes of the imperfections for this plating. */
  public Imperfections.Sizes imperfectionSizes() {
    return imperfections.sizes(plateSlenderness(), Math.min(fieldWidth, span) / thickness);
  }

  /** Plate slenderness β. */
  public double plateSlenderness() {
    return plate.slenderness(Math.min(fieldWidth, span), thickness);
  }

  /** Column slenderness λ of the whole section: the root of yield stress over Euler's stress. */
  public double columnSlenderness() {
    return span / Math.PI * Math.sqrt(area() / inertia() * yieldStress() / modulus());
  }

  /** The second moment of area of the stiffener with all of its plating [mm⁴]. */
  public double inertia() {
    double arm = profile.centroid() + thickness / 2;
    return profile.inertia()
        + plateArea() * (thickness * thickness / 12 + arm * arm * profile.area() / area());
  }

  /** The area-weighted modulus [MPa]. */
  public double modulus() {
    return (plateArea() * plate.modulus() + profile.area() * stiffener.modulus()) / area();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StiffenedPlate same
        && Double.compare(span, same.span) == 0
        && Double.compare(spacing, same.spacing) == 0
        && Double.compare(fieldWidth, same.fieldWidth) == 0
        && Double.compare(thickness, same.thickness) == 0
        && plate.equals(same.plate)
        && profile.equals(same.profile)
        && stiffener.equals(same.stiffener)
        && imperfections.equals(same.imperfections)
        && Double.compare(pressure, same.pressure) == 0
        && Double.compare(transverseStress, same.transverseStress) == 0
        && Double.compare(gradient, same.gradient) == 0
        && support.equals(same.support);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(
            new double[] {
              span, spacing, fieldWidth, thickness, pressure, transverseStress, gradient
            })
        + 31 * plate.hashCode()
        + 37 * profile.hashCode()
        + 41 * stiffener.hashCode()
        + 43 * imperfections.hashCode()
        + 47 * support.hashCode();
  }
}
