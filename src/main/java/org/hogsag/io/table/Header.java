package org.hogsag.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hogsag.errors.InputException;
import org.hogsag.errors.Text;
import org.hogsag.io.FileProblem;
import org.hogsag.io.Numerals;
import org.hogsag.io.Quantity;
import org.hogsag.io.Spelling;
import org.hogsag.io.table.LoadNames.Sense;
import org.jspecify.annotations.Nullable;

/** A table's header row: which known column stands where, and in what unit. */
public final class Header {

  /** A name, and a unit in brackets. */
  static final Pattern BRACKETED = Pattern.compile("(?s)(.*?)[\\[({]([^\\[({]*)[])}]");

  private static final int LONGEST_HEADING = 80;

  private final Map<String, Column> known;
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final BigDecimal[] units;
  private final Map<Integer, String> stated = new HashMap<>();
  private final Numerals numerals;

  /** The moment's column, if its heading names hogging or sagging. */
  private int oneWay = -1;

  private Sense sense = Sense.SIGNED;

  /** What turns that column's numbers into moments with hogging positive. */
  private int sign = 1;

  /** A known column's name, with the unit that its heading gives, or an empty one. */
  private record Heading(String name, String unit, Sense sense, boolean ours) {}

  public Header(Rows.Line line, Map<String, Column> known, Numerals numerals) {
    this.known = known;
    this.numerals = numerals;
    int width = line.cells().size();
    while (line.cell(width - 1).isEmpty()) {
      width--;
    }
    units = new BigDecimal[width];
    Arrays.fill(units, BigDecimal.ONE);
    for (int i = 0; i < width; i++) {
      Heading heading = isNote(line, i) ? null : heading(line.cell(i), known.keySet());
      names.add(heading == null ? line.cell(i) : heading.name);
      if (heading != null) {
        Integer other = positions.put(heading.name, i);
        if (other != null) {
          throw twice(heading.name, line.cell(other), line.cell(i)).at(line.place());
        }
        setUnit(i, heading.unit, line);
        if (heading.sense != Sense.SIGNED) {
          oneWay = i;
          sense = heading.sense;
        }
      }
    }
  }

  /** A # marks a note, unless it only marks the header row, or our own name for an input. */
  private boolean isNote(Rows.Line line, int position) {
    Heading marked =
        line.cell(position).startsWith("#") ? heading(line.cell(position), known.keySet()) : null;
    return marked != null
        && ((position > 0 && !marked.ours)
            || line.cells().stream()
                .map(cell -> cell.startsWith("#") ? null : heading(cell, known.keySet()))
                .anyMatch(other -> other != null && other.name.equals(marked.name)));
  }

  private static InputException twice(String name, String one, String other) {
    return LoadNames.find(name) == null
        ? new InputException(FileProblem.DUPLICATE, "column", name)
        : new InputException(
            TableProblem.LOAD_TWICE, Spelling.shown(one), Spelling.shown(other), name);
  }

  /** Sagging moments are written as sizes or as negative numbers; the first rows say which. */
  void takeSign(Collection<Rows.Line> rows) {
    if (sense == Sense.SAGGING) {
      sign = rows.stream().anyMatch(row -> row.cell(oneWay).matches("[-−].*[1-9].*")) ? 1 : -1;
    }
  }

  public static boolean isHeading(String cell, Set<String> known) {
    return heading(cell, known) != null;
  }

  /** How many of a row's cells are headings of known columns. */
  public static long headings(Rows.Line line, Set<String> known) {
    return line.cells().stream().filter(cell -> isHeading(cell, known)).count();
  }

  /** Takes the units from the row under the header, if that is what the row holds. */
  public boolean takeUnits(Rows.Line line) {
    List<Integer> given =
        positions.values().stream()
            .filter(i -> !line.cell(i).isEmpty() && !line.merged().contains(i))
            .toList();
    List<Integer> measured = given.stream().filter(i -> quantity(i) != Quantity.TEXT).toList();
    List<String> texts = measured.stream().map(i -> bare(line.cell(i))).toList();
    boolean dashes = !texts.isEmpty() && texts.stream().allMatch(text -> text.matches("[-–%]"));
    if (!(dashes || texts.stream().anyMatch(Header::isNamedUnit))
        || measured.stream().anyMatch(i -> line.cell(i).matches("[-+.,]?\\d.*"))) {
      return false;
    }
    given.forEach(i -> setUnit(i, bare(line.cell(i)), line));
    return true;
  }

  /** Each column's name: a known one's as we spell it, another's as the file does. */
  public List<String> names() {
    return names;
  }

  /** Where a known column stands, or -1. */
  public int position(String name) {
    return positions.getOrDefault(name, -1);
  }

  public boolean isKnown(int position) {
    return position(names.get(position)) == position;
  }

  /** Whether the header or the cell itself names the unit of this number. */
  boolean statesUnit(Rows.Line line, int position) {
    return stated.containsKey(position) || line.cell(position).matches(".*\\p{L}");
  }

  public double number(Rows.Line line, int position) {
    double value =
        numerals(line, position)
            .number(names.get(position), line.cell(position), quantity(position), units[position]);
    if (position != oneWay) {
      return value;
    }
    double moment = sign * value + 0.0;
    if (sense == Sense.HOGGING ? moment < 0 : moment > 0) {
      throw new InputException(TableProblem.SIGN_IN_DOUBT, Text.label(sense), value);
    }
    return moment;
  }

  public double[] numbers(Rows.Line line, int position, int count) {
    return numerals(line, position)
        .numbers(
            names.get(position), line.cell(position), quantity(position), units[position], count);
  }

  /** Refuses a row that runs on past the header, as one with unquoted decimal commas does. */
  void checkWidth(Rows.Line line) {
    line.requireWhole("");
    for (int i = names.size(); i < line.cells().size(); i++) {
      if (!line.cell(i).isEmpty()) {
        throw new InputException(FileProblem.EXTRA_CELLS, Spelling.shown(line.cell(i)), i + 1);
      }
    }
  }

  /** The known columns that the table lacks. */
  List<String> absent() {
    return known.keySet().stream().filter(name -> position(name) < 0).toList();
  }

  private Numerals numerals(Rows.Line line, int position) {
    return line.exact().contains(line.cell(position)) ? Numerals.POINT : numerals;
  }

  private Quantity quantity(int position) {
    Column column = known.get(names.get(position));
    return column == null ? Quantity.TEXT : column.quantity();
  }

  /** A dash in the row of units leaves the one that the heading gave. */
  private void setUnit(int position, String unit, Rows.Line line) {
    if (unit.matches("[-–]?")) {
      return;
    }
    try {
      BigDecimal factor = quantity(position).factor("column " + names.get(position), unit);
      String earlier = stated.put(position, unit);
      if (earlier != null && factor.compareTo(units[position]) != 0) {
        throw new InputException(TableProblem.TWO_UNITS, names.get(position), earlier, unit);
      }
      units[position] = factor;
    } catch (InputException refusal) {
      throw refusal.at(line.place());
    }
  }

  static String bare(String unit) {
    return Spelling.trim(unit.replaceAll("^[\\[({]|[])}]$", ""));
  }

  private static boolean isNamedUnit(String text) {
    return text.chars().anyMatch(Character::isLetter) && Quantity.isUnit(text);
  }

  /**
   * Reads {@code Span}, {@code span [m]}, {@code span (m)}, {@code span_m} or {@code span in m}.
   */
  private static @Nullable Heading heading(String cell, Set<String> known) {
    if (cell.isEmpty() || cell.length() > LONGEST_HEADING || Character.isDigit(cell.charAt(0))) {
      return null;
    }
    String text = cell.replaceFirst("^#|[:*]$", "");
    Heading whole = named(text, "", known);
    if (whole != null) {
      return whole;
    }
    Matcher bracketed = BRACKETED.matcher(text);
    Heading inUnit =
        bracketed.matches()
            ? named(bracketed.group(1), Spelling.trim(bracketed.group(2)), known)
            : null;
    for (int end = text.length() - 1; end > 0 && inUnit == null; end--) {
      char gap = text.charAt(end);
      if (Spelling.blank(gap) || "_,/".indexOf(gap) >= 0) {
        String unit = Spelling.trim(text.substring(end + 1)).replaceFirst("^in[ _]", "");
        if (isNamedUnit(unit) || unit.matches("\\p{L}+/\\p{L}+\\^?[2²]?")) {
          inUnit = named(text.substring(0, end), unit, known);
        }
      }
    }
    return inUnit;
  }

  /** A load in per cent is a share of its limit, and so no load. */
  private static @Nullable Heading named(String name, String unit, Set<String> known) {
    String key = Spelling.key(name);
    if (known.contains(key)) {
      return new Heading(key, unit, Sense.SIGNED, true);
    }
    LoadNames.Name load =
        known.contains("moment") && !unit.contains("%") ? LoadNames.find(key) : null;
    return load == null || !known.contains(load.column())
        ? null
        : new Heading(load.column(), unit, load.sense(), false);
  }
}
