package org.hogsag.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hogsag.BadInputException;
import org.hogsag.Quantity;
import org.hogsag.errors.FileProblem;
import org.hogsag.io.Numerals;
import org.jspecify.annotations.Nullable;

/**
 * A sheet's first rows: its titles, its header and the rows below that.
 *
 * @param whole whether the sheet has no further rows
 */
record Top(List<Rows.Line> titles, Rows.Line header, List<Rows.Line> below, boolean whole) {
  /** The header is looked for among so many rows. */
  private static final int TITLE_ROWS = 50;

  /** So many remarks do not count among those. */
  private static final int REMARKS = 500;

  /**
   * The early row with the most known headings, on this sheet or the next that has a table. A cover
   * sheet with one such word, as in "Name", has none.
   */
  static @Nullable Top find(Rows rows, Map<String, Column> known, boolean needed)
      throws IOException {
    do {
      List<Rows.Line> top = new ArrayList<>();
      int remarks = 0;
      Rows.Line line = null;
      while (top.size() - Math.min(remarks, REMARKS) < TITLE_ROWS + 2
          && (line = rows.next()) != null) {
        top.add(line);
        remarks += line.isRemark() ? 1 : 0;
      }
      boolean whole = line == null;
      List<Long> counts =
          top.stream()
              .limit((long) TITLE_ROWS + remarks)
              .map(row -> row.isRemark() ? 0 : Header.headings(row, known.keySet()))
              .toList();
      long most = counts.stream().max(Long::compare).orElse(0L);
      int best = most > 0 ? counts.indexOf(most) : top.size() - 1;
      top.subList(0, best + 1).forEach(row -> row.requireWhole(row.place()));
      boolean last = needed && !rows.sheetsLeft();
      if (most > 0
          && (last
              || (!top.get(best).hasNumber()
                  && top.get(best).cells().stream()
                      .anyMatch(
                          cell ->
                              isMeasure(cell, known)
                                  || Header.columnOf(cell, known.keySet()).equals("member"))))) {
        return new Top(
            top.subList(0, best), top.get(best), top.subList(best + 1, top.size()), whole);
      }
    } while (rows.nextSheet());
    return null;
  }

  private static boolean isMeasure(String heading, Map<String, Column> known) {
    Column column = known.get(Header.columnOf(heading, known.keySet()));
    return column != null && column.quantity() != Quantity.TEXT;
  }

  /**
   * A title may give units. One that gives an input's value, or is a row of numbers, is refused.
   */
  void giveTitles(Header columns, Map<String, Column> known) {
    List<Rows.Line> captions = new ArrayList<>(titles);
    Rows.Line above = titles.isEmpty() ? header : titles.get(titles.size() - 1);
    if (above.filledCells().size() > 1
        && above.filledCells().stream().map(Header::bare).allMatch(Quantity::isUnit)
        && columns.takeUnits(above)) {
      captions.remove(above);
    }
    for (Rows.Line title : captions) {
      List<String> parts =
          List.of(String.join(":", title.filledCells()).split("\\h*[:=]+\\h*", -1));
      boolean values =
          title.filledCells().stream().skip(1).filter(cell -> cell.matches("[-+−\\d.,eE]+")).count()
                  >= Math.max(1, title.filledCells().size() - 1)
              && (title.filledCells().size() > 2 || Numerals.looksLikeNumber(parts.get(0)));
      for (int i = 1; i < parts.size(); i++) {
        values |= isMeasure(parts.get(i - 1), known) && Numerals.looksLikeNumber(parts.get(i));
      }
      if (values && !title.cell(0).startsWith("#")) {
        throw new BadInputException(FileProblem.ROW_NOT_READ).at(title.place());
      }
    }
    columns.takeTitles(captions);
  }
}
