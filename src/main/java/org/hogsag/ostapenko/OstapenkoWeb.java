package org.hogsag.ostapenko;

import org.hogsag.Material;
import org.hogsag.member.FailureMode;

/**
 * One subpanel of a box girder's web, after Ostapenko (1981), eqs 2 to 10. It is elastic until it
 * buckles, and then carries more shear by a tension field. Stresses are in MPa, and compression is
 * positive.
 *
 * <p>The paper asks for hinged edges and an inelastic transition without giving formulas; these are
 * the textbook coefficients and the Johnson-Ostenfeld parabola.
 */
public final class OstapenkoWeb {
  private final Material steel;
  private final double aspect;
  private final double leastAspect;

  /** The buckling stresses F_v, F_b and F_c, each for its stress alone. */
  final double inShear;

  final double inBending;
  final double inCompression;

  /**
   * A subpanel between two frames and two longitudinals [mm].
   *
   * @param greatestDepth that of the deepest subpanel of the same web
   */
  public OstapenkoWeb(
      double length, double depth, double thickness, double greatestDepth, Material steel) {
    this.steel = steel;
    aspect = length / depth;
    leastAspect = length / greatestDepth;
    double square = aspect * aspect;
    double euler =
        Math.pow(Math.PI * thickness / depth, 2)
            * steel.modulus()
            / (12 * (1 - steel.poisson() * steel.poisson()));
    double kv = aspect >= 1 ? 5.34 + 4 / square : 4 + 5.34 / square;
    double kb = aspect >= 2 / 3.0 ? 23.9 : 15.87 + 1.87 / square + 8.6 * square;
    double kc = aspect >= 1 ? 4 : square + 2 + 1 / square;
    inShear = inelastic(kv * euler, steel.shearYield());
    inBending = inelastic(kb * euler, steel.yieldStress());
    inCompression = inelastic(kc * euler, steel.yieldStress());
  }

  /**
   * The stresses on a subpanel.
   *
   * @param uniform the mean of the normal stresses at its two edges
   * @param bending half of their difference; not negative
   * @param shear not negative
   */
  public record Stresses(double uniform, double bending, double shear) {}

  /** Shear stress against shear strain once the subpanel has buckled (Fig. 3 of the paper). */
  public record Buckled(double strain, double stress, double ultimateStrain, double ultimate) {
    /** Elastic up to buckling, then straight to the ultimate point, then level. */
    public double shear(double at) {
      if (at < strain) {
        return stress * at / strain;
      }
      return stress + (ultimate - stress) * Math.min(1, (at - strain) / (ultimateStrain - strain));
    }
  }

  /** The stresses over those in the same proportion that buckle the subpanel or yield an edge. */
  public double usage(Stresses stresses) {
    return Math.max(buckling(stresses), yielding(stresses));
  }

  /** What the subpanel does after these stresses have brought its usage to one. */
  public Buckled buckle(Stresses stresses) {
    double shear = stresses.shear();
    double normal = stresses.uniform() - stresses.bending();
    // Eq. 6, with its minus sign and the square of the shear stress restored.
    double band = steel.yieldStress() - Math.sqrt(normal * normal / 4 + 3 * shear * shear);
    double field = Math.max(0, band) / (2 * Math.sqrt(1.6 + leastAspect * leastAspect));
    return new Buckled(
        shear / steel.shearModulus(),
        shear,
        steel.yieldStrain() * (aspect + 1 / aspect),
        shear + field);
  }

  /** The name for what ends the elastic range under these stresses. */
  public FailureMode mode(Stresses stresses) {
    if (yielding(stresses) > buckling(stresses)) {
      return stresses.uniform() < 0 ? FailureMode.TENSILE_YIELD : FailureMode.YIELD;
    }
    boolean mostlyShear = Math.pow(stresses.shear() / inShear, 2) > 0.5;
    return mostlyShear ? FailureMode.SHEAR_BUCKLING : FailureMode.PLATE_BUCKLING;
  }

  /** Eq. 4 with a linear compression term; squared, as printed, it is up to 20 % unsafe. */
  private double buckling(Stresses stresses) {
    double linear = stresses.uniform() / inCompression;
    double shear = stresses.shear() / inShear;
    double bending = stresses.bending() / inBending;
    return (linear + Math.sqrt(linear * linear + 4 * (shear * shear + bending * bending))) / 2;
  }

  private double yielding(Stresses stresses) {
    double edge = Math.abs(stresses.uniform()) + stresses.bending();
    return Math.sqrt(edge * edge + 3 * stresses.shear() * stresses.shear()) / steel.yieldStress();
  }

  private static double inelastic(double elastic, double limit) {
    return elastic <= limit / 2 ? elastic : limit * (1 - limit / (4 * elastic));
  }
}
