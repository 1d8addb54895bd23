package org.hogsag.member;

import org.hogsag.Imperfections;
import org.hogsag.Material;
import org.hogsag.errors.Text;
import org.hogsag.section.Profile;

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
    implements MemberModel {

  /** Units with no compression across them share a curve, on floors or not. */
  public StiffenedPlate {
    support = transverseStress > 0 ? support : support.onFloors(false);
  }

  /** One of an endless row of units, in a girder that stays straight. */
  public StiffenedPlate(
      double span,
      double spacing,
      double fieldWidth,
      double thickness,
      Material plate,
      Profile profile,
      Material stiffener,
      Imperfections imperfections,
      double pressure,
      double transverseStress) {
    this(
        span,
        spacing,
        fieldWidth,
        thickness,
        plate,
        profile,
        stiffener,
        imperfections,
        pressure,
        transverseStress,
        0,
        ElasticSupport.NONE);
  }

  /** Without pressure or transverse stress. */
  public StiffenedPlate unloaded() {
    return inEndlessRow(0, 0);
  }

  /** As one of an endless row in a straight girder, under this pressure and stress [MPa]. */
  public StiffenedPlate inEndlessRow(double lateral, double transverse) {
    return with(imperfections, lateral, transverse, 0, ElasticSupport.NONE);
  }

  @Override
  public StiffenedPlate without(Weakening weakening) {
    return with(
        weakening == Weakening.WELDING_STRESS ? imperfections.unwelded() : imperfections,
        weakening == Weakening.PRESSURE ? 0 : pressure,
        weakening == Weakening.TRANSVERSE_STRESS ? 0 : transverseStress,
        gradient,
        weakening == Weakening.SOFT_FRAMES ? support.onRigidFrames() : support);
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
    return with(imperfections, 0, stress, 0, support.onFloors(true));
  }

  public StiffenedPlate withImperfections(Imperfections other) {
    return with(other, pressure, transverseStress, gradient, support);
  }

  /** The same scantlings. */
  private StiffenedPlate with(
      Imperfections shape, double lateral, double transverse, double bent, ElasticSupport around) {
    return new StiffenedPlate(
        span,
        spacing,
        fieldWidth,
        thickness,
        plate,
        profile,
        stiffener,
        shape,
        lateral,
        transverse,
        bent,
        around);
  }

  public double plateArea() {
    return spacing * thickness;
  }

  public double area() {
    return plateArea() + profile.area();
  }

  /** The area-weighted yield stress [MPa], to which the unit's ratios refer. */
  public double yieldStress() {
    return (plateArea() * plate.yieldStress() + profile.area() * stiffener.yieldStress()) / area();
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
}
