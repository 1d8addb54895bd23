package org.hogsag.section.elastic;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hogsag.Corrugation;
import org.hogsag.section.Opening;
import org.hogsag.section.network.Incidence;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Longitudinal;
import org.hogsag.section.network.Network.Segment;

/**
 * Each segment's stiffness and strength in shear, as shares of those of whole flat plating.
 *
 * <p>A row of openings is a Vierendeel girder. Along the ship its pillars carry the shear flow, and
 * across it the rest of the wall does. Both bend as they shear.
 */
public final class ShearShares {
  /** What is left of a wall that is all opening, so that the section stays in one piece. */
  static final double LEAST = 1e-3;

  private static final Mechanism WHOLE = new Mechanism(1, 1);

  /**
   * One way to fail, as shares of the shear yield of whole plating.
   *
   * @param area the share of the steel that is left on its line of failure
   * @param plastic the strength of that steel, which bends too
   */
  private record Mechanism(double area, double plastic) {
    /**
     * Bending and buckling each add to the inverse square of the strength, as in Rankine's formula.
     */
    double strength(double buckled) {
      return 1 / Math.sqrt(1 / (plastic * plastic) + (1 / (buckled * buckled) - 1) / (area * area));
    }
  }

  private final double[] stiffness;
  private final Mechanism[] cut;
  private final Mechanism[] pillars;
  private final double[] openWidth;

  private ShearShares(int segments) {
    stiffness = new double[segments];
    cut = new Mechanism[segments];
    pillars = new Mechanism[segments];
    openWidth = new double[segments];
    Arrays.fill(stiffness, 1);
    Arrays.fill(cut, WHOLE);
    Arrays.fill(pillars, WHOLE);
  }

  public static ShearShares of(Network network) {
    ShearShares shares = new ShearShares(network.segments().size());
    for (Segment segment : network.segments()) {
      Corrugation folds = segment.panel().corrugation();
      shares.stiffness[segment.index()] = folds == null ? 1 : 1 / folds.development();
    }
    List<Segment> open = network.segments().stream().filter(one -> one.opening() != null).toList();
    if (open.isEmpty()) {
      return shares;
    }
    int[][] segmentsAt = Incidence.of(network);
    double[] barForce = new double[segmentsAt.length];
    for (Longitudinal bar : network.longitudinals()) {
      barForce[bar.node()] +=
          bar.stiffener().profile().area() * bar.stiffener().material().yieldStress();
    }
    boolean[] done = new boolean[network.segments().size()];
    for (Segment seed : open) {
      if (!done[seed.index()]) {
        Wall wall = Wall.through(seed, network, segmentsAt);
        shares.pierce(wall, wall.netStrength(network, barForce));
        wall.strips().forEach(strip -> done[strip.index()] = true);
      }
    }
    return shares;
  }

  public double stiffness(Segment segment) {
    return stiffness[segment.index()];
  }

  /** The whole height of the opening that a segment lies in, or zero [mm]. */
  public double openWidth(Segment segment) {
    return openWidth[segment.index()];
  }

  /**
   * A segment's strength over that of its field if that were whole.
   *
   * @param field the whole field's strength over its shear yield
   * @param pillar the same for the pillars, where the segment has any
   */
  public double strength(Segment segment, double field, double pillar) {
    int index = segment.index();
    if (Objects.equals(cut[index], WHOLE)) {
      return 1;
    }
    return Math.min(cut[index].strength(field), pillars[index].strength(Math.min(field, pillar)))
        / field;
  }

  /** The wall's flows, each at its limit, add up to the force that its cut can carry. */
  private void pierce(Wall wall, double netStrength) {
    double whole = 0;
    double solid = 0;
    double depth = 0;
    for (Segment strip : wall.strips()) {
      depth += strip.width();
      whole += strip.width() * Wall.yieldFlow(strip);
      solid += strip.opening() == null ? strip.width() * Wall.yieldFlow(strip) : 0;
    }
    double net = Math.max(LEAST, netStrength / whole);
    double left = netStrength;
    for (int i = 0; i < wall.strips().size(); i++) {
      Segment strip = wall.strips().get(i);
      Opening opening = strip.opening();
      if (opening != null) {
        double height = wall.openWidth(i);

        double along = Math.max(LEAST, Vierendeel.pillars(opening, height));
        openWidth[strip.index()] = height;
        cut[strip.index()] = new Mechanism(Math.max(LEAST, solid / whole), net);
        pillars[strip.index()] = new Mechanism(opening.pillar() / opening.pitch(), along);
        left -= Math.min(net, along) * strip.width() * Wall.yieldFlow(strip);
        stiffness[strip.index()] =
            1
                / Vierendeel.bandFlexibility(
                    opening, height, depth, strip.panel().material().poisson());
      }
    }
    for (Segment strip : wall.strips()) {
      if (strip.opening() == null) {
        cut[strip.index()] = new Mechanism(1, Math.max(net, Math.min(1, left / solid)));
      }
    }
  }
}
