package org.hogsag.shell;

import org.hogsag.errors.Problem;

/** Refusals of a shell model. */
public enum ShellProblem implements Problem {
  TOO_LARGE(
      "the model would have %s elements, and the limit is %s; take fewer bays, or fewer elements"
          + " across a plate"),
  WELDING_STRESS(
      "panel \"%s\" has a welding stress, and a shell model without it would be too strong; give imperfections without one, such as tolerance"),
  TRANSVERSE_STRESS(
      "panel \"%s\" has a transverse stress, and a shell model without it would be too strong; leave it out of the section that you mesh"),
  FLEXIBLE_FRAMES(
      "the frames of a shell model keep their shape, so it cannot check flexible frames; leave the"
          + " frames' inertia out");

  private final String template;

  ShellProblem(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
