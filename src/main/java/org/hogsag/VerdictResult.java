package org.hogsag;

/** A result that passes a ship, fails her, or says what it still needs. */
public abstract class VerdictResult extends Result {
  VerdictResult() {}

  /** Whether all that is required holds, something fails, or something is unchecked. */
  public abstract Verdict verdict();

  /** What the verdict covers, what is unchecked, and what was assumed. */
  public abstract Coverage coverage();

  /** Whether the verdict is {@link Verdict#PASS}. */
  public final boolean passed() {
    return verdict() == Verdict.PASS;
  }
}
