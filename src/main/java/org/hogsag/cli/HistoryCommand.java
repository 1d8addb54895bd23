package org.hogsag.cli;

import org.hogsag.History;
import org.hogsag.HullGirder;
import org.hogsag.Quantity;
import org.hogsag.errors.Require;
import org.hogsag.io.Numerals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hogsag history}. */
@Command(
    name = "history",
    description = "Load back and forth, then find the permanent set and the strength left.",
    footer =
        "%nExample: hogsag history sections/tanker.json --moment 1e6 --path 1.2,-0.8,1"
            + " --control deformation")
final class HistoryCommand extends Subcommand {
  @Mixin SectionOptions section;
  @Mixin LoadOptions loads;
  @Mixin HeldOptions held;
  @Mixin GirderOptions model;
  @Mixin ReportOptions reports;

  @Option(
      names = "--path",
      paramLabel = "A,B,...",
      required = true,
      description = "The turning points; negative ones reverse the loads.")
  String path = "";

  @Option(
      names = "--control",
      paramLabel = "KIND",
      description =
          "load (default): the turning points are load factors; deformation: they are multiples"
              + " of the deformation at the first peak, and may go beyond it.")
  String control = "load";

  @Override
  public Integer call() {
    History.Control kind = Require.choice("--control", control, History.Control.class);
    double[] turns = Numerals.POINT.numbers("--path", path, Quantity.NUMBER, 0);
    HullGirder girder = model.apply(section.girder());
    show(
        withProgress("tracing", () -> girder.history(loads.given(), held.given(), kind, turns)),
        reports);
    return 0;
  }
}
