package org.hogsag.study.sampling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hogsag.errors.Caution;
import org.hogsag.errors.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A finished study.
 *
 * @param nominal the result with no input changed; NaN in a sweep
 * @param statistics of random samples; a sweep has none
 * @param variables how much each variable matters, the most first
 * @param inputs the same for each column of the table, where variables are drawn by panel
 */
public record Findings(
    Study study,
    double nominal,
    List<Sample> samples,
    @Nullable Statistics statistics,
    List<Influence> variables,
    List<Influence> inputs,
    List<Warning> warnings) {

  /** Shares of the variance are mostly noise with fewer samples than this for each input. */
  private static final int SAMPLES_PER_INPUT = 10;

  /** Of all the runs, with the warnings of the table that kept them. */
  public static Findings of(
      Study study, double nominal, List<Sample> samples, List<Warning> ofTable) {
    Plan plan = study.plan();
    double[] values = samples.stream().mapToDouble(Sample::value).toArray();
    List<Influence> inputs = Influence.of(plan, values);
    List<Influence> variables = Influence.grouped(plan, inputs);
    Set<Warning> warnings = new LinkedHashSet<>(ofTable);
    warnings.addAll(study.subject().warnings());
    warnings.addAll(warnings(plan, samples));
    Study.Rule rule = study.rule();
    if (rule != null) {
      warnings.addAll(rule.warnings());
    }
    return new Findings(
        study,
        nominal,
        samples,
        plan instanceof MonteCarlo ? Statistics.of(values) : null,
        variables,
        inputs.size() > variables.size() ? inputs : List.of(),
        List.copyOf(warnings));
  }

  /** The indices of the runs that failed. */
  public List<Integer> failures() {
    return failures(samples);
  }

  /** The results of the runs that have one, from the lowest. */
  public double[] sorted() {
    return samples.stream()
        .filter(one -> !one.failed())
        .mapToDouble(Sample::value)
        .sorted()
        .toArray();
  }

  private static List<Integer> failures(List<Sample> samples) {
    return IntStream.range(0, samples.size()).filter(i -> samples.get(i).failed()).boxed().toList();
  }

  private static List<Warning> warnings(Plan plan, List<Sample> samples) {
    List<Warning> warnings = new ArrayList<>();
    List<Integer> failures = failures(samples);
    boolean random = plan instanceof MonteCarlo;
    if (!failures.isEmpty()) {
      String effect = ", so there is no mean or scatter; the percentiles count them as the weakest";
      warnings.add(Caution.FAILED_RUNS.of(failures.size(), samples.size(), random ? effect : ""));
    }
    Distribution assumed = Distribution.assumed(Variable.YIELD_FACTOR);
    if (plan instanceof MonteCarlo drawn
        && drawn.sources().stream().anyMatch(one -> one.distribution().equals(assumed))) {
      warnings.add(Caution.ASSUMED_DISTRIBUTIONS.of());
    }
    int enough = SAMPLES_PER_INPUT * plan.inputs().size();
    if (random && samples.size() < enough) {
      warnings.add(Caution.FEW_SAMPLES.of(enough));
    }
    warnings.addAll(ofRuns(samples));
    return warnings;
  }

  /** Each kind of the runs' warnings once, in the words of the first; the table has them all. */
  private static List<Warning> ofRuns(List<Sample> samples) {
    Map<String, String> gists = new HashMap<>();
    Map<String, List<String>> kinds = new LinkedHashMap<>();
    for (Sample sample : samples) {
      for (String text : sample.warnings()) {
        kinds
            .computeIfAbsent(gists.computeIfAbsent(text, Caution::gist), key -> new ArrayList<>())
            .add(text);
      }
    }
    List<Warning> warnings = new ArrayList<>();
    for (List<String> alike : kinds.values()) {
      Warning first = Caution.QUOTED.of(alike.get(0));
      boolean same = alike.stream().allMatch(alike.get(0)::equals);
      String runs = same ? "in %s of the runs" : "in %s of the runs, for example";
      warnings.add(same && alike.size() == samples.size() ? first : first.when(runs, alike.size()));
    }
    return warnings;
  }
}
