package org.hogsag.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.hogsag.BadInputException;
import org.hogsag.errors.InputException;
import org.hogsag.errors.Problem;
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
        } catch (InputException refusal) {
          throw refusal.at(row.place());
        } catch (BadInputException refusal) {
          throw new InputException(ElementProblem.IN_ROW, String.valueOf(refusal.getMessage()))
              .at(row.place());
        }
      }
    }
  }

  /** Refusals of such a table. */
  enum ElementProblem implements Problem {
    IN_ROW("%s"),
    SEVERAL_FIELDS("%s has elements of %s fields; add --table with a row for each, and its name"),
    NO_SUCH_FIELD("%s has no element whose field is \"%s\"; use the same names in both tables");

    private final String template;

    ElementProblem(String template) {
      this.template = template;
    }

    @Override
    public String template() {
      return template;
    }
  }
}
