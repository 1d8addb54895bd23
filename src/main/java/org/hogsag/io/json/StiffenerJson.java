package org.hogsag.io.json;

import org.hogsag.errors.Warning;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.plate.Capacity;
import org.hogsag.plate.PlateLoad;
import org.hogsag.study.stiffener.EffectiveSection;
import org.hogsag.study.stiffener.StiffenerAssessment;
import org.hogsag.study.stiffener.StiffenerProof;

/** A stiffener's proof as JSON. */
public final class StiffenerJson {
  private StiffenerJson() {}

  /** The top level is the panel's result: the lowest of all. */
  public static JsonObject of(StiffenerAssessment result) {
    StiffenerProof.Modes modes = result.modes();
    EffectiveSection section = modes.section();
    JsonObject stiffener =
        put(new JsonObject(), result.proof(), result.load())
            .put("psi_y", result.proof().psiY())
            .put("unbuckled_width_mm", section.axialWidth())
            .put("effective_width_mm", section.bendingWidth())
            .put("inertia_mm4", section.inertia())
            .put("top_modulus_mm3", section.topModulus())
            .put("plate_modulus_mm3", section.plateModulus())
            .put("torsional_stress_MPa", modes.torsionalStress());
    return limit(result.panel())
        .put("stiffener_alone", limit(modes.weakest()))
        .put(
            "modes",
            new JsonObject()
                .put("stiffener_induced", limit(modes.stiffenerInduced()))
                .put("plate_induced", limit(modes.plateInduced()))
                .put("bending_yield", limit(modes.bendingYield()))
                .put("overall_buckling", limit(modes.overall())))
        .put(
            "plating", limit(result.plating()).put("stiffener_bending_MPa", result.bendingStress()))
        .put("plating_alone", PlateJson.put(new JsonObject(), result.platingAlone()))
        .put("panel", limit(result.panel()))
        .put("stiffener", stiffener)
        .put("warnings", Warning.merged(result.warnings()));
  }

  private static JsonObject limit(Capacity capacity) {
    return PlateJson.limit(new JsonObject(), capacity);
  }

  static JsonObject put(JsonObject json, StiffenerProof proof, PlateLoad load) {
    StiffenedPlate unit = proof.unit();
    json.put("profile", unit.profile().designation())
        .put("span_mm", unit.span())
        .put("spacing_mm", unit.spacing())
        .put("thickness_mm", unit.thickness())
        .put("yield_MPa", unit.plate().yieldStress())
        .put("stiffener_yield_MPa", unit.stiffener().yieldStress())
        .put("ends", proof.ends());
    return PlateJson.put(json, load);
  }
}
