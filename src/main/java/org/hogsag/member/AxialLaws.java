package org.hogsag.member;

/**
 * A method's laws for the two kinds of member. Each call computes a bare curve. Callers ask through
 * a {@link LawCache}, which keeps it and guards it. A member that its pressure or transverse stress
 * alone collapses is refused with an {@link org.hogsag.BadInputException}.
 */
public interface AxialLaws {
  AxialLaw stiffened(StiffenedPlate unit);

  AxialLaw plating(Plating field);

  /**
   * Plating beside a junction that can bow. A method that takes junctions as rigid ignores that.
   */
  default AxialLaw atJunction(MemberModel.AtJunction model) {
    return plating(model.plating());
  }

  /** The unit without what these laws ignore, so that units that differ only in that share one. */
  default StiffenedPlate essentials(StiffenedPlate unit) {
    return unit;
  }

  /** Whether a weakening can change what this method gives. */
  default boolean feels(Weakening weakening) {
    return true;
  }

  /** Whether these laws remember the strains that they have been through. */
  default boolean hasMemory() {
    return false;
  }

  /**
   * The compression across a flat field that collapses it; infinite if its law feels none [MPa].
   */
  default double transverseStrength(Plating field) {
    return Double.POSITIVE_INFINITY;
  }
}
