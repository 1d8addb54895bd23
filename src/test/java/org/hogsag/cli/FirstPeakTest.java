package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import org.hogsag.Load;
import org.hogsag.Loads;
import org.hogsag.girder.Girder;
import org.hogsag.girder.Girders;
import org.junit.jupiter.api.Test;

/** In sagging this catamaran's top deck buckles at 141,200 kNm. Her hull then climbs to 205,100. */
class FirstPeakTest {
  private static final String SHIP = "src/test/resources/girder/catamaran.yaml";
  private static final double FIRST = 1.412;

  @Test
  void aCollapseNamesTheDipAndCountsOnlyTheFirstPeak() {
    JsonNode path = Run.json("collapse", SHIP, "--moment=-1e5");
    assertEquals(FIRST, path.get("load_factor").asDouble(), 0.003);
    assertEquals(1.300, path.get("dip_load_factor").asDouble(), 0.01);
    assertEquals(2.051, path.get("later_peak_load_factor").asDouble(), 0.01);
    assertTrue(path.at("/governing_failure/member").asText().startsWith("upper deck"));
  }

  @Test
  void theCapacityWithoutItsRecordIsTheSame() {
    Girder girder = Girders.physical(SHIP);
    assertEquals(FIRST, girder.capacity(Load.MOMENT.of(-1e5), Loads.NONE), 0.003);
  }

  @Test
  void noLoadIsHeldOrReachedBeyondIt() {
    assertEquals(2, Run.of("collapse", SHIP, "--held-moment=-1.7e5", "--horizontal=1").status());
    JsonNode history = Run.json("history", SHIP, "--moment=-1e5", "--path=1.7");
    assertFalse(history.at("/turns/0/reached").asBoolean());
    assertEquals(FIRST, history.at("/strength_before/positive_load_factor").asDouble(), 0.003);
    assertEquals(FIRST, history.at("/strength_after/positive_load_factor").asDouble(), 0.003);
  }
}
