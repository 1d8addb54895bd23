package org.hogsag.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hogsag.CardFormat;
import org.hogsag.Cards;
import org.hogsag.HullGirder;
import org.hogsag.MacroPlate;
import org.hogsag.ReducedStiffness;
import org.hogsag.errors.Require;
import org.hogsag.io.json.JsonObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hogsag stiffness}. */
@Command(
    name = "stiffness",
    description = {
      "Reduced stiffness of every plate field and unit of a section under given loads.",
      "Direction 1 runs along the ship. Compression and shortening are positive."
    },
    footer = "%nExample: hogsag stiffness sections/tanker.json --moment -5e6 --export nastran")
final class StiffnessCommand extends Subcommand {
  @Mixin SectionOptions section;
  @Mixin LoadOptions loads;
  @Mixin GirderOptions model;

  @Option(names = "--shape", paramLabel = "KIND", description = MacroCommand.SHAPE)
  String shape = "alternating";

  @Mixin CardOptions cards;
  @Mixin ReportOptions reports;

  @Override
  public Integer call() {
    CardFormat format = cards.format(this);
    MacroPlate.Shape lying = Require.choice("--shape", shape, MacroPlate.Shape.class);
    HullGirder girder = model.apply(section.girder());
    ReducedStiffness result =
        withProgress("loading", () -> ReducedStiffness.of(girder, loads.given(), lying));
    if (format == null) {
      show(result, reports);
      return 0;
    }
    Cards written = format.cards(result);
    reports.write(result.report());
    cards.show(this, result, written, numbered(result, written));
    if (!json && !cards.printed()) {
      out().println();
      out().println(written.summary());
    }
    return 0;
  }

  private static JsonObject numbered(ReducedStiffness result, Cards cards) {
    Map<String, @Nullable Object> document = result.toMap();
    List<JsonObject> fields = new ArrayList<>();
    for (Object field : (List<?>) Objects.requireNonNull(document.get("fields"))) {
      fields.add(CardOptions.numbered((Map<?, ?>) field, cards.numbers().get(fields.size())));
    }
    return JsonObject.of(document).put("fields", fields);
  }
}
