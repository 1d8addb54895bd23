package org.hogsag.member.physical;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.Material;
import org.hogsag.member.Curve;
import org.hogsag.member.ElasticSupport;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.section.Profile;

/** The cross-section of a stiffened plate as fibres, each with the law of its own buckling wall. */
final class UnitSection {
  /** The first fibres of the section, which are the plating's. */
  static final int PLATE_FIBRES = 2;

  /** Units peak at about this strain ratio. */
  private static final double COLLAPSE_STRAIN = 0.9;

  /** Two points at this share of a strip's depth from its middle give its exact inertia. */
  private static final double GAUSS = 0.5 / Math.sqrt(3);

  private final List<BeamColumn.Layer> layers = new ArrayList<>();
  private final StiffenedPlate unit;
  private final double wave;
  private final double bow;
  private final double plateStrength;
  private final double yieldStrain;

  /** The section of a column that buckles in half-waves of this length [mm]. */
  UnitSection(UnitWalls walls, UnitWalls.Curves curves, double baysPerFold, double wave) {
    this.wave = wave;
    unit = walls.kind;
    bow = walls.field.imperfections.bowOverSpan();
    yieldStrain = unit.yieldStress() / unit.modulus();
    PlateField.Buckle buckle = curves.plating();
    plateStrength = buckle.curve().peakStress() * unit.plate().yieldStress();
    PlatePanel plate = walls.field.bucklingPanel();
    FibreLaw plating =
        wall(
            buckle.curve(),
            plate.tensileStrength(),
            plate.tensileStiffness(),
            unit.plate(),
            buckle.wave() * BeamColumn.BAYS / baysPerFold);
    addStrip(plating, unit.plateArea(), -unit.thickness(), unit.thickness());

    Profile profile = unit.profile();
    int strips = curves.web().size();
    double depth = profile.webHeight() / strips;
    for (int i = 0; i < strips; i++) {
      FibreLaw web = wall(curves.web().get(i), 1, 1, unit.stiffener(), curves.webFold());
      addStrip(web, profile.webArea() / strips, i * depth, depth);
    }
    if (profile.shape() != Profile.Shape.FLAT) {
      layers.add(
          new BeamColumn.Layer(
              wall(curves.flange(), 1, 1, unit.stiffener(), unit.span()),
              new double[] {profile.flangeArea() / unit.area()},
              new double[] {arm(profile.webHeight() + profile.flangeThickness() / 2)}));
    }
  }

  /** What the plating carries on its own [MPa]. */
  double plateStrength() {
    return plateStrength;
  }

  /**
   * An unloaded beam-column of this section, on its plating and these {@link Foundation#frames}.
   */
  BeamColumn column(ElasticSupport around, double tension) {
    Foundation plating =
        Foundation.ofPlating(
            wave,
            around.panelWidth(),
            around.stretchWidth(),
            unit.thickness(),
            unit.plate(),
            unit.plateShare());
    return new BeamColumn(layers, bow, yieldStrain, plating.withFrames(tension));
  }

  /** An unloaded beam-column that has the girder's curvature at collapse. */
  BeamColumn bentColumn(ElasticSupport around, double gradient) {
    BeamColumn column = column(around, 0);
    column.bend(COLLAPSE_STRAIN * gradient / arm(unit.profile().height()));
    return column;
  }

  /** The unit's pressure as the beam-column's line load. */
  double lineLoad() {
    return lineLoad(unit.pressure());
  }

  private double lineLoad(double pressure) {
    double force = pressure * unit.spacing() * unit.span();
    return force / (unit.area() * unit.yieldStress() * Math.sqrt(yieldStrain));
  }

  /**
   * The pressure [MPa] at which hinges form at the frames and at mid-bay, or the web yields in
   * shear at the frames.
   */
  double collapsePressure() {
    double moments = plasticMoment(1) + plasticMoment(-1);
    double hinges = 8 * moments / lineLoad(1);
    double shearArea = (unit.profile().height() + unit.thickness()) * unit.profile().webThickness();
    double shear = 2 * shearArea * unit.stiffener().shearYield() / (unit.spacing() * unit.span());
    return Math.min(hinges, shear);
  }

  /** The least work of a unit hinge about any fibre, with the stiffener squeezed if sense is 1. */
  private double plasticMoment(int sense) {
    double least = Double.POSITIVE_INFINITY;
    for (BeamColumn.Layer pivot : layers) {
      for (double axis : pivot.arms()) {
        double work = 0;
        for (BeamColumn.Layer layer : layers) {
          FibreLaw wall = layer.law();
          double squeezed = wall.peakStress;
          for (int i = 0; i < layer.arms().length; i++) {
            double strain = sense * (layer.arms()[i] - axis);
            double stress = strain > 0 ? squeezed : -wall.tensileStrength;
            work += layer.areas()[i] * stress * strain;
          }
        }
        least = Math.min(least, work);
      }
    }
    return least;
  }

  private FibreLaw wall(
      Curve curve, double tensileStrength, double tensileStiffness, Material steel, double fold) {
    return new FibreLaw(
        curve,
        tensileStrength,
        tensileStiffness,
        steel.yieldStress() / unit.yieldStress(),
        steel.yieldStrain() / yieldStrain,
        fold / wave,
        Math.max(unit.plate().yieldStrain(), unit.stiffener().yieldStrain()) / yieldStrain);
  }

  /** Adds a strip that starts this far above the plating's face. */
  private void addStrip(FibreLaw wall, double area, double from, double depth) {
    double middle = from + depth / 2;
    double half = area / (2 * unit.area());
    layers.add(
        new BeamColumn.Layer(
            wall,
            new double[] {half, half},
            new double[] {arm(middle - GAUSS * depth), arm(middle + GAUSS * depth)}));
  }

  private double arm(double level) {
    return level / (wave * Math.sqrt(yieldStrain));
  }
}
