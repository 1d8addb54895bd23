package org.hogsag.plate;

/**
 * A load as the papers write it: compression positive, x along the plate's long side.
 *
 * @param x stress over yield
 * @param y stress over yield
 * @param tau shear stress over shear yield, never negative
 * @param pressure p·E/σY², never negative
 */
record Ratios(double x, double y, double tau, double pressure) {
  /** The ratios of a load whose in-plane stresses are measured in units of {@code scale} [MPa]. */
  static Ratios of(ElementaryPlate plate, PlateLoad load, double scale) {
    double along = load.sx() / scale;
    double across = load.sy() / scale;
    return new Ratios(
        plate.turned() ? across : along,
        plate.turned() ? along : across,
        Math.sqrt(3) * Math.abs(load.tau() / scale),
        Math.abs(load.pressure()) / plate.unitPressure());
  }

  Ratios withoutPressure() {
    return new Ratios(x, y, tau, 0);
  }

  double vonMises() {
    return Math.sqrt(x * x - x * y + y * y + tau * tau);
  }

  /** How much of the von Mises stress is from tension and shear, from 0 to 1. */
  double uncompressedShare() {
    return Math.min(1, new Ratios(Math.min(0, x), Math.min(0, y), tau, 0).vonMises() / vonMises());
  }

  boolean hasTension() {
    return x < 0 || y < 0;
  }
}
