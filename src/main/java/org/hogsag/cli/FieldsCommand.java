package org.hogsag.cli;

import java.nio.file.Path;
import org.hogsag.BucklingCheck;
import org.hogsag.BucklingResult;
import org.hogsag.Plate;
import org.hogsag.PlateMethod;
import org.hogsag.errors.Require;
import org.hogsag.io.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fields",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Check every plate field and stiffener of a section under hull girder loads.",
    footer = "%nExample: hogsag fields sections/bulk-carrier.json --moment -4e6 --shear 40000")
final class FieldsCommand extends Subcommand {
  @Mixin SectionOptions input;
  @Mixin LoadOptions loads;

  @Option(names = "--method", paramLabel = "NAME", description = PlateOptions.METHODS + ".")
  String method = PlateOptions.DEFAULT_METHOD;

  @Option(names = "--factors", paramLabel = "SOURCE", description = PlateOptions.FACTORS)
  @Nullable String factors;

  @Option(
      names = "--in-plane-bending",
      description = "Give a field credit for a stress that falls across it.")
  boolean inPlaneBending;

  @Option(
      names = "--top",
      paramLabel = "N",
      description =
          "List the N most utilised fields and stiffeners. Default 10, and all with --json.")
  @Nullable Integer top;

  @Option(names = "--output", paramLabel = "FILE.csv", description = "Write all fields as a table.")
  @Nullable Path output;

  @Mixin ReportOptions reports;

  @Override
  public Integer call() {

    if (top != null) {
      Require.positive("--top", top);
    }
    BucklingCheck check = BucklingCheck.of(Require.choice("--method", method, PlateMethod.class));
    if (factors != null) {
      check = check.withFactors(Require.choice("--factors", factors, Plate.Factors.class));
    }
    BucklingResult all =
        (inPlaneBending ? check.withInPlaneBending() : check).check(input.girder(), loads.given());
    BucklingResult result = top == null ? all : all.withTop(top);
    reports.write(result.report());
    if (output != null) {
      OutputFile.write(output, result.toCsv());
    }
    show(result);
    return 0;
  }
}
