package org.hogsag.hold;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.errors.Text;
import org.hogsag.girder.result.Failure;
import org.hogsag.section.network.Network;

/** The warnings that go with a hold under a local load. */
final class HoldCautions {
  private static final String NOT_ELASTIC =
      "; the deflection and the stresses given are the elastic ones";

  private HoldCautions() {}

  static List<String> ofInput(Network network) {
    return network.hasPanelLoads()
        ? List.of(
            "the section file gives panels a pressure or transverse stress; the hold's are added to"
                + " them, and the capacity without local load includes them")
        : List.of();
  }

  /** The failures are those under the local load alone. */
  static List<String> ofLoad(ElasticHold local, Bottoms bottoms, List<Failure> failures) {
    List<String> warnings = new ArrayList<>();
    if (local.pressures.flooded) {
      warnings.add("the outer bottom is open, so the sea presses on the inner bottom there");
    }
    List<String> shedding = local.shedding();
    if (!shedding.isEmpty()) {
      warnings.add(
          String.join("; ", shedding)
              + ": the local load all but buckles this plating across the ship, so it passes load"
              + " on to the rest"
              + NOT_ELASTIC);
    }
    if (!failures.isEmpty()) {
      Failure first = failures.get(0);
      warnings.add(
          Text.format(
              "the local load alone takes %s%s to failure, in bay %s: %s%s",
              first.name(),
              failures.size() == 1 ? "" : " and " + (failures.size() - 1) + " more",
              first.bay() + 1,
              first.mode().description(),
              NOT_ELASTIC));
    }
    if (local.summary(bottoms).webShear() > 1) {
      warnings.add("floors or web frames yield in shear under the local load alone" + NOT_ELASTIC);
    }
    return warnings;
  }
}
