package org.hogsag.cli;

import org.hogsag.Hold;
import org.hogsag.HullGirder;
import org.hogsag.errors.Require;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * What {@code study} and {@code reliability} share: a length of girder or a hold, and how to draw.
 */
final class SamplingOptions {

  /** Who shares one draw. */
  private enum Scope {
    SHIP,
    PANEL
  }

  @Option(
      names = "--scope",
      paramLabel = "SCOPE",
      description = "ship (default): all panels share one draw; panel: each has its own.")
  String scope = "ship";

  @Option(names = "--seed", paramLabel = "N", description = "Of the random samples (default 1).")
  long seed = 1;

  @Mixin ModelOptions model;

  boolean byPanel() {
    return Require.choice("--scope", scope, Scope.class) == Scope.PANEL;
  }

  HullGirder apply(HullGirder girder) {
    return model.apply(girder);
  }

  @Nullable Hold hold() {
    return model.hold();
  }
}
