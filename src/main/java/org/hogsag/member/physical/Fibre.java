package org.hogsag.member.physical;

/**
 * One fibre of one segment of a beam-column, with its committed history. Its answer is made of
 * straight pieces, and it keeps the piece that it is on, since most trials do not leave that.
 */
final class Fibre {
  /** The share of the unit's area. */
  final double area;

  /** The strain ratio that a unit of curvature gives it. */
  final double arm;

  /** The strains between which its piece holds. */
  double from;

  double to;

  /** The piece's slope, and its stress and potential if it is carried on to zero strain. */
  double tangent;

  double intercept;
  double potential;

  /** The slope at which it would now unload. */
  double stiffness;

  private final FibreLaw law;
  private final double stretch;

  /** The point of the curve at which its last piece of the curve starts. */
  private int point;

  private double farthest;
  private double yielded;

  /** The stress and the work at the farthest point. */
  private double farStress;

  private double farWork;

  /** An unstrained fibre, in a segment that stands for this share of the span. */
  Fibre(FibreLaw law, double segment, double area, double arm) {
    this.law = law;
    this.area = area;
    this.arm = arm;
    stretch = law.stretch(segment);
    stiffness = law.firstSlope;
  }

  /** Takes the piece that holds a strain. */
  void moveTo(double strain) {
    double at = strain + yielded;
    if (at >= farthest) {
      load(at);
    } else {
      unload(at);
    }
  }

  private void load(double at) {
    int i = point;
    double start = law.strain(i, stretch);
    double end = law.strain(i + FibreLaw.POINT, stretch);
    while (end <= at) {
      i += FibreLaw.POINT;
      start = end;
      end = law.strain(i + FibreLaw.POINT, stretch);
    }
    while (start > at) {
      i -= FibreLaw.POINT;
      end = start;
      start = law.strain(i, stretch);
    }
    point = i;
    double stress = law.stress(i);
    double slope = (law.stress(i + FibreLaw.POINT) - stress) / (end - start);
    piece(Math.max(start, farthest), end, start, stress, slope, law.work(i, stretch));
  }

  private void unload(double at) {
    double zeroAt = farthest - farStress / stiffness;
    double spent = farWork - farStress * (farthest - zeroAt) / 2;
    double yieldsAt = zeroAt - law.tensileYield;
    if (at >= zeroAt) {
      piece(zeroAt, farthest, zeroAt, 0, stiffness, spent);
    } else if (at >= yieldsAt) {
      piece(yieldsAt, zeroAt, zeroAt, 0, law.tensileStiffness, spent);
    } else {
      double stored = law.tensileStrength * law.tensileYield / 2;
      piece(Double.NEGATIVE_INFINITY, yieldsAt, yieldsAt, -law.tensileStrength, 0, spent + stored);
    }
  }

  /** Sets the piece from its ends on the curve, and from its stress and its energy at one place. */
  private void piece(
      double start, double end, double at, double stress, double slope, double energy) {
    double strain = at - yielded;
    from = start - yielded;
    to = end - yielded;
    tangent = slope;
    intercept = stress - slope * strain;
    potential = energy - strain * (intercept + stress) / 2;
  }

  /** Keeps the strain that it was last moved to. The next trial may have to move it again. */
  void commit(double strain) {
    double at = strain + yielded;
    if (at > farthest) {
      farthest = at;
      from = strain;
      farStress = intercept + tangent * strain;
      farWork = potential + strain * (intercept + farStress) / 2;
      stiffness = law.unloading(at, farStress);
    } else if (from == Double.NEGATIVE_INFINITY && strain < to) {
      yielded += to - strain;
      to = from;
    }
  }

  /** How far it has been pushed past yield, times its share of the area. */
  double overload() {
    return area * Math.max(0, farthest - law.kneeStrain);
  }
}
