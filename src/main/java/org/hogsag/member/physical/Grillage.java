package org.hogsag.member.physical;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.hogsag.member.Curve;
import org.hogsag.member.StiffenedPlate;
import org.jspecify.annotations.Nullable;

/**
 * A unit on frames that give way, so that it buckles in half-waves of several bays. It is the same
 * beam-column over that longer half-wave, with the frames as its foundation.
 */
final class Grillage {
  /**
   * Frames hold a column rigidly when their spring is 4 P/a (Timoshenko and Gere 1961, 2.6). From
   * this multiple of the squash load over the span there is no need to look.
   */
  private static final double STIFF = 12;

  /**
   * Each half-wave that is tried is this many times the last. They do not depend on the springs,
   * and softer ones only add longer waves, so softer frames can never give a higher curve.
   */
  private static final double WAVE_RATIO = 1.2;

  /** A half-wave of one bay is the unit's own, so none shorter than this many bays is tried. */
  private static final double SHORTEST_WAVE = 1.15;

  private static final int HARMONICS = 3;

  private Grillage() {}

  /**
   * The lowest curve of any half-wave up to the elastic one of the bare column, or null if the
   * frames are stiff. Yield and the plating's hold both make a shorter wave the weakest.
   */
  static @Nullable Curve curve(StiffenedPlate unit, UnitWalls walls) {
    double squash = unit.area() * unit.yieldStress();
    double spring = unit.support().frameSpring();
    if (spring * unit.span() >= STIFF * squash) {
      return null;
    }
    double rigidity = unit.modulus() * unit.inertia();
    double elasticWave = Math.PI * Math.pow(rigidity * unit.span() / spring, 0.25);
    Curve lowest = null;
    double longest = WAVE_RATIO * Math.max(unit.span(), elasticWave);
    for (double wave = SHORTEST_WAVE * unit.span(); wave < longest; wave *= WAVE_RATIO) {
      double tension =
          bucklingLoad(rigidity, spring, unit.span(), wave) - euler(rigidity, Math.PI / wave);
      BeamColumn column =
          new UnitSection(walls, walls.curves(), unit.support().baysPerFold(), wave)
              .column(unit.support(), tension / squash);
      Curve curve = new ColumnPath(column).push(() -> {});
      lowest = lowest == null ? curve : lowest.lower(curve);
    }
    return lowest;
  }

  /**
   * The elastic buckling load of an endless column on springs one span apart [N]. Between them it
   * also bends in the harmonics k = π/wave + 2πn/span, and Σ 1/(k²(P − EI k²)) = span/spring.
   */
  static double bucklingLoad(double rigidity, double spring, double span, double wave) {
    double low = euler(rigidity, Math.PI / wave);
    double high = euler(rigidity, 2 * Math.PI / span - Math.PI / wave);
    UnivariateFunction excess =
        load -> {
          double sum = -span / spring;
          for (int n = -HARMONICS; n <= HARMONICS; n++) {
            double number = Math.PI / wave + 2 * Math.PI * n / span;
            sum += 1 / (number * number * (load - euler(rigidity, number)));
          }
          return sum;
        };
    // Both ends are poles, so the search starts just inside them.
    double least = 1e-12 * (high - low);
    return new BisectionSolver(least).solve(200, excess, low + least, high - least);
  }

  private static double euler(double rigidity, double waveNumber) {
    return rigidity * waveNumber * waveNumber;
  }
}
