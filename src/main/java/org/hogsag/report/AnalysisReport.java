package org.hogsag.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hogsag.Load;
import org.hogsag.girder.CollapseMethod;
import org.hogsag.girder.Girder;
import org.hogsag.girder.IncrementalMethod;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.Step;
import org.hogsag.report.markup.Numbers;
import org.hogsag.report.page.Page;
import org.hogsag.report.plot.Plot;
import org.hogsag.section.elastic.ElasticProperties;
import org.hogsag.section.elastic.UnitFlows;
import org.hogsag.study.Analysis;
import org.hogsag.study.Analysis.Bending;
import org.hogsag.study.Analysis.Others;

/** The report of {@code analyse}. */
public final class AnalysisReport {
  private static final double NMM_PER_KNM = 1e6;

  private AnalysisReport() {}

  /** Fills a page that has its title and names its source. */
  public static Page fill(Page page, Analysis analysis, UnitFlows flows) {
    Girder girder = analysis.girder();
    Bending bending = analysis.bending();
    Others others = analysis.others();
    page.warnings(analysis.warnings());
    capacity(page, "Hogging moment", Load.MOMENT, bending.hogging());
    capacity(page, "Sagging moment", Load.MOMENT, bending.sagging());
    GirderParts parts =
        new GirderParts(page, girder.network(), analysis.bending().hogging().members()).section();
    page.heading("Collapse in vertical bending");
    parts.slider(bending.sagging(), bending.hogging(), momentCurvature(analysis));
    comparison(page, analysis);
    page.heading("Order of failures");
    parts.failures("Hogging", bending.hogging()).failures("Sagging", bending.sagging());
    if (others == null) {
      parts.shearFlow(flows, Load.SHEAR.of(1000).shearN(), 0);
    } else {
      page.heading("The other loads, each alone");
      CollapsePath horizontal = others.horizontal();
      if (horizontal != null) {
        other(page, Load.HORIZONTAL, horizontal);
      }
      other(page, Load.SHEAR, others.shear());
      other(page, Load.TORQUE, others.torque());
      parts.shearFlow(
          flows,
          others.shear().peak().loads().shearN(),
          others.torque().peak().loads().torqueNmm());
    }
    properties(page, analysis.properties());
    GirderBasis.model(page, girder);
    if (analysis.rule() != null) {
      page.method("The rule's curve follows " + Analysis.RULE_EDITION + ".");
    }
    return page.assumption(
        "Each capacity is for that load alone; loads that act together lower it.");
  }

  private static void capacity(Page page, String label, Load load, CollapsePath path) {
    double value = load == Load.MOMENT ? load.in(path.peak().loads()) : path.loadFactor();
    page.figure(label, value, load.unit(), CollapseReport.ending(path));
  }

  private static Plot momentCurvature(Analysis analysis) {
    Plot plot = LoadCurves.plot(Load.MOMENT).square();
    Bending ours = analysis.bending();
    throughOrigin(plot, name(analysis), ours);
    Bending rule = analysis.rule();
    if (rule != null) {
      throughOrigin(plot, "Rule (IACS)", rule);
    }
    Bending intact = analysis.intact();
    if (intact != null) {
      throughOrigin(plot, "Intact", intact);
    }
    CollapseReport.limits(plot, analysis.properties(), 1);
    CollapseReport.limits(plot, analysis.properties(), -1);
    return plot;
  }

  private static String name(Analysis analysis) {
    CollapseMethod used = analysis.girder().settings().method();
    String method =
        used == IncrementalMethod.IACS
            ? "Rule (IACS)"
            : used == IncrementalMethod.PHYSICAL ? "Physical" : "Ostapenko";
    return analysis.intact() == null ? method : method + ", damaged";
  }

  private static void throughOrigin(Plot plot, String name, Bending bending) {
    List<Step> steps = new ArrayList<>(bending.sagging().steps());
    steps.remove(0);
    Collections.reverse(steps);
    steps.addAll(bending.hogging().steps());
    LoadCurves.line(plot, name, Load.MOMENT, steps);
  }

  private static void comparison(Page page, Analysis analysis) {
    Bending ours = analysis.bending();
    page.table(
        "Vertical moment",
        "Hogging [kNm]",
        "Sagging [kNm]",
        "Ultimate over this, hogging",
        "Ultimate over this, sagging");
    compare(page, "Ultimate", ours.hoggingMoment(), ours.saggingMoment(), ours);
    Bending rule = analysis.rule();
    if (rule != null) {
      compare(page, analysis.ruleTitle(), rule.hoggingMoment(), rule.saggingMoment(), ours);
    }
    Bending intact = analysis.intact();
    if (intact != null) {
      compare(page, "Intact", intact.hoggingMoment(), intact.saggingMoment(), ours);
    }
    double first = analysis.properties().firstYieldMoment() / NMM_PER_KNM;
    double plastic = analysis.properties().plasticMoment() / NMM_PER_KNM;
    compare(page, "First yield", first, -first, ours);
    compare(page, "Fully plastic", plastic, -plastic, ours);
  }

  private static void compare(
      Page page, String name, double hogging, double sagging, Bending ours) {
    page.row(
        name,
        hogging,
        sagging,
        Numbers.fixed(ours.hoggingMoment() / hogging, 3),
        Numbers.fixed(ours.saggingMoment() / sagging, 3));
  }

  private static void other(Page page, Load load, CollapsePath path) {
    capacity(page, LoadCurves.name(load), load, path);
    page.plot(CollapseReport.peakCurve(load, path).caption(CollapseReport.firstFailure(path)));
  }

  private static void properties(Page page, ElasticProperties section) {
    page.heading("Elastic properties")
        .table("Property", "Value", "Unit")
        .row("Area", section.area() / 1e6, "m²")
        .row("Height of the neutral axis", section.centroid().z() / 1e3, "m")
        .row("Inertia in vertical bending", section.inertiaVertical() / 1e12, "m⁴")
        .row("Inertia in horizontal bending", section.inertiaHorizontal() / 1e12, "m⁴")
        .row("Section modulus at the deck", section.deckModulus() / 1e9, "m³")
        .row("Section modulus at the bottom", section.bottomModulus() / 1e9, "m³")
        .row("Height of the shear centre", section.shearCentre().z() / 1e3, "m")
        .row("Torsion constant", section.torsionConstant() / 1e12, "m⁴")
        .row("Warping constant", section.warpingConstant() / 1e18, "m⁶");
  }
}
