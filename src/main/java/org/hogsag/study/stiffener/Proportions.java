package org.hogsag.study.stiffener;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.errors.Text;
import org.hogsag.section.Material;
import org.hogsag.section.Profile;

/**
 * The slenderness limits on which the stiffener's proof relies, since it does not check the web or
 * the flange for buckling of their own: IACS UR S35 (2023), Section 2, 2.1.
 */
final class Proportions {
  /** The limits are given for this yield stress, and fall with its root [MPa]. */
  private static final double MILD_STEEL = 235;

  private static final double OUTSTAND = 12;

  /** The least breadth of a tee's or an angle's flange over the web's height, 2.1.2. */
  private static final double LEAST_FLANGE = 0.2;

  private Proportions() {}

  /**
   * The profile as far as it does not buckle by itself. A flange counts up to the limit, as the
   * rule says. So does a web, as von Kármán's effective width spread over its height. A flat bar's
   * own buckling is its tripping, which the proof checks.
   */
  static Profile effective(Profile profile, Material steel) {
    if (profile.shape() == Profile.Shape.FLAT) {
      return profile;
    }
    double web =
        Math.min(1, webLimit(profile, steel) * profile.webThickness() / profile.webHeight());
    int outstands = profile.shape() == Profile.Shape.TEE ? 2 : 1;
    return new Profile(
        profile.shape(),
        profile.webHeight(),
        web * profile.webThickness(),
        profile.flangeWidth() - outstands * excessOutstand(profile, steel),
        profile.flangeThickness());
  }

  /** The limits that the profile passes, for which the rule would not accept it. */
  static List<String> warnings(Profile profile, Material steel) {
    List<String> warnings = new ArrayList<>();
    if (profile.webHeight() > webLimit(profile, steel) * profile.webThickness()) {
      warnings.add(tooSlender("web", "high", webLimit(profile, steel)));
    }
    if (excessOutstand(profile, steel) > 0) {
      warnings.add(tooSlender("flange's outstand", "wide", OUTSTAND * scale(steel)));
    }
    boolean built = profile.shape() == Profile.Shape.TEE || profile.shape() == Profile.Shape.ANGLE;
    if (built && profile.flangeWidth() / profile.webHeight() < LEAST_FLANGE) {
      warnings.add(
          Text.format(
              "the stiffener's flange is narrower than %s of its web's height, the rule's limit",
              LEAST_FLANGE));
    }
    return warnings;
  }

  private static double webLimit(Profile profile, Material steel) {
    return scale(steel)
        * switch (profile.shape()) {
          case FLAT -> 22;
          case BULB -> 45;
          case TEE, ANGLE -> 75;
        };
  }

  /** How far the flange stands out beyond its limit [mm]. */
  private static double excessOutstand(Profile profile, Material steel) {
    double outstand =
        switch (profile.shape()) {
          case FLAT, BULB -> 0;
          case TEE -> profile.flangeWidth() / 2;
          case ANGLE -> profile.flangeWidth() - profile.webThickness() / 2;
        };
    return Math.max(0, outstand - OUTSTAND * scale(steel) * profile.flangeThickness());
  }

  private static double scale(Material steel) {
    return Math.sqrt(MILD_STEEL / Material.STEEL_MODULUS / steel.yieldStrain());
  }

  private static String tooSlender(String part, String size, double limit) {
    return Text.format(
        "the stiffener's %s is more than %s thicknesses %s, the rule's limit",
        part, Text.number(limit, 3), size);
  }
}
