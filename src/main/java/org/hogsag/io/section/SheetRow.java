package org.hogsag.io.section;

import java.util.Arrays;
import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.Quantity;
import org.hogsag.errors.FileProblem;
import org.hogsag.io.section.SheetLayout.Field;
import org.hogsag.io.table.Header;
import org.hogsag.io.table.Rows;
import org.hogsag.io.tree.Tree;

/** A row of a section's spreadsheet under its header, as a source of keys and values. */
record SheetRow(Header header, Rows.Line line) {
  String cell(String column) {
    return tree("").here(() -> header.text(line, header.position(column)));
  }

  /** Whether any of these columns has a value that is not merged down from a row above. */
  boolean hasOwn(List<Field> fields) {
    return fields.stream()
        .map(field -> header.position(field.column()))
        .anyMatch(position -> !line.cell(position).isEmpty() && !line.merged().contains(position));
  }

  /** Puts the filled cells of these columns into an object. */
  Tree fill(Tree object, List<Field> fields) {
    for (Field field : fields) {
      if (line.cell(header.position(field.column())).isEmpty()) {
        continue;
      }
      Tree owner = field.within().isEmpty() ? object : inner(object, field.within());
      if (field.part() == SheetLayout.Part.Y || field.part() == SheetLayout.Part.Z) {
        owner.entries().computeIfAbsent(field.key(), this::point);
      } else {
        owner.put(field.key(), value(field));
      }
    }
    return object;
  }

  Tree number(String column) {
    if (line.cell(header.position(column)).isEmpty()) {
      throw new BadInputException(FileProblem.NO_VALUE, column, "fill in its column")
          .at(line.place());
    }
    return tree(tree("").here(() -> header.number(line, header.position(column))));
  }

  private Tree value(Field field) {
    String column = field.column();
    if (field.part() == SheetLayout.Part.NUMBERS) {
      double[] numbers = tree("").here(() -> header.numbers(line, header.position(column), 0));
      return tree(Arrays.stream(numbers).mapToObj(this::tree).toList());
    }
    if (field.part() == SheetLayout.Part.NAMES) {
      return tree(SheetLayout.splitNames(cell(column)).stream().map(this::tree).toList());
    }
    return field.quantity() == Quantity.TEXT ? tree(cell(column)) : number(column);
  }

  private Tree point(String key) {
    return tree(List.of(number(key + "_y"), number(key + "_z")));
  }

  /** Only imperfections can have a plain value already, which is their level. */
  private Tree inner(Tree owner, String key) {
    Tree inner = owner.entries().computeIfAbsent(key, absent -> Tree.object(line.place()));
    if (!inner.isObject()) {
      throw new BadInputException(FileProblem.LEVEL_AND_SIZES).at(line.place());
    }
    return inner;
  }

  private Tree tree(Object value) {
    return new Tree(value, line.place());
  }
}
