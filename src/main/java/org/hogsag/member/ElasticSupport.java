package org.hogsag.member;

/**
 * What holds a stiffener up besides its own stiffness.
 *
 * @param panelWidth the stiffener bows as the middle of a panel of this width would. At the
 *     distances p and q from two lines that stay straight it is at most 2√(pq); infinite without
 *     them [mm]
 * @param frameSpring the force that moves one frame under it by a unit; infinite if rigid [N/mm]
 * @param baysPerFold its plating folds once in so many bays, while the rest unloads
 * @param onFloors whether the stress across its plating comes from the bending of a hold's floors.
 *     It is then no dead load, and comes with a pressure that dishes all fields one way, so the
 *     plating keeps its square half-waves
 */
public record ElasticSupport(
    double panelWidth, double frameSpring, double baysPerFold, boolean onFloors) {
  /** One of an endless row of like stiffeners on rigid frames, tested over two bays. */
  public static final ElasticSupport NONE =
      new ElasticSupport(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 2, false);

  ElasticSupport onRigidFrames() {
    return new ElasticSupport(panelWidth, Double.POSITIVE_INFINITY, baysPerFold, onFloors);
  }

  ElasticSupport onFloors(boolean held) {
    return new ElasticSupport(panelWidth, frameSpring, baysPerFold, held);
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
}
