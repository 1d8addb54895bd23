package org.hogsag.section;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.Coverage;
import org.hogsag.Material;
import org.hogsag.errors.Caution;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What a wall of alloy loses against an elastic, perfectly plastic one. Its metal follows Ramberg
 * and Osgood's e = σ + p σⁿ, in ratios to yield, and gains nothing beyond its proof stress.
 *
 * @param zone the share of the wall's area that lies in heat-affected zones
 */
public record Softening(Material metal, double zone) {
  private static final double PROOF_STRAIN = 0.002;

  /** For a wall of this width between two welds [mm]. */
  public static Softening between(Material metal, double width) {
    return new Softening(metal, Math.min(1, 2 * metal.zoneWidth() / width));
  }

  /** p: the plastic strain ratio at which the metal reaches its yield stress. */
  public double proofStrain() {
    return Double.isFinite(metal.hardeningExponent()) ? PROOF_STRAIN / metal.yieldStrain() : 0;
  }

  /** The wall's mean stress if it does not buckle. */
  public double stress(double strain) {
    double sound = stress(strain, 1);
    return zone == 0 ? sound : sound + zone * (stress(strain, metal.zoneStrengthRatio()) - sound);
  }

  /** The stress in metal of this strength ratio, by Newton's steps from above. */
  public double stress(double strain, double strength) {
    double p = proofStrain();
    if (p == 0 || strain >= strength + p) {
      return Math.min(strain, strength);
    }
    double n = metal.hardeningExponent();
    double stress = Math.min(strain, strength);
    for (double step = stress; step > 1e-7 * stress; stress -= step) {
      double plastic = p * Math.pow(stress / strength, n);
      step = (stress + plastic - strain) / (1 + n * plastic / stress);
    }
    return stress;
  }

  /**
   * The share of its stress that a wall keeps at this strain. By deformation theory it buckles as
   * an elastic wall of the secant modulus does, whose shape depends on the strain alone.
   */
  public double kept(double strain) {
    return strain > 0 ? stress(strain) / Math.min(1, strain) : 1;
  }

  /**
   * What is left of a plate's strength, as a ratio to yield, if that is reached at the yield
   * strain. Its zones lie at the edges, which carry the most.
   */
  public double along(double strength) {
    return strength * new Softening(metal, Math.min(1, zone / strength)).stress(1);
  }

  /** The same for a stress that crosses the welds, so that their zones carry all of it. */
  public double across(double strength) {
    return Math.min(metal.zoneStrengthRatio(), strength * stress(1, 1));
  }

  /** Each value that this metal was not given, if it is an alloy. */
  public static List<Coverage.Assumption> assumed(Material metal) {
    List<Coverage.Assumption> all = new ArrayList<>();
    if (!metal.isSteel() && !metal.given().has(Material.HARDENING_EXPONENT)) {
      all.add(new Coverage.Assumption("hardening exponent of " + metal, metal.hardeningExponent()));
    }
    if (!metal.isSteel() && !metal.given().has(Material.HEAT_AFFECTED_ZONE)) {
      all.add(
          new Coverage.Assumption(
              "heat-affected zone of " + metal,
              Text.format(
                  "%s mm wide, with %s of the strength",
                  metal.zoneWidth(), metal.zoneStrengthRatio())));
    }
    return all;
  }

  /** What a user should know of any result for this metal. */
  public static List<Warning> warnings(Material metal) {
    List<Warning> all = new ArrayList<>(Caution.WELDS_ACROSS.onlyIf(metal.zoneStrengthRatio() < 1));
    assumed(metal)
        .forEach(
            one ->
                all.add(
                    Caution.ALLOY_ASSUMED.of(Text.format("the %s (%s)", one.what(), one.value()))));
    return all;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Softening same
        && metal.equals(same.metal)
        && Double.compare(zone, same.zone) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(zone) + 31 * metal.hashCode();
  }
}
