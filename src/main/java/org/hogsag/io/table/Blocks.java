package org.hogsag.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hogsag.BadInputException;
import org.hogsag.errors.FileProblem;
import org.hogsag.io.Limits;
import org.hogsag.io.Numerals;
import org.hogsag.io.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Reads the sheets of a section file or a ship file. A sheet may begin with titles, go on with
 * settings, and then hold any tables, each known by its header.
 */
public abstract class Blocks {
  private final Map<String, Column> settings;
  private int cells;

  protected Blocks(Map<String, Column> settings) {
    this.settings = settings;
  }

  /** A table that is being read. */
  public interface OpenTable {
    Header header();

    /** Whether a row with one cell is a subheading. */
    boolean isSubheading(Rows.Line line);

    void add(Rows.Line line);
  }

  /** The table that begins at a row without numbers, if that is a header. */
  protected abstract @Nullable OpenTable tableAt(Rows.Line line, Numerals numerals);

  /** Takes a setting's value, which is the row's only cell. */
  protected abstract void set(Header header, Rows.Line line);

  /** Whether a name and a value that are no setting were meant for one, and are no title. */
  protected boolean isMeantAsSetting(String name, String value) {
    return false;
  }

  /** The rows of the present sheet. All sheets together must not have too many cells. */
  protected final List<Rows.Line> lines(Rows rows) throws IOException {
    List<Rows.Line> lines = new ArrayList<>();
    for (Rows.Line line = rows.next(); line != null; line = rows.next()) {
      cells += line.cells().size();
      Limits.VALUES.check(cells, line.place());
      lines.add(line);
    }
    return lines;
  }

  /** Reads a sheet. If it has no table, its rows that were no settings are returned. */
  protected final List<Rows.Line> read(List<Rows.Line> lines, Numerals numerals) {
    OpenTable table = null;
    boolean underHeader = false;
    boolean begun = false;
    List<Rows.Line> titles = new ArrayList<>();
    List<Rows.Line> captions = new ArrayList<>();
    for (Rows.Line line : lines) {
      line.requireWhole(line.place());
      OpenTable next = line.hasNumber() ? null : tableAt(line, numerals);
      if (next != null) {
        table = next;
        underHeader = true;
      } else if (table == null) {
        boolean isSetting = setting(line, numerals, begun);
        begun |= isSetting;
        titles.addAll(isSetting ? List.of() : List.of(line));
      } else if (!(underHeader && table.header().takeUnits(line))) {
        if (line.isRemark() || (line.filledCells().size() == 1 && table.isSubheading(line))) {
          captions.add(line);
          continue;
        }
        if (underHeader) {
          captions.addAll(0, titles);
          table.header().takeTitles(captions);
          captions.clear();
          underHeader = false;
        }
        add(table, line, captions);
      }
    }
    if (table != null && !underHeader) {
      add(table, null, captions);
    }
    return table == null ? titles : List.of();
  }

  /** Refuses a column that is neither known nor one of these notes, nor marked as one. */
  protected static Header header(
      Rows.Line line, Map<String, Column> known, Numerals numerals, String notes) {
    Header header = new Header(line, known, numerals);
    for (int i = 0; i < header.names().size(); i++) {
      String name = header.names().get(i);
      if (!header.isKnown(i) && !name.matches("(?is)|#.*|" + notes)) {
        throw Spelling.unknown(
                "column", name.replaceFirst("[\\[(][^\\[(]{1,20}[])]$", ""), known.keySet())
            .at(line.place());
      }
    }
    return header;
  }

  /** Adds any row, after the captions that stand between it and the one before. */
  private static void add(OpenTable table, Rows.@Nullable Line line, List<Rows.Line> captions) {
    captions.forEach(
        caption -> caption.here(() -> table.header().requireNothingNew(Captions.of(caption))));
    captions.clear();
    if (line != null) {
      line.here(() -> table.header().checkWidth(line, 0));
      table.add(line);
    }
  }

  /**
   * Takes a row such as {@code frame_spacing, 2400} or {@code frame spacing, 2.4, m}, and says
   * whether it was one. Other rows pass as titles only above the first setting.
   */
  private boolean setting(Rows.Line line, Numerals numerals, boolean begun) {
    List<String> filled = line.filledCells();
    if (filled.size() < 2 || filled.get(0).startsWith("#")) {
      return false;
    }
    String name = filled.get(0);
    if (!Header.isHeading(name, settings.keySet())) {
      if (begun || isMeantAsSetting(name, filled.get(1))) {
        throw Spelling.unknown("setting", name, settings.keySet()).at(line.place());
      }
      return false;
    }
    Header header = new Header(line.with(List.of(name)), settings, numerals);
    int used = filled.size() > 2 && header.takeUnits(line.with(List.of(filled.get(2)))) ? 3 : 2;
    if (filled.size() > used && !filled.get(used).startsWith("#")) {
      throw new BadInputException(FileProblem.EXTRA_VALUE, name, Spelling.shown(filled.get(used)))
          .at(line.place());
    }
    set(header, line.with(List.of(filled.get(1))));
    return true;
  }
}
