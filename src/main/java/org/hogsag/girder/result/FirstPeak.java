package org.hogsag.girder.result;

/**
 * The one meaning of capacity: the first limit point of an equilibrium path. It is the highest load
 * before the load first dips by {@link #DIP}. A ship is loaded by forces, so there she snaps
 * through, whatever she may carry afterwards.
 */
public final class FirstPeak {
  /**
   * Like members peak together here, and one after another in a ship. So where the load dips by
   * less than about 2.5 %, finite elements show it only levelling off. This is a little less, since
   * the steps can miss the bottom of a dip.
   */
  public static final double DIP = 0.0225;

  private final double leastLoad;
  private double load;
  private boolean passed;

  /** For a path that starts at one load. A dip is a share of no less than the other. */
  public FirstPeak(double start, double leastLoad) {
    load = start;
    this.leastLoad = leastLoad;
  }

  /** Takes the path's next load, and tells whether that is now the peak. */
  public boolean movesTo(double next) {
    passed |= load - next >= DIP * Math.max(Math.abs(load), leastLoad);
    boolean higher = !passed && next > load;
    load = higher ? next : load;
    return higher;
  }

  public double load() {
    return load;
  }

  /** Whether the load has dipped, so that the peak is final. */
  public boolean isPassed() {
    return passed;
  }
}
