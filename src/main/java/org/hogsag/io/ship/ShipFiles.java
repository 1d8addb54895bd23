package org.hogsag.io.ship;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hogsag.BadInputException;
import org.hogsag.Hold;
import org.hogsag.Input;
import org.hogsag.Inputs;
import org.hogsag.Particulars;
import org.hogsag.ShipType;
import org.hogsag.TitleBlock;
import org.hogsag.errors.FileProblem;
import org.hogsag.errors.Require;
import org.hogsag.errors.ShipProblem;
import org.hogsag.errors.Text;
import org.hogsag.io.Decoding;
import org.hogsag.io.Limits;
import org.hogsag.io.Spelling;
import org.hogsag.io.section.SectionFiles;
import org.hogsag.io.tree.Tree;
import org.hogsag.ship.LoadCurve;
import org.hogsag.ship.LoadRange;
import org.hogsag.ship.ShipHold;
import org.hogsag.ship.ShipLoads;
import org.jspecify.annotations.Nullable;

/** Reads ship files in JSON, YAML, CSV and xlsx. The files that they name are only ever read. */
public final class ShipFiles {
  private static final String POINT = "the point";
  private static final String HOLD = "the hold";

  private final Path file;
  private final Map<Path, Tree> byFile = new HashMap<>();
  private final IdentityHashMap<Tree, Tree> tidied = new IdentityHashMap<>();
  private long bytes;

  private ShipFiles(Path file) {
    this.file = file;
  }

  /**
   * Whether a file is meant for a ship. One that cannot be told is left to the reader of sections,
   * and so is a pipe, which can be read only once.
   */
  public static boolean isShip(Path file) {
    try {
      return Files.isRegularFile(file)
          && ShipFormat.isShip(
              SectionFiles.asWritten(file, ShipSheets::headings, ShipSheets::glance));
    } catch (BadInputException unreadable) {
      return false;
    }
  }

  public static ShipFile read(Path file) {
    Tree written = SectionFiles.asWritten(file, ShipSheets::headings, ShipSheets::read);
    return new ShipFiles(file).ship(ShipFormat.tidy(written));
  }

  private ShipFile ship(Tree ship) {
    ship.get(Particulars.LENGTH.key(), "the ship");
    Inputs given = Inputs.NONE;
    for (String key : ShipFormat.SETTINGS.keySet()) {
      given = with(given, key, ship.find(Spelling.key(key)));
    }
    LoadCurve stillWater = curve(LoadCurve.NO_STILL_WATER, ship.items("still_water"));
    LoadCurve waves = curve(LoadCurve.NO_WAVES, ship.items("waves"));
    Tree stations = ship.get("sections", "the ship");
    if (stations.items().isEmpty()) {
      throw new BadInputException(ShipProblem.NO_SECTIONS).at(stations.place());
    }

    return new ShipFile(
        ship.text("name", "Unnamed ship"),
        TitleBlock.blank().with(given),
        new ShipLoads(
            Particulars.none().with(given),
            stillWater,
            curve(LoadCurve.NO_HARBOUR, ship.items("harbour")),
            curve(LoadCurve.NO_FLOODED, ship.items("flooded")),
            waves,
            Inputs.NONE.with(ShipLoads.FOR_CSR, given),
            ship.items("holds").stream().map(ShipFiles::hold).toList()),
        stations.items().stream().map(this::entry).toList());
  }

  /** A refusal calls the value by its key. */
  @SuppressWarnings("unchecked") // The file's shape has made each value suit its input.
  private static Inputs with(Inputs given, String key, @Nullable Tree entry) {
    Input<Object> input = (Input<Object>) Objects.requireNonNull(ShipFormat.SETTINGS.get(key));
    if (entry == null) {
      return given;
    }
    return given.with(
        input,
        entry.here(
            () ->
                input.type() == ShipType.class
                    ? Require.choice(key, entry.text(), ShipType.class)
                    : input.checked(
                        key, input.type() == Double.class ? entry.number() : entry.text())));
  }

  /** Its values are read as its flags are. Several of one kind may be parted by semicolons. */
  private static ShipHold hold(Tree row) {
    double aft = row.get("aft_m", HOLD).number();
    double length = Text.rounded(1e3 * (row.get("fore_m", HOLD).number() - aft), 9);
    return row.here(
        () -> {
          Inputs given =
              Inputs.NONE.with(
                  Hold.LENGTH, Hold.LENGTH.checked("the length from aft_m to fore_m", length));
          for (Map.Entry<String, Input<?>> key : ShipFormat.HOLD.entrySet()) {
            Tree value = row.find(Spelling.key(key.getKey()));
            for (Tree one :
                value == null ? List.<Tree>of() : value.isList() ? value.items() : List.of(value)) {
              for (String text : one.text().split(";", -1)) {
                given = given.withText(key.getValue(), text.strip());
              }
            }
          }
          return new ShipHold(
              row.get("hold", HOLD).text(),
              row.text("condition", ""),
              aft,
              Hold.of(given).loaded(),
              row.place());
        });
  }

  private ShipFile.Entry entry(Tree station) {
    double x = station.get("x_m", "the station").number();
    boolean emptyHold = station.text("empty_hold", "").equals("true");
    Tree named = station.find("file");
    Tree held = station.find("section");
    if (held != null && named == null) {
      Tree section = tidied.computeIfAbsent(held, SectionFiles::tidy);
      return new ShipFile.Entry(x, section, null, emptyHold, station.place());
    }
    if (named == null || held != null) {
      throw new BadInputException(FileProblem.ONE_SECTION, "section").at(station.place());
    }
    Path path = named.here(() -> locate(named.text()));
    Tree section = byFile.computeIfAbsent(path, key -> load(key, named.place()));
    return new ShipFile.Entry(x, section, path, emptyHold, station.place());
  }

  /** A plain file, from the ship file's folder. Folders may be parted as on Windows. */
  private Path locate(String name) {
    try {
      return Stream.of(name, name.replace('\\', '/'))
          .map(file::resolveSibling)
          .filter(Files::isRegularFile)
          .findFirst()
          .orElseThrow(
              () -> new BadInputException(FileProblem.NO_SECTION_FILE, Spelling.shown(name)));
    } catch (InvalidPathException noSuchName) {
      throw new BadInputException(FileProblem.NO_SECTION_FILE, Spelling.shown(name));
    }
  }

  private Tree load(Path section, String place) {
    try {
      bytes += Files.size(section);
    } catch (IOException failure) {
      throw Decoding.unreadable(section, failure);
    }
    Limits.SHIP_BYTES.check(bytes, place);
    return SectionFiles.tree(section);
  }

  private static LoadCurve curve(LoadCurve empty, List<Tree> points) {
    List<LoadCurve.Knot> knots = new ArrayList<>();
    for (Tree point : points) {
      double x = required(point, "x_m");
      double hogging = signed(point, "hogging_kNm", 1);
      double least = least(point, !empty.equals(LoadCurve.NO_WAVES));
      boolean shear =
          point.find("shear_positive_kn") != null || point.find("shear_negative_kn") != null;
      double positive = shear ? required(point, "shear_positive_kN") : Double.NaN;
      double negative = shear ? required(point, "shear_negative_kN") : Double.NaN;
      LoadRange loads = point.here(() -> LoadRange.checked(hogging, least, positive, negative));
      knots.add(new LoadCurve.Knot(x, loads, point.place()));
    }
    return empty.with(knots);
  }

  private static double least(Tree point, boolean stillWater) {
    boolean sags = point.find("sagging_knm") != null;
    if (stillWater && sags == (point.find("least_hogging_knm") != null)) {
      throw new BadInputException(FileProblem.ONE_LEAST_MOMENT).at(point.place());
    }
    double sagging = point.number("sagging_knm", 0);
    if (stillWater && sagging > 0) {
      throw new BadInputException(
              ShipProblem.POSITIVE_SAGGING, "sagging_kNm", sagging, "least_hogging_kNm")
          .at(point.place());
    }
    return sags || !stillWater
        ? signed(point, "sagging_kNm", -1)
        : signed(point, "least_hogging_kNm", 1);
  }

  private static double signed(Tree point, String key, int sign) {
    double moment = required(point, key);
    return point.here(() -> LoadRange.signed(key, moment, sign));
  }

  private static double required(Tree point, String key) {
    Tree value = point.find(Spelling.key(key));
    return (value == null ? point.get(key, POINT) : value).number();
  }
}
