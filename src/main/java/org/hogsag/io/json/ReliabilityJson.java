package org.hogsag.io.json;

import java.util.List;
import org.hogsag.errors.Warning;
import org.hogsag.study.reliability.LimitState.Variable;
import org.hogsag.study.reliability.Odds;
import org.hogsag.study.sampling.Statistics;
import org.hogsag.study.sampling.Statistics.Estimate;
import org.hogsag.study.sampling.Subject;

/** The JSON of {@code reliability}. */
public final class ReliabilityJson {
  private ReliabilityJson() {}

  public static JsonObject of(Subject subject, Odds odds) {
    JsonObject importance = new JsonObject();
    odds.importance().forEach((group, share) -> importance.put(key(group), share));
    JsonObject point = new JsonObject();
    odds.designPoint().forEach(one -> point.put(keyWithUnit(one.variable()), one.value()));
    return StudyJson.subject(subject)
        .put("load", subject.question().growing().momentNmm() > 0 ? "hogging" : "sagging")
        .put("probability_of_failure", odds.probability().value())
        .put("probability_interval", ends(odds.probability()))
        .put("reliability_index", odds.index().value())
        .put("index_interval", ends(odds.index()))
        .put("confidence", Statistics.CONFIDENCE)
        .put(
            "first_order",
            new JsonObject()
                .put("probability_of_failure", odds.firstOrderProbability())
                .put("reliability_index", odds.firstOrderIndex()))
        .put("importance", importance)
        .put("design_point", point)
        .put("median_capacity_kNm", odds.medianCapacity())
        .put("design_capacity_kNm", odds.designCapacity())
        .put("variables", odds.designPoint().stream().map(ReliabilityJson::variable).toList())
        .put("evaluations", odds.evaluations())
        .put("samples", odds.samples())
        .put("failed", odds.failed())
        .put("seed", odds.seed())
        .put("warnings", Warning.merged(odds.warnings()));
  }

  private static JsonObject variable(Odds.Coordinate one) {
    var distribution = one.variable().distribution();
    return new JsonObject()
        .put("variable", one.variable().name())
        .put("distribution", distribution.isFixed() ? "fixed" : distribution.kind())
        .put("parameters", List.of(distribution.first(), distribution.second()))
        .put("standard_normal", one.normal())
        .put("importance", one.importance());
  }

  private static List<Double> ends(Estimate estimate) {
    return List.of(estimate.low(), estimate.high());
  }

  private static String keyWithUnit(Variable variable) {
    return key(variable.name()) + (variable.unit().isEmpty() ? "" : "_" + variable.unit());
  }

  /** The panels' names stay as they are. */
  private static String key(String name) {
    int end = name.contains("@") ? name.indexOf('@') : name.length();
    return name.substring(0, end).replace('-', '_') + name.substring(end);
  }
}
