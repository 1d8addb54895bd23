package org.hogsag.member;

import java.util.List;
import org.hogsag.Imperfections;
import org.hogsag.Material;
import org.hogsag.section.Profile;

/** Members of AH32 steel at the fabrication tolerance, for tests. */
public final class Members {
  public static final Material STEEL = Material.steel(315);
  public static final Imperfections TOLERANCE = Imperfections.TOLERANCE;
  public static final double FLAT = Double.POSITIVE_INFINITY;

  private Members() {}

  public static Profile tee(
      double web, double webThickness, double flange, double flangeThickness) {
    return new Profile(Profile.Shape.TEE, web, webThickness, flange, flangeThickness);
  }

  public static StiffenedPlate unit(
      double span, double spacing, double thickness, Profile profile) {
    return new StiffenedPlate(
        span,
        spacing,
        spacing,
        thickness,
        STEEL,
        profile,
        STEEL,
        TOLERANCE,
        0,
        0,
        0,
        ElasticSupport.NONE);
  }

  public static Plating field(double length, double width, double thickness) {
    return new Plating(
        length, width, thickness, FLAT, false, STEEL, TOLERANCE, 0, 0, Plating.Region.WHOLE);
  }

  public static Plating outstand(double length, double width, double thickness) {
    return new Plating(
        length, width, thickness, FLAT, true, STEEL, TOLERANCE, 0, 0, Plating.Region.WHOLE);
  }

  public static double stress(AxialLaw law, double strain) {
    AxialLaw.Response response = new AxialLaw.Response();
    law.envelope(strain, response);
    return response.stress;
  }

  /** An elastic, perfectly plastic bar that unloads elastically. */
  public static AxialLaw plasticBar() {
    return new TabulatedLaw(
        Curve.elasticPlastic(1), Curve.elasticPlastic(1), true, FailureMode.YIELD, List.of());
  }
}
