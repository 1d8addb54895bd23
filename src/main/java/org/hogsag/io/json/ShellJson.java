package org.hogsag.io.json;

import org.hogsag.errors.Warning;
import org.hogsag.girder.Girder;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.shell.Areas;
import org.hogsag.shell.ShellGirder;
import org.hogsag.shell.Solution;

/** The JSON of a shell model and of its solution, in kN, kNm and m. */
public final class ShellJson {
  private ShellJson() {}

  public static JsonObject model(Girder girder, ShellGirder model) {
    return size(girder, model).put("warnings", Warning.merged(model.warnings()));
  }

  public static JsonObject solution(Girder girder, Solution solution) {
    CollapsePath own = solution.model().expected();
    return size(girder, solution.model())
        .put("fe_load_factor", solution.capacity().orElse(Double.NaN))
        .put("fe_ending", solution.ending())
        .put("load_factor", own.loadFactor())
        .put("fe_curve", GirderJson.curve(solution.steps()))
        .put("curve", GirderJson.curve(own.steps()))
        .put("warnings", Warning.merged(solution.warnings()));
  }

  private static JsonObject size(Girder girder, ShellGirder model) {
    Areas areas = model.areas();
    return GirderJson.model(girder)
        .put("loads", GirderJson.loads(model.plan().growing()))
        .put("held", GirderJson.loads(model.plan().held()))
        .put("nodes", model.grid().nodeCount())
        .put("elements", model.grid().elementCount())
        .put("elements_across", model.plan().across())
        .put("length_m", model.length() / 1e3)
        .put("area_m2", areas.area() / 1e6)
        .put("neutral_axis_m", areas.centroid().z() / 1e3)
        .put("inertia_vertical_m4", areas.inertiaVertical() / 1e12)
        .put("inertia_horizontal_m4", areas.inertiaHorizontal() / 1e12);
  }
}
