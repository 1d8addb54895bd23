package org.hogsag.cli;

import org.hogsag.BadInputException;
import org.hogsag.Hold;
import org.hogsag.errors.ValueProblem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that describe one hold and its local load. */
final class HoldOptions {
  private static final String MANHOLE_FORM = "HEIGHT,BREADTH[,PITCH]";

  @Option(
      names = "--hold-length",
      paramLabel = "MM",
      description = "The distance between the bulkheads.")
  @Nullable Double length;

  @Option(
      names = "--sea-pressure",
      paramLabel = "MPA",
      description = "On the bottom (default: still water at --draught, or none).")
  @Nullable Double sea;

  @Option(
      names = "--cargo-pressure",
      paramLabel = "MPA",
      description = "On the inner bottom (default 0).")
  double cargo;

  @Option(
      names = "--draught",
      paramLabel = "MM",
      description = "Load the sides too: the sea pressure falls to nothing at this height.")
  @Nullable Double draught;

  @Option(
      names = "--floor-spacing",
      paramLabel = "MM",
      description = "Between the floors (default: the section's frame spacing).")
  @Nullable Double floorSpacing;

  @Option(
      names = "--floor-thickness",
      paramLabel = "MM",
      description = "Less corrosion (default: two thirds of the thinnest plating round a floor).")
  @Nullable Double floorThickness;

  @Option(
      names = "--floor-manholes",
      paramLabel = MANHOLE_FORM,
      description = "In every floor, in mm (default pitch: one between each two girders).")
  @Nullable String manholes;

  @Option(
      names = "--web-thickness",
      paramLabel = "MM",
      description = "Of web frames in double sides, hoppers and wing tanks (default: the floors').")
  @Nullable Double webThickness;

  @Option(
      names = "--frame-inertia",
      paramLabel = "MM4",
      description =
          "Of the frames on single skin, in one frame space (default: a web of span / 12).")
  @Nullable Double frameInertia;

  @Option(
      names = "--partial-bulkhead",
      description = "A bulkhead at mid-hold that ties the double bottom to the sides.")
  boolean partialBulkhead;

  @Option(
      names = "--bulkhead-stiffness",
      paramLabel = "FRAMES",
      description = "That bulkhead is as stiff as so many floors with frames (default: rigid).")
  @Nullable Double bulkheadStiffness;

  @Spec CommandSpec spec;

  boolean given() {
    return length != null;
  }

  /** As {@link #given}, but refuses the other flags if there is no hold. */
  boolean wanted() {
    for (OptionSpec flag : spec.options()) {
      if (length == null && !flag.originalStringValues().isEmpty()) {
        throw new BadInputException(
            ValueProblem.DOES_NOT_APPLY, flag.longestName(), "a hold given by --hold-length");
      }
    }
    return length != null;
  }

  Hold hold() {
    if (length == null) {
      throw new BadInputException(ValueProblem.NO_HOLD_LENGTH);
    }
    if (bulkheadStiffness != null && !partialBulkhead) {
      throw new BadInputException(ValueProblem.NEEDS, "--bulkhead-stiffness", "--partial-bulkhead");
    }
    Hold hold = Hold.ofLength(length).withCargoPressure(cargo);
    hold = floorSpacing == null ? hold : hold.withFloorSpacing(floorSpacing);
    hold = floorThickness == null ? hold : hold.withFloorThickness(floorThickness);
    hold = manholes == null ? hold : withManholes(hold, manholes);
    hold = webThickness == null ? hold : hold.withWebThickness(webThickness);
    hold = frameInertia == null ? hold : hold.withFrameInertia(frameInertia);
    hold = partialBulkhead ? hold.withPartialBulkhead() : hold;
    hold = bulkheadStiffness == null ? hold : hold.withPartialBulkhead(bulkheadStiffness);
    hold = draught == null ? hold : hold.withDraught(draught);
    return sea == null ? hold : hold.withSeaPressure(sea);
  }

  private static Hold withManholes(Hold hold, String text) {
    double[] sizes =
        SectionOptions.twoOrThree("--floor-manholes", text, MANHOLE_FORM).stream()
            .mapToDouble(size -> SectionOptions.length("--floor-manholes", size))
            .toArray();
    return sizes.length == 2
        ? hold.withFloorManholes(sizes[0], sizes[1])
        : hold.withFloorManholes(sizes[0], sizes[1], sizes[2]);
  }
}
