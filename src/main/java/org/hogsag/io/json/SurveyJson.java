package org.hogsag.io.json;

import org.hogsag.study.gauging.Survey;

/** What gauging adds to the JSON of {@code analyse}. */
public final class SurveyJson {
  private SurveyJson() {}

  public static JsonObject addTo(JsonObject json, Survey survey) {
    return json.put(
            "as_built",
            new JsonObject()
                .put("properties", AnalysisJson.properties(survey.asBuilt().properties()))
                .put("ultimate", AnalysisJson.ultimate(survey.asBuilt())))
        .put(
            "gauging",
            new JsonObject()
                .put("deck_flange", flange(survey.deckFlange()))
                .put("bottom_flange", flange(survey.bottomFlange()))
                .put(
                    "worst_frame_hogging",
                    survey.frames().isEmpty() ? null : survey.worstFrame(true))
                .put(
                    "worst_frame_sagging",
                    survey.frames().isEmpty() ? null : survey.worstFrame(false))
                .put("frames", survey.frames().stream().map(SurveyJson::frame).toList())
                .put("costliest", survey.costliest().stream().map(SurveyJson::renewal).toList()));
  }

  private static JsonObject frame(Survey.Frame one) {
    return new JsonObject()
        .put("frame", one.name())
        .put("hogging_kNm", one.hogging())
        .put("sagging_kNm", one.sagging());
  }

  private static JsonObject flange(Survey.Row row) {
    return new JsonObject()
        .put("gauged_m2", row.gauged())
        .put("as_built_m2", row.asBuilt())
        .put("loss_percent", row.lossPercent());
  }

  private static JsonObject renewal(Survey.Renewal one) {
    return new JsonObject()
        .put("member", one.member())
        .put("lost_area_mm2", one.area())
        .put("hogging_gain_percent", 100 * one.hogging())
        .put("sagging_gain_percent", 100 * one.sagging());
  }
}
