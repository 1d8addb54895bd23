package org.hogsag.member;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What holds a stiffener up besides its own stiffness.
 *
 * @param panelWidth its plating bends with it as the middle of a panel of this width would. At the
 *     distances p and q from two lines that stay straight it is 2√(pq); infinite without them [mm]
 * @param stretchWidth the same for the plating's stretching. A collapsed panel is flat but for its
 *     edges, so that holds little but the stiffener beside each line [mm]
 * @param frameSpring the force that moves one frame under it by a unit; infinite if rigid [N/mm]
 * @param baysPerFold its plating folds once in so many bays, while the rest unloads
 * @param onFloors whether the stress across its plating comes from the bending of a hold's floors.
 *     It is then no dead load, and comes with a pressure that dishes all fields one way, so the
 *     plating keeps its square half-waves
 */
public record ElasticSupport(
    double panelWidth,
    double stretchWidth,
    double frameSpring,
    double baysPerFold,
    boolean onFloors) {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /** One of an endless row of like stiffeners on rigid frames, tested over two bays. */
  public static final ElasticSupport NONE = new ElasticSupport(FAR, FAR, FAR, 2, false);

  /** One of such a row on frames of this spring. */
  public static ElasticSupport onFrames(double spring, boolean onFloors) {
    return new ElasticSupport(FAR, FAR, spring, NONE.baysPerFold, onFloors);
  }

  public ElasticSupport withWidths(double panel, double stretch) {
    return new ElasticSupport(panel, stretch, frameSpring, baysPerFold, onFloors);
  }

  ElasticSupport onRigidFrames() {
    return new ElasticSupport(panelWidth, stretchWidth, FAR, baysPerFold, onFloors);
  }

  ElasticSupport onFloors(boolean held) {
    return new ElasticSupport(panelWidth, stretchWidth, frameSpring, baysPerFold, held);
  }

  /**
   * The span of a pinned column that buckles no later than an endless one on springs. Springs of K₁
   * = 4 Pe/a hold it rigidly (Timoshenko and Gere 1961, 2.6), and softer ones leave at least Pe
   * √(K/K₁).
   */
  public static double effectiveSpan(double span, double rigidity, double spring) {
    double rigid = 4 * Math.PI * Math.PI * rigidity / (span * span * span);
    return spring >= rigid ? span : span * Math.pow(rigid / spring, 0.25);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ElasticSupport same
        && Double.compare(panelWidth, same.panelWidth) == 0
        && Double.compare(stretchWidth, same.stretchWidth) == 0
        && Double.compare(frameSpring, same.frameSpring) == 0
        && Double.compare(baysPerFold, same.baysPerFold) == 0
        && onFloors == same.onFloors;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(new double[] {panelWidth, stretchWidth, frameSpring, baysPerFold});
  }
}
