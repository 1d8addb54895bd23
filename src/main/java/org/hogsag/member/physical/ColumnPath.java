package org.hogsag.member.physical;

import org.hogsag.NotConvergedException;
import org.hogsag.member.Continuation;
import org.hogsag.member.Curve;
import org.hogsag.member.FailureMode;

/** Loads a beam-column with its pressure, and then pushes or pulls it in adaptive steps. */
final class ColumnPath {
  /** The curve is computed to this strain ratio, and continued as a power law. */
  private static final double LAST_STRAIN = 4;

  /** The most that a step's stress ratio may depart from the last step's straight line. */
  private static final double BEND = 0.008;

  /** At this share of its peak the member has shown how it fails. */
  private static final double FALLEN = 0.97;

  /** Below this share of its peak the member is spent: its pressure alone would now collapse it. */
  private static final double SPENT = 0.02;

  private static final double FIRST_STEP = 0.05;
  private static final double LONGEST_STEP = 0.4;
  private static final double SHORTEST_STEP = 0.004;

  /** The share of the bend and of the shortest step that is allowed in passing the peak. */
  private static final double PEAK_FINENESS = 0.1;

  /** A step that fails to converge is cut down to this. */
  private static final double LAST_RESORT = 1e-5;

  /** Closest where the stiffener and then the welded plating yield. */
  private static final double[] TENSILE_STRAINS = {0.4, 0.8, 0.95, 1, 1.04, 1.12, 1.25, 1.6, 4};

  private final BeamColumn column;
  private final ColumnEquilibrium equilibrium;
  private double origin;

  /** Applies no load yet. */
  ColumnPath(BeamColumn column) {
    this.column = column;
    this.equilibrium = new ColumnEquilibrium(column);
  }

  /** Applies the lateral load, and tells whether the column carries it. */
  boolean press(double scaledLineLoad) {

    column.load(scaledLineLoad);
    if (!equilibrium.solveFree()) {
      return false;
    }
    equilibrium.commit();
    origin = equilibrium.shortening();
    return true;
  }

  /**
   * Starts the curve in compression.
   *
   * @param nearPeak is run after each step, until the stress has clearly fallen from its peak
   */
  Push start(Runnable nearPeak) {
    return new Push(nearPeak);
  }

  /** The whole of that curve. */
  Curve push(Runnable nearPeak) {
    return start(nearPeak).beyond(Double.MAX_VALUE);
  }

  /** A push that can be paused. */
  final class Push {
    private final Runnable nearPeak;
    private final Curve curve = new Curve();
    private double strain;
    private double stress;
    private double slope;
    private double peak;
    private double last = Double.POSITIVE_INFINITY;
    private double step = FIRST_STEP;
    private boolean fallen;
    private boolean spent;

    private Push(Runnable nearPeak) {
      this.nearPeak = nearPeak;
    }

    /** Goes on until the curve reaches beyond this strain ratio or is finished, and returns it. */
    Curve beyond(double wanted) {
      while (!isFinished() && curve.lastStrain() <= wanted) {
        tryStep();
      }
      return curve;
    }

    boolean isFinished() {
      return spent || strain >= LAST_STRAIN;
    }

    /** The stress below which this step would be refused for its bend. */
    private double floor() {
      double straight = stress + slope * step;
      double floor = step > SHORTEST_STEP ? straight - BEND : Double.NEGATIVE_INFINITY;
      return slope > 0 && step > PEAK_FINENESS * SHORTEST_STEP
          ? Math.max(floor, Math.min(stress + slope * step / 4, straight - PEAK_FINENESS * BEND))
          : floor;
    }

    private void tryStep() {
      boolean snapped = slope < -Curve.STEEPEST_FALL;
      equilibrium.shortenFoundation(strain, step);
      double floor = strain == 0 || snapped ? Double.NEGATIVE_INFINITY : floor();
      boolean converged =
          equilibrium.solve(origin + strain + step, snapped ? 0 : step / last, floor);
      double next = column.force();
      double bend = strain == 0 || snapped ? 0 : Math.abs(next - stress - slope * step);
      // The peak is what matters most, so it is found more finely.
      double fineness = slope > 0 && next < stress + slope * step / 4 ? PEAK_FINENESS : 1;
      double shortest = fineness * SHORTEST_STEP;
      if (!converged || (bend > fineness * BEND && step > shortest)) {
        step = converged || next < floor ? Math.max(shortest, step / 2.5) : cut(step, strain);
        return;
      }
      double compliance = equilibrium.commit();
      slope = (next - stress) / step;
      strain += step;
      stress = next;
      if (stress < SPENT * peak) {
        double rest = SPENT * peak;
        double fall = (curve.lastStress() - rest) / Curve.STEEPEST_FALL;
        curve.add(Math.max(strain, curve.lastStrain() + fall), rest);
        spent = true;
        return;
      }
      if (stress >= curve.lastStress() - Curve.STEEPEST_FALL * (strain - curve.lastStrain())) {
        curve.add(strain, stress, strain - stress * compliance);
      }
      if (stress > peak || !fallen) {
        nearPeak.run();
      }
      peak = Math.max(peak, stress);
      fallen = stress < FALLEN * peak;
      last = step;
      double growth = Math.min(2, 0.8 * Math.sqrt(BEND / Math.max(bend, 1e-9)));
      step = Math.min(LONGEST_STEP, Math.max(slope > 0 ? shortest : SHORTEST_STEP, step * growth));
    }
  }

  /** Starts the curve in tension, where every state is stable. */
  Continuation pull() {
    return new Pull();
  }

  /**
   * Its greatest secant is its elastic slope, so it pauses only where no stress could exceed that.
   */
  private final class Pull implements Continuation {
    private final Curve curve = new Curve();
    private int reached;
    private double secant;

    @Override
    public Curve beyond(double wanted) {
      while (!isFinished()
          && (curve.lastStrain() <= wanted || TENSILE_STRAINS[reached] * secant <= 1)) {
        pullTo(TENSILE_STRAINS[reached++]);
        secant = Math.max(secant, curve.lastStress() / curve.lastStrain());
      }
      return curve;
    }

    private void pullTo(double target) {
      double step = target - curve.lastStrain();
      while (curve.lastStrain() < target - LAST_RESORT / 2) {
        double strain = Math.min(target, curve.lastStrain() + step);
        if (equilibrium.solve(origin - strain, 0, Double.NEGATIVE_INFINITY)) {
          curve.add(strain, -column.force(), 0);
          equilibrium.commit();
        } else {
          step = cut(step, -curve.lastStrain());
        }
      }
    }

    @Override
    public boolean isFinished() {
      return reached == TENSILE_STRAINS.length;
    }

    @Override
    public FailureMode mode() {
      return FailureMode.TENSILE_YIELD;
    }
  }

  private static double cut(double step, double strain) {
    if (step < 4 * LAST_RESORT) {
      throw new NotConvergedException(
          "the member's beam-column found no equilibrium beyond %s yield strains", strain);
    }
    return step / 4;
  }
}
