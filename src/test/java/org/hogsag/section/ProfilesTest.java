package org.hogsag.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.hogsag.BadInputException;
import org.hogsag.Material;
import org.hogsag.errors.SectionProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfilesTest {
  @Test
  void theWebComesBeforeTheFlange() {
    assertEquals(
        new Profile(Profile.Shape.TEE, 300, 12, 100, 15), Profiles.parse("T 300x12+100x15"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hp200*9               | HP 200x9
          T 300×12 + 100×15     | T 300x12+100x15
          fb 150 X 12,5         | FB 150x12.5
          L-150x9/90x9 mm       | L 150x9+90x9
          L 350x100x12x17       | L 333x12+100x17
          350*100*12/17 I.A.    | L 333x12+100x17
          L150x90x9             | L 141x9+90x9
          T 400x150x11,5/20     | T 380x11.5+150x20
          T 300x12x100x15       | T 300x12+100x15
          300x12+100x15 (T)     | T 300x12+100x15
          200x9 BP              | HP 200x9
          150x12mm F.B.         | FB 150x12
          """)
  void readsNamesAsTyped(String typed, String clean) {
    assertEquals(clean, Profiles.parse(typed).designation());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Z 200x9           | UNKNOWN_PROFILE
          T 300x12          | UNKNOWN_PROFILE
          HP 200x9+50x10    | UNKNOWN_PROFILE
          L 200x9x90        | UNKNOWN_PROFILE
          200x9             | UNKNOWN_PROFILE
          HP 200x9 FB       | UNKNOWN_PROFILE
          FB 1 50x12        | UNKNOWN_PROFILE
          FB 12x150         | THICKER_THAN_WIDE
          T 1,200x15+200x20 | THICKER_THAN_WIDE
          T 300x30+20x15    | NARROW_FLANGE
          FB 0.15x0.012     | OUT_OF_RANGE
          FB 150x0          | OUT_OF_RANGE
          """)
  void refusesWhatIsNoProfile(String typed, String problem) {
    assertEquals(
        problem,
        assertThrows(BadInputException.class, () -> Profiles.parse(typed)).entry().toString());
  }

  @ParameterizedTest
  @CsvSource({"A,235", "grade e,235", "AH32,315", "dh 36,355", "EH-40,390", "EH47,460"})
  void aGradeGivesItsYieldStress(String grade, double yieldStress) {
    assertEquals(Material.steel(yieldStress), Material.steel(grade));
  }

  @Test
  void astmA36IsNotTakenForAh36() {
    assertEquals(
        SectionProblem.UNKNOWN_GRADE,
        assertThrows(BadInputException.class, () -> Material.steel("A36")).entry());
  }
}
