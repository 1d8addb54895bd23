package org.hogsag.cli;

import java.util.List;
import org.hogsag.PlateMethod;
import org.hogsag.StiffenerCapacity;
import org.hogsag.StiffenerCheck;
import org.hogsag.errors.Require;
import org.hogsag.io.json.JsonObject;
import org.hogsag.io.table.Column;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hogsag stiffener}. Its flags are read through {@link Case}, as a table's cells are. */
@Command(
    name = "stiffener",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Check one stiffener and its panel for buckling, or a table of them.",
    footer =
        "%nExample: hogsag stiffener --span 4980 --spacing 830 --thickness 20.5 --yield 315"
            + " --profile 'T 550x12+150x25' --sx 200 --sy 40 --tau 30 --pressure 0.2")
final class StiffenerCommand extends Subcommand {
  private static final List<Column> COLUMNS =
      List.of(
          Column.length("span"),
          Column.length("spacing"),
          Column.length("thickness"),
          Column.stress("yield"),
          Column.text("profile"),
          Column.stress("stiffener_yield"),
          Column.stress("modulus"),
          Column.stress("sx"),
          Column.stress("sy"),
          Column.stress("tau"),
          Column.number("psi_y"),
          Column.stress("pressure"),
          Column.number("sniped_ends"),
          Column.length("bracket_spacing"),
          Column.text("plate_method"),
          Column.number("kappa"));

  private static final List<String> OUTPUTS =
      List.of(
          "load_factor",
          "utilisation",
          "governing",
          "plating.utilisation",
          "plating.governing",
          "stiffener_bending_MPa=plating.stiffener_bending_MPa",
          "panel.load_factor",
          "panel.utilisation",
          "stiffener_alone.utilisation");

  @Mixin UnitSizeOptions sizes;

  @Option(names = "--sx", paramLabel = "MPA", description = "Compression along the stiffener.")
  @Nullable String sx;

  @Option(names = "--sy", paramLabel = "MPA", description = "Compression across the plating.")
  @Nullable String sy;

  @Option(names = "--tau", paramLabel = "MPA", description = "Shear stress in the plating.")
  @Nullable String tau;

  @Option(
      names = "--psi-y",
      paramLabel = "RATIO",
      description = "In-plane bending: sy falls along the span to this share of it (default 1).")
  @Nullable String psiY;

  @Option(
      names = "--shell-stresses",
      description = "sx is the plating's in a shell model, so Poisson's share of sy comes off it.")
  boolean shellStresses;

  @Option(
      names = "--sniped-ends",
      paramLabel = "N",
      description = "How many ends stop short of the frames: 0 (default), 1 or 2.")
  @Nullable String snipedEnds;

  @Option(
      names = "--bracket-spacing",
      paramLabel = "MM",
      description =
          "The greatest distance between tripping brackets and frames (default: the span).")
  @Nullable String bracketSpacing;

  @Option(
      names = "--plate-method",
      paramLabel = "NAME",
      description = "For the plating: " + PlateOptions.METHODS + ".")
  @Nullable String plateMethod;

  @Option(
      names = "--kappa",
      paramLabel = "KX,KY,KTAU",
      description = "The plating's reduction factors.")
  @Nullable String kappa;

  @Mixin StressOptions stresses;
  @Mixin CaseTable table;
  @Mixin ReportOptions reports;

  @Override
  public Integer call() {
    if (table.given()) {
      reports.refuseWith("--table");
      stresses.read(this, table);
      return table.run(
          this, stresses.columns(COLUMNS), OUTPUTS, row -> JsonObject.of(check(row).toMap()));
    }
    stresses.read(this, table);
    show(check(table.flags(this)), reports);
    return 0;
  }

  private StiffenerCapacity check(Case given) {
    StiffenerCheck check =
        stresses.apply(
            StiffenerCheck.of(UnitSizeOptions.unit(given)),
            given,
            StiffenerCheck::withStresses,
            (one, s) -> one.withStresses(s[0], s[1], s[2]));
    check = given.with(check, "psi_y", StiffenerCheck::withEdgeRatio);
    check = given.with(check, "bracket_spacing", StiffenerCheck::withBracketSpacing);
    check = check.withSnipedEnds(given.integer("sniped_ends", 0));
    if (given.has("kappa")) {
      double[] factors = given.numbers("kappa", 3);
      check = check.withPlateFactors(factors[0], factors[1], factors[2]);
    }
    PlateMethod method =
        Require.choice(
            "plate method",
            given.text("plate_method", PlateOptions.DEFAULT_METHOD),
            PlateMethod.class);
    return (shellStresses ? check.withShellStresses() : check).check(method);
  }
}
