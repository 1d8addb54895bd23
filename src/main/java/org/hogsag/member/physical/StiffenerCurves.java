package org.hogsag.member.physical;

import org.hogsag.Material;
import org.hogsag.member.Curve;
import org.hogsag.member.FailureMode;
import org.hogsag.section.Profile;
import org.hogsag.section.Softening;

/**
 * The curves of a stiffener's walls as it trips and its web buckles.
 *
 * @param webFold the length over which the web folds [mm]. Tripping spreads over the whole span
 * @param bentByPlating the mean square of the stress ratio with which the plating's buckles bend
 *     the web
 */
record StiffenerCurves(
    Twisting tripping, Curve tip, Curve web, double webFold, double bentByPlating) {
  /** A stiffener that carries less than this on its own is said to trip, or its web to buckle. */
  private static final double WEAK = 0.9;

  /** The curve of the web between two heights [mm]. The plating's bending of it fades upward. */
  Curve webBetween(double from, double to) {
    Profile profile = tripping.profile();
    Material steel = tripping.steel();
    double height = profile.webHeight();
    double bent = bentByPlating * 3 * meanSquare(1 - to / height, 1 - from / height);
    double zone = Math.max(0, Math.min(1, (steel.zoneWidth() - from) / (to - from)));
    return tripping
        .below(tip, meanSquare(from / profile.height(), to / profile.height()))
        .softened(new Softening(steel, zone))
        .combine(web, Math::min)
        .scaled(1 / Math.sqrt(1 + bent));
  }

  private static double meanSquare(double from, double to) {
    return (from * from + from * to + to * to) / 3;
  }

  Curve flange() {
    return tip.softened(new Softening(tripping.steel(), 0));
  }

  /** Whether the stiffener on its own buckles at less than this stress [MPa], and before yield. */
  boolean weakerThan(double stress) {
    double strength = Math.min(tip.peakStress(), web.peakStress());
    return strength < Math.min(WEAK, stress / tripping.steel().yieldStress());
  }

  /** The name for a failure that starts in this stiffener. */
  FailureMode mode() {
    if (!weakerThan(tripping.steel().yieldStress())) {
      return FailureMode.STIFFENER_INDUCED;
    }
    return tip.peakStress() <= web.peakStress() ? FailureMode.TRIPPING : FailureMode.WEB_BUCKLING;
  }
}
