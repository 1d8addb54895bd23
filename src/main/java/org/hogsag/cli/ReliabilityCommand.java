package org.hogsag.cli;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.Distribution;
import org.hogsag.Hold;
import org.hogsag.Reliability;
import org.hogsag.ReliabilityResult;
import org.hogsag.errors.Require;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hogsag reliability}. */
@Command(
    name = "reliability",
    description = "The probability that still-water and wave moments collapse the girder.",
    footer = {
      "%nA VALUE is a number, or normal, lognormal or gumbel with ,MEAN,DEVIATION, or"
          + " uniform,LOW,HIGH. The variables are those of study.",
      "%nExample: hogsag reliability sections/tanker.json --load sagging --still-water"
          + " normal,1.3e6,3.6e5 --wave gumbel,4e6,4e5 --model normal,1,0.1"
    })
final class ReliabilityCommand extends Subcommand {
  private enum Sense {
    HOGGING,
    SAGGING
  }

  @Mixin SectionOptions section;

  @Option(names = "--load", paramLabel = "LOAD", description = "hogging (default) or sagging.")
  String load = "hogging";

  @Option(
      names = "--still-water",
      paramLabel = "VALUE",
      required = true,
      description = "The size of the still-water moment, in kNm.")
  String stillWater = "";

  @Option(
      names = "--wave",
      paramLabel = "VALUE",
      required = true,
      description = "The size of the greatest wave moment in the period, in kNm.")
  String wave = "";

  @Option(
      names = "--whipping",
      paramLabel = "VALUE",
      description = "A factor on the wave moment (default 1).")
  String whipping = "1";

  @Option(
      names = "--model",
      paramLabel = "VALUE",
      description =
          "The true capacity over the computed one (default: the method's own bias and scatter).")
  @Nullable String model;

  @Option(
      names = "--random",
      paramLabel = "VARIABLE[@PANELS]=KIND,A,B",
      description = "A random variable of the ship or the hold; a scope may follow. Repeatable.")
  List<String> randoms = new ArrayList<>();

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Sample so many ships (default: until the interval is narrow).")
  @Nullable Integer samples;

  @Mixin SamplingOptions sampling;
  @Mixin HeldOptions held;
  @Mixin ReportOptions reports;

  @Override
  public Integer call() {
    Reliability question = question();
    ReliabilityResult result;
    try (Progress progress = Progress.start(err(), "runs", Progress.UNKNOWN)) {
      result = question.withProgress(progress::step).run();
    }
    show(result, reports);
    return 0;
  }

  private Reliability question() {
    Reliability question =
        Reliability.of(
                sampling.apply(section.girder()),
                Distribution.parse(stillWater),
                Distribution.parse(wave))
            .withWhipping(Distribution.parse(whipping))
            .withHeld(held.given())
            .withSeed(sampling.seed);
    question = model == null ? question : question.withModel(Distribution.parse(model));
    for (String random : randoms) {
      question = question.withRandom(random);
    }
    Hold hold = sampling.hold();
    question = hold == null ? question : question.withHold(hold);
    question = samples == null ? question : question.withSamples(samples);
    question = sampling.byPanel() ? question.withDrawsByPanel() : question;
    return Require.choice("--load", load, Sense.class) == Sense.SAGGING
        ? question.inSagging()
        : question;
  }
}
