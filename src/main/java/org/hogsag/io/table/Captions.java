package org.hogsag.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hogsag.BadInputException;
import org.hogsag.Quantity;
import org.hogsag.errors.FileProblem;
import org.hogsag.io.Numerals;
import org.hogsag.io.Spelling;

/**
 * Finds the units that a caption gives a table's columns. A caption is any text about the table: a
 * title, a remark, a footnote or a cell in a column of units. A unit after a number belongs to that
 * number. Any other is read where it is plain which columns it is for, and is otherwise refused.
 */
final class Captions {
  private static final Pattern WORD = Pattern.compile("([\\[(]\\s*)?([^\\s\\h,;:=&#\\[\\]()]+)");

  /** Words that make a unit that of every column which it fits. */
  private static final Pattern GENERAL =
      Pattern.compile(
          "units?|all|(value|length|distance|dimension|force|weight|moment|load|result)s|stresses");

  private static final Pattern FILLER =
      Pattern.compile("in|is|are|and|of|the|given|notes?|si|metric");

  /** Units that are also words or initials, and so count only where a unit is expected. */
  private static final Pattern ALSO_A_WORD = Pattern.compile("(?i)[tmn]|mt|tm|tf|nm|pa|in|ft|bar");

  private static final Pattern NUMBER_FOLLOWS = Pattern.compile("[])]\\s*[:=]\\s*-?\\d");

  /** Such as "x 1000" or "in 1000 kNm", but not "2400 mm x 1000" or "barge (1000 t)". */
  private static final Pattern SCALE =
      Pattern.compile(
          "(?i)((?<![\\d\\p{L}]|\\d\\s?\\p{L}{0,2}\\s)[x×*/]|\\bin\\s|\\bunits?\\W|[\\[(](?=\\S+\\s*(kn|[kmt]n?.?m)))"
              + "\\s*(1[,.]?000\\b|10(\\^-?\\d|[³⁶⁻])|1e[-+]?\\d)|\\b(thousand|million)s\\b|'000");

  private static final Pattern OTHER_FORCE =
      Pattern.compile("(?i)(ft.?)?(kips?|lbf?s?|kgf?|kp|lt|kt)(.?(ft|in|m))?");

  private static final Pattern OTHER_TONNE =
      Pattern.compile("(?i)kiloton.*|tonnen|tonnellate|toneladas");

  private static final Pattern OTHER_STRESS =
      Pattern.compile("(?i)(kgf?|kp|tf?|n)/[cm]?m\\^?[2²]|mh2o");

  private final Header header;
  private final List<Integer> open;
  private final Map<Integer, BigDecimal> named = new HashMap<>();
  private final Map<Quantity, BigDecimal> general = new EnumMap<>(Quantity.class);

  /** The last force or moment that was met: in a table in tonnes, moments are in tonne-metres. */
  private BigDecimal load = BigDecimal.ZERO;

  private boolean forAll;
  private String text = "";

  /** For these columns, which have no unit yet. */
  Captions(Header header, List<Integer> open) {
    this.header = header;
    this.open = open;
  }

  /**
   * A row's cells as one caption, without each label such as {@code Weight [t]} whose number
   * follows.
   */
  static String of(Rows.Line line) {
    List<String> cells = new ArrayList<>(line.filledCells());
    for (int i = cells.size() - 1; i > 0; i--) {
      if (Numerals.looksLikeNumber(cells.get(i))
          && !cells.get(i - 1).matches("(?is).*\\b(units?|in)\\b.*")) {
        cells.set(i - 1, "");
      }
    }
    return String.join("; ", cells);
  }

  /** Whether a text says that numbers are in thousands or the like. */
  static boolean scales(String text) {
    return SCALE.matcher(text).find();
  }

  /** Takes in one caption. A remark, which begins with #, may mention a unit in passing. */
  Captions read(String caption) {
    text = caption;
    boolean ofUnits = caption.matches("(?is).*\\bunits?\\b.*");
    boolean found = false;
    List<String> subject = new ArrayList<>();
    String before = "";
    Matcher word =
        WORD.matcher(
            caption.replaceAll("(?i)\\b(t|tf|[km]?n|tonnes?)\\h(m|met(re|er)s?)\\b", "$1.$2"));
    while (word.find()) {
      String token = word.group(2).replaceFirst("\\.$", "");
      boolean expected =
          ofUnits
              || before.equals("in")
              || word.group(1) != null
              || (subject.isEmpty() && token.equals(token.toLowerCase(Locale.ROOT)));
      boolean ofNumber =
          word.group(1) == null
              ? Numerals.looksLikeNumber(before) && caption.contains(before + " " + token.charAt(0))
              : NUMBER_FOLLOWS.matcher(caption).region(word.end(), caption.length()).lookingAt();
      // A moment that a title gives in another unit leaves doubt about those in the table.
      BigDecimal moment =
          ofNumber && !ALSO_A_WORD.matcher(token).matches()
              ? Quantity.MOMENT.factorOrNull(token)
              : null;
      refuseIf(
          moment != null && !isOne(moment) && load.signum() == 0 && !caption.startsWith("#"),
          Quantity.MOMENT);
      List<String> units =
          ofNumber
              ? List.of()
              : unitsIn(
                  token, expected, word.group(1) != null || word.hitEnd() || before.equals("in"));
      units.forEach(unit -> take(unit, subject));
      before = token.toLowerCase(Locale.ROOT);
      if (!units.isEmpty()) {
        found = true;
        subject.clear();
      } else if (!FILLER.matcher(before).matches()) {
        subject.add(before);
        refuseIf(
            !ofNumber
                && (OTHER_TONNE.matcher(token).matches()
                    || (expected && OTHER_FORCE.matcher(token).matches())),
            Quantity.FORCE,
            Quantity.MOMENT);
        refuseIf(!ofNumber && OTHER_STRESS.matcher(token).matches(), Quantity.STRESS);
      }
    }
    boolean unknown = !found && subject.size() > 1 && caption.matches("(?is)\\W*units?\\s*[:=;].*");
    refuseIf(unknown || scales(caption), Quantity.values());
    return this;
  }

  /** The size of the unit that the captions give each column, by its position. */
  Map<Integer, BigDecimal> units() {
    Map<Integer, BigDecimal> units = new HashMap<>(named);
    for (int position : open) {
      Quantity quantity = header.quantity(position);
      BigDecimal unit = named.getOrDefault(position, general.get(quantity));
      if (unit == null && quantity.isGirderLoad() && load.signum() > 0) {
        boolean inMetres = isOne(general.getOrDefault(Quantity.METRES, BigDecimal.ONE));
        refuseIf(!isOne(load) && (!inMetres || load.compareTo(BigDecimal.ONE) < 0), quantity);
        unit = load;
      } else if (unit != null
          && !named.containsKey(position)
          && !isOne(unit)
          && quantity.isMixed()) {
        // Lengths in m often stand beside thicknesses in mm, and pressures in kPa beside MPa.
        if (!forAll && header.isStatedAs(quantity, unit)) {
          continue;
        }
        refuseIf(
            !forAll
                && open.stream()
                        .filter(one -> header.quantity(one) == quantity && !named.containsKey(one))
                        .count()
                    > 1,
            quantity);
      }
      if (unit != null) {
        units.put(position, unit);
      }
    }
    return units;
  }

  /** The units in a word: none, one, or several as in {@code kN/m}. */
  private static List<String> unitsIn(String word, boolean expected, boolean mayBeInches) {
    List<String> parts = Quantity.isNamedUnit(word) ? List.of(word) : List.of(word.split("/", -1));
    boolean isWord =
        (parts.size() > 1 || ALSO_A_WORD.matcher(word).matches())
            && !(expected && (mayBeInches || !word.equalsIgnoreCase("in")));
    return !isWord && parts.stream().allMatch(Quantity::isNamedUnit) ? parts : List.of();
  }

  private void take(String unit, List<String> subject) {
    boolean isGeneral =
        subject.isEmpty() || GENERAL.matcher(subject.get(subject.size() - 1)).matches();
    forAll |= subject.contains("all");
    List<Integer> meant = isGeneral ? List.of() : header.positionsNamedIn(subject);
    for (Quantity quantity :
        List.of(
            Quantity.LENGTH, Quantity.METRES, Quantity.STRESS, Quantity.FORCE, Quantity.MOMENT)) {
      BigDecimal size = quantity.factorOrNull(unit);
      if (size == null) {
        continue;
      }
      // A heading's force unit, as in "BM in t", stands for the moment that goes with it.
      List<Integer> fitting =
          meant.stream()
              .filter(
                  one ->
                      header.quantity(one) == quantity
                          || (quantity == Quantity.FORCE
                              && header.quantity(one) == Quantity.MOMENT))
              .toList();
      if (!isGeneral && fitting.isEmpty()) {
        // Main particulars are in metres, and no table could hide a mistake of that size.
        boolean harmless = isOne(size) || unit.matches("(?i)mm?|(milli)?met(re|er)s?");
        refuseIf(
            !harmless && !text.startsWith("#"),
            quantity.isGirderLoad()
                ? new Quantity[] {Quantity.FORCE, Quantity.MOMENT}
                : new Quantity[] {quantity});
        continue;
      }
      fitting.stream().filter(open::contains).forEach(one -> named.put(one, size));
      BigDecimal earlier = isGeneral ? general.put(quantity, size) : null;
      refuseIf(earlier != null && earlier.compareTo(size) != 0, quantity);
      load = quantity.isGirderLoad() ? size : load;
    }
  }

  private void refuseIf(boolean unclear, Quantity... quantities) {
    for (int position : unclear ? open : List.<Integer>of()) {
      if (List.of(quantities).contains(header.quantity(position))) {
        throw new BadInputException(
            FileProblem.CAPTION_IN_DOUBT,
            Spelling.shown(text),
            "the unit of column " + header.names().get(position));
      }
    }
  }

  private static boolean isOne(BigDecimal size) {
    return size.compareTo(BigDecimal.ONE) == 0;
  }
}
