package org.hogsag.io.json;

import org.hogsag.Damage;
import org.hogsag.casualty.CasualtyPlan;
import org.hogsag.casualty.Reserves;
import org.hogsag.casualty.Reserves.Point;
import org.hogsag.casualty.Reserves.WaveMargin;
import org.hogsag.errors.Warning;

/** The JSON of {@code assess}. */
public final class AssessmentJson {
  private AssessmentJson() {}

  public static JsonObject of(Reserves reserves) {
    CasualtyPlan plan = reserves.plan();
    CasualtyPlan.Extent extent = plan.damage();
    JsonObject json =
        VerdictJson.put(
                new JsonObject().put("name", reserves.name()),
                reserves.verdict(),
                reserves.coverage())
            .put("reserve_factor", reserves.governing().reserve())
            .put("governing_x_m", reserves.governing().x())
            .put("required", plan.required())
            .put("largest_wave_hogging", margin(reserves.hogging()))
            .put("largest_wave_sagging", margin(reserves.sagging()));
    return FailureJson.summary(reserves.path(), json)
        .put("method", reserves.first().settings().method())
        .put("scantlings", reserves.first().condition().scantlings())
        .put("heel_degrees", plan.heel())
        .put(
            "damage", reserves.first().condition().damage().stream().map(Damage::toString).toList())
        .put("damage_from_m", extent == null ? null : Double.valueOf(extent.from()))
        .put("damage_to_m", extent == null ? null : Double.valueOf(extent.to()))
        .put("wave_rule", plan.rule().key())
        .put("wave_share", plan.waveShare())
        .put("stations", reserves.rows().stream().map(AssessmentJson::point).toList())
        .put("between_rows", reserves.between().stream().map(AssessmentJson::point).toList())
        .put("warnings", Warning.merged(reserves.warnings()));
  }

  private static JsonObject margin(WaveMargin margin) {
    return new JsonObject()
        .put("moment_kNm", margin.moment())
        .put("x_m", margin.x())
        .put("share_of_rule", margin.share());
  }

  private static JsonObject point(Point point) {
    return new JsonObject()
        .put("x_m", point.x())
        .put("name", point.row().name())
        .put("reserve_factor", point.reserve())
        .put("still_water_moment_kNm", point.row().moment())
        .put("still_water_shear_kN", point.row().shear())
        .put("moment_kNm", point.moment())
        .put("shear_kN", point.shear())
        .put("hogging_capacity_kNm", point.hoggingCapacity())
        .put("sagging_capacity_kNm", point.saggingCapacity())
        .put("gamma_db", point.gammaDb())
        .put("damaged", point.damaged())
        .put("section_x_m", point.sectionX());
  }
}
