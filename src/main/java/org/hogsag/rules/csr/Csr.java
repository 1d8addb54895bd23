package org.hogsag.rules.csr;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.ShipType;
import org.hogsag.rules.CheckPlan;
import org.hogsag.rules.Criterion;
import org.hogsag.rules.Criterion.Factor;
import org.hogsag.rules.Criterion.Moments;
import org.hogsag.rules.Demands;
import org.hogsag.rules.Given;
import org.hogsag.rules.Outcome.Elastic;
import org.hogsag.rules.Remarks;
import org.hogsag.rules.Rule;
import org.hogsag.rules.Scenario;
import org.hogsag.rules.WaveLoads;
import org.hogsag.rules.s11.S11Bending;
import org.hogsag.rules.s11.S11Waves;
import org.hogsag.ship.Particular;
import org.hogsag.ship.Particulars;

/** The IACS Common Structural Rules (January 2019), Pt 1 Ch 5 Sec 2. */
public final class Csr implements Rule {
  private static final String LOADS = "CSR Pt 1 Ch 5 Sec 2 [2.2.1], table 2";
  private static final String CAPACITY = "CSR Pt 1 Ch 5 Sec 2 [2.1.2]";

  @Override
  public String key() {
    return "csr";
  }

  @Override
  public String edition() {
    return "IACS Common Structural Rules for Bulk Carriers and Oil Tankers (January 2019), Pt 1 Ch 5";
  }

  @Override
  public Particular[] waveParticulars() {
    return new Particular[] {Particular.LENGTH, Particular.BLOCK};
  }

  @Override
  public WaveLoads waves(Particulars ship, double position, Scenario scenario) {
    return CsrWaves.of(ship, position, scenario);
  }

  @Override
  public double distribution(double position, boolean hogging) {
    return S11Waves.distribution(position);
  }

  /** Design load scenario A, and for a tanker in homogeneous full load scenario B. */
  @Override
  public List<Criterion> ultimate(CheckPlan plan, Moments hogging, Moments sagging) {
    List<Criterion> criteria = new ArrayList<>();
    criteria.add(criterion(hogging.sense(), hogging, 1.2, plan));
    criteria.add(criterion(sagging.sense(), sagging, 1.2, plan));
    if (plan.has(Given.FULL_LOAD_SAGGING)) {
      Moments full = new Moments(false, plan.get(Given.FULL_LOAD_SAGGING), sagging.wave());
      criteria.add(criterion("sagging in full load", full, 1.3, plan));
    }
    return criteria;
  }

  private static Criterion criterion(String name, Moments moments, double gammaW, CheckPlan plan) {
    boolean emptyHold = plan.has(CheckPlan.Choice.EMPTY_HOLD);
    return new Criterion(
        name,
        false,
        moments,
        new Factor(1, LOADS),
        new Factor(gammaW, LOADS),
        new Factor(headingCorrection(plan.scenario()), "CSR Pt 1 Ch 5 Sec 1, symbols"),
        new Factor(1.1, CAPACITY),
        new Factor(doubleBottomFactor(moments.hogging(), plan.scenario(), emptyHold), CAPACITY),
        Factor.NONE);
  }

  /** f_β, Sec 1. */
  static double headingCorrection(Scenario scenario) {
    return scenario == Scenario.SEA ? 1.05 : 1;
  }

  /** γ_DB, [2.1.2]; the empty hold is that of a BC-A ship in alternate loading. */
  static double doubleBottomFactor(boolean hogging, Scenario scenario, boolean emptyHold) {
    if (!hogging || scenario == Scenario.FLOODED) {
      return 1;
    }
    return emptyHold ? 1.25 : 1.1;
  }

  @Override
  public double doubleBottomFactor(boolean emptyHold) {
    return doubleBottomFactor(true, Scenario.SEA, emptyHold);
  }

  @Override
  public List<Elastic> elastic(CheckPlan plan, Demands demands, Sections of, Remarks remarks) {
    remarks.unchecked(
        "the rule's own limits of stress, stiffness and buckling, for which UR S11's stand in",
        "a separate check, or --criteria ultimate");
    return S11Bending.outcomes(plan, demands, of, remarks);
  }

  @Override
  public void review(CheckPlan plan, Remarks remarks) {
    remarks.warn(Rule.ofShortShip(plan.particulars()));
    ShipType type = plan.particulars().type();
    if (plan.scenario() != Scenario.SEA || plan.has(Given.FULL_LOAD_SAGGING)) {
      return;
    }
    if (type == ShipType.TANKER) {
      remarks.unchecked("a tanker's sagging in full load", "--full-load-sagging");
    } else if (type == null && !plan.has(CheckPlan.Choice.EMPTY_HOLD)) {
      remarks.unchecked(
          "sagging in full load, if she is a tanker",
          "--full-load-sagging, or --ship-type bulk-carrier");
    } else if (!plan.has(CheckPlan.Choice.EMPTY_HOLD)) {
      remarks.assumed("empty hold in alternate loading", "no");
    }
  }
}
