package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hogsag.Ship;

/**
 * A command line as the manual or a help text shows it.
 *
 * @param words its arguments, up to any pipe, redirection or comment
 */
record Shown(List<String> words) {
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
  private static final Pattern FILE = Pattern.compile("[\\w./-]*\\.[a-z]{3,}");

  /** From a line whose first word is the program. */
  static Shown of(String line) {
    List<String> words = new ArrayList<>();
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      if (word.group().matches("(2?>|[#|&]).*")) {
        break;
      }
      words.add(QUOTED.matcher(word.group()).replaceAll("$1$2"));
    }
    return new Shown(words.subList(1, words.size()));
  }

  /** Throws unless the command takes these flags. */
  void parse() {
    Main.commandLine(Commands.NAMES).parseArgs(words.toArray(String[]::new));
  }

  /** Runs it as if in this folder, to which the project's files that it names are copied first. */
  Run run(Path folder) {
    Run run = Run.of(words.stream().map(word -> moved(word, folder)).toArray());
    String prefix = folder + File.separator;
    return new Run(run.status(), run.out().replace(prefix, ""), run.err().replace(prefix, ""));
  }

  void mustSucceed(Path folder) {
    Run run = run(folder);
    assertEquals(run.out().contains("INCOMPLETE. ") ? 1 : 0, run.status(), run.err());
  }

  private static String moved(String word, Path folder) {
    if (!FILE.matcher(word).matches()) {
      return word;
    }
    Path copy = folder.resolve(word).normalize();
    if (!copy.startsWith(folder)) {
      throw new AssertionError(word + " lies outside the project");
    }
    try {
      Files.createDirectories(copy.getParent());
      if (word.contains("/") && Files.exists(Path.of(word)) && !Files.exists(copy)) {
        Path file = Path.of(word);
        for (Path one : Ship.isShipFile(file) ? Ship.read(file).files() : List.of(file)) {
          Path there = folder.resolve(one).normalize();
          Files.createDirectories(there.getParent());
          Files.copy(one, there, StandardCopyOption.REPLACE_EXISTING);
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return copy.toString();
  }
}
