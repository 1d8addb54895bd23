package org.hogsag.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sparse factors against EJML's dense ones, on random assemblies that are indefinite. */
class SparseLuTest {
  private static final double WEIGHT = 0.5;

  @ParameterizedTest
  @CsvSource({"1, 3, true", "2, 40, true", "3, 90, true", "4, 40, false", "5, 90, false"})
  void itSolvesAsEjmlDoesAndCountsTheNegativeEigenvalues(int seed, int size, boolean symmetric) {
    Random random = new Random(seed);
    List<int[]> elements = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      elements.add(new int[] {i});
      elements.add(random.ints(1 + random.nextInt(7), 0, size).distinct().toArray());
    }
    boolean[] last = new boolean[size];
    last[0] = true;
    SparsePattern pattern = new SparsePattern(Ordering.ranks(last, elements), elements);
    double[] values = new double[pattern.valueCount()];
    double[] added = values.clone();
    DMatrixRMaj dense = new DMatrixRMaj(size, size);
    for (int[] unknowns : elements) {
      int count = unknowns.length;
      int[] positions = pattern.positions(unknowns);
      double[] block = random.doubles(count * count, -1, 1).toArray();
      for (int p = 0; p < block.length; p++) {
        int row = p / count;
        int column = p % count;
        double value = block[p] + (symmetric ? block[column * count + row] : 0);
        double shift = row == column ? 3 : 0;
        values[positions[p]] += 4 * value;
        added[positions[p]] += shift;
        dense.add(unknowns[row], unknowns[column], 4 * value + WEIGHT * shift);
      }
    }
    SparseLu factors = new SparseLu(pattern);
    // This one is given up at once, and must leave nothing behind.
    assertTrue(factors.factor(added, -2, added, 0) > 0);
    int negative = factors.factor(values, WEIGHT, added, Integer.MAX_VALUE);

    double[] right = random.doubles(size, -1, 1).toArray();
    double[] found = new double[size];
    factors.solve(right, found, new double[size]);
    DMatrixRMaj expected = new DMatrixRMaj(size, 1);
    CommonOps_DDRM.solve(dense, new DMatrixRMaj(right), expected);
    assertArrayEquals(expected.data, found, 1e-7 * CommonOps_DDRM.elementMaxAbs(expected));

    // By Sylvester's law of inertia; without symmetry only the determinant's sign is kept.
    assertEquals(CommonOps_DDRM.det(dense) < 0, negative % 2 == 1);
    if (symmetric) {
      var eigen = DecompositionFactory_DDRM.eig(size, false, true);
      eigen.decompose(dense);
      int below = 0;
      for (int i = 0; i < size; i++) {
        below += eigen.getEigenvalue(i).real < 0 ? 1 : 0;
      }
      assertEquals(below, negative);
    }
  }
}
