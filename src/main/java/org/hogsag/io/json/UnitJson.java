package org.hogsag.io.json;

import org.hogsag.errors.Warning;
import org.hogsag.girder.CollapseMethod;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.member.UnitResult;

/** The JSON of {@code unit}. */
public final class UnitJson {
  private UnitJson() {}

  public static JsonObject of(UnitResult result, CollapseMethod method) {
    StiffenedPlate unit = result.unit();
    return new JsonObject()
        .put("method", method)
        .put("peak_stress_ratio", result.law().peakStress())
        .put("peak_strain_ratio", result.law().peakStrain())
        .put("peak_stress_MPa", result.peakStress())
        .put("peak_force_kN", result.peakForce())
        .put("mode", result.law().mode())
        .put("mean_yield_MPa", unit.yieldStress())
        .put("area_mm2", unit.area())
        .put("plate_slenderness", unit.plateSlenderness())
        .put("column_slenderness", unit.columnSlenderness())
        .put(
            "curve",
            new JsonObject()
                .put("strain_ratio", result.path().strains())
                .put("stress_ratio", result.path().stresses()))
        .put("warnings", Warning.merged(result.warnings()));
  }
}
