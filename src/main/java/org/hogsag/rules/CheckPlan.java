package org.hogsag.rules;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.hogsag.BadInputException;
import org.hogsag.Hold;
import org.hogsag.Input;
import org.hogsag.ShipType;
import org.hogsag.errors.Require;
import org.hogsag.errors.Text;
import org.hogsag.errors.ValueProblem;
import org.hogsag.girder.IncrementalMethod;
import org.hogsag.girder.model.Settings;
import org.hogsag.hold.HoldFactor;
import org.hogsag.hold.HoldLoad;
import org.hogsag.hold.HoldModel;
import org.hogsag.rules.Criterion.Factor;
import org.hogsag.section.network.Network;
import org.hogsag.ship.LoadRange;
import org.hogsag.ship.Particular;
import org.hogsag.ship.Particulars;
import org.hogsag.ship.Ship;
import org.jspecify.annotations.Nullable;

/**
 * Everything that a user asks of a rule check, apart from the section.
 *
 * @param hold the one whose double-bottom factor is to stand beside the rule's
 * @param ship what a whole ship's curves give at the position; null for a section on its own
 */
public record CheckPlan(
    Rule rule,
    Scenario scenario,
    Particulars particulars,
    Map<Given, Double> values,
    Set<Choice> choices,
    @Nullable LoadedHold hold,
    @Nullable Place ship) {

  private static final Input<?> CSR =
      Input.text("rule csr", "the Common Structural Rules").optional();
  private static final Input<?> CUSTOM = Input.text("rule custom", "the custom rule").optional();
  private static final Input<?> SCENARIO =
      Input.text("scenario", "a scenario off the sea").optional();

  /** What is either asked for or not. */
  public enum Choice {
    /** The section lies in an empty hold of a BC-A ship in alternate loading. */
    EMPTY_HOLD,
    /** Ultimate strength is checked alone, on purpose. */
    ULTIMATE_ONLY,
    /** The largest further loss of thickness that passes is sought. */
    LARGEST_LOSS
  }

  /** A hold with the load on its double bottom. */
  public record LoadedHold(Hold plan, HoldLoad load) {
    public LoadedHold {
      if (load.draught() > 0) {
        Require.between(
            Input.text("draught, in mm,", "the hold's draught in mm").optional(),
            load.draught(),
            1000,
            40_000);
      }
    }

    /** Always by mechanics: the rule's curves ignore pressure and transverse stress. */
    public HoldFactor factor(Network intact) {
      return HoldFactor.of(
          HoldModel.of(intact, Settings.of(IncrementalMethod.PHYSICAL), plan), load);
    }
  }

  /** What a ship's own curves give at a place along it; unknown where it has no such curve. */
  public record Place(LoadRange stillWater, LoadRange waves) {}

  public CheckPlan {
    values = Map.copyOf(values);
    choices = Set.copyOf(choices);
  }

  /** A check of all of the rule's criteria. */
  public static CheckPlan of(Rule rule) {
    return new CheckPlan(rule, Scenario.SEA, Particulars.NONE, Map.of(), Set.of(), null, null);
  }

  public CheckPlan with(Given which, double value) {
    Map<Given, Double> all = new EnumMap<>(Given.class);
    all.putAll(values);
    all.put(which, which.checked(value));
    return new CheckPlan(rule, scenario, particulars, all, choices, hold, ship);
  }

  public CheckPlan with(Choice choice) {
    return with(choice, true);
  }

  public CheckPlan with(Choice choice, boolean chosen) {
    Set<Choice> all = EnumSet.of(choice);
    all.addAll(choices);
    all.removeIf(one -> one == choice && !chosen);
    return new CheckPlan(rule, scenario, particulars, values, all, hold, ship);
  }

  /** With these particulars in place of any that it has of them. */
  public CheckPlan with(Particulars more) {
    return new CheckPlan(rule, scenario, more.orElse(particulars), values, choices, hold, ship);
  }

  public CheckPlan with(Scenario other) {
    return new CheckPlan(rule, other, particulars, values, choices, hold, ship);
  }

  public CheckPlan with(LoadedHold other) {
    return new CheckPlan(rule, scenario, particulars, values, choices, other, ship);
  }

  /** The plan for one station of a ship. What is given here replaces what the ship has. */
  public CheckPlan at(Ship whole, Ship.Station station) {
    CheckPlan plan = at(whole, station.x());
    return station.emptyHold() && isCsr() ? plan.with(Choice.EMPTY_HOLD) : plan;
  }

  /** The same for any x within the rule length. */
  public CheckPlan at(Ship whole, double x) {
    refuseIf(has(Given.POSITION), Given.POSITION.input(), "one section, not to a ship");
    Particulars all = particulars.orElse(whole.particulars());
    Place place = new Place(whole.stillWater().at(x), whole.waves().at(x));
    return new CheckPlan(rule, scenario, all, values, choices, hold, place)
        .with(Given.POSITION, x / all.get(Particular.LENGTH));
  }

  public boolean has(Given which) {
    return values.containsKey(which);
  }

  public boolean has(Choice choice) {
    return choices.contains(choice);
  }

  /** Whether it has the particulars for a criterion, which is otherwise unchecked. */
  public boolean has(String criterion, Remarks remarks, Particular... needed) {
    for (Particular one : needed) {
      if (!particulars.has(one)) {
        remarks.unchecked(criterion, "--" + one.key().replace('_', '-'));
      }
    }
    return particulars.has(needed);
  }

  /** Off the sea only ultimate strength is known. */
  boolean hasAllCriteria() {
    return !has(Choice.ULTIMATE_ONLY) && scenario == Scenario.SEA;
  }

  /** What a verdict on this plan covers, in words. */
  String covers() {
    String which =
        has(Choice.ULTIMATE_ONLY) ? "only ultimate strength" : "all of the rule's criteria";
    return which
        + (scenario == Scenario.SEA ? "" : " in the " + Text.label(scenario) + " scenario");
  }

  /** NaN if it is not given. */
  public double get(Given which) {
    return values.getOrDefault(which, Double.NaN);
  }

  /** The user's factor, or else this one. */
  public Factor factor(Given which, Factor usual) {
    return has(which) ? Factor.own(get(which)) : usual;
  }

  /** x/L; amidships unless it is given. */
  public double position() {
    return values.getOrDefault(Given.POSITION, 0.5);
  }

  /** Whether the user's γ_DB is the criterion's own, and not one to stand beside the rule's. */
  public boolean isCustom() {
    return rule.key().equals("custom");
  }

  /** Whether the ship's own wave curve gives the shear forces. */
  public boolean hasOwnWaveShear() {
    return ship != null && ship.waves.hasShear();
  }

  /** Refuses what would have no effect, since the user may rely on it. */
  void refuseStrays(boolean damaged) {
    boolean atSea = scenario == Scenario.SEA;
    refuseIf(!isCsr() && !atSea, SCENARIO, CSR);
    refuseIf(
        !isCsr() && has(Choice.EMPTY_HOLD),
        Input.text("empty-hold", "an empty hold").optional(),
        CSR);
    refuseIf(!isCsr(), Given.FULL_LOAD_SAGGING, CSR);
    refuseIf(!atSea, Given.FULL_LOAD_SAGGING, "a ship at sea");
    refuseIf(damaged && !atSea, SCENARIO, "an intact ship");
    refuseIf(!hasAllCriteria(), Given.STILL_WATER_SHEAR, "a check of all criteria, at sea");
    ShipType type = particulars.type();
    refuseIf(type != null && type != ShipType.TANKER, Given.FULL_LOAD_SAGGING, "a tanker");
    refuseIf(!damaged, Given.GAMMA_SD, "a damaged ship");
    refuseIf(!damaged, Given.GAMMA_WD, "a damaged ship");
    refuseIf(!isCustom(), Given.GAMMA_S, CUSTOM);
    refuseIf(!isCustom(), Given.GAMMA_W, CUSTOM);
    refuseIf(!isCustom(), Given.GAMMA_M, CUSTOM);
    refuseIf(hold != null, Given.GAMMA_DB, "a check without a hold");
  }

  private boolean isCsr() {
    return rule.key().equals("csr");
  }

  private void refuseIf(boolean outOfPlace, Given which, Object where) {
    refuseIf(outOfPlace && has(which), which.input(), where);
  }

  private static void refuseIf(boolean stray, Input<?> input, Object where) {
    if (stray) {
      throw new BadInputException(ValueProblem.DOES_NOT_APPLY, input, where);
    }
  }
}
