package org.hogsag.girder.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.hogsag.Loads;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.mesh.Mesh.Subpanel;
import org.hogsag.girder.mesh.ShearPanels;
import org.hogsag.numerics.Assembly.Spring;
import org.hogsag.numerics.Combination;
import org.hogsag.numerics.Ordering;
import org.hogsag.numerics.SparsePattern;
import org.hogsag.numerics.Vectors;
import org.hogsag.section.network.Bounds;
import org.hogsag.section.network.Network;

/** A girder of one or more bays that can warp, ready to be run. Immutable, so runs share it. */
public final class ChainModel {

  public final Kinematics kinematics;
  final List<Layout> layouts;
  public final List<ShearPanels> shearPanels;

  /** For a bay with this layout, by subpanel; or none. */
  final Function<Layout, List<Sheet>> sheets;

  /** Bay after bay, subpanel after subpanel. */
  final List<Element> elements;

  final List<Spring> springs;

  /** Where each element's matrix goes in the pattern, followed by each spring's. */
  final List<int[]> positions;

  public final Elasticity elasticity;

  /**
   * From the centroid to the centreline [mm]. Weight and buoyancy act there, whatever damage has
   * done to the shear centre, so the shear force does too.
   */
  private final double shearArm;

  /** A girder whose bays all have its layout, and whose plating feels no floors. */
  public ChainModel(Kinematics kinematics) {
    this(kinematics, layout -> List.of());
  }

  /** The same with these sheets. */
  public ChainModel(Kinematics kinematics, Function<Layout, List<Sheet>> sheets) {
    this.kinematics = kinematics;
    this.sheets = sheets;
    layouts = Collections.nCopies(kinematics.bays.size(), kinematics.layout);
    shearPanels = shearPanelsOf(layouts);
    elements = new ArrayList<>();
    Combination[] mean = new Combination[kinematics.layout.nodeY.length];
    Arrays.setAll(mean, kinematics::meanStrain);
    for (int bay = 0; bay < layouts.size(); bay++) {
      addBay(bay, mean);
    }
    springs = kinematics.assembly.springs;
    List<int[]> cliques = new ArrayList<>();
    for (int e = 0; e < elements.size(); e++) {
      boolean solved = kinematics.mirror.copies(e % kinematics.layout.mesh.subpanels.size()) > 0;
      cliques.add(solved ? elements.get(e).unknowns : new int[0]);
    }
    for (Spring spring : springs) {
      cliques.add(spring.stretch().unknowns);
    }
    SparsePattern pattern =
        new SparsePattern(Ordering.ranks(kinematics.assembly.shared(), cliques), cliques);
    positions = cliques.stream().map(pattern::positions).toList();
    elasticity =
        new Elasticity(
            pattern, new Chain(this, StrainAlongLength.even(kinematics)).elasticStiffness(pattern));
    Network network = kinematics.layout.mesh.network;
    Bounds hull = Bounds.of(Objects.requireNonNullElse(network.intact(), network));
    shearArm = (hull.left() + hull.right()) / 2 - kinematics.layout.centroid.y();
  }

  private ChainModel(ChainModel like, List<Layout> layouts, Function<Layout, List<Sheet>> sheets) {
    this.sheets = sheets;
    this.layouts = layouts;
    shearPanels = shearPanelsOf(layouts);
    kinematics = like.kinematics;
    elements = like.elements;
    springs = like.springs;
    positions = like.positions;
    elasticity = like.elasticity;
    shearArm = like.shearArm;
  }

  /** The same girder with other laws in its bays. It shares all that is elastic with this one. */
  public ChainModel withLaws(List<Layout> others, Function<Layout, List<Sheet>> otherSheets) {
    return new ChainModel(this, others, otherSheets);
  }

  private static List<ShearPanels> shearPanelsOf(List<Layout> layouts) {
    Map<Layout, ShearPanels> made = new HashMap<>();
    return layouts.stream().map(layout -> made.computeIfAbsent(layout, ShearPanels::new)).toList();
  }

  /** From the centreline to where a shear force would not twist the elastic girder [mm]. */
  public double shearCentreOffset() {
    int size = elasticity.pattern.size;
    double[] torque = kinematics.forces(new Loads(0, 0, 0, 0, 1), size);
    double[] twisted = elasticity.displacements(torque);
    return -Vectors.dot(twisted, kinematics.forces(new Loads(0, 0, 0, 1, 0), size))
            / Vectors.dot(twisted, torque)
        - shearArm;
  }

  private void addBay(int bay, Combination[] mean) {
    Layout layout = kinematics.layout;
    Combination[] strain = new Combination[layout.nodeY.length];
    Arrays.setAll(strain, node -> kinematics.strain(bay, node));
    for (int s = 0; s < layout.mesh.subpanels.size(); s++) {
      Subpanel subpanel = layout.mesh.subpanels.get(s);
      elements.add(
          new Element(
              kinematics.slopes(bay, s),
              strain[subpanel.from()],
              strain[subpanel.to()],
              kinematics.shearStrain(bay, s),
              kinematics.transverseStrain(bay, s),
              mean[subpanel.from()],
              mean[subpanel.to()]));
    }
    ShearPanels plates = shearPanels.get(bay);
    kinematics.assembly.spring(
        kinematics.twist(bay),
        plates.openStiffness / kinematics.bays.get(bay).length(),
        plates.openStrength);
  }

  /** A bay's part in the forces per unit length. */
  double weight(int bay) {
    Kinematics.Span span = kinematics.bays.get(bay);
    return span.share() * span.length() / kinematics.length;
  }

  public double[] forces(Loads loads) {
    Loads onCentreline = loads.plus(new Loads(0, 0, 0, 0, shearArm * loads.shearN()));
    return kinematics.forces(onCentreline, elasticity.pattern.size);
  }
}
