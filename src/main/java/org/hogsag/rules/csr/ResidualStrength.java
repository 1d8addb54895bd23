package org.hogsag.rules.csr;

import java.util.List;
import java.util.stream.Stream;
import org.hogsag.Damage;
import org.hogsag.Rule;
import org.hogsag.RuleCheck;
import org.hogsag.rules.Demands;
import org.hogsag.rules.Remarks;
import org.hogsag.rules.UltimateCriterion;
import org.hogsag.rules.UltimateCriterion.Symbol;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Networks;
import org.hogsag.ship.Station;

/** The criterion of a damaged ship, Pt 1 Ch 5 Sec 3. The other rules have none, and borrow it. */
public final class ResidualStrength {
  private static final String CAPACITY = "CSR Pt 1 Ch 5 Sec 3 [2.1.2]";
  private static final String UNVERIFIED = "CSR Pt 1 Ch 5 Sec 3, not verified";

  private ResidualStrength() {}

  /** All that lies outside the damage, whether or not it still joins the rest in this section. */
  public static Network network(Station station) {
    return Networks.withAllPieces(station.section(), station.condition());
  }

  /** Hogging and sagging. */
  public static List<UltimateCriterion> criteria(
      Demands demands, List<Damage> damage, Remarks remarks) {
    RuleCheck check = demands.check();
    if (!check.has(RuleCheck.GAMMA_SD) || !check.has(RuleCheck.GAMMA_WD)) {
      remarks.assumed("defaults of gamma_SD and gamma_WD", "not verified against the rule's text");
    }
    if (check.get(RuleCheck.RULE) != Rule.CSR) {
      remarks.assumed("criterion of a damaged ship, which this rule lacks", "that of the CSR");
    }
    return Stream.of(true, false)
        .map(hogging -> UltimateCriterion.of(demands, hogging))
        .map(
            intact ->
                intact
                    .withName("damaged " + intact.name())
                    .withDamaged(true)
                    .with(Symbol.GAMMA_S, check, RuleCheck.GAMMA_SD, UNVERIFIED)
                    .with(Symbol.GAMMA_W, check, RuleCheck.GAMMA_WD, UNVERIFIED)
                    .with(Symbol.GAMMA_M, 1, CAPACITY)
                    .with(Symbol.C_NA, neutralAxisCoefficient(damage), CAPACITY))
        .toList();
  }

  /** C_NA, [2.1.2]. Damage that is not a grounding counts as a collision. */
  static double neutralAxisCoefficient(List<Damage> damage) {
    return damage.stream().allMatch(Damage.Grounding.class::isInstance) ? 1 : 1.1;
  }
}
