package org.hogsag;

import java.util.Objects;
import java.util.function.Supplier;
import org.hogsag.rules.CheckPlan;
import org.hogsag.rules.CheckPlan.Choice;
import org.hogsag.rules.Given;
import org.hogsag.rules.SectionCheck;
import org.hogsag.rules.ShipCheck;

/**
 * A class rule's check of hull girder strength, for one section or for a whole {@link Ship}.
 * Moments are in kNm, and hogging is positive. This is not class-approved software.
 *
 * <pre>{@code
 * RuleCheck csr = RuleCheck.of(Rule.CSR)
 *     .withParticulars(Particulars.ofLength(235).withBlockCoefficient(0.84))
 *     .withStillWaterHogging(2.6e6).withStillWaterSagging(-1.8e6);
 * double utilisation = csr.check(HullGirder.read(Path.of("sections/tanker.json"))).utilisation();
 * }</pre>
 *
 * <p>A girder is checked at net50 scantlings with the rule's own curves, unless it was given other
 * scantlings or another method. If it is damaged, its residual strength is checked too. What is
 * given here replaces what a ship has, at every station. A value that cannot be meant is refused
 * with a {@link BadInputException}, and at the check so is one that would have no effect.
 */
public final class RuleCheck {
  /** Where the ship is. Only {@link Rule#CSR} knows any but the sea. */
  public enum Scenario {
    /** Seagoing. */
    SEA,
    /** In harbour or sheltered water. */
    HARBOUR,
    /** At sea with a hold flooded. */
    FLOODED
  }

  private final CheckPlan plan;

  private RuleCheck(CheckPlan plan) {
    this.plan = plan;
  }

  /** All of the rule's criteria. */
  public static RuleCheck of(Rule rule) {
    return new RuleCheck(CheckPlan.of(rule.internal()));
  }

  /** The same for a ship of these particulars, from which the rule's wave loads follow. */
  public RuleCheck withParticulars(Particulars particulars) {
    return with(() -> plan.with(particulars.internal()));
  }

  /** The same for a section at this x/L from the aft end; by default it is amidships. */
  public RuleCheck withPosition(double position) {
    return with(Given.POSITION, position);
  }

  /** The same with this permissible still-water moment in hogging, which is positive. */
  public RuleCheck withStillWaterHogging(double moment) {
    return with(Given.STILL_WATER_HOGGING, moment);
  }

  /** The same with this permissible still-water moment in sagging, which is negative or zero. */
  public RuleCheck withStillWaterSagging(double moment) {
    return with(Given.STILL_WATER_SAGGING, moment);
  }

  /** In place of the sagging moment, for a ship that always hogs: the least hogging moment. */
  public RuleCheck withStillWaterLeastHogging(double moment) {
    return with(Given.STILL_WATER_LEAST_HOGGING, moment);
  }

  /** The same with a permissible still-water shear force of this size [kN], in both senses. */
  public RuleCheck withStillWaterShear(double force) {
    return with(Given.STILL_WATER_SHEAR, force);
  }

  /**
   * The same with this wave moment in hogging, in place of the rule's. For a ship it is the moment
   * amidships, which falls towards the ends as the rule's does.
   */
  public RuleCheck withWaveHogging(double moment) {
    return with(Given.WAVE_HOGGING, moment);
  }

  /** As {@link #withWaveHogging}, for the negative moment in sagging. */
  public RuleCheck withWaveSagging(double moment) {
    return with(Given.WAVE_SAGGING, moment);
  }

  /** The same in this scenario. */
  public RuleCheck withScenario(Scenario scenario) {
    return with(() -> plan.with(org.hogsag.rules.Scenario.valueOf(scenario.name())));
  }

  /** For the CSR: the section lies in an empty hold of a BC-A ship in alternate loading. */
  public RuleCheck withEmptyHold() {
    return with(() -> plan.with(Choice.EMPTY_HOLD));
  }

  /** For a CSR tanker: also checks this negative still-water moment of homogeneous full load. */
  public RuleCheck withFullLoadSagging(double moment) {
    return with(Given.FULL_LOAD_SAGGING, moment);
  }

  /** For {@link Rule#CUSTOM}: the factor γ_S on the still-water moment; by default 1. */
  public RuleCheck withGammaS(double factor) {
    return with(Given.GAMMA_S, factor);
  }

  /** For {@link Rule#CUSTOM}: the factor γ_W on the wave moment; by default 1.2. */
  public RuleCheck withGammaW(double factor) {
    return with(Given.GAMMA_W, factor);
  }

  /** For {@link Rule#CUSTOM}: the factor γ_M that divides the capacity; by default 1.1. */
  public RuleCheck withGammaM(double factor) {
    return with(Given.GAMMA_M, factor);
  }

  /** For a damaged ship: γ_SD on the still-water moment. The default, 1.1, is not verified. */
  public RuleCheck withGammaSd(double factor) {
    return with(Given.GAMMA_SD, factor);
  }

  /** For a damaged ship: γ_WD on the wave moment. The default, 0.67, is not verified. */
  public RuleCheck withGammaWd(double factor) {
    return with(Given.GAMMA_WD, factor);
  }

  /**
   * The same with the ship's own double-bottom factor γ_DB. The worse of it and the rule's decides;
   * under {@link Rule#CUSTOM} it replaces the assumed 1.1.
   */
  public RuleCheck withGammaDb(double factor) {
    return with(Given.GAMMA_DB, factor);
  }

  /** The same with this hold's γ_DB beside the rule's. It needs a draught or a sea pressure. */
  public RuleCheck withHold(Hold hold) {
    return with(() -> plan.with(hold.loaded()));
  }

  /** The same with all of the rule's criteria, as by default. */
  public RuleCheck withAllCriteria() {
    return with(() -> plan.with(Choice.ULTIMATE_ONLY, false));
  }

  /** The same with ultimate strength alone. The verdict says that it covers only that. */
  public RuleCheck withUltimateOnly() {
    return with(() -> plan.with(Choice.ULTIMATE_ONLY));
  }

  /** The same with a search for the largest further uniform loss of thickness that passes. */
  public RuleCheck withLargestLoss() {
    return with(() -> plan.with(Choice.LARGEST_LOSS));
  }

  /**
   * Checks one section.
   *
   * @throws BadInputException if loads or particulars are missing, or an input would have no effect
   * @throws NotConvergedException if the solver finds no equilibrium
   */
  public CheckResult check(HullGirder girder) {
    HullGirder net = asChecked(Objects.requireNonNull(girder, "girder"));
    SectionCheck check =
        SectionCheck.of(net.section().resolved(), net.condition(), net.settings(), plan);
    return new CheckResult(ShipCheck.of(check), Paperwork.of(girder));
  }

  /** Checks a ship at each of its stations, and refuses as {@link #check(HullGirder)} does. */
  public CheckResult check(Ship ship) {
    Ship net = ship.withGirders(RuleCheck::asChecked);
    return new CheckResult(ShipCheck.of(net.internal(), plan), ship.paperwork());
  }

  /** With the rule's scantlings and curves, except where the user has chosen. */
  static HullGirder asChecked(HullGirder girder) {
    return girder.orElse(Scantlings.NET50, Method.IACS);
  }

  CheckPlan plan() {
    return plan;
  }

  private RuleCheck with(Given which, double value) {
    return with(() -> plan.with(which, value));
  }

  private RuleCheck with(Supplier<CheckPlan> other) {
    return new RuleCheck(other.get());
  }
}
