package org.hogsag.girder.model;

import java.util.List;
import org.hogsag.Loads;

/**
 * A girder's unknowns and the forces that they cause, for one run. Forces and stiffnesses are per
 * unit length of girder. Nothing is remembered until {@link #commit}.
 */
public interface Structure {
  /** The elastic stiffness, which also fixes the pattern of the tangent. */
  Elasticity elasticity();

  /** The forces of these loads. Times the unknowns, a unit load gives its mean deformation. */
  double[] forces(Loads loads);

  /** Sets the trial state to these unknowns, and writes its internal forces. */
  void evaluate(double[] unknowns, double[] internal);

  /** Writes the trial state's tangent stiffness, in the pattern of {@link #elasticity}. */
  void tangent(double[] values);

  /** The largest change of a strain ratio since the last commit, relative where it exceeds one. */
  double strainChange();

  /** The largest strain ratio of the trial state. */
  double largestStrain();

  void commit();

  /** The bays in their last evaluated state. */
  List<BayState> bays();
}
