package org.hogsag.member.iacs;

import static org.hogsag.member.iacs.RuleFormulas.critical;
import static org.hogsag.member.iacs.RuleFormulas.effectiveShare;

import org.hogsag.member.FailureMode;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.section.Profile;

/**
 * The rule's three curves of one stiffener element, at the strain ratio e. It holds what does not
 * change with strain. Forces are in N and lengths in mm.
 */
final class RuleStiffener {
  private final StiffenedPlate unit;
  private final Profile profile;
  private final double span;
  private final double squash;
  private final double plateSlenderness;
  private final double webSlenderness;
  private final double torsional;
  private final double flatBar;
  private final double ownInertia;

  /** From the middle of the plating to the stiffener's centroid. */
  private final double arm;

  /** Euler's load for a unit of inertia. */
  private final double euler;

  RuleStiffener(StiffenedPlate unit) {
    this.unit = unit;
    profile = unit.profile();
    span = unit.effectiveSpan();
    squash = unit.area() * unit.yieldStress();
    plateSlenderness = unit.plate().slenderness(unit.fieldWidth(), unit.thickness());
    webSlenderness = unit.stiffener().slenderness(profile.webHeight(), profile.webThickness());
    torsional = RuleFormulas.torsionalElastic2015(unit);
    flatBar = RuleFormulas.flatBarElastic(profile, unit.stiffener());
    ownInertia = profile.inertia();
    arm = profile.centroid() + unit.thickness() / 2;
    euler = Math.PI * Math.PI * unit.modulus() / (span * span);
  }

  /** The lowest of the three, as a share of the squash load. */
  double lowest(double e) {
    double betaE = plateSlenderness * Math.sqrt(e);
    double effective = effectiveShare(betaE) * unit.plateArea();
    double alone = Math.min(buckling(torsional, e), web(e));
    return Math.min(column(e, betaE, effective), alone + effective * unit.plate().yieldStress())
        / squash;
  }

  FailureMode governing(double e) {
    double betaE = plateSlenderness * Math.sqrt(e);
    double effective = effectiveShare(betaE) * unit.plateArea();
    double tripping = buckling(torsional, e);
    if (column(e, betaE, effective)
        <= Math.min(tripping, web(e)) + effective * unit.plate().yieldStress()) {
      return span > unit.span() ? FailureMode.GRILLAGE : FailureMode.BEAM_COLUMN;
    }
    return tripping <= web(e) ? FailureMode.TRIPPING : FailureMode.WEB_BUCKLING;
  }

  /** The force of beam-column buckling, σ_CR1, with this effective area of plating. */
  private double column(double e, double betaE, double effective) {
    double t = unit.thickness();
    double area = profile.area();
    double stiffPlate = betaE > 1 ? unit.plateArea() / betaE : unit.plateArea();
    double areaE = area + effective;
    double axis = arm * area / (area + stiffPlate);
    double inertiaE = ownInertia + stiffPlate * (t * t / 12 + axis * arm);
    double plateMoment = stiffPlate * (axis + t / 2);
    double stiffenerMoment = area * (profile.height() + t / 2 - axis);
    double yieldB =
        (unit.plate().yieldStress() * plateMoment
                + unit.stiffener().yieldStress() * stiffenerMoment)
            / (plateMoment + stiffenerMoment);
    return critical(euler * inertiaE / areaE, yieldB, e) * areaE;
  }

  /** The stiffener's part of torsional buckling, σ_CR2, or of a flat bar's web buckling, σ_CR4. */
  private double buckling(double elastic, double e) {
    return profile.area() * critical(elastic, unit.stiffener().yieldStress(), e);
  }

  /** Its part of web buckling, which for a flanged profile is σ_CR3. */
  private double web(double e) {
    return profile.shape() == Profile.Shape.FLAT
        ? buckling(flatBar, e)
        : (effectiveShare(webSlenderness * Math.sqrt(e)) * profile.webArea() + profile.flangeArea())
            * unit.stiffener().yieldStress();
  }
}
