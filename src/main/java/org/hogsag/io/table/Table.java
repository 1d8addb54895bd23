package org.hogsag.io.table;

import org.hogsag.io.ForeignFormats;
import java.io.InputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.errors.InputException;
import org.hogsag.io.Decoding;
import org.hogsag.io.FileProblem;
import org.hogsag.io.Limits;
import org.jspecify.annotations.Nullable;

/** A table of cases in a CSV file or a workbook, read one row at a time. */
public final class Table implements AutoCloseable {
  /** The header is looked for among so many rows from the top. */
  private static final int TITLE_ROWS = 50;

  private final Path file;
  private final Rows rows;
  private final Deque<Rows.Line> ahead = new ArrayDeque<>();
  private final List<String> warnings = new ArrayList<>();
  private final Header header;
  private int margin;

  /** Whether there may be rows below those that were looked at for the header. */
  private boolean moreRows;

  private Table(Path file, Rows rows, Map<String, Column> known) throws IOException {
    this.file = file;
    this.rows = rows;
    Rows.Line line = findHeader(known);
    header = new Header(line, known, rows.numerals());

    List<Rows.Line> sample = List.copyOf(ahead);
    if (!ahead.isEmpty() && header.takeUnits(ahead.getFirst())) {
      ahead.removeFirst();
    }
    header.takeSign(ahead);
    if (ahead.isEmpty()) {
      throw new InputException(FileProblem.NO_ROWS).at(line.place());
    }
    while (line.cell(margin).isEmpty()
        && ahead.stream().allMatch(row -> row.cell(margin).isEmpty())) {
      margin++;
    }
    UnusedColumns unused = new UnusedColumns(known, header.absent(), line.place());
    for (int i = 0; i < header.names().size(); i++) {
      int column = i;
      List<String> cells = sample.stream().map(row -> row.cell(column)).toList();
      if (!header.isKnown(i)) {
        unused.judge(header.names().get(i), cells, moreRows).ifPresent(warnings::add);
      }
    }
    if (rows.sheetsLeft()) {
      warnings.add(line.source() + ": only this sheet of the workbook is read");
    }
  }

  /** Opens a table that has at least one of these columns, and reads its header. */
  public static Table open(Path file, List<Column> columns) {
    Map<String, Column> known = new LinkedHashMap<>();
    columns.forEach(column -> known.put(column.name(), column));
    Closeable opened = () -> {};
    try {
      try {
        InputStream in = Decoding.open(file);
        opened = in;
        byte[] start = in.readNBytes(Decoding.START);
        Rows rows;
        if (Decoding.isZip(start)) {
          in.close();
          rows = WorkbookRows.open(file, Limits.TABLE_WORKBOOK_BYTES);
        } else {
          rows = new CsvRows(Decoding.reader(start, in), file.toString(), known.keySet());
        }
        opened = rows;
        return new Table(file, rows, known);
      } catch (IOException | InputException failure) {
        opened.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw ForeignFormats.explain(file, Decoding.unreadable(file, failure));
    } catch (InputException refusal) {
      throw ForeignFormats.explain(file, refusal);
    }
  }

  /** The columns' names in the file's order. Those asked for are spelt as they were asked for. */
  public List<String> header() {
    return List.copyOf(header.names());
  }

  /** How many columns are left empty before the table begins. */
  public int margin() {
    return margin;
  }

  /** Whether the column at this position is one of those asked for. */
  public boolean isInput(int position) {
    return header.isKnown(position);
  }

  /** What the user should know about the table as a whole, such as a misspelt column. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** The next row that is not empty, or null after the last. */
  public @Nullable Row next() {
    try {
      Rows.Line line = ahead.isEmpty() ? rows.next() : ahead.removeFirst();
      return line == null ? null : new Row(header, line);
    } catch (IOException failure) {
      throw Decoding.unreadable(file, failure);
    }
  }

  @Override
  public void close() {
    try {
      rows.close();
    } catch (IOException failure) {
      throw Decoding.unreadable(file, failure);
    }
  }

  /** The early row with the most known headings, on the first sheet that has one. */
  private Rows.Line findHeader(Map<String, Column> known) throws IOException {
    boolean empty = true;
    do {
      List<Rows.Line> top = new ArrayList<>();
      for (Rows.Line line; top.size() < TITLE_ROWS + 2 && (line = rows.next()) != null; ) {
        top.add(line);
      }
      empty &= top.isEmpty();
      moreRows = top.size() == TITLE_ROWS + 2;
      List<Long> counts =
          top.stream().limit(TITLE_ROWS).map(row -> Header.headings(row, known.keySet())).toList();
      long most = counts.stream().max(Long::compare).orElse(0L);
      int best = most > 0 ? counts.indexOf(most) : top.size() - 1;
      top.subList(0, best + 1).forEach(line -> line.requireWhole(line.place()));
      if (most > 0) {
        for (int i = 0; i < best; i++) {
          if (counts.get(i) > 0 && top.get(i).filled() > 1) {
            warnings.add(top.get(i).place() + ": this row is above the header and has no effect");
          }
        }
        ahead.addAll(top.subList(best + 1, top.size()));
        return top.get(best);
      }
    } while (rows.nextSheet());
    throw (empty
            ? new InputException(FileProblem.EMPTY)
            : new InputException(FileProblem.NO_HEADER, String.join(", ", known.keySet())))
        .at(file.toString());
  }

  /**
   * One row, which any thread may read. A refusal of its values does not name the place: add {@link
   * #place}, as for any other refusal of the row's case.
   */
  public static final class Row {
    private final Header header;
    private final Rows.Line line;

    private Row(Header header, Rows.Line line) {
      this.header = header;
      this.line = line;
    }

    /** Such as {@code cases.csv:12}. */
    public String place() {
      return line.place();
    }

    public int line() {
      return line.number();
    }

    /** The number of characters in its cells. */
    public int size() {
      int size = 0;
      for (String cell : line.cells()) {
        size += cell.length() + 1;
      }
      return size;
    }

    /** The cell at this position of the header, as it was typed. */
    public String cell(int position) {
      return line.cell(position);
    }

    /** Where a column that was asked for stands in the header, or -1. */
    public int position(String name) {
      return header.position(name);
    }

    /** Whether the table has this column and the row a value in it. */
    public boolean has(String name) {
      return !cell(position(name)).isEmpty();
    }

    public String text(String name) {
      return cell(filled(name));
    }

    /** In the column's standard unit, whatever the header's. */
    public double number(String name) {
      return header.number(line, filled(name));
    }

    /** Whether the table names this number's unit, so that none had to be assumed. */
    public boolean statesUnit(String name) {
      return header.statesUnit(line, position(name));
    }

    /** So many numbers in one cell, or with a count of 0 any number of them. */
    public double[] numbers(String name, int count) {
      return header.numbers(line, filled(name), count);
    }

    /** Refuses a row whose cells do not line up with the header. */
    public void check() {
      header.checkWidth(line);
    }

    private int filled(String name) {
      check();
      if (!has(name)) {
        throw new InputException(FileProblem.NO_VALUE, name, "fill in its column");
      }
      return position(name);
    }
  }
}
