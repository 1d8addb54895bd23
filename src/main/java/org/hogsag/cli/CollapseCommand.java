package org.hogsag.cli;

import java.util.List;
import org.hogsag.HullGirder;
import org.hogsag.Loads;

final class CollapseCommand extends Command {
  CollapseCommand() {
    super(
        "Collapse under any mix of loads, which grow together.",
        "hogsag collapse sections/tanker.json --moment -8e6 --shear 1e5");
  }

  @Override
  List<Group> groups() {
    return List.of(loads(false), loads(true), model(), condition());
  }

  @Override
  int run(Call call) {
    HullGirder girder = call.girder();
    return call.show(
        call.withProgress(
            "tracing",
            Progress.UNKNOWN,
            step -> girder.collapse(Loads.in(call.given, false), Loads.in(call.given, true))));
  }
}
