package org.hogsag.girder.frames;

import java.util.List;
import org.hogsag.errors.Require;
import org.hogsag.errors.Text;
import org.hogsag.girder.frames.FrameMesh.Link;
import org.hogsag.girder.mesh.FrameSection;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.model.FrameMotion;
import org.hogsag.girder.model.RigidFrame;
import org.hogsag.numerics.Assembly;

/** Frames that run along every wall and are rigidly joined at the corners. */
public final class RingFrames {
  /** From less than the thinnest plating's own to more than any bulkhead's [mm⁴]. */
  public static final double LEAST_INERTIA = 100;

  public static final double MOST_INERTIA = 1e24;

  /** They bend where a panel gives their profile, and elsewhere keep their shape. */
  public static final RingFrames AS_BUILT = new RingFrames(FrameSection.AS_BUILT);

  /** In a ring with frames that bend, this is rigid: a bulkhead's worth of steel. */
  private static final FrameSection STIFFEST = new FrameSection(1e16, 1e8);

  private final FrameSection section;

  private RingFrames(FrameSection section) {
    this.section = section;
  }

  /**
   * Frames with a slender web. One that is 100 thicknesses deep, between heavy flanges, has I ≈ t
   * h³, and so an area of √I / 10.
   */
  public static RingFrames elastic(double inertia) {
    return elastic(inertia, Math.sqrt(inertia) / 10);
  }

  /**
   * Frames of one cross-section, which bend along every wall and never yield.
   *
   * @param inertia of one frame with its plating, for bending in the section's plane [mm⁴]
   * @param shearArea of its web [mm²]; infinite to leave out shear deformation
   */
  public static RingFrames elastic(double inertia, double shearArea) {
    return new RingFrames(
        new FrameSection(
            Require.between("the frames' inertia in mm4", inertia, LEAST_INERTIA, MOST_INERTIA),
            shearArea == Double.POSITIVE_INFINITY
                ? shearArea
                : Require.between("the frames' shear area in mm2", shearArea, 1, 1e18)));
  }

  /** Of one frame, as a spring under the longitudinals. */
  public FrameSection section() {
    return section;
  }

  /** What is assumed of them, as a sentence. */
  public String description() {
    if (section.isAsBuilt()) {
      return "Its transverse frames keep their shape, unless a panel gives their profile, and do not fail.";
    }
    double shearArea = section.shearArea();
    return Text.format(
        "Its transverse frames bend elastically, with an inertia of %s mm4%s, and do not fail.",
        section.inertia(),
        Double.isFinite(shearArea) ? Text.format(" and a web of %s mm2", shearArea) : "");
  }

  /** Adds the unknowns and springs of one frame. */
  public FrameMotion add(Assembly assembly, Layout layout) {
    if (section.keepsShapeIn(layout.mesh.network)) {
      return RigidFrame.free(assembly, layout);
    }
    FrameMesh frameMesh = new FrameMesh(layout.mesh, List.of());
    FlexibleFrame ring = FlexibleFrame.relative(assembly, frameMesh, layout);
    for (Link link : frameMesh.links) {
      FrameSection beam = frameMesh.section(link, section);
      beam = beam.isRigid() ? STIFFEST : beam;
      ring.addBeam(link, beam, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
      double volume = link.length() * link.thickness() * layout.mesh.network.frameSpacing();
      assembly.spring(ring.strain(link), link.material().modulus() * volume);
    }
    return ring;
  }
}
