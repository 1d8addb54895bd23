package org.hogsag.member;

/** A curve in compression that is computed step by step. Its points never change once added. */
public interface Continuation {
  /** Goes on until the curve reaches beyond this strain ratio or is finished, and returns it. */
  Curve beyond(double strain);

  boolean isFinished();

  /** How the member fails; it is known once the curve is finished. */
  FailureMode mode();
}
