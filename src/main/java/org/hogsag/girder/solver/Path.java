package org.hogsag.girder.solver;

import org.hogsag.errors.ConvergenceException;
import org.hogsag.girder.model.Structure;
import org.hogsag.girder.result.FirstPeak;
import org.hogsag.numerics.Vectors;

/**
 * Follows a structure's equilibrium as one set of loads rises and falls while another is held. Only
 * converged steps are committed and reported, so the peak that it finds is never above the true
 * one.
 */
public final class Path {
  /** A plateau ends when some member reaches this many yield strains. */
  static final double STRAIN_LIMIT = 20;

  /** It also ends when the girder has deformed this many times as far as it would elastically. */
  static final double DEFORMATION_LIMIT = 6;

  /** A load that has fallen by this share from its highest is not followed in case it recovers. */
  public static final double CLEAR_DROP = 0.2;

  /** The most that a step should change any strain ratio. */
  private static final double STRAIN_STEP = 0.25;

  /** A leg's first step has no slope to be checked against, so it only measures one. */
  private static final double FIRST_STEP = 0.02;

  /** A first step this much stiffer than elastic has also taken up the members' prestrain. */
  private static final double STIFFEST = 1.02;

  /** How far a step may leave the line of the last one, as a share of the load. */
  private static final double BEND = 0.006;

  /** The most load, as a share, that may hide inside a step that holds the peak. */
  private static final double PEAK_ACCURACY = 8e-4;

  /** Steps are not halved for accuracy below this share of the deformation to first yield. */
  private static final double SHORT = 0.01;

  /** No step strains a member to this many times the limit, unless the held loads run away. */
  private static final double RUNAWAY = 100;

  /** A step that is refused is tried again at this share of its length. */
  private static final double CUT = 0.4;

  /** The next step is at least and at most so many times as long as the last. */
  private static final double LEAST_GROWTH = 0.5;

  private static final double MOST_GROWTH = 2;

  /** A step is refused at so many times the allowed bend, or the allowed change of strain. */
  private static final double MOST_BEND = 2;

  private static final double MOST_STRAINED = 3;

  /** Past the peak a step may bend so many times as much. */
  private static final double FALLING_BEND = 4;

  /** A step that rises by less than this share of what its slope promised may hold the peak. */
  private static final double FLATTENED = 0.35;

  /** Shares of the load are taken of no less than this share of the load at first yield. */
  private static final double LEAST_LOAD = 0.05;

  /** A leg that starts near the strain limit may go to this multiple of its first strain. */
  private static final double FURTHER_STRAIN = 1.2;

  /** A step may pass the strain limit by this share. One that is cut back aims at half of it. */
  private static final double OVERSHOOT = 0.002;

  /** It is cut back to no less than this share of its length. */
  private static final double DEEPEST_CUT = 0.2;

  private static final int QUICK_ITERATIONS = 15;
  private static final int PATIENT_ITERATIONS = 400;
  private static final int MOST_FAILURES = 8;
  private static final int MOST_STEPS = 3000;

  public static final Observer UNOBSERVED = (loadFactor, residual, unknowns) -> {};

  /** Is told of each committed step. */
  interface Observer {
    void step(double loadFactor, double residual, double[] unknowns);
  }

  /**
   * Where a leg ends, unless it reaches the strain limit first. Any of these may be infinite.
   *
   * @param direction 1 to raise the load, -1 to lower it
   * @param loadFactor the one to stop at
   * @param deformation the displacement to stop at
   * @param drop the share by which the load may fall from its peak
   */
  public record Goal(int direction, double loadFactor, double deformation, double drop) {
    public static Goal peak(int direction, double drop) {
      double far = direction * Double.POSITIVE_INFINITY;
      return new Goal(direction, far, far, drop);
    }

    public static Goal deformation(int direction, double deformation) {
      double far = Double.POSITIVE_INFINITY;
      return new Goal(direction, direction * far, deformation, far);
    }

    public Goal orLoadFactor(double limit) {
      return new Goal(direction, limit, deformation, drop);
    }
  }

  /**
   * How a leg went.
   *
   * @param reached whether it got to the goal's load factor or deformation
   * @param peak the load factor at the leg's {@link FirstPeak}
   * @param peakStep the number of steps of the whole path up to there
   * @param fall the share by which the load then fell; all of it if the held loads took over
   */
  public record Leg(
      boolean reached, double peak, double peakDeformation, int peakStep, double fall) {}

  private final Structure structure;
  private final Observer observer;
  private final double[] load;
  private final double[] unknowns;
  private final double[] trial;
  private final double[] heading;
  private final Equilibrium equilibrium;
  private final double fineness;
  private final double origin;
  private final boolean holding;

  /** The load factor that alone would bring the first member to its yield strain, elastically. */
  private final double scale;

  private double loadFactor;
  private double strain;
  private int steps;

  /** Starts from unknowns that are in equilibrium with the held forces, and moves them in place. */
  Path(
      Structure structure,
      double[] unknowns,
      double[] load,
      double[] held,
      double fineness,
      Observer observer) {
    this.structure = structure;
    this.unknowns = unknowns;
    this.load = load;
    this.fineness = fineness;
    this.observer = observer;
    equilibrium = new Equilibrium(structure, load, held);
    holding = Vectors.largest(held) > 0;
    trial = new double[load.length];
    heading = new double[load.length];
    origin = Vectors.dot(load, unknowns);
    structure.evaluate(equilibrium.elastic, trial);
    scale = 1 / structure.largestStrain();
  }

  public double loadFactor() {
    return loadFactor;
  }

  /** The displacement that the load has worked through. */
  public double deformation() {
    return Vectors.dot(load, unknowns) - origin;
  }

  public int steps() {
    return steps;
  }

  public Leg follow(Goal goal) {
    return new Stepper(goal).run();
  }

  /** One leg. Its loads and lengths count in the goal's direction, lengths as elastic loads. */
  private final class Stepper {
    private final Goal goal;
    private final int sign;
    private double length = FIRST_STEP * fineness * scale;
    private double slope = 1;
    private final FirstPeak peak;
    private double best;
    private final double firstDeformation = deformation();
    private final double firstLoad;
    private double peakDeformation = firstDeformation;
    private final int firstStep = steps;
    private final double strainLimit = Math.max(STRAIN_LIMIT, FURTHER_STRAIN * strain);
    private int peakStep = steps;
    private double fall;
    private int failures;

    /**
     * The held loads go on to collapse the structure, with the growing one's displacement fixed.
     */
    private boolean gaveWay;

    Stepper(Goal goal) {
      this.goal = goal;
      sign = goal.direction();
      firstLoad = sign * loadFactor;
      best = firstLoad;
      peak = new FirstPeak(firstLoad, LEAST_LOAD * scale);
      Vectors.add(new double[load.length], sign, equilibrium.elastic, heading);
    }

    Leg run() {
      for (int attempt = 0; attempt < MOST_STEPS && failures <= MOST_FAILURES; attempt++) {
        double loadLeft = sign * (goal.loadFactor() - loadFactor);
        double deformationLeft =
            sign * (goal.deformation() - deformation()) / equilibrium.flexibility;
        if (Math.min(loadLeft, deformationLeft) <= Equilibrium.TOLERANCE * scale) {
          return leg(true);
        }
        length = Math.min(length, Math.min(deformationLeft, slope > 0 ? loadLeft / slope : length));
        length = Math.min(length, Math.max(0, plateauLeft()) + SHORT * scale);
        if (step(loadLeft) && hasEnded()) {
          return leg(false);
        }
        if (gaveWay) {
          fall = Math.max(fall, 1);
          return leg(false);
        }
      }
      if (peak.isPassed() && Double.isInfinite(goal.deformation())) {
        return leg(false);
      }
      throw new ConvergenceException(
          "no equilibrium was found beyond a load factor of %s, after %s steps;"
              + " the highest so far was %s, and it is not known to be the peak",
          loadFactor, steps, sign * best);
    }

    /** A load beyond the first peak is not carried, even if the path recovers to it. */
    private boolean hasEnded() {
      boolean recovered = peak.isPassed() && best > peak.load();
      return fall >= goal.drop()
          || strain >= strainLimit
          || plateauLeft() <= 0
          || (recovered && Double.isFinite(goal.loadFactor()));
    }

    /** How much farther the leg may go before it counts as a plateau. */
    private double plateauLeft() {
      if (Double.isFinite(goal.deformation())) {
        return Double.POSITIVE_INFINITY;
      }
      double gone = sign * (deformation() - firstDeformation) / equilibrium.flexibility;
      return DEFORMATION_LIMIT * Math.max(scale, best - firstLoad) - gone;
    }

    private Leg leg(boolean reached) {
      double fallen = peak.isPassed() ? Math.max(fall, FirstPeak.DIP) : fall;
      return new Leg(reached, sign * peak.load(), peakDeformation, peakStep, fallen);
    }

    /** Tries one step, sets the length of the next try, and returns whether it was committed. */
    private boolean step(double loadLeft) {
      double now = sign * loadFactor;
      double size = Math.max(Math.abs(now), LEAST_LOAD * scale);
      boolean nearPeak = now + slope * length > best + PEAK_ACCURACY * fineness * size;
      boolean divisible = nearPeak || length > SHORT * fineness * scale;
      double allowed = BEND * fineness * size * (fall > 0 ? FALLING_BEND : 1);
      Vectors.add(unknowns, length, heading, trial);
      // A step that rises less than this would be refused, so it need not be solved to the end.
      double leastRise = slope * length - MOST_BEND * allowed;
      leastRise = nearPeak ? Math.max(leastRise, FLATTENED * slope * length) : leastRise;
      double floor = divisible && steps > firstStep ? now + leastRise : Double.NEGATIVE_INFINITY;
      boolean found =
          equilibrium.solve(
              trial, scale, divisible ? QUICK_ITERATIONS : PATIENT_ITERATIONS, sign, floor);
      if (!found) {
        failures += divisible ? 0 : 1;
        gaveWay = holding && !divisible && structure.largestStrain() > RUNAWAY * strainLimit;
        length *= CUT;
        return false;
      }
      double rise = sign * equilibrium.loadFactor - now;
      if (rise > loadLeft + Equilibrium.TOLERANCE * scale) {
        length *= loadLeft / rise;
        slope = Math.min(slope, loadLeft / length);
        return false;
      }
      double reached = structure.largestStrain();
      if (divisible && rise > 0 && reached > (1 + OVERSHOOT) * strainLimit) {
        length *=
            Math.max(
                DEEPEST_CUT, ((1 + OVERSHOOT / 2) * strainLimit - strain) / (reached - strain));
        return false;
      }
      double bend = steps == firstStep ? 0 : Math.abs(rise - slope * length) / allowed;
      double strained = structure.strainChange() / (STRAIN_STEP * fineness);
      // Where the load hardly moves, local strains may wander without harm.
      strained =
          Math.min(strained, Math.abs(rise) / (PEAK_ACCURACY * fineness * size) + 1 / MOST_GROWTH);
      boolean overPeak =
          rise < FLATTENED * slope * length
              || (equilibrium.falling && slope * length - rise > PEAK_ACCURACY * fineness * size);
      if (divisible && (bend > MOST_BEND || strained > MOST_STRAINED || (nearPeak && overPeak))) {
        length *= CUT;
        return false;
      }
      boolean settled = steps == 0 && rise > STIFFEST * length;
      commit(rise, !settled && (divisible || bend <= MOST_BEND));
      slope = settled ? 1 : slope;
      double growth = steps == firstStep + 1 ? STRAIN_STEP / FIRST_STEP : MOST_GROWTH;
      length *=
          Math.max(LEAST_GROWTH, Math.min(growth, Math.min(1 / strained, 1 / Math.sqrt(bend))));
      return true;
    }

    /** A step that jumped says nothing of the way ahead. */
    private void commit(double rise, boolean smooth) {
      for (int i = 0; i < heading.length; i++) {
        heading[i] = smooth ? (trial[i] - unknowns[i]) / length : heading[i];
        unknowns[i] = trial[i];
      }
      slope = smooth ? rise / length : Math.min(0, slope);
      structure.commit();
      loadFactor = equilibrium.loadFactor;
      strain = structure.largestStrain();
      steps++;
      failures = 0;
      observer.step(loadFactor, equilibrium.residual, unknowns);
      double now = sign * loadFactor;
      if (peak.movesTo(now)) {
        peakDeformation = deformation();
        peakStep = steps;
      }
      if (now > best) {
        best = now;
        fall = 0;

      } else {
        fall = Math.max(fall, (best - now) / Math.max(Math.abs(best), LEAST_LOAD * scale));
      }
    }
  }
}
