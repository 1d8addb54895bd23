package org.hogsag.io.deck;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hogsag.errors.Text;

/** What CalculiX leaves in its log and its file of fields when a run ends early. */
final class SolverFiles {
  /** An error's message runs on over the next few lines. */
  private static final int ERROR_LINES = 4;

  /** What it says when Newton's iterations fail at the shortest increment. */
  private static final List<String> NOT_CONVERGED =
      List.of(
          "increment size smaller than minimum",
          "too many cutbacks",
          "solution seems to diverge",
          "max. # of increments");

  /** In a .frd file, the record that ends a block, and the one that ends the file. */
  private static final String END_OF_BLOCK = "\n -3";

  private static final String END_OF_FILE = "\n 9999\n";
  private static final int CHUNK = 1 << 16;

  private SolverFiles() {}

  /** Why the solver stopped, from its log and its exit status; empty if nothing went wrong. */
  static String failure(Path log, int status) {
    List<String> error;
    String last;
    try (Stream<String> lines = Files.lines(log, StandardCharsets.ISO_8859_1);
        Stream<String> again = Files.lines(log, StandardCharsets.ISO_8859_1)) {
      error =
          lines
              .dropWhile(line -> !line.contains("*ERROR"))
              .takeWhile(line -> !line.isBlank())
              .limit(ERROR_LINES)
              .toList();
      last = again.filter(line -> !line.isBlank()).reduce("", (before, line) -> line);
    } catch (IOException unreadable) {
      error = List.of();
      last = "";
    }
    String words = String.join(" ", error).strip().replaceAll("\\s+", " ");
    if (!words.isEmpty()) {
      return (NOT_CONVERGED.stream().anyMatch(words::contains)
              ? "CalculiX did not converge: "
              : "CalculiX failed: ")
          + words;
    }
    return status == 0
        ? ""
        : Text.format(
            "CalculiX crashed with exit status %s, perhaps for lack of memory; its log ends in \"%s\"",
            status, last.strip());
  }

  /** Ends a .frd file after its last whole block. One without any is deleted. */
  static void close(Path fields) throws IOException {
    if (!Files.exists(fields)) {
      return;
    }
    try (RandomAccessFile file = new RandomAccessFile(fields.toFile(), "rw")) {
      for (long end = file.length(); end > 0; end -= CHUNK) {
        long start = Math.max(0, end - CHUNK - END_OF_BLOCK.length());
        byte[] bytes = new byte[(int) (end - start)];
        file.seek(start);
        file.readFully(bytes);
        int found = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf(END_OF_BLOCK);
        if (found >= 0) {
          file.setLength(start + found + END_OF_BLOCK.length());
          file.seek(file.length());
          file.writeBytes(END_OF_FILE);
          return;
        }
      }
    }
    Files.delete(fields);
  }
}
