package org.hogsag.errors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class WarningTest {
  private static Warning column(double slenderness, String member) {
    return Caution.COLUMN_SLENDERNESS.of(slenderness, 1.5).about(member);
  }

  @Test
  void thoseOfOneKindGiveOneSentenceWithTheirRangeAndMembers() {
    List<Warning> all = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      all.add(column(2.2 - i / 10.0, "L" + i));
      all.add(Caution.FLOODED_BOTTOM.of());
    }
    assertEquals(
        List.of(
            "L0; L1; L2; L3 and 3 more: the column slenderness is 1.6 to 2.2; the method is"
                + " validated up to 1.5",
            Caution.FLOODED_BOTTOM.of().toString()),
        Warning.merged(all));
  }

  @Test
  void aKindThatOnlySomeCasesHaveSaysWhich() {
    Warning all = Caution.FLOODED_BOTTOM.of();
    Warning some = column(2, "L1");
    List<Warning> warnings =
        Warning.ofCases(
            List.of(10, 20, 30),
            x -> x == 20 ? List.of(all) : List.of(all, some),
            "at x = %s m",
            x -> x);
    assertEquals(List.of(all.toString(), "at x = 10, 30 m: " + some), Warning.merged(warnings));
  }

  @Test
  void quotedSentencesStayApartAndAsTheyAre() {
    List<String> said = List.of("5 % of %s", "another");
    assertEquals(said, Warning.merged(said.stream().map(Caution.QUOTED::of).toList()));
  }

  @Test
  void theKindOfAStoredSentenceIsFoundAgain() {
    Set<String> gists = new HashSet<>();
    for (Caution kind : EnumSet.complementOf(EnumSet.of(Caution.QUOTED))) {
      String gist = Caution.gist(kind.of(1, 2, 3, 4).toString());
      assertEquals(gist, Caution.gist(kind.of(5, 6, 7, 8).about("deck").toString()));
      assertTrue(gists.add(gist), kind.name());
    }
  }
}
