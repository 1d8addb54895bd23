package org.hogsag.cli;

import org.hogsag.HullGirder;
import org.hogsag.errors.Require;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hogsag analyse}. */
@Command(
    name = "analyse",
    description = "Elastic properties, and the ultimate moments, shear force and torque.",
    footer = "%nExample: hogsag analyse sections/container-ship.json")
final class AnalyseCommand extends Subcommand {
  private enum Part {
    BENDING
  }

  @Mixin SectionOptions section;
  @Mixin GirderOptions girder;
  @Mixin ReportOptions reports;

  @Option(
      names = "--only",
      paramLabel = "bending",
      description = "Give only the properties and the hogging and sagging moments.")
  @Nullable String only;

  @Override
  public Integer call() {
    boolean onlyBending =
        only != null && Require.choice("--only", only, Part.class) == Part.BENDING;
    HullGirder ship = girder.apply(section.girder());
    show(withProgress("analysing", onlyBending ? ship::analyseBending : ship::analyse), reports);
    return 0;
  }
}
