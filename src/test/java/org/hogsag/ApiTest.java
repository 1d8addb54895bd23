package org.hogsag;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hogsag.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The API gives the commands' numbers, in the same units. */
class ApiTest {
  private static final Path BOX = Path.of("sections/box-girder.json");
  private static final Path TANKER = Path.of("sections/tanker.json");

  @Test
  void analyseAgreesWithTheCommand() throws IOException {
    HullGirder box = HullGirder.parse(Files.readString(BOX));
    Analysis analysis = box.analyse();
    JsonNode json = Run.json("analyse", BOX);
    assertEquals(json.get("name").asText(), box.name());
    assertAgree(
        json.get("ultimate"),
        Map.of(
            "hogging_kNm", analysis.hoggingMoment(),
            "sagging_kNm", analysis.saggingMoment(),
            "horizontal_kNm", analysis.horizontalMoment(),
            "shear_kN", analysis.shearForce(),
            "torque_kNm", analysis.torque()));
    assertAgree(
        json.get("ultimate"),
        Map.of(
            "hogging_kNm", analysis.hoggingCollapse().peak().loads().moment(),
            "sagging_kNm", analysis.saggingCollapse().peak().loads().moment(),
            "horizontal_kNm", Math.abs(analysis.horizontalCollapse().peak().loads().horizontal()),
            "shear_kN", analysis.shearCollapse().peak().loads().shear(),
            "torque_kNm", analysis.torqueCollapse().peak().loads().torque()));
    SectionProperties section = analysis.properties();
    assertAgree(
        json.get("properties"),
        Map.of(
            "area_m2", section.area(),
            "neutral_axis_m", section.neutralAxis(),
            "inertia_vertical_m4", section.inertiaVertical(),
            "inertia_horizontal_m4", section.inertiaHorizontal(),
            "torsion_constant_m4", section.torsionConstant(),
            "modulus_deck_m3", section.deckModulus(),
            "modulus_bottom_m3", section.bottomModulus(),
            "first_yield_moment_kNm", section.firstYieldMoment(),
            "plastic_moment_kNm", section.plasticMoment()));
    assertEquals(texts(json.get("warnings")), analysis.warnings());
  }

  @Test
  void collapseAgreesWithTheCommand() {
    Loads growing = Loads.none().withMoment(-500).withHorizontal(90).withShear(80).withTorque(70);
    Collapse collapse =
        HullGirder.read(BOX)
            .withBays(2)
            .withEnds(Ends.PLANE)
            .withMethod(Method.IACS)
            .collapse(growing, Loads.none().withAxial(-60));
    JsonNode json =
        json(
            "collapse sections/box-girder.json --moment -500 --horizontal 90 --shear 80"
                + " --torque 70 --held-axial -60 --bays 2 --ends plane --method iacs");
    assertAgree(json, Map.of("load_factor", collapse.loadFactor()));
    assertEquals(json.get("peak_passed").asBoolean(), collapse.peakPassed());
    assertEquals(json.at("/curve/load_factor").size(), collapse.curve().size());
    Step peak = collapse.peak();
    int at = json.get("peak_step").asInt();
    Map.of(
            "load_factor", peak.loadFactor(),
            "axial_kN", peak.loads().axial(),
            "curvature_per_m", peak.curvature(),
            "horizontal_curvature_per_m", peak.horizontalCurvature(),
            "shear_angle_rad", peak.shearAngle(),
            "twist_rad_per_m", peak.twist(),
            "axial_strain", peak.axialStrain())
        .forEach((key, value) -> assertClose(json.get("curve").get(key).get(at), value, key));
    List<Failure> sequence = collapse.sequence();
    assertFalse(sequence.isEmpty());
    assertEquals(json.get("sequence").size(), sequence.size());
    for (int i = 0; i < sequence.size(); i++) {
      JsonNode expected = json.get("sequence").get(i);
      Failure failure = sequence.get(i);
      assertEquals(expected.get("member").asText(), failure.member());
      assertEquals(expected.get("mode").asText(), failure.mode());
      assertEquals(expected.get("bay").asInt(), failure.bay());
      assertEquals(expected.get("step").asInt() > at, failure.afterPeak());
      assertAgree(expected, Map.of("load_factor", failure.loadFactor()));
    }
  }

  @ParameterizedTest
  @EnumSource(Scantlings.class)
  void corrosionAndDamageAgreeWithTheCommand(Scantlings scantlings) {
    Collapse collapse =
        HullGirder.read(TANKER)
            .withDamage(-3000, -100, 5000, 1000)
            .withScantlings(scantlings)
            .withMethod(Method.IACS)
            .withEnds(Ends.FREE)
            .collapse(Loads.none().withMoment(1e6));
    JsonNode json =
        json(
            "collapse sections/tanker.json --moment 1e6 --method iacs --damage -3000,-100,5000,1000"
                + " --scantlings "
                + scantlings);
    assertAgree(json, Map.of("load_factor", collapse.loadFactor()));
    assertEquals(texts(json.get("warnings")), collapse.warnings());
  }

  @ParameterizedTest
  @EnumSource(value = PlateMethod.class, mode = EnumSource.Mode.EXCLUDE, names = "ELASTIC")
  void aPlateAgreesWithTheCommand(PlateMethod method) {
    PlateCapacity capacity =
        Plate.of(2520, 840, 17, 315).withPressure(0.1).withStresses(150, 40, 20).check(method);
    JsonNode json =
        json(
            "plate --length 2520 --width 840 --thickness 17 --yield 315 --sx 150 --sy 40 --tau 20"
                + " --pressure 0.1 --method "
                + method);
    assertAgree(
        json, Map.of("load_factor", capacity.loadFactor(), "utilisation", capacity.utilisation()));
    assertEquals(json.get("governing").asText(), capacity.governing());
    assertEquals(texts(json.get("warnings")), capacity.warnings());
  }

  @Test
  void badInputIsRefusedWithThePublicException() {
    HullGirder box = HullGirder.read(BOX);
    Loads moment = Loads.none().withMoment(1);
    assertRefused("absent.json", () -> HullGirder.read(Path.of("absent.json")));
    assertRefused("section", () -> HullGirder.parse("{\"panels\": 3}"));
    assertRefused("bays", () -> box.withBays(0));
    assertRefused("damage", () -> box.withDamage(-1e5, -1e5, 1e5, 1e5));
    assertRefused("shear force", () -> moment.withShear(Double.NaN));
    assertRefused("load", () -> box.collapse(Loads.none()));
    assertRefused("held", () -> box.collapse(moment, moment.withMoment(1e9)));
    assertRefused("thickness", () -> Plate.of(2520, 840, -17, 315));
  }

  @Test
  void loadsAreValues() {
    Loads loads = Loads.none().withMoment(1).withShear(2);
    Loads again = Loads.none().withShear(2).withMoment(1);
    assertEquals(loads, again);
    assertEquals(loads.hashCode(), again.hashCode());
    assertNotEquals(loads, again.withAxial(3));
  }

  private static JsonNode json(String command) {
    return Run.json((Object[]) command.split(" ", -1));
  }

  private static void assertRefused(String word, Executable call) {
    String message = assertThrows(BadInputException.class, call).getMessage();
    assertTrue(message.contains(word), message);
  }

  private static void assertAgree(JsonNode json, Map<String, Double> values) {
    values.forEach((key, value) -> assertClose(json.get(key), value, key));
  }

  private static void assertClose(JsonNode expected, double value, String key) {
    assertEquals(expected.asDouble(), value, 1e-6 * Math.abs(value), key);
  }

  private static List<String> texts(JsonNode array) {
    List<String> texts = new ArrayList<>();
    array.forEach(text -> texts.add(text.asText()));
    return texts;
  }
}
