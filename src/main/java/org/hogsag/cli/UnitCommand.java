package org.hogsag.cli;

import java.util.List;
import org.hogsag.Method;
import org.hogsag.PlateLaw;
import org.hogsag.Unit;
import org.hogsag.UnitCurve;
import org.hogsag.errors.Require;
import org.hogsag.io.json.JsonObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "unit",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Find the load-shortening curve of one stiffener with its plating.",
    footer =
        "%nExample: hogsag unit --span 2550 --spacing 850 --thickness 16 --yield 315"
            + " --profile 'T 235x10+90x15' --pressure 0.15")
final class UnitCommand extends Subcommand {
  private static final List<String> OUTPUTS =
      List.of(
          "peak_stress_ratio",
          "peak_strain_ratio",
          "peak_stress_MPa",
          "peak_force_kN",
          "mode",
          "plate_slenderness",
          "column_slenderness");

  @Mixin UnitOptions options;
  @Mixin CaseTable table;
  @Mixin ReportOptions reports;

  @Override
  public Integer call() {
    if (table.given()) {
      reports.refuseWith("--table");
      return table.run(
          this, UnitOptions.COLUMNS, OUTPUTS, row -> JsonObject.of(curve(row).toMap()));
    }
    show(curve(table.flags(this)), reports);
    return 0;
  }

  private static UnitCurve curve(Case given) {
    Method method = Require.choice("method", given.text("method", "physical"), Method.class);
    PlateLaw law = Require.choice("plate law", given.text("plate_law", "macro"), PlateLaw.class);
    Unit unit = UnitOptions.unit(given).withMethod(method).withPlateLaw(law);
    return given.has("strain_path") ? unit.curve(given.numbers("strain_path")) : unit.curve();
  }
}
