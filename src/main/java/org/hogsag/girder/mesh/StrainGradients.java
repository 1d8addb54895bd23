package org.hogsag.girder.mesh;

import java.util.List;
import org.hogsag.Loads;
import org.hogsag.section.Point;
import org.hogsag.section.network.Network.Longitudinal;

/**
 * How the girder's curvature bends each stiffener: the strain at its top less that at its foot,
 * over the section's largest strain. It is a few per cent in a ship, but a fifth in a small box.
 */
final class StrainGradients {
  /**
   * Up to this a gradient moves a peak by about 1 % and is left out; from twice this it is whole.
   */
  private static final double NEGLIGIBLE = 0.04;

  /** Gradients are multiples of this, so that units stay of few kinds. */
  private static final double GRID = 0.005;

  private StrainGradients() {}

  /** For each longitudinal, as it would be if it were compressed, about when the girder yields. */
  static double[] of(Layout layout, Loads growing, Loads held) {
    PlaneFit fit = new PlaneFit(layout.fibres);
    PlaneFit.Plane plane = fit.elastic(layout.atFirstYield(growing, held));
    double largest = 0;
    for (int node = 0; node < layout.nodeY.length; node++) {
      largest = Math.max(largest, Math.abs(plane.at(layout.nodeY[node], layout.nodeZ[node])));
    }
    List<Longitudinal> longitudinals = layout.mesh.network.longitudinals();
    double[] gradients = new double[longitudinals.size()];
    for (int i = 0; i < gradients.length && largest > 0; i++) {
      Longitudinal bar = longitudinals.get(i);
      int node = layout.mesh.node(bar.node());
      Point normal = bar.normal();
      double slope = plane.curvature() * normal.z() + plane.horizontalCurvature() * normal.y();
      double gradient =
          Math.signum(plane.at(layout.nodeY[node], layout.nodeZ[node]))
              * slope
              * bar.stiffener().profile().height()
              / largest;
      double size =
          Math.min(Math.abs(gradient), Math.max(0, 2 * (Math.abs(gradient) - NEGLIGIBLE)));
      gradients[i] = Math.signum(gradient) * GRID * Math.rint(Math.min(1, size) / GRID) + 0.0;
    }
    return gradients;
  }
}
