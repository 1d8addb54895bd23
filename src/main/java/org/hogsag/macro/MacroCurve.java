package org.hogsag.macro;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.hogsag.NotConvergedException;

/**
 * A plate's states at even steps of one parameter, from zero.
 *
 * @param ofLoad whether that is the share of the load, or else the unloaded deflection [mm]
 */
public record MacroCurve(boolean ofLoad, List<Double> parameters, List<MacroState> states) {
  private static final int STEPS = 40;

  /** As the load grows to this state's; for an unloaded plate, as its deflection grows. */
  public static MacroCurve through(MacroState state) {
    DistortedPlate plate = state.plate();
    if (!state.load().withoutDirectLoad() || state.shearStress() != 0) {
      return of(true, 1, share -> state.at(plate.deflection(), state.load().times(share)));
    }
    double largest =
        Math.min(
            2 * Math.max(plate.deflection(), plate.thickness()),
            Math.min(plate.length(), plate.width()));
    return of(false, largest, size -> state.at(size, MembraneLoad.NONE));
  }

  private static MacroCurve of(boolean ofLoad, double end, DoubleFunction<MacroState> stateAt) {
    List<Double> parameters = new ArrayList<>();
    List<MacroState> states = new ArrayList<>();
    for (int i = 0; i <= STEPS; i++) {
      try {
        states.add(stateAt.apply(end * i / STEPS));
        parameters.add(end * i / STEPS);
      } catch (NotConvergedException ignored) {
        // A plate has no stiffness at the very load where it snaps; the curve skips that point.
      }
    }
    return new MacroCurve(ofLoad, List.copyOf(parameters), List.copyOf(states));
  }

  public double[] values(ToDoubleFunction<MacroState> value) {
    return states.stream().mapToDouble(value).toArray();
  }
}
