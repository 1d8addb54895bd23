package org.hogsag;

import org.hogsag.errors.Text;
import org.hogsag.io.Numerals;
import org.hogsag.section.Grades;
import org.jspecify.annotations.Nullable;

/**
 * An elastic, perfectly plastic metal. Stresses are in MPa, and a value that no metal has is
 * refused with a {@link BadInputException}. Two metals that behave alike are equal, whatever their
 * names.
 */
public final class Material {
  public static final Input<Double> YIELD =
      Input.number("yield", Quantity.STRESS, "the yield stress").between(20, 2000).required();

  public static final Input<Double> MODULUS =
      Input.number("modulus", Quantity.STRESS, "the modulus")
          .between(10_000, 500_000)
          .orElse(Material.STEEL_MODULUS);

  public static final Input<Double> POISSON =
      Input.number("poisson", Quantity.NUMBER, "Poisson's ratio")
          .between(0, 0.49)
          .orElse(Material.STEEL_POISSON);

  /** Young's modulus of ship steel. */
  public static final double STEEL_MODULUS = 206_000;

  /** Poisson's ratio of ship steel. */
  public static final double STEEL_POISSON = 0.3;

  /**
   * Mild, high-tensile and stainless steels all have a modulus within this share of ship steel's.
   */
  private static final double STEEL_RANGE = 0.1;

  private final double yieldStress;
  private final double modulus;
  private final double poisson;
  private final String name;

  private Material(double yieldStress, double modulus, double poisson, String name) {
    this.yieldStress = YIELD.checked(yieldStress);
    this.modulus = MODULUS.checked(modulus);
    this.poisson = POISSON.checked(poisson);
    this.name = name;
  }

  /** Any metal. */
  public static Material of(double yieldStress, double modulus, double poisson) {
    return new Material(yieldStress, modulus, poisson, "");
  }

  /** Ship steel with this yield stress, a modulus of 206,000 MPa and a Poisson's ratio of 0.3. */
  public static Material steel(double yieldStress) {
    return of(yieldStress, STEEL_MODULUS, STEEL_POISSON);
  }

  /** Ship steel of a grade, such as {@code A} or {@code AH36}, at its least yield stress. */
  public static Material steel(String grade) {
    return steel(Grades.yieldStress(grade)).named(Grades.spelling(grade));
  }

  /** Ship steel of a grade, or of a yield stress as it is typed. */
  public static Material parse(String text) {
    return text.matches("(?s)[-\\d].*")
        ? steel(Numerals.POINT.number("material", text, Quantity.STRESS))
        : steel(text);
  }

  /** The same with this Young's modulus, as for another metal. */
  public Material withModulus(double other) {
    return of(yieldStress, other, poisson);
  }

  /** The same with this Poisson's ratio. */
  public Material withPoisson(double ratio) {
    return of(yieldStress, modulus, ratio);
  }

  /** The same with this yield stress. */
  public Material withYieldStress(double stress) {
    return of(stress, modulus, poisson);
  }

  /** The same under the name that a drawing shows. */
  public Material named(String other) {
    return new Material(yieldStress, modulus, poisson, other);
  }

  /** Its grade, or the name under which a section file defines it; or else empty. */
  public String name() {
    return name;
  }

  /** The yield stress. */
  public double yieldStress() {
    return yieldStress;
  }

  /** Young's modulus. */
  public double modulus() {
    return modulus;
  }

  /** Poisson's ratio. */
  public double poisson() {
    return poisson;
  }

  /** Whether its modulus is that of a steel, for which the methods are made. */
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Material same
        && yieldStress == same.yieldStress
        && modulus == same.modulus
        && poisson == same.poisson;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(yieldStress) + Double.hashCode(modulus);
  }

  @Override
  public String toString() {
    return name.isEmpty() ? Text.format("%s MPa", yieldStress) : name;
  }
}
