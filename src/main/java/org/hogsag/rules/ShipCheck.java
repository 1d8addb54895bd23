package org.hogsag.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.hogsag.Coverage;
import org.hogsag.Verdict;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.numerics.Parallel;
import org.hogsag.ship.LoadCurve;
import org.hogsag.ship.Ship;
import org.jspecify.annotations.Nullable;

/**
 * A ship checked at each of its stations, or one section on its own.
 *
 * @param ship null for a section on its own, whose x is NaN
 * @param along the loads by x, closely enough to be plotted; none for a section on its own
 */
public record ShipCheck(
    @Nullable Ship ship,
    List<Station> stations,
    SortedMap<Double, Demands> along,
    Coverage coverage,
    List<Warning> warnings) {
  /** The rules' distributions turn at multiples of L over this. */
  private static final int PARTS = 20;

  /** A load that is larger by this share between the stations than at any of them is unchecked. */
  private static final double MISSED = 0.01;

  /** A section must lie within this share of L from amidships. */
  private static final double AMIDSHIPS = 0.1 + 1e-9;

  /** The check at one station. */
  public record Station(double x, SectionCheck check) {}

  public static ShipCheck of(SectionCheck section) {
    return new ShipCheck(
        null,
        List.of(new Station(Double.NaN, section)),
        new TreeMap<>(),
        section.coverage(),
        section.warnings());
  }

  public static ShipCheck of(Ship given, CheckPlan plan) {
    Ship ship = given.with(plan.particulars());
    SortedMap<Double, Demands> along = loadsAlong(ship, plan);
    List<Station> stations = Parallel.map(ship.stations(), one -> check(ship, one, plan));
    Remarks remarks = new Remarks();
    stations.forEach(station -> remarks.add(station.check.coverage()));
    if (stations.stream().noneMatch(one -> Math.abs(one.x / ship.length() - 0.5) <= AMIDSHIPS)) {
      remarks.unchecked(
          "the midship region",
          Text.format(
              "a section between x = %s and %s m", 0.4 * ship.length(), 0.6 * ship.length()));
    } else {
      requirePeak(true, stations, along, remarks);
      requirePeak(false, stations, along, remarks);
    }
    List<Warning> warnings =
        Warning.ofCases(stations, one -> one.check.warnings(), "at x = %s m", Station::x);
    return new ShipCheck(ship, stations, along, remarks.coverage(plan.covers()), warnings);
  }

  /** The station with the highest utilisation. */
  public Station governing() {
    return stations.stream()
        .max(Comparator.comparingDouble(station -> station.check.utilisation()))
        .orElseThrow();
  }

  public double utilisation() {
    return governing().check.utilisation();
  }

  public Verdict verdict() {
    return coverage.verdict(utilisation() <= 1);
  }

  public String name() {
    return ship == null ? stations.get(0).check.section().name() : ship.name();
  }

  /** The largest further loss that passes at every station; NaN if none does or none was sought. */
  public double largestLoss() {
    double least = Double.POSITIVE_INFINITY;
    for (Station station : stations) {
      LossMargin margin = station.check.margin();
      least = Math.min(least, margin == null ? Double.NaN : margin.loss());
    }
    return least;
  }

  private static Station check(Ship ship, Ship.Station at, CheckPlan plan) {
    CheckPlan local = plan.at(ship, at);
    local.refuseStrays(at.condition().isDamaged());
    return new Station(
        at.x(), at.here(() -> SectionCheck.of(at.section(), at.condition(), at.settings(), local)));
  }

  private static SortedMap<Double, Demands> loadsAlong(Ship ship, CheckPlan plan) {
    TreeSet<Double> places = new TreeSet<>();
    for (int i = 0; i <= PARTS; i++) {
      places.add(ship.length() * (i / (double) PARTS));
    }
    ship.stations().forEach(station -> places.add(station.x()));
    for (LoadCurve curve : List.of(ship.stillWater(), ship.waves())) {
      curve.points().forEach(knot -> places.add(knot.x()));
    }
    for (LoadCurve curve : List.of(ship.stillWater(), ship.waves())) {
      places.removeIf(x -> x < 0 || x > ship.length() || (curve.isGiven() && !curve.reaches(x)));
    }
    SortedMap<Double, Demands> along = new TreeMap<>();
    places.forEach(x -> along.put(x, Demands.of(plan.at(ship, x))));
    return along;
  }

  private static void requirePeak(
      boolean hogging, List<Station> stations, SortedMap<Double, Demands> along, Remarks remarks) {
    double sign = hogging ? 1 : -1;
    double checked =
        stations.stream()
            .mapToDouble(station -> sign * station.check.demands().total().moment(hogging))
            .max()
            .orElseThrow();
    Map.Entry<Double, Demands> peak =
        along.entrySet().stream()
            .max(Comparator.comparingDouble(at -> sign * at.getValue().total().moment(hogging)))
            .orElseThrow();
    double greatest = sign * peak.getValue().total().moment(hogging);
    if (greatest > (1 + MISSED) * Math.max(0, checked)) {
      remarks.unchecked(
          Text.format(
              "the greatest %s moment, of which the sections see at most %s %%",
              hogging ? "hogging" : "sagging", Math.round(100 * Math.max(0, checked) / greatest)),
          Text.format("a section at x = %s m", peak.getKey()));
    }
  }
}
