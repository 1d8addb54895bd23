package org.hogsag.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hogsag.BadInputException;
import org.hogsag.Report;
import org.hogsag.errors.ValueProblem;
import org.hogsag.io.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that write a result as a page, as curves and as plots. */
final class ReportOptions {
  private static final Set<String> OUTPUT_FLAGS =
      Set.of("--report", "--csv", "--svg", "--json", "--output");

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a report: one page that needs no network.")
  private @Nullable Path report;

  @Option(
      names = "--csv",
      paramLabel = "FILE.csv",
      description =
          "Write the first plot's curves; those of further plots go to FILE-2.csv and so on.")
  private @Nullable Path csv;

  @Option(
      names = "--svg",
      paramLabel = "FILE.svg",
      description = "Write the first plot; further plots go to FILE-2.svg and so on.")
  private @Nullable Path svg;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  boolean wanted() {
    return report != null || csv != null || svg != null;
  }

  /** Refuses the flags in a mode that has no report, such as {@code --table}. */
  void refuseWith(String flag) {
    if (wanted()) {
      throw new BadInputException(ValueProblem.NOT_WITH, flag);
    }
  }

  /** Writes the outputs that were asked for, if any. */
  void write(Report source) {
    writeAsIs(source.withInput("Command", commandLine()));
  }

  /** The same without the command line, for a report that states every input in words. */
  void writeAsIs(Report page) {
    if (!wanted()) {
      return;
    }
    List<Report.Plot> plots = page.plots();
    if (plots.isEmpty() && (csv != null || svg != null)) {
      throw new BadInputException(ValueProblem.NO_PLOT);
    }
    Map<Path, String> files = new LinkedHashMap<>();
    List<Path> further = new ArrayList<>();
    if (report != null) {
      files.put(report, page.html());
    }
    for (int i = 0; i < plots.size(); i++) {
      if (csv != null) {
        files.put(numbered(csv, i, further), plots.get(i).csv());
      }
      if (svg != null) {
        files.put(numbered(svg, i, further), plots.get(i).svg());
      }
    }
    new CommandFiles(command).check(further);
    files.forEach(OutputFile::write);
  }

  /**
   * What was typed, less the flags for output and the user's folders, since pages are handed on.
   */
  private String commandLine() {
    List<String> words = new ArrayList<>(List.of(command.qualifiedName()));
    for (ArgSpec argument :
        new LinkedHashSet<>(command.commandLine().getParseResult().matchedArgs())) {
      String flag = argument instanceof OptionSpec option ? option.longestName() + " " : "";
      if (OUTPUT_FLAGS.contains(flag.strip())) {
        continue;
      }
      for (String value : argument.originalStringValues()) {
        String shown =
            argument.getValue() instanceof Path file ? String.valueOf(file.getFileName()) : value;
        String quoted =
            shown.matches("[\\w.,:=+-]+") ? shown : "'" + shown.replace("'", "'\\''") + "'";
        words.add(argument.arity().max() == 0 ? flag.strip() : flag + quoted);
      }
    }
    return String.join(" ", words);
  }

  /** The file of the plot with this index, which is listed if its name is not the flag's own. */
  private static Path numbered(Path first, int index, List<Path> further) {
    if (index == 0) {
      return first;
    }
    String name = String.valueOf(first.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    further.add(
        first.resolveSibling(name.substring(0, dot) + "-" + (index + 1) + name.substring(dot)));
    return further.get(further.size() - 1);
  }
}
