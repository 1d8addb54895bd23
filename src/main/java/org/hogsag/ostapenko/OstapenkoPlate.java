package org.hogsag.ostapenko;

import org.hogsag.Material;
import org.hogsag.member.physical.PlatePanel;

/**
 * The flat, long plate of Ostapenko (1981): elastic until it buckles, then on Koiter's curve (eq.
 * 11), and level once its edges yield. Stress and strain are ratios to yield.
 */
final class OstapenkoPlate {
  private final double critical;
  private final double residual;
  private final double unloaded;

  /** A plate with this compressive welding stress, as a share of yield. */
  OstapenkoPlate(double width, double thickness, Material steel, double residual) {
    double beta = steel.slenderness(width, thickness);
    this.critical = Math.PI * Math.PI / (3 * (1 - steel.poisson() * steel.poisson()) * beta * beta);
    this.residual = residual;
    this.unloaded = welded(0);
  }

  double stress(double strain) {
    return welded(strain) - unloaded;
  }

  /** Beyond two yield strains even the welds are at yield in compression. */
  double strength() {
    return stress(2);
  }

  /** The paper gives no formula for this; the welds are strips that start at yield in tension. */
  private double welded(double strain) {
    double weld = Math.max(-1, Math.min(1, strain - 1));
    return (plain(strain + residual) + residual * weld) / (1 + residual);
  }

  private double plain(double strain) {
    double edge = Math.max(-1, Math.min(1, strain));
    return edge <= critical ? edge : critical * PlatePanel.koiter(edge / critical);
  }
}
