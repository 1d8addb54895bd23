package org.hogsag.io.section;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hogsag.BadInputException;
import org.hogsag.Problem;
import org.hogsag.section.ResolvedSection;
import org.junit.jupiter.api.function.Executable;

/** What the tests of the readers share. */
final class Sections {
  /** Has every key of hogsag-section/1. It and its other forms beside it are never edited. */
  static final Path FROZEN = Path.of("src/test/resources/format-1/barge.json");

  private Sections() {}

  /** The frozen file and every section that ships. */
  static List<Path> all() throws IOException {
    try (Stream<Path> shipped = Files.list(Path.of("sections"))) {
      return Stream.concat(
              Stream.of(FROZEN), shipped.filter(file -> file.toString().endsWith(".json")).sorted())
          .toList();
    }
  }

  /** Equal in everything but where each part was written. */
  static void assertSame(ResolvedSection expected, ResolvedSection actual) {
    assertEquals(content(expected), content(actual));
  }

  static BadInputException assertRefused(Problem problem, Executable reading) {
    BadInputException refusal = assertThrows(BadInputException.class, reading);
    assertEquals(problem, refusal.entry(), refusal.getMessage());
    return refusal;
  }

  private static String content(ResolvedSection section) {
    return section.toString().replaceAll("source=.*?:\\d+(?=]|, )", "");
  }
}
