package org.hogsag.io.json;

import java.util.List;
import org.hogsag.errors.Warning;
import org.hogsag.girder.result.Failure;
import org.hogsag.hold.HoldLoad;
import org.hogsag.hold.HoldModel;
import org.hogsag.hold.HoldPlan;
import org.hogsag.hold.LocalBending;
import org.hogsag.hold.LocalBending.Stress;
import org.hogsag.hold.LocalBending.Strip;
import org.hogsag.study.DoubleBottom.Case;
import org.hogsag.study.DoubleBottom.Contribution;
import org.hogsag.study.DoubleBottom.Result;
import org.hogsag.study.DoubleBottom.Sweep;

/** The JSON of {@code double-bottom}. */
public final class DoubleBottomJson {
  private static final double NMM_PER_KNM = 1e6;

  private DoubleBottomJson() {}

  public static JsonObject of(HoldModel hold, Result result) {
    LocalBending bending = result.bending();
    JsonObject json =
        load(hold(hold), result.load())
            .put("hogging_kNm", result.factor().capacity() / NMM_PER_KNM)
            .put("hogging_without_local_load_kNm", result.factor().unloaded() / NMM_PER_KNM)
            .put("gamma_db", result.factor().gamma())
            .put("deflection_mm", bending.deflection())
            .put("deflection_y_mm", bending.y())
            .put("outer_bottom", bottom(bending.outer(), bending.outerStrips()))
            .put("inner_bottom", bottom(bending.inner(), bending.innerStrips()))
            .put("effects", result.effects().stream().map(DoubleBottomJson::effect).toList())
            .put(
                "collapse_starts",
                result.start().map(first -> failure(first, result)).orElse(null));
    return GirderJson.path(json, result.path())
        .put("warnings", Warning.merged(result.factor().warnings()));
  }

  public static JsonObject of(HoldModel hold, Sweep sweep) {
    return hold(hold)
        .put("hogging_without_local_load_kNm", sweep.unloaded() / NMM_PER_KNM)
        .put("sweep", sweep.cases().stream().map(one -> row(sweep, one)).toList())
        .put("warnings", Warning.merged(sweep.warnings()));
  }

  private static JsonObject hold(HoldModel hold) {
    HoldPlan plan = hold.plan();
    return new JsonObject()
        .put("name", hold.network().name())
        .put("method", hold.settings().method())
        .put("hold_length_mm", plan.length())
        .put("bays", hold.bays())
        .put("floor_spacing_mm", plan.floorSpacing())
        .put("floor_thickness_mm", plan.floorThickness())
        .put("web_thickness_mm", plan.webThickness())
        .put("partial_bulkhead", plan.bulkhead() != 1);
  }

  private static JsonObject load(JsonObject json, HoldLoad load) {
    return json.put("sea_pressure_MPa", load.sea())
        .put("cargo_pressure_MPa", load.cargo())
        .put("draught_mm", load.draught() == 0 ? null : load.draught());
  }

  private static JsonObject row(Sweep sweep, Case one) {
    return load(new JsonObject(), one.load())
        .put("hogging_kNm", one.capacity() / NMM_PER_KNM)
        .put("gamma_db", sweep.gamma(one))
        .put("deflection_mm", one.deflection())
        .put("fails_under_pressure", one.fails());
  }

  private static JsonObject bottom(Stress stress, List<Strip> strips) {
    JsonObject profile =
        new JsonObject()
            .put("y_mm", strips.stream().map(Strip::middle).toList())
            .put("along_MPa", strips.stream().map(strip -> strip.stress().along()).toList())
            .put("across_MPa", strips.stream().map(strip -> strip.stress().across()).toList())
            .put("deflection_mm", strips.stream().map(Strip::deflection).toList());
    return new JsonObject()
        .put("along_MPa", stress.along())
        .put("across_MPa", stress.across())
        .put("profile", profile);
  }

  private static JsonObject effect(Contribution part) {
    return new JsonObject()
        .put("effect", part.effect())
        .put("hogging_kNm", part.capacity() / NMM_PER_KNM)
        .put("loss_kNm", part.loss() / NMM_PER_KNM);
  }

  private static JsonObject failure(Failure first, Result result) {
    return new JsonObject()
        .put("member", first.name())
        .put("mode", first.mode())
        .put("bay", first.bay() + 1)
        .put("hogging_kNm", first.loadFactor() * result.path().growing().momentNmm() / NMM_PER_KNM);
  }
}
