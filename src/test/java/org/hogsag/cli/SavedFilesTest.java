package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as spreadsheet programs and libraries save them, and formats that are not read. */
class SavedFilesTest {
  private static final Path FILES = Path.of("src/test/resources/files");
  private static final String PLATE =
      "plate --length 2400 --width 800 --thickness 14 --yield 315 --json --table";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"strict.xlsx", "phonetic.xlsx"})
  void theStrictFormAndAPhoneticGuideGiveThePlainFile(String name) {
    assertEquals(
        Run.json("draw", "sections/box-girder.json"), Run.json("draw", FILES.resolve(name)));
  }

  @Test
  void aFormulaThatGivesNoTextIsAnEmptyCell() {
    assertTrue(
        Run.json("plate", "--sx", 100, "--table", FILES.resolve("formula-blank.xlsx"))
            .get(0)
            .has("load_factor"));
  }

  @Test
  void aSectionWithAFormulaThatWasNeverComputedSaysWhatToDo() {
    Run run = Run.of("analyse", FILES.resolve("formula-never-computed.xlsx"));
    assertEquals(2, run.status());
    assertTrue(
        run.err().contains("open the file in a spreadsheet program, and save it"), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<c><f>A9</f><v>0</v></c> | <calcPr fullCalcOnLoad='1'/> | | was not saved",
        "<c><f>A9</f><v>0</v></c> | | <sheetCalcPr fullCalcOnLoad='true'/> | was not saved",
        "<c><f>200+50</f><v>100</v></c> | <calcPr fullCalcOnLoad='1'/> | | out of date",
        "<c><f>A9</f><v>25</v></c> | <calcPr calcMode='manual' calcOnSave='0'/> | | out of date",
        "<c><f t='array' ref='B2:B3'>A8:A9</f><v>1</v></c></row><row><c><v>100</v></c><c><v>2</v></c> | <calcPr fullCalcOnLoad='1'/> | | [S]:3: sy is a formula",
        "<c><f t='array' ref='B2:B3'>A8:A9</f></c></row><row><c><v>100</v></c> | | | [S]:3: sy is a formula",
        "<c t='str'><f>A9</f></c> | | | was not saved",
        "<c t='d'><v>2024-05-12T00:00:00</v></c> | | | 2024-05-12",
        "<c s='1'><v>45424</v></c> | | | 2024-05-12",
        "<c s='2'><v>45424</v></c> | | | 2024-05-12",
        "<c s='3'><v>45424</v></c> | | | 2024-05-12",
        "<c s='4'><v>43962</v></c> | <workbookPr date1904='1'/> | | 2024-05-12",
        "<c t='e'><f>1/0</f><v>#DIV/0!</v></c> | | | #DIV/0!"
      })
  void whatIsNoNumberDoesNotPassAsOne(String cell, String book, String tail, String message)
      throws IOException {
    Run run = plate(cell, book, tail);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(message), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<c><f>A9</f><v>0</v></c> | | 0",
        "<c><f>A9</f><v>25</v></c> | <calcPr calcId='191029'/> | 25",
        "<c><v>0</v></c> | <calcPr fullCalcOnLoad='1'/> | 0",
        "<c s='5'><v>2.5E1</v></c> | | 25",
        "<c t='inlineStr'><is><r><t>2</t></r><r><rPr><b/></rPr><t>5</t></r></is></c> | | 25"
      })
  void aSavedValueIsRead(String cell, String book, double value) throws IOException {
    Run run = plate(cell, book, null);
    assertEquals(0, run.status(), run.err());
    assertEquals(value, run.document().get(0).get("sy").doubleValue());
  }

  @ParameterizedTest
  @CsvSource({
    "ship.ods,META-INF/manifest.xml,.ods file",
    "ship.XLSB,xl/workbook.bin,.xlsb file",
    "ship.zip,a.json,unpack it"
  })
  void anArchiveOfAnotherFormatIsNamed(String name, String part, String format) throws IOException {
    assertNamed(zip(name, Map.of(part, "x")), format);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "line.dxf | 0~SECTION~2~ENTITIES~ | enter its panels",
        "ship.3docx | <?xml version='1.0'?><Vessel/> | .3docx file",
        "ship.xls | <html><table> | save it as xlsx",
        "ship.pdf | %PDF-1.7 | .pdf file"
      })
  void textOfAnotherFormatIsNamed(String name, String text, String format) throws IOException {
    assertNamed(Files.writeString(folder.resolve(name), text.replace('~', '\n')), format);
  }

  @Test
  void aFileThatCanBeReadMayHaveAnyEnding() throws IOException {
    Path table = Files.writeString(folder.resolve("t.xls"), "sx\tsy\n100\t5\n");
    assertEquals(0, Run.of((Object[]) (PLATE + " " + table).split(" ")).status());
  }

  @Test
  void aNameThatTheLocaleCouldNotDecodeBlamesTheLocale() {
    Run run = Run.of("analyse", "G\uFFFD\uFFFDteborg.json");
    assertEquals(2, run.status());
    assertTrue(run.err().contains("LC_ALL=C.UTF-8"), run.err());
  }

  private static void assertNamed(Path file, String format) {
    for (Run run : List.of(Run.of("analyse", file), Run.of("plate", "--table", file))) {
      assertEquals(2, run.status());
      assertTrue(
          run.err().contains(format) && run.err().contains("JSON, YAML, CSV or xlsx"), run.err());
    }
  }

  /** Runs a table of sx and sy, whose second cell is given. */
  private Run plate(String cell, String book, String tail) throws IOException {
    String heading = "<c t='inlineStr'><is><t>%s</t></is></c>";
    String link = "<Relationship Id='%s' Type='x/%1$s' Target='%s'/>";
    Path file =
        zip(
            "t.xlsx",
            Map.of(
                "_rels/.rels",
                "<Relationships>"
                    + link.formatted("officeDocument", "/xl/workbook.xml")
                    + "</Relationships>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships>"
                    + link.formatted("worksheet", "worksheets/Sheet.xml")
                    + link.formatted("styles", "./styles.xml")
                    + "</Relationships>",
                "xl/workbook.xml",
                "<workbook><sheets><sheet name='S' id='worksheet'/></sheets>"
                    + Objects.toString(book, "")
                    + "</workbook>",
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0\" N/mm2\"'/></numFmts><cellXfs>"
                    + Stream.of(0, 31, 47, 57, 14, 164)
                        .map("<xf numFmtId='%s'/>"::formatted)
                        .collect(Collectors.joining())
                    + "</cellXfs></styleSheet>",
                "xl/worksheets/Sheet.xml",
                "<worksheet><sheetData><row>"
                    + heading.formatted("sx")
                    + heading.formatted("sy")
                    + "</row><row><c><v>100</v></c>"
                    + cell
                    + "</row></sheetData>"
                    + Objects.toString(tail, "")
                    + "</worksheet>"));
    return Run.of(Stream.concat(Stream.of(PLATE.split(" ")), Stream.of(file)).toArray());
  }

  private Path zip(String name, Map<String, String> parts) throws IOException {
    Path file = folder.resolve(name);
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }
}
