package org.hogsag.plate;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.hogsag.NotConvergedException;

/**
 * Elastic critical buckling of a flat, simply supported plate by a double sine series: Davidson
 * (1989), equation A.11. Stresses are in units of the Euler stress of the short side.
 */
final class ElasticBuckling {
  /** Under shear a longer plate is solved at this aspect ratio, which is within 1.5 % of it. */
  static final double LONGEST = 12;

  private static final int TERMS_ACROSS = 8;
  private static final int LEAST_TERMS_ALONG = 14;

  private ElasticBuckling() {}

  private record Term(int p, int q) {}

  static LimitLoad failure(ElementaryPlate plate, Ratios load) {
    double factor = factor(plate.aspect(), load.x(), load.y(), load.tau() / Math.sqrt(3));
    return new LimitLoad(factor * plate.euler(plate.shortSide()), Limit.ELASTIC_BUCKLING);
  }

  /** The lowest factor on these stresses at which the plate buckles; infinite if it never does. */
  static double factor(double aspect, double x, double y, double tau) {
    double largest = singleTerm(aspect, x, y);
    if (tau != 0) {
      double solved = Math.min(aspect, LONGEST);
      largest = Math.max(largest, coupled(solved, x, y, tau, 0));
      largest = Math.max(largest, coupled(solved, x, y, tau, 1));
    }
    return 1 / largest;
  }

  /** Without shear each term is a mode, and the best has one half-wave in one direction. */
  private static double singleTerm(double aspect, double x, double y) {
    double largest = Math.max(0, work(1 / aspect, 1, x, y));
    if (x > 0) {
      double waves = Math.floor(aspect * Math.sqrt(Math.max(0, 1 - 2 * y / x)));
      largest = Math.max(largest, work(Math.max(1, waves) / aspect, 1, x, y));
      largest = Math.max(largest, work((waves + 1) / aspect, 1, x, y));
    }
    if (y > 0) {
      double waves = Math.floor(Math.sqrt(Math.max(0, 1 - 2 * x / y)) / aspect);
      largest = Math.max(largest, work(1 / aspect, Math.max(1, waves), x, y));
      largest = Math.max(largest, work(1 / aspect, waves + 1, x, y));
    }
    return largest;
  }

  /** The load's work over the bending energy, for so many half-waves in a length of one width. */
  private static double work(double along, double across, double x, double y) {
    double squares = along * along + across * across;
    return (x * along * along + y * across * across) / (squares * squares);
  }

  /** The largest eigenvalue among the terms whose p + q has this parity; shear links no others. */
  private static double coupled(double aspect, double x, double y, double tau, int parity) {
    List<Term> terms = new ArrayList<>();
    for (int p = 1; p <= Math.max(LEAST_TERMS_ALONG, 4 * aspect); p++) {
      for (int q = 1 + (p + 1 + parity) % 2; q <= TERMS_ACROSS; q += 2) {
        terms.add(new Term(p, q));
      }
    }
    int size = terms.size();
    DMatrixRMaj matrix = new DMatrixRMaj(size, size);
    for (int i = 0; i < size; i++) {
      Term one = terms.get(i);
      for (int j = 0; j < size; j++) {
        matrix.set(i, j, tau * link(aspect, one, terms.get(j)));
      }
      matrix.set(i, i, work(one.p / aspect, one.q, x, y));
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, false, true);
    if (!eigen.decompose(matrix)) {
      throw new NotConvergedException("the elastic buckling of the plate did not converge");
    }
    double largest = 0;
    for (int i = 0; i < size; i++) {
      largest = Math.max(largest, eigen.getEigenvalue(i).getReal());
    }
    return largest;
  }

  /** The work of unit shear between two terms, over the roots of their bending energies. */
  private static double link(double aspect, Term a, Term b) {
    if ((a.p + b.p) % 2 == 0) {
      return 0;
    }
    double product = (double) a.p * b.p * a.q * b.q;
    double differences = (double) (a.p * a.p - b.p * b.p) * (a.q * a.q - b.q * b.q);
    double energies =
        (Math.pow(a.p / aspect, 2) + a.q * a.q) * (Math.pow(b.p / aspect, 2) + b.q * b.q);
    return 32 * product / (Math.PI * Math.PI * aspect * differences * energies);
  }
}
