package org.hogsag;

/** One converged point of a path. Its deformations are means over the modelled length. */
public final class Step {
  private static final double MM_PER_M = 1e3;

  private final org.hogsag.girder.result.Step step;

  Step(org.hogsag.girder.result.Step step) {
    this.step = step;
  }

  /** The multiple of the growing loads. */
  public double loadFactor() {
    return step.loadFactor();
  }

  /** The section forces, held ones included. */
  public Loads loads() {
    return step.loads();
  }

  /** The vertical curvature; hogging is positive [1/m]. */
  public double curvature() {
    return step.deformation().curvature() * MM_PER_M;
  }

  /** The horizontal curvature [1/m]. */
  public double horizontalCurvature() {
    return step.deformation().horizontalCurvature() * MM_PER_M;
  }

  /** The angle that the shear force works through [rad]. */
  public double shearAngle() {
    return step.deformation().shearAngle();
  }

  /** The rate of twist [rad/m]. */
  public double twist() {
    return step.deformation().twist() * MM_PER_M;
  }

  /** The axial strain; tension is positive. */
  public double axialStrain() {
    return step.deformation().axialStrain();
  }

  /** The forces that are left unbalanced, as a share of the load at first yield. */
  public double residual() {
    return step.residual();
  }
}
