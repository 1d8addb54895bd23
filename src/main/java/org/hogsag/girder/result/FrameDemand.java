package org.hogsag.girder.result;

import org.hogsag.girder.mesh.FrameSection;
import org.hogsag.girder.mesh.Member;
import org.hogsag.girder.mesh.Mesh;
import org.hogsag.member.AxialLaw;
import org.hogsag.member.FailureMode;
import org.hogsag.section.network.Network.Field;

/**
 * How stiff the frames must be to hold the compressed plating as if they were rigid.
 *
 * @param inertia of one steel frame with its plating; zero if nothing is compressed [mm⁴]
 * @param panel the name of the panel that asks most of them
 */
public record FrameDemand(double inertia, String panel) {
  public static final FrameDemand NONE = new FrameDemand(0, "");

  /**
   * Springs of this many P/a hold a column as rigid supports do (Timoshenko and Gere 1961, 2.6).
   */
  private static final double SPRING = 4;

  /** The demand of the members, for the most that they have carried up to this state. */
  public static FrameDemand of(Mesh mesh, State state) {
    return beyond(new FrameSection(0, 0), mesh, state);
  }

  /** The greatest that these frames do not meet. */
  public static FrameDemand beyond(FrameSection frames, Mesh mesh, State state) {
    FrameDemand greatest = NONE;
    AxialLaw.Response carried = new AxialLaw.Response();
    for (Member member : state.members()) {
      double width = 0;
      for (Member.Plate plate : member.plating()) {
        width += plate.width();
      }
      if (state.strain(member) <= 0 || width == 0) {
        continue;
      }
      double peak = member.law().peakStrainBy(state.strain(member));
      member.law().envelope(Math.min(state.strain(member), peak), carried);
      // A grillage that has buckled would have carried more on stiffer frames; yield bounds that.
      boolean buckled = Double.isFinite(peak) && member.law().mode() == FailureMode.GRILLAGE;
      double perWidth =
          (buckled ? 1 : carried.stress) * member.yieldStress() * member.area() / width;
      for (Member.Plate plate : member.plating()) {
        Field field = plate.field();
        double across =
            mesh.network
                .nodes()
                .get(field.from())
                .at()
                .distance(plate.from().towards(plate.to(), 0.5));
        double inertia = SPRING * perWidth / field.length() / mesh.frames.stiffness(field, across);
        if (inertia > greatest.inertia * (1 + 1e-6)
            && inertia > mesh.frames.section(field, frames).inertia()) {
          greatest = new FrameDemand(inertia, field.panel().name());
        }
      }
    }
    return greatest;
  }
}
