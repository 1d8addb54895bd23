package org.hogsag.casualty;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hogsag.BadInputException;
import org.hogsag.Scantlings;
import org.hogsag.casualty.Reserves.Point;
import org.hogsag.errors.Caution;
import org.hogsag.errors.ShipProblem;
import org.hogsag.errors.Text;
import org.hogsag.rules.Remarks;
import org.hogsag.ship.LoadCurve;
import org.hogsag.ship.LoadRange;
import org.hogsag.ship.Ship;

/** What an assessment needs of its inputs before it can pass a ship. */
final class CasualtyRequirements {
  /** Beyond this heel over a third of the shear force acts sideways [degrees]. */
  private static final double STEEP = 20;

  /** The loads must come within this share of L of each end. */
  private static final double END = 0.15;

  /** Rows that are farther apart than this share of L can hide a peak. */
  private static final double GAP = 0.3;

  /** At the ends the moment may miss zero by this share of the greatest. */
  private static final double CLOSURE = 0.05;

  /** Beyond the last section the hull tapers, but is taken to keep this share of its strength. */
  private static final double TAPER = 0.25;

  /** Loads under this share of the capacity are probably in MN or GN. */
  private static final double SUSPECT_SHARE = 0.01;

  private final CasualtyPlan plan;
  private final StillWater loads;
  private final Remarks remarks;

  CasualtyRequirements(CasualtyPlan plan, StillWater loads, Remarks remarks) {
    this.plan = plan;
    this.loads = loads;
    this.remarks = remarks;
  }

  /**
   * Refuses loads that have no unit and are too small for a hull.
   *
   * @param capacity the greatest ultimate moment [kNm]
   * @param breadth over which a shear force is compared with it [m]
   */
  void requireUnits(double capacity, double breadth) {
    double size = Math.max(loads.greatestMoment(), breadth * loads.greatestShear());
    if (plan.table().unitsStated() || size == 0) {
      return;
    }
    if (size < SUSPECT_SHARE * capacity) {
      throw new BadInputException(
              ShipProblem.UNITS_NEEDED, loads.greatestMoment(), loads.greatestShear())
          .at(loads.aft().place());
    }
    remarks.assumed("units of the loads", "kN and kNm");
  }

  /** The table must agree with itself, and cover the ship, if her length [m] is not NaN. */
  void ofLoads(double length) {
    if (!plan.table().hasShear()) {
      remarks.unchecked("the shear force", "a column of shear force in the loads");
    } else {
      loads
          .misfit()
          .ifPresent(
              row ->
                  remarks.unchecked(
                      Text.format(
                          "the true loads, since up to x = %s m the shear force is not the moment's slope",
                          row.x()),
                      "moments and shear forces of one loading, each in its stated unit, at rows close enough to show their peaks"));
    }
    CasualtyPlan.Extent damage = plan.damage();
    if (damage != null && (damage.from() < loads.aft().x() || damage.to() > loads.fore().x())) {
      remarks.unchecked(
          "the damage beyond the loads",
          Text.format("loads from x = %s to %s m", damage.from(), damage.to()));
    }
    if (Math.abs(plan.heel()) > STEEP && (plan.waveShare() > 0 || loads.greatestShear() > 0)) {
      remarks.unchecked(
          "the sideways shear force and its torque, at a heel above 20 degrees",
          "a shell model, such as that of mesh");
    }
    if (!Double.isNaN(length)) {
      requireRow(0, loads.aft().x(), END * length);
      for (int i = 1; i < loads.rows().size(); i++) {
        requireRow(loads.rows().get(i - 1).x(), loads.rows().get(i).x(), GAP * length);
      }
      requireRow(loads.fore().x(), length, END * length);
      requireClosure(loads.aft(), loads.aft().x() + Ship.OVERHANG * length);
      requireClosure(loads.fore(), (1 + Ship.OVERHANG) * length - loads.fore().x());
    }
  }

  private void requireRow(double from, double to, double longest) {
    if (to - from > longest) {
      remarks.unchecked(Text.format("the length from x = %s to %s m", from, to), "loads there");
    }
  }

  /**
   * A free end carries no moment, so near it the moment is at most the shear force times the arm.
   */
  private void requireClosure(LoadRow last, double arm) {
    boolean nearEnd = arm < (loads.fore().x() - loads.aft().x()) / 4;
    if (nearEnd
        && Math.abs(last.moment())
            > Math.abs(last.shear()) * arm + CLOSURE * loads.greatestMoment()) {
      remarks.unchecked(
          Text.format(
              "the true loads, since the moment does not close: it is %s kNm at x = %s m",
              last.moment(), last.x()),
          "a loading in which weight and buoyancy balance");
    }
  }

  void ofHull(List<Ship.Station> stations, List<Point> points) {
    Ship.Station first = stations.get(0);
    double last = stations.get(stations.size() - 1).x();
    points.stream()
        .filter(
            at -> (at.x() < first.x() || at.x() > last) && TAPER * at.reserve() < plan.required())
        .forEach(
            at ->
                remarks.unchecked(
                    at.x() > last
                        ? Text.format("the hull forward of x = %s m", last)
                        : Text.format("the hull aft of x = %s m", first.x()),
                    "a section nearer to that end"));
    for (Ship.Station station : stations) {
      if (station.condition().scantlings() != Scantlings.GROSS) {
        remarks.requireAdditions(station.section(), ", or --scantlings gross");
      }
    }
    if (plan.damage() == null && stations.stream().anyMatch(one -> one.condition().isDamaged())) {
      remarks.assumed("length of the damage", "the whole ship");
    }
  }

  /**
   * A table of the other convention goes beyond the permissible curves far more than its mirror.
   */
  void ofSigns(LoadCurve permissible) {
    List<LoadRow> rows = loads.rows().stream().filter(row -> permissible.reaches(row.x())).toList();
    ToDoubleFunction<LoadRow> asGiven = row -> excess(row.moment(), permissible.at(row.x()));
    double beyond = rows.stream().mapToDouble(asGiven).sum();
    if (beyond == 0) {
      return;
    }
    LoadRow worst = Collections.max(rows, Comparator.comparingDouble(asGiven));
    remarks.warn(Caution.BEYOND_PERMISSIBLE.of(worst.moment(), worst.x()));
    if (rows.stream().mapToDouble(row -> excess(-row.moment(), permissible.at(row.x()))).sum()
        < beyond / 2) {
      remarks.warn(Caution.SIGNS_REVERSED.of());
    }
  }

  private static double excess(double moment, LoadRange limits) {
    return Math.max(0, Math.max(moment - limits.hogging(), limits.sagging() - moment));
  }
}
