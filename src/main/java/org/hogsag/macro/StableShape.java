package org.hogsag.macro;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;
import org.hogsag.NotConvergedException;
import org.hogsag.macro.MembraneLoad.EdgeSprings;

/**
 * A stable shape of the plate for a fixed set of terms: a minimum of its energy, found by Newton
 * steps that always go downhill. Where the shape loses its stability, the plate snaps to the next.
 */
final class StableShape {
  /** The flat plate's buckling ratio, plus one, grows by this factor in a load step. */
  private static final double LOAD_GROWTH = 1.2;

  /** A Newton step this small, relative to the shape, ends a load step on the way. */
  private static final double ROUGH = 3e-2;

  /** The same at the full load. The error that is left is about its square. */
  private static final double FINE = 1e-6;

  /** No amplitude moves by more than this share of (1 + the largest) at once. */
  private static final double LONGEST_STEP = 0.25;

  /** Below this step the energy's change is too near round-off to judge it. */
  private static final double TRUSTED_STEP = 1e-4;

  private static final double FIRST_SHIFT = 1e-3;
  private static final int INVERSE_ITERATIONS = 8;
  private static final int MAX_ITERATIONS = 300;

  private final PlateEnergy energy;
  private final int size;
  private final double[] amplitudes;
  private final double[] trial;
  private final DMatrixRMaj matrix;
  private final DMatrixRMaj factor;
  private final DMatrixRMaj gradient;
  private final DMatrixRMaj step;
  private final LinearSolverChol_DDRM solver =
      new LinearSolverChol_DDRM(new CholeskyDecompositionInner_DDRM(true));

  /** Starts from a shape with these or fewer terms. */
  StableShape(PlateEnergy energy, double[] start) {
    this.energy = energy;
    size = energy.terms().size();
    amplitudes = Arrays.copyOf(start, size);
    trial = new double[size];
    matrix = new DMatrixRMaj(size, size);
    factor = new DMatrixRMaj(size, size);
    gradient = new DMatrixRMaj(size, 1);
    step = new DMatrixRMaj(size, 1);
  }

  /** Loads the plate in steps from zero. */
  static StableShape loaded(PlateEnergy energy, EdgeSprings edges) {
    StableShape state = new StableShape(energy, energy.unloaded());
    double full = energy.bucklingRatio(edges);
    for (double ratio = 0.5; ratio < full; ratio = (1 + ratio) * LOAD_GROWTH - 1) {
      state.descend(edges.times(ratio / full), ROUGH);
    }
    return state.settle(edges);
  }

  /** Goes to the nearest stable shape under this load. */
  StableShape settle(EdgeSprings edges) {
    descend(edges, FINE);
    return this;
  }

  PlateEnergy energy() {
    return energy;
  }

  double[] amplitudes() {
    return amplitudes;
  }

  private void descend(EdgeSprings edges, double tolerance) {
    double level = energy.deflect(amplitudes, edges);
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      energy.stressStiffness(edges, matrix);
      energy.gradient(amplitudes, matrix, gradient.data);
      energy.addElasticStiffness(amplitudes, edges.relief(), matrix);
      boolean stable = factorise();
      solver.solve(gradient, step);
      double scale = largest(amplitudes);
      double longest = LONGEST_STEP * (1 + scale);
      if (!stable && largest(step.data) < TRUSTED_STEP * longest) {
        leaveSaddle(longest);
      }
      double length = largest(step.data);
      level = advance(edges, level, length, stable ? Math.min(length, longest) : longest);
      if (stable && length <= tolerance * scale) {
        return;
      }
    }
    throw new NotConvergedException(
        "the plate found no stable shape with %s terms; one term gives the closed form", size);
  }

  /** Factorises the matrix, stiffened in bending if it must be; true if it was stable as it is. */
  private boolean factorise() {
    for (double shift = 0; Double.isFinite(shift); shift = Math.max(FIRST_SHIFT, 3 * shift)) {
      factor.setTo(matrix);
      for (int a = 0; a < size; a++) {
        factor.add(a, a, shift * energy.bending(a));
      }
      if (solver.setA(factor)) {
        return shift == 0;
      }
    }
    throw new NotConvergedException("the plate's stiffness with %s terms is not finite", size);
  }

  /** A perfect plate has no gradient to follow, so it takes its softest mode. */
  private void leaveSaddle(double length) {
    step.fill(-1);
    for (int pass = 0; pass < INVERSE_ITERATIONS; pass++) {
      for (int a = 0; a < size; a++) {
        step.data[a] *= energy.bending(a);
      }
      solver.solve(step.copy(), step);
      CommonOps_DDRM.scale(length / largest(step.data), step);
    }
    if (CommonOps_DDRM.dot(gradient, step) < 0) {
      CommonOps_DDRM.changeSign(step);
    }
  }

  /** Moves against the step, by this distance or less, and returns the lower energy. */
  private double advance(EdgeSprings edges, double level, double length, double distance) {
    for (double move = distance; move > 0; move /= 2) {
      for (int a = 0; a < size; a++) {
        trial[a] = amplitudes[a] - move / length * step.data[a];
      }
      double reached = energy.deflect(trial, edges);
      if (reached <= level || move < TRUSTED_STEP) {
        System.arraycopy(trial, 0, amplitudes, 0, size);
        return reached;
      }
    }
    return level;
  }

  static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }
}
