package org.hogsag.validation;

import java.util.List;
import org.hogsag.Material;
import org.hogsag.macro.DistortedPlate;
import org.hogsag.macro.MacroState;
import org.hogsag.macro.MembraneLoad;
import org.hogsag.macro.Preload;
import org.hogsag.plate.Published;

/**
 * One load on continuous plating with welding stress or pressure, by CalculiX and by the series.
 */
record PreloadedPlate(Published row, MacroState state) {
  static List<PreloadedPlate> all() {
    return Published.table("preloaded-plating").stream().map(PreloadedPlate::of).toList();
  }

  private static PreloadedPlate of(Published row) {
    DistortedPlate plate =
        DistortedPlate.of(
            row.number("length"),
            row.number("width"),
            row.number("thickness"),
            row.number("deflection"),
            (int) row.number("waves"),
            1,
            Material.steel(315));
    Preload preload =
        Preload.of(
            plate, row.number("residual_stress"), row.number("pressure"), row.number("sx") < 0);
    MembraneLoad load = MembraneLoad.stresses(row.number("sx"), row.number("sy"));
    return new PreloadedPlate(
        row, MacroState.of(plate.withPreload(preload), load, MacroState.CONVERGED));
  }

  String preload() {
    boolean pressed = row.number("pressure") > 0;
    if (row.number("residual_stress") > 0) {
      return pressed ? "Both" : "Welding stress";
    }
    return pressed ? "Pressure" : "None";
  }

  /** The secant modulus in the direction of the load, over that of the finite elements. */
  double ratio() {
    return row.number("sy") == 0
        ? state.secant().e1() * row.number("ex") / row.number("sx")
        : state.secant().e2() * row.number("ey") / row.number("sy");
  }
}
