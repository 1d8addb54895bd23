package org.hogsag.girder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hogsag.Ends;
import org.hogsag.Loads;
import org.hogsag.girder.model.Settings;

/** A box girder with its collapse load by nonlinear finite elements; see docs/validation.md. */
public record BoxCase(String name, String section, Loads loads, Ends ends, double loadFactor) {
  private static final String FOLDER = "src/test/resources/fe/";

  /** The cases that the method was developed on. */
  public static List<BoxCase> first() {
    return read("boxes.csv");
  }

  /** The cases that were first scored unseen. */
  public static List<BoxCase> further() {
    return read("further-boxes.csv");
  }

  private static List<BoxCase> read(String table) {
    try {
      return Files.readAllLines(Path.of(FOLDER, table)).stream().skip(1).map(BoxCase::of).toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static BoxCase of(String line) {
    String[] cells = line.split(",", -1);
    return new BoxCase(
        cells[0],
        FOLDER + cells[1],
        Loads.inKilonewtons(
            number(cells[2]), number(cells[3]), 0, number(cells[4]), number(cells[5])),
        Ends.valueOf(cells[6].toUpperCase(Locale.ROOT)),
        number(cells[7]));
  }

  private static double number(String cell) {
    return cell.isEmpty() ? 0 : Double.parseDouble(cell);
  }

  /** A method's load factor over that of the finite elements. */
  public double ratio(CollapseMethod method) {
    Girder girder = Girders.of(section, Settings.of(method).between(1, ends));
    return girder.capacity(loads, Loads.NONE) / loadFactor;
  }

  @Override
  public String toString() {
    return name;
  }
}
