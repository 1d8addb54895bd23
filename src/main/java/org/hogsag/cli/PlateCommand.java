package org.hogsag.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hogsag.BadInputException;
import org.hogsag.PlateCapacity;
import org.hogsag.errors.Require;
import org.hogsag.errors.ValueProblem;
import org.hogsag.io.json.JsonObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "plate",
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Find one plate's capacity under combined loads, or that of a table of plates.",
    footer =
        "%nExample: hogsag plate --length 2400 --width 800 --thickness 14 --yield 315 --sx 150"
            + " --sy 40 --tau 30 --method all")
final class PlateCommand extends Subcommand {
  @Mixin PlateOptions plate;

  @Option(
      names = "--interaction",
      arity = "0..1",
      fallbackValue = "sx-sy",
      paramLabel = "PLANE",
      description = "Add the interaction curve in sx-sy (default), sx-tau or sy-tau.")
  @Nullable String interaction;

  @Option(
      names = "--stress-strain",
      description = "Add the stress-strain curve of davidson or cui.")
  boolean stressStrain;

  @Mixin StressOptions stresses;
  @Mixin CaseTable table;
  @Mixin ReportOptions reports;

  @Override
  public Integer call() {
    if (table.given()) {
      reports.refuseWith("--table");
      if (interaction != null || stressStrain) {
        throw new BadInputException(
            ValueProblem.ONE_OF, "--table", stressStrain ? "--stress-strain" : "--interaction");
      }
      List<String> outputs = outputs();
      stresses.read(this, table);
      return table.run(this, stresses.columns(PlateOptions.COLUMNS), outputs, this::row);
    }
    stresses.read(this, table);
    PlateCapacity result = PlateOptions.check(table.flags(this), stresses);
    if (stressStrain) {
      result = result.withStressStrain();
    }
    if (interaction != null) {
      result =
          result.withInteraction(
              Require.choice("--interaction", interaction, PlateCapacity.Plane.class));
    } else if (json && reports.wanted() && !stressStrain) {
      result = result.withInteraction();
    }
    show(result, reports);
    return 0;
  }

  /** The plate and its stresses are the row's own cells, unless they were worked out. */
  private JsonObject row(Case given) {
    Map<String, @Nullable Object> result =
        new LinkedHashMap<>(PlateOptions.check(given, stresses).toMap());
    if (!given.has("outline") && !given.has("elements")) {
      result.remove("plate");
    }
    return JsonObject.of(result);
  }

  private List<String> outputs() {
    List<String> columns = new ArrayList<>(List.of("load_factor", "utilisation", "governing"));
    if (plate.method != null && PlateOptions.isAll(plate.method)) {
      columns.add("lowest_method=method");
      for (String name : PlateOptions.CAPACITIES.split(", ", -1)) {
        columns.add(name.replace('-', '_') + "_utilisation=methods." + name + ".utilisation");
      }
    } else {
      PlateOptions.method(Objects.requireNonNullElse(plate.method, PlateOptions.DEFAULT_METHOD));
      columns.addAll(List.of("kappa.x", "kappa.y", "kappa.tau"));
    }
    if (stresses.given()) {
      Stream.of("sx_MPa", "sy_MPa", "tau_MPa", "psi_x", "psi_y")
          .forEach(key -> columns.add("fitted_" + key + "=plate." + key));
    }
    return columns;
  }
}
