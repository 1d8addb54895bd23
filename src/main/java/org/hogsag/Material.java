package org.hogsag;

import java.util.List;
import java.util.Optional;
import org.hogsag.errors.Text;
import org.hogsag.io.Numerals;
import org.hogsag.section.Grades;
import org.jspecify.annotations.Nullable;

/**
 * A metal. Steel is elastic, perfectly plastic; an alloy yields gradually, and is softer beside its
 * welds. Stresses are in MPa, and a value that no metal has is refused with a {@link
 * BadInputException}. Two metals that behave alike are equal, whatever their names.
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

  public static final Input<Double> HARDENING_EXPONENT =
      Input.number("hardening-exponent", Quantity.NUMBER, "Ramberg and Osgood's exponent")
          .help("The yield stress is then the 0.2 % proof stress.")
          .between(3, 1000)
          .byDefault("none for steel; 10 for an alloy");

  public static final Input<HeatAffectedZone> HEAT_AFFECTED_ZONE =
      Input.group("heat-affected-zone", new HeatAffectedZone(Inputs.NONE), "the heat-affected zone")
          .optional();

  /** Young's modulus of ship steel. */
  public static final double STEEL_MODULUS = 206_000;

  /** Poisson's ratio of ship steel. */
  public static final double STEEL_POISSON = 0.3;

  /**
   * Mild, high-tensile and stainless steels all have a modulus within this share of ship steel's.
   */
  private static final double STEEL_RANGE = 0.1;

  /** An alloy of which no more is known is rounder and softer than the usual ones for ships. */
  private static final Traits SAFE_ALLOY = new Traits(10, 30, 0.48);

  private static final Traits STEEL = new Traits(Double.POSITIVE_INFINITY, 0, 1);
  private static final Traits UNKNOWN = new Traits(Double.NaN, Double.NaN, Double.NaN);

  /** 5083-H116 has 215 MPa in tension, but 180 in compression. Both zones have 125 MPa. */
  private static final List<Material> ALLOYS =
      List.of(
          new Material(180, 70_000, 0.3, new Traits(15, 25, 125 / 180.0), "5083-H116"),
          new Material(250, 70_000, 0.3, new Traits(30, 25, 0.5), "6082-T6"));

  /** How it yields, and what welding does to it. */
  private record Traits(double exponent, double zoneWidth, double zoneStrength) {}

  private final double yieldStress;
  private final double modulus;
  private final double poisson;

  /** NaN where nothing is given. */
  private final Traits given;

  private final Traits traits;
  private final String name;

  private Material(double yieldStress, double modulus, double poisson, Traits given, String name) {
    this.yieldStress = YIELD.checked(yieldStress);
    this.modulus = MODULUS.checked(modulus);
    this.poisson = POISSON.checked(poisson);
    this.given = given;
    this.name = name;
    Traits usual = isSteel() ? STEEL : SAFE_ALLOY;
    Traits zone = Double.isNaN(given.zoneWidth) ? usual : given;
    traits =
        new Traits(
            Double.isNaN(given.exponent) ? usual.exponent : given.exponent,
            zone.zoneWidth,
            zone.zoneStrength);
  }

  /** Any metal. One that is no steel gets a safe hardening exponent and heat-affected zone. */
  public static Material of(double yieldStress, double modulus, double poisson) {
    return new Material(yieldStress, modulus, poisson, UNKNOWN, "");
  }

  /** The metal that these values describe. */
  public static Material of(Inputs values) {
    Material metal = of(values.get(YIELD), values.get(MODULUS), values.get(POISSON));
    metal = values.find(HARDENING_EXPONENT).map(metal::withHardeningExponent).orElse(metal);
    HeatAffectedZone zone = values.find(HEAT_AFFECTED_ZONE).orElse(null);
    return zone == null
        ? metal
        : metal.withHeatAffectedZone(
            zone.get(HeatAffectedZone.WIDTH), zone.get(HeatAffectedZone.STRENGTH_RATIO));
  }

  /** The aluminium alloy {@code 5083-H116} or {@code 6082-T6}; empty for any other name. */
  public static Optional<Material> alloy(String name) {
    String spelt = Grades.spelling(name).replaceFirst("^(EN)?AW|^AA", "");
    return ALLOYS.stream().filter(one -> Grades.spelling(one.name).equals(spelt)).findAny();
  }

  /** Ship steel with this yield stress, a modulus of 206,000 MPa and a Poisson's ratio of 0.3. */
  public static Material steel(double yieldStress) {
    return of(yieldStress, STEEL_MODULUS, STEEL_POISSON);
  }

  /** Ship steel of a grade, such as {@code A} or {@code AH36}, at its least yield stress. */
  public static Material steel(String grade) {
    return steel(Grades.yieldStress(grade)).named(Grades.spelling(grade));
  }

  /** An {@link #alloy}, or ship steel of a grade or of a yield stress as it is typed. */
  public static Material parse(String text) {
    return alloy(text)
        .orElseGet(
            () ->
                text.matches("(?s)[-\\d].*")
                    ? steel(Numerals.POINT.number("material", text, Quantity.STRESS))
                    : steel(text));
  }

  /** The same with this Young's modulus, as for another metal. */
  public Material withModulus(double other) {
    return new Material(yieldStress, other, poisson, given, "");
  }

  /** The same with this Poisson's ratio. */
  public Material withPoisson(double ratio) {
    return new Material(yieldStress, modulus, ratio, given, "");
  }

  /** The same with this yield stress. */
  public Material withYieldStress(double stress) {
    return new Material(stress, modulus, poisson, given, "");
  }

  /** The same with this {@link #HARDENING_EXPONENT}. */
  public Material withHardeningExponent(double exponent) {
    Traits other =
        new Traits(HARDENING_EXPONENT.checked(exponent), given.zoneWidth, given.zoneStrength);
    return new Material(yieldStress, modulus, poisson, other, "");
  }

  /** The same with a {@link HeatAffectedZone} of this width [mm] and share of its strength. */
  public Material withHeatAffectedZone(double width, double strengthRatio) {
    Traits other =
        new Traits(
            given.exponent,
            HeatAffectedZone.WIDTH.checked(width),
            HeatAffectedZone.STRENGTH_RATIO.checked(strengthRatio));
    return new Material(yieldStress, modulus, poisson, other, "");
  }

  /** The same as if it yielded at once, and welding did not soften it. */
  public Material perfectlyPlastic() {
    return isPerfectlyPlastic() ? this : new Material(yieldStress, modulus, poisson, STEEL, name);
  }

  /** The same under the name that a drawing shows. */
  public Material named(String other) {
    return new Material(yieldStress, modulus, poisson, given, other);
  }

  /** The values that describe it, without those that it only assumes. */
  public Inputs given() {
    Inputs all = Inputs.NONE.with(YIELD, yieldStress).with(MODULUS, modulus).with(POISSON, poisson);
    all = Double.isFinite(given.exponent) ? all.with(HARDENING_EXPONENT, given.exponent) : all;
    return !(given.zoneWidth > 0)
        ? all
        : all.with(
            HEAT_AFFECTED_ZONE,
            new HeatAffectedZone(Inputs.NONE)
                .with(HeatAffectedZone.WIDTH, given.zoneWidth)
                .with(HeatAffectedZone.STRENGTH_RATIO, given.zoneStrength));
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

  /** Ramberg and Osgood's n; infinite for a metal that yields at once. */
  public double hardeningExponent() {
    return traits.exponent;
  }

  /** How far its heat-affected zone reaches from a weld [mm]. */
  public double zoneWidth() {
    return traits.zoneWidth;
  }

  /** That zone's yield stress over its own. */
  public double zoneStrengthRatio() {
    return traits.zoneStrength;
  }

  /** Whether it yields at once, and welding does not soften it. */
  public boolean isPerfectlyPlastic() {
    return Double.isInfinite(traits.exponent) && traits.zoneStrength == 1;
  }

  /** Whether its modulus is that of a steel. */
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
        && poisson == same.poisson
        && traits.exponent == same.traits.exponent
        && traits.zoneWidth == same.traits.zoneWidth
        && traits.zoneStrength == same.traits.zoneStrength;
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
