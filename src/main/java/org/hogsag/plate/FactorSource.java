package org.hogsag.plate;

import org.hogsag.plate.DavidsonShear.Edges;

/** Where the reduction factors of a plate supported on four edges come from. */
public enum FactorSource {
  /** Between Hayward's 19 finite-element plates. */
  INTERPOLATED,
  /** The formulas of DIN 18800, as the class rules use them. */
  FORMULA;

  /** The factors with x along the long side. A step in thickness counts for κx only. */
  ReductionFactors of(ElementaryPlate plate, EdgeRatios psi) {
    ReductionFactors whole = unstepped(plate, psi);
    if (plate.turned() || plate.equivalentWidth() >= plate.width()) {
      return whole;
    }
    double width = Math.max(plate.equivalentWidth(), plate.thickness());
    ElementaryPlate equivalent =
        ElementaryPlate.of(plate.length(), width, plate.thickness(), plate.material())
            .withEdges(plate.edges())
            .withFreeEdge(false);
    return new ReductionFactors(unstepped(equivalent, psi).x(), whole.y(), whole.tau());
  }

  /** Interpolated factors gain from in-plane bending in the proportion that the formulas do. */
  private ReductionFactors unstepped(ElementaryPlate plate, EdgeRatios psi) {
    if (this == FORMULA) {
      return RuleFactors.of(plate, psi);
    }
    ReductionFactors kappa = interpolated(plate);
    if (psi.uniform()) {
      return kappa;
    }
    ReductionFactors bent = RuleFactors.of(plate, psi);
    ReductionFactors even = RuleFactors.of(plate);
    return new ReductionFactors(
        Math.min(1, kappa.x() * bent.x() / even.x()),
        Math.min(1, kappa.y() * bent.y() / even.y()),
        kappa.tau());
  }

  /**
   * Between edges that pull in, a square of plating carries no more than Winter's formula gives.
   * The whole plate does so along its length, and its two ends across it.
   */
  private static ReductionFactors interpolated(ElementaryPlate plate) {
    ReductionFactors straight = InterpolatedFactors.HAYWARD.of(plate);
    if (plate.edges() == Edges.STRAIGHT) {
      return straight;
    }
    double aspect = plate.aspect();
    double lambda = DavidsonShear.slenderness(plate.slenderness(), aspect);
    double transverse = RuleFactors.of(plate).y() / RuleFactors.of(plate.straight()).y();
    double shear =
        DavidsonShear.strength(lambda, aspect, plate.edges())
            / DavidsonShear.strength(lambda, aspect, Edges.STRAIGHT);
    double loss = Math.max(0, straight.x() - RuleFactors.betweenUnrestrainedEdges(plate));
    return new ReductionFactors(
        straight.x() - (plate.edges() == Edges.SHORT_UNRESTRAINED ? 0 : loss),
        (straight.y() - (plate.edges() == Edges.LONG_UNRESTRAINED ? 0 : loss / aspect))
            * transverse,
        straight.tau() * Math.min(1, shear));
  }
}
