package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
  private static final String BOX = "sections/box-girder.json";
  private static final String BY_RULE = "study " + BOX + " --method iacs ";

  /** Some of these plates have no thickness, and the thin ones draw a warning. */
  private static final String SHAKY = BY_RULE + "--samples 40 --random thickness=normal,5,3,panel";

  @TempDir Path folder;

  private static Object[] words(String line) {
    return line.split(" ", -1);
  }

  private static Run run(String line) {
    return Run.of(words(line));
  }

  private static JsonNode json(String line) {
    return Run.json(words(line));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          thickness@BOT*=9               | "thickness": 8 | "thickness": 9
          thickness-change@bottom=-1.5   | "thickness": 8 | "thickness": 6.5
          profile@bottom,deck=T90x8+40x8 | FB 100x8       | T 90x8+40x8
          frame-spacing=1.8m             | g": 1200       | g": 1800
          yield=AH36                     | 315            | 355
          yield-factor=0.8               | 315            | 252
          imperfections=severe           | "symmetric"    | "imperfections": "severe", "symmetric"
          bow-over-span=0.004            | "symmetric"    | "imperfections": {"bow_over_span": 0.004}, "symmetric"
          imperfection-factor=2          | "symmetric"    | "imperfections": {"bow_over_span": 0.002, "sway_over_span": 0.002, "plate_over_spacing": 0.01}, "symmetric"
          pressure@bottom=0.1            | "thickness": 8 | "pressure": 0.1, "thickness": 8
          loss=1                         | "material"     | "corrosion": 1, "material"
          """)
  void aRunEqualsTheFileEditedByHand(String sweep, String from, String to) throws IOException {
    String text = Files.readString(Path.of(BOX));
    assertTrue(text.contains(from));
    Path edited = Files.writeString(folder.resolve("box.json"), text.replace(from, to));
    double expected =
        json("collapse " + edited + " --moment 1 --scantlings net").get("load_factor").asDouble();
    JsonNode study = json("study " + BOX + " --sweep " + sweep);
    assertEquals(expected, study.at("/runs/0/capacity_kNm").asDouble(), 1e-6 * expected);
  }

  @Test
  void corrosionIsAShareOfTheAdditions() {
    String tanker = " sections/tanker.json --method iacs";
    double net50 =
        json("collapse" + tanker + " --moment -1 --scantlings net50").get("load_factor").asDouble();
    for (String flags : List.of("corrosion=0.5", "loss=0 --scantlings net50")) {
      JsonNode study = json("study" + tanker + " --load sagging --sweep " + flags);
      assertEquals(net50, study.at("/runs/0/capacity_kNm").asDouble(), 1e-9 * net50);
    }
  }

  @Test
  void netScantlingsWithoutAdditionsAreWarnedOf() {
    String warning = "the file gives no corrosion additions";
    for (String plan : List.of("--sweep loss=1", "--sweep yield=315", "--samples 2")) {
      assertTrue(run(BY_RULE + plan + " --scantlings net").out().contains(warning), plan);
      assertFalse(run(BY_RULE + plan).out().contains(warning), plan);
    }
  }

  @Test
  void theSteelIsWeighedAsBuilt() {
    double area = json("analyse " + BOX + " --method iacs").at("/properties/area_m2").asDouble();
    JsonNode study = json(BY_RULE + "--sweep loss=1 --sweep thickness-factor=1,2 --remove deck");
    assertEquals(7.85 * area, study.at("/runs/0/mass_t_per_m").asDouble(), 1e-9);
    assertEquals(2 * 7.85 * area, study.at("/runs/1/mass_t_per_m").asDouble(), 1e-9);
  }

  @Test
  void theUtilisationIsThatOfTheCheck(@TempDir Path other) throws IOException {
    String rule =
        " --rule csr --length-m 235 --block-coefficient 0.84 --still-water-hogging 2.6e6"
            + " --still-water-sagging -1.8e6 --criteria all --still-water-shear 5e4";
    String tanker = Files.readString(Path.of("sections/tanker.json"));
    Path edited = other.resolve("tanker.json");
    Files.writeString(edited, tanker.replace("\"thickness\": 17.5", "\"thickness\": 16"));
    double expected =
        Run.of((Object[]) ("check " + edited + rule + " --json").split(" "))
            .document()
            .get("utilisation")
            .asDouble();
    String study = "study sections/tanker.json --sweep thickness@bottom=16,17" + rule;
    study += " --output " + other.resolve("runs.csv");
    JsonNode whole = json(study);
    assertEquals(expected, whole.at("/runs/0/utilisation").asDouble(), 1e-9);
    assertEquals(whole, json(study + " --resume"));
  }

  @Test
  void aGumbelLoadHasItsMeanAndItsLongUpperTail() {
    DescriptiveStatistics drawn = new DescriptiveStatistics();
    json(BY_RULE + "--samples 300 --random moment=gumbel,5000,500")
        .get("runs")
        .forEach(run -> drawn.addValue(run.get("moment_kNm").asDouble()));
    assertEquals(5000, drawn.getMean(), 90);
    assertEquals(500, drawn.getStandardDeviation(), 90);
    assertTrue(drawn.getSkewness() > 0.6);
  }

  @Test
  void aRunInAHoldEqualsTheDoubleBottomsCapacity() {
    String hold = " sections/container-ship.json --method iacs --hold-length 6400 ";
    JsonNode direct = json("double-bottom" + hold + "--cargo-pressure 0.02 --draught 14000");
    JsonNode study =
        json("study" + hold + "--draught 9000 --sweep draught=14000 --sweep cargo-pressure=0.02");
    double expected = direct.get("hogging_kNm").asDouble();
    assertEquals(expected, study.at("/runs/0/capacity_kNm").asDouble(), 1e-6 * expected);
  }

  @Test
  void sweepsCombineAndReachLoads() throws IOException {
    Path report = folder.resolve("study.html");
    JsonNode study =
        json(
            BY_RULE
                + "--sweep moment=5000,-5000 --sweep held-axial=0.1:0.3:0.1,-2000 --report "
                + report);
    JsonNode direct = json("collapse " + BOX + " --method iacs --moment -5000 --held-axial -2000");
    assertEquals(8, study.get("count").asInt());
    assertEquals(0.3, study.at("/runs/2/held_axial_kN").asDouble(), 0);
    assertEquals(
        direct.get("load_factor").asDouble(), study.at("/runs/7/load_factor").asDouble(), 1e-9);
    assertTrue(Files.readString(report).contains("held-axial"));
  }

  @Test
  void theNumbersDependOnTheSeedAndNotOnTheThreads() {
    String once = run(SHAKY + " --json").out();
    for (int threads : List.of(1, 5)) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      assertEquals(once, pool.submit(() -> run(SHAKY + " --json").out()).join());
      pool.shutdown();
    }
    assertNotEquals(json(SHAKY).get("runs"), json(SHAKY + " --seed 2").get("runs"));
  }

  @Test
  void independentPanelsScatterLessThanOneSharedDraw() {
    String study = BY_RULE + "--samples 150 --random thickness-factor";
    double shared = json(study).at("/statistics/coefficient_of_variation").asDouble();
    JsonNode byPanel = json(study + " --scope panel");
    assertTrue(shared > 0.02 && shared < 0.04, "" + shared);
    assertTrue(byPanel.at("/statistics/coefficient_of_variation").asDouble() < 0.85 * shared);
    assertEquals("thickness-factor@bottom", byPanel.at("/influence_by_panel/0/variable").asText());
  }

  @Test
  void theFavourableDefaultYieldStressIsWarnedOf() {
    String study = BY_RULE + "--samples 2";
    assertTrue(run(study).out().contains("raises the capacities"));
    assertFalse(run(study + " --random yield-factor=normal,1,0.05").out().contains("raises"));
  }

  @Test
  void failedRunsAreCountedAndShown() throws IOException {
    Path report = folder.resolve("study.html");
    JsonNode study = json(SHAKY + " --report " + report);
    long refused =
        study.get("runs").findValuesAsText("status").stream().filter("refused"::equals).count();
    assertTrue(refused > 2);
    assertEquals(refused, study.get("failed").asLong());
    assertEquals(40, study.get("runs").size());
    for (String figure : List.of("p5", "mean", "standard_deviation")) {
      assertTrue(study.at("/statistics/" + figure + "/value_kNm").isNull(), figure);
    }
    assertTrue(study.at("/statistics/p95/value_kNm").isNumber());
    assertTrue(run(SHAKY).out().contains(refused + " of 40 runs failed"));
    assertTrue(Files.readString(report).contains("Failed runs"));
    assertFalse(Files.readString(report).contains("NaN %"));
    assertEquals(2, run(BY_RULE + "--sweep loss=50 --report " + report).status());
  }

  @Test
  void anInterruptedTableIsResumedToTheSameResult() throws IOException {
    Path table = folder.resolve("runs.csv");
    String study = SHAKY + " --output " + table;
    JsonNode whole = json(study);
    String text = Files.readString(table);
    assertEquals(41, text.lines().count());
    for (int length : List.of(0, text.length() * 2 / 3, text.length())) {
      Files.writeString(table, text.substring(0, length));
      assertEquals(whole, json(study + " --resume"));
      assertEquals(text, Files.readString(table));
    }
  }

  @Test
  void aTableIsNeverLostOrMixedWithAnotherStudy() throws IOException {
    Path table = folder.resolve("runs.csv");
    String study = BY_RULE + "--samples 4 --output " + table;
    assertEquals(0, run(study).status());
    String text = Files.readString(table);
    for (String flags :
        List.of("", " --resume --seed 2", " --resume --load sagging", " --resume --scope panel")) {
      assertEquals(2, run(study + flags).status(), flags);
      assertEquals(text, Files.readString(table));
    }
    assertEquals(0, run(study.replace(" 4 ", " 6 ") + " --resume").status());
    assertTrue(Files.readString(table).startsWith(text));
    assertEquals(0, run(study + " --seed 2 --overwrite").status());
    assertFalse(Files.readString(table).startsWith(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --seed 1                                      | give either a sweep
          --samples 5 --sweep loss=1                    | give either a sweep
          --samples 0                                   | between 2 and
          --sweep thicknes=8                            | is not known
          --sweep thickness@keel=8                      | bottom, side, deck
          --sweep thickness                             | not of the form
          --sweep thickness=8:6:1                       | change its step
          --sweep thickness=6:8:0                       | change its step
          --sweep thickness=1:9:1e-12                   | the most is
          --sweep loss=0:2:0.001 --sweep yield=1:2000:1 | the most is
          --sweep loss=1 --sweep loss=2                 | varied twice
          --sweep imperfections=severe                  | take no notice
          --sweep corrosion=0.5                         | no corrosion additions
          --sweep moment=1 --load sagging               | one load alone
          --sweep shear@side=1                          | whole girder
          --sweep loss=1 --length-m 100                 | needs --rule
          --sweep loss=1 --resume                       | --output
          --samples 5 --random profile                  | not drawn at random
          --samples 5 --random loss                     | no default distribution
          --samples 5 --random loss=normal,1,-1         | greater than zero
          """)
  void badPlansAreRefused(String flags, String message) {
    Run run = run(BY_RULE + flags);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(message), run.err());
  }
}
