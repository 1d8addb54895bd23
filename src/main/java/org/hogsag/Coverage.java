package org.hogsag;

import java.util.List;

/**
 * What a {@link Verdict} rests on. Read it through its accessors; its constructor is not promised.
 *
 * @param covers what was asked for, in words
 * @param unchecked what that requires and was not checked
 * @param assumptions the values that the user did not give, and that bear on the verdict
 */
public record Coverage(String covers, List<Unchecked> unchecked, List<Assumption> assumptions) {
  /**
   * A criterion, a case or a length of the ship that was not checked.
   *
   * @param needs the input that would let it be
   */
  public record Unchecked(String what, String needs) {}

  /**
   * A value that was not given.
   *
   * @param value a number, or words
   */
  public record Assumption(String what, Object value) {}

  /** Keeps each entry once. */
  public Coverage {
    unchecked = unchecked.stream().distinct().toList();
    assumptions = assumptions.stream().distinct().toList();
  }

  /** The verdict, given whether all that was checked holds. */
  public Verdict verdict(boolean holds) {
    return !holds ? Verdict.FAIL : unchecked.isEmpty() ? Verdict.PASS : Verdict.INCOMPLETE;
  }
}
