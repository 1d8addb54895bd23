package org.hogsag.member;

import java.util.Arrays;

/** A member in tension: elastic, then hardening to a plateau as more of its section yields. */
final class TensileBranch extends Traced.Branch {
  private final double stiffness;

  /** The plastic strain and the stress at each corner of the hardening curve. */
  private final double[] plastic;

  private final double[] strength;

  /**
   * The branch that follows a first-loading curve from the point of its greatest secant on. A curve
   * that is not whole must have passed that point.
   */
  TensileBranch(Curve curve, boolean whole) {
    int first = 1;
    for (int i = 2; i < curve.size(); i++) {
      if (curve.stress(i) * curve.strain(first) >= curve.stress(first) * curve.strain(i)) {
        first = i;
      }
    }
    stiffness = curve.stress(first) / curve.strain(first);
    double[] strains = new double[curve.size()];
    double[] stresses = new double[curve.size()];
    stresses[0] = curve.stress(first);
    int count = 1;
    for (int i = first + 1; i < curve.size(); i++) {
      double strain = curve.strain(i) - curve.stress(i) / stiffness;
      if (strain > strains[count - 1] && curve.stress(i) > stresses[count - 1]) {
        strains[count] = strain;
        stresses[count++] = curve.stress(i);
      }
    }
    plastic = Arrays.copyOf(strains, count);
    strength = Arrays.copyOf(stresses, count);
    known = whole ? Double.POSITIVE_INFINITY : plastic[count - 1] + strength[count - 1] / stiffness;
  }

  /** The elastic slope of a member that has never buckled. */
  double stiffness() {
    return stiffness;
  }

  /**
   * Answers an extension, and returns the plastic strain after it.
   *
   * @param extension counted from zero stress, positive
   * @param yielded the plastic strain in tension so far
   * @param slope the member's present elastic stiffness
   */
  double pull(double extension, double yielded, double slope, AxialLaw.Response out) {
    double total = yielded + extension;
    if (total * slope <= strength[0]) {
      return elastic(extension, yielded, slope, out);
    }
    int corner = plastic.length - 1;
    while (corner >= 0 && (total - plastic[corner]) * slope <= strength[corner]) {
      corner--;
    }
    double tangent = 0;
    double stress = Double.POSITIVE_INFINITY;
    if (corner == plastic.length - 1) {
      stress = strength[corner];
    } else if (corner >= 0) {
      double rise = strength[corner + 1] - strength[corner];
      tangent = rise / (plastic[corner + 1] - plastic[corner] + rise / slope);
      stress = strength[corner] + tangent * (total - plastic[corner] - strength[corner] / slope);
    }
    if (slope * extension <= stress) {
      return elastic(extension, yielded, slope, out);
    }
    out.stress = -stress;
    out.tangent = tangent;
    return total - stress / slope;
  }

  private static double elastic(
      double extension, double yielded, double slope, AxialLaw.Response out) {
    out.stress = -slope * extension;
    out.tangent = slope;
    return yielded;
  }
}
