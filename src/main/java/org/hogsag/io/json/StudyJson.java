package org.hogsag.io.json;

import java.util.List;
import java.util.stream.IntStream;
import org.hogsag.Hold;
import org.hogsag.errors.Warning;
import org.hogsag.study.sampling.Findings;
import org.hogsag.study.sampling.Influence;
import org.hogsag.study.sampling.MonteCarlo;
import org.hogsag.study.sampling.Question;
import org.hogsag.study.sampling.Sample;
import org.hogsag.study.sampling.Statistics;
import org.hogsag.study.sampling.Statistics.Estimate;
import org.hogsag.study.sampling.Study;
import org.hogsag.study.sampling.Subject;
import org.hogsag.study.sampling.VariedInput;

/** The JSON of {@code study}. */
public final class StudyJson {
  private StudyJson() {}

  public static JsonObject of(Findings findings) {
    Study study = findings.study();
    Question question = study.question();
    String unit = question.unit().isEmpty() ? "" : "_" + question.unit();
    JsonObject json =
        subject(study.subject())
            .put("loads", GirderJson.loads(question.growing()))
            .put("result", question.key())
            .put("count", findings.samples().size())
            .put("failed", findings.failures().size());
    if (study.plan() instanceof MonteCarlo random) {
      json.put("seed", random.seed())
          .put("random", random.sources().stream().map(StudyJson::source).toList())
          .put("nominal" + unit, findings.nominal());
    }
    Statistics statistics = findings.statistics();
    if (statistics != null) {
      json.put("statistics", statistics(statistics, unit));
    }
    List<String> keys = study.plan().inputs().stream().map(VariedInput::key).toList();
    Iterable<JsonObject> runs =
        () ->
            IntStream.range(0, findings.samples().size())
                .mapToObj(run -> run(findings, keys, run))
                .iterator();
    return json.put("influence", influences(findings.variables()))
        .put("influence_by_panel", influences(findings.inputs()))
        .put("runs", runs)
        .put("warnings", Warning.merged(findings.warnings()));
  }

  /** What is computed in each run. */
  static JsonObject subject(Subject subject) {
    Question question = subject.question();
    JsonObject json =
        new JsonObject()
            .put("name", subject.section().name())
            .put("method", subject.settings().method());
    Hold hold = question.hold();
    if (hold == null) {
      json.put("bays", subject.settings().bays()).put("ends", subject.settings().ends());
    } else {
      double draught = question.local().draught();
      json.put("hold_length_mm", hold.get(Hold.LENGTH))
          .put("sea_pressure_MPa", question.local().sea())
          .put("cargo_pressure_MPa", question.local().cargo())
          .put("draught_mm", draught == 0 ? null : draught);
    }
    return json.put("scantlings", subject.condition().scantlings())
        .put("held", GirderJson.loads(question.held()));
  }

  private static JsonObject source(MonteCarlo.Source source) {
    return new JsonObject()
        .put("variable", source.name())
        .put("distribution", source.distribution().kind())
        .put("parameters", List.of(source.distribution().first(), source.distribution().second()))
        .put("scope", source.scope());
  }

  private static JsonObject statistics(Statistics statistics, String unit) {
    JsonObject json =
        new JsonObject()
            .put("confidence", Statistics.CONFIDENCE)
            .put("mean", estimate(statistics.mean(), unit))
            .put("standard_deviation", estimate(statistics.deviation(), unit))
            .put("coefficient_of_variation", statistics.variation());
    statistics
        .percentiles()
        .forEach(one -> json.put("p" + one.percent(), estimate(one.estimate(), unit)));
    return json;
  }

  private static JsonObject estimate(Estimate estimate, String unit) {
    return new JsonObject()
        .put("value" + unit, estimate.value())
        .put("low" + unit, estimate.low())
        .put("high" + unit, estimate.high());
  }

  private static List<JsonObject> influences(List<Influence> influences) {
    return influences.stream()
        .map(
            one ->
                new JsonObject()
                    .put("variable", one.name())
                    .put("share_of_variance", one.share())
                    .put("correlation", one.correlation()))
        .toList();
  }

  private static JsonObject run(Findings findings, List<String> keys, int run) {
    JsonObject json = new JsonObject().put("run", run + 1);
    List<Object> values = findings.study().plan().values(run);
    for (int i = 0; i < keys.size(); i++) {
      json.put(keys.get(i), values.get(i));
    }
    Sample sample = findings.samples().get(run);
    json.put(findings.study().question().key(), sample.value()).put("mass_t_per_m", sample.mass());
    if (findings.study().rule() != null) {
      json.put("utilisation", sample.utilisation());
    }
    return json.put("status", sample.status())
        .put("error", sample.failed() ? sample.error() : null)
        .put("warnings", sample.warnings());
  }
}
