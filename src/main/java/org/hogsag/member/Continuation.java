package org.hogsag.member;

/** A first-loading curve that is computed step by step. Its points never change once added. */
public interface Continuation {
  /** Goes on until the curve reaches beyond this strain ratio or is finished, and returns it. */
  Curve beyond(double strain);

  boolean isFinished();

  /** How the member fails; it is known once the curve is finished. */
  FailureMode mode();

  /** A curve that is finished from the start. */
  record Whole(Curve curve, FailureMode mode) implements Continuation {
    @Override
    public Curve beyond(double strain) {
      return curve;
    }

    @Override
    public boolean isFinished() {
      return true;
    }
  }
}
