package org.hogsag.macro;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.hogsag.NotConvergedException;

/**
 * Edges that keep their slope, as between fields that sag to the same side.
 *
 * <p>Each harmonic of the slope along an edge is one condition on the sine terms. To meet these
 * with the series' own terms alone would take hundreds of them. So the endless shorter waves that
 * it leaves out help, resisting by bending only. They act as springs on the series' own slope.
 */
final class ClampedEdges {
  /** The waves left out are summed one by one up to here, and beyond it as an integral. */
  private static final int SUMMED_WAVES = 1000;

  /**
   * One harmonic of the slope at two opposite edges.
   *
   * @param sides whether those are the edges that run along the length, or else the ends
   * @param waves the half-waves along them
   * @param first 1 for the terms that are odd between them and turn them alike, 2 for the even
   */
  private record Slope(boolean sides, int waves, int first) {
    Term term(int between) {
      return sides ? new Term(waves, between) : new Term(between, waves);
    }

    /** The term's part in this slope. */
    int of(Term term) {
      int between = sides ? term.j() : term.i();
      return term(between).equals(term) && between % 2 == first % 2 ? between : 0;
    }
  }

  private final DistortedPlate plate;
  private final List<Slope> slopes = new ArrayList<>();
  private final DMatrixRMaj moments;
  private final DMatrixRMaj stiffness;

  ClampedEdges(DistortedPlate plate, List<Term> terms) {
    this.plate = plate;
    addSlopes(true, terms.stream().map(Term::i), plate.stepAcross());
    addSlopes(false, terms.stream().map(Term::j), plate.stepAlong());
    DMatrixRMaj parts = new DMatrixRMaj(slopes.size(), terms.size());
    for (int s = 0; s < slopes.size(); s++) {
      for (int a = 0; a < terms.size(); a++) {
        parts.set(s, a, slopes.get(s).of(terms.get(a)));
      }
    }
    moments = parts.createLike();
    if (!CommonOps_DDRM.solve(flexibility(Set.copyOf(terms)), parts, moments)) {
      throw new NotConvergedException(
          "the plate's edges have no stiffness with %s terms", terms.size());
    }
    stiffness = CommonOps_DDRM.multTransA(parts, moments, null);
  }

  private void addSlopes(boolean sides, Stream<Integer> waves, int stepBetween) {
    for (int each : waves.distinct().toList()) {
      slopes.add(new Slope(sides, each, 1));
      if (stepBetween == 1) {
        slopes.add(new Slope(sides, each, 2));
      }
    }
  }

  /** The slopes that the waves left out give under a unit moment on each. */
  private DMatrixRMaj flexibility(Set<Term> kept) {
    DMatrixRMaj flexibility = new DMatrixRMaj(slopes.size(), slopes.size());
    for (int s = 0; s < slopes.size(); s++) {
      Slope slope = slopes.get(s);
      int between = slope.first;
      for (; between < SUMMED_WAVES; between += 2) {
        Term term = slope.term(between);
        if (!kept.contains(term)) {
          double amplitude = between / term.bending(plate);
          for (int r = 0; r < slopes.size(); r++) {
            flexibility.add(s, r, amplitude * slopes.get(r).of(term));
          }
        }
      }
      flexibility.add(
          s, s, Math.pow(between - 1, 3) / (2 * slope.term(between - 1).bending(plate)));
    }
    return flexibility;
  }

  /** What the edges add to the bending stiffness between two terms. */
  double stiffness(int first, int second) {
    return stiffness.unsafe_get(first, second);
  }

  /**
   * The bending stress across an edge [MPa], on the face where the first term's growth is tensile.
   *
   * @param sides an edge that runs along the length, or else an end
   * @param far the second edge of that pair
   * @param share of the way along the edge
   * @param growth each amplitude less its unloaded value
   */
  double stress(boolean sides, boolean far, double share, double[] growth) {
    double sum = 0;
    for (int s = 0; s < slopes.size(); s++) {
      Slope slope = slopes.get(s);
      if (slope.sides == sides) {
        double moment = 0;
        for (int a = 0; a < growth.length; a++) {
          moment -= moments.unsafe_get(s, a) * growth[a];
        }
        sum +=
            (far && slope.first == 2 ? -moment : moment) * Math.sin(Math.PI * slope.waves * share);
      }
    }
    return 6 * sum / (Math.PI * (sides ? plate.k2() : plate.k1()));
  }
}
