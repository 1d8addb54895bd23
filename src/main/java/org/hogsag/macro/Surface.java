package org.hogsag.macro;

import java.util.Arrays;
import java.util.List;
import org.hogsag.Material;

/** Deflection and stress from point to point of a loaded plate. Tension is positive in here. */
final class Surface {
  private static final double PI2 = Math.PI * Math.PI;

  /** Grid intervals over a quarter wave, at least. */
  private static final int FEWEST_INTERVALS = 8;

  private final Membrane state;
  private final PlateEnergy energy;
  private final DistortedPlate plate;
  private final int mostAlong;
  private final int mostAcross;
  private final double[] growth;

  Surface(Membrane state) {
    this.state = state;
    energy = state.shape().energy();
    plate = energy.plate();
    int along = 1;
    int across = 1;
    for (Term term : energy.terms()) {
      along = Math.max(along, term.i());
      across = Math.max(across, term.j());
    }
    mostAlong = along;
    mostAcross = across;
    growth = energy.unloaded();
    Arrays.setAll(growth, a -> state.shape().amplitudes()[a] - growth[a]);
  }

  /** The deflection [mm], with the load or without, at these shares of length and width. */
  double deflection(boolean loaded, double along, double across) {
    List<Term> terms = energy.terms();
    double[] amplitudes = loaded ? state.shape().amplitudes() : energy.unloaded();
    double sum = 0;
    for (int a = 0; a < terms.size(); a++) {
      sum +=
          amplitudes[a]
              * Math.sin(Math.PI * terms.get(a).i() * plate.wavesAlong() * along)
              * Math.sin(Math.PI * terms.get(a).j() * plate.wavesAcross() * across);
    }
    return sum * plate.thickness();
  }

  /**
   * The largest values over the plate.
   *
   * @param stress von Mises, on either face [MPa]
   * @param deflection total [mm]
   */
  record Peaks(double stress, double deflection) {}

  /**
   * Searches one half-wave as far as it is not symmetric, with a uniform shear stress [MPa] added.
   */
  Peaks peaks(double shear) {
    Grid along = new Grid(Math.max(FEWEST_INTERVALS, mostAlong), plate.stepAlong());
    Grid across = new Grid(Math.max(FEWEST_INTERVALS, mostAcross), plate.stepAcross());
    Line line = new Line(mostAlong);
    Line bent = new Line(mostAlong);
    double poisson = plate.material().poisson();
    double square = 0;
    double deflection = 0;
    for (int y = 0; y <= across.last; y++) {
      line.clear();
      bent.clear();
      addStretching(line, across, y);
      addBending(bent, across, y);
      for (int x = 0; x <= along.last; x++) {
        double direct1 =
            along.cosines(line.sigma1, 0, x) - state.stress1() - plate.preload().weldingStress();
        double direct2 = along.cosines(line.sigma2, 0, x) - state.stress2();
        double tau = along.sines(line.tau, 0, x);
        double atEnd = edgeStress(false, along, x, across.share(y));
        double atSide = edgeStress(true, across, y, along.share(x));
        double bending1 = along.sines(bent.sigma1, 1, x) + atEnd + poisson * atSide;
        double bending2 = along.sines(bent.sigma2, 1, x) + atSide + poisson * atEnd;
        double twist = along.cosines(bent.tau, 1, x);
        for (int face = -1; face <= 1; face += 2) {
          double first = direct1 + face * bending1;
          double second = direct2 + face * bending2;
          double third = Math.abs(tau + face * twist) + Math.abs(shear);
          square =
              Math.max(
                  square, first * first - first * second + second * second + 3 * third * third);
        }
        deflection = Math.max(deflection, Math.abs(along.sines(bent.deflection, 1, x)));
      }
    }
    return new Peaks(Math.sqrt(square), deflection * plate.thickness());
  }

  /** The bending stress across a clamped edge, which the sine terms miss; zero elsewhere. */
  private double edgeStress(boolean sides, Grid between, int point, double share) {
    ClampedEdges clamped = energy.clamped();
    boolean far = point == 2 * between.intervals;
    return clamped != null && (point == 0 || far) ? clamped.stress(sides, far, share, growth) : 0;
  }

  private void addStretching(Line line, Grid across, int y) {
    double k1 = plate.k1();
    double k2 = plate.k2();
    double scale = plate.material().modulus() * PI2 * k1 * k2;
    for (int p = 0; p <= 2 * mostAlong; p += plate.stepAlong()) {
      for (int q = p == 0 ? across.step : 0; q <= 2 * mostAcross; q += across.step) {
        double curvature = p * p * k1 + q * q * k2;
        double airy = scale * energy.stretch(p, q) / (curvature * curvature);
        double cosine = across.cos(q * y);
        line.sigma1[p] -= airy * q * q * k2 * cosine;
        line.sigma2[p] -= airy * p * p * k1 * cosine;
        line.tau[p] -= airy * p * q * Math.sqrt(k1 * k2) * across.sin(q * y);
      }
    }
  }

  private void addBending(Line line, Grid across, int y) {
    Material material = plate.material();
    double scale = Stiffness.of(material).c11() * PI2 / 2;
    double twist = material.shearModulus() * PI2 * Math.sqrt(plate.k1() * plate.k2());
    for (int a = 0; a < growth.length; a++) {
      int i = energy.terms().get(a).i();
      int j = energy.terms().get(a).j();
      double amplitude = state.shape().amplitudes()[a];
      double change = growth[a];
      double along = i * i * plate.k1();
      double other = j * j * plate.k2();
      double sine = across.sin(j * y);
      line.sigma1[i] += scale * change * (along + material.poisson() * other) * sine;
      line.sigma2[i] += scale * change * (other + material.poisson() * along) * sine;
      line.tau[i] -= twist * change * i * j * across.cos(j * y);
      line.deflection[i] += amplitude * sine;
    }
  }

  /** Harmonics along one line of the plate, either of its stretching or of its bending. */
  private static final class Line {
    final double[] sigma1;
    final double[] sigma2;
    final double[] tau;
    final double[] deflection;

    Line(int mostAlong) {
      sigma1 = new double[2 * mostAlong + 1];
      sigma2 = sigma1.clone();
      tau = sigma1.clone();
      deflection = sigma1.clone();
    }

    void clear() {
      Arrays.fill(sigma1, 0);
      Arrays.fill(sigma2, 0);
      Arrays.fill(tau, 0);
      Arrays.fill(deflection, 0);
    }
  }

  /** Even steps from an edge to the crest, and on to the far edge without symmetry. */
  private static final class Grid {
    final int intervals;
    final int step;
    final int last;
    private final double[] sine;

    Grid(int intervals, int step) {
      this.step = step;
      last = 2 * intervals / step;
      this.intervals = intervals;
      sine = new double[4 * intervals];
      Arrays.setAll(sine, point -> Math.sin(Math.PI / 2 * point / intervals));
    }

    double share(int point) {
      return point / (2.0 * intervals);
    }

    double sin(int steps) {
      return sine[steps % sine.length];
    }

    double cos(int steps) {
      return sin(steps + intervals);
    }

    /** The sum of the harmonics in steps, from the first, as sines. */
    double sines(double[] harmonics, int first, int point) {
      return sum(harmonics, first, point, 0);
    }

    double cosines(double[] harmonics, int first, int point) {
      return sum(harmonics, first, point, intervals);
    }

    private double sum(double[] harmonics, int first, int point, int phase) {
      double sum = 0;
      int angle = first * point + phase;
      for (int k = first; k < harmonics.length; k += step) {
        sum += harmonics[k] * sine[angle];
        angle += step * point;
        angle -= angle >= sine.length ? sine.length : 0;
      }
      return sum;
    }
  }
}
