package org.hogsag.section.network;

import java.util.Arrays;
import java.util.List;
import org.hogsag.section.Point;
import org.hogsag.section.network.Draft.Foot;
import org.hogsag.section.network.Draft.Strip;
import org.hogsag.section.network.Network.Support;

/** Decides what each node does for the plating beside it. */
final class Supports {
  /**
   * A sharper knuckle is a hard corner: IACS UR S11A (2015), Annex 3. A hair more, for round-off.
   */
  private static final double KNUCKLE = Math.toRadians(30.01);

  private final Draft draft;
  private final List<Strip> strips;
  private final int[][] stripsAt;

  /** Runs of tightly curved strips, and the angle through which each run turns. */
  private final Groups bends;

  private final double[] turnOfBend;

  private Supports(Draft draft, int[][] stripsAt) {
    this.draft = draft;
    this.stripsAt = stripsAt;
    strips = draft.strips();
    bends = new Groups(stripsAt.length);
    turnOfBend = new double[stripsAt.length];
    for (Strip strip : strips) {
      if (isTight(strip)) {
        bends.join(strip.from(), strip.to());
      }
    }
    for (Strip strip : strips) {
      if (isTight(strip)) {
        turnOfBend[bends.of(strip.from())] += Math.abs(turn(strip));
      }
    }
  }

  static Support[] of(Draft draft, int[][] stripsAt) {
    Supports supports = new Supports(draft, stripsAt);
    boolean[] stiffened = new boolean[stripsAt.length];
    for (Foot foot : draft.feet()) {
      stiffened[foot.node()] = true;
    }
    Support[] all = new Support[stripsAt.length];
    Arrays.fill(all, Support.NONE);
    boolean any = false;
    for (int node = 0; node < all.length; node++) {
      if (stripsAt[node].length > 0) {
        all[node] = supports.at(node, stiffened[node]);
        any |= all[node] != Support.NONE;
      }
    }
    if (!any) {
      all[supports.extreme(-1)] = Support.TANGENT;
      all[supports.extreme(1)] = Support.TANGENT;
    }
    return all;
  }

  private Support at(int node, boolean stiffened) {
    int[] here = stripsAt[node];
    if (here.length == 1) {
      return stiffened ? Support.STIFFENER : Support.FREE;
    }
    Strip one = strips.get(here[0]);
    Strip other = strips.get(here[1]);
    if (here.length > 2 || isKnuckle(node, one, other)) {
      return Support.JUNCTION;
    }
    if (stiffened) {
      return Support.STIFFENER;
    }
    boolean endsBend = isTight(one) != isTight(other) && turnOfBend[bends.of(node)] > KNUCKLE;
    // A vertical corrugation can only end on a shelf, which holds the plating beyond it.
    boolean shelf =
        one.geometry().panel.isVerticallyCorrugated()
            != other.geometry().panel.isVerticallyCorrugated();
    return endsBend || shelf || endsFraming(one, other) ? Support.TANGENT : Support.NONE;
  }

  /** The ends of frames that stand at least twice as close hold the seam that they stop at. */
  private static boolean endsFraming(Strip one, Strip other) {
    double ratio = one.geometry().panel.frameSpacing() / other.geometry().panel.frameSpacing();
    return ratio >= 2 || ratio <= 0.5;
  }

  /** Judged on the panels as drawn, so that neither facets nor snapping can make a knuckle. */
  private boolean isKnuckle(int node, Strip one, Strip other) {
    return !one.geometry().equals(other.geometry())
        && -leaving(node, one).dot(leaving(node, other)) < Math.cos(KNUCKLE);
  }

  private Point leaving(int node, Strip strip) {
    Point tangent = strip.geometry().tangent(strip.geometry().nearest(draft.points().get(node)));
    return strip.from() == node ? tangent : tangent.left().left();
  }

  private static boolean isTight(Strip strip) {
    return strip.geometry().radius() <= Network.TIGHT_RADIUS * strip.geometry().thickness();
  }

  private double turn(Strip strip) {
    return draft.width(strip) * strip.geometry().curvature;
  }

  /** The highest or lowest node of a ring that has no support, where its two fields then end. */
  private int extreme(int upwards) {
    int best = strips.get(0).from();
    // The slight tilt settles a tie between two nodes in the same way for any order of panels.
    Point direction = new Point(1e-6 * upwards, upwards);
    for (int node = 0; node < stripsAt.length; node++) {
      if (stripsAt[node].length > 0
          && draft.points().get(node).minus(draft.points().get(best)).dot(direction) > 0) {
        best = node;
      }
    }
    return best;
  }
}
