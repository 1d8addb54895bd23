package org.hogsag.numerics;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Multifrontal LU factors without pivoting, on a fixed pattern. The solver needs what a pivoting
 * library routine cannot give: the signs of the pivots, which tell a stable state from an unstable
 * one, and hundreds of factorisations that repeat no symbolic work.
 *
 * <p>The inner loops run from zero with one index for all their arrays, which lets the compiler use
 * vector instructions.
 */
public final class SparseLu {
  /** What {@link #factor} returns for a matrix that it cannot factor. */
  static final int SINGULAR = Integer.MAX_VALUE;

  private final SparsePattern pattern;
  private final double[] inversePivot;

  /** For each unknown: its column and its row, over the places before it in its front. */
  private final double[][] lower;

  private final double[][] upper;

  /** By a front's first unknown: its block, which fronts share unless they are open together. */
  private final double[][][] blocks;

  /** Each of those blocks once. */
  private final Deque<double[][]> room = new ArrayDeque<>();

  private final int widest;

  public SparseLu(SparsePattern pattern) {
    this.pattern = pattern;
    inversePivot = new double[pattern.size];
    lower = new double[pattern.size][];
    upper = new double[pattern.size][];
    int width = 0;
    for (Front front : pattern.fronts) {
      width = Math.max(width, front.unknowns.length);
      for (int p = front.kept; p < front.unknowns.length; p++) {
        lower[front.unknowns[p]] = new double[p];
        upper[front.unknowns[p]] = new double[p];
      }
    }
    widest = width;
    blocks = new double[pattern.size][][];
    for (Front front : pattern.fronts) {
      reserve(front);
      if (front.parent != null) {
        reserve(front.parent);
      }
      room.push(blocks[front.first()]);
    }
  }

  private void reserve(Front front) {
    if (blocks[front.first()] == null) {
      blocks[front.first()] = room.isEmpty() ? new double[widest][widest] : room.pop();
    }
  }

  /**
   * Factors values + weight·added, and returns the number of negative pivots. It gives up, and
   * leaves no usable factors, once there are more than {@code most}.
   */
  public int factor(double[] values, double weight, double[] added, int most) {
    int negative = 0;
    for (Front front : pattern.fronts) {
      double[][] block = blocks[front.first()];
      gather(front, block, values, weight, added);
      int left = front.unknowns.length;
      for (; left - 4 >= front.kept; left -= 4) {
        eliminateFour(front.unknowns, block, left - 4);
      }
      for (; left > front.kept; left--) {
        eliminate(front.unknowns[left - 1], block, left - 1, 0);
      }
      for (int p = front.kept; p < front.unknowns.length; p++) {
        double inverse = inversePivot[front.unknowns[p]];
        negative =
            Double.isFinite(inverse) && inverse != 0 && negative != SINGULAR
                ? negative + (inverse < 0 ? 1 : 0)
                : SINGULAR;
      }
      if (negative > most) {
        room.forEach(rows -> clear(rows, widest));
        return negative;
      }
      if (front.parent != null) {
        passOn(front, block, blocks[front.parent.first()]);
      }
      clear(block, front.unknowns.length);
    }
    return negative;
  }

  private static void clear(double[][] block, int width) {
    for (int row = 0; row < width; row++) {
      Arrays.fill(block[row], 0, width, 0);
    }
  }

  private void gather(
      Front front, double[][] block, double[] values, double weight, double[] added) {
    for (int p = front.kept; p < front.unknowns.length; p++) {
      int unknown = front.unknowns[p];
      double[] row = block[p];
      row[p] += values[unknown] + weight * added[unknown];
      int at = pattern.start[unknown];
      for (int place : pattern.places[unknown]) {
        row[place] += values[at] + weight * added[at];
        block[place][p] += values[at + 1] + weight * added[at + 1];
        at += 2;
      }
    }
  }

  /** Eliminates the unknown at a place from the rows between {@code from} and there. */
  private void eliminate(int unknown, double[][] block, int place, int from) {
    double inverse = 1 / block[place][place];
    inversePivot[unknown] = inverse;
    System.arraycopy(block[place], 0, upper[unknown], 0, place);
    for (int row = from; row < place; row++) {
      lower[unknown][row] = block[row][place] * inverse;
      subtract(block[row], lower[unknown][row], upper[unknown]);
    }
  }

  /** Eliminates the four unknowns from a place on, in one pass over the rows before it. */
  private void eliminateFour(int[] unknowns, double[][] block, int p) {
    for (int i = 3; i >= 0; i--) {
      eliminate(unknowns[p + i], block, p + i, p);
    }
    double[] u0 = upper[unknowns[p]];
    double[] u1 = upper[unknowns[p + 1]];
    double[] u2 = upper[unknowns[p + 2]];
    double[] u3 = upper[unknowns[p + 3]];
    for (int r = 0; r < p; r++) {
      double[] row = block[r];
      double l3 = row[p + 3] * inversePivot[unknowns[p + 3]];
      double l2 = (row[p + 2] - l3 * u3[p + 2]) * inversePivot[unknowns[p + 2]];
      double l1 = (row[p + 1] - l3 * u3[p + 1] - l2 * u2[p + 1]) * inversePivot[unknowns[p + 1]];
      double l0 = (row[p] - l3 * u3[p] - l2 * u2[p] - l1 * u1[p]) * inversePivot[unknowns[p]];
      lower[unknowns[p]][r] = l0;
      lower[unknowns[p + 1]][r] = l1;
      lower[unknowns[p + 2]][r] = l2;
      lower[unknowns[p + 3]][r] = l3;
      for (int i = 0; i < u0.length; i++) {
        row[i] -= l0 * u0[i] + l1 * u1[i] + (l2 * u2[i] + l3 * u3[i]);
      }
    }
  }

  private static void subtract(double[] from, double times, double[] terms) {
    for (int i = 0; i < terms.length; i++) {
      from[i] -= times * terms[i];
    }
  }

  private static void passOn(Front front, double[][] block, double[][] parent) {
    int[] places = front.places;
    for (int r = 0; r < places.length; r++) {
      double[] row = block[r];
      double[] target = parent[places[r]];
      for (int i = 0; i < places.length; i++) {
        target[places[i]] += row[i];
      }
    }
  }

  /** Solves for one right-hand side. Threads that bring their own {@code x} may share factors. */
  public void solve(double[] right, double[] result, double[] x) {
    double[] local = new double[widest];
    forward(right, x, local);
    for (int f = pattern.fronts.size() - 1; f >= 0; f--) {
      backward(pattern.fronts.get(f), x, local);
    }
    for (int i = 0; i < x.length; i++) {
      result[i] = x[pattern.rank[i]];
    }
  }

  /**
   * The work of forces through their own displacements if the matrix is symmetric: half a solve.
   */
  public double work(double[] forces, double[] x) {
    forward(forces, x, new double[widest]);
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * x[i] * inversePivot[i];
    }
    return sum;
  }

  private void forward(double[] right, double[] x, double[] local) {
    for (int i = 0; i < x.length; i++) {
      x[pattern.rank[i]] = right[i];
    }
    for (Front front : pattern.fronts) {
      forward(front, x, local);
    }
  }

  private void forward(Front front, double[] x, double[] local) {
    int[] unknowns = front.unknowns;
    for (int p = 0; p < unknowns.length; p++) {
      local[p] = x[unknowns[p]];
    }
    for (int p = unknowns.length - 1; p >= front.kept; p--) {
      subtract(local, local[p], lower[unknowns[p]]);
    }
    for (int p = 0; p < unknowns.length; p++) {
      x[unknowns[p]] = local[p];
    }
  }

  private void backward(Front front, double[] x, double[] local) {
    int[] unknowns = front.unknowns;
    for (int p = 0; p < front.kept; p++) {
      local[p] = x[unknowns[p]];
    }
    for (int p = front.kept; p < unknowns.length; p++) {
      int unknown = unknowns[p];
      local[p] = (x[unknown] - Vectors.dot(upper[unknown], local)) * inversePivot[unknown];
      x[unknown] = local[p];
    }
  }
}
