package org.hogsag.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hogsag.errors.InputException;
import org.hogsag.io.FileProblem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private static final List<Column> COLUMNS =
      List.of(
          Column.text("name"),
          Column.length("span"),
          Column.stress("pressure"),
          Column.number("path"));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,span,pressure\nSø,2550,0.15\n",
        "name;span;pressure\r\nSø;2550;0,15",
        "sep=;\rname;span;pressure\rSø;2.550,0;1,5e-1\r",
        "name\tpath\tspan\tpressure\nSø\t\t2 550\t0,15\n",
        "Deck plates; rev. 2, draft\n\n NAME , Span ,Pressure,,\n,,\n \"Sø\" , 2550 , \"0,15\",,\n\n",
        "name,span,pressure\n-,-,[-]\nSø,2550,0.15\n",
        "name,span [m],pressure (kPa)\nSø,2.55,150\n",
        "name,span_m,Pressure in kN/m²\nSø,2.55,150\n",
        "name;span;pressure\n;[cm];bar\nSø;255;1,5\n",
        "name;span [m];pressure\nSø;2,550;150 kPa\n",
        "name,span,pressure\n# a remark\nSø,\"2,550.0\",+.15\n"
      })
  void readsTablesAsPeopleSaveThem(String text) throws IOException {
    assertClean(rows(text));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsEachEncoding(String charset, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + "name,span,pressure\nSø,2550,0.15\n";
    assertClean(
        rows(Files.write(folder.resolve("t.csv"), text.getBytes(Charset.forName(charset)))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name;span/a;2.550          | AMBIGUOUS_NUMBER
          name,span/a,"2,550"        | AMBIGUOUS_NUMBER
          span;pressure/2,550;0.15   | AMBIGUOUS_NUMBER
          name,span [kg]/a,2         | UNKNOWN_UNIT
          name,span MPa/a,2          | UNKNOWN_UNIT
          span,pressure/mm,t/2,2     | UNKNOWN_UNIT
          name,span/a,2550,5         | EXTRA_CELLS
          name,span/a,NaN            | WRONG_KIND
          name,span/a,1e999          | WRONG_KIND
          name,span/a,12d            | WRONG_KIND
          name,span/a,1.2.3          | WRONG_KIND
          name,span/a,               | NO_VALUE
          span,Span [m]/1,2          | DUPLICATE
          name,span/"a,2             | BROKEN
          name,span                  | NO_ROWS
          a,b/1,2                    | NO_HEADER
          /                          | EMPTY
          """)
  void refusesWhatItCannotBeSureOf(String text, FileProblem problem) {
    assertRefused(problem, () -> rows(text.replace('/', '\n')).get(0).number("span"));
  }

  @Test
  void anotherCodePageIsRefusedRatherThanGarbled() throws IOException {
    byte[] cyrillic = "name,span\nПалуба,1\n".getBytes(Charset.forName("windows-1251"));
    assertRefused(
        FileProblem.UNREADABLE, () -> rows(Files.write(folder.resolve("t.csv"), cyrillic)));
  }

  @Test
  void rowsKnowTheirLines() throws IOException {
    List<Table.Row> rows = rows("Title\n\nname,span\n\"two\r\nlines\",1\n\nb,2\n");
    assertEquals(List.of(4, 7), rows.stream().map(Table.Row::line).toList());
  }

  @Test
  void aCommaInAListIsReadOnlyWhereItIsPlain() throws IOException {
    List<Table.Row> rows = rows("span;path\n2,5;1,6 0,4\n2,5;1.6,0.4\n2,5;3,1\n");
    assertArrayEquals(new double[] {1.6, 0.4}, rows.get(0).numbers("path", 0));
    assertArrayEquals(new double[] {1.6, 0.4}, rows.get(1).numbers("path", 0));
    assertArrayEquals(new double[] {3, 1}, rows.get(2).numbers("path", 2));
    assertRefused(FileProblem.AMBIGUOUS_LIST, () -> rows.get(2).numbers("path", 0));
  }

  @ParameterizedTest
  @CsvSource({"presure [kPa],1", "lateral pressure,1", "p,1", "frame,0", "fe_span,1"})
  void warnsOfAColumnThatLooksLikeAMissingInput(String heading, int warnings) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), "span," + heading + "\n1,2\n");
    try (Table table = Table.open(file, COLUMNS)) {
      assertEquals(warnings, table.warnings().size(), table.warnings().toString());
    }
  }

  @Test
  void readsAWorkbookWithANumberStoredAsText() throws IOException {
    assertClean(
        workbook(
            sheet -> {
              sheet.value(3, 1, "Sø");
              sheet.value(3, 2, 2.55);
              sheet.value(3, 3, " 0,15");
            }));
  }

  @Test
  void textWithDecimalCommasPutsATextsPointInDoubtButNotANumbers() throws IOException {
    List<Table.Row> rows =
        workbook(
            sheet -> {
              sheet.value(3, 2, "2.550");
              sheet.value(3, 3, "0,15");
              sheet.value(4, 2, 2.555);
              sheet.value(4, 3, "1,125");
            });
    assertRefused(FileProblem.AMBIGUOUS_NUMBER, () -> rows.get(0).number("span"));
    assertEquals(2555, rows.get(1).number("span"));
    assertEquals(1.125, rows.get(1).number("pressure"));
  }

  @Test
  void aDateOrAnUncomputedFormulaIsNoNumber() throws IOException {
    Table.Row row =
        workbook(
                sheet -> {
                  sheet.value(3, 2, LocalDate.of(2024, 5, 12));
                  sheet.style(3, 2).format("dd.mmm").set();
                  sheet.formula(3, 3, "1+1");
                })
            .get(0);
    assertRefused(FileProblem.WRONG_KIND, () -> row.number("span"));
    assertRefused(FileProblem.NEVER_COMPUTED, () -> row.number("pressure"));
    assertTrue(row.place().endsWith("t.xlsx[Cases]:4"), row.place());
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "@SUM(A1)", "-2+3", "'=1", "+a \"b\", c"})
  void textThatLooksLikeAFormulaIsGuardedAndReadBack(String text) throws IOException {
    String line = CsvWriter.line(List.of(text, -2.5));
    assertTrue(line.matches("\"?'.*,-2.5\n"), line);
    assertEquals(text, rows("name,span\n" + line).get(0).text("name"));
  }

  private static void assertClean(List<Table.Row> rows) {
    assertEquals(1, rows.size());
    assertEquals("Sø", rows.get(0).text("name"));
    assertEquals(2550, rows.get(0).number("span"));
    assertEquals(0.15, rows.get(0).number("pressure"));
    assertFalse(rows.get(0).has("path"));
  }

  private static void assertRefused(FileProblem problem, Executable reading) {
    assertEquals(problem, assertThrows(InputException.class, reading).problem());
  }

  private List<Table.Row> workbook(Consumer<Worksheet> fill) throws IOException {
    Path file = folder.resolve("t.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook workbook = new Workbook(out, "test", "1.0")) {
      workbook.newWorksheet("Cover").value(0, 0, "Nothing here");
      Worksheet sheet = workbook.newWorksheet("Cases");
      sheet.value(0, 0, "A title");
      sheet.value(2, 1, "Name");
      sheet.value(2, 2, "Span\n[m]");
      sheet.value(2, 3, "Pressure");
      fill.accept(sheet);
    }
    return rows(file);
  }

  private List<Table.Row> rows(String text) throws IOException {
    return rows(Files.writeString(folder.resolve("t.csv"), text, UTF_8));
  }

  private static List<Table.Row> rows(Path file) {
    List<Table.Row> rows = new ArrayList<>();
    try (Table table = Table.open(file, COLUMNS)) {
      for (Table.Row row = table.next(); row != null; row = table.next()) {
        rows.add(row);
      }
    }
    return rows;
  }
}
