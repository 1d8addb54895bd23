package org.hogsag.cli;

import java.nio.file.Path;
import java.util.List;
import org.hogsag.Assessment;
import org.hogsag.BadInputException;
import org.hogsag.Casualty;
import org.hogsag.Hold;
import org.hogsag.HullGirder;
import org.hogsag.Input;
import org.hogsag.Particulars;
import org.hogsag.Ship;
import org.hogsag.TitleBlock;
import org.hogsag.errors.ValueProblem;

final class AssessCommand extends Command {
  static final Input<Path> LOADS =
      Input.read("loads", Path.class, file -> file, "the table of loads")
          .help("CSV or xlsx, with x in m from the aft end, moment (hogging positive) and shear.")
          .required();

  AssessCommand() {
    super(
        "The reserve of strength along a ship file, or of one section, under a loading computer's loads, with heel and damage. Any verdict but a pass exits with status 1.",
        "hogsag assess examples/tanker/ship.yaml --loads examples/tanker/loads.csv --heel 6 --collision 2750,12600 --damage-from-m 105 --damage-to-m 126");
  }

  @Override
  List<Group> groups() {
    return List.of(
        Group.of("Casualty", AssessCommand.class, Casualty.class),
        condition(),
        Group.of("Particulars, which replace a ship file's", Particulars.class),
        model(),
        hold(),
        Group.of("Title block", TitleBlock.class));
  }

  @Override
  int run(Call call) {
    Casualty loads = Casualty.read(call.get(LOADS));
    Casualty casualty =
        CheckCommand.hold(call, List.of(Hold.FRAME_INERTIA))
            .map(loads::withHold)
            .orElse(loads)
            .with(call.given);
    Assessment result =
        call.withProgress("assessing", Progress.UNKNOWN, step -> assess(casualty, call));
    return call.show(result.withTitleBlock(TitleBlock.blank().with(call.given)));
  }

  /** Where there is a hold, the frames' inertia is the hold's. */
  private static Assessment assess(Casualty casualty, Call call) {
    if (call.has(Hold.LENGTH) && call.has(HullGirder.FRAME_SHEAR_AREA)) {
      throw new BadInputException(ValueProblem.NOT_BOTH, HullGirder.FRAME_SHEAR_AREA, Hold.LENGTH);
    }
    Input<?>[] ofHold =
        call.has(Hold.LENGTH) ? new Input<?>[] {Hold.FRAME_INERTIA} : new Input<?>[0];
    if (!Ship.isShipFile(call.get(SECTION))) {
      return casualty.assess(call.girder().without(ofHold));
    }
    Ship ship =
        Ship.read(call.get(SECTION)).withGirders(girder -> girder.with(call.given).without(ofHold));
    return casualty.withCondition(call.condition()).assess(ship);
  }
}
