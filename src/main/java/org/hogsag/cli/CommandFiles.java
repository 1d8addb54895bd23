package org.hogsag.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.hogsag.Ship;
import org.hogsag.io.OutputFile;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * Every file that a command reads and writes. {@link Main} checks them before any command runs, so
 * that no output replaces an input or another output.
 *
 * <p>Any path on the command line counts as an output unless it is listed here as an input. So a
 * new flag is guarded before anyone has thought of it.
 */
final class CommandFiles {
  /** The flags whose file is only read. A command's first parameter is too. */
  static final Set<String> READ = Set.of("--gauging", "--loads", "--table", "--elements", "--read");

  /** What CalculiX leaves beside its deck. */
  private static final List<String> RESULTS = List.of(".dat", ".frd", ".log");

  private final List<Path> inputs = new ArrayList<>();
  private final List<Path> outputs = new ArrayList<>();
  private final List<Path> sections = new ArrayList<>();

  CommandFiles(CommandSpec command) {
    ParseResult given = command.commandLine().getParseResult();
    for (ArgSpec argument : command.args()) {
      if (argument.getValue() instanceof Path path && !argument.originalStringValues().isEmpty()) {
        if (isInput(argument)) {
          inputs.add(path);
          sections.addAll(argument.isPositional() ? List.of(path) : List.of());
        } else {
          outputs.add(path);
          // A label such as FILE.csv says what the file will hold.
          if (argument.paramLabel().matches("FILE\\.(csv|html|svg|xlsx)")) {
            OutputFile.requireEnding(path, argument.paramLabel().substring("FILE.".length()));
          }
        }
      }
    }
    if (given.matchedOptionValue("--read", (Object) "") instanceof Path deck) {
      inputs.add(beside(deck, RESULTS.get(0)));
    }
    if (given.hasMatchedOption("--run")
        && given.matchedOptionValue("--output", (Object) "") instanceof Path deck
        && deck.toString().matches("(?i).*\\.inp")) {
      RESULTS.forEach(ending -> outputs.add(beside(deck, ending)));
    }
    if (given.hasMatchedOption("--ccx")) {
      inputs.add(Path.of(given.matchedOptionValue("--ccx", "")));
    }
  }

  static boolean isInput(ArgSpec argument) {
    return argument instanceof OptionSpec flag
        ? READ.contains(flag.longestName())
        : ((PositionalParamSpec) argument).index().min() == 0;
  }

  /**
   * Refuses an output that cannot or must not be written.
   *
   * @param derived further outputs whose names only the result tells, such as {@code plot-2.csv}
   */
  void check(List<Path> derived) {
    List<Path> written = new ArrayList<>(outputs);
    written.addAll(derived);
    List<Path> read = new ArrayList<>(inputs);
    // Only a file that exists can be one that a ship file names, so most runs need not look.
    if (written.stream().anyMatch(Files::exists)) {
      sections.stream()
          .filter(Ship::isShipFile)
          .forEach(ship -> read.addAll(Ship.read(ship).files()));
    }
    OutputFile.checkAll(written, read);
  }

  private static Path beside(Path deck, String ending) {
    return Path.of(deck.toString().replaceFirst("(?i)\\.inp$", ending));
  }
}
