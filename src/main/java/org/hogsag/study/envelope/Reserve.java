package org.hogsag.study.envelope;

import java.util.List;
import org.hogsag.Loads;
import org.hogsag.errors.Warning;
import org.hogsag.girder.Girder;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.Failure;
import org.hogsag.girder.result.Governing;
import org.jspecify.annotations.Nullable;

/**
 * How far a load case is from collapse.
 *
 * @param factor by which its loads could grow, with the held ones unchanged; below 1 it collapses
 * @param first what fails first as they do
 * @param governing what governs the peak
 */
public record Reserve(
    String name,
    Loads loads,
    double factor,
    boolean peakPassed,
    @Nullable Failure first,
    @Nullable Failure governing,
    List<Warning> warnings) {

  public static Reserve of(Girder girder, String name, Loads loads, Loads held) {
    CollapsePath path = girder.collapse(loads, held);
    Failure first = path.sequence().isEmpty() ? null : path.sequence().get(0);
    return new Reserve(
        name,
        loads,
        path.loadFactor(),
        path.peakPassed(),
        first,
        Governing.of(path).orElse(null),
        path.warnings());
  }
}
