package org.hogsag.plate;

/** What ends a plate's capacity. */
public enum Limit {
  /** No in-plane stress is applied. */
  NONE,
  /** The method's interaction formula for all components. */
  INTERACTION,
  /** Yield of the whole thickness, or Davidson's limit in its place. */
  VON_MISES,
  /** Compression along x, with any shear. */
  LIMIT_X,
  /** Compression along y, with any shear. */
  LIMIT_Y,
  /** Shear alone. */
  LIMIT_TAU,
  /** The pressure leaves no in-plane capacity. */
  PRESSURE,
  /** Cui's crossing of the elastic and the rigid-plastic branch. */
  MECHANISM,
  /** The interaction formula for curved plating. */
  CURVED_INTERACTION,
  /** Bifurcation of the flat, elastic plate. */
  ELASTIC_BUCKLING,
  /** Elastic buckling of plating and stiffeners together. */
  OVERALL_BUCKLING,
  /** Yield at the top of a stiffener that bows towards its plating, and twists. */
  STIFFENER_INDUCED,
  /** Yield in the plating of a stiffener that bows away from it. */
  PLATE_INDUCED,
  /**
   * A plastic hinge in a stiffener, in tension or compression, where the pressure bends it most.
   */
  BENDING_YIELD,
  /** Yield of one of the finite elements to which the stresses were fitted. */
  ELEMENT_YIELD;

  Limit turned() {
    return switch (this) {
      case LIMIT_X -> LIMIT_Y;
      case LIMIT_Y -> LIMIT_X;
      default -> this;
    };
  }
}
