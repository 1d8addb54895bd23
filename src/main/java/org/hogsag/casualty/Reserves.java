package org.hogsag.casualty;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hogsag.Coverage;
import org.hogsag.Verdict;
import org.hogsag.errors.Warning;
import org.hogsag.girder.Girder;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.rules.Figure;
import org.hogsag.ship.LoadRange;
import org.hogsag.ship.Ship;
import org.jspecify.annotations.Nullable;

/**
 * How far a ship is from collapse at each place along it.
 *
 * @param ship null for a section on its own
 * @param rows one for each row of the plan, in its order
 * @param between places that no row shows: sections, the damage's ends, crests and the waves' knots
 * @param path to collapse under the governing loads
 * @param girders each that was used, once
 * @param first the aftmost section, whose condition and model stand for all in a summary
 * @param waveFigures the particulars and factors behind the wave loads amidships
 */
public record Reserves(
    String name,
    CasualtyPlan plan,
    @Nullable Ship ship,
    Ship.Station first,
    List<Point> rows,
    List<Point> between,
    Point governing,
    CollapsePath path,
    WaveMargin hogging,
    WaveMargin sagging,
    List<Used> girders,
    String waveSource,
    List<Figure> waveFigures,
    Coverage coverage,
    List<Warning> warnings) {

  /**
   * One place along the ship.
   *
   * @param waves the rule's whole wave loads there; NaN if they are not known
   * @param moment with the share of the wave moment that leaves the least reserve
   * @param shear its size, with the share of the wave shear force
   * @param reserve the factor on those two that collapses the weaker of the sections beside it
   * @param sectionX the station of that section; NaN for one on its own
   * @param hoggingCapacity the ultimate moment under the required factor times that shear force;
   *     NaN if that force alone collapses the section
   */
  public record Point(
      LoadRow row,
      LoadRange waves,
      double moment,
      double shear,
      double reserve,
      double sectionX,
      boolean damaged,
      double gammaDb,
      double hoggingCapacity,
      double saggingCapacity) {
    public double x() {
      return row.x();
    }
  }

  /**
   * The largest wave moment of one sense that the ship can still take, with the shear force of that
   * wave, at the place that limits it.
   *
   * @param share of the rule's wave moment there; NaN if that is not known
   */
  public record WaveMargin(double x, double moment, double share) {}

  /** A girder with the station of its section. */
  public record Used(double x, boolean damaged, Girder girder) {}

  /** Assesses a ship, whose sections have the damage that the plan places. */
  public static Reserves of(Ship ship, CasualtyPlan plan) {
    Ship whole = ship.with(plan.particulars());
    return new ReserveSearch(whole, plan.applied(whole.stations()), plan).run(whole.name());
  }

  /** The same for one section, whose x is NaN, and which is taken at every row. */
  public static Reserves of(Ship.Station section, CasualtyPlan plan) {
    return new ReserveSearch(null, plan.applied(List.of(section)), plan)
        .run(section.section().name());
  }

  public Verdict verdict() {
    return coverage.verdict(governing.reserve >= plan.required());
  }

  /** Every place, from aft forward. */
  public List<Point> along() {
    return Stream.concat(rows.stream(), between.stream())
        .sorted(Comparator.comparingDouble(Point::x))
        .toList();
  }
}
