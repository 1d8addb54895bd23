package org.hogsag.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.hogsag.BadInputException;
import org.hogsag.errors.Require;
import org.hogsag.io.table.Column;
import org.hogsag.io.table.Table;

/** Reads a table with one finite element a row, which names its plate field in {@code field}. */
final class ElementTable {
  private ElementTable() {}

  /**
   * Hands each row to the reader, with its field's name or an empty one. A table of fields with an
   * element a row serves too, so {@code name} may stand for {@code field}.
   */
  static void read(Path file, List<Column> columns, BiConsumer<String, Table.Row> reader) {
    List<Column> all = new ArrayList<>(columns);
    all.addAll(List.of(Column.text("field"), Column.text("name")));
    try (Table table = Table.open(file, all)) {

      long count = 0;
      for (Table.Row row; (row = table.next()) != null; ) {
        Require.between("the number of elements", (double) ++count, 1, 1_000_000);
        try {
          row.check();
          reader.accept(row.cell(row.position(row.has("field") ? "field" : "name")).intern(), row);
        } catch (BadInputException refusal) {
          throw refusal.at(row.place());
        }
      }
    }
  }
}
