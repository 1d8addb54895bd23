package org.hogsag.rules.csr;

import java.util.List;
import java.util.stream.Stream;
import org.hogsag.Condition;
import org.hogsag.Damage;
import org.hogsag.rules.CheckPlan;
import org.hogsag.rules.Criterion;
import org.hogsag.rules.Criterion.Factor;
import org.hogsag.rules.Criterion.Moments;
import org.hogsag.rules.Demands;
import org.hogsag.rules.Given;
import org.hogsag.rules.Remarks;
import org.hogsag.section.ResolvedSection;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Networks;

/** The criterion of a damaged ship, Pt 1 Ch 5 Sec 3. The other rules have none, and borrow it. */
public final class ResidualStrength {
  private static final String CAPACITY = "CSR Pt 1 Ch 5 Sec 3 [2.1.2]";
  private static final String UNVERIFIED = "CSR Pt 1 Ch 5 Sec 3, not verified";

  private static final Factor STILL_WATER = new Factor(1.1, UNVERIFIED);
  private static final Factor WAVE = new Factor(0.67, UNVERIFIED);

  private ResidualStrength() {}

  /** All that lies outside the damage, whether or not it still joins the rest in this section. */
  public static Network network(ResolvedSection section, Condition condition) {
    return Networks.withAllPieces(section, condition);
  }

  /** Hogging and sagging. */
  public static List<Criterion> criteria(CheckPlan plan, Demands demands, List<Damage> damage) {
    return Stream.of(true, false).map(sense -> of(demands.moments(sense), plan, damage)).toList();
  }

  private static Criterion of(Moments moments, CheckPlan plan, List<Damage> damage) {
    return new Criterion(
        "damaged " + moments.sense(),
        true,
        moments,
        plan.factor(Given.GAMMA_SD, STILL_WATER),
        plan.factor(Given.GAMMA_WD, WAVE),
        Factor.NONE,
        new Factor(1, CAPACITY),
        Factor.NONE,
        new Factor(neutralAxisCoefficient(damage), CAPACITY));
  }

  /** C_NA, [2.1.2]. Damage that is not a grounding counts as a collision. */
  static double neutralAxisCoefficient(List<Damage> damage) {
    return damage.stream().allMatch(Damage.Grounding.class::isInstance) ? 1 : 1.1;
  }

  public static void review(CheckPlan plan, Remarks remarks) {
    if (!plan.has(Given.GAMMA_SD)) {
      remarks.assumed("gamma_SD, not verified against the rule's text", STILL_WATER.value());
    }
    if (!plan.has(Given.GAMMA_WD)) {
      remarks.assumed("gamma_WD, not verified against the rule's text", WAVE.value());
    }
    if (!(plan.rule() instanceof Csr)) {
      remarks.assumed("criterion of a damaged ship, which this rule lacks", "that of the CSR");
    }
  }
}
