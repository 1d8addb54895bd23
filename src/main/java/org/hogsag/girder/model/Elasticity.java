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
    factors.solve(forces, result, new double[forces.length]);
    return result;
  }

  /** The square of the forces' norm in elastic energy. The other array is work space. */
  public double energy(double[] forces, double[] work) {
    return factors.work(forces, work);
  }
}
