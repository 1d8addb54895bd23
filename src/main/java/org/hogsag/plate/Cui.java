package org.hogsag.plate;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.Imperfections;
import org.hogsag.Imperfections.Sizes;
import org.hogsag.Plate.Factors;
import org.hogsag.errors.Caution;
import org.hogsag.errors.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The method of Cui, Wang and Pedersen (2002): the lowest crossing of an elastic large-deflection
 * branch with a rigid-plastic one, over all patterns of half-waves. It covers biaxial compression
 * and modest pressure on a plate with straight edges, and was compared with tests for β up to 4.05.
 */
public final class Cui {
  /** Half the width of the weld's tension zone, in thicknesses. */
  private static final double TENSION_ZONE = 4;

  /** Above this share of the collapse pressure, the method falls far below the paper's tests. */
  private static final double MODEST_PRESSURE = 0.2;

  private static final int CURVE_STEPS = 60;

  private final ElementaryPlate plate;
  private final Ratios load;
  private final Ratios compression;
  private final Sizes sizes;

  private record Crossing(double factor, CuiPattern pattern) {}

  Cui(ElementaryPlate plate, Ratios load, @Nullable Imperfections imperfections) {
    this.plate = plate;
    this.load = load;
    compression = new Ratios(compressive(load.x()), compressive(load.y()), 0, load.pressure());
    sizes =
        imperfections == null
            ? weldImperfections(plate)
            : imperfections.sizes(plate.slenderness(), plate.shortSide() / plate.thickness());
  }

  /** A mere trace beside the other stresses would overflow the search for its crossing. */
  private static double compressive(double stress) {
    return stress > 1e-30 ? stress : 0;
  }

  /** The deflection and residual stress that the paper assumes from welding the long edges. */
  public static Sizes weldImperfections(ElementaryPlate plate) {
    double beta = plate.slenderness();
    double widths = plate.shortSide() / plate.thickness();
    double deflection = Math.min(0.1 * beta * beta, 0.25 * beta);
    double residual = 2 * TENSION_ZONE / Math.max(2 * TENSION_ZONE, widths - 2 * TENSION_ZONE);
    return new Sizes(deflection / widths, 0, 0, residual, 0);
  }

  /** Shear and tension, which the paper leaves out, enter as they do in Hayward's limits. */
  LimitLoad failure() {
    if (load.pressure() >= collapsePressure()) {
      return LimitLoad.byPressure(load.pressure() / collapsePressure());
    }
    LimitLoad direct = new LimitLoad(Double.POSITIVE_INFINITY, Limit.MECHANISM);
    if (compression.x() > 0 || compression.y() > 0) {
      direct = new LimitLoad(crossing().factor, Limit.MECHANISM).or(cap());
    }
    if (load.tau() > 0) {
      double shear =
          load.tau() / SupportedFactors.of(Factors.INTERPOLATED, plate, EdgeRatios.UNIFORM).tau();
      double exponent = Hayward.exponent(plate.slenderness());
      direct =
          LimitLoad.atUtilisation(
              Hayward.withShear(1 / direct.factor(), shear, exponent),
              Double.isInfinite(direct.factor()) ? Limit.LIMIT_TAU : Limit.INTERACTION);
    }
    return direct.or(LimitLoad.atUtilisation(load.vonMises(), Limit.VON_MISES));
  }

  /** Neither stress may pass yield, as row 3 of the paper's table 2 shows. */
  private LimitLoad cap() {
    return LimitLoad.atUtilisation(compression.x(), Limit.LIMIT_X)
        .or(LimitLoad.atUtilisation(compression.y(), Limit.LIMIT_Y));
  }

  private double collapsePressure() {
    double beta = plate.slenderness();
    return 6 * (plate.aspect() + 1) / ((3 * plate.aspect() - 1) * beta * beta);
  }

  private Crossing crossing() {
    Crossing lowest = new Crossing(1 / compression.vonMises(), pattern(1, 1));
    for (int k = 1; k <= Math.max(11, 2 * plate.aspect()); k++) {
      for (int l = 1; l <= 3; l++) {
        CuiPattern pattern = pattern(k, l);
        if (!pattern.holds(lowest.factor)) {
          lowest = new Crossing(pattern.crossing(lowest.factor), pattern);
        }
      }
    }
    return lowest;
  }

  private CuiPattern pattern(int k, int l) {
    double greatest = sizes.plateOverSpacing() * plate.shortSide() / plate.thickness();
    double welded = l == 1 ? 0.765 * greatest / Math.pow(k, 1.565) : 0;
    double pressed = 0;
    if (load.pressure() != 0 && k % 2 == 1 && l % 2 == 1) {
      double participation = 16 / ((4.0 - (double) k * k) * (4 - l * l));
      pressed = participation * pressureDeflection(plate, load) / ((double) k * l);
    }
    return new CuiPattern(
        plate, compression, k, l, Math.abs(welded + pressed), sizes.residualStress());
  }

  /** Equation 4, less its terms in k and l, with the factor in α that the paper drops. */
  static double pressureDeflection(ElementaryPlate plate, Ratios load) {
    double poisson = plate.material().poisson();
    double inverse = 1 / (plate.aspect() * plate.aspect());
    double scale = 48 * (1 - poisson * poisson) / Math.pow(Math.PI, 6);
    return scale
        * load.pressure()
        * Math.pow(plate.slenderness(), 4)
        / (3 + inverse * (2 + 3 * inverse));
  }

  /**
   * The curve of the governing pattern, in the direction of the larger stress. Strain counts from
   * zero load, and the falling branch is shifted to start at the peak, which as printed it misses.
   */
  StressStrain curve() {
    boolean alongX = compression.x() >= compression.y();
    double unit = Math.max(compression.x(), compression.y());
    Crossing peak = crossing();
    CuiPattern pattern = peak.pattern;
    List<Double> strains = new ArrayList<>();
    List<Double> stresses = new ArrayList<>();
    double origin = pattern.risingStrain(0, alongX);
    double shift =
        pattern.risingStrain(peak.factor, alongX) - pattern.fallingStrain(peak.factor, alongX);
    double strain = 0;
    for (int step = 0; step < 2 * CURVE_STEPS; step++) {
      double factor = peak.factor * (CURVE_STEPS - Math.abs(step - CURVE_STEPS)) / CURVE_STEPS;
      double reached =
          step <= CURVE_STEPS
              ? pattern.risingStrain(factor, alongX)
              : pattern.fallingStrain(factor, alongX) + shift;
      // Where the branch snaps back, the stress drops at the strain already reached.
      strain = Math.max(strain, reached - origin);
      strains.add(strain);
      stresses.add(Math.min(1, factor * unit));
      if (step > CURVE_STEPS && strain >= StressStrain.END) {
        break;
      }
    }
    return new StressStrain(alongX != plate.turned(), strains, stresses);
  }

  void warn(List<Warning> warnings) {
    if (plate.slenderness() < 1 || plate.slenderness() > 4.055) {
      warnings.add(Caution.CUI_SLENDERNESS.of());
    }
    if (load.pressure() > MODEST_PRESSURE * collapsePressure()) {
      warnings.add(Caution.CUI_PRESSURE.of());
    }
  }
}
