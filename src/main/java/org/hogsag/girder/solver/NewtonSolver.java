package org.hogsag.girder.solver;

import org.hogsag.girder.model.Elasticity;
import org.hogsag.girder.model.Structure;
import org.hogsag.numerics.SparseLu;
import org.hogsag.numerics.Vectors;

/**
 * The damped Newton-Raphson method under displacement control. Each iteration solves (Kt + μ Ke) δu
 * = r + δλ p with pᵀδu = 0, for the tangent Kt, the elastic stiffness Ke and the residual r. The
 * load factor λ is the reaction.
 *
 * <p>Newton steps are used where the tangent is stable under that constraint. Elsewhere μ grows
 * until it is (Levenberg and Marquardt), and a line search follows the step downhill. So the
 * iteration settles on stable states only, and can cross a snap-back to the next one.
 */
public final class NewtonSolver {
  /** The residual, in the elastic energy norm, over the load that first yields a member. */
  static final double TOLERANCE = 2e-5;

  /**
   * On a plateau countless states are nearly in balance, and Newton's method slows; this will do.
   */
  public static final double LOOSEST_TOLERANCE = 2e-4;

  private static final int NEWTON_ITERATIONS = 4;

  /** The shares of the elastic stiffness that are added to the tangent. */
  private static final double LEAST_DAMPING = 2e-5;

  private static final double FIRST_DAMPING = 2e-3;
  private static final double MOST_DAMPING = 1e4;
  private static final double DAMPING_GROWTH = 4;

  /** A line search ends where the slope along the step has fallen to this share. */
  private static final double FLAT_ENOUGH = 0.6;

  private static final int MOST_TRIALS = 12;
  private static final double LONGEST_STEP = 16;

  /** Factors are kept while each iteration cuts the residual to this share. */
  private static final double FAST = 0.2;

  /** Below this many unknowns, factoring costs no more than evaluating. */
  private static final int WORTH_KEEPING = 1500;

  double loadFactor;
  double residual;

  /** Whether the last tangent of this solve, if it took any, had the load falling. */
  boolean falling;

  private final Structure structure;
  private final Elasticity elasticity;
  private final SparseLu factors;
  private final double[] load;
  private final double[] held;

  /** The elastic displacements under the load, and the work of the load through them. */
  final double[] elastic;

  final double flexibility;
  private final double[] tangent;
  private final double[] unbalanced;
  private final double[] underLoad;
  private final double[] step;
  private final double[] start;
  private final double[] work;
  private double damping = LEAST_DAMPING;

  /** The damping that an unstable tangent last took, near which the next search starts. */
  private double needed;

  NewtonSolver(Structure structure, double[] load, double[] held) {
    this.structure = structure;
    this.load = load;
    this.held = held;
    elasticity = structure.elasticity();
    factors = new SparseLu(elasticity.pattern);
    elastic = elasticity.displacements(load);
    flexibility = Vectors.dot(load, elastic);
    tangent = new double[elasticity.values.length];
    unbalanced = new double[load.length];
    underLoad = new double[load.length];
    step = new double[load.length];
    start = new double[load.length];
    work = new double[load.length];
  }

  /**
   * Corrects the unknowns in place, leaving the load's displacement as it is.
   *
   * @param scale the load factor to which the residual refers
   * @param floor gives up once the load factor times the sign is clearly below this
   * @return whether they are now in equilibrium; the structure's trial state is then theirs
   */
  boolean solve(double[] unknowns, double scale, int iterations, int sign, double floor) {
    evaluate(unknowns);
    falling = false;
    double previous = 0;
    for (int iteration = 0; ; iteration++) {
      residual = Math.sqrt(elasticity.energy(unbalanced, work) / flexibility) / scale;
      if (residual <= (iteration < NEWTON_ITERATIONS ? TOLERANCE : LOOSEST_TOLERANCE)) {
        return true;
      }
      // An iteration that closes in may yet bring the load back; one that runs away will not.
      double recovery = residual < previous ? 2 * residual * scale : 0;
      if (iteration == iterations
          || !Double.isFinite(residual)
          || (iteration > 1 && sign * loadFactor + recovery < floor)) {
        damping = LEAST_DAMPING;
        return false;
      }
      boolean keep = load.length > WORTH_KEEPING && residual < FAST * previous;
      double tried = damping;
      double slope = keep ? direction() : 0;
      slope = slope > 0 ? slope : freshDirection();
      if (!(slope > 0)) {
        damping = LEAST_DAMPING;
        return false;
      }
      double length = search(unknowns, slope);
      if (length < 0.5) {
        damping = Math.max(FIRST_DAMPING / DAMPING_GROWTH, damping * DAMPING_GROWTH);
      } else if (damping == tried) {
        damping = Math.max(LEAST_DAMPING, damping / DAMPING_GROWTH);
      }
      previous = residual;
    }
  }

  /** Sets the load factor that leaves the least residual, and the unbalanced forces under it. */
  private void evaluate(double[] unknowns) {
    structure.evaluate(unknowns, unbalanced);
    Vectors.add(held, -1, unbalanced, unbalanced);
    loadFactor = -Vectors.dot(elastic, unbalanced) / flexibility;
    Vectors.add(unbalanced, loadFactor, load, unbalanced);
  }

  /** Factors the tangent with as little damping as gives a step downhill; returns its slope. */
  private double freshDirection() {
    structure.tangent(tangent);
    double resumed = Math.max(FIRST_DAMPING, needed / DAMPING_GROWTH);
    for (; damping < MOST_DAMPING; damping = Math.max(resumed, damping * DAMPING_GROWTH)) {
      int negative = factors.factor(tangent, damping, elasticity.values, 1);
      if (negative <= 1) {
        factors.solve(load, underLoad, work);
        // One negative pivot is the falling load itself, which the constraint holds.
        boolean stable = (negative == 1) == (Vectors.dot(load, underLoad) < 0);
        double slope = stable ? direction() : 0;
        if (slope > 0) {
          falling = negative == 1;
          needed = damping >= FIRST_DAMPING ? damping : needed;
          return slope;
        }
      }
    }
    return 0;
  }

  private double direction() {
    factors.solve(unbalanced, step, work);
    Vectors.add(step, -Vectors.dot(load, step) / Vectors.dot(load, underLoad), underLoad, step);
    return Vectors.dot(step, unbalanced);
  }

  /** Moves along the step to where the unbalanced forces do little work through it. */
  private double search(double[] unknowns, double firstSlope) {
    System.arraycopy(unknowns, 0, start, 0, start.length);
    double low = 0;
    double lowSlope = firstSlope;
    double high = Double.POSITIVE_INFINITY;
    double highSlope = 0;
    double length = 1;
    for (int trial = 1; ; trial++) {
      Vectors.add(start, length, step, unknowns);
      evaluate(unknowns);
      double slope = Vectors.dot(step, unbalanced);
      if (Math.abs(slope) <= FLAT_ENOUGH * firstSlope
          || trial == MOST_TRIALS
          || (slope > 0 && length >= LONGEST_STEP)) {
        return length;
      }
      if (slope > 0) {
        low = length;
        lowSlope = slope;
      } else {
        high = length;
        highSlope = slope;
      }
      double share = Math.max(0.1, Math.min(0.7, lowSlope / (lowSlope - highSlope)));
      length = Double.isFinite(high) ? low + share * (high - low) : 2.5 * length;
    }
  }
}
