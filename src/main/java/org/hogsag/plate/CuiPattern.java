package org.hogsag.plate;

/**
 * One pattern of k by l half-waves in the method of Cui, Wang and Pedersen (2002), under stresses
 * that grow along one ray. ψ is the total deflection over the thickness. Equations 17, 28 to 30 and
 * 34 to 40 are misprinted in the paper; these are the forms that follow from its derivation.
 */
class CuiPattern {
  private final double aspect;
  private final double betaSquared;
  private final double poisson;
  private final Ratios load;
  private final int k;
  private final int l;
  private final double initial;
  private final double stretching;
  private final double bending;
  private final double loading;

  /** A half-wave's length over its width, λ. */
  private final double shape;

  private final double welding;

  /**
   * A pattern under a load without tension or shear.
   *
   * @param initial ψ0
   * @param residual compressive residual stress along the plate over yield, ξ
   */
  CuiPattern(ElementaryPlate plate, Ratios load, int k, int l, double initial, double residual) {
    aspect = plate.aspect();
    betaSquared = plate.slenderness() * plate.slenderness();
    poisson = plate.material().poisson();
    this.load = load;
    this.k = k;
    this.l = l;
    this.initial = initial;
    double along = (double) k * k / aspect;
    double across = l * l * aspect;
    double scale = betaSquared * aspect / (Math.PI * Math.PI);
    stretching = (along * along + across * across) / 16;
    bending = (along + across) * (along + across) / (12 * (1 - poisson * poisson));
    loading = scale * (along * load.x() + across * load.y());
    double angle = l * Math.PI * residual / (1 + residual);
    welding = scale * along * (1 + residual) * Math.sin(angle) / (l * Math.PI);
    shape = aspect * l / k;
  }

  /** Whether this load factor lies below the crossing of the two branches. */
  final boolean holds(double factor) {
    return excess(factor) < 0;
  }

  /** The load factor at that crossing, up to this one. */
  final double crossing(double most) {
    return Root.of(this::excess, most);
  }

  /** From −1 to 1, and smooth at the crossing, so that it is found in a few steps. */
  private double excess(double factor) {
    double psi = plastic(factor);
    double left = reserve(psi, factor);
    if (!(psi > 0)) {
      return 1;
    }
    return Double.isFinite(left) ? -left / (bending + Math.abs(left)) : -Math.signum(left);
  }

  /** The elastic branch, equations 14 to 17: zero on it, positive at a larger deflection. */
  private double reserve(double psi, double factor) {
    return stretching * (psi * psi - initial * initial)
        + bending * (1 - initial / psi)
        - welding
        - factor * loading;
  }

  /** ψ on the elastic branch. */
  final double elastic(double factor) {
    double most = initial + Math.sqrt((Math.abs(welding) + factor * loading) / stretching);
    return Root.of(psi -> reserve(psi, factor), most);
  }

  /** ψ on the rigid-plastic branch, equations 27 to 40, with the inclined hinges at 45°. */
  final double plastic(double factor) {
    double x = factor * load.x();
    double y = factor * load.y();
    double n = 2 * (1 - x * x + x * y - y * y);
    if (n <= 0) {
      return 0;
    }
    double inclined = n / Math.sqrt(4 - 0.75 * (x + y) * (x + y) - 3 * (x - y) * (x - y));
    double pressure = betaSquared * load.pressure() / (6 * l * l);
    if (shape >= 1) {
      return (2 * inclined + (shape - 1) * ridgeAlong(n, x, y) - pressure * (3 * shape - 1))
          / (2 * (x + y) + 4 * (shape - 1) * y);
    }
    return (2 * inclined + (1 / shape - 1) * ridge(n, y) - pressure * shape * (3 - shape))
        / (2 * (x + y) + 4 * (1 / shape - 1) * x);
  }

  /** The moment of a ridge along x. The paper's table 2 is consistent with y in place of x. */
  double ridgeAlong(double n, double x, double y) {
    return ridge(n, x);
  }

  static double ridge(double n, double stressAlongIt) {
    return n / Math.sqrt(4 - 3 * stressAlongIt * stressAlongIt);
  }

  /** Strain over yield strain on the elastic branch, equation 41. */
  final double risingStrain(double factor, boolean alongX) {
    double psi = elastic(factor);
    double waves = alongX ? k / aspect : l;
    return membraneStrain(factor, alongX)
        + Math.PI * Math.PI * waves * waves * (psi * psi - initial * initial) / (8 * betaSquared);
  }

  /** Strain over yield strain on the plastic branch, equations 42 and 43. */
  final double fallingStrain(double factor, boolean alongX) {
    double psi = plastic(factor);
    double waves = alongX ? k / aspect : l;
    double folds = 2 * waves * Math.max(k / aspect, l);
    return membraneStrain(factor, alongX) + folds * psi * psi / betaSquared;
  }

  private double membraneStrain(double factor, boolean alongX) {
    return factor * (alongX ? load.x() - poisson * load.y() : load.y() - poisson * load.x());
  }
}
