package org.hogsag.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hogsag.Design;
import org.hogsag.DesignResult;
import org.hogsag.Verdict;
import org.hogsag.io.OutputFile;
import org.hogsag.io.StudyNotation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hogsag design}. */
@Command(
    name = "design",
    description =
        "The lightest allowed scantlings with which a section or a ship passes check. If none"
            + " does, it shows the nearest and exits with status 1.",
    footer =
        "%nExample: hogsag design sections/tanker.json --rule csr --length-m 235"
            + " --block-coefficient 0.84 --still-water-hogging 2.6e6 --still-water-sagging -2.4e6"
            + " --vary thickness@deck=16:24:0.5")
final class DesignCommand extends Subcommand {
  @Option(
      names = "--vary",
      paramLabel = StudyNotation.SWEEP_FORM,
      description =
          "Allow these values of thickness, thickness-change, yield or profile: A,B,C or"
              + " FROM:TO:STEP. Repeatable.")
  List<String> allowed = new ArrayList<>();

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write the new section or ship, unless it fails.")
  @Nullable Path output;

  @Option(
      names = "--most-checks",
      paramLabel = "N",
      description = "Give up the proof after so many checks of a section (default 4000).")
  @Nullable Integer mostChecks;

  @Mixin CheckOptions check;
  @Mixin ReportOptions reports;

  @Override
  public Integer call() {
    OutputFile.requireEnding(output, "json", "yaml", "csv", "xlsx");
    Design design = Design.of(check.question());
    for (String values : allowed) {
      design = design.withAllowed(values);
    }
    design = mostChecks == null ? design : design.withMostChecks(mostChecks);
    DesignResult result;
    try (Progress progress = Progress.start(err(), "checks", Progress.UNKNOWN)) {
      Design shown = design.withProgress(progress::step);
      result = check.ask(shown::lightest, shown::lightest);
    }
    if (output != null && result.verdict() != Verdict.FAIL) {
      result.write(output);
    }
    show(result, reports);
    return result.passed() ? 0 : Main.CHECK_FAILED;
  }
}
