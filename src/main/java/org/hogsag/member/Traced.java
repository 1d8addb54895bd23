package org.hogsag.member;

import java.lang.ref.SoftReference;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One branch of a law, computed only as far as it is asked. Most members of a girder are strained
 * one way only, and few past their peak. It may be asked from any thread.
 */
final class Traced<T extends Traced.Branch> {
  /** As much of a branch as is known. What it answers never changes as more becomes known. */
  abstract static class Branch {
    /** It answers for strain ratios below this; infinite once it is whole. */
    double known;
  }

  private final BiFunction<Curve, @Nullable FailureMode, T> tabulate;
  private volatile @Nullable T branch;

  /** Null once the branch is whole. */
  private @Nullable Supplier<Continuation> start;

  /** A column on its way is large, so it may be collected; it then starts anew. */
  private SoftReference<@Nullable Continuation> begun = new SoftReference<>(null);

  /** The table is made from the curve so far, and from its mode once it is finished. */
  Traced(Supplier<Continuation> start, BiFunction<Curve, @Nullable FailureMode, T> tabulate) {
    this.start = start;
    this.tabulate = tabulate;
  }

  /** A branch that is whole already. */
  Traced(T whole) {
    tabulate = (curve, mode) -> whole;
    branch = whole;
  }

  boolean reaches(double strain) {
    T part = branch;
    return part != null && strain < part.known;
  }

  T reaching(double strain) {
    T part = branch;
    return part != null && strain < part.known ? part : trace(strain);
  }

  T whole() {
    return reaching(Double.MAX_VALUE);
  }

  private synchronized T trace(double strain) {
    double wanted = Double.isNaN(strain) ? Double.MAX_VALUE : strain;
    while (start != null && !reaches(strain)) {
      Continuation path = Objects.requireNonNullElseGet(begun.get(), start);
      // If it fails to converge, the next caller starts again and is told the same.
      begun.clear();
      Curve curve = path.beyond(wanted);
      wanted = Math.max(wanted, curve.lastStrain());
      branch = tabulate.apply(curve, path.isFinished() ? path.mode() : null);
      if (path.isFinished()) {
        start = null;
      } else {
        begun = new SoftReference<>(path);
      }
    }
    return Objects.requireNonNull(branch);
  }
}
