package org.hogsag.report.text;

import java.util.List;
import java.util.stream.Stream;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.Failure;
import org.hogsag.girder.result.Governing;
import org.jspecify.annotations.Nullable;

/** The failures of a path, in words. */
public final class FailureText {
  private FailureText() {}

  /** The member and its mode; empty for none. */
  public static String of(@Nullable Failure failure) {
    return failure == null ? "" : failure.name() + ": " + failure.mode().description();
  }

  /** What governs the peak; empty if no member fails. */
  public static String governing(CollapsePath path) {
    return of(Governing.of(path).orElse(null));
  }

  /** A sentence on what fails first, and one on what governs the peak; none if no member fails. */
  public static List<String> sentences(CollapsePath path) {
    return path.sequence().isEmpty()
        ? List.of()
        : List.of(
            "First to fail: " + of(path.sequence().get(0)) + ".",
            "Governs the peak: " + governing(path) + ".");
  }

  /** The same for a load history, which need not reach the peak of the unharmed girder. */
  public static List<String> sentences(CollapsePath history, CollapsePath unharmed) {
    return Stream.concat(
            history.sequence().stream().limit(1).map(first -> "First to fail: " + of(first) + "."),
            Governing.of(unharmed).stream()
                .map(one -> "Governs the unharmed girder's peak: " + of(one) + "."))
        .toList();
  }
}
