package org.hogsag.girder.model;

/** Something besides their own strain that weakens a girder's members as it deforms. */
public interface Degradation {
  Degradation NONE = (unknowns, bay, kept) -> {};

  /**
   * Writes the share of its strength that each member of a bay keeps, where that is not 1. The
   * solver is not told its slope, so it must change slowly.
   */
  void update(double[] unknowns, int bay, double[] kept);
}
