package org.hogsag.member.iacs;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.hogsag.member.AxialLaw;
import org.hogsag.member.AxialLaws;
import org.hogsag.member.Plating;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.section.Profile;

/** The rule's laws, each with the formulas behind it, for a program that tabulates nothing. */
public final class RuleCurves implements AxialLaws {
  private final RuleLaws laws = new RuleLaws();
  private final Map<AxialLaw, DoubleUnaryOperator> shares = new IdentityHashMap<>();

  @Override
  public synchronized AxialLaw stiffened(StiffenedPlate unit) {
    Profile profile = unit.profile();
    double inertia = profile.inertia();
    double torsional = RuleFormulas.torsionalElastic2015(unit);
    double flatBar = RuleFormulas.flatBarElastic(profile, unit.stiffener());
    double yieldStress = unit.yieldStress();
    AxialLaw law = laws.stiffened(unit);
    shares.put(
        law,
        e -> {
          double column = RuleFormulas.beamColumn(unit, inertia, unit.span(), e);
          double tripping = RuleFormulas.stiffenerBuckling(unit, torsional, e);
          double web =
              profile.shape() == Profile.Shape.FLAT
                  ? RuleFormulas.stiffenerBuckling(unit, flatBar, e)
                  : RuleFormulas.flangedWeb(unit, e);
          return Math.min(column, Math.min(tripping, web)) / yieldStress;
        });
    return law;
  }

  @Override
  public synchronized AxialLaw plating(Plating field) {
    double shortSide = Math.min(field.length(), field.width());
    double beta = field.material().slenderness(shortSide, field.thickness());
    double outstand = field.outstandCritical();
    AxialLaw law = laws.plating(field);
    shares.put(
        law,
        field.freeEdge()
            ? e -> RuleFormulas.critical(outstand, 1, e)
            : e -> RuleFormulas.plate(shortSide / field.width(), beta * Math.sqrt(e)));
    return law;
  }

  /** The share of yield that buckling leaves at a strain ratio; a hard corner keeps all. */
  public synchronized DoubleUnaryOperator share(AxialLaw law) {
    return shares.getOrDefault(law, e -> 1);
  }
}
