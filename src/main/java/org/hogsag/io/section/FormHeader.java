package org.hogsag.io.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hogsag.BadInputException;
import org.hogsag.Quantity;
import org.hogsag.errors.FileProblem;
import org.hogsag.errors.Withers;
import org.hogsag.io.Numerals;
import org.hogsag.io.Spelling;
import org.hogsag.io.table.Header;
import org.hogsag.io.table.Rows.Line;
import org.jspecify.annotations.Nullable;

/**
 * The header of a survey form: a row of headings, perhaps under a row that names the transverse
 * sections, and over rows of sides and units. A heading also covers the empty cells to its right.
 *
 * @param headings of the columns that are neither read nor labels, by position; null for the others
 * @param member that the title gives, as on form TM1, or an empty name
 * @param frame likewise
 * @param rowsBelow how many rows of sides and units it has
 */
@Withers
record FormHeader(
    List<Block> blocks, List<@Nullable String> headings, String member, String frame, int rowsBelow)
    implements FormHeaderBuilder.With {
  static final List<String> READINGS =
      List.of("measured", "loss", "loss_percent", "pitting_percent", "pit_depth");

  /** Headings, sides and units. */
  private static final int MOST_ROWS = 3;

  private static final Set<String> KNOWN = Set.copyOf(GaugingFiles.NAMES);
  private static final Pattern GAP = Pattern.compile("[\\s\\h_,\\[\\]()]+|(?=%)");
  private static final Pattern SECTION =
      Pattern.compile("(?is).*\\b(section|frame|fr|(forward|fwd|aft) reading)\\b.*");

  /** The form's limits and means, which say nothing of the steel that is left. */
  private static final Pattern LIMIT =
      Pattern.compile(
          "(?i)((max|min)\\S* ?)?(allow|alwb|permiss|requ|accept|renewal|voluntary|remaining corr|mean (dim|remaining)|substantial).*");

  private static final Pattern NOTE =
      Pattern.compile("(?i)#.*|(no|nr|s/n)\\.?|(remarks?|notes?|comments?|status)\\b.*");

  record Column(int position, String unit) {}

  /** The columns of one transverse section, by side and name. Those of no side hold for both. */
  record Block(String section, Map<String, Map<String, Column>> bySide) {
    Set<String> sides() {
      Set<String> sides = new TreeSet<>(bySide.keySet());
      sides.removeIf(side -> side.isEmpty() && bySide.size() > 1);
      return sides;
    }

    Map<String, Column> columns(String side) {
      Map<String, Column> all = new HashMap<>(bySide.getOrDefault("", Map.of()));
      all.putAll(bySide.getOrDefault(side, Map.of()));
      return all;
    }
  }

  /** A heading's words, apart from its side and its unit. */
  private record Words(String name, String side, String unit) {
    static Words of(String heading) {
      List<String> name = new ArrayList<>();
      String side = "";
      String unit = "";
      for (String word : GAP.split(heading, -1)) {
        if (word.matches("(?i)(p|ps|port|s|sb|stbd?|starboard|left|right)\\.?")) {
          side = word;
        } else if (word.equals("%") || Quantity.LENGTH.factorOrNull(word) != null) {
          unit = word.matches("[-–]?") ? unit : word;
        } else if (!word.matches("[abc][12]?")) {
          name.add(word);
        }
      }
      return new Words(String.join(" ", name), side, unit);
    }

    /** The plain table's column, or an empty name. */
    String column() {
      return Spelling.key(name).equals("plate_position")
          ? "frame"
          : Header.columnOf(unit.equals("%") ? name + " [%]" : name, KNOWN);
    }

    boolean isLabel() {
      return LIMIT.matcher(name).matches() || NOTE.matcher(name).matches();
    }
  }

  /** Whether this row names the sections of a header in the next. */
  static boolean beginsUnder(List<Line> lines, int row) {
    return row + 1 < lines.size()
        && hasHeadings(lines.get(row + 1))
        && lines.get(row).cells().stream().anyMatch(SECTION.asMatchPredicate());
  }

  private static boolean hasHeadings(Line line) {
    return !line.hasNumber()
        && line.cells().stream().anyMatch(cell -> READINGS.contains(Words.of(cell).column()));
  }

  /**
   * The form whose headings are in this row, under these titles; null for any other row or table.
   */
  static @Nullable FormHeader at(List<Line> lines, int row, List<Line> titles) {
    Line line = lines.get(row);
    if (!hasHeadings(line) || (row + 1 < lines.size() && hasHeadings(lines.get(row + 1)))) {
      return null;
    }
    List<Line> band = new ArrayList<>(List.of(line));
    while (band.size() < MOST_ROWS
        && row + band.size() < lines.size()
        && isSidesOrUnits(lines.get(row + band.size()), line)) {
      band.add(lines.get(row + band.size()));
    }
    Line above = titles.isEmpty() ? line.with(List.of()) : titles.get(titles.size() - 1);
    List<Words> columns = words(above, band);
    List<Block> blocks = blocks(above, columns);
    boolean plain =
        blocks.stream()
                    .filter(block -> READINGS.stream().anyMatch(block.columns("")::containsKey))
                    .count()
                < 2
            && columns.stream()
                .noneMatch(
                    one ->
                        (!one.side.isEmpty() && READINGS.contains(one.column()))
                            || LIMIT.matcher(one.name).matches());
    if (plain) {
      return null;
    }
    List<@Nullable String> headings = new ArrayList<>();
    columns.forEach(
        one -> headings.add(one.column().isEmpty() && !one.isLabel() ? one.name : null));
    FormHeader form =
        new FormHeader(
            blocks,
            headings,
            "",
            GaugingFiles.frameIn(line.source().replaceFirst("^[^\\[]*", "")),
            band.size() - 1);
    for (Line title : titles) {
      form = form.under(title);
    }
    return form;
  }

  /** The same form below a caption, which may name another frame or strake. */
  FormHeader under(Line caption) {
    String text = String.join(";", caption.filledCells());
    Matcher strake = Pattern.compile("(?i)strake position[:;]+\\s*([^;]+)$").matcher(text);
    String named = GaugingFiles.frameIn(text);
    return withMember(strake.find() ? strake.group(1) : member)
        .withFrame(named.isEmpty() ? frame : named);
  }

  /** Refuses a cell in a column that is neither read nor a label. */
  void requireRead(Line line) {
    for (int i = 0; i < line.cells().size(); i++) {
      String heading = i < headings.size() ? headings.get(i) : "";
      if (heading != null && !line.cell(i).isEmpty()) {
        throw heading.isEmpty()
            ? new BadInputException(FileProblem.EXTRA_CELLS, Spelling.shown(line.cell(i)), i + 1)
            : new BadInputException(
                FileProblem.COLUMN_NOT_READ,
                Spelling.shown(heading),
                "name it as on the survey form");
      }
    }
  }

  private static boolean isSidesOrUnits(Line line, Line headings) {
    return IntStream.range(0, line.cells().size())
        .allMatch(
            i ->
                line.merged().contains(i)
                    || Words.of(line.cell(i)).name.isEmpty()
                    || Words.of(headings.cell(i)).isLabel());
  }

  /** Each column's whole heading, read down through the header's rows. */
  private static List<Words> words(Line above, List<Line> band) {
    List<Words> columns = new ArrayList<>();
    String[] open = new String[band.size()];
    Arrays.fill(open, "");
    int width = band.stream().mapToInt(line -> line.cells().size()).max().orElseThrow();
    for (int i = 0; i < Math.max(width, above.cells().size()); i++) {
      boolean begun = false;
      for (int level = 0; level < open.length; level++) {
        Line line = band.get(level);
        String cell = level > 0 && line.merged().contains(i) ? "" : line.cell(i);
        Words high = Words.of(above.cell(i));
        if (level == 0
            && cell.isEmpty()
            && !SECTION.matcher(high.name).matches()
            && (high.isLabel() || !high.column().isEmpty())) {
          cell = above.cell(i);
        }
        begun |= !cell.isEmpty();
        open[level] = begun ? cell : open[level];
      }
      columns.add(Words.of(begun ? String.join(" ", open) : ""));
    }
    return columns;
  }

  /** A section's columns begin under its name, or where a column comes again. */
  private static List<Block> blocks(Line above, List<Words> columns) {
    List<Block> blocks = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < columns.size(); i++) {
      Words words = columns.get(i);
      String name = words.column();
      boolean named = SECTION.matcher(above.cell(i)).matches() && i > 0;
      if (i == 0 || named || (!name.isEmpty() && seen.contains(name + words.side))) {
        Map<String, Column> shared =
            blocks.isEmpty() ? new HashMap<>() : blocks.get(blocks.size() - 1).columns("");
        shared.keySet().removeAll(READINGS);
        blocks.add(new Block(named ? section(above, i) : "", new HashMap<>(Map.of("", shared))));
        seen.clear();
      }
      if (!name.isEmpty()) {
        seen.add(name + words.side);
        blocks
            .get(blocks.size() - 1)
            .bySide
            .computeIfAbsent(words.side, side -> new HashMap<>())
            .put(name, new Column(i, words.unit));
      }
    }
    return blocks;
  }

  /** Its frame, which may stand in a cell to the right, or else its name. */
  private static String section(Line above, int position) {
    String next =
        above.cells().stream()
            .skip(position + 1L)
            .filter(cell -> !cell.isEmpty())
            .findFirst()
            .orElse("");
    String frame =
        GaugingFiles.frameIn(
            above.cell(position) + (Numerals.looksLikeNumber(next) ? ";" + next : ""));
    return frame.isEmpty()
        ? above.cell(position).toLowerCase(Locale.ROOT).replaceFirst("\\s+at frame.*", "")
        : frame;
  }
}
