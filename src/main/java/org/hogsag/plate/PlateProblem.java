package org.hogsag.plate;

import org.hogsag.errors.Problem;

/** Refusals of a plate, or of a question asked about it. */
public enum PlateProblem implements Problem {
  NO_CURVE("%s has no stress-strain curve; use the method davidson or cui"),
  CURVE_LOAD("the stress-strain curve of %s is for %s; leave the other loads out"),
  CURVE_PLATE(
      "the stress-strain curves are for flat plates with four straight edges, without in-plane bending"),
  CURVE_LEVEL(
      "the stress-strain curve of davidson is for slight, average or severe imperfections; name one of those, or use the method cui"),
  NOT_ELASTIC(
      "elastic buckling is that of a flat, perfect plate on four straight edges, so it cannot count the %s; leave that out, or use another method"),
  NO_FACTORS("%s uses no reduction factors; leave them out, or use the method hayward"),
  NO_CAPACITY("%s alone exhausts the plate, so it has no %s; reduce that load"),
  NOT_BOTH("%s and %s do not go together; give one of them"),
  BENDING_IN_TENSION(
      "%s is %s, a tension, and its edge stress ratio is %s; give the greatest compression as the"
          + " stress, and the other end's stress over it as the ratio"),
  UNIT_NOT_PLAIN(
      "the stiffener's proof takes neither a unit's imperfections nor its transverse stress; leave"
          + " them out, and give that stress as sy"),
  NO_ELEMENTS("there is no element to fit the stresses to; give one or more"),
  OFF_THE_PLATE(
      "an element's %s is %s, outside the plate's %s mm; measure it from the plate's own edge"),
  NO_PLACE("an element has no %s; give its centre's distance along the plate's longer side"),
  OUTLINE_COUNT("the outline has %s numbers; give x,y for each of 3 to %s corners"),
  OUTLINE_SHAPE("the outline encloses no area or crosses itself; list its corners in order"),
  TOO_THICK("the thickness, %s mm, exceeds the shorter side, %s mm; give all lengths in mm");

  private final String template;

  PlateProblem(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
