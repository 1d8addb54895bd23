package org.hogsag.study.sampling;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.errors.Require;
import org.hogsag.errors.Text;
import org.hogsag.section.Imperfections;
import org.hogsag.section.Material;
import org.hogsag.section.Panel;
import org.hogsag.section.Profile;
import org.hogsag.section.Profiles;
import org.hogsag.section.Stiffener;
import org.jspecify.annotations.Nullable;

/** One panel with a run's changes. Values that are set come first, then changes, then factors. */
final class PanelVariant {
  /** Marks a value that stays as the file has it. */
  private static final double KEPT = Double.NaN;

  private final Panel base;
  private double thickness;
  private double frameSpacing;
  private double pressure;
  private double transverseStress;
  private double corrosionShare;
  private Imperfections imperfections;
  private @Nullable Profile profile;
  private double added;
  private double loss;
  private double thicknessFactor = 1;
  private double yieldFactor = 1;
  private double deflectionFactor = 1;
  private double yieldStress = KEPT;
  private double plate = KEPT;
  private double bow = KEPT;
  private double sway = KEPT;
  private double residual = KEPT;

  PanelVariant(Panel base, double corrosionShare) {
    this.base = base;
    this.corrosionShare = corrosionShare;
    thickness = base.thickness();
    frameSpacing = base.frameSpacing();
    pressure = base.pressure();
    transverseStress = base.transverseStress();
    imperfections = base.imperfections();
  }

  void change(Variable variable, Object value) {
    double number = value instanceof Double given ? given : KEPT;
    String name = Text.label(variable);
    switch (variable) {
      case THICKNESS -> thickness = number;
      case THICKNESS_CHANGE -> added += number;
      case THICKNESS_FACTOR -> thicknessFactor *= Require.between(name, number, 0.05, 20);
      case LOSS -> loss += Require.between(name, number, 0, 100);
      case CORROSION -> corrosionShare = Require.between(name, number, 0, 20);
      case PROFILE -> profile = Profiles.parse(value.toString());
      case FRAME_SPACING -> frameSpacing = Require.between(name + " in mm", number, 50, 100_000);
      case YIELD -> yieldStress = number;
      case YIELD_FACTOR -> yieldFactor *= Require.positive(name, number);
      case IMPERFECTIONS ->
          imperfections = Require.choice(name, value.toString(), Imperfections.Level.class);
      case IMPERFECTION_FACTOR -> deflectionFactor *= Require.between(name, number, 0, 50);
      case PLATE_OVER_SPACING -> plate = Require.between(name, number, 0, 0.1);
      case BOW_OVER_SPAN -> bow = Require.between(name, number, 0, 0.05);
      case SWAY_OVER_SPAN -> sway = Require.between(name, number, 0, 0.05);
      case RESIDUAL_STRESS -> residual = Require.between(name, number, 0, 0.9);
      case PRESSURE -> pressure = number;
      case TRANSVERSE_STRESS -> transverseStress = number;
    }
  }

  /**
   * The changed panel.
   *
   * @param worn whether each member's whole loss of thickness replaces its additions
   */
  Panel panel(boolean worn) {
    List<Stiffener> stiffeners = new ArrayList<>(base.stiffeners().size());
    for (Stiffener one : base.stiffeners()) {
      stiffeners.add(
          one.toBuilder()
              .profile(thickened(profile == null ? one.profile() : profile))
              .material(steel(one.material()))
              .corrosion(worn ? lost(one.corrosion(), one.voluntaryAddition()) : one.corrosion())
              .voluntaryAddition(worn ? 0 : one.voluntaryAddition())
              .build());
    }
    return base.toBuilder()
        .thickness(
            Require.between(
                "the plating's thickness in mm", (thickness + added) * thicknessFactor, 0.1, 1000))
        .material(steel(base.material()))
        .frameSpacing(frameSpacing)
        .stiffeners(stiffeners)
        .imperfections(
            new Imperfections.Adjusted(imperfections, deflectionFactor, plate, bow, sway, residual))
        .corrosion(worn ? lost(base.corrosion(), base.voluntaryAddition()) : base.corrosion())
        .voluntaryAddition(worn ? 0 : base.voluntaryAddition())
        .pressure(pressure)
        .transverseStress(transverseStress)
        .build();
  }

  /** An owner's voluntary addition goes whole, as soon as any of the corrosion addition does. */
  private double lost(double addition, double voluntary) {
    return corrosionShare * addition + (corrosionShare > 0 ? voluntary : 0) + loss;
  }

  private Material steel(Material given) {
    double stress = Double.isNaN(yieldStress) ? given.yieldStress() : yieldStress;
    return new Material(stress * yieldFactor, given.modulus(), given.poisson());
  }

  private Profile thickened(Profile given) {
    return new Profile(
        given.shape(),
        given.webHeight(),
        given.webThickness() * thicknessFactor,
        given.flangeWidth(),
        given.flangeThickness() * thicknessFactor);
  }
}
