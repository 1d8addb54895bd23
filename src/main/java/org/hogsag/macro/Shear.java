package org.hogsag.macro;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.hogsag.Material;
import org.hogsag.plate.ShearCurve;

/**
 * A plate's state in shear, on the curve that the hull girder uses for it.
 *
 * @param strain the engineering shear strain
 * @param stress [MPa]
 * @param tangent C33 [MPa]; negative past the peak
 * @param secant C33 [MPa]
 * @param strength the curve's peak [MPa]
 * @param exhausted whether the load lies past that peak; a given stress then gets the peak's state
 */
public record Shear(
    double strain,
    double stress,
    double tangent,
    double secant,
    double strength,
    boolean exhausted) {
  private static final double ACCURACY = 1e-13;
  private static final int MAX_EVALUATIONS = 200;

  public static Shear of(ShearCurve curve, Material material, MembraneLoad.Component load) {
    double modulus = material.shearModulus();
    double yield = material.shearYield();
    double given = Math.abs(load.value()) / yield * (load.isStrain() ? modulus : 1);
    double strain = load.isStrain() ? given : strainAt(curve, given);
    double stress = curve.stress(strain);
    return new Shear(
        Math.copySign(strain * yield / modulus, load.value()),
        Math.copySign(stress * yield, load.value()),
        modulus * curve.tangent(strain),
        strain == 0 ? modulus : modulus * stress / strain,
        curve.strength() * yield,
        given > (load.isStrain() ? curve.peakStrain() : curve.strength()));
  }

  /** The same strain with the curve scaled to this stress, as where compression weakens a plate. */
  public Shear carrying(double actual) {
    double share = actual * stress > 0 ? Math.min(1, actual / stress) : 1;
    return new Shear(
        strain, share * stress, share * tangent, share * secant, share * strength, exhausted);
  }

  private static double strainAt(ShearCurve curve, double stress) {
    if (stress >= curve.strength()) {
      return curve.peakStrain();
    }
    return stress <= curve.elasticLimit()
        ? stress
        : new BrentSolver(ACCURACY)
            .solve(
                MAX_EVALUATIONS,
                strain -> curve.stress(strain) - stress,
                curve.elasticLimit(),
                curve.peakStrain());
  }
}
