package org.hogsag.io.json;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hogsag.errors.Warning;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.section.elastic.ElasticProperties;
import org.hogsag.section.elastic.ShearFlow;
import org.hogsag.section.elastic.UnitFlows;
import org.hogsag.section.network.Network;
import org.hogsag.study.Analysis;
import org.hogsag.study.Analysis.Bending;
import org.hogsag.study.Analysis.Others;

/** The JSON of {@code analyse}, in kN, kNm and m. */
public final class AnalysisJson {
  private AnalysisJson() {}

  public static JsonObject of(Analysis analysis, Supplier<UnitFlows> flows) {
    Bending bending = analysis.bending();

    JsonObject paths =
        new JsonObject()
            .put("hogging", path(bending.hogging()))
            .put("sagging", path(bending.sagging()));
    JsonObject json =
        GirderJson.model(analysis.girder())
            .put("properties", properties(analysis.properties()))
            .put("ultimate", ultimate(analysis));
    Bending rule = analysis.rule();
    json.put("rule", moments(rule == null ? bending : rule).put("edition", Analysis.RULE_EDITION));
    Bending intact = analysis.intact();
    if (intact != null) {
      json.put("intact", moments(intact))
          .put(
              "residual_strength_ratio",
              new JsonObject()
                  .put("hogging", bending.hoggingMoment() / intact.hoggingMoment())
                  .put("sagging", bending.saggingMoment() / intact.saggingMoment()));
    }
    Others others = analysis.others();
    if (others != null) {
      CollapsePath horizontal = others.horizontal();

      paths
          .put("horizontal", horizontal == null ? null : path(horizontal))
          .put("shear", path(others.shear()))
          .put("torque", path(others.torque()));
      json.put("shear_flow", shearFlow(analysis.girder().network(), flows.get()));
    }
    return json.put("paths", paths).put("warnings", Warning.merged(analysis.warnings()));
  }

  static JsonObject ultimate(Analysis analysis) {
    JsonObject ultimate = moments(analysis.bending());
    Others others = analysis.others();
    if (others == null) {
      return ultimate;
    }
    CollapsePath horizontal = others.horizontal();
    return ultimate
        .put("horizontal_kNm", horizontal == null ? null : horizontal.loadFactor())
        .put("shear_kN", others.shear().loadFactor())
        .put("torque_kNm", others.torque().loadFactor());
  }

  public static JsonObject properties(ElasticProperties section) {
    return new JsonObject()
        .put("area_m2", section.area() / 1e6)
        .put("neutral_axis_m", section.centroid().z() / 1e3)
        .put("centroid_y_m", section.centroid().y() / 1e3)
        .put("inertia_vertical_m4", section.inertiaVertical() / 1e12)
        .put("inertia_horizontal_m4", section.inertiaHorizontal() / 1e12)
        .put("inertia_product_m4", section.inertiaProduct() / 1e12)
        .put("modulus_deck_m3", section.deckModulus() / 1e9)
        .put("modulus_bottom_m3", section.bottomModulus() / 1e9)
        .put("first_yield_moment_kNm", section.firstYieldMoment() / 1e6)
        .put("plastic_moment_kNm", section.plasticMoment() / 1e6)
        .put("first_yield_horizontal_kNm", section.firstYieldMomentHorizontal() / 1e6)
        .put("plastic_horizontal_kNm", section.plasticMomentHorizontal() / 1e6)
        .put("cells", section.cells())
        .put("shear_centre_y_m", section.shearCentre().y() / 1e3)
        .put("shear_centre_z_m", section.shearCentre().z() / 1e3)
        .put("torsion_constant_m4", section.torsionConstant() / 1e12)
        .put("warping_constant_m6", section.warpingConstant() / 1e18);
  }

  private static JsonObject moments(Bending bending) {
    return new JsonObject()
        .put("hogging_kNm", bending.hoggingMoment())
        .put("sagging_kNm", bending.saggingMoment());
  }

  private static JsonObject path(CollapsePath collapse) {
    return GirderJson.path(new JsonObject(), collapse);
  }

  /** Each field's mean elastic flow, from its first edge to its last, for one kN and one kNm. */
  private static List<JsonObject> shearFlow(Network network, UnitFlows flows) {
    ShearFlow vertical = flows.shear();
    ShearFlow torque = flows.torque();
    List<JsonObject> fields = new ArrayList<>();
    for (Network.Field field : network.fields()) {
      double underShear = 0;
      double underTorque = 0;
      for (Network.Segment segment : field.segments()) {
        underShear += vertical.mean(segment.index()) * segment.width() / field.width();
        underTorque += torque.mean(segment.index()) * segment.width() / field.width();
      }
      fields.add(
          new JsonObject()
              .put("field", field.name())
              .put("from_m", place(network, field.from()))
              .put("to_m", place(network, field.to()))
              .put("shear_per_m", underShear * 1e3)
              .put("torque_per_m2", underTorque * 1e6));
    }
    return fields;
  }

  private static double[] place(Network network, int node) {
    var at = network.nodes().get(node).at();
    return new double[] {at.y() / 1e3, at.z() / 1e3};
  }
}
