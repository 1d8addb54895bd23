package org.hogsag.cli;

import org.hogsag.BadInputException;
import org.hogsag.HullGirder;
import org.hogsag.errors.ValueProblem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that let a girder's section distort. */
final class FrameOptions {
  @Option(
      names = "--frame-inertia",
      paramLabel = "MM4",
      description =
          "Let the section distort: the second moment of area of one ring frame with its plating"
              + " (default: rigid frames).")
  @Nullable Double inertia;

  @Option(
      names = "--frame-shear-area",
      paramLabel = "MM2",
      description = "The area of that frame's web (default: a tenth of the root of the inertia).")
  @Nullable Double shearArea;

  HullGirder apply(HullGirder girder) {
    if (inertia != null) {
      return shearArea == null ? girder.withFrames(inertia) : girder.withFrames(inertia, shearArea);
    }
    if (shearArea != null) {
      throw new BadInputException(ValueProblem.NEEDS, "--frame-shear-area", "--frame-inertia");
    }
    return girder;
  }
}
