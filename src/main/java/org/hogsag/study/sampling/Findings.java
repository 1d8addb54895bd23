package org.hogsag.study.sampling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hogsag.errors.Text;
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
    List<String> warnings) {

  /** So many different warnings of the runs are repeated; the table has them all. */
  private static final int MOST_WARNINGS = 10;

  /** Shares of the variance are mostly noise with fewer samples than this for each input. */
  private static final int SAMPLES_PER_INPUT = 10;

  /** Of all the runs, with the warnings of the table that kept them. */
  public static Findings of(
      Study study, double nominal, List<Sample> samples, List<String> ofTable) {
    Plan plan = study.plan();
    double[] values = samples.stream().mapToDouble(Sample::value).toArray();
    List<Influence> inputs = Influence.of(plan, values);
    List<Influence> variables = Influence.grouped(plan, inputs);
    Set<String> warnings = new LinkedHashSet<>(ofTable);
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

  private static List<String> warnings(Plan plan, List<Sample> samples) {
    List<String> warnings = new ArrayList<>();
    List<Integer> failures = failures(samples);
    boolean random = plan instanceof MonteCarlo;
    if (!failures.isEmpty()) {
      String effect = ", so there is no mean or scatter; the percentiles count them as the weakest";
      warnings.add(
          Text.format(
              "%s of %s runs failed%s", failures.size(), samples.size(), random ? effect : ""));
    }
    Distribution assumed = Distribution.assumed(Variable.YIELD_FACTOR);
    if (plan instanceof MonteCarlo drawn
        && drawn.sources().stream().anyMatch(one -> one.distribution().equals(assumed))) {
      warnings.add(
          "the default distributions are assumptions; that of the yield stress has its mean 10 %"
              + " above the file's value, which raises the capacities");
    }
    int enough = SAMPLES_PER_INPUT * plan.inputs().size();
    if (random && samples.size() < enough) {
      warnings.add(
          Text.format("with fewer than %s samples, what matters most is largely chance", enough));
    }
    Map<String, Integer> counts = new LinkedHashMap<>();
    samples.forEach(one -> one.warnings().forEach(text -> counts.merge(text, 1, Integer::sum)));
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
        .limit(MOST_WARNINGS)
        .forEach(
            entry ->
                warnings.add(
                    entry.getValue() == samples.size()
                        ? entry.getKey()
                        : Text.format("in %s of the runs, %s", entry.getValue(), entry.getKey())));
    if (counts.size() > MOST_WARNINGS) {
      warnings.add(
          Text.format("%s rarer warnings are in the table of runs", counts.size() - MOST_WARNINGS));
    }
    return warnings;
  }
}
