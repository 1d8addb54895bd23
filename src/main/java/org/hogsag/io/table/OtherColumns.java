package org.hogsag.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hogsag.BadInputException;
import org.hogsag.Quantity;
import org.hogsag.errors.FileProblem;
import org.hogsag.io.Spelling;

/**
 * The columns of a table that are not inputs. Each is a note, gives the units or the moment's
 * sense, is plainly a label, or is refused.
 */
final class OtherColumns {
  /** Headings made of these words only say which case a row is. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(id|no|nr|num|number|index|unnamed|row|line|ref|name|label|title|tag|notes?|remarks?|comments?|description"
              + "|load|loading|case|lc|condition|run|test|sample|specimen|year|date|ship|vessel|source|author|surveyor"
              + "|frame|fr|station|section|position|pos|location|point|spot|[xyz]|m?m|tank|hold|zone)?\\d*");

  /** So do these, except in a table of gaugings, where they would say what was gauged. */
  private static final Pattern STRUCTURE =
      Pattern.compile(
          "item|element|elem|eid|pid|node|panel|plate|field|stiffener|strake|deck|group");

  /** Another's result for a plate or a unit, which stands beside ours to be compared. */
  private static final Pattern COMPARISON =
      Pattern.compile(
          "(fe[am]?|published|expected|reference)_(.*_)?(stress_ratio|load_factor|utili[sz]ation|capacity|kappa|mode|ending)(_.*)?|(published|expected)(_\\[?mpa]?)?");

  /** Symbols that may stand for an input. Their sign may differ from ours, so they are not read. */
  private static final List<String> SYMBOLS =
      List.of(
          "torque=torsion.*|twist.*|t|mx",
          "horizontal=m[hz]",
          "moment=m[sy]",
          "shear=[qv][vz]?|fz",
          "axial=n|fx",
          "yield=grade|material|steel|reh|fy",
          "sx=s(xx|1|11)",
          "sy=s(yy|2|22)|transverse(stress)?",
          "transverse_stress=s(y|yy|2|22)",
          "tau=τ.*|shear.*|[st](xy|12)",
          "ex=e(1|11|xx)",
          "ey=e(2|22|yy)",
          "gamma=[eg](12|xy)",
          "pressure=p");

  private final Header header;
  private final boolean hasMoment;
  private final List<Integer> labels = new ArrayList<>();
  private final List<Integer> ofUnits = new ArrayList<>();
  private final List<Integer> ofSense = new ArrayList<>();

  /**
   * Sorts a header's other columns.
   *
   * @param top the table's first rows
   * @param whole whether those are all, so that a column that is empty in them holds nothing
   */
  OtherColumns(Header header, List<Rows.Line> top, boolean whole) {
    this.header = header;
    hasMoment = header.position("moment") >= 0;
    for (int i = 0; i < header.names().size(); i++) {
      int column = i;
      String heading = header.names().get(i);
      String key = Spelling.key(heading);
      if (heading.startsWith("#")) {
        continue;
      }
      if (header.isKnown(i) ? header.quantity(i) == Quantity.TEXT : isLabel(heading)) {
        labels.add(i);
      } else if (key.matches("(.*_)?units?(_\\d+)?")) {
        ofUnits.add(i);
      } else if (hasMoment
          && key.matches(
              "(.*_)?(h(og(ging)?)?[_/or]+s(ag(ging)?)?|s(ag(ging)?)?[_/or]+h(og(ging)?)?|sense|sign|direction)")) {
        ofSense.add(i);
      } else if (!header.isKnown(i)
          && !(whole && top.stream().allMatch(row -> row.cell(column).isEmpty()))) {
        throw new BadInputException(
            FileProblem.COLUMN_NOT_READ, Spelling.shown(heading), cure(heading));
      }
    }
  }

  /** A row's labels, with their headings. */
  Map<String, String> labels(Rows.Line line) {
    Map<String, String> cells = new HashMap<>();
    labels.stream()
        .filter(i -> !header.isKnown(i))
        .forEach(i -> cells.put(header.names().get(i), line.cell(i)));
    return cells;
  }

  /** The sizes of the units that a row's own cells give its columns, by position. */
  Map<Integer, BigDecimal> units(Rows.Line line) {
    Map<Integer, BigDecimal> units = new HashMap<>();
    for (int column : ofUnits) {
      String cell = line.cell(column);
      if (cell.matches("[-–]?")) {
        continue;
      }
      int owner =
          header
              .positionsNamedIn(List.of(Spelling.key(header.names().get(column)).split("_", -1)))
              .stream()
              .findFirst()
              .orElse(ofUnits.size() > 1 ? column - 1 : -1);
      Map<Integer, BigDecimal> given =
          owner >= 0 && header.isKnown(owner)
              ? Map.of(
                  owner,
                  header
                      .quantity(owner)
                      .factor("column " + header.names().get(owner), Header.bare(cell)))
              : new Captions(header, header.withoutUnit()).read("unit: " + cell).units();
      given.forEach(
          (position, unit) -> {
            BigDecimal stated = header.unit(position);
            if (stated != null && stated.compareTo(unit) != 0) {
              throw new BadInputException(
                  FileProblem.TWO_UNITS, header.names().get(position), Spelling.shown(cell));
            }
          });
      if (!isUsed(Header.bare(cell), given)) {
        throw new BadInputException(
            FileProblem.CAPTION_IN_DOUBT, Spelling.shown(cell), "the unit of this row");
      }
      units.putAll(given);
    }
    return units;
  }

  /** Whether a unit went to a column that it fits, or is what a heading says already. */
  private boolean isUsed(String unit, Map<Integer, BigDecimal> given) {
    if (!Quantity.isUnit(unit)) {
      return !given.isEmpty();
    }
    return Stream.of(Quantity.values())
        .filter(quantity -> quantity != Quantity.TEXT)
        .anyMatch(
            quantity -> {
              BigDecimal size = quantity.factorOrNull(unit);
              return size != null
                  && (header.isStatedAs(quantity, size)
                      || given.keySet().stream().anyMatch(i -> header.quantity(i) == quantity));
            });
  }

  /**
   * What a row says in words of its moment. A label may say so too, and must not change its unit.
   */
  Sense sense(Rows.Line line) {
    Sense said = Sense.SIGNED;
    for (int column : hasMoment ? labels : List.<Integer>of()) {
      String cell = line.cell(column);
      // A letter or two is only a name.
      if (cell.length() > 2) {
        said = Sense.of(cell) == Sense.SIGNED ? said : Sense.of(cell);
        header.requireNoOtherUnit("# " + cell);
      }
    }
    for (int column : ofSense) {
      said = Sense.of(line.cell(column));
      if (said == Sense.SIGNED && line.cell(header.position("moment")).matches(".*[1-9].*")) {
        throw new BadInputException(FileProblem.NO_SENSE, Spelling.shown(line.cell(column)));
      }
    }
    return said;
  }

  /** A share of a load's limit is a label too, since the load itself is read. */
  private boolean isLabel(String heading) {
    Matcher bracketed = Header.BRACKETED.matcher(heading);
    boolean inBrackets =
        bracketed.matches() && Quantity.LENGTH.factorOrNull(bracketed.group(2)) != null;
    String key = Spelling.key(inBrackets ? bracketed.group(1) : heading);
    boolean gauging = header.position("member") >= 0 || header.absent().contains("member");
    return (hasMoment && heading.contains("%"))
        || (!gauging && COMPARISON.matcher(key).matches())
        || (!key.matches("load|m?m")
            && Stream.of(key.split("[_.:/,#]", -1))
                .allMatch(
                    word ->
                        LABEL.matcher(word).matches()
                            || (!gauging && STRUCTURE.matcher(word).matches())));
  }

  private String cure(String heading) {
    String key = Spelling.key(Spelling.shown(heading).replaceFirst("[\\[(].*", ""));
    String symbol = key.replace("_", "").replaceAll("sigma|sig|σ", "s");
    List<String> absent = header.absent();
    String meant =
        absent.stream()
            .filter(
                name ->
                    symbol.equals(name)
                        || ("_" + key + "_").contains("_" + name + "_")
                        || SYMBOLS.stream()
                            .anyMatch(
                                one ->
                                    one.startsWith(name + "=")
                                        && symbol.matches(one.substring(name.length() + 1))))
            .findFirst()
            .orElse(Spelling.nearest(key, absent));
    return meant == null
        ? "move its values into a column that is read"
        : "name it \"" + meant + "\" if it is that";
  }
}
