package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Damage and sides are placed by the hull, wherever its origin lies and whatever stands on it. */
class DamagePlaceTest {
  /** A barge from y = 0 to 12 000 mm. */
  private static final String BARGE = "src/test/resources/faults/origin-at-side.json";

  private static double sagging(String section, String damage) {
    JsonNode result = Run.json("collapse", section, "--moment=-1", "--method=iacs", damage);
    return result.get("load_factor").asDouble();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --grounding=6000,500     | --damage=3000,-1,9000,499.999
          --grounding=6000,500,0   | --damage=-3000,-1,3000,499.999
          --remove=side* (left)    | --remove=side P
          --remove=side* (right)   | --remove=side S
          """)
  void aSectionThatIsDrawnFromItsSideHasItsCentrelineInTheMiddle(String given, String meant) {
    assertEquals(1, sagging(BARGE, given) / sagging(BARGE, meant), 1e-6);
  }

  /** The ro-pax's upper deck is at 14 700 mm, and her sun deck at 20 300 mm. */
  @Test
  void aCollisionIsMeasuredFromTheDeckUnderASuperstructure() {
    String ship = "sections/ro-pax.json";
    assertEquals(
        1,
        sagging(ship, "--collision=1750,9000")
            / sagging(ship, "--damage=12250.001,5700,15000,22000"),
        1e-6);
  }
}
