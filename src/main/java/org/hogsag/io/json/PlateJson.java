package org.hogsag.io.json;

import java.util.Map;
import org.hogsag.PlateMethod;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.plate.Capacity;
import org.hogsag.plate.EdgeRatios;
import org.hogsag.plate.ElementaryPlate;
import org.hogsag.plate.InteractionCurve;
import org.hogsag.plate.PlateLoad;
import org.hogsag.plate.ReductionFactors;
import org.hogsag.plate.StressStrain;
import org.hogsag.study.fields.PlateAssessment;

/** Plates and their capacities as JSON. */
public final class PlateJson {
  private PlateJson() {}

  /** With several methods, the top level is the lowest's result, and {@code methods} has all. */
  public static JsonObject of(PlateAssessment result) {
    Map.Entry<PlateMethod, Capacity> lowest = result.lowest();
    JsonObject json = method(result, lowest.getKey(), lowest.getValue());
    JsonObject plate = put(new JsonObject(), result.plate(), result.load());
    EdgeRatios psi = result.assumptions().psi();
    json.put("plate", psi.uniform() ? plate : plate.put("psi_x", psi.x()).put("psi_y", psi.y()));
    if (result.capacities().size() > 1) {
      JsonObject methods = new JsonObject();
      result
          .capacities()
          .forEach(
              (method, one) ->
                  methods.put(
                      Text.label(method),
                      method(result, method, one).put("warnings", Warning.merged(one.warnings()))));
      json.put("methods", methods);
    }
    return json.put("warnings", Warning.merged(result.warnings()));
  }

  static JsonObject limit(JsonObject json, Capacity capacity) {
    return json.put("load_factor", capacity.loadFactor())
        .put("utilisation", capacity.utilisation())
        .put("governing", capacity.governing());
  }

  static JsonObject put(JsonObject json, Capacity capacity) {
    ReductionFactors kappa = capacity.factors();
    return limit(json, capacity)
        .put(
            "kappa",
            kappa == null
                ? null
                : new JsonObject().put("x", kappa.x()).put("y", kappa.y()).put("tau", kappa.tau()));
  }

  static JsonObject put(JsonObject json, ElementaryPlate plate, PlateLoad load) {
    json.put("length_mm", plate.length())
        .put("width_mm", plate.width())
        .put("thickness_mm", plate.thickness())
        .put("yield_MPa", plate.material().yieldStress())
        .put("aspect_ratio", plate.aspect())
        .put("slenderness", plate.slenderness());
    return put(json, load);
  }

  static JsonObject put(JsonObject json, PlateLoad load) {
    return json.put("sx_MPa", load.sx())
        .put("sy_MPa", load.sy())
        .put("tau_MPa", load.tau())
        .put("pressure_MPa", load.pressure());
  }

  private static JsonObject method(PlateAssessment result, PlateMethod method, Capacity capacity) {
    JsonObject json = put(new JsonObject().put("method", method), capacity);
    InteractionCurve interaction = result.interactions().get(method);
    if (interaction != null) {
      json.put(
          "interaction",
          new JsonObject()
              .put("sx_MPa", interaction.points().stream().map(PlateLoad::sx).toList())
              .put("sy_MPa", interaction.points().stream().map(PlateLoad::sy).toList())
              .put("tau_MPa", interaction.points().stream().map(PlateLoad::tau).toList()));
    }
    StressStrain curve = result.curves().get(method);
    if (curve != null) {
      json.put(
          "curve",
          new JsonObject()
              .put("direction", curve.alongLength() ? "x" : "y")
              .put("strain_ratio", curve.strainRatio())
              .put("stress_ratio", curve.stressRatio()));
    }
    return json;
  }
}
