package org.hogsag.member;

import java.util.List;
import org.hogsag.errors.Warning;

/**
 * A member's mean axial stress against its mean strain, with memory. Both are ratios to yield, and
 * compression is positive. Strain counts from the state that pressure and transverse stress leave.
 *
 * <p>A law is immutable and may be shared between threads. Its user owns the histories: {@link
 * #HISTORY} numbers for each member, all zero at first. To commit a trial, keep the history that it
 * wrote; to revert, drop it.
 */
public interface AxialLaw {
  /** The length of one member's history. */
  int HISTORY = 2;

  /** A stress ratio with its slope, written in place so that hot loops allocate nothing. */
  final class Response {
    public double stress;
    public double tangent;

    /**
     * Where the member would be on its first-loading curve, had it never been unloaded: the trial
     * strain less any shift of the origin by yield in tension.
     */
    public double onCurve;
  }

  /** Answers a strain from the history at {@code committed[at]}, and writes {@code trial[at]}. */
  void respond(double strain, double[] committed, double[] trial, int at, Response out);

  /**
   * The first-loading curve, for any strain; negative strain is tension. Does not set {@code
   * onCurve}.
   */
  void envelope(double strain, Response out);

  /** The greatest stress ratio in compression. */
  double peakStress();

  /** The strain ratio at which that stress is first reached. */
  double peakStrain();

  /**
   * The same if this strain ratio has reached it, or else infinite. That needs less of the curve.
   */
  default double peakStrainBy(double strain) {
    return strain >= peakStrain() ? peakStrain() : Double.POSITIVE_INFINITY;
  }

  /** How the member fails in compression. */
  FailureMode mode();

  /** The limits of the method that this member exceeds, without the member's name. */
  List<Warning> warnings();

  /** Whether an answer at this strain ratio has a column to push or to pull first. */
  default boolean hasWorkAt(double strain) {
    return false;
  }
}
