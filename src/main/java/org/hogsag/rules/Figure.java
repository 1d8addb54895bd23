package org.hogsag.rules;

/**
 * A particular or a factor behind a rule's wave loads.
 *
 * @param key its name in JSON, which ends in its unit
 * @param label its name and symbol in the rule, with any unit in brackets
 * @param clause where the rule gives it
 */
public record Figure(String key, String label, double value, String clause) {
  private static final String PARTICULARS = "the ship's particulars";

  public static Figure particular(String key, String label, double value) {
    return new Figure(key, label, value, PARTICULARS);
  }

  /** Whether the rule gives it. */
  public boolean isFactor() {
    return !clause.equals(PARTICULARS);
  }
}
