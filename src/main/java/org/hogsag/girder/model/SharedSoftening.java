package org.hogsag.girder.model;

import java.util.Arrays;
import org.hogsag.member.AxialLaw;
import org.hogsag.numerics.Vectors;

/**
 * Shares a member's loss of strength past its peak among the bays of a girder.
 *
 * <p>A member runs on over the frames, so a buckle in one bay bends the next, and its curve is the
 * mean over several. Were each bay to follow that curve alone, one would take all of the shortening
 * and shed its load far sooner than finite elements do. So only a share of a bay's own strain past
 * the peak weakens it, and the rest of the loss follows the strain that the bay would have if none
 * had failed: the member's mean over the girder, times the bay's elastic share of it. Bays that are
 * strained alike then follow the curve exactly, whatever that share is.
 *
 * <p>An instance is a work space for one thread, and holds the last answer.
 */
final class SharedSoftening {
  /** The length of one fibre's history, with its law's. */
  static final int HISTORY = AxialLaw.HISTORY + 3;

  /** In a history: the farthest strain past the peak, in the bay and in the mean. */
  private static final int PAST_PEAK = AxialLaw.HISTORY;

  private static final int MEAN_PAST_PEAK = PAST_PEAK + 1;

  /** In a history: how far yield in tension has moved the curve. */
  private static final int SHIFT = PAST_PEAK + 2;

  /** The shortest buckle of a continuous member, which bows one way and then the other [bays]. */
  private static final double SHORTEST_BUCKLE = 2;

  /** Bays buckle together while their elastic strains differ by no more than this share. */
  private static final double ALIKE = 0.05;

  /** The slope of the last stress against the mean strain. */
  double stressByMean;

  private final AxialLaw.Response shared = new AxialLaw.Response();
  private final AxialLaw.Response own = new AxialLaw.Response();

  /**
   * The share of a loss that follows a bay's own strain: none where all bays buckle together, and
   * most where only the shortest buckle is strained enough.
   *
   * @param ratios a member's elastic strain in each bay that is modelled, over its mean
   * @param bays how many there are in all
   */
  static double ownShare(double[] ratios, int bays) {
    double most = Vectors.largest(ratios);
    double together =
        bays
            * Arrays.stream(ratios)
                .map(ratio -> Math.max(0, 1 - (1 - ratio / most) / ALIKE))
                .average()
                .orElseThrow();
    return Math.min(1, (bays - together) / Math.max(1, bays - SHORTEST_BUCKLE)) / SHORTEST_BUCKLE;
  }

  /** As {@link AxialLaw#respond}, for a fibre whose mean strain over the girder is given too. */
  void respond(
      AxialLaw law,
      double ownShare,
      double strain,
      double mean,
      double[] committed,
      double[] trial,
      int at,
      AxialLaw.Response out) {
    stressByMean = 0;
    if (ownShare == 1) {
      law.respond(strain, committed, trial, at, out);
      return;
    }
    boolean passed = committed[at + PAST_PEAK] + committed[at + MEAN_PAST_PEAK] > 0;
    double peak =
        law.peakStrainBy(
            passed ? Double.MAX_VALUE : (strain > mean ? strain : mean) + committed[at + SHIFT]);
    double beyond = strain + committed[at + SHIFT] - peak;
    double past = Math.max(beyond, committed[at + PAST_PEAK]);
    double slip = (1 - ownShare) * past;
    law.respond(strain - slip, committed, trial, at, out);
    out.onCurve += slip;
    out.tangent *= beyond == past ? ownShare : 1;
    double meanBeyond = mean + committed[at + SHIFT] - peak;
    double meanPast = Math.max(meanBeyond, committed[at + MEAN_PAST_PEAK]);
    trial[at + PAST_PEAK] = past;
    trial[at + MEAN_PAST_PEAK] = meanPast;
    trial[at + SHIFT] = out.onCurve - strain;
    if (meanPast > 0 && out.stress > 0) {
      law.envelope(peak + meanPast, shared);
      law.envelope(peak + ownShare * meanPast, own);
      double kept = own.stress > 0 ? shared.stress / own.stress : 0;
      if (meanBeyond == meanPast && kept > 0) {
        stressByMean = out.stress * (shared.tangent - kept * ownShare * own.tangent) / own.stress;
      }
      out.stress *= kept;
      out.tangent *= kept;
    }
  }
}
