package org.hogsag.plate;

import org.hogsag.PlateMethod;

/** A way to find one plate's capacity. {@link PlateMethod#using} gives the published ones. */
@FunctionalInterface
public interface PlateProof {
  /** The capacity when the in-plane stresses grow together and the pressure is held. */
  Capacity check(ElementaryPlate plate, PlateLoad load);

  /**
   * The factor on some in-plane stresses at which the plate fails while another load is held.
   *
   * @return zero if the held load alone exhausts the plate; infinite if the others never do
   */
  default double factorOn(ElementaryPlate plate, PlateLoad growing, PlateLoad held) {
    if (held.size() == 0) {
      return check(plate, held.plus(1, growing)).loadFactor();
    }
    if (check(plate, held).loadFactor() <= 1) {
      return 0;
    }
    // No stress this many times yield is carried, whatever is held beside it.
    double beyond = 4 * plate.material().yieldStress() / growing.size();
    if (Double.isInfinite(beyond) || check(plate, held.plus(beyond, growing)).loadFactor() >= 1) {
      return Double.POSITIVE_INFINITY;
    }
    return Root.of(f -> check(plate, held.plus(f, growing)).utilisation() - 1, beyond);
  }
}
