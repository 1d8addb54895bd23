package org.hogsag.cli;

import org.hogsag.HullGirder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code hogsag collapse}. */
@Command(
    name = "collapse",
    description = "Collapse under any mix of loads, which grow together.",
    footer = "%nExample: hogsag collapse sections/tanker.json --moment -8e6 --shear 1e5")
final class CollapseCommand extends Subcommand {
  @Mixin SectionOptions section;
  @Mixin LoadOptions loads;
  @Mixin HeldOptions held;
  @Mixin GirderOptions model;
  @Mixin ReportOptions reports;

  @Override
  public Integer call() {
    HullGirder girder = model.apply(section.girder());
    show(withProgress("tracing", () -> girder.collapse(loads.given(), held.given())), reports);
    return 0;
  }
}
