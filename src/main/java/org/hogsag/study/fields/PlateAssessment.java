package org.hogsag.study.fields;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hogsag.BadInputException;
import org.hogsag.PlateMethod;
import org.hogsag.errors.Caution;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.plate.Assumptions;
import org.hogsag.plate.Capacity;
import org.hogsag.plate.ElementaryPlate;
import org.hogsag.plate.InteractionCurve;
import org.hogsag.plate.InteractionCurve.Plane;
import org.hogsag.plate.Limit;
import org.hogsag.plate.PlateLoad;
import org.hogsag.plate.PlateMethods;
import org.hogsag.plate.PlateProof;
import org.hogsag.plate.StressStrain;

/** One plate under one load by one method or several, with the curves that were asked for. */
public final class PlateAssessment {
  private final ElementaryPlate plate;
  private final PlateLoad load;
  private final Assumptions assumptions;
  private final double elementYield;
  private final Map<PlateMethod, Capacity> capacities = new EnumMap<>(PlateMethod.class);
  private final Map<PlateMethod, InteractionCurve> interactions = new EnumMap<>(PlateMethod.class);
  private final Map<PlateMethod, StressStrain> curves = new EnumMap<>(PlateMethod.class);
  private final Map<PlateMethod, List<Warning>> warned = new EnumMap<>(PlateMethod.class);

  /**
   * Checks the plate, and refuses an assumption that none of the methods uses.
   *
   * @param peak the greatest von Mises stress of the elements to which the load was fitted, or zero
   *     [MPa]
   */
  public PlateAssessment(
      ElementaryPlate plate,
      PlateLoad load,
      List<PlateMethod> methods,
      Assumptions assumptions,
      double peak) {
    assumptions.requireUsedBy(methods, plate);
    elementYield = plate.material().yieldStress() / peak;
    this.plate = plate;
    this.load = load;
    this.assumptions = assumptions;
    for (PlateMethod method : methods) {
      Capacity capacity =
          untilAnElementYields(method, PlateMethods.using(method, assumptions).check(plate, load));
      capacities.put(method, capacity);
      warned.put(method, new ArrayList<>(capacity.warnings()));
    }
  }

  /** Adds the interaction curve of each method that has one. */
  public void traceInteraction(Plane plane) {
    for (PlateMethod method : capacities.keySet()) {
      PlateProof check = PlateMethods.using(method, assumptions);
      if (method == PlateMethod.ELASTIC) {
        warn(method, Caution.NO_ELASTIC_INTERACTION.of());
      } else if (InteractionCurve.exists(check, plate, load, plane)) {
        InteractionCurve curve = InteractionCurve.of(check, plate, load, plane);
        interactions.put(method, curve);
        for (PlateLoad point : curve.points()) {
          check
              .check(plate, point)
              .warnings()
              .forEach(one -> warn(method, one.when("on part of the interaction curve")));
        }
      } else {
        warn(method, Caution.NO_INTERACTION.of());
      }
    }
  }

  /** Adds the stress-strain curves. A method without one is refused if it is the only method. */
  public void traceStressStrain() {
    boolean alone = capacities.size() == 1;
    for (PlateMethod method :
        alone ? capacities.keySet() : List.of(PlateMethod.DAVIDSON, PlateMethod.CUI)) {
      try {
        curves.put(method, PlateMethods.stressStrain(method, plate, load, assumptions));
      } catch (BadInputException refusal) {
        if (alone || !(refusal.entry() instanceof MechanicsProblem)) {
          throw refusal;
        }
        warn(method, Caution.QUOTED.of(String.valueOf(refusal.getMessage())));
      }
    }
  }

  /** Adds a warning that holds whatever the method. */
  public void warn(Warning warning) {
    warned.values().forEach(own -> own.add(warning));
  }

  /** The fit looks for compression, and would miss a peak of tension or shear. */
  public Capacity untilAnElementYields(PlateMethod method, Capacity fitted) {
    return method == PlateMethod.ELASTIC || fitted.loadFactor() <= elementYield * (1 + 1e-9)
        ? fitted
        : new Capacity(
            elementYield,
            1 / elementYield,
            Limit.ELEMENT_YIELD,
            fitted.factors(),
            fitted.warnings());
  }

  private void warn(PlateMethod method, Warning warning) {
    warned.computeIfAbsent(method, key -> new ArrayList<>()).add(warning);
  }

  /** Those that hold for some of the methods only begin with their names. */
  public List<Warning> warnings() {
    return Warning.ofCases(
        warned.entrySet(), Map.Entry::getValue, "%s", one -> Text.label(one.getKey()));
  }

  /** The method that gives the least capacity, with that capacity. */
  public Map.Entry<PlateMethod, Capacity> lowest() {
    return capacities.entrySet().stream()
        .min(Map.Entry.comparingByValue(Capacity::weakestFirst))
        .orElseThrow();
  }

  public ElementaryPlate plate() {
    return plate;
  }

  public PlateLoad load() {
    return load;
  }

  public Assumptions assumptions() {
    return assumptions;
  }

  public Map<PlateMethod, Capacity> capacities() {
    return capacities;
  }

  public Map<PlateMethod, InteractionCurve> interactions() {
    return interactions;
  }

  public Map<PlateMethod, StressStrain> curves() {
    return curves;
  }
}
