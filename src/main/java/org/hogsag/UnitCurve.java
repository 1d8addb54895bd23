package org.hogsag;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.girder.CollapseMethod;
import org.hogsag.girder.model.Settings;
import org.hogsag.io.json.JsonObject;
import org.hogsag.io.json.UnitJson;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.member.UnitResult;
import org.hogsag.member.iacs.RuleLaws;
import org.hogsag.report.UnitReport;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.UnitText;
import org.jspecify.annotations.Nullable;

/**
 * The mean stress of a {@link Unit} against its strain; compression is positive. Ratios refer to
 * the area-weighted yield stress of plating and stiffener.
 */
public final class UnitCurve extends Result {
  private final CollapseMethod method;
  private final UnitResult result;
  private final double[] turns;

  UnitCurve(StiffenedPlate unit, Settings settings, double[] turns) {
    this.turns = turns;
    method = settings.method();
    result = UnitResult.of(unit, settings.laws(), turns);
  }

  /** The greatest mean stress, whether or not the path reaches it [MPa]. */
  public double peakStress() {
    return result.peakStress();
  }

  /** The force at that stress [kN]. */
  public double peakForce() {
    return result.peakForce();
  }

  /** That stress over the yield stress. */
  public double peakStressRatio() {
    return result.law().peakStress();
  }

  /** The strain at that stress, over the yield strain. */
  public double peakStrainRatio() {
    return result.law().peakStrain();
  }

  /** How it fails, in the words of {@link Failure#mode}. */
  public String mode() {
    return Text.label(result.law().mode());
  }

  /** The strains along the path, over the yield strain. */
  public List<Double> strainRatios() {
    return Arrays.stream(result.path().strains()).boxed().toList();
  }

  /** The stresses at those strains, over the yield stress. */
  public List<Double> stressRatios() {
    return Arrays.stream(result.path().stresses()).boxed().toList();
  }

  @Override
  List<Warning> cautions() {
    return result.warnings();
  }

  @Override
  JsonObject json() {
    return UnitJson.of(result, method);
  }

  @Override
  void print(PrintWriter out) {
    UnitText.print(result, byRule(), out);
  }

  @Override
  Page page() {
    return UnitReport.page(result, byRule());
  }

  /** The rule's curve, to show beside that of another method. */
  private @Nullable UnitResult byRule() {
    return method == Method.IACS.internal()
        ? null
        : UnitResult.of(result.unit(), new RuleLaws(), turns);
  }
}
