package org.hogsag.study.reliability;

import org.hogsag.errors.Problem;

/** Refusals of the variables of a reliability analysis. */
public enum ReliabilityProblem implements Problem {
  NOTHING_RANDOM(
      "nothing is random, so there is no probability; give a load or the model factor a"
          + " distribution, such as gumbel,MEAN,DEVIATION, or add a random variable of the ship"),
  TOO_SMALL(
      "the %s moment of %s kNm is under 0.5 %% of the capacity; give it in kNm, or as 0 if it is so small"),
  NOT_A_SIZE(
      "the still-water moment is %s kNm and the wave moment %s kNm; give their sizes, which are"
          + " positive in sagging too"),
  NOT_A_FACTOR(
      "the %s factor has a mean of %s; give a factor from 0.1 to 10, with 1 for no change"),
  NO_STATISTICS(
      "%s needs a distribution, such as =lognormal,MEAN,DEVIATION; a probability of collapse is"
          + " too sensitive to rest on a default"),
  GROWING_LOAD("%s cannot be random here; the growing loads are the still-water and wave moments");

  private final String template;

  ReliabilityProblem(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
