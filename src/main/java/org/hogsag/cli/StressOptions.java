package org.hogsag.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.hogsag.BadInputException;
import org.hogsag.Plate;
import org.hogsag.errors.ValueProblem;
import org.hogsag.io.table.Column;
import org.hogsag.io.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that fit a plate's stresses to those of its finite elements. */
final class StressOptions {
  private static final List<Column> COLUMNS =
      List.of(
          Column.length("x"),
          Column.length("y"),
          // A weight may have any unit, as a text column may.
          Column.text("area"),
          Column.stress("sx"),
          Column.stress("sy"),
          Column.stress("tau"));

  @Option(
      names = "--elements",
      paramLabel = "FILE",
      description =
          "Fit the stresses to this table of finite elements: x, y, sx, sy, tau, and area if they"
              + " differ in size. With --table, its column field matches that table's name.")
  private @Nullable Path file;

  @Option(
      names = "--tension-positive",
      description = "The elements' sx and sy count tension as positive, as solvers print them.")
  private boolean tensionPositive;

  private final Map<String, List<Plate.Element>> fields = new HashMap<>();

  boolean given() {
    return file != null;
  }

  /** The columns of the command's own table, with the name that ties a row to its elements. */
  List<Column> columns(List<Column> own) {
    return file == null
        ? own
        : Stream.concat(own.stream(), Stream.of(Column.text("name"))).toList();
  }

  /** To be called before the work. */
  void read(Subcommand command, CaseTable table) {
    if (file == null) {
      if (tensionPositive) {
        throw new BadInputException(ValueProblem.NEEDS, "--tension-positive", "--elements");
      }
      return;
    }
    ElementTable.read(
        file,
        COLUMNS,
        (field, row) -> fields.computeIfAbsent(field, key -> new ArrayList<>()).add(element(row)));
    if (!table.given() && fields.size() > 1) {
      throw new BadInputException(ValueProblem.SEVERAL_FIELDS, file, fields.size());
    }
  }

  private Plate.Element element(Table.Row row) {
    double sign = tensionPositive ? -1 : 1;
    boolean needsX = row.position("x") >= 0 && !row.has("y");
    return Plate.Element.of(
        needsX || row.has("x") ? row.number("x") : Double.NaN,
        row.has("y") ? row.number("y") : Double.NaN,
        row.position("area") < 0 ? 1 : row.number("area"),
        sign * row.number("sx"),
        sign * row.number("sy"),
        row.number("tau"));
  }

  /**
   * The question with the case's stresses, from its elements or as given; or as it is, without any.
   */
  <Q> Q apply(
      Q question,
      Case given,
      BiFunction<Q, List<Plate.Element>, Q> fitted,
      BiFunction<Q, double[], Q> typed) {
    if (file == null) {
      return given.has("sx") || given.has("sy") || given.has("tau")
          ? typed.apply(
              question,
              new double[] {given.number("sx", 0), given.number("sy", 0), given.number("tau", 0)})
          : question;
    }
    for (String name : List.of("sx", "sy", "tau", "psi_x", "psi_y")) {
      if (given.has(name)) {
        throw new BadInputException(ValueProblem.NOT_BOTH, name, "--elements");
      }
    }
    String name =
        given.place().isEmpty() ? fields.keySet().iterator().next() : given.text("name", "");
    List<Plate.Element> elements = fields.get(name);
    if (elements == null) {
      throw new BadInputException(ValueProblem.NO_SUCH_FIELD, file, name);
    }
    return fitted.apply(question, elements);
  }
}
