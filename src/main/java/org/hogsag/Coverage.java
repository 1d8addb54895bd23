package org.hogsag;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hogsag.errors.Text;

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
  public record Assumption(String what, Object value) {
    /**
     * One for each of these inputs that has a default and is not given, so that none is forgotten.
     *
     * @param workedOut what stood in for those whose declaration says it in words
     */
    public static List<Assumption> of(
        List<Input<?>> inputs, Inputs given, Map<Input<?>, Object> workedOut) {
      List<Assumption> all = new ArrayList<>();
      for (Input<?> input : inputs) {
        if (!given.has(input) && !input.byDefault().isEmpty() && input.hasCompany(given)) {
          Object value =
              workedOut.getOrDefault(
                  input, Objects.requireNonNullElse(input.fallback(), input.byDefault()));
          String what = value instanceof Number ? input.toString() : input.label();
          all.add(
              new Assumption(
                  what.replaceFirst("^the ", ""),
                  value instanceof Enum<?> one ? Text.label(one) : value));
        }
      }
      return all;
    }
  }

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
