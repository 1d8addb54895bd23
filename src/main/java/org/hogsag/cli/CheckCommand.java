package org.hogsag.cli;

import java.nio.file.Path;
import org.hogsag.CheckResult;
import org.hogsag.RuleCheck;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hogsag check}. */
@Command(
    name = "check",
    description =
        "A section, or a ship file's sections, against the criteria of UR S11A, the CSR or your"
            + " own factors, on net50 scantlings. A failed check exits with status 1.",
    footer =
        "%nExample: hogsag check sections/tanker.json --rule csr --length-m 235"
            + " --block-coefficient 0.84 --still-water-hogging 2.6e6 --still-water-sagging -1.8e6")
final class CheckCommand extends Subcommand {
  @Mixin CheckOptions check;
  @Mixin ReportOptions reports;
  @Mixin TitleOptions title;

  @Option(
      names = "--xlsx",
      paramLabel = "FILE.xlsx",
      description = "Write the report's tables as a workbook.")
  @Nullable Path workbook;

  @Override
  public Integer call() {

    RuleCheck question = check.question();
    CheckResult result =
        withProgress("checking", () -> check.ask(question::check, question::check))
            .withTitleBlock(title.given());
    if (workbook != null) {
      result.writeWorkbook(workbook);
    }
    reports.writeAsIs(result.report());
    show(result);
    return result.passed() ? 0 : Main.CHECK_FAILED;
  }
}
