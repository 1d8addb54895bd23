package org.hogsag.girder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hogsag.Ends;
import org.hogsag.Load;
import org.hogsag.Loads;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.Step;
import org.hogsag.girder.solver.NewtonSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded mixes of all five loads converge. {@code -Ddirections=84} makes it 504 in all. */
class DirectionsTest {
  private static final int COUNT = Integer.getInteger("directions", 6);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sections/box-girder.json",
        "sections/bulk-carrier.json",
        "sections/container-ship.json",
        "sections/tanker.json",
        "../shared/reference/ships/vlcc.json",
        "../shared/reference/ships/bulk-carrier.json"
      })
  void everyDirectionReachesAPeakOrAPlateauInEquilibrium(String file) {
    Girder free = Girders.physical(file);
    Girder plane = Girder.of(free.network(), free.settings().between(1, Ends.PLANE));
    Girder longer = Girder.of(free.network(), free.settings().between(2, Ends.PLANE));
    List<Loads> capacities = new ArrayList<>();
    for (Load load : Load.values()) {
      capacities.add(load.of(free.capacity(load.of(1), Loads.NONE)));
    }
    Random random = new Random(file.hashCode());
    List<Runnable> runs = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      Loads mix = Loads.NONE;
      while (mix.isZero()) {
        for (Loads capacity : capacities) {
          mix = mix.plus(capacity.times(random.nextDouble() < 0.3 ? 0 : random.nextGaussian()));
        }
      }
      Girder girder = i % 6 == 5 ? longer : i % 3 == 2 ? plane : free;
      Loads loads = mix;
      runs.add(() -> check(girder.collapse(loads)));
    }
    runs.parallelStream().forEach(Runnable::run);
  }

  /** Soon past the peak the girder no longer carries the held load, which ends the path. */
  @ParameterizedTest
  @CsvSource({"box-girder,-0.7,TORQUE", "tanker,-0.85,SHEAR", "container-ship,0.85,TORQUE"})
  void aHeldMomentGivesThePeakOfTheSameLoadsInProportion(String name, double share, Load load) {
    Girder girder = Girders.physical("sections/" + name + ".json");
    Loads moment = Load.MOMENT.of(share);
    Loads held = moment.times(Math.abs(share) * girder.capacity(moment, Loads.NONE));
    CollapsePath path = girder.collapse(load.of(1), held);
    assertTrue(path.peakPassed());
    assertEquals(1, girder.capacity(path.peak().loads(), Loads.NONE), 0.02);
  }

  private static void check(CollapsePath path) {
    String loads = path.growing().toString();
    assertTrue(path.loadFactor() > 0 && path.peakStep() > 3, loads);
    for (Step step : path.steps()) {
      assertTrue(step.residual() <= NewtonSolver.LOOSEST_TOLERANCE, loads);
    }
    if (path.growing().shearN() == 0 && path.peak().bays().size() == 1) {
      // The members' stresses add up to the loads.
      Loads applied = path.peak().loads();
      Loads carried = path.state(path.peakStep()).bending();
      double size = Math.abs(applied.momentNmm()) + Math.abs(applied.horizontalNmm());
      double allowed =
          2e-3 * (size + Math.abs(applied.torqueNmm()) + 1e4 * Math.abs(applied.axialN()));
      assertEquals(applied.momentNmm(), carried.momentNmm(), allowed, loads);
      assertEquals(applied.horizontalNmm(), carried.horizontalNmm(), allowed, loads);
    }
  }
}
