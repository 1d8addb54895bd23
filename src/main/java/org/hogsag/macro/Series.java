package org.hogsag.macro;

import java.util.List;
import org.hogsag.NotConvergedException;
import org.hogsag.macro.MembraneLoad.EdgeSprings;

/**
 * The plate's deflection as a sine series. One term cannot flatten in the middle and bulge near the
 * ends as a long plate does under transverse load, and so it is too stiff.
 */
final class Series {
  /** Time grows with the cube of the number of terms, and memory with its square. */
  static final int MAX_TERMS = 500;

  /** More terms have settled a stiffness when it changes by less than this share of the modulus. */
  private static final double SETTLED = 3e-3;

  /** The load path is followed with up to this many half-waves over the short side. */
  private static final int FIRST_ORDER = 5;

  /** Keeps terms that lie exactly on an order's limit clear of round-off. */
  private static final double MARGIN = 0.01;

  private Series() {}

  /** With so many of the smoothest terms. */
  static Membrane withTerms(DistortedPlate plate, EdgeSprings edges, int count) {
    List<Term> terms = Term.smoothest(plate, count, Double.POSITIVE_INFINITY);
    return Membrane.of(StableShape.loaded(new PlateEnergy(plate, terms), edges), edges);
  }

  /** With shorter waves added in both directions until tangent and secant have settled. */
  static Membrane converged(DistortedPlate plate, EdgeSprings edges) {
    boolean unloaded = edges.flat1() == 0 && edges.flat2() == 0;
    double limit = SETTLED * plate.material().modulus();
    int order = unloaded ? FIRST_ORDER - 2 : FIRST_ORDER;
    Membrane coarse = Membrane.of(StableShape.loaded(upTo(plate, order), edges), edges);
    while (true) {
      order += 2;
      StableShape shape = new StableShape(upTo(plate, order), coarse.shape().amplitudes());
      Membrane fine = Membrane.of(shape.settle(edges), edges);
      if (near(coarse.secant(), fine.secant(), limit)
          && near(coarse.tangent(), fine.tangent(), limit)) {
        return fine;
      }
      coarse = fine;
    }
  }

  /** All terms whose waves are no shorter than so many over the short side of one half-wave. */
  private static PlateEnergy upTo(DistortedPlate plate, int order) {
    double shortWave = Math.sqrt(Math.max(plate.k1(), plate.k2()));
    double roughness = new Term(1, 1).roughness(plate) + (order - 1 + MARGIN) * shortWave;
    List<Term> terms = Term.smoothest(plate, MAX_TERMS + 1, roughness);
    if (terms.size() > MAX_TERMS) {
      throw new NotConvergedException(
          "the series has not settled within %s terms: the plate is too long for its half-waves, or"
              + " too far past buckling; give more waves, less load, or a number of terms",
          MAX_TERMS);
    }
    return new PlateEnergy(plate, terms);
  }

  private static boolean near(Stiffness one, Stiffness other, double limit) {
    return Math.abs(one.c11() - other.c11()) <= limit
        && Math.abs(one.c22() - other.c22()) <= limit
        && Math.abs(one.c12() - other.c12()) <= limit;
  }
}
