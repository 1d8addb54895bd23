package org.hogsag.study.stiffener;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hogsag.errors.Warning;
import org.hogsag.plate.Capacity;
import org.hogsag.plate.Limit;
import org.hogsag.plate.PlateLoad;
import org.hogsag.plate.PlateMethods;
import org.hogsag.plate.PlateProof;
import org.hogsag.study.fields.PlateAssessment;

/**
 * A stiffener's proof beside that of its plating, under one load.
 *
 * @param platingAlone the plate between two stiffeners, as if they did not bend
 * @param plating the same with the stress from their bending, which is held
 * @param bendingStress that compression where it does most harm [MPa]
 */
public record StiffenerAssessment(
    StiffenerProof proof,
    PlateLoad load,
    StiffenerProof.Modes modes,
    Capacity platingAlone,
    Capacity plating,
    double bendingStress,
    List<Warning> warnings) {

  /** The plate's length is the span; its own assessment brings the load and the method. */
  public static StiffenerAssessment of(StiffenerProof proof, PlateAssessment plate) {
    PlateLoad load = plate.load();
    StiffenerProof.Modes modes = proof.check(load);
    Map.Entry<Double, Capacity> worst =
        proof
            .platingStresses(load)
            .distinct()
            .mapToObj(stress -> Map.entry(stress, withBending(plate, stress)))
            .min(Map.Entry.comparingByValue(Capacity::weakestFirst))
            .orElseThrow();
    Capacity plating = worst.getValue();
    List<Warning> warnings = new ArrayList<>(modes.warnings());
    plate.warnings().forEach(one -> warnings.add(one.about("plating")));
    return new StiffenerAssessment(
        proof,
        load,
        modes,
        plate.lowest().getValue(),
        plating,
        worst.getKey(),
        List.copyOf(warnings));
  }

  /** The least of the stiffener's capacity and the plating's, bent or not. */
  public Capacity panel() {
    return plating.orWeaker(platingAlone).orWeaker(modes.weakest());
  }

  private static Capacity withBending(PlateAssessment plate, double stress) {
    PlateProof proof = PlateMethods.using(plate.lowest().getKey(), plate.assumptions());
    PlateLoad load = plate.load();
    PlateLoad held = new PlateLoad(stress, 0, 0, load.pressure());
    PlateLoad growing = new PlateLoad(load.sx(), load.sy(), load.tau(), 0);
    double factor = proof.factorOn(plate.plate(), growing, held);
    Capacity failing =
        proof.check(plate.plate(), held.plus(Double.isFinite(factor) ? factor : 0, growing));
    return factor == 0
        ? new Capacity(0, failing.utilisation(), Limit.PRESSURE, null, List.of())
        : plate.untilAnElementYields(
            plate.lowest().getKey(), Capacity.at(factor, failing.governing(), List.of()));
  }
}
