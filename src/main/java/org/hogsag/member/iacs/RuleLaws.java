package org.hogsag.member.iacs;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.hogsag.Material;
import org.hogsag.errors.Caution;
import org.hogsag.member.AxialLaw;
import org.hogsag.member.AxialLaws;
import org.hogsag.member.Continuation;
import org.hogsag.member.Curve;
import org.hogsag.member.FailureMode;
import org.hogsag.member.Plating;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.member.TabulatedLaw;
import org.hogsag.member.Weakening;
import org.hogsag.section.Softening;

/**
 * The curves of the IACS incremental-iterative method, as UR S11A (2015) and the Common Structural
 * Rules (2019) have them. They depend on the present strain only, and are elastic, perfectly
 * plastic in tension. The rules are for steel, so an alloy's curves are softened.
 */
public final class RuleLaws implements AxialLaws {
  private static final int POINTS_PER_YIELD_STRAIN = 50;
  private static final int EVEN_POINTS = 4 * POINTS_PER_YIELD_STRAIN;
  private static final double GROWTH_BEYOND = 1.08;

  /** A table reaches this many yield strains beyond the strain that was asked for. */
  private static final double AHEAD = 1.2;

  @Override
  public AxialLaw stiffened(StiffenedPlate unit) {
    RuleStiffener curves = new RuleStiffener(unit);
    return law(
        curves::lowest,
        unit.softening(),
        curves::governing,
        unit.pressure(),
        unit.transverseStress());
  }

  @Override
  public StiffenedPlate essentials(StiffenedPlate unit) {
    return unit.effectiveSpan() > unit.span()
        ? unit
        : unit.inEndlessRow(unit.pressure(), unit.transverseStress());
  }

  @Override
  public boolean feels(Weakening weakening) {
    return switch (weakening) {
      case PRESSURE, TRANSVERSE_STRESS, WELDING_STRESS -> false;
      default -> true;
    };
  }

  /**
   * Curve 5, with curved plating taken as flat. The rule has no curve for an outstand; it gets a
   * flat bar's, with the elastic buckling stress of a plate that is hinged on three edges.
   */
  @Override
  public AxialLaw plating(Plating field) {
    Material steel = field.material();
    // A plate with a free edge is at best one half of a supported plate that is twice as wide.
    double width = field.freeEdge() ? 2 * field.width() : field.width();
    double shortSide = Math.min(field.length(), width);
    double beta = steel.slenderness(shortSide, field.thickness());
    DoubleUnaryOperator supported = e -> RuleFormulas.plate(shortSide / width, beta * Math.sqrt(e));
    double elastic = field.outstandCritical();
    DoubleUnaryOperator share =
        field.freeEdge()
            ? e -> Math.min(supported.applyAsDouble(e), RuleFormulas.critical(elastic, 1, e))
            : supported;
    return law(
        share,
        field.softening(),
        strain -> FailureMode.PLATE_BUCKLING,
        field.pressure(),
        field.transverseStress());
  }

  private static AxialLaw law(
      DoubleUnaryOperator share,
      Softening alloy,
      DoubleFunction<FailureMode> mode,
      double pressure,
      double transverse) {
    return TabulatedLaw.traced(
        () -> new Tabulation(share, alloy, mode),
        () ->
            new Continuation.Whole(
                Curve.elasticPlastic(1).softened(alloy), FailureMode.TENSILE_YIELD),
        false,
        Caution.RULE_IGNORES_LOADS.onlyIf(pressure != 0 || transverse != 0));
  }

  /** A curve of the rule, tabulated as far as it is needed. */
  private static final class Tabulation implements Continuation {
    private final DoubleUnaryOperator share;
    private final Softening alloy;
    private final DoubleFunction<FailureMode> modeAtStrain;
    private final Curve curve = new Curve();

    Tabulation(DoubleUnaryOperator share, Softening alloy, DoubleFunction<FailureMode> mode) {
      this.share = share;
      this.alloy = alloy;
      modeAtStrain = mode;
    }

    @Override
    public Curve beyond(double strain) {
      // Softening changes the points of the table, so an alloy's is made whole at once.
      double wanted = alloy.metal().isPerfectlyPlastic() ? strain + AHEAD : Double.MAX_VALUE;
      while (!isFinished() && curve.lastStrain() <= wanted) {
        double e =
            curve.size() <= EVEN_POINTS
                ? (double) curve.size() / POINTS_PER_YIELD_STRAIN
                : curve.lastStrain() * GROWTH_BEYOND;
        curve.add(e, Math.min(1, e) * share.applyAsDouble(e), 0);
      }
      return curve.softened(alloy);
    }

    @Override
    public boolean isFinished() {
      return curve.lastStrain() >= Curve.LAST_STRAIN;
    }

    @Override
    public FailureMode mode() {
      return curve.peakStress() > 1 - 1e-9
          ? FailureMode.YIELD
          : modeAtStrain.apply(curve.strain(curve.peak()));
    }
  }
}
