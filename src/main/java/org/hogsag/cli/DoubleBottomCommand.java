package org.hogsag.cli;

import java.util.Arrays;
import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.DoubleBottom;
import org.hogsag.Hold;
import org.hogsag.HullGirder;
import org.hogsag.Quantity;
import org.hogsag.errors.ValueProblem;
import org.hogsag.io.Numerals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hogsag double-bottom}. */
@Command(
    name = "double-bottom",
    description = "Hogging capacity of one hold whose double bottom bends under sea and cargo.",
    footer =
        "%nExample: hogsag double-bottom sections/container-ship.json --hold-length 25600"
            + " --draught 14500 --cargo-pressure 0.06 --floor-thickness 14")
final class DoubleBottomCommand extends Subcommand {

  private static final int MOST_CASES = 50;

  @Mixin SectionOptions section;
  @Mixin HoldOptions hold;

  @Option(
      names = "--sweep-pressure",
      paramLabel = "P1,P2,...",
      description = "Give the factor at each of these sea pressures, in MPa.")
  @Nullable String pressures;

  @Option(
      names = "--sweep-draught",
      paramLabel = "T1,T2,...",
      description = "Give the factor in still water at each of these draughts, in mm.")
  @Nullable String draughts;

  @Mixin MethodOptions method;
  @Mixin ReportOptions reports;

  @Override
  public Integer call() {
    Hold given = hold.hold();
    List<Hold> swept = swept(given);
    HullGirder girder = method.apply(section.girder());
    if (swept.isEmpty()) {
      show(withProgress("tracing", () -> girder.doubleBottom(given)), reports);
    } else {
      show(sweep(girder, swept), reports);
    }
    return 0;
  }

  private DoubleBottom.Sweep sweep(HullGirder girder, List<Hold> holds) {
    try (Progress progress = Progress.start(err(), "cases", holds.size() + 1L)) {
      return girder.doubleBottom(holds, progress::step);
    }
  }

  /** The holds of a sweep, if one is asked for. */
  private List<Hold> swept(Hold given) {
    if (pressures != null) {
      refuse("--sweep-pressure", "--sea-pressure", hold.sea);
      refuse("--sweep-pressure", "--sweep-draught", draughts);
      return values("--sweep-pressure", pressures, Quantity.STRESS).stream()
          .map(given::withSeaPressure)
          .toList();
    }
    if (draughts != null) {
      refuse("--sweep-draught", "--sea-pressure", hold.sea);
      refuse("--sweep-draught", "--draught", hold.draught);
      return values("--sweep-draught", draughts, Quantity.LENGTH).stream()
          .map(draught -> draught == 0 ? given : given.withDraught(draught))
          .toList();
    }
    return List.of();
  }

  private static void refuse(String sweep, String other, @Nullable Object given) {
    if (given != null) {
      throw new BadInputException(ValueProblem.NOT_BOTH, sweep, other);
    }
  }

  private static List<Double> values(String flag, String text, Quantity quantity) {
    double[] values = Numerals.POINT.numbers(flag, text, quantity, 0);
    if (values.length == 0 || values.length > MOST_CASES) {
      throw new BadInputException(ValueProblem.SWEEP_SIZE, flag, values.length, MOST_CASES);
    }
    return Arrays.stream(values).boxed().toList();
  }
}
