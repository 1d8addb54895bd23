package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class SuperstructureTest {
  private static String struck(String section) {
    return Run.json("collapse", section, "--moment=1e6", "--method=iacs", "--collision=1750,9000")
        .get("warnings")
        .toString();
  }

  // The ro-pax's upper deck is at 14 700 mm, and her sun deck at 20 300 mm.
  @Test
  void whatASuperstructureDoesToTheAnswerIsWarnedOf() {
    String warnings = struck("sections/ro-pax.json");

    assertTrue(warnings.contains("try a higher effectiveness"), warnings);
    assertFalse(struck("sections/tanker.json").contains("effective"));
  }
}
