package org.hogsag.io.json;

import org.hogsag.Damage;
import org.hogsag.errors.Warning;
import org.hogsag.rules.CheckPlan;
import org.hogsag.rules.Criterion;
import org.hogsag.rules.Demands;
import org.hogsag.rules.LossMargin;
import org.hogsag.rules.Outcome;
import org.hogsag.rules.Rule;
import org.hogsag.rules.SectionCheck;
import org.hogsag.rules.ShipCheck;
import org.hogsag.ship.LoadRange;

/** The JSON of {@code check}. */
public final class CheckJson {
  private CheckJson() {}

  public static JsonObject of(ShipCheck whole) {
    SectionCheck worst = whole.governing().check();
    JsonObject json =
        new JsonObject()
            .put("name", whole.name())
            .put("rule", worst.plan().rule().key())
            .put("edition", worst.plan().rule().edition())
            .put("notice", Rule.NOTICE)
            .put("method", worst.settings().method())
            .put("scantlings", worst.condition().scantlings())
            .put("scenario", worst.plan().scenario())
            .put("damage", worst.condition().damage().stream().map(Damage::toString).toList());
    if (whole.ship() == null) {
      return section(worst, json).put("warnings", Warning.merged(whole.warnings()));
    }
    VerdictJson.put(verdict(worst, json), whole.verdict(), whole.coverage())
        .put("governing_x_m", whole.governing().x());
    if (worst.plan().has(CheckPlan.Choice.LARGEST_LOSS)) {
      json.put("largest_uniform_loss_mm", whole.largestLoss());
    }
    return json.put("stations", whole.stations().stream().map(CheckJson::station).toList())
        .put("warnings", Warning.merged(whole.warnings()));
  }

  private static JsonObject station(ShipCheck.Station station) {
    SectionCheck check = station.check();
    JsonObject json = new JsonObject().put("x_m", station.x()).put("name", check.section().name());
    return section(check, json).put("warnings", Warning.merged(check.warnings()));
  }

  private static JsonObject verdict(SectionCheck check, JsonObject json) {
    return json.put("utilisation", check.utilisation()).put("governing", check.governing().name());
  }

  private static JsonObject section(SectionCheck check, JsonObject json) {
    VerdictJson.put(verdict(check, json), check.verdict(), check.coverage())
        .put("waves", waves(check.demands()))
        .put("criteria", check.outcomes().stream().map(CheckJson::outcome).toList());
    Outcome own = check.own();
    if (own != null) {
      json.put("with_own_gamma_db", outcome(own));
    }
    LossMargin margin = check.margin();
    return margin == null ? json : json.put("largest_uniform_loss_mm", margin.loss());
  }

  private static JsonObject waves(Demands demands) {
    JsonObject json = new JsonObject().put("source", demands.waveSource());
    demands.figures().forEach(figure -> json.put(figure.key(), figure.value()));
    LoadRange loads = demands.waves();
    return json.put("hogging_kNm", loads.hogging())
        .put("sagging_kNm", loads.sagging())
        .put("shear_positive_kN", loads.positiveShear())
        .put("shear_negative_kN", loads.negativeShear());
  }

  private static JsonObject outcome(Outcome outcome) {
    JsonObject json = new JsonObject().put("name", outcome.name());
    if (outcome instanceof Outcome.Ultimate ultimate) {
      Criterion criterion = ultimate.criterion();
      json.put("still_water_kNm", criterion.moments().stillWater())
          .put("wave_kNm", criterion.moments().wave())
          .put("gamma_s", criterion.gammaS().value())
          .put("gamma_w", criterion.gammaW().value())
          .put("f_beta", criterion.fBeta().value())
          .put("demand_kNm", ultimate.demand())
          .put("capacity_kNm", ultimate.capacity())
          .put("gamma_m", criterion.gammaM().value())
          .put("gamma_db", criterion.gammaDb().value())
          .put("c_na", criterion.cNa().value())
          .put("allowed_kNm", ultimate.allowed());
    } else if (outcome instanceof Outcome.Elastic elastic) {
      json.put("clause", elastic.clause())
          .put("member", elastic.member().isEmpty() ? null : elastic.member())
          .put("demand_" + elastic.unit(), elastic.demand())
          .put("allowed_" + elastic.unit(), elastic.allowed());
    }
    return json.put("utilisation", outcome.utilisation()).put("passed", outcome.passed());
  }
}
