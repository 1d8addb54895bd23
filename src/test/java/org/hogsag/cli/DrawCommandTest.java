package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hogsag.report.Xml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class DrawCommandTest {
  @TempDir Path folder;

  /** A box 4000 by 2000 with a tee on the bottom, and a bulkhead between these heights. */
  private Path box(String side, int foot, int head) throws IOException {
    return Files.writeString(
        folder.resolve("box.json"),
        """
        {"format": "hogsag-section/1", "name": "box", "frame_spacing": 2000, "panels": [
          {"name": "bottom", "from": [0, 0], "to": [4000, 0], "thickness": 12, "material": 235,
           "stiffeners": [{"name": "L1", "profile": "T 280x10+100x20", "side": "%s", "at": [1000]}]},
          {"name": "<script>x</script>", "from": [4000, 0], "to": [4000, 2000], "thickness": 11, "material": 235},
          {"name": "deck", "from": [4000, 2000], "to": [0, 2000], "thickness": 14.5, "material": 315},
          {"name": "side", "from": [0, 2000], "to": [0, 0], "thickness": 11, "material": 235},
          {"name": "bulkhead", "from": [2000, %d], "to": [2000, %d], "thickness": 9, "material": 235}]}
        """
            .formatted(side, foot, head));
  }

  /** The range of x (0) or y (1) over the shapes whose tooltip starts so. */
  private static DoubleSummaryStatistics extent(Xml svg, String name, int direction) {
    return svg.all("path").stream()
        .filter(path -> path.getTextContent().startsWith(name + ":"))
        .map(path -> path.getAttribute("d").replaceAll("[MLZ]", " ").strip().split(" +", -1))
        .flatMapToDouble(
            words ->
                IntStream.range(0, words.length / 2)
                    .mapToDouble(i -> Double.parseDouble(words[2 * i + direction])))
        .summaryStatistics();
  }

  private static double size(DoubleSummaryStatistics range) {
    return range.getMax() - range.getMin();
  }

  @Test
  void aStiffenerHasItsSizeAndSide() throws IOException {
    for (String side : List.of("left", "right")) {
      Xml svg = Xml.of(Run.of("draw", box(side, 0, 2000)).out());
      double scale = size(extent(svg, "bottom", 0)) / 4000;
      assertEquals(2000, size(extent(svg, "side", 1)) / scale, 0.1);
      assertEquals(300, size(extent(svg, "L1", 1)) / scale, 0.1);
      assertEquals(100, size(extent(svg, "L1", 0)) / scale, 0.1);
      boolean above = extent(svg, "L1", 1).getAverage() < extent(svg, "bottom", 1).getAverage();
      assertEquals(side.equals("left"), above);
    }
  }

  @Test
  void panelsStiffenersAndCellsAreNamed() throws IOException {
    Xml svg = Xml.of(Run.of("draw", box("left", 0, 2000)).out());
    List<String> wanted =
        Arrays.asList(
            "deck: 14.5 mm, 315 MPa",
            "<script>x</script>: 11 mm, 235 MPa",
            "L1",
            "T 280x10+100x20, 235 MPa (1 off)",
            "C1",
            "C2");
    assertTrue(svg.texts().containsAll(wanted), svg.texts().toString());
    assertEquals(List.<Element>of(), svg.all("script"));
  }

  @Test
  void aGapIsMarkedAndLeavesOneCell() throws IOException {
    Path file = folder.resolve("box.svg");
    JsonNode result = Run.json("draw", box("left", 0, 1960), "--output", file);
    assertEquals(1, result.get("cells").asInt());
    assertEquals(40, result.at("/gaps/0/width_mm").asDouble(), 1e-9);
    assertTrue(Xml.of(Files.readString(file)).texts().contains("gap 40 mm"));
  }

  @Test
  void aPanelThatSticksThroughAnotherIsMarkedLikeAGap() throws IOException {
    JsonNode ship = Run.json("draw", "src/test/resources/faults/overhang.yaml");
    assertEquals(2, ship.get("gaps").size());
    assertEquals(343, ship.at("/gaps/0/width_mm").asDouble(), 1);
    assertTrue(ship.at("/warnings/0").asText().contains("\"inner bottom\" sticks through"));
    JsonNode box = Run.json("draw", box("left", -80, 2000));
    assertTrue(Xml.of(box.get("svg").asText()).texts().contains("overhang 80 mm"));
  }

  @Test
  void aSectionInPiecesIsDrawnWithAWarning() throws IOException {
    JsonNode result = Run.json("draw", box("left", 50, 1960));
    assertEquals(2, result.get("pieces").asInt());
    assertTrue(result.at("/warnings/0").asText().contains("cannot be analysed"));
    List<String> texts = Xml.of(result.get("svg").asText()).texts();
    assertTrue(texts.containsAll(List.of("gap 40 mm", "gap 50 mm", "bulkhead: 9 mm, 235 MPa")));
  }

  @Test
  void openingsGradesNamesAndLostSteelAreShown() {
    String drawing = Run.of("draw", "sections/ro-pax.json", "--remove", "upper side (left)").out();
    List<String> wanted =
        List.of(
            "800 x 1200 every 2400",
            "sun deck: 8 mm, AH36, 0.65 effective",
            "BL 3",
            "FB 120x10, A, sniped (8 off)");
    assertTrue(Xml.of(drawing).texts().containsAll(wanted), Xml.of(drawing).texts().toString());
    assertTrue(drawing.contains("class=\"lost\""));
  }

  @Test
  void likeStripsShareALabelAndWhatHasNoRoomIsLeftOut() throws IOException {
    assertEquals(List.of("strip: 12 mm, A"), stripLabels(0));
    int shown = stripLabels(0.01).size();
    assertTrue(shown > 10 && shown < 150, shown + " labels");
  }

  /** Of a box whose bottom is 200 strips, each thicker than the last by this much. */
  private List<String> stripLabels(double step) throws IOException {
    StringBuilder rows =
        new StringBuilder("frame_spacing,2000\npanel,from_y,from_z,to_y,to_z,thickness,material\n");
    for (int i = 0; i < 200; i++) {
      rows.append(
          "strip "
              + i
              + ","
              + 100 * i
              + ",0,"
              + (100 * i + 100)
              + ",0,"
              + Math.round(1200 + 100 * step * i) / 100.0
              + ",A\n");
    }
    rows.append("side,0,0,0,9000,12,A\nside,20000,0,20000,9000,12,A\n");
    Path file = Files.writeString(folder.resolve("strips.csv"), rows);
    return Xml.of(Run.of("draw", file).out()).texts().stream()
        .filter(text -> text.startsWith("strip"))
        .toList();
  }

  @Test
  void theInputIsNeverOverwritten() throws IOException {
    Path input = box("left", 0, 2000);
    String before = Files.readString(input);
    assertEquals(Main.BAD_INPUT, Run.of("draw", input, "--output", input).status());
    assertEquals(before, Files.readString(input));
  }
}
