package org.hogsag;

/** What a check, a design or an assessment concludes. */
public enum Verdict {
  /** All that is required was checked, and holds. */
  PASS,
  /** Nothing fails, but something that is required was not checked. */
  INCOMPLETE,
  /** Something fails. */
  FAIL
}
