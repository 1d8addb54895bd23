package org.hogsag.plate;

import java.util.List;
import org.hogsag.errors.Caution;
import org.hogsag.errors.Warning;

/**
 * The earlier proofs that Hayward (2016) scores and that his chapter 3 gives in full. His scores
 * are reproduced only if a direction in tension has a reduction factor of 1.
 */
final class OtherInteractionFormulas {
  private OtherInteractionFormulas() {}

  /** Equations 3.15 and 3.16. */
  static LimitLoad paik(Ratios load, ReductionFactors kappa) {
    return quadratic(load, kappa, 0);
  }

  /** Bureau Veritas, as in the provisional Common Structural Rules; equations 3.38 to 3.40. */
  static LimitLoad bureauVeritas(ElementaryPlate plate, Ratios load, ReductionFactors kappa) {
    return quadratic(load, kappa, Math.max(0, 1 - plate.shortSide() / (120 * plate.thickness())));
  }

  private static LimitLoad quadratic(Ratios load, ReductionFactors kappa, double biaxial) {
    double x = load.x() / inCompression(load.x(), kappa.x());
    double y = load.y() / inCompression(load.y(), kappa.y());
    double shear = load.tau() / kappa.tau();
    double b = load.hasTension() ? 1 : biaxial;
    return LimitLoad.atUtilisation(
        Math.sqrt(x * x + y * y - b * x * y + shear * shear), Limit.INTERACTION);
  }

  /** DIN 18800 as amended by Germanischer Lloyd, equations 3.32 and 3.34 to 3.36. */
  static LimitLoad din(Ratios load, ReductionFactors kappa) {
    double kx = inCompression(load.x(), kappa.x());
    double ky = inCompression(load.y(), kappa.y());
    double x = load.hasTension() ? load.x() : beamStress(load.x(), load.y());
    double y = load.hasTension() ? load.y() : beamStress(load.y(), load.x());
    double b = load.hasTension() ? 1 : Math.pow(kx * ky, 5);
    double e1 = 1 + Math.pow(kx, 4);
    double e2 = 1 + Math.pow(ky, 4);
    double e3 = 1 + kx * ky * kappa.tau() * kappa.tau();
    double factor =
        Root.of(
            f ->
                Math.pow(f * Math.abs(x) / kx, e1)
                    + Math.pow(f * Math.abs(y) / ky, e2)
                    - b * f * f * x * y
                    + Math.pow(f * load.tau() / kappa.tau(), e3)
                    - 1,
            2 / load.vonMises());
    return new LimitLoad(factor, Limit.INTERACTION)
        .or(LimitLoad.atUtilisation(Math.max(0, load.x()) / kx, Limit.LIMIT_X))
        .or(LimitLoad.atUtilisation(Math.max(0, load.y()) / ky, Limit.LIMIT_Y));
  }

  /** The rule's removal of the Poisson effect, which it writes for ν = 0.3. */
  private static double beamStress(double stress, double other) {
    return other < 0.3 * stress ? stress : Math.max(0, (stress - 0.3 * other) / 0.91);
  }

  /** Det norske Veritas, Classification Notes 30.1; equations 3.19, 3.21 and 3.22. */
  static LimitLoad dnv(ElementaryPlate plate, Ratios load, List<Warning> warnings) {
    double aspect = plate.aspect();
    double euler = plate.euler(plate.shortSide());
    double p = 2 - 1 / aspect;
    double sum =
        Math.pow(Math.max(0, load.x()) / (4 * euler), p)
            + Math.pow(Math.max(0, load.y()) / (Math.pow(1 + 1 / (aspect * aspect), 2) * euler), p)
            + Math.pow(load.tau() / plate.criticalShear(), p);
    double squared = Math.pow(sum, 1 / p) / load.vonMises();
    if (squared > 25) {
      warnings.add(Caution.DNV_SLENDERNESS.of());
    }
    double strength = 1 / Math.sqrt(squared <= 1 ? 1 + squared * squared : 2 * squared);
    return new LimitLoad(strength / load.vonMises(), Limit.INTERACTION);
  }

  private static double inCompression(double stress, double kappa) {
    return stress < 0 ? 1 : kappa;
  }
}
