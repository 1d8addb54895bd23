package org.hogsag.rules;

import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.Input;
import org.hogsag.errors.ShipProblem;
import org.hogsag.rules.Criterion.Moments;
import org.hogsag.ship.LoadRange;
import org.jspecify.annotations.Nullable;

/**
 * The unfactored loads that a check puts on a section.
 *
 * @param byRule the rule's wave loads, unless the user has given both moments
 */
public record Demands(
    LoadRange stillWater,
    LoadRange waves,
    boolean ownHogging,
    boolean ownSagging,
    @Nullable WaveLoads byRule) {

  /** For a plan whose particulars have the breadth. */
  public static Demands of(CheckPlan plan) {
    CheckPlan.Place place = plan.ship();
    LoadRange curve = place == null ? LoadRange.UNKNOWN : place.waves();
    double hogging = ownWave(plan, Given.WAVE_HOGGING, curve);
    double sagging = ownWave(plan, Given.WAVE_SAGGING, curve);
    boolean ownHogging = !Double.isNaN(hogging);
    boolean ownSagging = !Double.isNaN(sagging);
    Rule rule = plan.rule();
    if (!ownHogging || !ownSagging) {
      plan.particulars()
          .require("the rule's wave loads; or give both wave moments", rule.waveParticulars());
    }
    WaveLoads byRule =
        plan.particulars().has(rule.waveParticulars())
            ? rule.waves(plan.particulars(), plan.position(), plan.scenario())
            : null;
    LoadRange own = new LoadRange(hogging, sagging, curve.positiveShear(), curve.negativeShear());
    LoadRange waves = byRule == null ? own : own.orElse(byRule.loads());
    return new Demands(
        stillWater(plan), waves, ownHogging, ownSagging, ownHogging && ownSagging ? null : byRule);
  }

  public Moments moments(boolean hogging) {
    return new Moments(hogging, stillWater.moment(hogging), waves.moment(hogging));
  }

  /** Still water and waves together. */
  public LoadRange total() {
    return stillWater.plus(waves);
  }

  /** The particulars and factors behind the wave moments that come from the rule. */
  public List<Figure> figures() {
    return byRule == null ? List.of() : byRule.figures();
  }

  /** Whose wave moments these are. */
  public String waveSource() {
    if (ownHogging == ownSagging) {
      return ownHogging ? "the user" : "the rule";
    }
    return ownHogging
        ? "the user in hogging, the rule in sagging"
        : "the rule in hogging, the user in sagging";
  }

  /** For a whole ship, one moment is that amidships, and falls off as the rule's does. */
  private static double ownWave(CheckPlan plan, Given which, LoadRange curve) {
    boolean hogging = which == Given.WAVE_HOGGING;
    if (!plan.has(which)) {
      return curve.moment(hogging);
    }
    double share = plan.ship() == null ? 1 : plan.rule().distribution(plan.position(), hogging);
    return share * plan.get(which);
  }

  private static LoadRange stillWater(CheckPlan plan) {
    CheckPlan.Place place = plan.ship();
    LoadRange curve = place == null ? LoadRange.UNKNOWN : place.stillWater();
    Input<?> sagging = Given.STILL_WATER_SAGGING.input();
    Input<?> leastHogging = Given.STILL_WATER_LEAST_HOGGING.input();
    double greatest = or(plan.get(Given.STILL_WATER_HOGGING), curve.hogging());
    if (Double.isNaN(greatest)) {
      throw new BadInputException(
          ShipProblem.NO_STILL_WATER,
          List.copyOf(List.of(Given.STILL_WATER_HOGGING.input(), sagging)));
    }
    double least =
        or(
            or(plan.get(Given.STILL_WATER_SAGGING), plan.get(Given.STILL_WATER_LEAST_HOGGING)),
            curve.sagging());
    boolean both = plan.has(Given.STILL_WATER_SAGGING) && plan.has(Given.STILL_WATER_LEAST_HOGGING);
    if (both || Double.isNaN(least)) {
      throw new BadInputException(ShipProblem.ONE_LEAST_MOMENT, sagging, leastHogging);
    }
    double shear = plan.get(Given.STILL_WATER_SHEAR);
    return LoadRange.checked(
        greatest, least, or(shear, curve.positiveShear()), or(-shear, curve.negativeShear()));
  }

  private static double or(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value;
  }
}
