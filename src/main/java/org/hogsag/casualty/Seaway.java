package org.hogsag.casualty;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hogsag.Casualty;
import org.hogsag.Particulars;
import org.hogsag.RuleCheck.Scenario;
import org.hogsag.errors.Warning;
import org.hogsag.rules.Edition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.WaveLoads;
import org.hogsag.ship.LoadCurve;
import org.hogsag.ship.LoadRange;
import org.hogsag.ship.ShipLoads;
import org.jspecify.annotations.Nullable;

/** The whole wave loads along a ship: from its own curve where that reaches, or else the rule's. */
public final class Seaway {
  private final Edition rule;
  private final double share;
  private final Particulars particulars;
  private final LoadCurve own;

  Seaway(ShipLoads ship, Casualty casualty) {
    rule = Edition.of(casualty.get(Casualty.RULE));
    share = casualty.get(Casualty.WAVE_SHARE);
    particulars = ship.particulars();
    own = ship.waves();
  }

  public Particulars particulars() {
    return particulars;
  }

  /** What is not known is NaN, and is refused if a share of it is to be added. */
  LoadRange at(double x) {
    LoadRange given = own.at(x);
    if (!given.hasShear() && share > 0) {
      particulars.require(rule.waveParticulars(), "the rule's wave loads");
    }
    WaveLoads byRule = byRule(position(x));
    LoadRange all = byRule == null ? given : given.orElse(byRule.loads());
    double whipping = particulars.find(Particulars.WHIPPING).orElse(1.0);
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
    boolean hasLength = particulars.has(Particulars.LENGTH);

    double peak =
        own.points().stream()
            .mapToDouble(at -> Math.max(at.loads().hogging(), -at.loads().sagging()))
            .max()
            .orElse(1);
    double shear = hasLength ? 3.4 * peak / length() : 0;
    double hogging = own.isGiven() ? 0 : hasLength ? rule.distribution(position(x), true) : 1;
    double sagging = own.isGiven() ? 0 : hasLength ? rule.distribution(position(x), false) : 1;
    return known.orElse(new LoadRange(hogging, -sagging, shear, -shear));
  }

  /** The ship's length [m]; NaN if it is not known. */
  double length() {
    return particulars.length();
  }

  /** Where the wave loads turn along the ship. */
  DoubleStream knots() {
    DoubleStream ofRule = rule.knots().map(position -> position * length());
    return DoubleStream.concat(own.points().stream().mapToDouble(LoadCurve.Knot::x), ofRule);
  }

  /** Whose loads they are. */
  public String source() {
    WaveLoads byRule = byRule(0.5);
    return own.isGiven() ? "the ship file" : byRule == null ? "no rule" : byRule.momentClause();
  }

  /** The particulars and factors behind the rule's wave loads amidships. */
  public List<Figure> figures() {
    WaveLoads byRule = byRule(0.5);
    return byRule == null || own.isGiven() ? List.of() : byRule.figures();
  }

  List<Warning> warnings() {
    WaveLoads byRule = byRule(0.5);
    return byRule == null || share == 0 ? List.of() : byRule.warnings();
  }

  private @Nullable WaveLoads byRule(double position) {
    return particulars.hasAll(rule.waveParticulars())
        ? rule.waves(particulars, position, Scenario.SEA)
        : null;
  }

  private double position(double x) {
    return Math.max(0, Math.min(1, x / particulars.length()));
  }
}
