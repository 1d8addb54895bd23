package org.hogsag.macro;

import org.hogsag.macro.MembraneLoad.EdgeSprings;

/**
 * The shape into which a load buckles a flat plate first.
 *
 * @param ratio the load over the one that buckles it; zero where no load of this kind does
 */
public record BucklingMode(int along, int across, double ratio) {

  /** Of the plate as if it were flat. Without compression it is one half-wave each way. */
  public static BucklingMode of(DistortedPlate plate, MembraneLoad load) {
    return of(plate, load.edges(plate));
  }

  /**
   * The plate, distorted in the shape that the load's compression favours. Tension is left out: it
   * favours ever shorter waves, which no fabrication leaves behind.
   */
  public static DistortedPlate distort(DistortedPlate plate, MembraneLoad load) {
    EdgeSprings all = load.edges(plate);
    BucklingMode mode =
        of(
            plate,
            new EdgeSprings(Math.max(0, all.flat1()), Math.max(0, all.flat2()), all.relief()));
    return plate.withWaves(mode.along, mode.across);
  }

  static BucklingMode of(DistortedPlate plate, EdgeSprings edges) {
    BucklingMode best = new BucklingMode(1, 1, 0);
    double aspect = plate.length() / plate.width();
    int along = optimum(edges.flat1(), edges.flat2(), aspect);
    int across = optimum(edges.flat2(), edges.flat1(), 1 / aspect);
    for (int[] waves : new int[][] {{along, 1}, {along + 1, 1}, {1, across}, {1, across + 1}}) {
      double ratio = ratio(plate, edges, waves[0], waves[1]);
      if (ratio > best.ratio) {
        best = new BucklingMode(waves[0], waves[1], ratio);
      }
    }
    return best;
  }

  /** The whole number of half-waves just below the weakest, with one half-wave the other way. */
  private static int optimum(double stress, double other, double aspect) {
    double waves = stress > 0 ? aspect * Math.sqrt(Math.max(0, 1 - 2 * other / stress)) : 1;
    return (int) Math.max(1, Math.min(DistortedPlate.MAX_WAVES - 1, waves));
  }

  private static double ratio(DistortedPlate plate, EdgeSprings edges, int along, int across) {
    double k1 = Math.pow(along * plate.thickness() / plate.length(), 2);
    double k2 = Math.pow(across * plate.thickness() / plate.width(), 2);
    double rigidity = Stiffness.of(plate.material()).c11() * Math.PI * Math.PI / 12;
    return (k1 * edges.flat1() + k2 * edges.flat2()) / (rigidity * (k1 + k2) * (k1 + k2));
  }
}
