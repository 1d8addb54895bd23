package org.hogsag;

import org.hogsag.section.Grades;

/**
 * An elastic, perfectly plastic metal. Stresses are in MPa, and a value that no metal has is
 * refused with a {@link BadInputException}.
 */
public final class Material {
  private final org.hogsag.section.Material metal;

  private final String grade;

  private Material(org.hogsag.section.Material metal) {
    this(metal, "");
  }

  private Material(org.hogsag.section.Material metal, String grade) {
    this.metal = metal;
    this.grade = grade;
  }

  /** Ship steel with this yield stress, a modulus of 206,000 MPa and a Poisson's ratio of 0.3. */
  public static Material steel(double yieldStress) {
    return new Material(org.hogsag.section.Material.steel(yieldStress));
  }

  /** Ship steel of a grade, such as {@code A} or {@code AH36}, at its least yield stress. */
  public static Material steel(String grade) {
    return new Material(Grades.parse(grade), Grades.spelling(grade));
  }

  /** The same with this Young's modulus, as for another metal. */
  public Material withModulus(double modulus) {
    return with(modulus, metal.poisson());
  }

  /** The same with this Poisson's ratio. */
  public Material withPoisson(double ratio) {
    return with(metal.modulus(), ratio);
  }

  /** The yield stress. */
  public double yieldStress() {
    return metal.yieldStress();
  }

  org.hogsag.section.Material internal() {
    return metal;
  }

  /** Empty unless it is a grade of ship steel, unchanged. */
  String grade() {
    return grade;
  }

  private Material with(double modulus, double poisson) {
    return new Material(new org.hogsag.section.Material(metal.yieldStress(), modulus, poisson));
  }
}
