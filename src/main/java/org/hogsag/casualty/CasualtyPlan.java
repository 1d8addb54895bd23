package org.hogsag.casualty;

import java.util.List;
import java.util.Objects;
import org.hogsag.BadInputException;
import org.hogsag.Condition;
import org.hogsag.Input;
import org.hogsag.errors.Require;
import org.hogsag.errors.ShipProblem;
import org.hogsag.rules.CheckPlan;
import org.hogsag.rules.Rule;
import org.hogsag.section.network.NamedLosses;
import org.hogsag.ship.Particulars;
import org.hogsag.ship.Ship.Station;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a user asks of an assessment, apart from the hull.
 *
 * @param table the loads
 * @param condition of every section, in place of its own
 * @param heel positive with starboard down [degrees]
 * @param damage where the hull's damage lies; null if it runs along the whole ship
 * @param waveShare of the rule's wave loads, which is added to the rows' loads
 * @param required the least reserve factor that passes
 */
public record CasualtyPlan(
    Table table,
    @Nullable Condition condition,
    double heel,
    @Nullable Extent damage,
    Rule rule,
    double waveShare,
    Particulars particulars,
    double required,
    Bottom bottom) {
  /**
   * The still-water loads, in the user's order.
   *
   * @param unitsStated false if kN or kNm were only assumed
   * @param hasShear false if the shear forces were left out
   */
  public record Table(List<LoadRow> rows, boolean unitsStated, boolean hasShear) {}

  /**
   * What gives the double-bottom factor in place of the rule.
   *
   * @param gammaDb NaN if it is not given
   */
  public record Bottom(double gammaDb, CheckPlan.@Nullable LoadedHold hold) {}

  /** A length of the ship, with both of its ends. */
  public record Extent(double from, double to) {
    public Extent {
      if (Require.finite("the damage's aft end", from) >= Require.finite("its forward end", to)) {
        throw new BadInputException(ShipProblem.DAMAGE_ENDS, from, to);
      }
    }

    boolean contains(double x) {
      return x >= from && x <= to;
    }
  }

  public CasualtyPlan {

    Require.between(Input.text("heel", "the heel in degrees").optional(), heel, -90, 90);
    Require.between(
        Input.text("wave-share", "the share of the wave loads").optional(), waveShare, 0, 2);
    Require.between(
        Input.text("required", "the required reserve factor").optional(), required, 0.1, 100);
  }

  /** In still water, with no loads yet. */
  public static CasualtyPlan upright(Rule rule) {
    return new CasualtyPlan(
        new Table(List.of(), true, true),
        null,
        0,
        null,
        rule,
        0,
        Particulars.NONE,
        1,
        new Bottom(Double.NaN, null));
  }

  public CasualtyPlan withTable(Table others) {
    return new CasualtyPlan(
        others, condition, heel, damage, rule, waveShare, particulars, required, bottom);
  }

  public CasualtyPlan withCondition(Condition other) {
    return new CasualtyPlan(
        table, other, heel, damage, rule, waveShare, particulars, required, bottom);
  }

  public CasualtyPlan withHeel(double degrees) {
    return new CasualtyPlan(
        table, condition, degrees, damage, rule, waveShare, particulars, required, bottom);
  }

  public CasualtyPlan withDamage(Extent extent) {
    return new CasualtyPlan(
        table, condition, heel, extent, rule, waveShare, particulars, required, bottom);
  }

  public CasualtyPlan withWaves(Rule whose, double share) {
    return new CasualtyPlan(
        table, condition, heel, damage, whose, share, particulars, required, bottom);
  }

  public CasualtyPlan withParticulars(Particulars others) {
    return new CasualtyPlan(
        table, condition, heel, damage, rule, waveShare, others, required, bottom);
  }

  public CasualtyPlan withRequired(double factor) {
    return new CasualtyPlan(
        table, condition, heel, damage, rule, waveShare, particulars, factor, bottom);
  }

  public CasualtyPlan withBottom(Bottom other) {
    return new CasualtyPlan(
        table, condition, heel, damage, rule, waveShare, particulars, required, other);
  }

  public List<LoadRow> rows() {
    return table.rows;
  }

  /** The stations in this plan's condition, if it has one. */
  List<Station> applied(List<Station> stations) {
    if (condition == null) {
      return stations;
    }
    var shares = NamedLosses.among(stations.stream().map(Station::section).toList(), condition);
    return stations.stream()
        .map(at -> at.in(Objects.requireNonNull(shares.get(at.section()))))
        .toList();
  }
}
