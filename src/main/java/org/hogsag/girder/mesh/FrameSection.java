package org.hogsag.girder.mesh;

import org.hogsag.Material;
import org.hogsag.section.Profile;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Field;

/**
 * The cross-section of one transverse frame with its plating, as if it were of steel.
 *
 * @param inertia for bending in the hull's cross-section [mm⁴]
 * @param shearArea of its web [mm²]
 */
public record FrameSection(double inertia, double shearArea) {
  public static final FrameSection RIGID =
      new FrameSection(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Stands for the section that each panel gives. */
  public static final FrameSection AS_BUILT = new FrameSection(Double.NaN, Double.NaN);

  /**
   * The frame on a field, in a span of this length [mm]; rigid if its panel gives none. The
   * effective breadth is S·min(1, 1.12 / (1 + 1.75 / (l / (S√3))^1.6)), IACS CSR Pt 1 Ch 3 Sec 7
   * [1.3.2], where l is the span and S the frames' spacing.
   */
  public static FrameSection of(Field field, double span) {
    Profile profile = field.panel().framing().profile();
    if (profile == null) {
      return RIGID;
    }
    double ratio = span / (field.length() * Math.sqrt(3));
    double share =
        ratio < 1 ? 0.407 * ratio : Math.min(1, 1.12 / (1 + 1.75 / Math.pow(ratio, 1.6)));
    double plating = share * field.length() * field.thickness();
    double lever = profile.centroid() + field.thickness() / 2;
    double inertia =
        profile.inertia() + plating * profile.area() / (plating + profile.area()) * lever * lever;
    double asSteel = field.material().modulus() / Material.STEEL_MODULUS;
    return new FrameSection(asSteel * inertia, asSteel * profile.height() * profile.webThickness());
  }

  public boolean isRigid() {
    return Double.isInfinite(inertia) && Double.isInfinite(shearArea);
  }

  public boolean isAsBuilt() {
    return Double.isNaN(inertia);
  }

  /** Whether these are the frames as built, of a section that gives no profile for any. */
  public boolean keepsShapeIn(Network network) {
    return isAsBuilt() && !network.hasFrameProfiles();
  }

  FrameSection least(FrameSection other) {
    return new FrameSection(Math.min(inertia, other.inertia), Math.min(shearArea, other.shearArea));
  }
}
