package org.hogsag.hold;

import org.hogsag.girder.load.LocalLoads;
import org.hogsag.numerics.Vectors;
import org.hogsag.section.network.Network.Field;

/**
 * What the members of one bay of a hold feel, on top of what the section file gives them. Values
 * are rounded away from zero to a share of the hold's largest, so that members share their laws and
 * the result still follows the load smoothly.
 */
final class HoldBayLoads implements LocalLoads {
  private static final int PRESSURE_STEPS = 20;
  private static final int STRESS_STEPS = 32;

  private final double[] pressure;
  private final double[] stress;
  private final double pressureStep;
  private final double stressStep;

  /** Both arrays are by field; the largest stress is that of any bay. */
  HoldBayLoads(double[] pressure, double[] stress, double largestStress) {
    this.pressure = pressure;
    this.stress = stress;
    pressureStep = Vectors.largest(pressure) / PRESSURE_STEPS;
    stressStep = largestStress / STRESS_STEPS;
  }

  @Override
  public double pressure(Field field) {
    return OF_PANELS.pressure(field) + pressure[field.index()];
  }

  @Override
  public double transverseStress(Field field) {
    return OF_PANELS.transverseStress(field) + stress[field.index()];
  }

  @Override
  public boolean areFromFloors() {
    return true;
  }

  @Override
  public double roundedPressure(double value) {
    return outward(value, pressureStep);
  }

  @Override
  public double roundedStress(double value) {
    return outward(value, stressStep);
  }

  private static double outward(double value, double step) {
    return step == 0
        ? value
        : Math.signum(value) * step * Math.ceil(Math.abs(value) / step - 1e-6) + 0.0;
  }
}
