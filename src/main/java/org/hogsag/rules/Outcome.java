package org.hogsag.rules;

import java.util.List;
import org.hogsag.CheckResult;

/** How a section meets one criterion. */
public sealed interface Outcome extends CheckResult.Criterion {

  /** The demand over what is allowed; zero if the demand bends the other way. */
  @Override
  default double utilisation() {
    return Math.max(0, demand() / allowed());
  }

  default boolean passed() {
    return utilisation() <= 1;
  }

  /** One step of bending: its curvature [1/km] and its moment. */
  record CurvePoint(double curvature, double moment) {}

  /**
   * A criterion of ultimate strength. It keeps only the curve of its path, which is large.
   *
   * @param capacity the ultimate moment; negative in sagging
   */
  record Ultimate(UltimateCriterion criterion, double capacity, List<CurvePoint> curve)
      implements Outcome {
    /** Another criterion on the same capacity. */
    Ultimate under(UltimateCriterion other) {
      return new Ultimate(other, capacity, curve);
    }

    @Override
    public String name() {
      return criterion.name();
    }

    @Override
    public double demand() {
      return criterion.demand();
    }

    @Override
    public double allowed() {
      return capacity() / criterion.resistanceFactor();
    }

    @Override
    public String unit() {
      return "kNm";
    }
  }

  /**
   * A stress with its limit, or the moment of inertia that is needed with the one that there is.
   *
   * @param member the one whose stress is nearest to its limit; empty for stiffness
   */
  record Elastic(
      String name, double demand, double allowed, String unit, String member, String clause)
      implements Outcome {}
}
