package org.hogsag.sampling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.hogsag.Condition;
import org.hogsag.errors.Warning;
import org.hogsag.numerics.Parallel;
import org.hogsag.section.ResolvedSection;
import org.jspecify.annotations.Nullable;

/**
 * The capacity and weight of a girder in each run of a plan.
 *
 * @param rule by which each run is checked too, if any
 * @param surface which stands in for some of the runs, if any
 */
public record Runs(
    CapacityFunction function,
    Plan plan,
    @Nullable Rule rule,
    Mass scales,
    @Nullable CapacitySurface surface) {
  /**
   * A rule check, which may take more thickness off than the study does.
   *
   * @param warnings of the unchanged section's check
   */
  public record Rule(
      Condition condition,
      ToDoubleBiFunction<ResolvedSection, Condition> utilisation,
      List<Warning> warnings) {}

  /** Every run is solved. */
  public Runs(CapacityFunction function, Plan plan, @Nullable Rule rule, Mass scales) {
    this(function, plan, rule, scales, null);
  }

  /**
   * The same with a response surface for random samples. A utilisation is the worst of many
   * criteria, and decides a pass, so runs with a rule are all solved.
   */
  public Runs withSurface() {
    return rule == null && plan instanceof MonteCarlo random
        ? new Runs(function, plan, null, scales, new CapacitySurface(random, this::solve))
        : this;
  }

  public Question question() {
    return function.question();
  }

  /** The run with this index, from 0. */
  public Sample run(int index) {
    Sample known = surface == null ? null : surface.known(index).orElse(null);
    if (known == null || known.solved()) {
      return known == null ? solve(index) : known;
    }
    double mass = mass(index);
    return Double.isNaN(mass) ? solve(index) : known.with(mass, Double.NaN);
  }

  /** The same, solved whatever the surface says. */
  public Sample solve(int index) {
    return Sample.attempt(
        () -> {
          Variant variant = function.variant(plan.values(index));
          Sample sample = function.solve(variant);
          double utilisation = Double.NaN;
          if (rule != null) {
            Variant.Worn worn = variant.worn(rule.condition());
            utilisation = rule.utilisation().applyAsDouble(worn.section(), worn.condition());
          }
          return sample.with(scales.perMetre(variant.asBuilt()), utilisation);
        });
  }

  /** The weight of that run's section [t/m]; NaN if it is no section. */
  public double mass(int index) {
    return Sample.attempt(
            () ->
                Sample.of(
                    scales.perMetre(function.variant(plan.values(index)).asBuilt()), List.of()))
        .value();
  }

  /**
   * All runs, on every core.
   *
   * @param done the first runs, if they are known already
   * @param finished gets each new run with its index, in order and one at a time
   */
  public List<Sample> runAll(List<Sample> done, ObjIntConsumer<Sample> finished) {
    InOrder queue = new InOrder(new ArrayList<>(done), finished);
    Parallel.map(
        IntStream.range(done.size(), plan.runs()).boxed().toList(),
        index -> {
          queue.add(index, run(index));
          return index;
        });
    return queue.samples;
  }

  /** Holds back each run until those before it have finished. */
  private static final class InOrder {
    private final List<Sample> samples;
    private final ObjIntConsumer<Sample> finished;
    private final Map<Integer, Sample> early = new HashMap<>();
    private final Map<List<String>, List<String>> warnings = new HashMap<>();

    InOrder(List<Sample> samples, ObjIntConsumer<Sample> finished) {
      this.samples = samples;
      this.finished = finished;
    }

    synchronized void add(int index, Sample sample) {
      // Most runs have the same warnings, so one copy is kept.
      List<String> shared = warnings.computeIfAbsent(sample.warnings(), same -> same);
      early.put(index, sample.withWarnings(shared));
      for (Sample next; (next = early.remove(samples.size())) != null; ) {
        finished.accept(next, samples.size());
        samples.add(next);
      }
    }
  }
}
