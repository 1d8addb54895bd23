package org.hogsag.hold;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.Material;
import org.hogsag.girder.frames.FlexibleFrame;
import org.hogsag.girder.frames.FrameMesh;
import org.hogsag.girder.frames.FrameMesh.Link;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.mesh.Mesh;
import org.hogsag.girder.mesh.Mesh.Subpanel;
import org.hogsag.girder.model.FrameMotion;
import org.hogsag.girder.model.Frames;
import org.hogsag.girder.model.Kinematics;
import org.hogsag.girder.model.RigidFrame;
import org.hogsag.numerics.Assembly;
import org.hogsag.numerics.Combination;

/**
 * The floors and frames of one model of a hold. Half a bay of plating on each side is their flange.
 *
 * <p>Plane stress stores E·εx²/2 + E·(εy + ν·εx)²/(2 − 2ν²). The members are the first term, and
 * the flanges' springs the second.
 */
final class HoldFrames extends Frames {
  /** Every frame, with both bulkheads, once a model has been built. */
  final List<FlexibleFrame> frames = new ArrayList<>();

  /** Each web's shear strain over that at yield. */
  final List<Combination> webShear = new ArrayList<>();

  /**
   * A link's plating in one bay. Its stress goes with the sum of two strains.
   *
   * @param stretch the mean of its two frames' strains
   * @param coupling what shear lag and the strain along the ship add
   */
  record Flange(Combination stretch, Combination coupling) {}

  /** By bay and link. */
  final List<List<Flange>> flanges = new ArrayList<>();

  /** The number of unknowns before those of shear lag, which come last. */
  int unknownsWithoutLag;

  private final Transverses transverses;
  private final int middle;
  private final double bulkhead;
  private final boolean coupled;

  /**
   * Frames for one model.
   *
   * @param coupled whether the flanges lag in shear and feel the strain along the ship. Springs
   *     never yield, so this is for elastic models only.
   */
  HoldFrames(Transverses transverses, int bays, double bulkhead, boolean coupled) {
    this.transverses = transverses;
    this.middle = bays / 2;
    this.bulkhead = bulkhead;
    this.coupled = coupled;
  }

  /** Plating that is not free to contract along the ship is this stiff across it [MPa]. */
  static double plateModulus(Material material) {
    return material.modulus() / (1 - material.poisson() * material.poisson());
  }

  /** The mean strain along the ship in a link's plating. */
  private static Combination meanStrain(Kinematics kinematics, int bay, Link link) {
    Combination sum = Combination.ZERO;
    double width = 0;
    for (int s : link.subpanels()) {
      Subpanel subpanel = kinematics.layout.mesh.subpanels.get(s);
      sum =
          sum.plus(subpanel.width(), kinematics.strain(bay, subpanel.from()))
              .plus(subpanel.width(), kinematics.strain(bay, subpanel.to()));
      width += 2 * subpanel.width();
    }
    return sum.times(1 / width);
  }

  /** The volume of a link's plating in half a bay [mm³]. */
  static double halfVolume(Link link, Mesh mesh) {
    return link.length() * link.thickness() * mesh.network.frameSpacing() / 2;
  }

  @Override
  public String description() {
    return "Its floors and frames bend and shear in their own plane.";
  }

  @Override
  public FrameMotion add(Assembly assembly, Layout layout, int index) {
    double times = index == middle ? bulkhead : 1;
    if (Double.isInfinite(times)) {
      return RigidFrame.free(assembly, layout);
    }
    FlexibleFrame frame = FlexibleFrame.absolute(assembly, transverses.frameMesh, layout);
    webShear.addAll(transverses.addTo(assembly, frame, times));
    if (times > 1) {
      // The further frames that make up a bulkhead bring their own flanges.
      for (Link link : transverses.frameMesh.links) {
        double volume = 2 * (times - 1) * halfVolume(link, layout.mesh);
        assembly.spring(frame.strain(link), link.material().modulus() * volume);
      }
    }
    return frame;
  }

  @Override
  public void join(Kinematics kinematics) {
    FrameMesh frameMesh = transverses.frameMesh;
    for (FrameMotion motion : kinematics.frames) {
      frames.add(
          motion instanceof RigidFrame rigid
              ? new FlexibleFrame(kinematics.assembly, frameMesh, rigid)
              : (FlexibleFrame) motion);
    }
    unknownsWithoutLag = kinematics.assembly.shared().length;
    for (int bay = 0; bay < kinematics.bays; bay++) {
      ShearLag lag = coupled ? new ShearLag(kinematics.assembly, frameMesh) : null;
      List<Flange> inBay = new ArrayList<>();
      for (Link link : frameMesh.links) {
        Combination coupling =
            lag == null
                ? Combination.ZERO
                : lag.add(link).plus(link.material().poisson(), meanStrain(kinematics, bay, link));
        Combination first = frames.get(bay).strain(link);
        Combination last = frames.get(bay + 1).strain(link);
        double stiffness = plateModulus(link.material()) * halfVolume(link, frameMesh.mesh);
        kinematics.assembly.spring(first.plus(1, coupling), stiffness);
        kinematics.assembly.spring(last.plus(1, coupling), stiffness);
        inBay.add(new Flange(first.plus(1, last).times(0.5), coupling));
      }
      flanges.add(inBay);
    }
  }

  /** The load comes in at the floors, so each bay's mean moment is the one at its middle. */
  @Override
  public double criticalOffset(Layout layout) {
    return 0;
  }
}
