package org.hogsag;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hogsag.errors.Warning;
import org.hogsag.io.json.AnalysisJson;
import org.hogsag.io.json.JsonObject;
import org.hogsag.io.json.SurveyJson;
import org.hogsag.report.AnalysisReport;
import org.hogsag.report.SurveyReport;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.AnalysisText;
import org.hogsag.report.text.SurveyText;
import org.hogsag.section.elastic.UnitFlows;
import org.hogsag.study.Analysis.Others;
import org.hogsag.study.gauging.Survey;
import org.jspecify.annotations.Nullable;

/**
 * A section's elastic properties, and its capacity under each load alone. Each path is that of a
 * load of one kN or kNm, so its load factors are the load's size.
 *
 * <p>{@link HullGirder#analyseBending} leaves out the horizontal moment, shear and torque, and
 * Ostapenko's method the first of these. To ask for one that was left out is an {@link
 * IllegalStateException}.
 */
public final class Analysis extends Result {
  private final HullGirder source;
  private final org.hogsag.study.Analysis result;
  private final SectionProperties properties;
  private final @Nullable Survey survey;

  Analysis(HullGirder source, org.hogsag.study.Analysis result, @Nullable Survey survey) {
    this.source = source;
    this.result = result;
    this.survey = survey;
    properties = new SectionProperties(result.properties());
  }

  /** For a gauged ship, the same analysis without the gauged losses. */
  public Optional<Analysis> asBuilt() {
    return Optional.ofNullable(survey)
        .map(
            one ->
                new Analysis(
                    source.withCondition(source.condition().withGauging(Gauging.none())),
                    one.asBuilt(),
                    null));
  }

  /**
   * The gauged members whose loss costs most, the costliest first, each with the share by which its
   * renewal alone would raise the hogging or the sagging moment, whichever gains more.
   */
  public Map<String, Double> costliestLosses() {
    Map<String, Double> gains = new LinkedHashMap<>();
    if (survey != null) {
      survey
          .costliest()
          .forEach(one -> gains.put(one.member(), Math.max(one.hogging(), one.sagging())));
    }
    return Collections.unmodifiableMap(gains);
  }

  /** The elastic properties. */
  public SectionProperties properties() {
    return properties;
  }

  /** The ultimate hogging moment, which is positive [kNm]. */
  public double hoggingMoment() {
    return result.bending().hoggingMoment();
  }

  /** The ultimate sagging moment, which is negative [kNm]. */
  public double saggingMoment() {
    return result.bending().saggingMoment();
  }

  /** The size of the ultimate horizontal moment, in its weaker direction [kNm]. */
  public double horizontalMoment() {
    return horizontal().loadFactor();
  }

  /** The ultimate vertical shear force [kN]. */
  public double shearForce() {
    return others().shear().loadFactor();
  }

  /** The ultimate torque [kNm]. */
  public double torque() {
    return others().torque().loadFactor();
  }

  /** The path in hogging. */
  public Collapse hoggingCollapse() {
    return path(result.bending().hogging());
  }

  /** The path in sagging. */
  public Collapse saggingCollapse() {
    return path(result.bending().sagging());
  }

  /** The path in horizontal bending. */
  public Collapse horizontalCollapse() {
    return path(horizontal());
  }

  /** The path in shear. */
  public Collapse shearCollapse() {
    return path(others().shear());
  }

  /** The path in torsion. */
  public Collapse torqueCollapse() {
    return path(others().torque());
  }

  @Override
  List<Warning> cautions() {
    return result.warnings();
  }

  @Override
  JsonObject json() {
    JsonObject json = AnalysisJson.of(result, () -> UnitFlows.of(source.network()));
    return survey == null ? json : SurveyJson.addTo(json, survey);
  }

  @Override
  void print(PrintWriter out) {
    AnalysisText.print(result, out);
    if (survey != null) {
      SurveyText.print(survey, out);
    }
  }

  @Override
  Page page() {
    Page page =
        AnalysisReport.fill(
            source.page("Ultimate strength of the hull girder"),
            result,
            UnitFlows.of(source.network()));
    return survey == null ? page : SurveyReport.fill(page, survey);
  }

  private Collapse path(org.hogsag.girder.result.CollapsePath path) {
    return new Collapse(source, result.girder(), path);
  }

  private Others others() {
    return present(result.others(), "only hogging and sagging were analysed");
  }

  private org.hogsag.girder.result.CollapsePath horizontal() {
    return present(others().horizontal(), "Ostapenko's method gives no horizontal moment");
  }

  private static <T> T present(@Nullable T part, String otherwise) {
    if (part == null) {
      throw new IllegalStateException(otherwise);
    }
    return part;
  }
}
