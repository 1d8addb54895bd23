package org.hogsag.casualty;

import org.hogsag.errors.Problem;

/** Refusals of a casualty's inputs. */
public enum CasualtyProblem implements Problem {
  NO_LOADS("every moment and shear force is zero, or none is given; give the loads along the ship"),
  UNITS_NEEDED(
      "the greatest moment is %s and the greatest shear force %s, too small for this hull in kNm and kN; state their units in the headings, as in \"BM [MNm]\" or \"BM [kNm]\""),
  DAMAGE_ENDS("the damage runs from x = %s to %s m; its aft end must come first"),
  DAMAGE_OFF_TABLE(
      "the damage from x = %s to %s m lies outside the loads, which run from %s to %s m");

  private final String template;

  CasualtyProblem(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
