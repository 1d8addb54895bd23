package org.hogsag.girder;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import org.hogsag.Load;
import org.hogsag.Loads;
import org.hogsag.girder.model.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two full-size ships against a separate reading of the rule, and against limit analysis. */
class ReferenceShipsTest {
  @ParameterizedTest
  @ValueSource(strings = {"vlcc.json", "bulk-carrier.json"})
  void theRuleMeetsTheExpectedCapacities(String ship) throws IOException {
    Girder girder =
        Girders.of("../shared/reference/ships/" + ship, Settings.of(IncrementalMethod.IACS));
    JsonNode expected =
        new ObjectMapper().readTree(new File("../shared/reference/ships-expected.json")).get(ship);
    double hogging = girder.capacity(Load.MOMENT.of(1), Loads.NONE);
    double sagging = -girder.capacity(Load.MOMENT.of(-1), Loads.NONE);
    assertEquals(1, hogging / expected.get("hogging_kNm").asDouble(), 0.03);
    assertEquals(1, sagging / expected.get("sagging_kNm").asDouble(), 0.03);
    for (Load load : new Load[] {Load.SHEAR, Load.TORQUE}) {
      double capacity = girder.capacity(load.of(1), Loads.NONE);
      double buckling = expected.get(load.key().replace("_", "_buckling_")).asDouble();
      double yielding = expected.get(load.key().replace("_", "_yield_")).asDouble();
      assertTrue(capacity >= 0.85 * buckling && capacity <= 1.02 * yielding, load + " " + capacity);
    }
  }
}
