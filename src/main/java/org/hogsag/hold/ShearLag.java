package org.hogsag.hold;

import org.hogsag.girder.frames.FrameMesh;
import org.hogsag.girder.frames.FrameMesh.Link;
import org.hogsag.numerics.Assembly;
import org.hogsag.numerics.Combination;
import org.hogsag.section.Point;

/**
 * How the plating of one bay lags behind the frames whose flange it is. Between two frames each
 * joint moves by a further q·4ξ(1 − ξ), the parabola of Reissner (1946).
 */
final class ShearLag {
  /** The means over the bay of that parabola, of its variance, and of its slope squared. */
  private static final double MEAN = 2 / 3.0;

  private static final double VARIANCE = 4 / 45.0;
  private static final double SLOPE_SQUARED = 16 / 3.0;

  /**
   * Holds a joint in flat plating against moving out of its plane, which strains nothing [N/mm].
   */
  private static final double SLIGHT = 1;

  private final Assembly assembly;
  private final FrameMesh frameMesh;
  private final Combination[] sway;
  private final Combination[] heave;

  ShearLag(Assembly assembly, FrameMesh frameMesh) {
    this.assembly = assembly;
    this.frameMesh = frameMesh;
    sway = new Combination[frameMesh.joint.length];
    heave = sway.clone();
    for (int node = 0; node < sway.length; node++) {
      if (frameMesh.joint[node]) {
        sway[node] = assembly.unknown();
        heave[node] = assembly.unknown();
        assembly.spring(sway[node], SLIGHT);
        assembly.spring(heave[node], SLIGHT);
      }
    }
  }

  /** Adds a link's springs, and returns what the lag adds to its mean strain. */
  Combination add(Link link) {
    Point along = frameMesh.along(link);
    Combination first = sway[link.from()].times(along.y()).plus(along.z(), heave[link.from()]);
    Combination last = sway[link.to()].times(along.y()).plus(along.z(), heave[link.to()]);
    double bay = frameMesh.mesh.network.frameSpacing();
    double volume = link.length() * link.thickness() * bay;
    double shearing = SLOPE_SQUARED * link.material().shearModulus() * volume / (bay * bay);
    assembly.spring(first.plus(1, last).times(0.5), shearing);
    assembly.spring(last.plus(-1, first), shearing / 12);
    Combination strain = last.plus(-1, first).times(1 / link.length());
    assembly.spring(strain, VARIANCE * HoldFrames.plateModulus(link.material()) * volume);
    return strain.times(MEAN);
  }
}
