package org.hogsag.member.physical;

import java.util.List;
import org.hogsag.Material;
import org.hogsag.member.Curve;
import org.hogsag.member.Plating;
import org.hogsag.numerics.Fitted;
import org.hogsag.section.Softening;

/**
 * A plate that is loaded on its long edges, as in transverse framing. Its two ends carry what a
 * square plate does, and between them is a strip that buckles as a column (Davidson 1989).
 */
final class WidePlate {
  private static final int FIBRES = 8;

  private WidePlate() {}

  /**
   * The curve of the field, or of the part of it that is asked for.
   *
   * @param ends the curve of the square plate
   * @param left the share of its strength that transverse stress leaves to the strip
   */
  static Curve curve(PlateField field, Curve ends, double left) {
    if (field.plating.region() == Plating.Region.EDGE) {
      return ends;
    }
    double edges = field.plating.freeEdge() ? 0.5 : 1;
    double endShare =
        field.plating.region() == Plating.Region.MIDDLE
            ? 0
            : edges * field.plating.length() / field.plating.width();
    double stripShare = (1 - endShare) * left;
    Curve strip = strip(field);
    strip.extend();
    return ends.combine(strip, (end, middle) -> endShare * end + stripShare * middle);
  }

  /** A beam-column of the plate's thickness, which bends in plane strain. */
  private static Curve strip(PlateField field) {
    Plating plating = field.plating;
    Material steel = plating.material();
    double stiffened = plating.thickness() / Math.sqrt(1 - steel.poisson() * steel.poisson());
    double depth = stiffened / (plating.length() * Math.sqrt(steel.yieldStrain()));
    double[] areas = new double[FIBRES];
    double[] arms = new double[FIBRES];
    for (int i = 0; i < FIBRES; i++) {
      areas[i] = 1.0 / FIBRES;
      arms[i] = ((i + 0.5) / FIBRES - 0.5) * depth;
    }
    FibreLaw wall = FibreLaw.plain(Curve.elasticPlastic(1).softened(new Softening(steel, 0)));
    double bow = Fitted.STRIP_DEFLECTION * field.imperfections.plateOverSpacing();
    ColumnPath path =
        new ColumnPath(
            new BeamColumn(
                List.of(new BeamColumn.Layer(wall, areas, arms)),
                bow,
                steel.yieldStrain(),
                Foundation.ofWidePlate(plating)));
    // The strip is as near to its three-hinge load, 4·depth, as the field is to its yield lines.
    if (!path.press(4 * depth * plating.pressure() / field.plating.collapsePressure())) {
      throw PlateField.collapsedBy(plating.pressure(), Math.abs(plating.pressure()));
    }
    return path.push(() -> {});
  }
}
