package org.hogsag.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.hogsag.errors.Caution;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.girder.result.FirstPeak;
import org.hogsag.girder.result.Step;

/**
 * What a solver made of a shell model, as far as it got.
 *
 * @param steps the converged ones, from a load factor of zero; none if the held loads did not go on
 * @param failure why the solver stopped by itself, in its own words; empty if it did not
 */
public record Solution(ShellGirder model, List<Step> steps, String failure) {
  /** A fall by this share of the load is more than the solver's tolerance can explain. */
  private static final double FALL = 0.005;

  /**
   * A run is stopped after this fall from a peak near the expected one. An early peak must be
   * final.
   */
  private static final double ENOUGH = 0.01;

  private static final double EARLY = 0.8;

  /** A path is level if it gained less than this share over the last third of its deformation. */
  private static final double LEVEL = 0.01;

  /** The girder's own capacity is warned of when it is this many times the solver's. */
  private static final double TOO_HIGH = 1.05;

  /** How a path ends. */
  public enum Ending {
    PAST_PEAK,
    PLATEAU,
    BEFORE_PEAK
  }

  public Solution {
    steps = List.copyOf(steps);
  }

  /** The load factor at the first peak, which is a capacity only if a fall or a plateau shows. */
  public double highest() {
    return firstPeak().load();
  }

  private FirstPeak firstPeak() {
    FirstPeak peak = new FirstPeak(0, Double.MIN_NORMAL);
    steps.forEach(step -> peak.movesTo(step.loadFactor()));
    return peak;
  }

  public OptionalDouble capacity() {
    return ending() == Ending.BEFORE_PEAK ? OptionalDouble.empty() : OptionalDouble.of(highest());
  }

  public Ending ending() {
    if (firstPeak().isPassed() || fall() >= FALL) {
      return Ending.PAST_PEAK;
    }
    return isLevel() ? Ending.PLATEAU : Ending.BEFORE_PEAK;
  }

  /** Whether more steps would tell nothing more about the capacity. */
  public boolean isEnough() {
    if (highest() < EARLY * model.expected().loadFactor()) {
      return firstPeak().isPassed();
    }
    return firstPeak().isPassed() || fall() >= ENOUGH || isLevel();
  }

  /** Those of the model and of the girder's own path, and what the comparison shows. */
  public List<Warning> warnings() {
    List<Warning> all = new ArrayList<>();
    if (capacity().isEmpty()) {
      all.add(stopped());
    } else if (model.expected().loadFactor() > TOO_HIGH * highest()) {
      all.add(
          Caution.ABOVE_FINITE_ELEMENTS.of(
              Math.round(100 * (model.expected().loadFactor() / highest() - 1))));
    }
    if (capacity().isPresent() && !failure.isEmpty()) {
      all.add(Caution.QUOTED.of(failure));
    }
    all.addAll(model.warnings());
    all.addAll(model.expected().warnings());
    return all;
  }

  private Warning stopped() {
    String why = failure.isEmpty() ? "" : "; " + failure;
    return steps.size() < 2
        ? Caution.STOPPED_AT_START.of(
            steps.isEmpty() ? "the held loads were on" : "its first step", why)
        : Caution.STOPPED_BEFORE_PEAK.of(Text.rounded(highest(), 4), why);
  }

  /** The share of the highest load that was lost after it. */
  private double fall() {
    double highest = highest();
    double lowest = highest;
    for (int i = steps.size() - 1; i >= 0 && steps.get(i).loadFactor() < highest; i--) {
      lowest = Math.min(lowest, steps.get(i).loadFactor());
    }
    return highest > 0 ? 1 - lowest / highest : 0;
  }

  private boolean isLevel() {
    if (highest() <= 0) {
      return false;
    }
    double start = model.drive(steps.get(0));
    double end = model.drive(steps.get(steps.size() - 1));
    return steps.stream()
        .filter(step -> model.drive(step) - start <= (end - start) * 2 / 3)
        .anyMatch(step -> step.loadFactor() >= (1 - LEVEL) * highest());
  }
}
