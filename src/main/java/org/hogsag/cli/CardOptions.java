package org.hogsag.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hogsag.BadInputException;
import org.hogsag.CardFormat;
import org.hogsag.Cards;
import org.hogsag.MacroMaterial;
import org.hogsag.Result;
import org.hogsag.errors.FileProblem;
import org.hogsag.errors.Require;
import org.hogsag.errors.ValueProblem;
import org.hogsag.io.OutputFile;
import org.hogsag.io.json.JsonObject;
import org.hogsag.io.table.Column;
import org.hogsag.io.table.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that turn plate fields into a finite-element solver's materials and sections. */
final class CardOptions {
  private static final List<String> NEED_EXPORT =
      List.of("--cards", "--matrix", "--tolerance", "--first-id", "--density", "--elements");

  @Option(
      names = "--export",
      paramLabel = "FORMAT",
      description = "Print input cards for calculix, abaqus, nastran or ansys, in N, mm and MPa.")
  private @Nullable String format;

  @Option(
      names = "--cards",
      paramLabel = "FILE",
      description = "Write the cards to this file, and print the usual result.")
  private @Nullable Path file;

  @Option(
      names = "--matrix",
      paramLabel = "KIND",
      description = "The stiffness to export: secant (default), tangent or initial.")
  private String matrix = "secant";

  @Option(
      names = "--tolerance",
      paramLabel = "PERCENT",
      description = "Fields whose stiffness is this close share a material (default 5).")
  private double tolerance = 5;

  @Option(
      names = "--first-id",
      paramLabel = "N",
      description = "The number of the first material and section (default 1001).")
  private int firstId = 1001;

  @Option(
      names = "--density",
      paramLabel = "KG/M3",
      description = "The density on the cards (default 7850).")
  private double density = 7850;

  @Option(
      names = "--elements",
      paramLabel = "FILE",
      description =
          "Give these elements their sections too: a table with element and field, and for nastran"
              + " property.")
  private @Nullable Path elements;

  /** Whether the cards take the place of the text result on standard output. */
  boolean printed() {
    return format != null && file == null;
  }

  /** Null without --export. To be called before the work. */
  @Nullable CardFormat format(Subcommand command) {
    if (format == null) {
      for (String flag : NEED_EXPORT) {
        if (command.spec.commandLine().getParseResult().hasMatchedOption(flag)) {
          throw new BadInputException(
              ValueProblem.NEEDS, flag, "--export with one of: calculix, abaqus, nastran, ansys");
        }
      }
      return null;
    }
    CardFormat cards =
        CardFormat.of(Require.choice("--export", format, CardFormat.Solver.class))
            .withMatrix(Require.choice("--matrix", matrix, MacroMaterial.Kind.class))
            .withDensity(density)
            .withTolerance(tolerance)
            .withFirstId(firstId);
    return elements == null ? cards : cards.withElements(elements(elements));
  }

  private static List<CardFormat.Element> elements(Path table) {
    List<Column> columns =
        Stream.of("element", "element_id", "eid", "property", "pid").map(Column::number).toList();
    List<CardFormat.Element> all = new ArrayList<>();
    ElementTable.read(
        table,
        columns,
        (field, row) -> {
          String number =
              Stream.of("element_id", "eid").filter(row::has).findFirst().orElse("element");
          CardFormat.Element element = CardFormat.Element.of(whole(row, number), field);
          String property = row.has("pid") ? "pid" : "property";
          all.add(row.has(property) ? element.withProperty(whole(row, property)) : element);
        });
    return all;
  }

  private static int whole(Table.Row row, String column) {
    double number = row.number(column);
    if (number != (int) number) {
      throw new BadInputException(
          FileProblem.WRONG_KIND, column, number, "a whole number of up to eight digits");
    }
    return (int) number;
  }

  /** A field's result with the numbers of its material and section. */
  static JsonObject numbered(Map<?, ?> field, Cards.Numbers numbers) {
    JsonObject result = new JsonObject();
    field.forEach((key, value) -> result.put(String.valueOf(key), value));
    return result.put("fe_material", numbers.material()).put("fe_section", numbers.section());
  }

  /** Prints a result and its cards. With --json and no file, the document holds them. */
  void show(Subcommand command, Result result, Cards cards, JsonObject document) {
    if (command.json && file == null) {
      document.put("cards", cards.text());
    } else {
      deliver(command, cards, result.warnings());
    }
    if (command.json) {
      command.printJson(document.put("warnings", cards.warnings()));
    } else if (!printed()) {
      command.show(result);
    }
  }

  /** Writes the cards to their file or prints them, and shows the warnings that no result does. */
  void deliver(Subcommand command, Cards cards, List<String> inResult) {
    if (file == null) {
      command.out().print(cards.text());
    } else {
      OutputFile.write(file, cards.text());
    }
    cards.warnings().stream()
        .filter(warning -> file == null || !inResult.contains(warning))
        .forEach(warning -> command.err().println("Warning: " + warning));
  }
}
