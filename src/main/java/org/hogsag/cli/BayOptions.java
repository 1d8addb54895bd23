package org.hogsag.cli;

import org.hogsag.Ends;
import org.hogsag.HullGirder;
import org.hogsag.errors.Require;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how many bays of a girder are modelled, and how their ends are held. */
final class BayOptions {
  @Option(
      names = "--bays",
      paramLabel = "N",
      description = "The number of frame spaces between the ends (default 1). Plane ends need it.")
  @Nullable Integer count;

  @Option(
      names = "--ends",
      paramLabel = "ENDS",
      description = "free (default): free to warp; plane: held plane, as by stiff bulkheads.")
  String ends = "free";

  HullGirder apply(HullGirder girder) {
    return (count == null ? girder : girder.withBays(count))
        .withEnds(Require.choice("--ends", ends, Ends.class));
  }
}
