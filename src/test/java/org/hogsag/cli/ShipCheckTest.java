package org.hogsag.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.hogsag.io.table.Sheet;
import org.hogsag.io.table.WorkbookWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code check} of a ship file. */
class ShipCheckTest {
  private static final String SHIP =
      """
      {"format": "hogsag-ship/1", "name": "Aframax",
       "length_m": 235, "breadth_m": 44, "draught_m": 15, "block_coefficient": 0.84,
       "sections": [{"x_m": 117.5, "file": "mid.json"},
                    {"x_m": 47, "file": "mid.json"}],
       "still_water": [{"x_m": 0, "hogging_kNm": 0, "sagging_kNm": 0},
                       {"x_m": 94, "hogging_kNm": 2.6e6, "sagging_kNm": -1.8e6},
                       {"x_m": 153, "hogging_kNm": 2.6e6, "sagging_kNm": -1.8e6}]}
      """;

  @TempDir Path folder;

  @BeforeEach
  void copyTheSection() throws IOException {
    Files.copy(Path.of("sections/tanker.json"), folder.resolve("mid.json"));
  }

  private Path ship(String text) throws IOException {
    return Files.writeString(folder.resolve("ship.json"), text);
  }

  private static Run check(Path file, String flags) {
    return Run.of(Stream.concat(Stream.of("check", file), Stream.of(flags.split(" "))).toArray());
  }

  private static JsonNode json(Path file, String flags) {
    Run run = check(file, flags + " --json");
    assertTrue(run.status() < 2, run.err());
    return run.document();
  }

  @Test
  void eachStationIsThatSectionsCheckUnderItsOwnMoments() throws IOException {
    JsonNode ship = json(ship(SHIP), "--rule csr");
    String alone = "--rule csr --length-m 235 --breadth-m 44 --block-coefficient 0.84";
    JsonNode aft =
        json(
            folder.resolve("mid.json"),
            alone + " --position 0.2 --still-water-hogging 1.3e6 --still-water-sagging -0.9e6");
    JsonNode mid =
        json(
            folder.resolve("mid.json"),
            alone + " --still-water-hogging 2.6e6 --still-water-sagging -1.8e6");
    assertEquals(aft.get("criteria"), ship.at("/stations/0/criteria"));
    assertEquals(mid.get("criteria"), ship.at("/stations/1/criteria"));
    assertEquals(mid.get("utilisation"), ship.get("utilisation"));
    assertEquals(117.5, ship.get("governing_x_m").asDouble());
    assertEquals(0, ship.get("warnings").size(), ship.toString());
  }

  @Test
  void aShipWithNoSectionWhereTheLoadPeaksIsIncomplete() throws IOException {
    JsonNode ship =
        json(
            ship(
                SHIP.replace("117.5", "100")
                    .replace(
                        "2.6e6, \"sagging_kNm\": -1.8e6}]", "3.6e6, \"sagging_kNm\": -1.8e6}]")),
            "--rule csr");
    assertTrue(
        ship.get("unchecked").toString().contains("a section at x = 152.75 m"), ship.toString());
  }

  @Test
  void ownWaveMomentsFallTowardsTheEndsOrFollowTheFilesCurve() throws IOException {
    JsonNode flag = json(ship(SHIP), "--rule csr --wave-hogging 4e6");
    assertEquals(2e6, flag.at("/stations/0/criteria/0/wave_kNm").asDouble(), 1e-6);
    String waves =
        "\"waves\": [{\"x_m\": 0, \"hogging_kNm\": 1e6, \"sagging_kNm\": 0},"
            + " {\"x_m\": 235, \"hogging_kNm\": 6e6, \"sagging_kNm\": -5e6}], \"sections\"";
    JsonNode curve = json(ship(SHIP.replace("\"sections\"", waves)), "--rule custom");
    assertEquals(2e6, curve.at("/stations/0/criteria/0/wave_kNm").asDouble(), 1e-6);
    assertEquals(-2.5e6, curve.at("/stations/1/criteria/1/wave_kNm").asDouble(), 1e-6);
  }

  @Test
  void anEmptyHoldRaisesTheFactorAtItsStationAlone() throws IOException {
    JsonNode ship = json(ship(SHIP.replace("47,", "47, \"empty_hold\": true,")), "--rule csr");
    assertEquals(1.25, ship.at("/stations/0/criteria/0/gamma_db").asDouble());
    assertEquals(1.1, ship.at("/stations/1/criteria/0/gamma_db").asDouble());
  }

  @ParameterizedTest
  @ValueSource(strings = {"one.xlsx", "one.yaml", "one.json"})
  void oneFileHoldsTheWholeShip(String name) {
    Path source = Path.of("examples/container-ship/ship.json");
    assertEquals(0, Run.of("convert", source, folder.resolve(name)).status());
    String flags = "--rule s11a --criteria all";
    assertEquals(json(source, flags), json(folder.resolve(name), flags));
  }

  @Test
  void aSpreadsheetAsPeopleTypeItIsTheSameShip() throws IOException {
    String typed =
        """
        Longitudinal strength data
        Name;Aframax
        Length;235;m
        BREADTH [mm];44000
        Block coefficient;0,84

        Sections
        ;X [m];File
        ;117,5;mid.json
        ;47;.\\mid.json

        Frame;x;Hogging;Sagging
        ;m;MNm;MNm
        0;0;0;0
        22;94;2600;-1800
        36;153;2600;-1800
        """;
    Path file = Files.writeString(folder.resolve("ship.csv"), typed.replace("\n", "\r\n"), UTF_16);
    assertEquals(json(ship(SHIP), "--rule csr"), json(file, "--rule csr"));

    Files.writeString(file, "length;235\nx;wave hog;wave sag\n0;1;-1\n" + "x;file\n47;mid.json\n");
    assertTrue(check(file, "--rule csr").err().contains("did you mean \"wave_hogging\""));
  }

  @Test
  void aStationsSheetMustExist() throws IOException {
    Path file = folder.resolve("ship.xlsx");
    List<List<Object>> rows =
        List.of(List.of("length", 235.0), List.of("x", "sheet"), List.of(100.0, "midship"));
    try (OutputStream out = Files.newOutputStream(file)) {
      WorkbookWriter.write(List.of(new Sheet("Ship", false, rows)), out);
    }
    Run run = check(file, "--rule csr");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("ship.xlsx[Ship]:3") && run.err().contains("midship"), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "47, \"file\": \"mid | 47, \"file\": \"aft | :4: there is no section file \"aft.json\"",
        "47, \"file\": \"mid.json | 47, \"file\": \". | :4: there is no section file",
        "47, \"file\": \"mid | 47, \"file\": \"ship | ship.json:1: this is a ship file",
        "\"x_m\": 47 | \"x_m\": 240 | :4: the section at x = 240 m lies outside the ship",
        "\"x_m\": 47 | \"x_m\": -1 | :4: the section at x = -1 m lies outside the ship",
        "\"x_m\": 47 | \"x_m\": 117.5 | :4: the section at x = 117.5 m is given twice",
        "\"x_m\": 47 | \"x_m\": 200 | :7: the still-water curve runs from x = 0 to 153 m",
        "\"x_m\": 153 | \"x_m\": 94 | :7: the point of the still-water curve at x = 94 m is given twice",
        "\"x_m\": 153 | \"x_m\": 153000 | :7: the point of the still-water curve at x = 153000",
        "-1.8e6}] | 1.8e6}] | :7: sagging_kNm is 1800000 kNm",
        "-1.8e6}] | -1.8e6, \"shear_positive_kN\": 1}] | :7: the point has no \"shear_negative_kN\"",
        "\"length_m\": 235 | \"length_m\": 235000 | :2: length_m is 235000",
        "\"length_m\": 235, | '' | :1: the ship has no \"length_m\"",
        "breadth_m | bredth_m | :2: key \"bredth_m\" is not known; did you mean \"breadth_m\"",
        "ship/1 | ship/2 | :1: format \"hogsag-ship/2\" is not known",
        ", \"block_coefficient\": 0.84 | '' | give --block-coefficient"
      })
  void badInputIsRefusedWithItsPlace(String from, String to, String message) throws IOException {
    assertTrue(SHIP.contains(from));
    Run run = check(ship(SHIP.replace(from, to)), "--rule csr");
    assertEquals(2, run.status());
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void tooManyStationsAreRefusedBeforeAnyIsRead() throws IOException {
    String more = "{\"x_m\": 1, \"file\": \"none.json\"},".repeat(199);
    Run run = check(ship(SHIP.replace("\"sections\": [", "\"sections\": [" + more)), "--rule csr");
    assertTrue(run.err().contains("stations in a ship is beyond the limit of 200"), run.err());
  }

  @Test
  void noOutputReplacesASectionThatTheShipNames() throws IOException {
    Path section = folder.resolve("mid.xlsx");
    Run.of("convert", folder.resolve("mid.json"), section);
    byte[] before = Files.readAllBytes(section);
    Path ship = ship(SHIP.replace("mid.json", "mid.xlsx"));
    assertEquals(2, check(ship, "--rule csr --xlsx " + section).status());
    assertEquals(2, Run.of("convert", ship, section).status());
    assertEquals(
        HexFormat.of().formatHex(before), HexFormat.of().formatHex(Files.readAllBytes(section)));
  }

  @Test
  void theSubmissionNamesItsInputsAndKeepsTextAsText()
      throws IOException, NoSuchAlgorithmException {
    Path section = folder.resolve("mid.json");
    Files.writeString(section, Files.readString(section).replace("\"keel\"", "\"=<i>keel\""));
    Path ship = ship(SHIP.replace("Aframax", "<script>A</script>"));
    Path report = folder.resolve("r.html");
    Path tables = folder.resolve("r.xlsx");
    String flags =
        "--rule csr --criteria all --collision 2750,12600 --author <b>Me --date 1.2.2030";
    assertEquals(1, check(ship, flags + " --report " + report + " --xlsx " + tables).status());

    String html = Files.readString(report);
    for (Path input : List.of(ship, section)) {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(input));
      assertTrue(html.contains(HexFormat.of().formatHex(hash)), input.toString());
    }
    assertTrue(
        html.contains("&lt;b&gt;Me") && html.contains("1.2.2030") && html.contains("[2.1.2]"));
    assertFalse(html.contains("<script>A") || html.contains("<i>keel") || html.contains("<b>Me"));

    try (ReadableWorkbook workbook = new ReadableWorkbook(tables.toFile())) {
      Row keel = workbook.findSheet("Plates").orElseThrow().read().get(1);
      assertEquals(CellType.STRING, keel.getCell(1).getType());
      assertEquals("=<i>keel", keel.getCellText(1));
      assertEquals(List.of(19.0, 3.0, 0.0, 17.5), numbers(keel, 5, 9));
      double area = 0;
      double moment = 0;
      for (Row row : workbook.findSheet("Elements").orElseThrow().read()) {
        if (row.getCellText(0).startsWith("47")) {
          List<Double> cells = numbers(row, 3, 5);
          area += cells.get(0) / 1e4;
          moment += cells.get(0) / 1e4 * cells.get(1);
        }
      }
      List<Double> net =
          numbers(workbook.findSheet("Properties").orElseThrow().read().get(2), 2, 4);
      assertEquals(net.get(0), area, 1e-6);
      assertEquals(net.get(1), moment / area, 1e-4);
    }
  }

  private static List<Double> numbers(Row row, int from, int to) {
    List<Double> numbers = new ArrayList<>();
    row.getCells(from, to).forEach(cell -> numbers.add(cell.asNumber().doubleValue()));
    return numbers;
  }
}
