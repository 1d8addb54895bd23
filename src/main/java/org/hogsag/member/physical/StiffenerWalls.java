package org.hogsag.member.physical;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.Material;
import org.hogsag.PlateLaw;
import org.hogsag.errors.Caution;
import org.hogsag.errors.Warning;
import org.hogsag.member.Curve;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.member.iacs.RuleFormulas;
import org.hogsag.numerics.Fitted;
import org.hogsag.section.Profile;

/** Local buckling of a stiffener: tripping, buckling of its web, and its hold on the plating. */
final class StiffenerWalls {
  /** The most that one clamped edge adds to a long plate's buckling coefficient of 4. */
  private static final double CLAMPED_EDGE = 1.5;

  /** The moment that turns a web's foot, times h/D: between 3, top hinged, and 4, top clamped. */
  private static final double WEB_SPRING = 3.5;

  /** A stocky plate yields at about this stress ratio, before it reaches its buckling stress. */
  private static final double PLATE_YIELDS = 0.9;

  private static final double MOST_WEB_SLENDERNESS = 3;
  private static final double LEAST_TRIPPING_STRESS = 0.7;

  private final StiffenedPlate unit;
  private final Profile profile;
  private final Material steel;
  private final PlateField field;
  private final boolean flatBar;
  private final PlatePanel webPanel;
  private final double restraint;
  private final Twisting tripping;

  StiffenerWalls(StiffenedPlate unit, PlateField field) {
    this.unit = unit;
    this.field = field;
    profile = unit.profile();
    steel = unit.stiffener();
    flatBar = profile.shape() == Profile.Shape.FLAT;
    double height = profile.webHeight();
    double t = profile.webThickness();
    double deflection = field.imperfections.swayOverSpan() * height;
    webPanel =
        PlatePanel.square(
            height,
            t,
            steel.isPerfectlyPlastic() ? steel : steel.withHeatAffectedZone(1, 1),
            webRestraint(),
            deflection);

    restraint = plateRestraint();
    tripping = tripping();
  }

  /**
   * The plating's buckling stress with the stiffener's hold on its edges, over that with hinges.
   */
  double restraint() {
    return restraint;
  }

  /** Takes far longer than the rest, and only a unit in compression needs it. */
  StiffenerCurves curves() {
    Curve web = flatBar ? Curve.elasticPlastic(1) : webPanel.curve(PlateLaw.MACRO);
    return new StiffenerCurves(
        tripping, tripping.tip(), web, flatBar ? unit.span() : webPanel.wave(), bentByPlating());
  }

  /**
   * The web's buckling stress over that with hinged edges. The flange's twisting holds its top, and
   * the plating its foot as far as that is from buckling itself. Each adds to Rayleigh's quotient.
   */
  private double webRestraint() {
    double number = Math.PI / profile.webHeight();
    double spare = Math.max(0, 1 - PLATE_YIELDS / hingedPlate());
    double foot = spare * 4 * number * unit.plate().rigidity(unit.thickness());
    double torsion = profile.flangeArea() * Math.pow(profile.flangeThickness(), 2) / 3;
    double top = number * number * steel.shearModulus() * torsion;
    double own = Math.PI * number * steel.rigidity(profile.webThickness());
    return 1 + (foot / (own + foot / CLAMPED_EDGE) + top / (own + top / CLAMPED_EDGE)) / 4;
  }

  /** From the energy that the buckled plating stores in the stiffener, spread over its web. */
  private double bentByPlating() {
    double twisting = twistingSpring(0);
    double spring = twisting * webSpring() / (twisting + webSpring());
    double turn = field.edgeRotation(restraint);
    double yielding = profile.webArea() * steel.yieldStress() * steel.yieldStrain();
    return Fitted.WEB_BENDING_SHARE * spring * turn * turn / yielding;
  }

  /** The moment that twists the stiffener in the plating's half-waves, under this stress [MPa]. */
  private double twistingSpring(double stress) {
    double number = Math.PI / field.bucklingWave();
    return number * number * RuleFormulas.polarMoment(profile) * (hingedStiffener() - stress);
  }

  private double webSpring() {
    return WEB_SPRING * steel.rigidity(profile.webThickness()) / profile.webHeight();
  }

  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    if (!flatBar && webSlenderness() > MOST_WEB_SLENDERNESS) {
      warnings.add(
          Caution.WEB_SLENDERNESS.of(PlateField.rounded(webSlenderness()), MOST_WEB_SLENDERNESS));
    }
    if (tripping.critical() < LEAST_TRIPPING_STRESS) {
      warnings.add(
          Caution.EARLY_TRIPPING.of(
              PlateField.rounded(tripping.critical()), LEAST_TRIPPING_STRESS));
    }
    return warnings;
  }

  private double webSlenderness() {
    return steel.slenderness(profile.webHeight(), profile.webThickness());
  }

  /**
   * Tripping at the elastic stress of UR S35. That counts on the plating as a spring; a flat bar
   * whose plating buckles first, and turns its foot, keeps half of what the spring adds.
   */
  private Twisting tripping() {
    double critical = RuleFormulas.torsionalElastic(unit) / steel.yieldStress();
    if (flatBar) {
      double plate = restraint * hingedPlate() * unit.plate().yieldStress();
      double together = Math.max(plate, hingedStiffener()) / steel.yieldStress();
      critical = Math.min(critical, together + Fitted.FLAT_BAR_HOLD * (critical - together));
    }
    double wave = Math.min(unit.span(), RuleFormulas.torsionalWave(unit));
    return new Twisting(profile, steel, wave, critical, field.imperfections.swayOverSpan() * wave);
  }

  /** The plating's buckling stress over yield, without the stiffener's hold. */
  private double hingedPlate() {
    return field.bucklingPanel().critical();
  }

  /** The stress [MPa] at which the stiffener, on a hinge, twists in the plating's half-waves. */
  private double hingedStiffener() {
    double number = Math.PI / field.bucklingWave();
    return (steel.shearModulus() * RuleFormulas.torsionConstant(profile)
            + steel.modulus() * RuleFormulas.warpingConstant(profile) * number * number)
        / RuleFormulas.polarMoment(profile);
  }

  /**
   * The stiffener twists and its web bends, as two springs in series that its own stress weakens.
   * One that would buckle first leans on the plating instead.
   */
  private double plateRestraint() {
    double stress =
        Math.min(hingedPlate(), PLATE_YIELDS) * unit.plate().yieldStrain() * steel.modulus();
    double twisting = twistingSpring(stress);
    double bending = webSpring();
    if (!flatBar) {
      bending *= 1 - stress * webPanel.restraint() / (webPanel.critical() * steel.yieldStress());
    }
    double spring = Math.min(twisting, bending);
    if (spring > 0) {
      spring = twisting * bending / (twisting + bending);
    }
    // Rayleigh's change in the buckling coefficient of 4. It levels off at 7, a clamped plate's,
    // and at 3 under a stiffener that leans.
    double plate = unit.plate().rigidity(unit.thickness());
    double rise = 2 * spring * unit.fieldWidth() / (Math.PI * Math.PI * plate);
    return 1 + (rise > 0 ? rise / (1 + rise / 3) : rise / (1 - rise)) / 4;
  }
}
