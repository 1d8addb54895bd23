package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.HullGirder;
import org.hogsag.Method;
import org.hogsag.Study;
import org.hogsag.StudyResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A table of runs outlives the version that wrote it, and belongs to one run at a time. */
class StoredRunsTest {
  private static final String BOX = "sections/box-girder.json";
  private static final Path FROZEN = Path.of("src/test/resources/stored/runs");

  @TempDir Path folder;

  private Run study(Path table, String flags) {
    List<Object> words = new ArrayList<>(List.of("study", BOX, "--output", table));
    words.addAll(List.of(flags.split(";", -1)));
    return Run.of(words.toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          samples.csv  | --samples;6
          failures.csv | --method;iacs;--samples;12;--random;thickness=normal,5,3,panel
          sweep.csv    | --sweep;profile@bottom=FB 100x8,T 90x8+40x8;--sweep;moment=5000,-5000
          weighed.csv  | --samples;5
          checked.csv  | --method;iacs;--sweep;loss=0,1,20;--rule;custom;--still-water-hogging;2000;--still-water-sagging;-2000;--wave-hogging;2000;--wave-sagging;-2000
          marked.csv   | --sweep;loss=0,1,2
          """)
  void aStoredTableResumesToTodaysResultsAndKeepsItsRows(String name, String flags)
      throws IOException {
    List<String> rows = Files.readAllLines(FROZEN.resolve(name));
    List<String> stored = rows.subList(0, rows.size() - 1);
    Path table = Files.write(folder.resolve(name), stored);
    JsonNode fresh = study(folder.resolve("fresh.csv"), flags + ";--json").document();
    Run resumed = study(table, flags + ";--resume;--json");
    assertEquals(0, resumed.status(), resumed.err());
    for (String key : List.of(fresh.get("result").asText(), "mass_t_per_m", "utilisation")) {
      assertEquals(fresh.findValues(key), resumed.document().findValues(key));
    }
    assertEquals(rows.size(), Files.readAllLines(table).size());
    Path earlier = folder.resolve(name.replace(".csv", ".earlier1.csv"));
    List<String> kept = Files.readAllLines(Files.exists(earlier) ? earlier : table);
    assertEquals(stored, kept.subList(0, stored.size()));
  }

  @Test
  void rowsOfOtherMechanicsMoveToAFileOfTheirOwnHoweverLittleTheyDiffer() throws IOException {
    Path table = folder.resolve("runs.csv");
    twoRuns().run(table);
    String today = Files.readString(table);
    double first = twoRuns().run().runs().get(0).capacity();
    List<String> stored =
        List.of(
            "run,loss_mm,capacity_kNm,status,error,warnings\n1,0," + 1.1 * first + ",ok,,\n",
            today.replace("" + first, "" + 1.0001 * first));
    for (String rows : stored) {
      Files.writeString(table, rows);
      assertTrue(twoRuns().resume(table).warnings().get(0).contains("runs.earlier"));
      assertEquals(today, Files.readString(table));
    }
    assertEquals(stored.get(0), Files.readString(folder.resolve("runs.earlier1.csv")));
    assertEquals(stored.get(1), Files.readString(folder.resolve("runs.earlier2.csv")));
  }

  @ParameterizedTest
  @CsvSource({"'\"thickness\": 8','\"thickness\": 8.8',',(study|s\\w+)\\n'", "315,355,''"})
  void theTableOfAnotherShipIsRefusedAndLeftAlone(String ours, String theirs, String columnLeftOut)
      throws IOException {
    String box = Files.readString(Path.of(BOX));
    Path other = Files.writeString(folder.resolve("other.json"), box.replace(ours, theirs));
    Path table = folder.resolve("runs.csv");
    Study.of(HullGirder.read(other).withMethod(Method.IACS)).withSweep("loss=0,1").run(table);
    String written = Files.readString(table);
    String stored = columnLeftOut.isEmpty() ? written : written.replaceAll(columnLeftOut, "\n");
    Files.writeString(table, stored);
    assertThrows(BadInputException.class, () -> twoRuns().resume(table));
    assertEquals(stored, Files.readString(table));
  }

  @Test
  void aTableThatWindowsHasSavedResumes() throws IOException {
    Path table = folder.resolve("runs.csv");
    List<StudyResult.Run> whole = twoRuns().run(table).runs();
    List<String> rows = Files.readAllLines(table);
    Files.writeString(table, "\uFEFF" + rows.get(0) + "\r\n" + rows.get(1) + "\r\n");
    StudyResult resumed = twoRuns().resume(table);
    assertEquals(List.of(), resumed.warnings());
    assertEquals(whole.get(1).capacity(), resumed.runs().get(1).capacity());
  }

  private static Study twoRuns() {
    return Study.of(HullGirder.read(Path.of(BOX)).withMethod(Method.IACS)).withSweep("loss=0,1");
  }

  @Test
  void aTableThatIsBeingWrittenIsRefusedToEveryOtherRun() throws IOException {
    Path table = folder.resolve("runs.csv");
    List<Run> others = new ArrayList<>();
    Runnable intrude =
        () -> {
          for (String way : List.of("--resume", "--overwrite", "--seed=1")) {
            others.add(study(table, "--method;iacs;--sweep;loss=0,1;" + way));
          }
          others.add(Run.of("convert", BOX, table));
          others.add(Run.of("collapse", BOX, "--moment", 1, "--csv", table));
        };
    twoRuns().withProgress(intrude).run(table);
    assertFalse(others.isEmpty());
    for (Run other : others) {
      assertEquals(2, other.status());
      assertTrue(other.err().contains("being written by another run"), other.err());
    }
    assertEquals(3, Files.readAllLines(table).size());
    assertEquals(2, twoRuns().resume(table).runs().size());
    assertThrows(BadInputException.class, () -> twoRuns().run(table));
  }

  @Test
  void aTableThatIsTakenAwayMeanwhileIsNoSuccess() {
    Path table = folder.resolve("runs.csv");
    Study study = twoRuns().withProgress(() -> table.toFile().delete());
    assertThrows(BadInputException.class, () -> study.run(table));
  }
}
