package org.hogsag.member.iacs;

import org.hogsag.Material;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.section.Profile;

/**
 * The load-end shortening curves of IACS UR S11A (2015), Annex 3, which the Common Structural Rules
 * share. Lengths are in mm and stresses in MPa. Each curve gives the stress at the relative strain
 * e &gt; 0, before the edge function Φ.
 */
public final class RuleFormulas {
  private RuleFormulas() {}

  /** The effective share of a plate of slenderness β_E at the present strain. */
  static double effectiveShare(double betaE) {
    return betaE > 1.25 ? 2.25 / betaE - 1.25 / (betaE * betaE) : 1;
  }

  /** The critical stress σ_C from the elastic one σ_E, with the Johnson-Ostenfeld correction. */
  static double critical(double elastic, double yield, double e) {
    return elastic <= yield * e / 2 ? elastic / e : yield * (1 - yield * e / (4 * elastic));
  }

  /** The elastic buckling stress σ_E4 of a flat bar; the rule's 160000 MPa is for steel. */
  static double flatBarElastic(Profile bar, Material steel) {
    double ratio = bar.webThickness() / bar.webHeight();
    return 160_000 * steel.modulus() / Material.STEEL_MODULUS * ratio * ratio;
  }

  /**
   * Plate buckling σ_CR5, over yield. The first term is the effective share, since as printed it
   * turns negative at small strain.
   *
   * @param shortOverLong s/l, and 1 for a plate that is loaded on its short edges
   */
  static double plate(double shortOverLong, double betaE) {
    double strip = 1 + 1 / (betaE * betaE);
    return Math.min(
        1, shortOverLong * effectiveShare(betaE) + 0.1 * (1 - shortOverLong) * strip * strip);
  }

  /**
   * The elastic torsional buckling stress σ_ET of UR S11A (2015), Annex 2, 4.4.4. The Common
   * Structural Rules of 2019 have the same one.
   */
  public static double torsionalElastic2015(StiffenedPlate unit) {
    Profile profile = unit.profile();
    double warping = warpingConstant2015(profile);
    double number = Math.PI / unit.span();
    double bending = fixation2015(unit, warping) * number * number * warping;
    return unit.stiffener().modulus()
        * (bending + 0.385 * torsionConstant(profile))
        / polarMoment(profile);
  }

  /** The degree of fixation ε of Annex 2, 4.4.4. */
  private static double fixation2015(StiffenedPlate unit, double warping) {
    Profile profile = unit.profile();
    double plating = 0.75 * unit.fieldWidth() / Math.pow(unit.thickness(), 3);
    double web = profile.webHeight() / Math.pow(profile.webThickness(), 3);
    return 1 + Math.pow(unit.span() / Math.PI, 2) / Math.sqrt(warping * (plating + web));
  }

  /** The sectorial moment I_ω of Annex 2, 4.4.4; only that of angles and bulbs changed later. */
  private static double warpingConstant2015(Profile profile) {
    if (profile.shape() == Profile.Shape.FLAT || profile.shape() == Profile.Shape.TEE) {
      return warpingConstant(profile);
    }
    double af = profile.flangeArea();
    double aw = profile.webArea();
    double lever = flangeLevel(profile) * profile.flangeWidth();
    return af * lever * lever / 12 * (af + 2.6 * aw) / (af + aw);
  }

  /**
   * The elastic torsional buckling stress σ_ET of IACS UR S35 (2023), Section 5, which the physical
   * method uses. The rule's curves keep {@link #torsionalElastic2015 that of their own edition}.
   */
  public static double torsionalElastic(StiffenedPlate unit) {
    Profile profile = unit.profile();
    Material steel = unit.stiffener();
    double number = torsionalWaves(unit) * Math.PI / unit.span();
    double bending = number * number * warpingConstant(profile) + spring(unit) / (number * number);
    return (steel.modulus() * bending + steel.shearModulus() * torsionConstant(profile))
        / polarMoment(profile);
  }

  /** The number of half-waves m_tor that makes σ_ET least. */
  public static int torsionalWaves(StiffenedPlate unit) {
    double ideal = unit.span() / torsionalWave(unit);
    return (int) Math.max(1, Math.ceil(Math.sqrt(0.25 + ideal * ideal) - 0.5));
  }

  /** The half-wave in which an endless stiffener trips [mm]. */
  public static double torsionalWave(StiffenedPlate unit) {
    return Math.PI * Math.sqrt(Math.sqrt(warpingConstant(unit.profile()) / spring(unit)));
  }

  /** The degree of fixation ε that plating and web give [mm²]. */
  private static double spring(StiffenedPlate unit) {
    Profile profile = unit.profile();
    double t = unit.thickness();
    double tw = profile.webThickness();
    double web =
        profile.shape() == Profile.Shape.FLAT ? 0 : 2 * profile.webHeight() / (tw * tw * tw);
    return 1 / (3 * unit.fieldWidth() / (t * t * t) + web);
  }

  /** I_P, about the stiffener's foot [mm⁴]. */
  public static double polarMoment(Profile profile) {
    double web = profile.webHeight();
    double ef = flangeLevel(profile);
    return profile.webArea() * web * web / 3 + profile.flangeArea() * ef * ef;
  }

  /** St Venant's constant I_T [mm⁴]. */
  public static double torsionConstant(Profile profile) {
    double web = rectangleTorsion(profile.webHeight(), profile.webThickness());
    return profile.shape() == Profile.Shape.FLAT
        ? web
        : web + rectangleTorsion(profile.flangeWidth(), profile.flangeThickness());
  }

  /** The sectorial moment I_ω about the stiffener's foot [mm⁶]. */
  public static double warpingConstant(Profile profile) {
    double aw = profile.webArea();
    double af = profile.flangeArea();
    double bf = profile.flangeWidth();
    double tw = profile.webThickness();
    double ef = flangeLevel(profile);
    return switch (profile.shape()) {
      case FLAT -> aw * aw * aw / 36;
      case TEE -> af * bf * bf * ef * ef / 12;
      case ANGLE, BULB -> {
        double first = af * bf + aw * tw;
        double lateral = (af * bf * bf + aw * tw * tw) / 3 - first * first / (4 * (af + aw));
        yield (af * af * af + aw * aw * aw) / 36 + ef * ef * lateral;
      }
    };
  }

  private static double rectangleTorsion(double side, double otherSide) {
    double wide = Math.max(side, otherSide);
    double thin = Math.min(side, otherSide);
    return wide * thin * thin * thin / 3 * (1 - 0.63 * thin / wide);
  }

  /** The height e_f of the flange's centre. */
  private static double flangeLevel(Profile profile) {
    return profile.webHeight() + profile.flangeThickness() / 2;
  }
}
