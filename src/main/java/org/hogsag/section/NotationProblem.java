package org.hogsag.section;

import org.hogsag.errors.Problem;

/** Refusals of a profile's or a steel grade's name. */
public enum NotationProblem implements Problem {
  UNKNOWN_PROFILE(
      "profile \"%s\" is not known; write FB 150x12, HP 200x9, T 300x12+100x15 or"
          + " L 150x9+90x9, in mm, the web first; or as a catalogue does, L 350x100x12x17, the overall height first"),
  THICKER_THAN_WIDE(
      "profile \"%s\" has a part %s mm wide and %s mm thick; give the height or width first,"
          + " without a thousands separator"),
  NARROW_FLANGE("profile \"%s\" has a flange narrower than its web is thick; check the order"),
  NO_MODULUS(
      "material \"%s\" is not a steel by its name; define it under materials with its yield and its modulus in MPa, which is about 70000 for aluminium"),
  UNKNOWN_GRADE(
      "material \"%s\" is not known; give a yield stress in MPa, a grade (A, B, D, E, AH32 to"
          + " FH32, AH36 to FH36, AH40 to FH40, EH47) or a name defined under materials");

  private final String template;

  NotationProblem(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
