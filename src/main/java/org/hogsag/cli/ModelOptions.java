package org.hogsag.cli;

import java.util.Objects;
import org.hogsag.BadInputException;
import org.hogsag.Hold;
import org.hogsag.HullGirder;
import org.hogsag.Problem;
import org.hogsag.errors.ValueProblem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * A length of girder or a hold. Both have frames, so the hold's {@code --frame-inertia} serves
 * both.
 */
final class ModelOptions {
  private static final String FRAME_INERTIA = "--frame-inertia";

  @Mixin MethodOptions laws;

  @Mixin BayOptions bays;

  @Option(
      names = "--frame-shear-area",
      paramLabel = "MM2",
      description = "As in collapse, whose --frame-inertia applies where there is no hold.")
  @Nullable Double shearArea;

  @Mixin(name = "hold")
  HoldOptions hold;

  @Spec CommandSpec spec;

  HullGirder apply(HullGirder girder) {
    if (hold.given()) {
      for (String flag : new String[] {"--bays", "--ends", "--frame-shear-area"}) {
        refuse(flag, ValueProblem.NOT_BOTH);
      }
      return laws.apply(girder);
    }
    for (OptionSpec flag : Objects.requireNonNull(spec.mixins().get("hold")).options()) {
      if (!flag.longestName().equals(FRAME_INERTIA)) {
        refuse(flag.longestName(), ValueProblem.NEEDS);
      }
    }
    GirderOptions model = new GirderOptions();
    model.laws = laws;
    model.bays = bays;
    model.frames.inertia = hold.frameInertia;
    model.frames.shearArea = shearArea;
    return model.apply(girder);
  }

  @Nullable Hold hold() {
    return hold.given() ? hold.hold() : null;
  }

  private void refuse(String flag, Problem problem) {
    if (!spec.findOption(flag).originalStringValues().isEmpty()) {
      throw new BadInputException(problem, flag, "--hold-length");
    }
  }
}
