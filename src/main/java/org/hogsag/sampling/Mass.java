package org.hogsag.sampling;

import java.util.IdentityHashMap;
import java.util.List;
import org.hogsag.Material;
import org.hogsag.section.ResolvedSection;
import org.hogsag.section.Stiffener;
import org.hogsag.section.Strake;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Networks;

/** The weight of a section's plating and longitudinals as built, without frames or brackets. */
public final class Mass {
  /** Densities [t/m³]. */
  private static final double STEEL = 7.85;

  private static final double ALUMINIUM = 2.7;

  /** A metal with a lower modulus than this [MPa] is weighed as aluminium. */
  private static final double LIGHT_ALLOY = 100_000;

  /** By panel: its steel over its thickness, mirror image included [mm]. */
  private final double[] widths;

  /** By panel and stiffener: how often it occurs. */
  private final int[][] counts;

  /**
   * Whether joining makes panels of its own, as of chords or a corrugation. Each is then joined.
   */
  private final boolean redrawn;

  /** Measures a section once, to weigh it with any scantlings without joining it again. */
  public Mass(ResolvedSection section) {
    this(section, Networks.of(section));
  }

  /** The same from its network as built. */
  public Mass(ResolvedSection section, Network network) {
    IdentityHashMap<Strake, Double> plating = new IdentityHashMap<>();
    IdentityHashMap<Stiffener, Integer> bars = new IdentityHashMap<>();
    for (Network.Segment strip : network.segments()) {
      plating.merge(strip.panel(), strip.steelArea() / strip.thickness(), Double::sum);
    }
    network.longitudinals().forEach(one -> bars.merge(one.stiffener(), 1, Integer::sum));
    List<Strake> panels = section.panels();
    widths = panels.stream().mapToDouble(panel -> plating.getOrDefault(panel, 0.0)).toArray();
    panels.forEach(plating::remove);
    redrawn = !plating.isEmpty();
    counts = new int[widths.length][];
    for (int i = 0; i < counts.length; i++) {
      counts[i] =
          panels.get(i).stiffeners().stream().mapToInt(one -> bars.getOrDefault(one, 0)).toArray();
    }
  }

  /** Of that section with other thicknesses, profiles or materials [t/m]. */
  public double perMetre(ResolvedSection variant) {
    if (redrawn) {
      return joined(Networks.of(variant));
    }
    double sum = 0;
    for (int i = 0; i < widths.length; i++) {
      Strake panel = variant.panels().get(i);
      sum += widths[i] * panel.thickness() * density(panel.material());
      for (int k = 0; k < counts[i].length; k++) {
        Stiffener bar = panel.stiffeners().get(k);
        sum += counts[i][k] * bar.profile().area() * density(bar.material());
      }
    }
    return sum / 1e6;
  }

  private static double joined(Network network) {
    double sum = 0;
    for (Network.Segment strip : network.segments()) {
      sum += strip.steelArea() * density(strip.panel().material());
    }
    for (Network.Longitudinal bar : network.longitudinals()) {
      sum += bar.stiffener().profile().area() * density(bar.stiffener().material());
    }
    return sum / 1e6;
  }

  private static double density(Material material) {
    return material.modulus() < LIGHT_ALLOY ? ALUMINIUM : STEEL;
  }
}
