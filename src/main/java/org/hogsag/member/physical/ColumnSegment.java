package org.hogsag.member.physical;

/**
 * A length of beam-column with one axial strain and one curvature. Its forces are linear in those
 * until a fibre leaves its straight piece, so only such a fibre is looked at.
 */
final class ColumnSegment {
  /** No more than a long has bits. */
  final Fibre[] fibres;

  /** At the last trial. */
  double force;

  double moment;

  /** The three terms of the tangent at the last trial. */
  double axial;

  double coupling;
  double bending;

  /** The same for unloading from the committed state. */
  double unloadingAxial;

  double unloadingCoupling;
  double unloadingBending;

  private double strain;
  private double curvature;

  /** The force, moment and potential of the fibres' pieces, carried on to zero strain. */
  private double forceAtZero;

  private double momentAtZero;
  private double potentialAtZero;

  /** An unloaded segment. */
  ColumnSegment(Fibre[] fibres) {
    this.fibres = fibres;
    commit();
  }

  /** Strains every fibre, and returns the potential for a unit of length. */
  double strainTo(double axialStrain, double bend) {
    strain = axialStrain;
    curvature = bend;
    // Which fibres leave is a toss-up, so they are marked by sign bits and without a branch.
    long left = 0;
    for (int f = 0; f < fibres.length; f++) {
      Fibre fibre = fibres[f];
      double at = axialStrain + fibre.arm * bend;
      left |=
          (Double.doubleToRawLongBits(at - fibre.from) | ~Double.doubleToRawLongBits(at - fibre.to))
              >>> 63
              << f;
    }
    for (; left != 0; left &= left - 1) {
      move(fibres[Long.numberOfTrailingZeros(left)]);
    }
    force = forceAtZero + axial * axialStrain + coupling * bend;
    moment = momentAtZero + coupling * axialStrain + bending * bend;
    return potentialAtZero
        + (axialStrain * (forceAtZero + force) + bend * (momentAtZero + moment)) / 2;
  }

  private void move(Fibre fibre) {
    double tangent = fibre.tangent;
    double intercept = fibre.intercept;
    double potential = fibre.potential;
    fibre.moveTo(strain + fibre.arm * curvature);
    double stiffer = fibre.area * (fibre.tangent - tangent);
    double stronger = fibre.area * (fibre.intercept - intercept);
    axial += stiffer;
    coupling += stiffer * fibre.arm;
    bending += stiffer * fibre.arm * fibre.arm;
    forceAtZero += stronger;
    momentAtZero += stronger * fibre.arm;
    potentialAtZero += fibre.area * (fibre.potential - potential);
  }

  /** Keeps the last trial. */
  void commit() {
    double ea = 0;
    double es = 0;
    double ei = 0;
    for (Fibre fibre : fibres) {
      fibre.commit(strain + fibre.arm * curvature);
      double stiffness = fibre.area * fibre.stiffness;
      ea += stiffness;
      es += stiffness * fibre.arm;
      ei += stiffness * fibre.arm * fibre.arm;
    }
    unloadingAxial = ea;
    unloadingCoupling = es;
    unloadingBending = ei;
  }
}
