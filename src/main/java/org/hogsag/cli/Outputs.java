package org.hogsag.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.BadInputException;
import org.hogsag.Input;
import org.hogsag.Report;
import org.hogsag.errors.ValueProblem;
import org.hogsag.io.OutputFile;

/** The flags that write a result as JSON, as a page, as a workbook, as curves and as plots. */
final class Outputs {
  static final Input<Boolean> JSON =
      Input.toggle("json", "one JSON document in place of the text").orElse(false);
  static final Input<Path> REPORT =
      Input.written("report", "a report", "html")
          .help("One page that needs no network.")
          .optional();
  static final Input<Path> XLSX =
      Input.written("xlsx", "a workbook", "xlsx")
          .help("The report's figures and tables, unrounded.")
          .optional();
  static final Input<Path> CSV =
      Input.written("csv", "the first plot's curves", "csv")
          .help("Those of further plots go to FILE-2.csv and so on.")
          .optional();
  static final Input<Path> SVG =
      Input.written("svg", "the first plot", "svg")
          .help("Further plots go to FILE-2.svg and so on.")
          .optional();

  private Outputs() {}

  /** Writes those that were asked for, after seeing that none replaces an input or another. */
  static void write(Report report, Call call) {
    Map<Path, String> files = new LinkedHashMap<>();
    List<Path> further = new ArrayList<>();
    call.find(REPORT).ifPresent(file -> files.put(file, report.html()));
    for (Input<Path> flag : List.of(CSV, SVG)) {
      List<Report.Plot> plots = call.has(flag) ? report.plots() : List.of();
      if (call.has(flag) && plots.isEmpty()) {
        throw new BadInputException(ValueProblem.NO_PLOT);
      }
      for (int i = 0; i < plots.size(); i++) {
        Path file = numbered(call.get(flag), i);
        files.put(file, flag.equals(CSV) ? plots.get(i).csv() : plots.get(i).svg());
        further.addAll(i == 0 ? List.of() : List.of(file));
      }
    }
    call.guardFiles(further);
    files.forEach(OutputFile::write);
    call.find(XLSX).ifPresent(report::writeWorkbook);
  }

  private static Path numbered(Path first, int index) {
    String name = String.valueOf(first.getFileName());
    return index == 0
        ? first
        : first.resolveSibling(name.replaceFirst("(\\.[^.]*)?$", "-" + (index + 1) + "$1"));
  }
}
