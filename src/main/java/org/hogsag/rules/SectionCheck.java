package org.hogsag.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.Condition;
import org.hogsag.Coverage;
import org.hogsag.Ends;
import org.hogsag.Load;
import org.hogsag.Scantlings;
import org.hogsag.Verdict;
import org.hogsag.errors.Warning;
import org.hogsag.girder.Girder;
import org.hogsag.girder.model.Settings;
import org.hogsag.hold.HoldFactor;
import org.hogsag.rules.CheckPlan.Choice;
import org.hogsag.rules.Outcome.Elastic;
import org.hogsag.rules.Outcome.Ultimate;
import org.hogsag.rules.csr.ResidualStrength;
import org.hogsag.section.ResolvedSection;
import org.hogsag.section.network.Bounds;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Networks;
import org.hogsag.ship.Particular;
import org.jspecify.annotations.Nullable;

/**
 * A section checked against a rule's criteria.
 *
 * @param plan with the section's breadth, if the user gave none
 * @param damaged the section that the criteria of a damaged ship see
 * @param own the worst hogging criterion, with the ship's own γ_DB in place of the rule's
 * @param margin how much more thickness may be lost, if that was asked
 */
public record SectionCheck(
    ResolvedSection section,
    Condition condition,
    Settings settings,
    CheckPlan plan,
    Demands demands,
    Network intact,
    @Nullable Network damaged,
    List<Ultimate> ultimate,
    List<Elastic> elastic,
    @Nullable Ultimate own,
    @Nullable LossMargin margin,
    Coverage coverage,
    List<Warning> warnings) {

  /** Checks a section in a condition; criteria of the intact ship leave its damage out. */
  public static SectionCheck of(
      ResolvedSection section, Condition condition, Settings settings, CheckPlan plan) {
    SectionCheck check = criteria(section, condition, settings, plan).withHold();
    return plan.has(Choice.LARGEST_LOSS) ? check.withLargestLoss() : check;
  }

  /** Those of ultimate strength, and then those of yield and stiffness. */
  public List<Outcome> outcomes() {
    return Stream.<Outcome>concat(
            Stream.concat(ultimate.stream(), elastic.stream()), Stream.ofNullable(own))
        .toList();
  }

  /** That of the criterion with this name, if the section has it. */
  public Optional<Outcome> outcome(String name) {
    return outcomes().stream().filter(outcome -> outcome.name().equals(name)).findFirst();
  }

  /** The outcome with the highest utilisation. */
  public Outcome governing() {
    return outcomes().stream().max(Comparator.comparingDouble(Outcome::utilisation)).orElseThrow();
  }

  public double utilisation() {
    return governing().utilisation();
  }

  public Verdict verdict() {
    return coverage.verdict(governing().passed());
  }

  /** The intact ship's hogging or sagging. */
  public Ultimate intact(boolean hogging) {
    return ultimate.get(hogging ? 0 : 1);
  }

  /** The section as it was built. */
  public Network gross() {
    return Networks.of(section);
  }

  /** The criteria alone, without a hold's factor or the largest loss, which take far longer. */
  public static SectionCheck criteria(
      ResolvedSection section, Condition condition, Settings settings, CheckPlan given) {
    given.refuseStrays(condition.isDamaged());
    Network intact = Networks.of(section, condition.intact());
    double drawn = Bounds.of(intact).breadth() / 1e3;
    CheckPlan plan = given.with(given.particulars().orBreadth(drawn));
    Demands demands = Demands.of(plan);
    Remarks remarks = new Remarks();
    Requirements.ofParticulars(given, demands, drawn, remarks);
    Requirements.ofScantlings(section, condition, plan, remarks);
    plan.rule().review(plan, remarks);

    List<Ultimate> ultimate = new ArrayList<>();
    Girder girder = Girder.of(intact, settings);
    for (Criterion one :
        plan.rule().ultimate(plan, demands.moments(true), demands.moments(false))) {
      ultimate.add(
          ultimate.size() < 2
              ? bend(girder, one)
              : new Ultimate(one, ultimate.get(one.hogging() ? 0 : 1).path()));
    }
    Ultimate hogging = ultimate.get(0);
    if (plan.particulars().has(Particular.WHIPPING) && plan.scenario() == Scenario.SEA) {
      double whipping = plan.particulars().get(Particular.WHIPPING);
      ultimate.add(new Ultimate(hogging.criterion().withWhipping(whipping), hogging.path()));
    }
    Requirements.ofMoments(plan, demands, hogging.capacity(), remarks);
    Network damaged = condition.isDamaged() ? ResidualStrength.network(section, condition) : null;
    if (damaged != null) {
      // The hull beyond the damage holds its ends, and with them any piece that is cut off.
      Girder held = Girder.of(damaged, settings.between(settings.bays(), Ends.PLANE));
      for (Criterion one : ResidualStrength.criteria(plan, demands, condition.damage())) {
        ultimate.add(bend(held, one));
      }
      ResidualStrength.review(plan, remarks);
    }
    ultimate.forEach(outcome -> remarks.warn(outcome.path().warnings()));
    Rule.Sections sections =
        wanted ->
            wanted == Scantlings.GROSS && condition.scantlings() == Scantlings.NET50
                ? Networks.of(section, condition.intact().with(Condition.SCANTLINGS, wanted))
                : intact;
    List<Elastic> elastic =
        plan.hasAllCriteria() ? plan.rule().elastic(plan, demands, sections, remarks) : List.of();
    if (!plan.hasAllCriteria() && !plan.has(Choice.ULTIMATE_ONLY)) {
      remarks.unchecked(
          "yield and buckling off the sea", "a separate check, or --criteria ultimate");
    }
    SectionCheck check =
        new SectionCheck(
            section,
            condition,
            settings,
            plan,
            demands,
            intact,
            damaged,
            List.copyOf(ultimate),
            elastic,
            null,
            null,
            remarks.coverage(plan.covers()),
            remarks.warnings());
    boolean beside = plan.has(Given.GAMMA_DB) && !plan.isCustom();
    return beside ? check.withOwnFactor(plan.get(Given.GAMMA_DB)) : check;
  }

  private static Ultimate bend(Girder girder, Criterion criterion) {
    return new Ultimate(criterion, girder.collapse(Load.MOMENT.of(criterion.hogging() ? 1 : -1)));
  }

  /** With the factor of the plan's hold, if it has one. */
  public SectionCheck withHold() {
    CheckPlan.LoadedHold hold = plan.hold();
    if (hold == null) {
      return this;
    }
    HoldFactor factor = hold.factor(intact);
    SectionCheck check = withOwnFactor(factor.gamma());
    return check.with(check.own, margin, factor.warnings());
  }

  /** The ship's own γ_DB; NaN if none is given or computed. */
  public double ownFactor() {
    return own == null ? Double.NaN : own.criterion().gammaDb().value();
  }

  /** With one more criterion, so that the worse of the rule's factor and this one decides. */
  public SectionCheck withOwnFactor(double gammaDb) {
    if (Double.isNaN(gammaDb)) {
      return this;
    }
    Ultimate worst =
        ultimate.stream()
            .filter(one -> one.criterion().hogging() && !one.criterion().damaged())
            .max(Comparator.comparingDouble(Ultimate::utilisation))
            .orElseThrow();
    return with(
        new Ultimate(worst.criterion().withGammaDb(gammaDb), worst.path()), margin, List.of());
  }

  /**
   * A hold's factor grows as she thins, so the search is repeated with that of its first answer.
   */
  private SectionCheck withLargestLoss() {
    LossMargin found = largestLoss(ownFactor());
    if (plan.hold() != null && found.loss() > 0) {
      found = largestLoss(Math.max(ownFactor(), worn(found.loss()).withHold().ownFactor()));
    }
    return with(own, found, found.warnings());
  }

  private LossMargin largestLoss(double gammaDb) {
    return LossMargin.of(
        Networks.thinnest(intact), loss -> worn(loss).withOwnFactor(gammaDb).utilisation());
  }

  private SectionCheck worn(double loss) {
    return criteria(
        section, condition.withUniformLoss(condition.uniformLoss() + loss), settings, plan);
  }

  private SectionCheck with(
      @Nullable Ultimate beside, @Nullable LossMargin loss, List<Warning> more) {
    Set<Warning> all = new LinkedHashSet<>(warnings);
    all.addAll(more);
    return new SectionCheck(
        section,
        condition,
        settings,
        plan,
        demands,
        intact,
        damaged,
        ultimate,
        elastic,
        beside,
        loss,
        coverage,
        List.copyOf(all));
  }
}
