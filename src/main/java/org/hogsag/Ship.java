package org.hogsag;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.hogsag.errors.Text;
import org.hogsag.io.InputFile;
import org.hogsag.io.ship.ShipFile;
import org.hogsag.io.ship.ShipFiles;
import org.hogsag.io.ship.ShipWriter;
import org.hogsag.io.tree.Tree;
import org.hogsag.section.network.NamedLosses;
import org.hogsag.ship.LoadCurve;
import org.hogsag.ship.LoadRange;

/**
 * A whole ship: its particulars, its sections at their stations, and its permissible still-water
 * loads. x is in metres, forward from the aft end of the rule length. {@link RuleCheck} checks one,
 * and {@link Casualty} assesses one. {@link #read Read} it from a ship file, or build it:
 *
 * <pre>{@code
 * Ship ship = Ship.of("Aframax", Particulars.ofLength(235).withBlockCoefficient(0.84))
 *     .withSection(117.5, HullGirder.read(Path.of("sections/tanker.json")))
 *     .withStillWater(94, 2.6e6, -1.8e6).withStillWater(153, 2.6e6, -1.8e6);
 * }</pre>
 *
 * <p>A ship that is built in code is refused when it is used, with a {@link BadInputException}, if
 * a station lies outside it or is given twice, or if a curve does not reach a station.
 */
public final class Ship {
  /** A section in its place. */
  private record Station(double x, HullGirder girder, boolean emptyHold, String place) {}

  private final String name;
  private final Particulars particulars;
  private final List<Station> stations;
  private final LoadCurve stillWater;
  private final LoadCurve waves;
  private final Paperwork paperwork;

  private Ship(
      String name,
      Particulars particulars,
      List<Station> stations,
      LoadCurve stillWater,
      LoadCurve waves,
      Paperwork paperwork) {
    this.name = name;
    this.particulars = particulars;
    this.stations = stations.stream().sorted(Comparator.comparingDouble(Station::x)).toList();
    this.stillWater = stillWater;
    this.waves = waves;
    this.paperwork = paperwork;
  }

  /**
   * Reads a ship file in JSON, YAML, CSV or xlsx, and the section files that it names.
   *
   * @throws BadInputException if a file cannot be read or is not valid
   */
  public static Ship read(Path file) {
    return of(ShipFiles.read(file), file);
  }

  /** Whether a file is meant for a ship, and not for one section. It need not be valid. */
  public static boolean isShipFile(Path file) {
    return ShipFiles.isShip(file);
  }

  private static Ship of(ShipFile read, Path file) {
    InputFile input = InputFile.read(file);
    IdentityHashMap<Tree, HullGirder> girders = new IdentityHashMap<>();
    List<Station> stations = new ArrayList<>();
    for (ShipFile.Entry one : read.sections()) {
      Path own = one.file();
      HullGirder girder =
          girders.computeIfAbsent(
              one.section(),
              keys ->
                  HullGirder.of(
                      own == null
                          ? new Section(keys, file, input)
                          : new Section(keys, own, InputFile.read(own))));
      stations.add(new Station(one.x(), girder, one.emptyHold(), one.place()));
    }
    Ship ship =
        new Ship(
            read.name(),
            new Particulars(read.particulars()),
            stations,
            read.stillWater(),
            read.waves(),
            new Paperwork(read.title(), input == null ? List.of() : List.of(input), List.of(file)));
    ship.requireValid();
    return ship;
  }

  /** A ship with no sections or loads yet. The particulars must have the length. */
  public static Ship of(String name, Particulars particulars) {
    return new Ship(
        name, particulars, List.of(), LoadCurve.NO_STILL_WATER, LoadCurve.NO_WAVES, Paperwork.NONE);
  }

  /** The same with one more section, at x [m]. */
  public Ship withSection(double x, HullGirder girder) {
    List<Station> all = new ArrayList<>(stations);
    all.add(new Station(x, girder, false, ""));
    return new Ship(name, particulars, all, stillWater, waves, paperwork);
  }

  /**
   * The same with one more point of its permissible still-water curves, which are straight between
   * their points.
   *
   * @param greatest the hogging moment at x [kNm]
   * @param least the sagging moment, which is negative; or the least hogging one of a ship that
   *     always hogs [kNm]
   */
  public Ship withStillWater(double x, double greatest, double least) {
    return withStillWater(x, greatest, least, Double.NaN, Double.NaN);
  }

  /** The same with the positive and the negative shear force [kN] too: at all points, or none. */
  public Ship withStillWater(
      double x, double greatest, double least, double positiveShear, double negativeShear) {
    LoadRange loads = LoadRange.checked(greatest, least, positiveShear, negativeShear);
    LoadCurve curve = stillWater.with(List.of(new LoadCurve.Knot(x, loads, "")));
    return new Ship(name, particulars, stations, curve, waves, paperwork);
  }

  /**
   * The same with every section's girder changed, such as by {@code girder ->
   * girder.withMethod(Method.PHYSICAL)}. A refusal names the station.
   */
  public Ship withGirders(UnaryOperator<HullGirder> change) {
    Map<HullGirder, HullGirder> changed = new HashMap<>();
    List<Station> all = new ArrayList<>();
    for (Station one : stations) {
      try {
        HullGirder girder = changed.computeIfAbsent(one.girder, change);
        all.add(new Station(one.x, girder, one.emptyHold, one.place));
      } catch (BadInputException refusal) {
        throw refusal.at(Text.format("the section at x = %s m", one.x));
      }
    }
    return new Ship(name, particulars, all, stillWater, waves, paperwork);
  }

  /**
   * The same with every section in this condition. A member that is gauged, or has an extra loss,
   * need be in only one section, and is thinned in each that has it.
   */
  public Ship withCondition(Condition condition) {
    var sections = girders().stream().map(girder -> girder.section().resolved()).toList();
    var shares = NamedLosses.among(sections, condition);
    return withGirders(
        girder ->
            girder.withCondition(Objects.requireNonNull(shares.get(girder.section().resolved()))));
  }

  /** Its name. */
  public String name() {
    return name;
  }

  /** The x of its sections, from aft forward [m]. */
  public List<Double> stations() {
    return stations.stream().map(Station::x).toList();
  }

  /** The girders of its sections, in the same order. */
  public List<HullGirder> girders() {
    return stations.stream().map(Station::girder).toList();
  }

  /** The files that it and its sections were read from. */
  public List<Path> files() {
    return paperwork().read();
  }

  /**
   * Writes it as one ship file that holds its sections too, whole or not at all. The girders'
   * conditions and models are not written.
   *
   * @param target ending in .json, .yaml or .xlsx
   * @throws BadInputException if that cannot be written, or is one of its {@link #files}
   */
  public void write(Path target) {
    List<ShipFile.Entry> entries = new ArrayList<>();
    for (Station one : stations) {
      entries.add(new ShipFile.Entry(one.x, one.girder.section().keys(), null, one.emptyHold, ""));
    }
    ShipFile file =
        new ShipFile(name, paperwork.title(), particulars.internal(), entries, stillWater, waves);
    requireValid();
    ShipWriter.write(file, target, files().toArray(Path[]::new));
  }

  private void requireValid() {
    Objects.requireNonNull(internal());
  }

  org.hogsag.ship.Ship internal() {
    var all = stations.stream().map(one -> station(one.x, one.girder, one.emptyHold, one.place));
    return new org.hogsag.ship.Ship(name, particulars.internal(), all.toList(), stillWater, waves);
  }

  static org.hogsag.ship.Ship.Station station(
      double x, HullGirder girder, boolean emptyHold, String place) {
    return new org.hogsag.ship.Ship.Station(
        x, girder.section().resolved(), girder.condition(), girder.settings(), emptyHold, place);
  }

  /** Its own, with that of its sections. */
  Paperwork paperwork() {
    return girders().stream().map(Paperwork::of).reduce(paperwork, Paperwork::plus);
  }
}
