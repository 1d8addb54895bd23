package org.hogsag.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hogsag.io.json.JsonObject;
import org.hogsag.io.table.CsvWriter;
import org.hogsag.io.table.Table;
import org.jspecify.annotations.Nullable;

/** A table's results as CSV or as a JSON list: each row's own cells, and then its result. */
final class ResultRows {
  private final boolean json;
  private final int margin;

  private final List<String> echoes = new ArrayList<>();
  private final Set<String> inputs = new HashSet<>();
  private final List<String> names = new ArrayList<>();
  private final List<List<String>> paths = new ArrayList<>();

  /**
   * Lays out the results of a table.
   *
   * @param outputs the CSV's result columns: each a key of the result, a path such as {@code
   *     tangent.c11_MPa}, or a name and a path, such as {@code s1_MPa=stress_MPa.0}
   */
  ResultRows(Table table, List<String> outputs, boolean json) {
    this.json = json;
    margin = table.margin();

    List<String> all = new ArrayList<>(outputs);
    all.addAll(List.of("warnings", "error"));
    for (String output : all) {
      int equals = output.indexOf('=');
      names.add(equals < 0 ? output.replace('.', '_') : output.substring(0, equals));
      paths.add(List.of(output.substring(equals + 1).split("\\.", -1)));
    }
    Set<String> taken = new HashSet<>(names);
    List<String> header = table.header();
    for (int i = margin; i < header.size(); i++) {
      String name = header.get(i).isEmpty() ? "column_" + (i + 1) : header.get(i);
      if (json && table.isInput(i)) {
        inputs.add(name);
      } else if (taken.contains(name)) {
        name = names.contains(name) ? "input_" + name : name;
        name =
            taken.contains(name) || header.subList(i + 1, header.size()).contains(name)
                ? name + "_" + (i + 1)
                : name;
      }
      taken.add(name);
      echoes.add(name);
    }
  }

  String opening() {
    List<String> header = new ArrayList<>(echoes);
    header.addAll(names);
    return json ? "[\n" : CsvWriter.line(header);
  }

  String separator() {
    return json ? ",\n" : "";
  }

  String closing() {
    return json ? "\n]\n" : "";
  }

  String row(Case row, JsonObject result) {
    if (!result.entries().containsKey("warnings")) {
      result.put("warnings", List.of());
    }
    return json ? jsonRow(row, result) : csvRow(row, result);
  }

  private String csvRow(Case row, JsonObject result) {
    List<@Nullable Object> cells = new ArrayList<>(echoes.size() + paths.size());
    for (int i = 0; i < echoes.size(); i++) {
      cells.add(row.echo(margin + i));
    }
    for (List<String> path : paths) {
      cells.add(find(result, path));
    }
    return CsvWriter.line(cells);
  }

  private String jsonRow(Case row, JsonObject result) {
    JsonObject object = new JsonObject();
    for (int i = 0; i < echoes.size(); i++) {
      String name = echoes.get(i);
      Object cell = row.echo(margin + i);
      if (inputs.contains(name)) {
        object.put(name, cell.equals("") ? null : cell);
      } else {
        object.put(result.entries().containsKey(name) ? "input_" + name : name, cell);
      }
    }
    result.entries().forEach(object::put);
    return object.toString().stripTrailing();
  }

  private static @Nullable Object find(JsonObject result, List<String> path) {
    Object value = result;
    for (String step : path) {
      if (value instanceof JsonObject object) {
        value = object.entries().get(step);
      } else if (value instanceof Map<?, ?> object) {
        value = object.get(step);
      } else if (value instanceof double[] numbers) {
        value = numbers[Integer.parseInt(step)];
      } else {
        value = value instanceof List<?> items ? items.get(Integer.parseInt(step)) : null;
      }
    }
    return value;
  }
}
