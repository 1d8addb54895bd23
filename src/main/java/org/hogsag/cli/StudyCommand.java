package org.hogsag.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hogsag.BadInputException;
import org.hogsag.Hold;
import org.hogsag.Study;
import org.hogsag.StudyResult;
import org.hogsag.errors.Require;
import org.hogsag.errors.ValueProblem;
import org.hogsag.io.StudyNotation;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** {@code hogsag study}. */
@Command(
    name = "study",
    description = "The capacity and weight over a sweep, or over random samples of the ship.",
    footer = {
      "%nVariables: thickness, thickness-change, thickness-factor, loss, corrosion, profile,"
          + " frame-spacing, yield, yield-factor, imperfections, imperfection-factor,"
          + " plate-over-spacing, bow-over-span, sway-over-span, residual-stress, pressure,"
          + " transverse-stress, the loads, and a hold's sea-pressure, cargo-pressure and draught,"
          + " named like their flags.",
      "%nExample: hogsag study sections/tanker.json --samples 1000 --output runs.csv"
    })
final class StudyCommand extends Subcommand {
  @Mixin SectionOptions section;

  @Option(
      names = "--load",
      paramLabel = "LOAD",
      description =
          "hogging (default), sagging, horizontal, shear or torque. Or give --moment and the like, for a load factor.")
  @Nullable String load;

  @Option(
      names = "--sweep",
      paramLabel = StudyNotation.SWEEP_FORM,
      description = "Run these values: A,B,C or FROM:TO:STEP. Repeat it for every combination.")
  List<String> sweeps = new ArrayList<>();

  @Option(names = "--samples", paramLabel = "N", description = "Run so many random samples.")
  @Nullable Integer samples;

  @Option(
      names = "--random",
      paramLabel = "VARIABLE[@PANELS][=KIND,A,B]",
      description =
          "Draw it from normal, lognormal or gumbel with ,MEAN,DEVIATION, or uniform,LOW,HIGH; a scope may follow."
              + " Repeatable (default: yield, thickness, corrosion and imperfections).")
  List<String> randoms = new ArrayList<>();

  @Option(
      names = "--output",
      paramLabel = "FILE.csv",
      description = "Write each run to this table as it finishes.")
  @Nullable Path output;

  @Option(names = "--resume", description = "Keep that table's rows, and run the rest.")
  boolean resume;

  @Option(names = "--overwrite", description = "Replace that table if it exists.")
  boolean overwrite;

  @Mixin SamplingOptions sampling;
  @Mixin LoadOptions loads;
  @Mixin HeldOptions held;

  @Mixin(name = "rule")
  RuleOptions rule;

  @Mixin ReportOptions reports;

  @Override
  public Integer call() {
    checkOutputs();
    Study study = study();
    int count = study.count();
    StudyResult result;
    try (Progress progress = Progress.start(err(), "runs", count)) {
      result = run(study.withProgress(progress::step));
    }
    show(result, reports);
    if (result.failed() < count) {
      return 0;
    }
    StudyResult.Run first = result.runs().get(0);
    err().println("hogsag: every run failed; the first: " + first.error().orElseThrow());
    return first.isRefused() ? Main.BAD_INPUT : Main.NOT_CONVERGED;
  }

  private void checkOutputs() {

    if (output == null && (resume || overwrite)) {
      throw new BadInputException(
          ValueProblem.NEEDS, resume ? "--resume" : "--overwrite", "the table's name in --output");
    }
    if (output != null && Files.exists(output) && resume == overwrite) {
      throw new BadInputException(
          ValueProblem.NEEDS,
          output + " exists, and",
          "--resume to finish it or --overwrite to replace it");
    }
  }

  private Study study() {
    Study study =
        Study.of(sampling.apply(section.girder()))
            .withLoads(loads.given())
            .withHeld(held.given())
            .withSeed(sampling.seed);
    for (String sweep : sweeps) {
      study = study.withSweep(sweep);
    }
    for (String random : randoms) {
      study = study.withRandom(random);
    }
    if (load != null) {
      study = study.withCapacity(Require.choice("--load", load, Study.Capacity.class));
    }
    if (rule.given()) {
      study = study.withCheck(rule.question());
    } else {
      refuseWithout("--rule", "rule");
    }
    Hold hold = sampling.hold();
    study = hold == null ? study : study.withHold(hold);
    study = samples == null ? study : study.withSamples(samples);
    return sampling.byPanel() ? study.withDrawsByPanel() : study;
  }

  private void refuseWithout(String needed, String mixin) {
    for (OptionSpec flag : Objects.requireNonNull(spec.mixins().get(mixin)).options()) {
      if (!flag.originalStringValues().isEmpty()) {
        throw new BadInputException(ValueProblem.NEEDS, flag.longestName(), needed);
      }
    }
  }

  private StudyResult run(Study study) {
    if (output == null) {
      return study.run();
    }
    return resume ? study.resume(output) : overwrite ? study.overwrite(output) : study.run(output);
  }
}
