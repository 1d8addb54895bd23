package org.hogsag.girder.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.Loads;
import org.hogsag.girder.mesh.Fibres;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.member.AxialLaw;
import org.hogsag.numerics.Parallel;
import org.hogsag.numerics.SparsePattern;
import org.hogsag.numerics.Vectors;

/**
 * One bay in bending and axial force alone, where sections stay plane: the method of Smith (1977).
 * The unknowns are the strain at the centroid and the two curvatures.
 */
public final class PlaneSection implements Structure {
  private static final int[] ALL = {0, 1, 2};
  private static final SparsePattern PATTERN = new SparsePattern(ALL, List.of(ALL));
  private static final int[] POSITIONS = PATTERN.positions(ALL);

  private final Fibres fibres;
  private final Elasticity elasticity;
  private final BayState state;
  private final AxialLaw.Response response = new AxialLaw.Response();
  private final double[] committedStrain;

  /** Whether its laws have columns to push, which is worth sharing out. */
  private final boolean pushes;

  private double[] committed;
  private double[] trial;

  public PlaneSection(Layout layout, Fibres fibres) {
    this.fibres = fibres;
    pushes = layout.section.hasBeamColumns();
    state = new BayState(layout, fibres, 0);
    committedStrain = new double[fibres.count];
    committed = new double[fibres.count * AxialLaw.HISTORY];
    trial = committed.clone();
    Arrays.fill(state.tangent, 1);
    double[] values = new double[PATTERN.valueCount()];
    tangent(values);
    elasticity = new Elasticity(PATTERN, values);
  }

  @Override
  public Elasticity elasticity() {
    return elasticity;
  }

  @Override
  public double[] forces(Loads loads) {
    return new double[] {loads.axialN(), loads.momentNmm(), loads.horizontalNmm()};
  }

  @Override
  public void evaluate(double[] unknowns, double[] internal) {
    double[] strain = state.strain;
    double stretch = unknowns[0];
    double bend = unknowns[1];
    double bendSideways = unknowns[2];
    for (int f = 0; f < strain.length; f++) {
      strain[f] =
          -(stretch + bend * fibres.z[f] + bendSideways * fibres.y[f]) * fibres.perStrain[f];
    }
    if (pushes) {
      extendCurves();
    }
    double axial = 0;
    double moment = 0;
    double horizontal = 0;
    for (int f = 0; f < fibres.count; f++) {
      double y = fibres.y[f];
      double z = fibres.z[f];
      fibres.law[f].respond(strain[f], committed, trial, f * AxialLaw.HISTORY, response);
      state.stress[f] = response.stress;
      state.tangent[f] = response.tangent;
      double force = -response.stress * fibres.yieldForce[f];
      axial += force;
      moment += force * z;
      horizontal += force * y;
    }
    internal[0] = axial;
    internal[1] = moment;
    internal[2] = horizontal;
  }

  /** Computes on all cores the parts of the members' curves that the present strains reach. */
  private void extendCurves() {
    Map<AxialLaw, Double> wanted = new LinkedHashMap<>();
    for (int f = 0; f < fibres.count; f++) {
      if (fibres.law[f].hasWorkAt(state.strain[f])) {
        wanted.merge(fibres.law[f], state.strain[f], Math::max);
      }
    }
    Parallel.map(
        List.copyOf(wanted.entrySet()),
        true,
        one -> {
          AxialLaw.Response unused = new AxialLaw.Response();
          one.getKey().envelope(one.getValue(), unused);
          return unused;
        });
  }

  @Override
  public void tangent(double[] values) {
    double sum = 0;
    double byZ = 0;
    double byY = 0;
    double byZz = 0;
    double byYz = 0;
    double byYy = 0;
    for (int f = 0; f < fibres.count; f++) {
      double stiffness = state.tangent[f] * fibres.stiffness(f);
      double y = fibres.y[f];
      double z = fibres.z[f];
      sum += stiffness;
      byZ += stiffness * z;
      byY += stiffness * y;
      byZz += stiffness * z * z;
      byYz += stiffness * y * z;
      byYy += stiffness * y * y;
    }
    setPair(values, 0, 0, sum);
    setPair(values, 0, 1, byZ);
    setPair(values, 0, 2, byY);
    setPair(values, 1, 1, byZz);
    setPair(values, 1, 2, byYz);
    setPair(values, 2, 2, byYy);
  }

  private static void setPair(double[] values, int row, int column, double value) {
    values[POSITIONS[3 * row + column]] = value;
    values[POSITIONS[3 * column + row]] = value;
  }

  @Override
  public double strainChange() {
    double largest = 0;
    for (int f = 0; f < fibres.count; f++) {
      double change = BayState.change(committedStrain[f], state.strain[f]);
      if (change > largest) {
        largest = change;
      }
    }
    return largest;
  }

  @Override
  public double largestStrain() {
    return Vectors.largest(state.strain);
  }

  @Override
  public void commit() {
    double[] spare = committed;
    committed = trial;
    trial = spare;
    System.arraycopy(state.strain, 0, committedStrain, 0, fibres.count);
  }

  @Override
  public List<BayState> bays() {
    return List.of(state);
  }
}
