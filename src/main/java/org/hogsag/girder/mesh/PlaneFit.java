package org.hogsag.girder.mesh;

import org.hogsag.Loads;

/**
 * The plane nearest to the fibres' strains, weighted by their elastic stiffness. A fibre's weight
 * in a curvature is also its elastic force under a unit moment.
 */
public final class PlaneFit {
  private final Fibres fibres;
  private final double stiffness;
  private final double byZz;
  private final double byYz;
  private final double byYy;

  public PlaneFit(Fibres fibres) {
    this.fibres = fibres;
    double sum = 0;
    double zz = 0;
    double yz = 0;
    double yy = 0;
    for (int f = 0; f < fibres.count; f++) {
      sum += fibres.stiffness(f);
      zz += fibres.stiffness(f) * fibres.z[f] * fibres.z[f];
      yz += fibres.stiffness(f) * fibres.y[f] * fibres.z[f];
      yy += fibres.stiffness(f) * fibres.y[f] * fibres.y[f];
    }
    double determinant = zz * yy - yz * yz;
    stiffness = sum;
    byZz = zz / determinant;
    byYz = yz / determinant;
    byYy = yy / determinant;
  }

  /** A plane of strain: its value at the centroid, and its slopes [1/mm]. Tension is positive. */
  public record Plane(double strain, double curvature, double horizontalCurvature) {
    public double at(double y, double z) {
      return strain + curvature * z + horizontalCurvature * y;
    }

    double largestRatio(Fibres fibres) {
      double largest = 0;
      for (int f = 0; f < fibres.count; f++) {
        largest = Math.max(largest, Math.abs(at(fibres.y[f], fibres.z[f])) * fibres.perStrain[f]);
      }
      return largest;
    }
  }

  /** The elastic strains under the moments and the axial force of these loads. */
  public Plane elastic(Loads loads) {
    return new Plane(
        loads.axialN() / stiffness,
        byYy * loads.momentNmm() - byYz * loads.horizontalNmm(),
        byZz * loads.horizontalNmm() - byYz * loads.momentNmm());
  }

  public double curvatureWeight(int f) {
    return fibres.stiffness(f) * (byYy * fibres.z[f] - byYz * fibres.y[f]);
  }
}
