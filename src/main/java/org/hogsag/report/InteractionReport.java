package org.hogsag.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hogsag.Load;
import org.hogsag.Loads;
import org.hogsag.errors.Warning;
import org.hogsag.girder.Girder;
import org.hogsag.report.page.Page;
import org.hogsag.report.plot.Plot;
import org.hogsag.report.text.FailureText;
import org.hogsag.study.envelope.Interaction;
import org.hogsag.study.envelope.Reserve;
import org.jspecify.annotations.Nullable;

/** The report of {@code interaction}: an envelope, the reserve of load cases, or both. */
public final class InteractionReport {
  /** So many of the cases with the least reserve are listed. */
  private static final int LISTED = 25;

  private InteractionReport() {}

  /** Fills a page that has its title and names its source. */
  public static Page fill(
      Page page, Girder girder, Loads held, @Nullable Interaction envelope, List<Reserve> cases) {
    Set<Warning> warnings = new LinkedHashSet<>(envelope == null ? List.of() : envelope.warnings());
    cases.forEach(one -> warnings.addAll(one.warnings()));
    page.warnings(warnings);
    if (envelope != null) {
      envelope(page, envelope, cases);
    }
    if (!cases.isEmpty()) {
      reserves(page, cases);
    }
    return GirderBasis.model(page.input("Applied first and held", LoadCurves.words(held)), girder);
  }

  private static void envelope(Page page, Interaction envelope, List<Reserve> cases) {
    Load first = envelope.first();
    Load second = envelope.second();
    for (Load load : List.of(first, second)) {
      var range = Arrays.stream(envelope.values(load)).summaryStatistics();
      page.figure(LoadCurves.name(load), range.getMax(), load.unit(), "greatest on the envelope");
      page.figure(LoadCurves.name(load), range.getMin(), load.unit(), "least on the envelope");
    }
    Plot plot =
        new Plot("Failure envelope", axis(first), axis(second))
            .line("Collapse", closed(envelope.values(first)), closed(envelope.values(second)))
            .include(0, 0)
            .square();
    if (!cases.isEmpty()) {
      plot.points("Load cases", values(cases, first, envelope), values(cases, second, envelope))
          .caption("A case's other loads are not drawn; its reserve factor counts them all.");
    }
    page.heading("Envelope").plot(plot);
  }

  private static void reserves(Page page, List<Reserve> cases) {
    List<Reserve> least =
        cases.stream().sorted(Comparator.comparingDouble(Reserve::factor)).limit(LISTED).toList();
    page.figure("Least reserve factor", least.get(0).factor(), "", least.get(0).name());
    Plot bars = Plot.bars("Reserve factors", "Reserve factor").vertical("Collapse", 1);
    least.forEach(one -> bars.bar(one.name(), one.factor()));
    page.heading(cases.size() > LISTED ? "The " + LISTED + " worst load cases" : "Load cases");
    page.plot(bars).table("Case", "Loads", "Reserve factor", "First to fail", "Governs the peak");
    for (Reserve one : least) {
      page.row(
          one.name(),
          LoadCurves.words(one.loads()),
          one.factor(),
          FailureText.of(one.first()),
          FailureText.of(one.governing()));
    }
  }

  private static double[] values(List<Reserve> cases, Load load, Interaction envelope) {
    return cases.stream().mapToDouble(one -> load.in(one.loads().plus(envelope.held()))).toArray();
  }

  private static String axis(Load load) {
    return LoadCurves.name(load) + " [" + load.unit() + "]";
  }

  private static double[] closed(double[] values) {
    double[] loop = Arrays.copyOf(values, values.length + 1);
    loop[values.length] = values[0];
    return loop;
  }
}
