package org.hogsag.ship;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.hogsag.BadInputException;
import org.hogsag.Condition;
import org.hogsag.errors.ShipProblem;
import org.hogsag.errors.Text;
import org.hogsag.girder.model.Settings;
import org.hogsag.section.ResolvedSection;
import org.hogsag.section.network.Bounds;
import org.hogsag.section.network.Networks;

/**
 * A ship. x runs forward from the aft end of the rule length.
 *
 * @param particulars with the length, and with the breadth of the widest section if none is given
 * @param stations from aft forward
 * @param stillWater the permissible loads
 * @param waves the user's own wave loads, in place of a rule's
 */
public record Ship(
    String name,
    Particulars particulars,
    List<Station> stations,
    LoadCurve stillWater,
    LoadCurve waves) {

  /** Stern and bow may reach this share of the rule length beyond its ends. */
  public static final double OVERHANG = 0.05;

  /**
   * A section in its place, with the choices that model it.
   *
   * @param emptyHold whether it lies in an empty hold of a BC-A ship in alternate loading
   * @param place where the user wrote it, or empty
   */
  public record Station(
      double x,
      ResolvedSection section,
      Condition condition,
      Settings settings,
      boolean emptyHold,
      String place) {

    public Station in(Condition other) {
      return new Station(x, section, other, settings, emptyHold, place);
    }

    /** That of the section as it is drawn. */
    public double breadth() {
      return Bounds.of(Networks.of(section)).breadth() / 1e3;
    }

    /** Runs a step whose refusals are about this station. */
    public <T> T here(Supplier<T> step) {
      try {
        return step.get();
      } catch (BadInputException refusal) {
        throw refusal.at(Double.isNaN(x) ? "" : Text.format("the section at x = %s m", x));
      }
    }
  }

  public Ship {
    particulars.require("the stations along the ship", Particular.LENGTH);
    if (stations.isEmpty()) {
      throw new BadInputException(ShipProblem.NO_SECTIONS);
    }
    double length = particulars.get(Particular.LENGTH);
    stations = stations.stream().sorted(Comparator.comparingDouble(Station::x)).toList();
    for (LoadCurve curve : List.of(stillWater, waves)) {
      for (LoadCurve.Knot knot : curve.points()) {
        requireOnHull("the point of the " + curve.name(), knot.x(), length, knot.place());
      }
    }
    for (int i = 0; i < stations.size(); i++) {
      Station station = stations.get(i);
      if (!(station.x >= 0 && station.x <= length)) {
        throw new BadInputException(ShipProblem.OUTSIDE_SHIP, "the section", station.x, length)
            .at(station.place);
      }
      if (i > 0 && station.x == stations.get(i - 1).x) {
        throw new BadInputException(ShipProblem.SAME_STATION, "the section", station.x)
            .at(station.place);
      }
      stillWater.requireReach(station.x);
      waves.requireReach(station.x);
    }
    if (!particulars.has(Particular.BREADTH)) {
      double widest = stations.stream().mapToDouble(Station::breadth).max().orElseThrow();
      particulars = particulars.orBreadth(widest);
    }
  }

  /** Refuses a load that is given beyond the stern or the bow. */
  public static void requireOnHull(String what, double x, double length, String place) {
    if (!(x >= -OVERHANG * length && x <= (1 + OVERHANG) * length)) {
      throw new BadInputException(ShipProblem.OUTSIDE_SHIP, what, x, length).at(place);
    }
  }

  public double length() {
    return particulars.get(Particular.LENGTH);
  }

  /** The same ship with these particulars in place of its own. */
  public Ship with(Particulars others) {
    return new Ship(name, others.orElse(particulars), stations, stillWater, waves);
  }
}
