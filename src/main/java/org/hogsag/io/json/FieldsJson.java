package org.hogsag.io.json;

import java.util.List;
import org.hogsag.Load;
import org.hogsag.errors.Warning;
import org.hogsag.io.table.CsvWriter;
import org.hogsag.study.fields.CheckedPlating;
import org.hogsag.study.fields.CheckedStiffener;

/** The check of a section's plate fields and stiffeners as JSON, and as a table. */
public final class FieldsJson {
  private FieldsJson() {}

  /** With so many of the most utilised fields, and as many stiffeners. */
  public static JsonObject of(CheckedPlating check, int listed) {
    JsonObject given = new JsonObject();
    for (Load load : Load.values()) {
      given.put(load.key(), load.in(check.loads()));
    }
    return new JsonObject()
        .put("name", check.network().name())
        .put("method", check.method())
        .put("loads", given)
        .put("utilisation", check.utilisation())
        .put("girder_load_factor", check.girderFactor())
        .put("fields_checked", check.fields().size())
        .put("fields_above_one", check.overloaded())
        .put("stiffeners_checked", check.stiffeners().size())
        .put("stiffeners_above_one", check.overloadedStiffeners())
        .put("fields", check.fields().stream().limit(listed).map(FieldsJson::field).toList())
        .put(
            "stiffeners",
            check.stiffeners().stream().limit(listed).map(FieldsJson::stiffener).toList())
        .put("warnings", Warning.merged(check.warnings()));
  }

  /** One row for each field, with the keys of its JSON. */
  public static String csv(CheckedPlating check) {
    List<String> keys =
        field(check.fields().get(0)).entries().keySet().stream()
            .filter(key -> !key.equals("kappa"))
            .toList();
    StringBuilder text = new StringBuilder(CsvWriter.line(keys));
    for (CheckedPlating.Checked one : check.fields()) {
      text.append(CsvWriter.line(keys.stream().map(field(one).entries()::get).toList()));
    }
    return text.toString();
  }

  private static JsonObject field(CheckedPlating.Checked one) {
    JsonObject json = new JsonObject().put("name", one.field().name());
    PlateJson.put(json, one.capacity())
        .put("girder_load_factor", one.girderFactor())
        .put("panel", one.field().panel().name())
        .put("y_mm", one.centre().y())
        .put("z_mm", one.centre().z())
        .put("free_edge", one.plate().freeEdge())
        .put("radius_mm", one.plate().radius());
    CheckedStiffener edge = one.stiffener();
    return PlateJson.put(json, one.plate(), one.load())
        .put("warnings", Warning.merged(CheckedPlating.warnings(one)))
        .put("psi_x", one.psi())
        .put("stiffener_bending_MPa", one.bendingStress())
        .put("stiffener", edge == null ? null : edge.longitudinal().name())
        .put("stiffener_utilisation", edge == null ? null : edge.capacity().utilisation());
  }

  private static JsonObject stiffener(CheckedStiffener one) {
    JsonObject json = new JsonObject().put("name", one.longitudinal().name());
    PlateJson.limit(json, one.capacity())
        .put("girder_load_factor", one.girderFactor())
        .put("panel", one.longitudinal().panel().name())
        .put("y_mm", one.foot().y())
        .put("z_mm", one.foot().z());
    return StiffenerJson.put(json, one.proof(), one.load())
        .put("warnings", Warning.merged(one.capacity().warnings()));
  }
}
