package org.hogsag.section.network;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.Damage;
import org.hogsag.Scantlings;
import org.hogsag.errors.Require;
import org.hogsag.section.Gauging;
import org.hogsag.section.Section;

/**
 * The state that a hull is in: how much thickness it has lost, and what is torn away.
 *
 * @param uniformLoss of thickness, from all plating and stiffeners, beyond the scantlings' [mm]
 * @param extraLoss of thickness, from members by name or pattern, beyond both [mm]
 * @param gauging whose losses come on top of all these
 * @param gaugedAsFound whether a gauged loss replaces that of the scantlings
 */
public record Condition(
    Scantlings scantlings,
    double uniformLoss,
    Map<String, Double> extraLoss,
    List<Damage> damage,
    Gauging gauging,
    boolean gaugedAsFound) {

  /** Gross scantlings and no damage. */
  public static final Condition AS_BUILT = new Condition(Scantlings.GROSS, 0, Map.of(), List.of());

  private static final double GREATEST_LOSS = 1000;

  public Condition {
    Require.between("the uniform loss in mm", uniformLoss, 0, GREATEST_LOSS);
    for (Map.Entry<String, Double> loss : extraLoss.entrySet()) {
      Require.between("the loss in mm of " + loss.getKey(), loss.getValue(), 0, GREATEST_LOSS);
    }
    extraLoss = Collections.unmodifiableMap(new LinkedHashMap<>(extraLoss));
    damage = List.copyOf(damage);
  }

  /** Without gauging. */
  public Condition(
      Scantlings scantlings,
      double uniformLoss,
      Map<String, Double> extraLoss,
      List<Damage> damage) {
    this(scantlings, uniformLoss, extraLoss, damage, Gauging.NONE, false);
  }

  /** The section in this condition. */
  public Network network(Section section) {
    return Networks.of(section, this);
  }

  public Condition withScantlings(Scantlings other) {
    return new Condition(other, uniformLoss, extraLoss, damage, gauging, gaugedAsFound);
  }

  public Condition withUniformLoss(double loss) {
    return new Condition(scantlings, loss, extraLoss, damage, gauging, gaugedAsFound);
  }

  /** With this much more off the members of a name [mm]. */
  public Condition withExtraLoss(String panel, double loss) {
    Map<String, Double> all = new LinkedHashMap<>(extraLoss);
    all.merge(panel, loss, Double::sum);
    return new Condition(scantlings, uniformLoss, all, damage, gauging, gaugedAsFound);
  }

  public Condition withDamage(List<Damage> other) {
    return new Condition(scantlings, uniformLoss, extraLoss, other, gauging, gaugedAsFound);
  }

  public Condition withGauging(Gauging other) {
    return new Condition(scantlings, uniformLoss, extraLoss, damage, other, gaugedAsFound);
  }

  /** What is gauged is as it was found, and the rest is at net50. */
  public Condition inService() {
    return new Condition(Scantlings.NET50, uniformLoss, extraLoss, damage, gauging, true);
  }

  boolean namesMembers() {
    return hasNamedLosses() || damage.stream().anyMatch(Damage.Removal.class::isInstance);
  }

  boolean hasNamedLosses() {
    return !extraLoss.isEmpty() || !gauging.isEmpty();
  }

  /** The same thicknesses without the damage. */
  public Condition intact() {
    return withDamage(List.of());
  }

  public boolean isDamaged() {
    return !damage.isEmpty();
  }

  /** The least thickness of any plating, web or flange [mm]: a further loss must stay below it. */
  public double thinnest(Section section) {
    double least = Double.POSITIVE_INFINITY;
    Network network = intact().network(section);
    for (Network.Segment segment : network.segments()) {
      least = Math.min(least, segment.thickness());
    }
    for (Network.Longitudinal one : network.longitudinals()) {
      least = Math.min(least, Corrosion.thinnest(one.stiffener().profile()));
    }
    return least;
  }
}
