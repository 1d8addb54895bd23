package org.hogsag.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hogsag.BadInputException;
import org.hogsag.Quantity;
import org.hogsag.errors.FileProblem;
import org.hogsag.errors.Text;
import org.hogsag.io.Numerals;
import org.hogsag.io.Spelling;
import org.jspecify.annotations.Nullable;

/** A table's header row: which known column stands where, and in what unit. */
public final class Header {

  /** A name, and a unit in brackets. */
  static final Pattern BRACKETED = Pattern.compile("(?s)(.*?)[\\[({]([^\\[({]*)[])}]");

  private static final int LONGEST_HEADING = 80;

  /** A unit in a caption can be that of a column which one of so many words before it names. */
  private static final int NEAR_WORDS = 5;

  private final Map<String, Column> known;
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  /** The size of each unit that a heading, a row of units or a title states, by position. */
  private final Map<Integer, BigDecimal> units = new HashMap<>();

  /** Where that unit comes from a title. */
  private final Set<Integer> entitled = new HashSet<>();

  private final Numerals numerals;

  /** What the moment's heading or a title says of its sense. */
  private Sense sense = Sense.SIGNED;

  /** What turns the moment's numbers into ones with hogging positive. */
  private int sign = 1;

  /** Whether a caption says which sense is positive. */
  private boolean signStated;

  /** A known column's name, with the unit that its heading gives, or an empty one. */
  private record Heading(String name, String unit, Sense sense, boolean ours) {}

  public Header(Rows.Line line, Map<String, Column> known, Numerals numerals) {
    this.known = known;
    this.numerals = numerals;
    int width = line.cells().size();
    while (line.cell(width - 1).isEmpty()) {
      width--;
    }
    for (int i = 0; i < width; i++) {
      Heading heading = isNote(line, i) ? null : heading(line.cell(i), known.keySet());
      names.add(heading == null ? line.cell(i) : heading.name);
      if (heading != null) {
        Integer other = positions.put(heading.name, i);
        if (other != null) {
          throw new BadInputException(
                  FileProblem.COLUMN_TWICE,
                  Spelling.shown(line.cell(other)),
                  Spelling.shown(line.cell(i)),
                  heading.name)
              .at(line.place());
        }
        setUnit(i, heading.unit, line);
        sense = heading.sense == Sense.SIGNED ? sense : heading.sense;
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

  /** Sagging moments are written as sizes or as negative numbers; the first rows say which. */
  void takeSign(Collection<Rows.Line> rows) {
    if (sense == Sense.SAGGING) {
      sign =
          rows.stream().anyMatch(row -> row.cell(position("moment")).matches("[-−].*[1-9].*"))
              ? 1
              : -1;
    }
  }

  public static boolean isHeading(String cell, Set<String> known) {
    return heading(cell, known) != null;
  }

  /** The known column that a heading stands for, or an empty name. */
  public static String columnOf(String cell, Set<String> known) {
    Heading heading = heading(cell, known);
    return heading == null ? "" : heading.name;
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
    if (!(dashes || texts.stream().anyMatch(Quantity::isNamedUnit))
        || measured.stream().anyMatch(i -> line.cell(i).matches("[-+.,]?\\d.*"))) {
      return false;
    }
    given.forEach(i -> setUnit(i, bare(line.cell(i)), line));
    return true;
  }

  /** Takes the units of columns that have none yet, and the sign of the moments, from titles. */
  void takeTitles(List<Rows.Line> titles) {
    Captions captions = new Captions(this, withoutUnit());
    for (Rows.Line title : titles) {
      title.here(
          () -> {
            captions.read(Captions.of(title));
            boolean signed = position("moment") >= 0 && sense == Sense.SIGNED;
            sense =
                signed && Captions.of(title).matches("(?i)sag(ging)?( bending)?( moments?)?")
                    ? Sense.SAGGING
                    : sense;
            sign = signed && Sense.isReversedBy(Captions.of(title)) ? -1 : sign;
            signStated |= Sense.positiveIn(Captions.of(title)) != Sense.SIGNED;
            entitled.addAll(captions.units().keySet());
          });
    }
    units.putAll(captions.units());
  }

  /** Refuses a caption below the header that would change how the numbers are read. */
  void requireNothingNew(String caption) {
    requireNoOtherUnit(caption);
    if (position("moment") >= 0 && sign > 0 && Sense.isReversedBy(caption)) {
      throw new BadInputException(
          FileProblem.CAPTION_IN_DOUBT, Spelling.shown(caption), "which sign sagging has");
    }
    signStated |= Sense.positiveIn(caption) == (sign > 0 ? Sense.HOGGING : Sense.SAGGING);
  }

  /** Whether a heading, a caption or the cell itself says in which sense a row's moment bends. */
  boolean statesSense(Rows.Line line) {
    return signStated
        || sense != Sense.SIGNED
        || senseIn(line.cell(position("moment"))) != Sense.SIGNED;
  }

  private static Sense senseIn(String moment) {
    return Sense.of(moment.replaceFirst("^[^\\p{L}(]*([eE][-+]?\\d+)?", ""));
  }

  void requireNoOtherUnit(String caption) {
    new Captions(this, withoutUnit())
        .read(caption)
        .units()
        .forEach(
            (position, unit) -> {
              if (unit.compareTo(units.getOrDefault(position, BigDecimal.ONE)) != 0) {
                throw new BadInputException(
                    FileProblem.CAPTION_IN_DOUBT,
                    Spelling.shown(caption),
                    "the unit of column " + names.get(position));
              }
            });
  }

  /** Where the columns of numbers stand that have no unit of their own. */
  List<Integer> withoutUnit() {
    return positions.values().stream()
        .filter(
            i -> quantity(i) != Quantity.TEXT && (!units.containsKey(i) || entitled.contains(i)))
        .sorted()
        .toList();
  }

  /** The size of a column's stated unit, or null. */
  @Nullable BigDecimal unit(int position) {
    return units.get(position);
  }

  /** Whether any column of a quantity is stated to be in a unit of this size. */
  boolean isStatedAs(Quantity quantity, BigDecimal unit) {
    return units.keySet().stream()
        .anyMatch(
            i ->
                quantity(i) == quantity
                    && !entitled.contains(i)
                    && unit.compareTo(units.get(i)) == 0);
  }

  /** The columns that these words name, each by one or two of them, also in the plural. */
  List<Integer> positionsNamedIn(List<String> words) {
    List<Integer> found = new ArrayList<>();
    for (int i = Math.max(0, words.size() - NEAR_WORDS); i < words.size(); i++) {
      String word = words.get(i);
      for (String name :
          List.of(
              word,
              word.replaceFirst("(?<=ss)es$|s$", ""),
              i == 0 ? "" : words.get(i - 1) + " " + word)) {
        found.add(position(columnOf(name, known.keySet())));
      }
    }
    return found.stream().filter(position -> position >= 0).toList();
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

  /** A cell without the words of its number format, which must not be another unit of stress. */
  public String text(Rows.Line line, int position) {
    String cell = line.cell(position);
    String words = line.stored().getOrDefault(cell, "");
    if (Quantity.STRESS.factorOrNull(words) != null && !words.isEmpty()) {
      Quantity.TEXT.factor(names.get(position), words);
    }
    return words.isEmpty() ? cell : cell.substring(0, cell.length() - words.length() - 1);
  }

  public double number(Rows.Line line, int position) {
    return number(line, position, units.get(position), Sense.SIGNED);
  }

  /**
   * A number in its quantity's own unit. A moment has hogging positive.
   *
   * @param unit the size of the one that the column or the row states, if any
   * @param said what the row says of a moment's sense
   */
  double number(Rows.Line line, int position, @Nullable BigDecimal unit, Sense said) {
    String name = names.get(position);
    String cell = line.cell(position);
    Sense own = name.equals("moment") ? senseIn(cell) : Sense.SIGNED;
    String digits =
        own == Sense.SIGNED
            ? withItsUnit(line, position, unit)
            : cell.replaceFirst("[\\p{L}(]\\D*$", "");
    double value =
        numerals(line, position)
            .number(
                name, digits, quantity(position), Objects.requireNonNullElse(unit, BigDecimal.ONE));
    if (!name.equals("moment")) {
      return value;
    }
    if (own != Sense.SIGNED || said != Sense.SIGNED) {
      return (own == Sense.SIGNED ? said : own).signed(sign < 0 ? Math.abs(value) : value);
    }
    double moment = sign * value + 0.0;
    if (sense == Sense.HOGGING ? moment < 0 : sense == Sense.SAGGING && moment > 0) {
      throw new BadInputException(FileProblem.SIGN_IN_DOUBT, Text.label(sense), value);
    }
    return moment;
  }

  public double[] numbers(Rows.Line line, int position, int count) {
    return numbers(line, position, units.get(position), count);
  }

  double[] numbers(Rows.Line line, int position, @Nullable BigDecimal unit, int count) {
    String cell = withItsUnit(line, position, unit);
    return numerals(line, position)
        .numbers(
            names.get(position),
            line.stored().containsKey(cell) ? cell.replace(" ", "") : cell,
            quantity(position),
            Objects.requireNonNullElse(unit, BigDecimal.ONE),
            count);
  }

  /**
   * A cell with the unit of its number format, which must be the column's if that has one. Other
   * words, such as "off" after a count, are left out of a size, and leave a load unreadable.
   */
  private String withItsUnit(Rows.Line line, int position, @Nullable BigDecimal unit) {
    String cell = line.cell(position);
    String words = line.stored().getOrDefault(cell, "");
    if (words.isEmpty()) {
      return cell;
    }
    Quantity quantity = quantity(position);
    if (!Quantity.isUnit(words)) {
      boolean size = quantity == Quantity.LENGTH || quantity.unit().isEmpty();
      return size && !Captions.scales(words) ? text(line, position) : cell;
    }
    if (unit != null && unit.compareTo(quantity.factor(names.get(position), words)) != 0) {
      throw new BadInputException(FileProblem.TWO_UNITS, names.get(position), cell);
    }
    return cell;
  }

  /** Refuses a row with a cell that has no heading, as one with unquoted decimal commas has. */
  void checkWidth(Rows.Line line, int from) {
    line.requireWhole("");
    for (int i = from; i < line.cells().size(); i++) {
      if (!line.cell(i).isEmpty() && (i >= names.size() || names.get(i).isEmpty())) {
        throw new BadInputException(FileProblem.EXTRA_CELLS, Spelling.shown(line.cell(i)), i + 1);
      }
    }
  }

  /** The known columns that the table lacks. */
  List<String> absent() {
    return known.keySet().stream().filter(name -> position(name) < 0).toList();
  }

  private Numerals numerals(Rows.Line line, int position) {
    return line.stored().containsKey(line.cell(position)) ? Numerals.POINT : numerals;
  }

  Quantity quantity(int position) {
    Column column = known.get(names.get(position));
    return column == null ? Quantity.TEXT : column.quantity();
  }

  /** A dash in the row of units leaves the one that the heading gave. */
  private void setUnit(int position, String unit, Rows.Line line) {
    if (unit.matches("[-–]?")) {
      return;
    }
    line.here(
        () -> {
          BigDecimal factor = quantity(position).factor("column " + names.get(position), unit);
          BigDecimal earlier = units.put(position, factor);
          if (earlier != null && factor.compareTo(earlier) != 0) {
            throw new BadInputException(FileProblem.TWO_UNITS, names.get(position), unit);
          }
        });
  }

  static String bare(String unit) {
    return Spelling.trim(unit.replaceAll("^[\\[({]|[])}]$", ""));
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
        if (Quantity.isNamedUnit(unit) || unit.matches("\\p{L}+/\\p{L}+\\^?[2²]?")) {
          inUnit = named(text.substring(0, end), unit, known);
        }
      }
    }
    return inUnit;
  }

  /**
   * A load in per cent is a share of its limit, and so no load; a loss in per cent is another
   * column.
   */
  private static @Nullable Heading named(String name, String unit, Set<String> known) {
    String key = Spelling.key(name);
    Synonyms.Name other = Synonyms.find(unit.contains("%") ? key + "%" : key, known);
    if (other != null && !other.column().equals(key)) {
      return new Heading(other.column(), unit, other.sense(), false);
    }
    boolean share = unit.contains("%") && known.contains("moment");
    return known.contains(key) && !share ? new Heading(key, unit, Sense.SIGNED, true) : null;
  }
}
