package org.hogsag.girder.result;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hogsag.Loads;
import org.hogsag.errors.Warning;
import org.hogsag.errors.Withers;
import org.hogsag.girder.mesh.Member;

/**
 * A girder's path under growing loads, over its peak.
 *
 * @param growing the loads at a load factor of one
 * @param held the loads that were applied first
 * @param peakPassed whether the load then fell; if not, the path ended at the strain limit
 * @param steps from a load factor of zero
 * @param peakStep the index of the {@link FirstPeak} among the steps
 * @param bay the one that collapses, from 0
 * @param frames what the members ask of the frames up to the peak
 * @param sequence the failures in their order, also those after the peak
 */
@Withers
public record CollapsePath(
    Loads growing,
    Loads held,
    boolean peakPassed,
    List<Step> steps,
    int peakStep,
    int bay,
    FrameDemand frames,
    List<Failure> sequence,
    List<Warning> warnings)
    implements CollapsePathBuilder.With {
  /**
   * A path that regains its first peak. Neither load factor is a capacity.
   *
   * @param dip the lowest on the way
   * @param laterPeak the highest after that
   */
  public record Recovery(double dip, double laterPeak) {}

  /** This path with what it asks of the frames, and any further warnings. */
  public CollapsePath with(FrameDemand demand, List<Warning> more) {
    return withFrames(demand)
        .withWarnings(Stream.concat(warnings.stream(), more.stream()).toList());
  }

  public CollapsePath warning(Warning another) {
    return with(frames, List.of(another));
  }

  public Step peak() {
    return steps.get(peakStep);
  }

  /** The multiple of the growing loads that the girder can carry. */
  public double loadFactor() {
    return peak().loadFactor();
  }

  /** How the load goes on past the capacity, if it dips and then climbs higher. */
  public Optional<Recovery> recovery() {
    double dip = loadFactor();
    double highest = dip;
    for (Step step : steps.subList(peakStep, steps.size())) {
      highest = Math.max(highest, step.loadFactor());
      dip = highest > loadFactor() ? dip : Math.min(dip, step.loadFactor());
    }
    return highest > loadFactor() ? Optional.of(new Recovery(dip, highest)) : Optional.empty();
  }

  /** The members of the bay that collapses, with the laws that they followed. */
  public List<Member> members() {
    return state(0).members();
  }

  /** The state of the bay that collapses, at a step. */
  public State state(int step) {
    return steps.get(step).bays().get(bay);
  }
}
