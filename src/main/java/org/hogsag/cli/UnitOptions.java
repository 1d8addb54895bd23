package org.hogsag.cli;

import java.util.List;
import org.hogsag.Imperfections;
import org.hogsag.Unit;
import org.hogsag.errors.Require;
import org.hogsag.io.table.Column;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that describe one stiffened plate and its path; a table has them as columns. */
final class UnitOptions {
  static final List<Column> COLUMNS =
      List.of(
          Column.length("span"),
          Column.length("spacing"),
          Column.length("thickness"),
          Column.stress("yield"),
          Column.text("profile"),
          Column.stress("stiffener_yield"),
          Column.stress("modulus"),
          Column.stress("pressure"),
          Column.stress("transverse_stress"),
          Column.text("imperfections"),
          Column.number("plate_over_spacing"),
          Column.number("bow_over_span"),
          Column.number("sway_over_span"),
          Column.number("residual_stress"),
          Column.number("half_waves"),
          Column.text("method"),
          Column.text("plate_law"),
          Column.number("strain_path"));

  static final String PLATE_LAW =
      "For the physical method. macro (default): the macro material, which knows the plate's"
          + " deflection; koiter: Koiter's flat plate.";

  private enum Level {
    TOLERANCE,
    SLIGHT,
    AVERAGE,
    SEVERE
  }

  @Mixin UnitSizeOptions sizes;

  @Option(
      names = "--transverse-stress",
      paramLabel = "MPA",
      description = "Compression across the plating; applied first and held.")
  @Nullable String transverseStress;

  @Option(
      names = "--imperfections",
      paramLabel = "LEVEL",
      description =
          "tolerance (default), slight, average or severe. The next five flags each replace one of"
              + " its sizes.")
  @Nullable String imperfections;

  @Option(names = "--plate-over-spacing", paramLabel = "RATIO", description = "Plate deflection.")
  @Nullable String plateOverSpacing;

  @Option(names = "--bow-over-span", paramLabel = "RATIO", description = "The stiffener's bow.")
  @Nullable String bowOverSpan;

  @Option(names = "--sway-over-span", paramLabel = "RATIO", description = "The stiffener's sway.")
  @Nullable String swayOverSpan;

  @Option(
      names = "--residual-stress",
      paramLabel = "SHARE",
      description = "Compressive welding stress in the plating, over yield.")
  @Nullable String residualStress;

  @Option(
      names = "--half-waves",
      paramLabel = "N",
      description =
          "Of the plate's deflection along the span. Default: the buckling mode together with one long wave, or alone with --imperfections tolerance.")
  @Nullable String halfWaves;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "physical (default): a beam-column from mechanics; iacs: the rule's curves.")
  @Nullable String method;

  @Option(names = "--plate-law", paramLabel = "LAW", description = PLATE_LAW)
  @Nullable String plateLaw;

  @Option(
      names = "--strain-path",
      paramLabel = "E1,E2,...",
      description = "Turning points in yield strains, compression positive. Default 2.5.")
  @Nullable String strainPath;

  static Unit unit(Case given) {
    Unit unit =
        UnitSizeOptions.unit(given)
            .withImperfections(imperfections(given))
            .withTransverseStress(given.number("transverse_stress", 0));
    boolean tolerance = given.has("imperfections") && level(given).equals(Imperfections.TOLERANCE);
    return tolerance && given.has("transverse_stress") && !given.has("half_waves")
        ? unit.inBucklingMode()
        : unit;
  }

  static Imperfections level(Case given) {
    return switch (Require.choice(
        "imperfections", given.text("imperfections", "tolerance"), Level.class)) {
      case TOLERANCE -> Imperfections.TOLERANCE;
      case SLIGHT -> Imperfections.SLIGHT;
      case AVERAGE -> Imperfections.AVERAGE;
      case SEVERE -> Imperfections.SEVERE;
    };
  }

  private static Imperfections imperfections(Case given) {
    Imperfections all = level(given);
    all = given.with(all, "plate_over_spacing", Imperfections::withPlateOverSpacing);
    all = given.with(all, "bow_over_span", Imperfections::withBowOverSpan);
    all = given.with(all, "sway_over_span", Imperfections::withSwayOverSpan);
    all = given.with(all, "residual_stress", Imperfections::withResidualStress);
    return all.withHalfWaves(given.integer("half_waves", 0));
  }
}
