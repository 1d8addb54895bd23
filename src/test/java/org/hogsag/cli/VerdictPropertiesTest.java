package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded ships and loads: no verdict is improved by a worse ship, or by knowing less of her. */
class VerdictPropertiesTest {
  private static final double LENGTH = 90;
  private static final String PANEL =
      """
      {"name": "%s", "from": [%s, %s], "to": [%s, %s], "thickness": %s, "material": 315, "corrosion": 2,
       "stiffeners": [{"profile": "FB 260x18", "side": "left", "first": 750, "spacing": 750, "count": %s}]}""";

  @TempDir Path folder;
  private int files;

  private String file(String ending, String text) throws IOException {
    return Files.writeString(folder.resolve(files++ + ending), text).toString();
  }

  /** A barge of 9 by 6 m. */
  private String barge(double thickness, boolean half) throws IOException {
    int left = half ? 0 : -4500;
    List<String> panels = new ArrayList<>();
    panels.add(PANEL.formatted("bottom", left, 0, 4500, 0, thickness, half ? 5 : 11));
    panels.add(PANEL.formatted("side", 4500, 0, 4500, 6000, thickness, 7));
    panels.add(PANEL.formatted("deck", 4500, 6000, left, 6000, thickness, half ? 5 : 11));
    if (!half) {
      panels.add(PANEL.formatted("port", left, 6000, left, 0, thickness, 7));
    }
    String text =
        "{\"symmetric\": " + half + ", \"frame_spacing\": 2100, \"panels\": " + panels + "}";
    // The whole has a longitudinal on the centreline, so the half needs one too.
    return file(
        ".json",
        half
            ? text.replaceFirst(
                    "\"first\": 750, \"spacing\": 750, \"count\": 5",
                    "\"first\": 0, \"spacing\": 750, \"count\": 6")
                .replace("\"count\": 5", "\"count\": 6")
            : text);
  }

  /** M = peak (1 − cos(2π x / L)) / 2, at these places. */
  private String loads(double peak, DoubleStream places, String units, double scale)
      throws IOException {
    StringBuilder table = new StringBuilder("x," + units + "\n");
    places.forEach(
        x -> {
          double angle = 2 * Math.PI * x / LENGTH;
          table.append(
              x
                  + ","
                  + scale * peak * (1 - Math.cos(angle)) / 2
                  + ","
                  + scale * peak * Math.PI / LENGTH * Math.sin(angle)
                  + "\n");
        });
    return file(".csv", table.toString());
  }

  private String loads(double peak) throws IOException {
    return loads(peak, evenly(10), "moment,shear", 1);
  }

  private static DoubleStream evenly(int parts) {
    return IntStream.rangeClosed(0, parts).mapToDouble(i -> LENGTH * i / parts);
  }

  /** The verdict, with the utilisation or the inverse of the reserve. */
  private record Answer(String verdict, double used) {
    static Answer of(String line) {
      Run run = Run.of((Object[]) (line + " --json").split(" "));
      if (run.status() == 2) {
        return new Answer("refused: " + run.err(), Double.NaN);
      }
      JsonNode json = run.document();
      double used =
          json.has("utilisation")
              ? json.get("utilisation").asDouble()
              : 1 / json.get("reserve_factor").asDouble();
      return new Answer(json.get("verdict").asText(), used);
    }

    void assertNoBetter(String line) {
      assertTrue(verdict.equals("pass") || !of(line).verdict.equals("pass"), this + " " + line);
    }

    void assertWorse(String line) {
      assertTrue(of(line).used >= used * (1 - 1e-3), this + " " + of(line) + line);
    }

    void assertSame(String line) {
      Answer other = of(line);
      assertEquals(verdict, other.verdict, line);
      assertEquals(used, other.used, 1e-3, line);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void ofAnAssessment(int seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    double thickness = random.nextDouble(11, 16);
    double peak = (seed % 2 == 0 ? 1 : -1) * random.nextDouble(1.8e4, 2.8e4) * thickness;
    String flags = " --method iacs --length-m 90 --block-coefficient 0.85 --loads ";
    String ship = "assess " + barge(thickness, true) + flags;
    Answer base = Answer.of(ship + loads(peak));
    assertTrue(base.verdict.matches("pass|fail"), base.verdict);

    base.assertSame("assess " + barge(thickness, false) + flags + loads(peak));
    base.assertSame(ship + loads(peak, evenly(10), "BM [MNm],SF [MN]", 1e-3));
    base.assertSame(ship + loads(peak, evenly(10), "BM [t.m],SF [t]", 1 / 9.80665));
    assertTrue(
        Answer.of(ship + loads(peak, evenly(10), "moment,shear", 1e-3))
            .verdict
            .startsWith("refused"));
    base.assertWorse(ship + loads(peak * random.nextDouble(1, 1.1)));
    base.assertWorse(ship + loads(peak) + " --wave-share " + random.nextDouble(0.1));
    base.assertWorse(ship + loads(peak) + " --collision 800," + random.nextInt(500, 2000));
    base.assertWorse(
        "assess " + barge(thickness - random.nextDouble(), true) + flags + loads(peak));
    for (int i = 0; i < 3; i++) {
      String fewer =
          ship + loads(peak, evenly(10).filter(x -> random.nextDouble() < 0.7), "moment,shear", 1);
      Answer coarse = Answer.of(fewer);
      assertTrue(!coarse.verdict.equals("pass") || coarse.used >= base.used * (1 - 1e-3), fewer);
    }
    String bare =
        Files.readString(Path.of(barge(thickness, true))).replace("\"corrosion\": 2,", "");
    assertNotEquals(
        "pass", Answer.of("assess " + file(".json", bare) + flags + loads(peak)).verdict);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void ofACheckAndADesign(int seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    double thickness = random.nextDouble(11, 16);
    double moment = random.nextDouble(0.6e4, 1.4e4) * thickness;
    String rule = List.of("custom", "csr", "s11a").get(seed % 3);
    List<String> inputs =
        new ArrayList<>(
            List.of(
                " --length-m 90",
                " --breadth-m 9",
                " --block-coefficient 0.85",
                " --still-water-sagging " + -moment));
    inputs.addAll(
        switch (rule) {
          case "csr" -> List.of(" --ship-type tanker", " --full-load-sagging " + -moment);
          case "s11a" ->
              List.of(" --draught-m 4", " --waterplane-coefficient 0.9", " --bow-flare 1");
          default -> List.of();
        });
    inputs.add(seed > 3 ? " --criteria ultimate" : " --still-water-shear " + moment / 20);
    for (String command : List.of("check ", "design --vary thickness@side=9:12:1 ")) {
      String flags = " --rule " + rule + String.join("", inputs) + " --still-water-hogging ";
      String ship = command + barge(thickness, true) + flags;
      Answer base = Answer.of(ship + moment);
      assertTrue(base.used > 0, base.verdict);
      for (String input : inputs) {
        base.assertNoBetter(ship.replace(input, "") + moment);
      }
      base.assertSame(ship + moment / 1e3 + "MNm");
      base.assertNoBetter(ship + moment / 1e3);
      base.assertNoBetter(ship + 1.1 * moment);
      base.assertNoBetter(ship + moment + " --grounding 3000,500");
      base.assertNoBetter(command + barge(thickness - 0.5, true) + flags + moment);
      if (command.equals("check ")) {
        base.assertSame(command + barge(thickness, false) + flags + moment);
        base.assertWorse(ship + 1.1 * moment);
        base.assertWorse(command + barge(thickness - 0.5, true) + flags + moment);
      }
    }
  }
}
