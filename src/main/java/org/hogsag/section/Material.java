package org.hogsag.section;

import org.hogsag.errors.Require;

/**
 * An elastic, perfectly plastic metal.
 *
 * @param yieldStress [MPa]
 * @param modulus Young's modulus [MPa]
 * @param poisson Poisson's ratio [-]
 */
public record Material(double yieldStress, double modulus, double poisson) {
  /** Young's modulus of ship steel [MPa]. */
  public static final double STEEL_MODULUS = 206_000;

  /** Poisson's ratio of ship steel. */
  public static final double STEEL_POISSON = 0.3;

  /**
   * Mild, high-tensile and stainless steels all have a modulus within this share of ship steel's.
   */
  private static final double STEEL_RANGE = 0.1;

  public Material {
    Require.between("the yield stress in MPa", yieldStress, 20, 2000);
    Require.between("the modulus in MPa", modulus, 10_000, 500_000);
    Require.between("Poisson's ratio", poisson, 0, 0.49);
  }

  public static Material steel(double yieldStress) {
    return new Material(yieldStress, STEEL_MODULUS, STEEL_POISSON);
  }

  public boolean isSteel() {
    return Math.abs(modulus / STEEL_MODULUS - 1) <= STEEL_RANGE;
  }

  public double yieldStrain() {
    return yieldStress / modulus;
  }

  public double shearModulus() {
    return modulus / (2 * (1 + poisson));
  }

  /** Von Mises yield stress in shear [MPa]. */
  public double shearYield() {
    return yieldStress / Math.sqrt(3);
  }

  /** The bending rigidity D = E t³ / 12 (1 − ν²) of a plate of this thickness [Nmm]. */
  public double rigidity(double thickness) {
    return modulus * (thickness * thickness * thickness) / (12 * (1 - poisson * poisson));
  }

  /** Plate slenderness β of a field of this width and thickness. */
  public double slenderness(double width, double thickness) {
    return width / thickness * Math.sqrt(yieldStrain());
  }
}
