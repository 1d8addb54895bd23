package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.hogsag.BadInputException;
import org.hogsag.Reports;
import org.hogsag.errors.FileProblem;
import org.hogsag.report.page.Page;
import org.hogsag.report.plot.Plot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ReportOptionsTest {
  @TempDir Path folder;

  static final class Host {
    @CommandLine.Mixin ReportOptions reports;

    @CommandLine.Option(names = "--table")
    Path table;
  }

  private static ReportOptions options(Object... flags) {
    String[] words = Arrays.stream(flags).map(String::valueOf).toArray(String[]::new);
    return CommandLine.populateCommand(new Host(), words).reports;
  }

  private static Page twoPlots() {
    return new Page("Title", "subject")
        .plot(Plot.bars("One", "x").bar("first", 1))
        .plot(Plot.bars("Two", "x").bar("second", 2));
  }

  @Test
  void nothingIsBuiltUnlessAskedFor() {
    options().write(Reports.of(() -> fail("built a page")));
  }

  @Test
  void furtherPlotsGoToNumberedFiles() throws IOException {
    options("--csv", folder.resolve("a.csv"), "--svg", folder.resolve("b.svg"))
        .write(Reports.of(ReportOptionsTest::twoPlots));
    assertTrue(Files.readString(folder.resolve("a.csv")).contains("first"));
    assertTrue(Files.readString(folder.resolve("a-2.csv")).contains("second"));
    assertTrue(Files.readString(folder.resolve("b-2.svg")).contains("second"));
  }

  @Test
  void aNumberedFileNeverReplacesAnInput() throws IOException {
    Path input = Files.writeString(folder.resolve("ship-2.csv"), "mine");
    ReportOptions options = options("--csv", folder.resolve("ship.csv"), "--table", input);
    BadInputException refusal =
        assertThrows(
            BadInputException.class, () -> options.write(Reports.of(ReportOptionsTest::twoPlots)));
    assertEquals(FileProblem.IS_INPUT, refusal.entry());
    assertEquals("mine", Files.readString(input));
    assertFalse(Files.exists(folder.resolve("ship.csv")));
  }

  @Test
  void thePageRecordsTheCommandWithoutItsFolders() throws IOException {
    Path page = folder.resolve("box.html");
    Run.json(
        "collapse",
        "sections/box-girder.json",
        "--report",
        page,
        "--moment",
        "-1e3",
        "--extra-loss",
        "deck=1",
        "--extra-loss",
        "side = 2");
    String typed =
        "hogsag collapse box-girder.json --moment -1e3 --extra-loss deck=1 --extra-loss 'side = 2'";
    assertTrue(Files.readString(page).contains("<dd>" + typed + "</dd>"));
  }

  @Test
  void badPathsAreRefusedBeforeTheWork() {
    Run twice =
        Run.of(
            "analyse",
            "absent.json",
            "--report",
            folder.resolve("a"),
            "--svg",
            folder.resolve("./a"));
    assertTrue(twice.err().contains("named for two outputs"), twice.err());
    Run lost = Run.of("analyse", "absent.json", "--report", folder.resolve("absent/a.html"));
    assertTrue(lost.err().contains("its folder does not exist"), lost.err());
  }
}
