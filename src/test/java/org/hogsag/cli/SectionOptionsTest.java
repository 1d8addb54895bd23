package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.Stream;
import org.hogsag.BadInputException;
import org.hogsag.Condition;
import org.hogsag.Damage;
import org.hogsag.Scantlings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class SectionOptionsTest {
  private static SectionOptions parse(String... flags) {
    String[] words =
        Stream.concat(Stream.of("sections/tanker.json"), Stream.of(flags)).toArray(String[]::new);
    return CommandLine.populateCommand(new SectionOptions(), words);
  }

  @Test
  void defaultIsAsBuilt() {
    assertEquals(Condition.asBuilt(), parse().givenCondition());
  }

  @Test
  void flagsMakeTheCondition() {
    SectionOptions options =
        parse(
            "--scantlings=Net50",
            "--extra-loss=keel=1",
            "--extra-loss=keel = 0.5 mm",
            "--damage",
            "-22000,-1,-20000,1500",
            "--remove=deck #3 (left)",
            "--grounding=6m,2m",
            "--collision=1500,9000,left");
    assertEquals(
        Condition.asBuilt()
            .withScantlings(Scantlings.NET50)
            .withExtraLoss("keel", 1)
            .withExtraLoss("keel", 0.5)
            .withDamage(Damage.rectangle(-22000, -1, -20000, 1500))
            .withDamage(Damage.removal("deck #3 (left)"))
            .withDamage(Damage.grounding(6000, 2000))
            .withDamage(Damage.collision(1500, 9000, Damage.Side.LEFT)),
        options.girder().condition());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--scantlings=nett | UNKNOWN_CHOICE",
        "--extra-loss=keel | WRONG_FORM",
        "--extra-loss=keel=-1 | OUT_OF_RANGE",
        "--damage=1,2,3 | WRONG_KIND",
        "--damage=0,0,NaN,900 | WRONG_KIND",
        "--grounding=9000 | WRONG_FORM",
        "--grounding=9000,0 | NOT_POSITIVE",
        "--grounding=9000,2000,50000 | REMOVES_NOTHING",
        "--collision=2.75,12.6 | IN_METRES",
        "--collision=900,900,port | UNKNOWN_CHOICE",
        "--remove= | UNKNOWN_MEMBER"
      })
  void badFlagsAreRefused(String flag, String problem) {
    RuntimeException failure = assertThrows(RuntimeException.class, () -> parse(flag).girder());
    assertEquals(problem, ((BadInputException) failure).entry().toString(), failure.getMessage());
  }
}
