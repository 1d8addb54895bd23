package org.hogsag.girder.frames;

import java.util.List;
import org.hogsag.errors.Require;
import org.hogsag.errors.Text;
import org.hogsag.girder.frames.FrameMesh.Link;
import org.hogsag.girder.mesh.FrameSection;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.model.Frames;
import org.hogsag.numerics.Assembly;

/** Frames of one cross-section that run along every wall and are rigidly joined at the corners. */
public final class RingFrames extends Frames {
  /** From less than the thinnest plating's own to more than any bulkhead's [mm⁴]. */
  public static final double LEAST_INERTIA = 100;

  public static final double MOST_INERTIA = 1e24;

  private final double inertia;
  private final double shearArea;

  public RingFrames(double inertia, double shearArea) {
    this.inertia =
        Require.between("the frames' inertia in mm4", inertia, LEAST_INERTIA, MOST_INERTIA);
    this.shearArea =
        shearArea == Double.POSITIVE_INFINITY
            ? shearArea
            : Require.between("the frames' shear area in mm2", shearArea, 1, 1e18);
  }

  @Override
  public FrameSection section() {
    return new FrameSection(inertia, shearArea);
  }

  @Override
  public String description() {
    return Text.format(
        "Its transverse frames bend elastically, with an inertia of %s mm4%s, and do not fail.",
        inertia, Double.isFinite(shearArea) ? Text.format(" and a web of %s mm2", shearArea) : "");
  }

  @Override
  public FlexibleFrame add(Assembly assembly, Layout layout, int frame) {
    FrameMesh frameMesh = new FrameMesh(layout.mesh, List.of());
    FlexibleFrame ring = FlexibleFrame.relative(assembly, frameMesh, layout);
    for (Link link : frameMesh.links) {
      ring.addBeam(link, inertia, shearArea);
      double volume = link.length() * link.thickness() * layout.mesh.network.frameSpacing();
      assembly.spring(ring.strain(link), link.material().modulus() * volume);
    }
    return ring;
  }
}
