package org.hogsag.girder.solver;

import org.hogsag.errors.Problem;

/** Refusals of a girder's loads. */
public enum GirderProblem implements Problem {
  NO_LOAD("no load is given; give at least one of moment, horizontal, shear, torque and axial"),
  LOAD_OUT_OF_SCALE("the %s is %s %s; give loads between 1e-9 and 1e15, in kN and kNm"),
  HELD_LOADS_COLLAPSE(
      "the held loads alone collapse the girder, at %s times their value; hold smaller ones"),
  HELD_LOADS_OUTLAST(
      "after this history the girder cannot carry the held loads alone; hold smaller ones, or"
          + " turn sooner"),
  PLANE_ENDS_NEED_BAYS(
      "plane ends need --bays under shear or torque, since a short length carries far more than a long one; give the number of frame spaces between the bulkheads"),
  NO_MEMORY("the rule's curves have no unloading; use the physical method for a history"),
  LOADS_COLLAPSE("the girder collapses at %s times these loads; give smaller ones");

  private final String template;

  GirderProblem(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
