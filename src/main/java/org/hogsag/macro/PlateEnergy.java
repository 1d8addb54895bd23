package org.hogsag.macro;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.hogsag.macro.MembraneLoad.EdgeSprings;
import org.jspecify.annotations.Nullable;

/**
 * The potential energy per volume [MPa] of a plate whose deflection is a sine series, from
 * Marguerre's equations. The unknowns are the terms' total amplitudes over the thickness.
 *
 * <p>Each pair of terms stretches the plate in four cosine harmonics (p, q), and each harmonic has
 * its own Airy stress function. The rest is bending, and the work of the mean stresses on the
 * slack. A welding stress is in equilibrium with the unloaded shape, so it only takes its stress
 * stiffness off the bending stiffness. An instance holds work arrays, so it belongs to one thread.
 */
final class PlateEnergy {
  private static final double PI2 = Math.PI * Math.PI;
  private static final int HARMONICS_PER_PAIR = 4;

  /** Most of the time goes into dot products, and this many at once keep the processor busy. */
  private static final int BLOCK = 4;

  private final DistortedPlate plate;
  private final List<Term> terms;
  private final int size;
  private final int columns;
  private final double[] initial;
  private final @Nullable ClampedEdges clamped;
  private final double[] bending;
  private final double[] lateral;
  private final double[] slackRate1;
  private final double[] slackRate2;
  private final int[] harmonicOf;
  private final double[] coupling;
  private final int[] slotOf;
  private final double[] stretch;
  private final double[][] stretchRate;
  private final double[] products = new double[BLOCK];
  private double slack1;
  private double slack2;

  PlateEnergy(DistortedPlate plate, List<Term> terms) {
    this(plate, terms, 0);
  }

  /** With a pressure [MPa], on a plate whose terms are all odd half-waves of its whole sides. */
  PlateEnergy(DistortedPlate plate, List<Term> terms, double pressure) {
    this.plate = plate;
    this.terms = terms;
    size = terms.size();
    Map<Term, Double> unloaded = plate.unloaded();
    initial = terms.stream().mapToDouble(term -> unloaded.getOrDefault(term, 0.0)).toArray();
    clamped = plate.hungryHorse() ? new ClampedEdges(plate, terms) : null;
    bending = new double[size];
    lateral =
        terms.stream().mapToDouble(term -> 4 * pressure / (PI2 * term.i() * term.j())).toArray();
    slackRate1 = new double[size];
    slackRate2 = new double[size];
    int mostAlong = 1;
    int mostAcross = 1;
    for (int a = 0; a < size; a++) {
      Term term = terms.get(a);

      slackRate1[a] = PI2 / 4 * term.i() * term.i() * plate.k1();
      slackRate2[a] = PI2 / 4 * term.j() * term.j() * plate.k2();
      bending[a] = term.bending(plate) - plate.preload().weldingStress() * slackRate1[a];
      mostAlong = Math.max(mostAlong, term.i());
      mostAcross = Math.max(mostAcross, term.j());
    }
    columns = 2 * mostAcross + 1;
    slotOf = new int[(2 * mostAlong + 1) * columns];
    harmonicOf = new int[HARMONICS_PER_PAIR * size * (size + 1) / 2];
    coupling = new double[harmonicOf.length];
    stretch = new double[couplePairs()];
    stretchRate = new double[size + BLOCK - 1][stretch.length];
  }

  /**
   * Finds the second derivative of each harmonic's stretch with respect to each pair of amplitudes.
   * A stretch is scaled so that its energy is half its square. Only the harmonics that occur get a
   * slot, and their number is returned; slot 0 stays empty.
   */
  private int couplePairs() {
    double[] scales = new double[slotOf.length];
    int slots = 1;
    int entry = 0;
    for (int a = 0; a < size; a++) {
      for (int b = 0; b <= a; b++) {
        Term first = terms.get(a);
        Term second = terms.get(b);
        for (int signs = 0; signs < HARMONICS_PER_PAIR; signs++) {
          int along = signs < 2 ? -1 : 1;
          int across = signs % 2 == 0 ? -1 : 1;
          int p = Math.abs(first.i() + along * second.i());
          int q = Math.abs(first.j() + across * second.j());
          int harmonic = p * columns + q;
          if (harmonic > 0 && slotOf[harmonic] == 0) {
            slotOf[harmonic] = slots++;
            scales[harmonic] = scale(p, q);
          }
          double cross = first.i() * second.j() - along * across * second.i() * first.j();
          harmonicOf[entry] = slotOf[harmonic];
          coupling[entry++] = -along * across * cross * cross / 4 * scales[harmonic];
        }
      }
    }
    return slots;
  }

  private double scale(int p, int q) {
    double ratio = plate.k1() * plate.k2() / (p * p * plate.k1() + q * q * plate.k2());
    double meanSquare = p == 0 || q == 0 ? 0.5 : 0.25;
    return PI2 * ratio * Math.sqrt(plate.material().modulus() * meanSquare);
  }

  DistortedPlate plate() {
    return plate;
  }

  List<Term> terms() {
    return terms;
  }

  /** The amplitudes without load. */
  double[] unloaded() {
    return initial.clone();
  }

  /** What holds the edges' slope; null if they are hinged. */
  @Nullable ClampedEdges clamped() {
    return clamped;
  }

  /** The edges' moments on one term at these amplitudes. */
  private double restraint(int term, double[] amplitudes) {
    double sum = 0;
    for (int b = 0; clamped != null && b < size; b++) {
      sum += clamped.stiffness(term, b) * (amplitudes[b] - initial[b]);
    }
    return sum;
  }

  /** The bending stiffness of a term, which sets its scale. */
  double bending(int term) {
    return bending[term];
  }

  /** The largest ratio of the flat plate's stresses to those that buckle it into one term. */
  double bucklingRatio(EdgeSprings edges) {
    double largest = 0;
    for (int a = 0; a < size; a++) {
      double push = edges.flat1() * slackRate1[a] + edges.flat2() * slackRate2[a];
      largest = Math.max(largest, push / bending[a]);
    }
    return largest;
  }

  /** Deflects the plate and returns its energy. The other methods then refer to this shape. */
  double deflect(double[] amplitudes, EdgeSprings edges) {
    Arrays.fill(stretch, 0);
    slack1 = 0;
    slack2 = 0;
    double twice = 0;
    int entry = 0;
    for (int a = 0; a < size; a++) {
      double start = initial[a];
      double growth = (amplitudes[a] - start) * (amplitudes[a] + start) / 2;
      slack1 += slackRate1[a] * growth;
      slack2 += slackRate2[a] * growth;
      twice += bending[a] * (amplitudes[a] - start) * (amplitudes[a] - start);
      twice += (restraint(a, amplitudes) - 2 * lateral[a]) * (amplitudes[a] - start);
      for (int b = 0; b <= a; b++) {
        double product = b == a ? growth : amplitudes[a] * amplitudes[b] - start * initial[b];
        for (int end = entry + HARMONICS_PER_PAIR; entry < end; entry++) {
          stretch[harmonicOf[entry]] += coupling[entry] * product;
        }
      }
    }
    for (double each : stretch) {
      twice += each * each;
    }
    twice -= (edges.flat1() + edges.stress1(slack1, slack2)) * slack1;
    twice -= (edges.flat2() + edges.stress2(slack1, slack2)) * slack2;
    return twice / 2;
  }

  double slack1() {
    return slack1;
  }

  double slack2() {
    return slack2;
  }

  /** The derivative of the slack along direction 1 or 2 with respect to one amplitude. */
  double slackRate(int direction, int term, double[] amplitudes) {
    return (direction == 1 ? slackRate1 : slackRate2)[term] * amplitudes[term];
  }

  /** The coefficient of cos(pπx/a)·cos(qπy/b) in the compatibility equation. */
  double stretch(int p, int q) {
    return stretch[slotOf[p * columns + q]] / scale(p, q);
  }

  /** Sets the matrix to the stiffness that the present stresses give: negative in compression. */
  void stressStiffness(EdgeSprings edges, DMatrixRMaj matrix) {
    double stress1 = edges.stress1(slack1, slack2);
    double stress2 = edges.stress2(slack1, slack2);
    int entry = 0;
    for (int a = 0; a < size; a++) {
      for (int b = 0; b <= a; b++) {
        double sum = b == a ? -stress1 * slackRate1[a] - stress2 * slackRate2[a] : 0;
        for (int end = entry + HARMONICS_PER_PAIR; entry < end; entry++) {
          sum += coupling[entry] * stretch[harmonicOf[entry]];
        }
        matrix.unsafe_set(a, b, sum);
        matrix.unsafe_set(b, a, sum);
      }
    }
  }

  /** The energy's gradient, from the {@link #stressStiffness} at these amplitudes. */
  void gradient(double[] amplitudes, DMatrixRMaj stressStiffness, double[] gradient) {
    for (int a = 0; a < size; a++) {
      double sum =
          bending[a] * (amplitudes[a] - initial[a]) + restraint(a, amplitudes) - lateral[a];
      for (int b = 0; b < size; b++) {
        sum += stressStiffness.unsafe_get(a, b) * amplitudes[b];
      }
      gradient[a] = sum;
    }
  }

  /** Adds the stiffness in bending, and in stretching about this shape, to the matrix. */
  void addElasticStiffness(double[] shape, Stiffness relief, DMatrixRMaj matrix) {
    findStretchRates(shape);
    for (int a = 0; a < size; a++) {
      double push1 = (relief.c11() * slackRate1[a] + relief.c12() * slackRate2[a]) * shape[a];
      double push2 = (relief.c12() * slackRate1[a] + relief.c22() * slackRate2[a]) * shape[a];
      for (int b = 0; b <= a; b++) {
        if (b % BLOCK == 0) {
          multiplyRates(a, b);
        }
        double edge = (push1 * slackRate1[b] + push2 * slackRate2[b]) * shape[b];
        double sum =
            matrix.unsafe_get(a, b) + products[b % BLOCK] + edge + (b == a ? bending[a] : 0);
        sum += clamped == null ? 0 : clamped.stiffness(a, b);
        matrix.unsafe_set(a, b, sum);
        matrix.unsafe_set(b, a, sum);
      }
    }
  }

  private void multiplyRates(int term, int firstOfBlock) {
    double[] own = stretchRate[term];
    double[] first = stretchRate[firstOfBlock];
    double[] second = stretchRate[firstOfBlock + 1];
    double[] third = stretchRate[firstOfBlock + 2];
    double[] fourth = stretchRate[firstOfBlock + 3];
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    double sum4 = 0;
    for (int h = 0; h < own.length; h++) {
      sum1 += own[h] * first[h];
      sum2 += own[h] * second[h];
      sum3 += own[h] * third[h];
      sum4 += own[h] * fourth[h];
    }
    products[0] = sum1;
    products[1] = sum2;
    products[2] = sum3;
    products[3] = sum4;
  }

  private void findStretchRates(double[] shape) {
    int entry = 0;
    for (int a = 0; a < size; a++) {
      Arrays.fill(stretchRate[a], 0);
      for (int b = 0; b <= a; b++) {
        double other = b == a ? 0 : shape[a];
        for (int end = entry + HARMONICS_PER_PAIR; entry < end; entry++) {
          stretchRate[a][harmonicOf[entry]] += coupling[entry] * shape[b];
          stretchRate[b][harmonicOf[entry]] += coupling[entry] * other;
        }
      }
    }
  }
}
