package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoubleBottomCommandTest {
  private static final String SHIP = "src/test/resources/hold/coaster.json";

  private static Object[] words(String flags) {
    return ("double-bottom " + SHIP + " " + flags).split(" ", -1);
  }

  @Test
  void withoutLocalLoadItIsCollapseOnTheSameBays() {
    JsonNode hold = Run.json(words("--hold-length 12000 --imperfections tolerance"));
    JsonNode plain =
        Run.json(
            "collapse",
            SHIP,
            "--moment",
            1,
            "--bays",
            6,
            "--ends",
            "plane",
            "--imperfections",
            "tolerance");
    double expected = plain.get("load_factor").asDouble();
    assertEquals(expected, hold.get("hogging_kNm").asDouble(), 0.01 * expected);
    assertEquals(1, hold.get("gamma_db").asDouble());
    assertEquals(0, hold.get("deflection_mm").asDouble());
    assertEquals(0, hold.get("warnings").size());
  }

  @Test
  void theEffectsArePrintedOnlyIfTheyAreAskedFor() {
    String hold = "--method iacs --hold-length 12000 --sea-pressure 0.08";
    String plain = Run.of(words(hold)).out();
    String asked = Run.of(words(hold + " --effects")).out();
    assertTrue(plain.contains("Double-bottom factor") && !plain.contains("each effect"), plain);
    assertEquals(plain, asked.replaceFirst("(?s)Capacity lost, as each effect.*?\\R\\R", ""));
    assertTrue(asked.contains("Pressure on the units"), asked);
  }

  @Test
  void theEffectsAddUpToTheLoss(@TempDir Path folder) throws IOException {
    Path report = folder.resolve("hold.html");
    JsonNode json = Run.json(words("--hold-length 12000 --sea-pressure 0.08 --report " + report));
    double with = json.get("hogging_kNm").asDouble();
    double without = json.get("hogging_without_local_load_kNm").asDouble();
    assertEquals(without / with, json.get("gamma_db").asDouble(), 1e-12);
    double lost = 0;
    for (JsonNode effect : json.get("effects")) {
      assertTrue(effect.get("loss_kNm").asDouble() > 0, effect.toString());
      lost += effect.get("loss_kNm").asDouble();
    }
    assertEquals(without - with, lost, 1e-9 * without);
    assertTrue(json.get("peak_passed").asBoolean());
    assertTrue(json.at("/collapse_starts/member").asText().startsWith("bottom"));
    assertEquals(3.5, json.at("/collapse_starts/bay").asDouble(), 0.5);
    assertTrue(json.at("/outer_bottom/across_MPa").asDouble() > 0);
    assertTrue(json.at("/inner_bottom/along_MPa").asDouble() < 0);
    assertTrue(Files.readString(report).contains("Double-bottom factor"));
  }

  @Test
  void aSweepRisesSteadilyAndMarksWhatFailsUnderPressure(@TempDir Path folder) throws IOException {
    Path report = folder.resolve("sweep.html");
    JsonNode sweep =
        Run.json(
                words(
                    "--hold-length 12000 --cargo-pressure 0.02 --report "
                        + report
                        + " --sweep-pressure 0.02,0.03,0.04,0.06,0.08,0.12,0.16,0.6"))
            .get("sweep");
    for (int i = 1; i < 7; i++) {
      assertTrue(
          sweep.get(i).get("gamma_db").asDouble() > sweep.get(i - 1).get("gamma_db").asDouble(),
          sweep.toString());
      assertFalse(sweep.get(i).get("fails_under_pressure").asBoolean());
    }
    assertTrue(sweep.get(7).get("fails_under_pressure").asBoolean());
    assertTrue(sweep.get(7).get("gamma_db").isNull());
    assertTrue(Files.readString(report).contains("fails under the pressure alone"));
  }

  @Test
  void printsOneCaseAndASweep() {
    String one =
        Run.of(words("--hold-length 8500 --draught 4000 --partial-bulkhead --bulkhead-stiffness 3"))
            .out();
    assertTrue(one.contains("0.04022 MPa"), one);
    assertTrue(one.contains("4 bays of 2125 mm") && one.contains("not a whole number"), one);
    String sweep = Run.of(words("--hold-length 4000 --sweep-draught 2000,3000,4000")).out();
    assertTrue(sweep.matches("(?s).*0.03017 +0 +3000 .*"), sweep);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--sea-pressure 0.1 | give --hold-length",
        "--hold-length 25.6 | shorter than two floor spaces",
        "--hold-length NaN | hold-length",
        "--hold-length 8000 --sea-pressure 140 | in MPa",
        "--hold-length 8000 --cargo-pressure -0.1 | cargo-pressure",
        "--hold-length 8000 --sea-pressure 1 | fails under the pressure alone",
        "--hold-length 8000 --draught 4.2 | give one in mm",
        "--hold-length 8000 --floor-thickness 0 | floor-thickness",
        "--hold-length 8000 --bulkhead-stiffness 5 | needs --partial-bulkhead",
        "--hold-length 8000 --sea-pressure 0.1 --sweep-pressure 0.1,0.2 | cannot go with",
        "--hold-length 8000 --sweep-pressure 0.1,high | high"
      })
  void refuses(String flags, String message) {
    Run run = Run.of(words(flags));
    assertEquals(2, run.status(), run.out());
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void collapseTakesFlexibleFrames() {
    Object[] twist =
        ("collapse sections/box-girder.json --torque 1000 --bays 4 --ends plane --frame-inertia 1e5")
            .split(" ", -1);
    assertTrue(Run.json(twist).get("load_factor").asDouble() > 0);
    Run alone = Run.of("collapse", SHIP, "--torque", 1, "--frame-shear-area", 900);
    assertEquals(2, alone.status());
    assertTrue(alone.err().contains("--frame-inertia"), alone.err());
  }
}
