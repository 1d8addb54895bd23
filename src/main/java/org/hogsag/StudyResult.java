package org.hogsag;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hogsag.errors.Require;
import org.hogsag.errors.Warning;
import org.hogsag.io.json.JsonObject;
import org.hogsag.io.json.StudyJson;
import org.hogsag.report.StudyReport;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.StudyText;
import org.hogsag.study.sampling.Findings;
import org.hogsag.study.sampling.Sample;
import org.hogsag.study.sampling.Statistics;
import org.hogsag.study.sampling.VariedInput;

/** The runs of a {@link Study}. Capacities are sizes in kNm or kN, or else load factors. */
public final class StudyResult extends Result {
  private final HullGirder girder;
  private final Findings findings;

  StudyResult(HullGirder girder, Findings findings) {
    this.girder = girder;
    this.findings = findings;
  }

  /** Every run in order, also those that failed. */
  public List<Run> runs() {
    return IntStream.range(0, findings.samples().size())
        .mapToObj(index -> new Run(findings, index))
        .toList();
  }

  /** How many runs gave no capacity. */
  public int failed() {
    return findings.failures().size();
  }

  /** The mean of random samples. A sweep has none, and nor has a study in which a run failed. */
  public Optional<Estimate> mean() {
    return statistics().filter(all -> failed() == 0).map(all -> new Estimate(all.mean()));
  }

  /** Their standard deviation. */
  public Optional<Estimate> deviation() {
    return statistics().filter(all -> failed() == 0).map(all -> new Estimate(all.deviation()));
  }

  /**
   * The capacity below which so many percent of random samples lie. Failed runs rank lowest.
   *
   * @throws BadInputException if the percent is not from 1 to 99
   */
  public Optional<Estimate> percentile(int percent) {
    Require.between("the percentile", percent, 1, 99);
    return statistics()
        .map(all -> Statistics.percentile(findings.sorted(), findings.samples().size(), percent))
        .map(one -> new Estimate(one.estimate()));
  }

  /** The share of the capacity's variance that each variable explains alone, the largest first. */
  public Map<String, Double> importance() {
    Map<String, Double> shares = new LinkedHashMap<>();
    findings.variables().forEach(one -> shares.put(one.name(), one.share()));
    return Collections.unmodifiableMap(shares);
  }

  @Override
  List<Warning> cautions() {
    return findings.warnings();
  }

  @Override
  JsonObject json() {
    return StudyJson.of(findings);
  }

  @Override
  void print(PrintWriter out) {
    StudyText.print(findings, out);
  }

  @Override
  Page page() {
    return StudyReport.fill(girder.page("Study of the hull girder's strength"), findings);
  }

  private Optional<Statistics> statistics() {
    return Optional.ofNullable(findings.statistics());
  }

  /** One run of a study. The figures of a run that failed are NaN. */
  public static final class Run {
    private final Findings findings;
    private final int index;

    private Run(Findings findings, int index) {
      this.findings = findings;
      this.index = index;
    }

    /** Each variable's value, by its name: a Double, or the name of a profile or a level. */
    public Map<String, Object> values() {
      List<VariedInput> inputs = findings.study().subject().inputs();
      List<Object> values = findings.study().plan().values(index);
      Map<String, Object> named = new LinkedHashMap<>();
      for (int i = 0; i < inputs.size(); i++) {
        named.put(inputs.get(i).name(), values.get(i));
      }
      return Collections.unmodifiableMap(named);
    }

    /** The capacity [kNm or kN], or the load factor. */
    public double capacity() {
      return sample().value();
    }

    /** The weight of plating and longitudinals as built [t/m]. */
    public double mass() {
      return sample().mass();
    }

    /** The highest utilisation under the study's rule; NaN if it has none. */
    public double utilisation() {
      return sample().utilisation();
    }

    /** Why the run failed, if it did. */
    public Optional<String> error() {
      return sample().failed() ? Optional.of(sample().error()) : Optional.empty();
    }

    /** Whether it failed because its values were refused, and not for lack of convergence. */
    public boolean isRefused() {
      return sample().status() == Sample.Status.REFUSED;
    }

    /** The run's own warnings. */
    public List<String> warnings() {
      return sample().warnings();
    }

    private Sample sample() {
      return findings.samples().get(index);
    }
  }
}
