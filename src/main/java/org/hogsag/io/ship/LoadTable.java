package org.hogsag.io.ship;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hogsag.casualty.LoadRow;
import org.hogsag.errors.InputException;
import org.hogsag.io.Limits;
import org.hogsag.io.Quantity;
import org.hogsag.io.table.Column;
import org.hogsag.io.table.Table;

/**
 * A loading computer's table of moment and shear force along a ship.
 *
 * @param momentUnitStated whether the table names the unit of every moment but zero; if not, kNm
 *     was assumed
 * @param shearUnitStated likewise, for kN
 * @param hasShear whether it has a column of shear force; if not, every row's is zero
 */
public record LoadTable(
    List<LoadRow> rows,
    boolean momentUnitStated,
    boolean shearUnitStated,
    boolean hasShear,
    List<String> warnings) {
  private static final List<String> PLACES = List.of("x", "distance", "x_from_ap");
  private static final List<String> NAMES = List.of("name", "frame");

  /** No row but one at the very end is so few mm from it, and no ship is so many m long. */
  private static final double SURELY_MM = 1000;

  /** A table in mm reaches at least this far. */
  private static final double SHORTEST_MM = 15_000;

  private record Read(double x, double moment, double shear, String name, String place) {}

  public static LoadTable read(Path file) {
    List<Column> columns = new ArrayList<>();
    PLACES.forEach(name -> columns.add(new Column(name, Quantity.METRES)));
    columns.addAll(List.of(Column.moment("moment"), Column.force("shear")));
    NAMES.forEach(name -> columns.add(Column.text(name)));
    try (Table table = Table.open(file, columns)) {
      List<String> header = table.header();
      String x = PLACES.stream().filter(header::contains).findFirst().orElse("x");
      for (String needed : List.of(x, "moment")) {
        if (!header.contains(needed)) {
          throw new InputException(ShipFileProblem.NO_COLUMN, needed).at(file.toString());
        }
      }
      List<String> warnings = new ArrayList<>(table.warnings());
      if (!header.contains("shear")) {
        warnings.add(
            file.getFileName() + ": there is no column of shear force, so none is applied");
      }
      List<Read> rows = new ArrayList<>();
      boolean momentUnit = true;
      boolean shearUnit = true;
      for (Table.Row row = table.next(); row != null; row = table.next()) {
        Limits.LOAD_POINTS.check(rows.size() + 1L, row.place());
        Read read = read(row, x);
        rows.add(read);
        momentUnit &= read.moment == 0 || row.statesUnit("moment");
        shearUnit &= read.shear == 0 || row.statesUnit("shear");
      }
      boolean inMm =
          rows.stream().allMatch(row -> row.x == 0 || Math.abs(row.x) >= SURELY_MM)
              && rows.stream().anyMatch(row -> row.x >= SHORTEST_MM);
      if (inMm) {
        warnings.add(file.getFileName() + ": x is too large to be in metres, and is taken in mm");
      }
      return new LoadTable(
          rows.stream().map(row -> checked(row, inMm)).toList(),
          momentUnit,
          shearUnit,
          header.contains("shear"),
          warnings);
    }
  }

  /** An empty cell is refused, since a load that is left out makes a ship look stronger. */
  private static Read read(Table.Row row, String x) {
    try {
      String name = row.has("name") ? row.text("name") : "";
      return new Read(
          row.number(x),
          row.number("moment"),
          row.position("shear") < 0 ? 0 : row.number("shear"),
          name.isEmpty() && row.has("frame") ? "frame " + row.text("frame") : name,
          row.place());
    } catch (InputException refusal) {
      throw refusal.at(row.place());
    }
  }

  private static LoadRow checked(Read row, boolean inMm) {
    try {
      Limits.NAME_LENGTH.check(row.name.length(), "");
      return new LoadRow(inMm ? row.x / 1e3 : row.x, row.moment, row.shear, row.name, row.place);
    } catch (InputException refusal) {
      throw refusal.at(row.place);
    }
  }
}
