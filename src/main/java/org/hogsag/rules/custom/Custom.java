package org.hogsag.rules.custom;

import java.util.List;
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
import org.hogsag.rules.csr.Csr;
import org.hogsag.rules.s11.S11Bending;
import org.hogsag.rules.s11.S11Waves;
import org.hogsag.rules.s11a.S11a;
import org.hogsag.ship.Particular;
import org.hogsag.ship.Particulars;

/** The user's partial safety factors, with the loads and the elastic criteria of IACS UR S11. */
public final class Custom implements Rule {
  private static final Default STILL_WATER = new Default(Given.GAMMA_S, "gamma_S", 1);
  private static final Default WAVE = new Default(Given.GAMMA_W, "gamma_W", 1.2);
  private static final Default STRENGTH = new Default(Given.GAMMA_M, "gamma_M", 1.1);
  private static final Default BOTTOM = new Default(Given.GAMMA_DB, "gamma_DB", 1.1);

  /** The CSR's γ_W goes with its f_β. The user's is the whole factor on the wave moment. */
  private static final Default HEADING = new Default(Given.GAMMA_W, "f_beta", 1.05);

  /** The factor that stands in for one that the user leaves out. */
  private record Default(Given given, String symbol, double value) {
    Factor in(CheckPlan plan) {
      return plan.factor(given, new Factor(value, "assumed, as in the CSR"));
    }
  }

  @Override
  public String key() {
    return "custom";
  }

  @Override
  public String edition() {
    return "The user's partial safety factors, with IACS UR S11";
  }

  @Override
  public Particular[] waveParticulars() {
    return new Particular[] {Particular.LENGTH, Particular.BLOCK};
  }

  @Override
  public WaveLoads waves(Particulars ship, double position, Scenario scenario) {
    return S11Waves.at(ship, position);
  }

  @Override
  public double distribution(double position, boolean hogging) {
    return S11Waves.distribution(position);
  }

  @Override
  public List<Criterion> ultimate(CheckPlan plan, Moments hogging, Moments sagging) {
    return List.of(criterion(plan, hogging), criterion(plan, sagging));
  }

  private static Criterion criterion(CheckPlan plan, Moments moments) {
    return new Criterion(
        moments.sense(),
        false,
        moments,
        STILL_WATER.in(plan),
        WAVE.in(plan),
        plan.has(Given.GAMMA_W) ? Factor.NONE : HEADING.in(plan),
        STRENGTH.in(plan),
        moments.hogging() ? BOTTOM.in(plan) : Factor.NONE,
        Factor.NONE);
  }

  /** The greater of those of the CSR and UR S11A, since the kind of ship is not known. */
  @Override
  public double doubleBottomFactor(boolean emptyHold) {
    return Math.max(
        new Csr().doubleBottomFactor(emptyHold), new S11a().doubleBottomFactor(emptyHold));
  }

  @Override
  public List<Elastic> elastic(CheckPlan plan, Demands demands, Sections of, Remarks remarks) {
    remarks.unchecked(
        "buckling and the least section modulus, by UR S11.5 and S7",
        "a separate check, or --criteria ultimate");
    return S11Bending.outcomes(plan, demands, of, remarks);
  }

  @Override
  public void review(CheckPlan plan, Remarks remarks) {
    for (Default one : List.of(STILL_WATER, WAVE, HEADING, STRENGTH, BOTTOM)) {
      if (!plan.has(one.given)) {
        remarks.assumed(one.symbol + ", as in the CSR", one.value);
      }
    }
  }
}
