package org.hogsag.ostapenko;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.hogsag.BadInputException;
import org.hogsag.NotConvergedException;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.member.Curve;
import org.hogsag.member.FailureMode;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.ostapenko.OstapenkoSection.Bending;

/**
 * Ostapenko's pinned beam-column under axial load and pressure, with a parabolic bow. As in the
 * paper, each axial load is tried with a range of mid-span curvatures, and the shape is integrated
 * outward; those shapes that leave no moment at the frames are in equilibrium. One of them is
 * stable, and its neighbour lies on the falling branch. At the peak the two meet.
 *
 * <p>A "place" is a fractional index into the section's table of curvatures.
 */
final class OstapenkoColumn {
  private static final int SEGMENTS = 16;
  private static final int LOAD_STRIDES = 12;
  private static final int LOAD_BISECTIONS = 14;

  private static final int RISING_POINTS = 24;
  private static final int FALLING_POINTS = 30;

  /** The falling branch is followed down to this share of the peak. */
  private static final double LOWEST_SHARE = 0.15;

  private final StiffenedPlate unit;
  private final OstapenkoSection section;
  private final double bowCurvature;
  private final double lineLoad;
  private final Bending peak;
  private final double peakPlace;

  /** The way in which the column folds: +1 when that compresses the plating. */
  private final int folding;

  /**
   * A deflected half span.
   *
   * @param squeeze the shortening by axial strain, over the span: Δp/a
   * @param bending the shortening by deflection, over the span: Δc/a
   */
  private record Shape(double endMoment, double squeeze, double bending) {}

  /** A column whose bow [mm] is positive towards the stiffener, as pressure on the plating acts. */
  OstapenkoColumn(StiffenedPlate unit, OstapenkoSection section, double bow) {
    this.unit = unit;
    this.section = section;
    bowCurvature = 8 * bow / (unit.span() * unit.span());
    lineLoad = unit.pressure() * unit.spacing();
    Bending carried = section.bending(0);
    double place = stablePlace(carried);
    if (Double.isNaN(place)) {
      throw pressureCollapse(carried);
    }
    double euler = Math.pow(Math.PI / unit.span(), 2) * section.bendingStiffness();
    double tooHigh = Math.min(euler, section.squashLoad());
    double stride = tooHigh / LOAD_STRIDES;
    for (int halvings = 0; halvings < LOAD_BISECTIONS; ) {
      boolean striding = carried.load() + 1.5 * stride < tooHigh;
      halvings += striding ? 0 : 1;
      double load = striding ? carried.load() + stride : (carried.load() + tooHigh) / 2;
      Bending trial = section.bending(load);
      double found = stablePlace(trial);
      if (Double.isNaN(found)) {
        tooHigh = load;
      } else {
        carried = trial;
        place = found;
      }
    }
    if (carried.load() == 0) {
      throw pressureCollapse(carried);
    }
    peak = carried;
    peakPlace = place;
    folding = distanceToFall(1) <= distanceToFall(-1) ? 1 : -1;
  }

  /** The greatest axial load [N]. */
  double peakLoad() {
    return peak.load();
  }

  FailureMode mode() {
    return folding > 0 ? FailureMode.PLATE_INDUCED : FailureMode.STIFFENER_INDUCED;
  }

  /** Load against shortening. Past the peak, the shortening by axial strain is held (eq. 13). */
  Curve curve() {
    Curve curve = new Curve();
    Bending unloaded = section.bending(0);
    Shape start = shape(unloaded, belowPeak(unloaded));
    double origin = start.squeeze() + start.bending();
    for (int i = RISING_POINTS - 1; i > 0; i--) {
      Bending table = section.bending(peak.load() * (1 - Math.pow((double) i / RISING_POINTS, 2)));
      Shape shape = shape(table, belowPeak(table));
      add(curve, shape.squeeze() + shape.bending() - origin, table);
    }
    Shape top = shape(peak, peakPlace);
    add(curve, top.squeeze() + top.bending() - origin, peak);
    for (int i = 1; i <= FALLING_POINTS; i++) {
      double drop = (1 - LOWEST_SHARE) * Math.pow((double) i / FALLING_POINTS, 2);
      Bending table = section.bending(peak.load() * (1 - drop));
      double fallen = fallingPlace(table, belowPeak(table), folding);
      if (!Double.isNaN(fallen)) {
        add(curve, top.squeeze() + shape(table, fallen).bending() - origin, table);
      }
    }
    return curve;
  }

  private void add(Curve curve, double strain, Bending table) {
    double yield = unit.yieldStress();
    curve.add(strain * unit.modulus() / yield, table.load() / (yield * unit.area()), 0);
  }

  private BadInputException pressureCollapse(Bending unloaded) {
    double plastic = unloaded.moment()[lineLoad > 0 ? unloaded.moment().length - 1 : 0];
    double carried = 8 * plastic / (unit.span() * unit.span() * unit.spacing());
    return new BadInputException(MechanicsProblem.PRESSURE_COLLAPSE, unit.pressure(), carried);
  }

  private double distanceToFall(int way) {
    double fallen = fallingPlace(peak, peakPlace, way);
    return Double.isNaN(fallen) ? Double.POSITIVE_INFINITY : Math.abs(fallen - peakPlace);
  }

  private double belowPeak(Bending table) {
    double place = stablePlace(table);
    if (Double.isNaN(place)) {
      throw new NotConvergedException(
          "Ostapenko's column with %s has no equilibrium at %s of its peak load",
          unit.profile().designation(), table.load() / peak.load());
    }
    return place;
  }

  /**
   * The first equilibrium on the side to which the load pushes the column, or NaN. There may be one
   * on the other side, where the plate unloads, but a rising load does not lead to it.
   */
  private double stablePlace(Bending table) {
    double last = placeOf(table.moment(), 0);
    int way = endMoment(table, last) < 0 ? 1 : -1;
    for (int k = (int) last + (way > 0 ? 1 : 0); k >= 0 && k < table.moment().length; k += way) {
      if (way * endMoment(table, k) >= 0) {
        return way > 0 ? root(table, last, k) : root(table, k, last);
      }
      last = k;
    }
    return Double.NaN;
  }

  /** The next equilibrium beyond the stable one, this way; or NaN. */
  private double fallingPlace(Bending table, double stable, int way) {
    int k = (int) stable + (way > 0 ? 1 : 0);
    for (; k + way >= 0 && k + way < section.curvature.length; k += way) {
      if (way * endMoment(table, k + way) < 0) {
        return way > 0 ? root(table, k + 1, k) : root(table, k, k - 1);
      }
    }
    return Double.NaN;
  }

  private double root(Bending table, double negative, double positive) {
    double span = positive - negative;
    return negative
        + span
            * new BisectionSolver(1e-9)
                .solve(200, share -> endMoment(table, negative + share * span) < 0 ? -1 : 1, 0, 1);
  }

  private double endMoment(Bending table, double place) {
    return shape(table, place).endMoment();
  }

  /** Integrates M'' = −q − P(κ + κ_bow) from mid-span, by central differences. */
  private Shape shape(Bending table, double midSpan) {
    double h = unit.span() / (2 * SEGMENTS);
    double place = midSpan;
    double moment = at(table.moment(), place);
    double shear = 0;
    double slope = 0;
    double squeeze = 0;
    double bending = 0;
    for (int i = 0; i < SEGMENTS; i++) {
      double share = i == 0 ? h / 2 : h;
      double curvature = at(section.curvature, place);
      double before = shear;
      shear -= share * (lineLoad + table.load() * (curvature + bowCurvature));
      if (before * shear < 0) {
        // A moment that turns round belongs to a higher mode; this keeps its sign out of the count.
        return new Shape(moment, squeeze, bending);
      }
      slope += share * curvature;
      bending += slope * (slope / 2 + bowCurvature * (i + 0.5) * h) / SEGMENTS;
      squeeze += at(table.strain(), place) / (2 * SEGMENTS);
      moment += h * shear;
      place = placeOf(table.moment(), moment);
      squeeze += at(table.strain(), place) / (2 * SEGMENTS);
    }
    return new Shape(moment, squeeze, bending);
  }

  private static double at(double[] values, double place) {
    int k = Math.min((int) place, values.length - 2);
    return values[k] + (place - k) * (values[k + 1] - values[k]);
  }

  private static double placeOf(double[] moments, double moment) {
    int found = Arrays.binarySearch(moments, moment);
    int above = -found - 1;
    if (found >= 0 || above == 0 || above == moments.length) {
      return found >= 0 ? found : Math.max(0, above - 1);
    }
    return above - (moments[above] - moment) / (moments[above] - moments[above - 1]);
  }
}
