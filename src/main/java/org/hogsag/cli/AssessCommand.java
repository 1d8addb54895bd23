package org.hogsag.cli;

import java.nio.file.Path;
import org.hogsag.Assessment;
import org.hogsag.BadInputException;
import org.hogsag.Casualty;
import org.hogsag.Hold;
import org.hogsag.Rule;
import org.hogsag.Ship;
import org.hogsag.errors.Require;
import org.hogsag.errors.ValueProblem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hogsag assess}. */
@Command(
    name = "assess",
    description =
        "The reserve of strength along a ship file, or of one section, under a loading computer's"
            + " loads, with heel and damage. Too little reserve exits with status 1.",
    footer =
        "%nExample: hogsag assess examples/tanker/ship.yaml --loads examples/tanker/loads.csv"
            + " --heel 6 --collision 2750,12600 --damage-from-m 105 --damage-to-m 126")
final class AssessCommand extends Subcommand {
  @Mixin SectionOptions section;

  @Option(
      names = "--loads",
      required = true,
      paramLabel = "TABLE",
      description =
          "CSV or xlsx, with x in m from the aft end, moment (hogging positive) and shear.")
  Path loads = Path.of("");

  @Option(
      names = "--heel",
      paramLabel = "DEGREES",
      description = "Positive with starboard, the drawing's right, down (default 0).")
  double heel;

  @Option(names = "--damage-from-m", paramLabel = "X", description = "The aft end of the damage.")
  @Nullable Double from;

  @Option(names = "--damage-to-m", paramLabel = "X", description = "The forward end of the damage.")
  @Nullable Double to;

  @Option(
      names = "--wave-share",
      paramLabel = "SHARE",
      description = "Add this share of the rule's wave moment and shear force (default 0).")
  double waveShare;

  @Option(
      names = "--rule",
      paramLabel = "RULE",
      description = "Whose wave loads: custom (default) for those of UR S11, csr or s11a.")
  String rule = "custom";

  @Option(
      names = "--required",
      paramLabel = "FACTOR",
      description = "The least reserve factor that passes (default 1).")
  double required = 1;

  @Mixin ParticularsOptions particulars;

  @Option(
      names = "--gamma-db",
      paramLabel = "FACTOR",
      description =
          "Divides the hogging capacity (default: a hold's own, or the rule's on a double bottom).")
  @Nullable Double gammaDb;

  @Mixin ModelOptions model;
  @Mixin ReportOptions reports;
  @Mixin TitleOptions title;

  @Override
  public Integer call() {
    Casualty casualty = casualty();
    Assessment result = withProgress("assessing", () -> assess(casualty));
    reports.writeAsIs(result.withTitleBlock(title.given()).report());
    show(result);
    return result.passed() ? 0 : Main.CHECK_FAILED;
  }

  private Casualty casualty() {
    Casualty casualty =
        Casualty.read(loads)
            .withHeel(heel)
            .withWaves(Require.choice("--rule", rule, Rule.class), waveShare)
            .withParticulars(particulars.given())
            .withRequired(required);
    Hold hold = model.hold();
    if (hold != null && gammaDb != null) {
      throw new BadInputException(ValueProblem.NOT_BOTH, "--gamma-db", "--hold-length");
    }
    casualty = hold == null ? casualty : casualty.withHold(hold);
    casualty = gammaDb == null ? casualty : casualty.withGammaDb(gammaDb);
    if (from != null && to != null) {
      return casualty.withDamageBetween(from, to);
    }
    if (from != null) {
      throw new BadInputException(ValueProblem.NEEDS, "--damage-from-m", "--damage-to-m");
    }
    if (to != null) {
      throw new BadInputException(ValueProblem.NEEDS, "--damage-to-m", "--damage-from-m");
    }
    return casualty;
  }

  private Assessment assess(Casualty casualty) {
    if (!Ship.isShipFile(section.file())) {
      return casualty.assess(model.apply(section.girder()));
    }
    Ship ship = Ship.read(section.file());
    return casualty.withCondition(section.givenCondition()).assess(ship.withGirders(model::apply));
  }
}
