package org.hogsag.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hogsag.Hold;
import org.hogsag.errors.Text;
import org.hogsag.hold.HoldLoad;
import org.hogsag.report.page.Page;
import org.hogsag.report.plot.Plot;
import org.hogsag.study.sampling.Findings;
import org.hogsag.study.sampling.Influence;
import org.hogsag.study.sampling.MonteCarlo;
import org.hogsag.study.sampling.Question;
import org.hogsag.study.sampling.Sample;
import org.hogsag.study.sampling.Statistics;
import org.hogsag.study.sampling.Statistics.Estimate;
import org.hogsag.study.sampling.Study;
import org.hogsag.study.sampling.Subject;
import org.hogsag.study.sampling.Sweep;

/** The report of {@code study}, and the names that its text shares. */
public final class StudyReport {
  private static final int MOST_ROWS = 200;
  private static final int MOST_BARS = 12;
  private static final int MOST_CURVES = 6;
  private static final int MOST_POINTS = 400;

  private StudyReport() {}

  /** Fills a page that has its title and names its source. */
  public static Page fill(Page page, Findings findings) {
    Study study = findings.study();
    basis(page, study.subject()).warnings(findings.warnings());
    Statistics statistics = findings.statistics();
    if (statistics != null && study.plan() instanceof MonteCarlo random) {
      samples(page, findings, random, statistics);
    } else if (study.plan() instanceof Sweep sweep) {
      sweep(page, findings, sweep);
    }
    List<Integer> failures = findings.failures();
    page.figure("Runs", findings.samples().size(), "", failures.size() + " failed");
    if (!failures.isEmpty()) {
      page.heading("Failed runs").table("Run", "Status", "Reason");
      for (int run : failures.subList(0, Math.min(MOST_ROWS, failures.size()))) {
        page.row(
            run + 1, findings.samples().get(run).status(), findings.samples().get(run).error());
      }
      more(page, failures.size());
    }
    return page.method("Each run builds its own section and traces its collapse to the peak.")
        .assumption("Capacities include no safety factor and no error of the method itself.");
  }

  /** Lists what is computed in each run. */
  static Page basis(Page page, Subject subject) {
    Question question = subject.question();
    page.input("Method", subject.settings().method());
    Hold hold = question.hold();
    if (hold != null) {
      return page.input("Hold, unless varied", hold(hold, question.local()));
    }
    page.input("Bays", subject.settings().bays()).input("Ends", subject.settings().ends());
    if (question.unit().isEmpty()) {
      page.input("Growing, unless varied", LoadCurves.words(question.growing()));
    }
    return page.input("Held, unless varied", LoadCurves.words(question.held()));
  }

  /** A hold and its load in words. */
  public static String hold(Hold plan, HoldLoad load) {
    return Text.format(
        "%s mm long%s; sea %s MPa; cargo %s MPa",
        plan.get(Hold.LENGTH),
        !plan.get(Hold.PARTIAL_BULKHEAD) ? "" : ", with a partial bulkhead",
        Text.number(load.sea(), 4),
        Text.number(load.cargo(), 4));
  }

  /** The figures of a run, in the order of the {@link #headers} after the inputs. */
  public static List<Double> figures(Study study, Sample sample) {
    return study.rule() == null
        ? List.of(sample.value(), sample.mass())
        : List.of(sample.value(), sample.mass(), sample.utilisation());
  }

  /** The weights and utilisations of random samples, a line for each. */
  public static List<String> summary(Findings findings) {
    List<Sample> runs = findings.samples().stream().filter(one -> !one.failed()).toList();
    List<String> lines = new ArrayList<>();
    if (!runs.isEmpty()) {
      double mass = runs.stream().mapToDouble(Sample::mass).average().orElseThrow();
      lines.add(Text.format("The steel weighs %s t/m on average.", Text.number(mass, 4)));
    }
    if (!runs.isEmpty() && findings.study().rule() != null) {
      var used = runs.stream().mapToDouble(Sample::utilisation).summaryStatistics();
      lines.add(
          Text.format(
              "The rule's utilisation is from %s to %s, and %s of %s runs pass.",
              Text.number(used.getMin(), 4),
              Text.number(used.getMax(), 4),
              runs.stream().filter(one -> one.utilisation() <= 1).count(),
              findings.samples().size()));
    }
    return lines;
  }

  /** The statistics by name, in the order in which they are shown. */
  public static Map<String, Estimate> estimates(Statistics statistics) {
    Map<String, Estimate> named = new LinkedHashMap<>();
    named.put("Mean", statistics.mean());
    named.put("Standard deviation", statistics.deviation());
    statistics
        .percentiles()
        .forEach(one -> named.put("Percentile " + one.percent(), one.estimate()));
    return named;
  }

  /** The headers of a table of runs. */
  public static List<String> headers(Study study) {
    List<String> headers = new ArrayList<>(List.of("Run"));
    study.plan().inputs().forEach(input -> headers.add(input.label()));
    headers.addAll(List.of(study.question().label(), "Steel [t/m]"));
    if (study.rule() != null) {
      headers.add("Utilisation");
    }
    return headers;
  }

  private static void samples(
      Page page, Findings findings, MonteCarlo plan, Statistics statistics) {
    Question question = findings.study().question();
    double fifth = statistics.percentiles().get(1).estimate().value();
    page.figure("Mean", statistics.mean().value(), question.unit(), question.name())
        .figure("Percentile 5", fifth, question.unit())
        .figure("Coefficient of variation", 100 * statistics.variation(), "%")
        .figure("As the file gives it", findings.nominal(), question.unit())
        .input("Seed", Long.toString(plan.seed()));
    plan.sources().forEach(source -> page.input(source.name(), source.description()));
    if (findings.failures().size() < plan.runs()) {
      page.plot(cumulative(findings, fifth));
    }
    shares(page, "What matters most", findings.variables());
    page.heading("Statistics").table(question.label(), "Estimate", "95 % confidence from", "to");
    estimates(statistics)
        .forEach((name, one) -> page.row(name, one.value(), one.low(), one.high()));
    summary(findings).forEach(page::paragraph);
    shares(page, "What matters most, by panel", findings.inputs());
    page.method(
            "The percentiles' intervals come from the ranks of the samples, with failed runs as the weakest."
                + " A dash means that the samples are too few to tell, or that runs failed.")
        .method(
            "A share of the variance is a squared correlation, less what chance alone would give."
                + " With few samples the shares can add up to more than 100 %.")
        .assumption(
            "The variables are independent. Default distributions are assumptions, not measurements.");
  }

  private static Plot cumulative(Findings findings, double fifth) {
    double[] sorted = findings.sorted();
    int count = findings.samples().size();
    int failed = count - sorted.length;
    int[] shown = spread(sorted.length, MOST_POINTS);
    Plot plot =
        new Plot("Distribution", findings.study().question().label(), "Runs at or below [%]")
            .line(
                "samples",
                IntStream.of(shown).mapToDouble(i -> sorted[i]).toArray(),
                IntStream.of(shown).mapToDouble(i -> 100.0 * (failed + i + 1) / count).toArray());
    if (!Double.isNaN(findings.nominal())) {
      plot.vertical("as in the file", findings.nominal());
    }
    return Double.isNaN(fifth) ? plot : plot.marker("percentile 5", fifth, 5);
  }

  private static void shares(Page page, String title, List<Influence> influences) {
    if (influences.size() > 1) {
      Plot plot = Plot.bars(title, "Share of the variance [%]");
      influences.stream()
          .limit(MOST_BARS)
          .forEach(one -> plot.bar(one.name(), Math.rint(1000 * Math.max(0, one.share())) / 10));
      page.plot(plot);
    }
  }

  private static void sweep(Page page, Findings findings, Sweep sweep) {
    Question question = findings.study().question();
    double[] sorted = findings.sorted();
    if (sorted.length > 0) {
      page.figure("Lowest", sorted[0], question.unit(), question.name())
          .figure("Highest", sorted[sorted.length - 1], question.unit())
          .plot(curves(findings, sweep));
    }
    shares(page, "What matters most", findings.variables());
    page.heading("Runs").table(headers(findings.study()).toArray(String[]::new));
    for (int run = 0; run < Math.min(MOST_ROWS, sweep.runs()); run++) {
      List<Object> cells = new ArrayList<>(List.of(run + 1));
      cells.addAll(sweep.values(run));
      cells.addAll(figures(findings.study(), findings.samples().get(run)));
      page.row(cells.toArray());
    }
    more(page, sweep.runs());
  }

  /** Curves against the first input that is a number; bars if all are names. */
  private static Plot curves(Findings findings, Sweep sweep) {
    String result = findings.study().question().label();
    List<Sample> samples = findings.samples();
    int along =
        IntStream.range(0, sweep.levels().size())
            .filter(
                i ->
                    sweep.levels().get(i).size() > 1
                        && sweep.levels().get(i).get(0) instanceof Double)
            .findFirst()
            .orElse(-1);
    if (along < 0) {
      Plot bars = Plot.bars("Sweep", result);
      for (int run : spread(sweep.runs(), MOST_BARS)) {
        bars.bar(others(sweep, run, -1), samples.get(run).value());
      }
      return sweep.runs() > MOST_BARS ? bars.caption("Some of the runs, evenly chosen.") : bars;
    }
    List<Object> levels = sweep.levels().get(along);
    int stride =
        sweep.levels().stream().skip(along + 1L).mapToInt(List::size).reduce(1, (a, b) -> a * b);
    int[] firsts =
        IntStream.range(0, sweep.runs()).filter(run -> sweep.level(run, along) == 0).toArray();
    int[] shown = spread(levels.size(), MOST_POINTS);
    Plot plot = new Plot("Sweep", sweep.inputs().get(along).label(), result);
    for (int curve : spread(firsts.length, MOST_CURVES)) {
      int first = firsts[curve];
      plot.line(
          sweep.inputs().size() == 1 ? result : others(sweep, first, along),
          IntStream.of(shown).mapToDouble(i -> (Double) levels.get(i)).toArray(),
          IntStream.of(shown).mapToDouble(i -> samples.get(first + i * stride).value()).toArray());
    }
    return firsts.length > MOST_CURVES ? plot.caption("Some of the curves, evenly chosen.") : plot;
  }

  private static String others(Sweep sweep, int run, int without) {
    List<String> words = new ArrayList<>();
    for (int i = 0; i < sweep.inputs().size(); i++) {
      if (i != without) {
        words.add(Text.format("%s %s", sweep.inputs().get(i).name(), sweep.values(run).get(i)));
      }
    }
    return String.join(", ", words);
  }

  /** At most so many indices below a count, evenly spread from the first to the last. */
  private static int[] spread(int count, int most) {
    return count <= most
        ? IntStream.range(0, count).toArray()
        : IntStream.range(0, most).map(i -> (int) ((count - 1L) * i / (most - 1))).toArray();
  }

  private static void more(Page page, int rows) {
    if (rows > MOST_ROWS) {
      page.paragraph(
          Text.format("The table that --output writes has the other %s.", rows - MOST_ROWS));
    }
  }
}
