package org.hogsag.casualty;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hogsag.errors.Warning;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Scenario;
import org.hogsag.rules.WaveLoads;
import org.hogsag.ship.LoadCurve;
import org.hogsag.ship.LoadRange;
import org.hogsag.ship.Particular;
import org.hogsag.ship.Particulars;
import org.hogsag.ship.Ship;
import org.jspecify.annotations.Nullable;

/** The whole wave loads along a ship: from its own curve where that reaches, or else the rule's. */
final class Seaway {
  private final CasualtyPlan plan;
  private final Particulars particulars;
  private final LoadCurve own;

  /** A section on its own gives the breadth, unless the plan does. */
  Seaway(@Nullable Ship ship, Ship.Station section, CasualtyPlan plan) {
    this.plan = plan;
    own = ship == null ? LoadCurve.NO_WAVES : ship.waves();
    particulars =
        ship == null ? plan.particulars().orBreadth(section.breadth()) : ship.particulars();
    if (ship == null && particulars.has(Particular.LENGTH)) {
      for (LoadRow row : plan.rows()) {
        Ship.requireOnHull("the load", row.x(), particulars.get(Particular.LENGTH), row.place());
      }
    }
  }

  /** What is not known is NaN, and is refused if a share of it is to be added. */
  LoadRange at(double x) {
    LoadRange given = own.at(x);
    if (!given.hasShear() && plan.waveShare() > 0) {
      particulars.require("the rule's wave loads", plan.rule().waveParticulars());
    }
    WaveLoads byRule = byRule(position(x));
    LoadRange all = byRule == null ? given : given.orElse(byRule.loads());
    double whipping =
        particulars.has(Particular.WHIPPING) ? particulars.get(Particular.WHIPPING) : 1;
    return new LoadRange(
        whipping * all.hogging(), all.sagging(), all.positiveShear(), all.negativeShear());
  }

  /**
   * The wave that is raised to find the largest. Without the particulars it has a moment of 1 kNm,
   * with the greatest shear force that UR S11 joins to it, 3.4 M / L; without L it is a moment
   * alone.
   */
  LoadRange shape(double x) {
    LoadRange known = at(x);
    if (known.hasShear()) {
      return known;
    }
    boolean hasLength = particulars.has(Particular.LENGTH);

    double peak =
        own.points().stream()
            .mapToDouble(at -> Math.max(at.loads().hogging(), -at.loads().sagging()))
            .max()
            .orElse(1);
    double shear = hasLength ? 3.4 * peak / length() : 0;
    double hogging =
        own.isGiven() ? 0 : hasLength ? plan.rule().distribution(position(x), true) : 1;
    double sagging =
        own.isGiven() ? 0 : hasLength ? plan.rule().distribution(position(x), false) : 1;
    return known.orElse(new LoadRange(hogging, -sagging, shear, -shear));
  }

  /** The ship's length [m]; NaN if it is not known. */
  double length() {
    return particulars.get(Particular.LENGTH);
  }

  /** Where the wave loads turn along the ship. */
  DoubleStream knots() {
    DoubleStream ofRule = plan.rule().knots().map(share -> share * length());
    return DoubleStream.concat(own.points().stream().mapToDouble(LoadCurve.Knot::x), ofRule);
  }

  /** Whose loads they are. */
  String source() {
    WaveLoads byRule = byRule(0.5);
    return own.isGiven() ? "the ship file" : byRule == null ? "no rule" : byRule.momentClause();
  }

  List<Figure> figures() {
    WaveLoads byRule = byRule(0.5);
    return byRule == null || own.isGiven() ? List.of() : byRule.figures();
  }

  List<Warning> warnings() {
    WaveLoads byRule = byRule(0.5);
    return byRule == null || plan.waveShare() == 0 ? List.of() : byRule.warnings();
  }

  private @Nullable WaveLoads byRule(double position) {
    return particulars.has(plan.rule().waveParticulars())
        ? plan.rule().waves(particulars, position, Scenario.SEA)
        : null;
  }

  private double position(double x) {
    return Math.max(0, Math.min(1, x / particulars.get(Particular.LENGTH)));
  }
}
