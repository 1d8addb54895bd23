package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Inputs that were once passed, each with the verdict that is right. */
class VerdictsTest {
  private static final String FAULTS = "src/test/resources/faults/";
  private static final String WAVES = " --length-m 235 --block-coefficient 0.84";
  private static final String MOMENTS =
      WAVES + " --still-water-hogging 2.6e6 --still-water-sagging -1.8e6";
  private static final String ULTIMATE = " --criteria ultimate";
  private static final String BARGE = "assess @barge-ship.json --scantlings gross --loads @";

  @TempDir Path folder;

  private static Run run(String line) {
    return Run.of((Object[]) line.replace("@", FAULTS).replace("#", "@").split(" "));
  }

  private static JsonNode expect(String verdict, String line) {
    Run run = run(line + " --json");
    assertEquals(verdict.equals("pass") ? 0 : 1, run.status(), run.err() + run.out());
    JsonNode json = run.document();
    assertEquals(verdict, json.get("verdict").asText(), json.get("unchecked").toString());
    assertEquals(verdict.equals("pass"), json.get("passed").asBoolean());
    return json;
  }

  private static void expectUnchecked(String what, String line) {
    String unchecked = expect("incomplete", line).get("unchecked").toString();
    assertTrue(unchecked.contains(what), unchecked);
  }

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static double reserve(JsonNode json) {
    return json.get("reserve_factor").asDouble();
  }

  private static double factor(String flags) {
    return run("collapse " + flags + " --json").document().get("load_factor").asDouble();
  }

  @Test
  void aWeakStationIsTriedAtItsOwnLoad() {
    JsonNode json =
        expect(
            "fail",
            "assess @weak-station.yaml --scantlings gross --loads @loads-round-weak-station.csv");
    assertEquals(108, json.get("governing_x_m").asDouble());
    assertEquals(factor("@tanker-thin-deck.json --moment -7933333"), reserve(json), 1e-4);
  }

  @Test
  void theWavesPeakBetweenTwoRowsIsTried() {
    JsonNode json =
        expect(
            "fail",
            "assess @tanker.json --scantlings gross --wave-share 1 --loads @loads-round-wave-peak.csv"
                + WAVES);
    assertEquals(0.65 * 235, json.get("governing_x_m").asDouble(), 1e-9);
    assertEquals(factor("@tanker.json --moment -10010000 --shear 41800"), reserve(json), 0.005);
  }

  @Test
  void loadsOnAPartOfTheShipOrOfTheDamageAreIncomplete() throws IOException {
    expectUnchecked(
        "54 to 235 m",
        "assess examples/tanker/ship.yaml --method iacs --loads @loads-aft-only.csv");
    String loads = file("loads.csv", "x,moment,shear\n30,1000,0\n32,1000,0\n");
    expectUnchecked(
        "damage beyond",
        "assess sections/box-girder.json --scantlings gross --collision 300,300 --damage-from-m 31 --damage-to-m 34 --loads "
            + loads);
  }

  @Test
  void aLoadCurveMustAgreeWithItself() throws IOException {
    expectUnchecked("slope", BARGE + "loads-moment-in-tm.csv");
    expectUnchecked("does not close", BARGE + "loads-not-closing.csv --required 0.9");
    Run tiny = run(BARGE + "loads-in-MNm.csv");
    assertEquals(2, tiny.status());
    assertTrue(tiny.err().contains("state their units"), tiny.err());

    String table = Files.readString(Path.of(FAULTS, "loads-in-MNm.csv"));
    String stated =
        BARGE.replaceAll("@$", file("a.csv", table.replace("BM,SF", "BM [MNm],SF [MN]")));
    assertEquals(factor("@barge.json --moment 287500"), reserve(expect("fail", stated)), 1e-3);
    expect("pass", stated + " --required 0.7");
    String noShear = table.replaceAll(",[^,\\n]*\\n", "\n").replace("BM", "BM [MNm]");
    expectUnchecked(
        "shear force", BARGE.replaceAll("@$", file("b.csv", noShear)) + " --required 0.7");
  }

  @Test
  void theLargestWaveIsTheShareThatJustPasses() throws IOException {
    String line =
        BARGE.replaceAll("@$", file("a.csv", "x,BM,SF\n20,-100000,-6000\n24,-120000,-4000\n"));
    double share =
        run(line + " --json").document().at("/largest_wave_sagging/share_of_rule").asDouble();
    assertEquals(1, reserve(run(line + " --json --wave-share " + share).document()), 0.005);
  }

  @Test
  void whatIsNotGaugedIsAtNet50() throws IOException {
    String line =
        "assess @tanker.json --method iacs --json --loads "
            + file("a.csv", "x,moment,shear\n100,-9e6,0\n");
    double net = reserve(run(line + " --scantlings net50").document());
    assertEquals(net, reserve(run(line).document()));
    String asNet = file("net.csv", "member,loss\nbottom,1.5\n");
    assertEquals(net, reserve(run(line + " --gauging " + asNet).document()), 1e-9);
    String asBuilt = file("built.csv", "member,loss\ndeck,0\n");
    assertTrue(reserve(run(line + " --gauging " + asBuilt).document()) > 1.02 * net);
    expectUnchecked(
        "no corrosion addition",
        "assess @barge.json --loads " + file("b.csv", "x,moment,shear\n40,-5e4,0\n"));
  }

  @Test
  void theSeaOnADoubleBottomCountsInHogging() throws IOException {
    String loads = file("a.csv", "x,moment,shear\n140,16e6,0\n");
    String line = "assess sections/container-ship.json --scantlings gross --loads " + loads;
    double alone = factor("sections/container-ship.json --moment 16e6");
    assertEquals(alone / 1.15, reserve(expect("fail", line)), 1e-6);
    assertEquals(alone / 1.3, reserve(expect("fail", line + " --gamma-db 1.3")), 1e-6);
  }

  @Test
  void aDesignMeetsAllCriteriaUnlessLessIsAsked() {
    String line = "design @tanker.json --rule custom --vary thickness#deck=12:24:2" + MOMENTS;
    JsonNode ultimate = expect("pass", line + ULTIMATE);
    assertEquals("only ultimate strength", ultimate.get("covers").asText());
    JsonNode all = run(line + " --json").document();
    assertTrue(all.get("mass_t_per_m").asDouble() > ultimate.get("mass_t_per_m").asDouble());
    assertTrue(all.at("/check/criteria").toString().contains("sagging yield"));
  }

  @Test
  void aGivenShearForceIsChecked() {
    JsonNode json =
        expect(
            "fail",
            "check @tanker.json --rule custom --position 0.25 --breadth-m 44 --still-water-shear 400000"
                + MOMENTS);
    assertTrue(json.get("governing").asText().contains("shear"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check @barge-ship.json --rule custom --still-water-hogging 2e4 --still-water-sagging -2e4 --scantlings gross | midship region",
        "check @barge.json --rule custom --length-m 80 --block-coefficient 0.88 --still-water-hogging 2e4 --still-water-sagging -2e4 | no corrosion addition",
        "check @tanker.json --rule csr --ship-type tanker" + MOMENTS + " | full load",
        "check @tanker.json --rule csr" + MOMENTS + " | if she is a tanker",
        "check @tanker.json --rule csr --ship-type bulk-carrier --scantlings gross"
            + MOMENTS
            + " | net50",
        "check @tanker.json --rule custom --breadth-m 22" + MOMENTS + " | 44 m wide",
        "check @tanker.json --rule custom --still-water-hogging 2600 --still-water-sagging -1800"
            + WAVES
            + " | in kNm"
      })
  void aCheckThatLacksAnInputNamesIt(String line, String what) {
    expectUnchecked(what, line + ULTIMATE);
  }

  @Test
  void aWideContainerShipNeedsItsWhipping() {
    String line =
        "check sections/container-ship.json --rule s11a --length-m 285 --draught-m 14.5 --block-coefficient 0.66"
            + " --waterplane-coefficient 0.85 --bow-flare 1.2 --still-water-hogging 7e6 --still-water-least-hogging 1e6"
            + ULTIMATE;
    expectUnchecked("whipping", line);
    expect("pass", line + " --whipping-factor 1.1");
    assertEquals(
        "hogging with whipping",
        expect("fail", line + " --whipping-factor 1.5").get("governing").asText());
    expect("fail", line + " --whipping-factor 1.1 --gamma-db 1.4");
  }

  @Test
  void theCustomRuleAssumesAllOfTheCsrsFactors() {
    JsonNode custom = expect("pass", "check @tanker.json --rule custom" + MOMENTS + ULTIMATE);
    JsonNode csr =
        expect(
            "pass", "check @tanker.json --rule csr --ship-type bulk-carrier" + MOMENTS + ULTIMATE);
    assertEquals(
        csr.at("/criteria/0/utilisation").asDouble(),
        custom.at("/criteria/0/utilisation").asDouble(),
        1e-9);
    assertTrue(custom.get("assumptions").toString().contains("gamma_DB"));
  }

  @Test
  void aluminiumNeedsTheStiffnessOfSteel() {
    String line =
        "check @catamaran.yaml --rule custom --length-m 72 --block-coefficient 0.6 --still-water-hogging 1e4 --still-water-sagging -1e4 --json";
    JsonNode json = run(line).document();
    JsonNode stiffness = json.findParents("demand_m4").get(0);
    double steel =
        3e-8
            * json.at("/waves/wave_parameter").asDouble()
            * Math.pow(72, 3)
            * json.at("/waves/breadth_m").asDouble()
            * 1.3;
    assertEquals(steel * 206 / 70, stiffness.get("demand_m4").asDouble(), 1e-9);
  }

  @Test
  void reliabilityCountsTheMethodsOwnError() {
    String line =
        "reliability sections/box-girder.json --method iacs --still-water 2000 --wave gumbel,2500,300 --json";
    double assumed = run(line).document().get("probability_of_failure").asDouble();
    assertTrue(
        assumed > 3 * run(line + " --model 1").document().get("probability_of_failure").asDouble());
  }
}
