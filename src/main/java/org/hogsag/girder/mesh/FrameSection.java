package org.hogsag.girder.mesh;

/**
 * The cross-section of one transverse frame with its plating.
 *
 * @param inertia for bending in the hull's cross-section [mm⁴]
 * @param shearArea of its web [mm²]
 */
public record FrameSection(double inertia, double shearArea) {
  public static final FrameSection RIGID =
      new FrameSection(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
}
