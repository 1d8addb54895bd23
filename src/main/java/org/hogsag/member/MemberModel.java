package org.hogsag.member;

import org.hogsag.section.Softening;
import org.hogsag.section.UserCurve;
import org.jspecify.annotations.Nullable;

/**
 * All that a member's law depends on. Members with equal models share one law.
 *
 * <p>The common models and their parts write out {@code equals} and {@code hashCode}. Java 17 links
 * a record's own at run time, which took a tenth of a short command.
 */
public sealed interface MemberModel
    permits StiffenedPlate,
        Plating,
        MemberModel.AtJunction,
        MemberModel.LowerEnvelope,
        MemberModel.UserDefined,
        MemberModel.HardCorner,
        MemberModel.ElasticPlastic {
  /** The same member without a weakening that its curve is computed with. */
  default MemberModel without(Weakening weakening) {
    return this;
  }

  /**
   * Plating beside a fold or a low panel, which is so shallow that it can bow between the frames.
   *
   * @param gyration the radius of gyration of that junction as a column [mm]
   * @param extremeFibre from its neutral axis [mm]
   * @param share how much of the column's loss of strength counts, from 0 to 1
   * @param panelWidth see {@link ElasticSupport#panelWidth}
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
      implements MemberModel {
    @Override
    public AtJunction without(Weakening weakening) {
      return new AtJunction(
          plating.without(weakening), gyration, extremeFibre, share, panelWidth, corrugated);
    }
  }

  /** A member that can fail in either of two ways, and follows the lower curve at every strain. */
  record LowerEnvelope(MemberModel one, MemberModel other) implements MemberModel {}

  /** A member whose curve the user gives. */
  record UserDefined(UserCurve curve) implements MemberModel {}

  /** A corner that the rule takes not to buckle. */
  record HardCorner(Softening softening) implements MemberModel {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof HardCorner same && softening.equals(same.softening);
    }

    @Override
    public int hashCode() {
      return softening.hashCode();
    }
  }

  /** Metal that is taken not to buckle. */
  enum ElasticPlastic implements MemberModel {
    /** A web whose buckling its method deals with on its own, or that carries only shear. */
    WEB
  }
}
