package org.hogsag.cli;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.Envelope;
import org.hogsag.HullGirder;
import org.hogsag.Load;
import org.hogsag.Loads;
import org.hogsag.Report;
import org.hogsag.Reserve;
import org.hogsag.errors.Require;
import org.hogsag.errors.ValueProblem;
import org.hogsag.io.json.JsonObject;
import org.hogsag.io.table.Column;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hogsag interaction}. */
@Command(
    name = "interaction",
    description = {
      "The failure envelope of two loads, or the reserve factors of a table of load cases.",
      "The table's columns are name, moment, horizontal, shear, torque and axial. With both"
          + " --loads and --table, the table is printed and the report draws it on the envelope."
    },
    footer = "%nExample: hogsag interaction sections/tanker.json --loads moment,torque")
final class InteractionCommand extends Subcommand {
  private static final List<Column> INPUTS =
      List.of(
          Column.text("name"),
          Column.moment("moment"),
          Column.moment("horizontal"),
          Column.force("axial"),
          Column.force("shear"),
          Column.moment("torque"));
  private static final List<String> OUTPUTS =
      List.of(
          "reserve_factor",
          "peak_passed",
          "first_to_fail",
          "mode",
          "governing_member",
          "governing_mode");

  @Mixin SectionOptions section;

  @Option(
      names = "--loads",
      paramLabel = "A,B",
      description = "Two of moment, horizontal, shear, torque and axial.")
  @Nullable String loads;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "Points on the envelope, a multiple of 4 (default 32).")
  int points = 32;

  @Mixin CaseTable table;
  @Mixin HeldOptions held;
  @Mixin GirderOptions model;
  @Mixin ReportOptions reports;

  @Override
  public Integer call() {
    checkFlags();
    HullGirder girder = model.apply(section.girder());
    Envelope envelope =
        loads == null || (table.given() && !reports.wanted()) ? null : envelope(girder, loads);
    if (envelope != null && !table.given()) {
      show(envelope, reports);
      return 0;
    }
    List<Reserve> cases = new ArrayList<>();
    int status = reserves(girder, cases);
    Report report = envelope == null ? Reserve.report(girder, cases) : envelope.report(cases);
    reports.write(report.withWarnings(table.notes()));
    return status;
  }

  private void checkFlags() {
    if (!table.given()) {
      table.flags(this);
      if (loads == null) {
        throw new BadInputException(ValueProblem.NOTHING_ASKED);
      }
    }
  }

  private Envelope envelope(HullGirder girder, String names) {
    String[] pair = names.split(",", -1);
    if (pair.length != 2) {
      throw new BadInputException(ValueProblem.TWO_LOADS, names);
    }
    Load first = Require.choice("--loads", pair[0], Load.class);
    Load second = Require.choice("--loads", pair[1], Load.class);
    try (Progress progress = Progress.start(err(), "Envelope", points)) {
      return girder.envelope(first, second, held.given(), points, progress::step);
    }
  }

  private int reserves(HullGirder girder, List<Reserve> cases) {
    girder.prepare();
    return table.run(
        this,
        INPUTS,
        OUTPUTS,
        row -> girder.reserve(row.text("name", row.place()), loadsOf(row), held.given()),
        reserve -> {
          if (reports.wanted()) {
            cases.add(reserve);
          }
          return JsonObject.of(reserve.toMap());
        });
  }

  private static Loads loadsOf(Case row) {
    return Loads.none()
        .withMoment(row.number("moment", 0))
        .withHorizontal(row.number("horizontal", 0))
        .withAxial(row.number("axial", 0))
        .withShear(row.number("shear", 0))
        .withTorque(row.number("torque", 0));
  }
}
