package org.hogsag.macro;

import org.hogsag.errors.Problem;

/** Refusals of a macro material's input and export. */
public enum MacroProblem implements Problem {
  NOT_POSITIVE_DEFINITE(
      "the stiffness of %s is not positive definite, so no linear solver can use it; export the"
          + " secant matrix, or lower the load"),
  FAR_PAST_BUCKLING(
      "the load is %s times the flat plate's buckling load, and the series goes up to %s; check the"
          + " sizes and the load, or use one term"),
  NO_YIELD(
      "this level of deflection grows with the yield stress; give the yield stress, or the deflection in mm"),
  DEFLECTION_ONLY(
      "one plate's macro material takes only the size of the imperfections' deflection; leave out their welding stress, and give half-waves as its waves"),
  OWN_WAVES(
      "waves is %s,%s, but a hungry horse or a measured deflection has its own shape; leave waves out");

  private final String template;

  MacroProblem(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
