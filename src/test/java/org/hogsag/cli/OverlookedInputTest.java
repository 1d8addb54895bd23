package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a user gave, and the result does not hold, is named. */
class OverlookedInputTest {
  private static final String BOX = "sections/box-girder.json";
  private static final String PLATES = "id,length,width,thickness,yield,sx";
  private static final String CHANNEL =
      """
      frame_spacing,2000
      panel,from_y,from_z,to_y,to_z,thickness,material,profile,side,at,remarks
      bottom,0,0,2000,0,10,235,FB 100x10,left,700,
      bottom,,,,,,,FB 120x10,left,1400,renewed
      side,0,0,0,1000,10,235,,,,
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aReportOfLoadCasesNamesTheRowsThatItLacks() throws IOException {
    Path cases = file("cases.csv", "name,moment,frame\nharbour,1000,5\nstorm,-4e5x,5\n");
    Path report = folder.resolve("cases.html");
    assertEquals(2, Run.of("interaction", BOX, "--table", cases, "--report", report).status());
    String page = Files.readString(report);
    assertTrue(page.contains("1 of 2 rows have no result"));
    assertTrue(page.contains("-4e5x"));
  }

  @ParameterizedTest
  @CsvSource({
    "transverse_stress,\"sy\"",
    "S12,\"tau\"",
    "wave [kPa],only a note",
    "FE stress,only a note"
  })
  void aColumnThatLooksLikeALoadIsRefusedWithAHint(String heading, String hint) throws IOException {
    Path table = file("t.csv", PLATES + "," + heading + "\nA,2400,800,14,315,150,80\n");
    Run run = Run.of("plate", "--table", table);
    assertTrue(run.status() == 2 && run.err().contains(hint), run.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"frame", "# FE stress [MPa]", "z [m]"})
  void otherColumnsPassQuietly(String heading) throws IOException {
    Path table = file("t.csv", PLATES + "," + heading + "\nA,2400,800,14,315,150,80\n");
    assertEquals(0, Run.json("plate", "--table", table).get(0).get("warnings").size());
  }

  @Test
  void aStrayQuotationMarkCostsOnlyTheRowsThatItNames() throws IOException {
    String rest = ",2400,800,14,315,150\n";
    String ids = String.join(rest, "A", "\"Big\" hatch", "B", "\"C", "D", "");
    JsonNode rows =
        Run.of("plate", "--json", "--table", file("t.csv", PLATES + "\n" + ids)).document();
    assertEquals(4, rows.size());
    assertTrue(rows.get(1).get("error").asText().contains("t.csv:3"));
    assertEquals(rows.get(0).get("load_factor"), rows.get(2).get("load_factor"));
    assertTrue(rows.get(3).get("error").asText().matches(".*t.csv:5.*up to 6.*"), rows.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {PLATES + ",\"tau\" MPa", "\"Deck plates\n" + PLATES})
  void aStrayQuotationMarkInOrAboveTheHeaderIsRefusedAsThat(String top) throws IOException {
    Run run = Run.of("plate", "--table", file("t.csv", top + "\nA,2400,800,14,315,150\n"));
    assertEquals(2, run.status());
    assertTrue(run.err().contains("t.csv:1: this is not valid CSV"), run.err());
  }

  @Test
  void aSheetOfPanelValuesIsNotPassedOver() throws IOException {
    Path file = folder.resolve("ship.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      fill(book.newWorksheet("Section"), CHANNEL);
      fill(book.newWorksheet("Loads"), "panel,pressure\nbottom,0.1");
    }
    Run run = Run.of("analyse", file);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("[Loads]:1"), run.err());
  }

  private static void fill(Worksheet sheet, String csv) {
    String[] lines = csv.split("\n");
    for (int row = 0; row < lines.length; row++) {
      String[] cells = lines[row].split(",");
      for (int column = 0; column < cells.length; column++) {
        sheet.value(row, column, cells[column]);
      }
    }
  }

  @Test
  void aRemarkBesideMoreStiffenersIsKeptAndNetScantlingsWithoutAdditionsWarn() throws IOException {
    Path section = file("channel.csv", CHANNEL);
    Path json = folder.resolve("channel.json");
    assertEquals(0, Run.of("convert", section, json).status());
    assertTrue(Files.readString(json).contains("renewed"));
    String net = Run.json("draw", section, "--scantlings", "net").get("warnings").toString();
    assertTrue(net.contains("no corrosion additions"), net);
  }

  @ParameterizedTest
  @CsvSource({"draw,--output,a.png", "analyse,--report,a.pdf", "study,--output,a.xlsx"})
  void anOutputIsNotWrittenUnderAnotherFormatsName(String command, String flag, String name) {
    Run run = Run.of(command, BOX, flag, folder.resolve(name));
    assertEquals(2, run.status());
    assertTrue(run.err().contains("its name does not say"), run.err());
    assertFalse(Files.exists(folder.resolve(name)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,10", "50,10", "20,4", "400,10"})
  void thinningAStrakeGainsNothing(String step) {
    String plate =
        "plate --length 2400 --width 800 --thickness 14 --yield AH32 --sx 150 --factors formula";
    double whole = Run.json((Object[]) plate.split(" ")).get("load_factor").asDouble();
    JsonNode thinned = Run.json((Object[]) (plate + " --stepped " + step).split(" "));
    assertTrue(thinned.get("load_factor").asDouble() <= whole * (1 + 1e-12));
  }
}
