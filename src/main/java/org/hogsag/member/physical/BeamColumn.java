package org.hogsag.member.physical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An elasto-plastic beam-column at large deflection, from the middle of one bay, over a frame, to
 * the middle of the next. Both ends are planes of symmetry, and the two bays bow opposite ways.
 *
 * <p>Each segment has one axial strain and one curvature. The unknowns alternate: a joint's added
 * slope over √εy, then a segment's strain ratio. Lengths are over the span and forces over the
 * squash load. This class gives the energy and its derivatives; {@link ColumnEquilibrium} minimises
 * it.
 */
final class BeamColumn {
  /** Shares of the span. They are short at the frame, where the moment of a pressure peaks. */
  private static final double[] LENGTHS = {
    0.12, 0.14, 0.14, 0.085, 0.015, 0.015, 0.085, 0.14, 0.14, 0.12
  };

  /** With its mirror image the column repeats after this many bays. */
  static final int BAYS = 2;

  static final int SEGMENTS = LENGTHS.length;
  static final int UNKNOWNS = 2 * SEGMENTS + 1;

  private static final double TWELFTH = 1.0 / 12;
  private static final double[] PER_LENGTH = Arrays.stream(LENGTHS).map(l -> 1 / l).toArray();

  /** A straight column would never leave its unstable path, so it gets this bow over its span. */
  private static final double LEAST_BOW = 1e-6;

  /** The fibres of one wall: their shares of the area, and their heights over span·√εy. */
  @SuppressWarnings("ArrayRecordComponent") // Read once when a column is built; never compared.
  record Layer(FibreLaw law, double[] areas, double[] arms) {}

  private final ColumnSegment[] segments = new ColumnSegment[SEGMENTS];
  private final double[] initialSlope = new double[SEGMENTS + 1];
  private final double[] initialBowing = new double[SEGMENTS];

  /** The work of a unit line load on each joint's slope. */
  private final double[] loadShape = new double[SEGMENTS + 1];

  /** The three terms of the unloaded section's stiffness. */
  private final double elasticAxial;

  private final double elasticCoupling;
  private final double elasticBending;
  private final Foundation elasticFoundation;
  private Foundation foundation;

  /** At each joint, for the length that it has. */
  private final Foundation.Response[] founded = new Foundation.Response[SEGMENTS];

  private double lineLoad;
  private double imposed;

  /**
   * An unloaded column.
   *
   * @param bow its amplitude over the span
   */
  BeamColumn(List<Layer> layers, double bow, double yieldStrain, Foundation foundation) {
    elasticFoundation = foundation;
    this.foundation = foundation;
    Arrays.setAll(founded, joint -> new Foundation.Response());
    Arrays.setAll(segments, s -> segment(layers, s));
    elasticAxial = segments[0].unloadingAxial;
    elasticCoupling = segments[0].unloadingCoupling;
    elasticBending = segments[0].unloadingBending;
    double amplitude = Math.PI * Math.max(bow, LEAST_BOW) / Math.sqrt(yieldStrain);
    double from = -0.5;
    for (int s = 0; s < SEGMENTS; s++) {
      double length = LENGTHS[s];
      double shear = (s < SEGMENTS / 2 ? -0.5 : 0.5) - from;
      loadShape[s] += length * (shear / 2 - length / 6);
      loadShape[s + 1] += length * (shear / 2 - length / 3);
      initialSlope[s] = amplitude * Math.cos(Math.PI * from);
      from += length;
    }
    Arrays.setAll(initialBowing, s -> bowing(initialSlope[s], initialSlope[s + 1]));
  }

  /** A fold at mid-bay has half its length in the model, so its segment counts twice. */
  private static ColumnSegment segment(List<Layer> layers, int s) {
    double length = s == 0 || s == SEGMENTS - 1 ? 2 * LENGTHS[s] : LENGTHS[s];
    List<Fibre> fibres = new ArrayList<>();
    for (Layer layer : layers) {
      for (int i = 0; i < layer.areas.length; i++) {
        fibres.add(new Fibre(layer.law, length, layer.areas[i], layer.arms[i]));
      }
    }
    return new ColumnSegment(fibres.toArray(new Fibre[0]));
  }

  /** Sets the lateral load: force on one span over the squash load and √εy. */
  void load(double scaledLineLoad) {
    lineLoad = scaledLineLoad;
  }

  /** Bends the whole column about its centroid, as its supports would: strain ratio per arm. */
  void bend(double curvature) {
    imposed = curvature;
  }

  /** Softens the foundation as a step does that starts from these unknowns and this shortening. */
  void shortenFoundation(double[] x, double shortening, double step) {
    if (elasticFoundation.isNone()) {
      return;
    }
    double axial = 0;
    for (int s = 0; s < SEGMENTS; s++) {
      axial += LENGTHS[s] * x[2 * s + 1];
    }
    foundation = elasticFoundation.atShortening(shortening + step, axial + step);
  }

  Fibre[] fibres(int segment) {
    return segments[segment].fibres;
  }

  /** Strains every fibre, and returns the potential energy. */
  double energy(double[] x) {
    double atCentroid = imposed * elasticCoupling / elasticAxial;
    double energy = 0;
    for (int s = 0; s < SEGMENTS; s++) {
      double curvature = (x[2 * s + 2] - x[2 * s]) * PER_LENGTH[s];
      double density = segments[s].strainTo(x[2 * s + 1] - atCentroid, curvature + imposed);
      energy += LENGTHS[s] * density - lineLoad * loadShape[s] * x[2 * s];
    }
    return foundation.isNone() ? energy : energy + foundationEnergy(x);
  }

  private double foundationEnergy(double[] x) {
    double energy = 0;
    for (int joint = 1; joint < SEGMENTS; joint++) {
      double length = (LENGTHS[joint - 1] + LENGTHS[joint]) / 2;
      foundation.respond(initialSlope[joint], x[2 * joint], length, founded[joint]);
      energy += founded[joint].energy;
    }
    return energy;
  }

  /** The mean axial force at the last {@link #energy}. */
  double force() {
    double force = 0;
    for (int s = 0; s < SEGMENTS; s++) {
      force += LENGTHS[s] * segments[s].force;
    }
    return force;
  }

  /**
   * The mean strain ratio, from axial strain and from bowing. The square of the slope is integrated
   * with the weights 5/12, 1/6, 5/12, which offset the stiffness of a segment's even curvature.
   */
  double shortening(double[] x) {
    double sum = 0;
    for (int s = 0; s < SEGMENTS; s++) {
      double bowed = bowing(initialSlope[s] + x[2 * s], initialSlope[s + 1] + x[2 * s + 2]);
      sum += LENGTHS[s] * (x[2 * s + 1] + bowed - initialBowing[s]);
    }
    return sum;
  }

  private static double bowing(double left, double right) {
    return (5 * (left * left + right * right) + 2 * left * right) * (TWELFTH / 2);
  }

  /** Writes the gradient of the shortening, and the forces out of balance under an axial load. */
  void gradients(double[] x, double axialLoad, double[] ofShortening, double[] unbalanced) {
    double bowedBefore = 0;
    double momentBefore = 0;
    for (int s = 0; s < SEGMENTS; s++) {
      int i = 2 * s;
      double left = initialSlope[s] + x[i];
      double right = initialSlope[s + 1] + x[i + 2];
      double bowed = bowedBefore + LENGTHS[s] * TWELFTH * (5 * left + right);
      double moment = segments[s].moment;
      ofShortening[i] = bowed;
      ofShortening[i + 1] = LENGTHS[s];
      unbalanced[i] =
          moment - momentBefore + lineLoad * loadShape[s] + axialLoad * bowed - founded[s].moment;
      unbalanced[i + 1] = LENGTHS[s] * (axialLoad - segments[s].force);
      bowedBefore = LENGTHS[s] * TWELFTH * (left + 5 * right);
      momentBefore = moment;
    }
  }

  /** Writes the tangent under an axial load, plus a share of the elastic stiffness. */
  void tangent(double axialLoad, double damping, ColumnTangent matrix) {
    for (int s = 0; s < SEGMENTS; s++) {
      ColumnSegment segment = segments[s];
      set(s, segment.axial, segment.coupling, segment.bending, axialLoad, damping, matrix);
    }
  }

  /** Keeps the fibres' last trial, and writes the tangent with which they would unload. */
  void commit(double damping, ColumnTangent matrix) {
    for (int s = 0; s < SEGMENTS; s++) {
      ColumnSegment segment = segments[s];
      segment.commit();
      set(
          s,
          segment.unloadingAxial,
          segment.unloadingCoupling,
          segment.unloadingBending,
          0,
          damping,
          matrix);
    }
  }

  private void set(
      int s,
      double axial,
      double coupling,
      double bending,
      double axialLoad,
      double damping,
      ColumnTangent matrix) {
    matrix.set(
        s,
        (axial + damping * elasticAxial) * LENGTHS[s],
        coupling + damping * elasticCoupling,
        (bending + damping * elasticBending) * PER_LENGTH[s],
        axialLoad * TWELFTH * LENGTHS[s],
        founded[s].stiffness);
  }

  /** A bound on the root mean square change of strain in any segment, for a change of unknowns. */
  double strainChange(double[] step) {
    double radius = Math.sqrt(elasticBending / elasticAxial);
    double most = 0;
    for (int s = 0; s < SEGMENTS; s++) {
      double bending = radius * Math.abs(step[2 * s + 2] - step[2 * s]) * PER_LENGTH[s];
      double change = Math.abs(step[2 * s + 1]) + bending;
      most = change > most ? change : most;
    }
    return most;
  }
}
