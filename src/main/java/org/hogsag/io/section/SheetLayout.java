package org.hogsag.io.section;

import static org.hogsag.Quantity.LENGTH;
import static org.hogsag.Quantity.NUMBER;
import static org.hogsag.Quantity.STRESS;
import static org.hogsag.Quantity.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hogsag.Quantity;
import org.hogsag.io.table.Column;

/** Where each key of a section file stands in a spreadsheet. */
final class SheetLayout {
  /** How a cell makes up the value of its key. */
  enum Part {
    WHOLE,
    Y,
    Z,
    /** A list of distances. */
    NUMBERS,
    /** A list of names, parted by semicolons. */
    NAMES,
    /** One entry of an {@code imperfections} object. */
    IMPERFECTION,
    /** One entry of a {@code corrugation} object. */
    CORRUGATION
  }

  /** A column, and the key that it fills. */
  record Field(String column, Quantity quantity, String key, Part part) {
    Field(String column, Quantity quantity, String key) {
      this(column, quantity, key, Part.WHOLE);
    }

    Field(String column, Quantity quantity) {
      this(column, quantity, column);
    }

    String heading() {
      return quantity.unit().isEmpty() ? column : column + " [" + quantity.unit() + "]";
    }
  }

  private static final List<Field> IMPERFECTIONS =
      join(
          List.of(new Field("imperfections", TEXT)),
          SectionFormat.IMPERFECTIONS.shapes.keySet().stream()
              .map(key -> new Field(key, NUMBER, key, Part.IMPERFECTION))
              .toList());

  /** One a row, above the tables: the name in one cell and the value in the next. */
  static final List<Field> SETTINGS =
      join(
          List.of(
              new Field("format", TEXT),
              new Field("$schema", TEXT),
              new Field("name", TEXT),
              new Field("description", TEXT),
              new Field("symmetric", TEXT),
              new Field("frame_spacing", LENGTH)),
          IMPERFECTIONS);

  static final List<Field> PANEL =
      join(
          List.of(
              new Field("panel", TEXT, "name"),
              new Field("from_y", LENGTH, "from", Part.Y),
              new Field("from_z", LENGTH, "from", Part.Z),
              new Field("to_y", LENGTH, "to", Part.Y),
              new Field("to_z", LENGTH, "to", Part.Z),
              new Field("centre_y", LENGTH, "centre", Part.Y),
              new Field("centre_z", LENGTH, "centre", Part.Z),
              new Field("thickness", LENGTH),
              new Field("material", TEXT),
              new Field("frame_spacing", LENGTH),
              new Field("corrosion", LENGTH),
              new Field("pressure", STRESS),
              new Field("transverse_stress", STRESS),
              new Field("role", TEXT),
              new Field("voluntary_addition", LENGTH),
              new Field("effectiveness", NUMBER),
              new Field("mirror", TEXT),
              new Field("corrugation", TEXT, "direction", Part.CORRUGATION),
              new Field("corrugation_depth", LENGTH, "depth", Part.CORRUGATION),
              new Field("corrugation_flange", LENGTH, "flange", Part.CORRUGATION),
              new Field("corrugation_pitch", LENGTH, "pitch", Part.CORRUGATION),
              new Field("description", TEXT)),
          IMPERFECTIONS);

  static final List<Field> GROUP =
      List.of(
          new Field("profile", TEXT),
          new Field("side", TEXT),
          new Field("first", LENGTH),
          new Field("spacing", LENGTH),
          new Field("count", NUMBER),
          new Field("at", LENGTH, "at", Part.NUMBERS),
          new Field("at_y", LENGTH, "at_y", Part.NUMBERS),
          new Field("at_z", LENGTH, "at_z", Part.NUMBERS),
          new Field("flange", TEXT),
          new Field("sniped", TEXT),
          new Field("stiffener_material", TEXT, "material"),
          new Field("stiffener_corrosion", LENGTH, "corrosion"),
          new Field("stiffener_voluntary_addition", LENGTH, "voluntary_addition"),
          new Field("stiffener_name", TEXT, "name"),
          new Field("stiffener_names", TEXT, "names", Part.NAMES),
          new Field("curve", TEXT),
          new Field("stiffener_description", TEXT, "description"));

  static final List<Field> OPENING =
      SectionFormat.OPENING.shapes.keySet().stream()
          .map(key -> new Field("opening_" + key, LENGTH, key))
          .toList();

  static final List<Field> MATERIAL =
      List.of(
          new Field("yield", STRESS), new Field("modulus", STRESS), new Field("poisson", NUMBER));

  static final List<Field> CURVE =
      List.of(new Field("strain_ratio", NUMBER), new Field("stress_ratio", NUMBER));

  /** Other headings that are read for a panel's columns, but never written. */
  static final List<Field> PANEL_SYNONYMS =
      List.of(
          new Field("name", TEXT),
          new Field("notes", TEXT, "description"),
          new Field("remarks", TEXT, "description"));

  /** The tables of a section file, each known by its header row. */
  enum Block {
    PANELS("panel", join(join(PANEL, GROUP), join(OPENING, PANEL_SYNONYMS)), 3),
    MATERIALS("material", MATERIAL, 2),
    CURVES("curve", CURVE, 2);

    final String nameColumn;
    final int fewestHeadings;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<Field> fields;

    Block(String nameColumn, List<Field> fields, int fewestHeadings) {
      this.nameColumn = nameColumn;
      this.fields = join(List.of(new Field(nameColumn, TEXT)), fields);
      this.fewestHeadings = fewestHeadings;
    }

    Map<String, Column> columns() {
      return SheetLayout.columns(fields);
    }
  }

  private SheetLayout() {}

  static Map<String, Column> columns(List<Field> fields) {
    Map<String, Column> columns = new LinkedHashMap<>();
    fields.forEach(field -> columns.put(field.column, new Column(field.column, field.quantity)));
    return columns;
  }

  /** Names in one cell. A backslash keeps a semicolon or another backslash inside a name. */
  static String joinNames(List<String> names) {
    return String.join(
        "; ", names.stream().map(name -> name.replaceAll("[;\\\\]", "\\\\$0")).toList());
  }

  static List<String> splitNames(String cell) {
    List<String> names = new ArrayList<>();
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (cell.startsWith("\\;", i) || cell.startsWith("\\\\", i)) {
        name.append(cell.charAt(++i));
      } else if (c == ';') {
        names.add(name.toString());
        name.setLength(0);
      } else {
        name.append(c);
      }
    }
    if (!name.isEmpty()) {
      names.add(name.toString());
    }
    return names;
  }

  static <T> List<T> join(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
