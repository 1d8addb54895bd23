package org.hogsag.member;

import org.hogsag.section.UserCurve;

/** All that a member's law depends on. Members of equal kinds share one law. */
public sealed interface MemberKind
    permits StiffenedPlate,
        Plating,
        MemberKind.AtJunction,
        MemberKind.Weaker,
        MemberKind.Given,
        MemberKind.Unbuckled {
  /** The same member without a weakening that its curve is computed with. */
  default MemberKind without(Weakening weakening) {
    return this;
  }

  /**
   * Plating beside a fold or a low panel, which is so shallow that it can bow between the frames.
   *
   * @param gyration the radius of gyration of that junction as a column [mm]
   * @param extremeFibre from its neutral axis [mm]
   * @param share how much of the column's loss of strength counts, from 0 to 1
   * @param panelWidth see {@link Surroundings#panelWidth}
   * @param corrugated whether the panel opens like an accordion, so that no tension across it holds
   *     it up
   */
  record AtJunction(
      Plating plating,
      double gyration,
      double extremeFibre,
      double share,
      double panelWidth,
      boolean corrugated)
      implements MemberKind {
    @Override
    public AtJunction without(Weakening weakening) {
      return new AtJunction(
          plating.without(weakening), gyration, extremeFibre, share, panelWidth, corrugated);
    }
  }

  /** A member that can fail in either of two ways, and follows the lower curve at every strain. */
  record Weaker(MemberKind one, MemberKind other) implements MemberKind {}

  /** A member whose curve the user gives. */
  record Given(UserCurve curve) implements MemberKind {}

  /** Metal that is taken not to buckle. */
  enum Unbuckled implements MemberKind {
    /** A hard corner of the rule. */
    HARD_CORNER,
    /** A web whose buckling its method deals with on its own, or that carries only shear. */
    WEB
  }
}
