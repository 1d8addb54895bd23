package org.hogsag.member.iacs;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.hogsag.member.AxialLaw;
import org.hogsag.member.AxialLaws;
import org.hogsag.member.Plating;
import org.hogsag.member.StiffenedPlate;

/** The rule's laws, each with the formulas behind it, for a program that tabulates nothing. */
public final class RuleCurves implements AxialLaws {
  private final RuleLaws laws = new RuleLaws();
  private final Map<AxialLaw, DoubleUnaryOperator> shares = new IdentityHashMap<>();

  @Override
  public synchronized AxialLaw stiffened(StiffenedPlate unit) {
    AxialLaw law = laws.stiffened(unit);
    shares.put(law, new RuleStiffener(unit)::lowest);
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
