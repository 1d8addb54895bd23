package org.hogsag.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.Condition;
import org.hogsag.Scantlings;
import org.hogsag.errors.Caution;
import org.hogsag.errors.Text;
import org.hogsag.section.ResolvedSection;
import org.hogsag.ship.LoadRange;
import org.hogsag.ship.Particular;

/** What every rule needs of a check's inputs before it can pass a ship. */
final class Requirements {
  /** A moment under this share of the capacity was not given in kNm. */
  private static final double SUSPECT_SHARE = 0.005;

  private static final double BREADTH_TOLERANCE = 0.05;

  private Requirements() {}

  /**
   * Too small a breadth lowers the rule's wave loads.
   *
   * @param drawn the section's breadth
   */
  static void ofParticulars(CheckPlan plan, Demands demands, double drawn, Remarks remarks) {
    WaveLoads byRule = demands.byRule();
    remarks.warn(byRule == null ? List.of() : byRule.warnings());
    boolean tapers = !isAmidships(plan);
    double breadth = plan.particulars().get(Particular.BREADTH);
    if (Double.isNaN(breadth)) {
      remarks.assumed("breadth in m, that of the section", drawn);
      if (byRule != null && tapers) {
        remarks.unchecked("the waves on the whole breadth, where the hull tapers", "--breadth-m");
      }
    } else if (breadth < (1 - BREADTH_TOLERANCE) * drawn && byRule != null) {
      remarks.unchecked(
          Text.format("the waves on a section %s m wide, since B is %s m", drawn, breadth),
          "a breadth that agrees with the section");
    } else if (Math.abs(breadth / drawn - 1) > BREADTH_TOLERANCE && !tapers) {
      remarks.warn(Caution.OTHER_BREADTH.of(breadth, drawn));
    }
    if (plan.ship() == null) {
      if (!plan.has(Given.POSITION)) {
        remarks.assumed("position x/L", plan.position());
      }
      for (Particular one :
          List.of(Particular.DRAUGHT, Particular.WATERPLANE, Particular.BOW_FLARE)) {
        if (plan.particulars().has(one) && !List.of(plan.rule().waveParticulars()).contains(one)) {
          remarks.warn(Caution.UNUSED_PARTICULAR.of(one.input()));
        }
      }
    } else if (plan.scenario() != Scenario.SEA && !plan.has(Given.STILL_WATER_HOGGING)) {
      remarks.assumed("scenario of the ship's still-water curves", plan.scenario());
    }
    if (byRule != null) {
      remarks.assumed("wave moments from", demands.waveSource());
    }
  }

  static void ofScantlings(
      ResolvedSection section, Condition condition, CheckPlan plan, Remarks remarks) {
    if (condition.scantlings() != Scantlings.GROSS) {
      remarks.requireAdditions(section, plan.isCustom() ? ", or --scantlings gross" : "");
    } else if (!plan.isCustom()) {
      remarks.unchecked("the rule's criteria on net50 scantlings", "--scantlings net50");
    }
  }

  /** A moment in MNm or GNm that is taken for kNm passes any ship. */
  static void ofMoments(CheckPlan plan, Demands demands, double capacity, Remarks remarks) {
    Map<String, Double> moments = new LinkedHashMap<>();
    if (isAmidships(plan)) {
      LoadRange still = demands.stillWater();
      moments.put("still-water", Math.max(Math.abs(still.hogging()), Math.abs(still.sagging())));
      moments.put("wave", Math.min(demands.waves().hogging(), -demands.waves().sagging()));
    }
    for (Given one :
        List.of(
            Given.STILL_WATER_HOGGING,
            Given.STILL_WATER_SAGGING,
            Given.FULL_LOAD_SAGGING,
            Given.WAVE_HOGGING,
            Given.WAVE_SAGGING)) {
      moments.put(Text.label(one), plan.get(one));
    }
    moments.entrySet().stream()
        .filter(one -> one.getValue() != 0 && Math.abs(one.getValue()) < SUSPECT_SHARE * capacity)
        .reduce((first, last) -> last)
        .ifPresent(
            one ->
                remarks.unchecked(
                    Text.format(
                        "the %s moment, since %s kNm is under 0.5 %% of the capacity",
                        one.getKey(), one.getValue()),
                    "that moment in kNm or with its unit, or 0 if it is so small"));
  }

  private static boolean isAmidships(CheckPlan plan) {
    return plan.position() >= 0.3 && plan.position() <= 0.7;
  }
}
