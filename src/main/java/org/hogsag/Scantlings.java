package org.hogsag;

/** How much of each member's corrosion addition is taken off. */
public enum Scantlings {
  /** As built. */
  GROSS(0),
  /** Less half of the addition, as the rules take the hull girder. */
  NET50(0.5),
  /** Less all of it. */
  NET(1);

  private final double share;

  Scantlings(double share) {
    this.share = share;
  }

  /** The share of the corrosion addition that is lost. */
  public double share() {
    return share;
  }

  /** The thickness that is lost [mm]. An owner's voluntary addition counts only when gross. */
  public double loss(double corrosion, double voluntaryAddition) {
    return this == GROSS ? 0 : share * corrosion + voluntaryAddition;
  }
}
