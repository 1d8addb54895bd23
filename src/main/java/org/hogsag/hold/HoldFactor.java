package org.hogsag.hold;

import java.util.List;
import org.hogsag.errors.Warning;
import org.hogsag.numerics.Parallel;

/** A hold's hogging capacity with its local load, and without it [kNm]. */
public record HoldFactor(double capacity, double unloaded, List<Warning> warnings) {
  /** From two runs. */
  public static HoldFactor of(HoldModel hold, HoldLoad load) {
    List<HoldLoad> loads = load.isZero() ? List.of(load) : List.of(load, HoldLoad.NONE);
    List<HoldModel.Capacity> runs =
        Parallel.map(loads, one -> hold.capacity(one, HoldModel.Effect.PRESSURE));
    return new HoldFactor(
        runs.get(0).moment() / 1e6,
        runs.get(runs.size() - 1).moment() / 1e6,
        runs.get(0).warnings());
  }

  /** The rules' γ_DB, which is above 1 when the load weakens the girder. */
  public double gamma() {
    return unloaded / capacity;
  }
}
