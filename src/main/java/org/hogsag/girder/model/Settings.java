package org.hogsag.girder.model;

import org.hogsag.Ends;
import org.hogsag.errors.Require;
import org.hogsag.girder.CollapseMethod;
import org.hogsag.member.AxialLaws;

/**
 * How a girder is modelled.
 *
 * @param laws the source of the members' laws, which goes with the method
 * @param bays the number of frame spaces between the ends
 * @param lengthIsGiven whether that number was chosen, and is not merely the default
 * @param frames the frames between the ends; the two at the ends always keep their shape
 * @param step a multiplier of the solver's steps
 */
public record Settings(
    CollapseMethod method,
    AxialLaws laws,
    int bays,
    boolean lengthIsGiven,
    Ends ends,
    Frames frames,
    double step) {
  /** Two long holds. */
  public static final int MOST_BAYS = 40;

  public Settings {
    Require.between("the number of bays", bays, 1, MOST_BAYS);
    Require.between("the step", step, 0.05, 2);
  }

  /** One bay, free to warp, with rigid frames. */
  public static Settings of(CollapseMethod method) {
    return new Settings(method, method.laws(), 1, false, Ends.FREE, Frames.RIGID, 1);
  }

  public Settings withLaws(AxialLaws other) {
    return new Settings(method, other, bays, lengthIsGiven, ends, frames, step);
  }

  public Settings withBays(int count, Ends held) {
    return new Settings(method, laws, count, true, held, frames, step);
  }

  public Settings withEnds(Ends held) {
    return new Settings(method, laws, bays, lengthIsGiven, held, frames, step);
  }

  /** The same with another method, and that method's laws. */
  public Settings withMethod(CollapseMethod other) {
    return new Settings(other, other.laws(), bays, lengthIsGiven, ends, frames, step);
  }

  public Settings withFrames(Frames other) {
    return new Settings(method, laws, bays, lengthIsGiven, ends, other, step);
  }

  public Settings withStep(double multiplier) {
    return new Settings(method, laws, bays, lengthIsGiven, ends, frames, multiplier);
  }
}
