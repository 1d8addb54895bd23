package org.hogsag.girder.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hogsag.Ends;
import org.hogsag.Loads;
import org.hogsag.girder.Girders;
import org.hogsag.girder.IncrementalMethod;
import org.hogsag.girder.load.LocalLoads;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.mesh.Mesh;
import org.hogsag.member.LawCache;
import org.hogsag.numerics.Ordering;
import org.hogsag.numerics.SparseLu;
import org.hogsag.numerics.SparsePattern;
import org.hogsag.numerics.Vectors;
import org.hogsag.section.network.Networks;
import org.junit.jupiter.api.Test;

/** The linear algebra under the solver. */
class TangentTest {
  @Test
  void theSparseFactorsSolveAsEjmlDoesAndKnowTheDeterminantsSign() {
    Random random = new Random(3);
    int size = 90;
    List<int[]> elements = new ArrayList<>();
    for (int i = 0; i < size - 3; i++) {
      elements.add(new int[] {i, (i + 1 + random.nextInt(6)) % (size - 3), size - 1 - i % 3});
    }
    boolean[] last = new boolean[size];
    last[size - 1] = true;
    SparsePattern pattern = new SparsePattern(Ordering.ranks(last, elements), elements);
    double[] values = new double[pattern.valueCount()];
    DMatrixRMaj dense = new DMatrixRMaj(size, size);
    for (int[] element : elements) {
      int[] positions = pattern.positions(element);
      for (int p = 0; p < positions.length; p++) {
        double value =
            random.nextDouble() - 0.5 + (p / 3 != p % 3 ? 0 : element[p / 3] == 7 ? -4 : 4);
        values[positions[p]] += value;
        dense.add(element[p / 3], element[p % 3], value);
      }
    }
    SparseLu factors = new SparseLu(pattern);
    assertEquals(1, factors.factor(values, 0, values, Integer.MAX_VALUE));
    assertTrue(CommonOps_DDRM.det(dense) < 0);
    double[] right = random.doubles(size).toArray();
    double[] solved = new double[size];
    factors.solve(right, solved, new double[size]);
    DMatrixRMaj expected = new DMatrixRMaj(size, 1);
    CommonOps_DDRM.solve(dense, new DMatrixRMaj(right), expected);
    assertArrayEquals(expected.data, solved, 1e-12);
  }

  /** Far into buckling under moment, shear and torque, a Newton step must undo a small nudge. */
  @Test
  void theTangentIsTheSlopeOfTheInternalForces() {
    Settings settings = Settings.of(IncrementalMethod.PHYSICAL).between(2, Ends.FREE);
    Mesh mesh = new Mesh(Networks.of(Girders.read("src/test/resources/fe/sections/wide.json")));
    Layout layout =
        new Layout(
            mesh, IncrementalMethod.PHYSICAL, LawCache.of(settings.laws()), LocalLoads.OF_PANELS);
    ChainModel model = new ChainModel(new Prism(layout, settings));
    Chain chain = new Chain(model, model.forces(new Loads(-1e9, 0, 0, 1e5, 0)));
    double[] at =
        model.elasticity.displacements(model.forces(Loads.inKilonewtons(-11e3, 2e3, 0, 1e3, 7e3)));
    double[] nudge =
        model.elasticity.displacements(
            model.forces(Loads.inKilonewtons(1e-4, 2e-4, 1e-4, 1e-4, 1e-4)));
    double[] before = new double[at.length];
    double[] change = new double[at.length];
    double[] tangent = new double[model.elasticity.values.length];
    chain.evaluate(at, before);
    chain.tangent(tangent);
    Vectors.add(at, 1, nudge, at);
    chain.evaluate(at, change);
    Vectors.add(change, -1, before, change);
    SparseLu factors = new SparseLu(model.elasticity.pattern);
    factors.factor(tangent, 0, tangent, Integer.MAX_VALUE);
    double[] found = new double[at.length];
    factors.solve(change, found, before);
    assertArrayEquals(nudge, found, 1e-3 * Vectors.largest(nudge));
  }
}
