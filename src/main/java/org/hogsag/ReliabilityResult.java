package org.hogsag;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.errors.Warning;
import org.hogsag.io.json.JsonObject;
import org.hogsag.io.json.ReliabilityJson;
import org.hogsag.report.ReliabilityReport;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.ReliabilityText;
import org.hogsag.study.reliability.Odds;
import org.hogsag.study.sampling.Subject;

/** The answer to a {@link Reliability} analysis. */
public final class ReliabilityResult extends Result {
  private final HullGirder girder;
  private final Subject subject;
  private final Odds odds;

  ReliabilityResult(HullGirder girder, Subject subject, Odds odds) {
    this.girder = girder;
    this.subject = subject;
    this.odds = odds;
  }

  /** The probability of collapse, by importance sampling. */
  public Estimate probability() {
    return new Estimate(odds.probability());
  }

  /** The reliability index β of that probability, which is Φ(−β). */
  public Estimate index() {
    return new Estimate(odds.index());
  }

  /** The index by the first-order method: the design point's distance in standard deviations. */
  public double firstOrderIndex() {
    return odds.firstOrderIndex();
  }

  /**
   * The likeliest values at which the girder collapses, by name: {@code model}, {@code
   * still-water}, {@code wave}, {@code whipping} and each random variable, in their own units.
   */
  public Map<String, Double> designPoint() {
    Map<String, Double> values = new LinkedHashMap<>();
    odds.designPoint().forEach(one -> values.put(one.variable().name(), one.value()));
    return Collections.unmodifiableMap(values);
  }

  /** Each random variable's share of the uncertainty there, the largest first. They add up to 1. */
  public Map<String, Double> importance() {
    return Collections.unmodifiableMap(odds.importance());
  }

  /** How often the girder was run to collapse. */
  public int evaluations() {
    return odds.evaluations();
  }

  /** How many samples gave no capacity. They count as collapses. */
  public int failed() {
    return odds.failed();
  }

  @Override
  List<Warning> cautions() {
    return odds.warnings();
  }

  @Override
  JsonObject json() {
    return ReliabilityJson.of(subject, odds);
  }

  @Override
  void print(PrintWriter out) {
    ReliabilityText.print(subject, odds, out);
  }

  @Override
  Page page() {
    return ReliabilityReport.fill(girder.page("Probability of collapse"), subject, odds);
  }
}
