package org.hogsag.girder.model;

import org.hogsag.numerics.SparseLu;
import org.hogsag.numerics.SparsePattern;

/** A structure's elastic stiffness with its factors. Immutable, so that runs can share it. */
public final class Elasticity {
  public final SparsePattern pattern;
  public final double[] values;
  private final SparseLu factors;

  Elasticity(SparsePattern pattern, double[] values) {
    this.pattern = pattern;
    this.values = values;
    factors = new SparseLu(pattern);
    if (factors.factor(values, 0, values, 0) != 0) {
      throw new IllegalStateException("the elastic girder is a mechanism");
    }
  }

  public double[] displacements(double[] forces) {
    double[] result = new double[forces.length];
    solve(forces, result, new double[forces.length]);
    return result;
  }

  public void solve(double[] forces, double[] result, double[] work) {
    factors.solve(forces, result, work);
  }
}
