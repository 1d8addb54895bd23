package org.hogsag.girder;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.hogsag.Load;
import org.hogsag.Loads;
import org.hogsag.girder.model.Settings;
import org.hogsag.section.Point;
import org.hogsag.section.Redrawn;
import org.hogsag.section.ResolvedSection;
import org.hogsag.section.network.Networks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What must not move a capacity: how the section is drawn, and the solver's step. */
class InvarianceTest {
  private static final double TOLERANCE = 0.002;
  private static final List<Loads> LOADS =
      List.of(
          Load.MOMENT.of(1),
          Load.MOMENT.of(-1),
          Load.HORIZONTAL.of(1),
          Load.SHEAR.of(1),
          Load.TORQUE.of(1));

  @ParameterizedTest
  @CsvSource({
    "sections/box-girder.json, PHYSICAL",
    "sections/box-girder.json, IACS",
    "sections/container-ship.json, PHYSICAL",
    "sections/container-ship.json, IACS",
    "sections/bulk-carrier.json, PHYSICAL",
    "sections/bulk-carrier.json, IACS",
    "sections/tanker.json, PHYSICAL",
    "../shared/reference/ships/vlcc.json, PHYSICAL",
    "../shared/reference/ships/vlcc.json, IACS",
    "../shared/reference/ships/bulk-carrier.json, IACS"
  })
  void neitherRedrawingNorHalvingTheStepMovesACapacity(String file, IncrementalMethod method) {
    ResolvedSection section = Girders.read(file);
    Settings settings = Settings.of(method);
    Girder girder = Girder.of(Networks.of(section), settings);
    Girder halved = Girder.of(girder.network(), settings.withStep(0.5));
    ResolvedSection other = Redrawn.of(section, new Point(-12_345, 6789), new Random(5));
    Girder redrawn = Girder.of(Networks.of(other), settings);
    for (Loads loads : LOADS) {
      double capacity = girder.capacity(loads, Loads.NONE);
      assertEquals(1, halved.capacity(loads, Loads.NONE) / capacity, TOLERANCE, "step, " + loads);
      assertEquals(1, redrawn.capacity(loads, Loads.NONE) / capacity, TOLERANCE, "drawn, " + loads);
    }
  }
}
