package org.hogsag.report.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hogsag.Hold;
import org.hogsag.errors.Text;
import org.hogsag.report.StudyReport;
import org.hogsag.study.sampling.Findings;
import org.hogsag.study.sampling.Influence;
import org.hogsag.study.sampling.MonteCarlo;
import org.hogsag.study.sampling.Question;
import org.hogsag.study.sampling.Sample;
import org.hogsag.study.sampling.Statistics;
import org.hogsag.study.sampling.Study;
import org.hogsag.study.sampling.Subject;

/** The text of {@code study}. */
public final class StudyText {
  private static final int MOST_ROWS = 100;
  private static final int MOST_LISTED = 5;

  private StudyText() {}

  public static void print(Findings findings, PrintWriter out) {
    Study study = findings.study();
    int failed = findings.failures().size();
    heading(study.subject(), findings.samples().size(), failed, out);
    Statistics statistics = findings.statistics();
    if (statistics != null && study.plan() instanceof MonteCarlo random) {
      out.println("Random, with seed " + random.seed());
      random.sources().forEach(one -> out.println("  " + one.name() + ": " + one.description()));
      out.println();
      statistics(findings, statistics, out);
      out.println();
      StudyReport.summary(findings).forEach(out::println);
    } else {
      runs(findings, out);
    }
    if (findings.variables().size() > 1) {
      shares("What matters most, by share of the variance", findings.variables(), out);
    }
    if (!findings.inputs().isEmpty()) {
      shares("By panel", findings.inputs().stream().limit(MOST_LISTED).toList(), out);
    }
    failures(findings, out);
  }

  /** What is computed in each run, and an empty line. */
  static void heading(Subject subject, int runs, int failed, PrintWriter out) {
    Question question = subject.question();
    out.println(subject.section().name());
    out.println(
        Text.format(
            "Method %s; %s scantlings; %s %s, %s failed",
            subject.settings().method().label(),
            Text.label(subject.condition().scantlings()),
            runs,
            runs == 1 ? "run" : "runs",
            failed));
    subject.condition().damage().forEach(one -> out.println("Damage: " + one));
    if (question.unit().isEmpty()) {
      out.println("Growing, unless varied: " + GirderText.loads(question.growing()));
    }
    if (!question.held().isZero()) {
      out.println("Held, unless varied: " + GirderText.loads(question.held()));
    }
    Hold hold = question.hold();
    if (hold != null) {
      out.println("Hold, unless varied: " + StudyReport.hold(hold, question.local()));
    }
    out.println();
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.0f %%", 100 * Math.max(0, share));
  }

  private static void statistics(Findings findings, Statistics statistics, PrintWriter out) {
    TextTable table = new TextTable();
    table.add(List.of(findings.study().question().label(), "estimate", "95 % from", "to"));
    table.add(List.of("As the file gives it", cell(findings.nominal())));
    StudyReport.estimates(statistics)
        .forEach(
            (name, one) ->
                table.add(List.of(name, cell(one.value()), cell(one.low()), cell(one.high()))));
    table.add(List.of("Coefficient of variation", cell(statistics.variation())));
    table.print(out);
  }

  private static void runs(Findings findings, PrintWriter out) {
    TextTable table = new TextTable();
    table.add(StudyReport.headers(findings.study()));
    int count = findings.samples().size();
    for (int run = 0; run < Math.min(count, MOST_ROWS); run++) {
      List<String> cells = new ArrayList<>(List.of(Integer.toString(run + 1)));
      findings.study().plan().values(run).forEach(value -> cells.add(Text.format("%s", value)));
      Sample sample = findings.samples().get(run);
      if (sample.failed()) {
        cells.add(Text.label(sample.status()));
      } else {
        StudyReport.figures(findings.study(), sample).forEach(value -> cells.add(cell(value)));
      }
      table.add(cells);
    }
    table.print(out);
    if (count > MOST_ROWS) {
      out.println("  and " + (count - MOST_ROWS) + " more; --output and --json give them all");
    }
  }

  private static void shares(String title, List<Influence> influences, PrintWriter out) {
    out.println();
    out.println(title);
    TextTable table = new TextTable();
    for (Influence one : influences) {
      table.add(List.of(one.name(), percent(one.share())));
    }
    table.print(out);
  }

  private static void failures(Findings findings, PrintWriter out) {
    List<Integer> failures = findings.failures();
    if (!failures.isEmpty()) {
      out.println();
      out.println("Failed runs");
    }
    for (int run : failures.subList(0, Math.min(MOST_LISTED, failures.size()))) {
      out.println("  " + (run + 1) + ": " + findings.samples().get(run).error());
    }
    if (failures.size() > MOST_LISTED) {
      out.println(
          "  and " + (failures.size() - MOST_LISTED) + " more; --output and --json give them all");
    }
  }

  private static String cell(double value) {
    return Double.isNaN(value) ? "-" : GirderText.number(value);
  }
}
