package org.hogsag.io.json;

import java.util.List;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.macro.MacroState;
import org.hogsag.macro.Matrices;
import org.hogsag.macro.Stiffness;
import org.hogsag.section.Point;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Field;
import org.hogsag.study.stiffness.FieldStiffness;
import org.hogsag.study.stiffness.GirderStiffness;
import org.hogsag.study.stiffness.UnitStiffness;

/** Macro materials and reduced stiffness as JSON. */
public final class MacroJson {
  private MacroJson() {}

  /** Adds {@code initial}, {@code tangent} and {@code secant} to the object. */
  private static JsonObject matrices(JsonObject object, Matrices matrices) {
    for (Matrices.Linearisation kind : Matrices.Linearisation.values()) {
      Stiffness c = matrices.get(kind);
      object.put(
          Text.label(kind),
          new JsonObject()
              .put("c11_MPa", c.c11())
              .put("c12_MPa", c.c12())
              .put("c22_MPa", c.c22())
              .put("c33_MPa", c.c33())
              .put("e1_MPa", c.e1())
              .put("e2_MPa", c.e2())
              .put("nu12", c.nu12())
              .put("nu21", c.nu21())
              .put("g12_MPa", c.c33()));
    }
    return object;
  }

  /** One plate. */
  public static JsonObject of(MacroState state, List<Warning> warnings) {
    return state(new JsonObject(), state).put("warnings", Warning.merged(warnings));
  }

  private static JsonObject state(JsonObject object, MacroState state) {
    if (state.plate().hungryHorse()) {
      object.put("shape", "hungry-horse");
    }
    return matrices(object, state.matrices())
        .put("strain", new double[] {state.strain1(), state.strain2()})
        .put("stress_MPa", new double[] {state.stress1(), state.stress2()})
        .put("shear_strain", state.shearStrain())
        .put("shear_stress_MPa", state.shearStress())
        .put("waves", List.of(state.plate().wavesAlong(), state.plate().wavesAcross()))
        .put("terms", state.terms())
        .put("initial_deflection_mm", state.plate().deflection())
        .put("total_deflection_mm", state.deflection())
        .put("surface_stress_MPa", state.surfaceStress())
        .put("utilisation", state.utilisation())
        .put("past_first_yield", state.pastFirstYield())
        .put("past_capacity", state.pastCapacity());
  }

  /** One plate field of a section. */
  private static JsonObject field(Network network, FieldStiffness stiffness) {
    Field field = stiffness.field();
    MacroState macro = stiffness.macro();
    JsonObject object =
        new JsonObject()
            .put("name", field.name())
            .put("from_mm", place(network, field.from()))
            .put("to_mm", place(network, field.to()))
            .put("length_mm", field.length())
            .put("width_mm", field.width())
            .put("thickness_mm", field.thickness())
            .put("model", macro == null ? "scaled" : "macro");
    return macro == null ? matrices(object, stiffness.matrices()) : state(object, macro);
  }

  /** A whole section. */
  public static JsonObject section(GirderStiffness result) {
    Network network = result.girder().network();
    return new JsonObject()
        .put("name", network.name())
        .put("loads", GirderJson.loads(result.loads()))
        .put("fields", result.fields().stream().map(each -> field(network, each)).toList())
        .put("units", result.units().stream().map(MacroJson::unit).toList())
        .put("warnings", Warning.merged(result.warnings()));
  }

  private static JsonObject unit(UnitStiffness unit) {
    JsonObject object =
        new JsonObject()
            .put("name", unit.member().name())
            .put("scantlings", unit.member().scantlings())
            .put("area_mm2", unit.member().area())
            .put("strain", unit.strain())
            .put("stress_MPa", unit.stress());
    for (Matrices.Linearisation kind : Matrices.Linearisation.values()) {
      object.put(
          Text.label(kind),
          new JsonObject()
              .put("ratio", unit.share(kind))
              .put("modulus_MPa", unit.share(kind) * unit.member().modulus())
              .put("axial_stiffness_kN", unit.axialStiffness(kind) / 1000));
    }
    return object;
  }

  private static double[] place(Network network, int node) {
    Point at = network.nodes().get(node).at();
    return new double[] {at.y(), at.z()};
  }
}
