package org.hogsag.rules;

import org.hogsag.girder.result.CollapsePath;

/** How a section meets one criterion. */
public sealed interface Outcome {
  String name();

  /** What the criterion asks, in its {@link #unit}. */
  double demand();

  /** What it allows of this section. */
  double allowed();

  String unit();

  /** The demand over what is allowed; zero if the demand bends the other way. */
  default double utilisation() {
    return Math.max(0, demand() / allowed());
  }

  default boolean passed() {
    return utilisation() <= 1;
  }

  /** A criterion of ultimate strength, with the path of bending that gives its capacity. */
  record Ultimate(Criterion criterion, CollapsePath path) implements Outcome {
    /** The ultimate moment; negative in sagging. */
    public double capacity() {
      return criterion.hogging() ? path.loadFactor() : -path.loadFactor();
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
