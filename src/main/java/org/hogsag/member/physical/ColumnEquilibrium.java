package org.hogsag.member.physical;

import org.hogsag.numerics.Vectors;

/**
 * Finds stable equilibria of a beam-column, as minima of its energy at a given shortening. Newton's
 * steps are damped wherever the tangent is not stable, and none may raise the energy. So the column
 * leaves an unstable path by itself, and jumps a snap-back as a test machine would.
 */
final class ColumnEquilibrium {
  private static final int SIZE = BeamColumn.UNKNOWNS;
  private static final int MOST_ITERATIONS = 300;
  private static final int MOST_CUTS = 40;

  /** Twice the energy that the next step would release; stress ratios are then good to 1e-5. */
  private static final double TOLERANCE = 1e-11;

  /**
   * Where a fold is strained a hundredfold, so small a release is lost in the energy's round-off.
   */
  private static final double ROUND_OFF = 1e-9;

  /** Keeps the tangent of a wholly plastic section regular. */
  private static final double LEAST_DAMPING = 1e-7;

  private static final double FIRST_DAMPING = 2e-4;
  private static final double MOST_DAMPING = 1e9;

  /** The most that one step may change a segment's strain ratio, unless the last one was longer. */
  private static final double FIRST_TRUSTED = 1;

  private final BeamColumn column;
  private final ColumnTangent matrix = new ColumnTangent();
  private final double[] x = new double[SIZE];
  private final double[] start = new double[SIZE];
  private final double[] step = new double[SIZE];
  private final double[] gradient = new double[SIZE];
  private final double[] unbalanced = new double[SIZE];
  private final double[] reducedGradient = new double[SIZE];
  private final double[] reducedForces = new double[SIZE];
  private final double[] committed = new double[SIZE];
  private final double[] increment = new double[SIZE];

  /** The prescribed shortening; NaN while the ends are free. */
  private double shortening = Double.NaN;

  private double energy;

  ColumnEquilibrium(BeamColumn column) {
    this.column = column;
  }

  /** Seeks equilibrium without axial load. */
  boolean solveFree() {
    shortening = Double.NaN;
    return iterate(Double.NEGATIVE_INFINITY);
  }

  /** Softens the foundation for a step from the committed state, which has this shortening. */
  void shortenFoundation(double shortening, double further) {
    column.shortenFoundation(committed, shortening, further);
  }

  /**
   * Seeks equilibrium at a shortening, from the committed state.
   *
   * @param extrapolation the multiple of the last increment that is the first guess
   * @param floor it gives up once the force is clearly below this
   */
  boolean solve(double target, double extrapolation, double floor) {
    shortening = target;
    for (int i = 0; i < SIZE; i++) {
      x[i] = committed[i] + extrapolation * increment[i];
    }
    return iterate(floor);
  }

  double shortening() {
    return column.shortening(x);
  }

  /** Keeps the last equilibrium, and returns the compliance with which it would unload. */
  double commit() {
    for (int i = 0; i < SIZE; i++) {
      increment[i] = x[i] - committed[i];
      committed[i] = x[i];
    }
    column.commit(LEAST_DAMPING, matrix);
    matrix.factor();
    matrix.reduce(gradient, reducedGradient);
    return matrix.work(reducedGradient, reducedGradient);
  }

  private boolean iterate(double floor) {
    evaluate();
    double damping = LEAST_DAMPING;
    double trusted = FIRST_TRUSTED;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double load = Double.isNaN(shortening) ? 0 : column.force();
      column.gradients(x, load, gradient, unbalanced);
      double resume = Math.max(FIRST_DAMPING, damping / 4);
      damping = LEAST_DAMPING;
      while (!direction(load, damping)) {
        damping = Math.max(resume, 2 * damping);
        if (damping > MOST_DAMPING) {
          return false;
        }
      }
      double release = Vectors.dot(unbalanced, step);
      if (release < TOLERANCE && damping == LEAST_DAMPING) {
        return true;
      }
      // The force of an elastic column would change by no more than the root of that energy.
      if (load + Math.sqrt(release) < floor) {
        return false;
      }
      double change = column.strainChange(step);
      boolean nearSaddle = damping > LEAST_DAMPING && change < trusted / 100;
      double length =
          search(nearSaddle ? trusted / 100 / change : Math.min(1, trusted / change), release);
      if (length == 0) {
        return release < (damping == LEAST_DAMPING ? ROUND_OFF : TOLERANCE);
      }
      trusted = Math.max(FIRST_TRUSTED, 2 * length * change);
    }
    return false;
  }

  /** Writes Newton's step at constant shortening, if the damped tangent is stable. */
  private boolean direction(double load, double damping) {
    column.tangent(load, damping, matrix);
    int negative = matrix.factor();
    if (negative > (Double.isNaN(shortening) ? 0 : 1)) {
      return false;
    }
    matrix.reduce(unbalanced, reducedForces);
    if (!Double.isNaN(shortening)) {
      matrix.reduce(gradient, reducedGradient);
      double compliance = matrix.work(reducedGradient, reducedGradient);
      double reaction = matrix.work(reducedGradient, reducedForces) / compliance;
      // Holding the length removes one unstable mode, if the load falls as the column shortens.
      if (!Double.isFinite(reaction) || (negative == 1 && compliance >= 0)) {
        return false;
      }
      Vectors.add(reducedForces, -reaction, reducedGradient, reducedForces);
    }
    matrix.displacements(reducedForces, step);
    return true;
  }

  /** Moves along the step so that the energy falls, and returns how far; zero if it cannot. */
  private double search(double first, double release) {
    System.arraycopy(x, 0, start, 0, SIZE);
    double before = energy;
    double length = first;
    for (int cut = 0; cut < MOST_CUTS; cut++) {
      move(length);
      double expected = length * release;
      if (energy < before - 0.05 * expected) {
        return length;
      }
      double parabola = expected / (2 * (energy - before + expected));
      length *= parabola > 0.1 ? Math.min(0.6, parabola) : 0.1;
    }
    move(0);
    return 0;
  }

  private void move(double length) {
    for (int i = 0; i < SIZE; i++) {
      x[i] = start[i] + length * step[i];
    }
    evaluate();
  }

  /** Restores the shortening with a uniform strain, and strains the fibres. */
  private void evaluate() {
    if (!Double.isNaN(shortening)) {
      double missing = shortening - column.shortening(x);
      for (int i = 1; i < SIZE; i += 2) {
        x[i] += missing;
      }
    }
    energy = column.energy(x);
  }
}
