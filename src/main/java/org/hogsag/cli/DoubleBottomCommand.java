package org.hogsag.cli;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hogsag.BadInputException;
import org.hogsag.DoubleBottom;
import org.hogsag.Hold;
import org.hogsag.HullGirder;
import org.hogsag.Input;
import org.hogsag.Quantity;
import org.hogsag.errors.ValueProblem;

final class DoubleBottomCommand extends Command {
  private static final int MOST_CASES = 50;

  enum Sense {
    HOGGING,
    SAGGING
  }

  static final Input<Sense> LOAD =
      Input.choice("load", Sense.class, "the hull girder's moment").orElse(Sense.HOGGING);
  static final Input<double[]> PRESSURES =
      Input.numbers("sweep-pressure", Quantity.STRESS, 0, "the sea pressures of a sweep")
          .form("P1,P2,...")
          .excludes(Hold.SEA_PRESSURE)
          .optional();
  static final Input<double[]> DRAUGHTS =
      Input.numbers("sweep-draught", Quantity.LENGTH, 0, "the draughts of a sweep in still water")
          .form("T1,T2,...")
          .excludes(Hold.SEA_PRESSURE, Hold.DRAUGHT, PRESSURES)
          .optional();

  static final Input<Boolean> EFFECTS =
      Input.toggle("effects", "print the loss that each effect causes")
          .help("It takes two more runs of the hold. JSON and the report always have it.")
          .excludes(PRESSURES, DRAUGHTS)
          .orElse(false);

  DoubleBottomCommand() {
    super(
        "Capacity of one hold whose double bottom bends under sea and cargo.",
        "hogsag double-bottom sections/container-ship.json --hold-length 25600 --draught 14500 --cargo-pressure 0.06 --floor-thickness 14");
  }

  @Override
  List<Group> groups() {
    return List.of(
        hold(),
        Group.of("Sense, sweep and effects", DoubleBottomCommand.class),
        laws(),
        condition());
  }

  @Override
  int run(Call call) {
    Hold hold =
        call.get(LOAD) == Sense.SAGGING ? Hold.of(call.given).inSagging() : Hold.of(call.given);
    HullGirder girder = call.girder().without(HullGirder.FRAME_INERTIA);
    if (!call.has(PRESSURES) && !call.has(DRAUGHTS)) {
      DoubleBottom one =
          call.withProgress("tracing", Progress.UNKNOWN, step -> girder.doubleBottom(hold));
      return call.show(call.get(EFFECTS) ? one.withEffects() : one);
    }
    Input<double[]> sweep = call.has(PRESSURES) ? PRESSURES : DRAUGHTS;
    Input<Double> swept = call.has(PRESSURES) ? Hold.SEA_PRESSURE : Hold.DRAUGHT;
    List<Hold> holds =
        DoubleStream.of(call.get(sweep)).mapToObj(value -> hold.with(swept, value)).toList();
    if (holds.size() > MOST_CASES) {
      throw new BadInputException(ValueProblem.SWEEP_SIZE, sweep, holds.size(), MOST_CASES);
    }
    return call.show(
        call.withProgress("cases", holds.size() + 1L, step -> girder.doubleBottom(holds, step)));
  }
}
