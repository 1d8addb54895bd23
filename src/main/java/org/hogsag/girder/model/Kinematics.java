package org.hogsag.girder.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hogsag.Ends;
import org.hogsag.Loads;
import org.hogsag.girder.mesh.Fibres;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.mesh.Mesh.Subpanel;
import org.hogsag.girder.mesh.PlaneFit;
import org.hogsag.numerics.Assembly;
import org.hogsag.numerics.Combination;

/**
 * Compatibility: how the unknowns strain every node and subpanel of every bay, and what the loads
 * work through.
 *
 * <p>Each frame has an axial displacement at every node, and moves in its own plane. The first
 * frame does not, and the last one's axial displacements are the first one's plus a plane. With
 * plane ends the first one's are zero; with free ends they are the warping pattern of both ends.
 */
public final class Kinematics {
  public final Assembly assembly = new Assembly();
  public final Layout layout;
  public final int bays;
  public final double length;
  public final List<FrameMotion> frames = new ArrayList<>();

  /** By frame and node. */
  private final Combination[][] axial;

  private final Combination stretch = assembly.sharedUnknown();

  private final Combination bend = assembly.sharedUnknown();
  private final Combination bendSideways = assembly.sharedUnknown();
  private final RigidFrame lastFrame;
  private final double spacing;
  private final double endShift;

  Kinematics(Layout layout, Settings settings) {
    this.layout = layout;
    bays = settings.bays();
    spacing = layout.mesh.network.frameSpacing();
    length = bays * spacing;
    endShift = settings.frames().criticalOffset(layout) / spacing;
    boolean free = settings.ends() == Ends.FREE;
    Combination zero = Combination.ZERO;
    axial = new Combination[bays + 1][layout.nodeY.length];
    Arrays.fill(axial[0], zero);
    for (int node = 0; node < layout.nodeY.length; node++) {
      for (int frame = free && node > 0 ? 0 : 1; frame < bays; frame++) {
        axial[frame][node] = assembly.unknown();
      }
      axial[bays][node] =
          axial[0][node]
              .plus(1, stretch)
              .plus(layout.nodeZ[node], bend)
              .plus(layout.nodeY[node], bendSideways);
    }
    frames.add(new RigidFrame(layout, zero, zero, zero));
    for (int frame = 1; frame < bays; frame++) {
      frames.add(settings.frames().add(assembly, layout, frame));
    }
    // A free pattern holds the rigid rotations, so the ends stay in line instead.
    lastFrame =
        free
            ? new RigidFrame(layout, zero, zero, assembly.sharedUnknown())
            : RigidFrame.free(assembly, layout);
    frames.add(lastFrame);
    settings.frames().join(this);
  }

  /** The axial strain at a node; tension is positive. */
  public Combination strain(int bay, int node) {
    return axial[bay + 1][node].plus(-1, axial[bay][node]).times(1 / spacing);
  }

  /** Its mean over the girder, which the ends alone decide. */
  Combination meanStrain(int node) {
    return stretch
        .plus(layout.nodeZ[node], bend)
        .plus(layout.nodeY[node], bendSideways)
        .times(1 / length);
  }

  /**
   * The shear strain of a subpanel. Where along the bay it is taken is also where the bay's axial
   * forces are those of equilibrium: at mid-bay, but nearer the end in the two end bays.
   */
  Combination shearStrain(int bay, int index) {
    Subpanel subpanel = layout.mesh.subpanels.get(index);
    double along = 0.5 - (bay == 0 ? endShift : 0) + (bay == bays - 1 ? endShift : 0);
    double perWidth = 1 / subpanel.width();
    return axial[bay][subpanel.to()]
        .times((1 - along) * perWidth)
        .plus((along - 1) * perWidth, axial[bay][subpanel.from()])
        .plus(along * perWidth, axial[bay + 1][subpanel.to()])
        .plus(-along * perWidth, axial[bay + 1][subpanel.from()])
        .plus(perWidth / spacing, frames.get(bay + 1).slide(index))
        .plus(-perWidth / spacing, frames.get(bay).slide(index));
  }

  /** The change of rotation over a bay. */
  Combination twist(int bay) {
    return frames.get(bay + 1).rotation().plus(-1, frames.get(bay).rotation());
  }

  /** The forces of loads at mid-length, per unit length, with shear through the centroid. */
  public double[] forces(Loads loads, int size) {
    double[] forces = new double[size];
    stretch.addTo(forces, loads.axialN() / length);
    bend.addTo(forces, loads.momentNmm() / length + loads.shearN() / 2);
    bendSideways.addTo(forces, loads.horizontalNmm() / length);
    lastFrame.heave().addTo(forces, loads.shearN() / length);
    lastFrame.rotation().addTo(forces, loads.torqueNmm() / length);
    if (loads.shearN() != 0) {
      addMomentGradient(forces, loads.shearN());
    }
    return forces;
  }

  /** The two end moments differ by the shear times the length, spread as elastic stress is. */
  private void addMomentGradient(double[] forces, double shear) {
    Fibres fibres = layout.fibres;
    PlaneFit fit = new PlaneFit(fibres);
    for (int s = 0; s < layout.mesh.subpanels.size(); s++) {
      Subpanel subpanel = layout.mesh.subpanels.get(s);
      for (int f = layout.firstFibre[s]; f < layout.firstFibre[s + 1]; f++) {
        double force = shear * fit.curvatureWeight(f);
        axial[0][subpanel.from()].addTo(forces, (1 - layout.across[f]) * force);
        axial[0][subpanel.to()].addTo(forces, layout.across[f] * force);
      }
    }
  }
}
