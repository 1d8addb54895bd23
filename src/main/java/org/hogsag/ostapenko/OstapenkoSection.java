package org.hogsag.ostapenko;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.hogsag.Material;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.section.Profile;

/**
 * The cross-section of Ostapenko's beam-column, as fibres without memory. Compression is positive,
 * and positive moment and curvature compress the plating. Units are N and mm.
 */
final class OstapenkoSection {
  private static final int WEB_FIBRES = 16;

  /** Curvatures run from a thousandth of the yield curvature to that of a hinge, both ways. */
  private static final int POINTS_EACH_WAY = 135;

  private static final double LEAST_CURVATURE = 1e-3;
  private static final double CURVATURE_GROWTH = 1.12;
  private static final int MOST_EVALUATIONS = 500;

  /** The rising curvatures at which every {@link Bending} is tabulated. */
  final double[] curvature = new double[2 * POINTS_EACH_WAY + 1];

  private final OstapenkoPlate plate;
  private final Material plateSteel;
  private final Material barSteel;
  private final double depth;

  /** The plating, the flange and then the web: areas, and levers from the elastic centroid. */
  private final double[] area = new double[WEB_FIBRES + 2];

  private final double[] lever = new double[WEB_FIBRES + 2];

  /** Moment and the centroid's strain at each curvature, under one axial load. */
  @SuppressWarnings("ArrayRecordComponent") // Tables that are never compared.
  record Bending(double load, double[] moment, double[] strain) {}

  OstapenkoSection(StiffenedPlate unit, OstapenkoPlate plate) {
    this.plate = plate;
    plateSteel = unit.plate();
    barSteel = unit.stiffener();
    Profile profile = unit.profile();
    double face = unit.thickness() / 2;
    depth = face + profile.height();
    double centroid =
        barSteel.modulus()
            * profile.area()
            * (face + profile.centroid())
            / (unit.modulus() * unit.area());
    area[0] = unit.plateArea();
    lever[0] = centroid;
    area[1] = profile.flangeArea();
    lever[1] = centroid - depth + profile.flangeThickness() / 2;
    for (int i = 0; i < WEB_FIBRES; i++) {
      area[i + 2] = profile.webArea() / WEB_FIBRES;
      lever[i + 2] = centroid - face - (i + 0.5) * profile.webHeight() / WEB_FIBRES;
    }
    double next = LEAST_CURVATURE * barSteel.yieldStrain() / depth;
    for (int i = 1; i <= POINTS_EACH_WAY; i++, next *= CURVATURE_GROWTH) {
      curvature[POINTS_EACH_WAY + i] = next;
      curvature[POINTS_EACH_WAY - i] = -next;
    }
  }

  /** The axial load at which every fibre is at its strength. */
  double squashLoad() {
    return force(1, 0);
  }

  /** The flat section's EI. */
  double bendingStiffness() {
    double sum = 0;
    for (int i = 0; i < area.length; i++) {
      sum += (i == 0 ? plateSteel : barSteel).modulus() * area[i] * lever[i] * lever[i];
    }
    return sum;
  }

  /** The table for an axial load below the squash load. */
  Bending bending(double load) {
    double[] moment = new double[curvature.length];
    double[] strain = new double[curvature.length];
    double yield = Math.max(plateSteel.yieldStrain(), barSteel.yieldStrain());
    BrentSolver solver = new BrentSolver(1e-12, 1e-10 * yield);
    for (int k = 0; k < moment.length; k++) {
      double bend = curvature[k];
      double reach = 3 * yield + Math.abs(bend) * depth;
      strain[k] = solver.solve(MOST_EVALUATIONS, at -> force(at, bend) - load, -reach, reach);
      for (int i = 0; i < area.length; i++) {
        moment[k] += fibreForce(i, strain[k], bend) * lever[i];
      }
      // Round-off must not break the order that the inverse relies on.
      moment[k] = k == 0 ? moment[k] : Math.max(moment[k], moment[k - 1]);
    }
    return new Bending(load, moment, strain);
  }

  private double force(double strain, double bend) {
    double sum = 0;
    for (int i = 0; i < area.length; i++) {
      sum += fibreForce(i, strain, bend);
    }
    return sum;
  }

  private double fibreForce(int i, double strain, double bend) {
    Material steel = i == 0 ? plateSteel : barSteel;
    double ratio = (strain + bend * lever[i]) / steel.yieldStrain();
    double stress = i == 0 ? plate.stress(ratio) : Math.max(-1, Math.min(1, ratio));
    return stress * steel.yieldStress() * area[i];
  }
}
