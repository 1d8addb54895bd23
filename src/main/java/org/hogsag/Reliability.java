package org.hogsag;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.hogsag.errors.Require;
import org.hogsag.io.StudyNotation;
import org.hogsag.study.reliability.LimitState;
import org.hogsag.study.reliability.ModelFactor;
import org.hogsag.study.reliability.Odds;
import org.hogsag.study.reliability.Odds.Effort;
import org.hogsag.study.sampling.MonteCarlo.Scope;
import org.hogsag.study.sampling.MonteCarlo.Source;
import org.hogsag.study.sampling.Question;
import org.hogsag.study.sampling.Subject;
import org.jspecify.annotations.Nullable;

/**
 * How likely a girder is to collapse in bending: the probability that model factor × capacity is
 * less than still-water moment + whipping factor × wave moment.
 *
 * <pre>{@code
 * ReliabilityResult result =
 *     Reliability.of(ship, Distribution.normal(3e6, 4e5), Distribution.gumbel(5e6, 5e5))
 *         .withModel(Distribution.normal(1, 0.1))
 *         .withRandom("yield-factor", Distribution.lognormal(1.1, 0.066))
 *         .run();
 * }</pre>
 *
 * <p>Only what is given a distribution is random, and all variables are independent. The
 * probability is for the period whose greatest wave moment is given. The method is in
 * docs/reliability.md; it uses every core, and gives the same numbers on any count of them.
 */
public final class Reliability {
  private static final int FEWEST_SAMPLES = 16;
  private static final int MOST_SAMPLES = 100_000;

  private final HullGirder girder;
  private final Distribution stillWater;
  private final Distribution wave;
  private final Options options;

  /** Never changed once an analysis holds it. */
  private static final class Options {
    Study.Capacity sense = Study.Capacity.HOGGING;
    @Nullable Distribution model;
    Distribution whipping = Distribution.fixed(1);
    Loads held = Loads.none();
    @Nullable Hold hold;
    final List<String> randoms = new ArrayList<>();
    Scope scope = Scope.SHIP;
    int samples;
    long seed = 1;
    Runnable progress = () -> {};
  }

  private Reliability(
      HullGirder girder, Distribution stillWater, Distribution wave, Options options) {
    this.girder = Objects.requireNonNull(girder, "girder");
    this.stillWater = Objects.requireNonNull(stillWater, "stillWater");
    this.wave = Objects.requireNonNull(wave, "wave");
    this.options = options;
  }

  /** This girder in hogging, under moments of these sizes [kNm]. */
  public static Reliability of(HullGirder girder, Distribution stillWater, Distribution wave) {
    return new Reliability(girder, stillWater, wave, new Options());
  }

  /** The same in sagging. The moments are still sizes, and so positive. */
  public Reliability inSagging() {
    return with(copy -> copy.sense = Study.Capacity.SAGGING);
  }

  /**
   * The same with this model factor: the true capacity over the computed one. By default it has the
   * method's own bias and scatter against finite elements.
   */
  public Reliability withModel(Distribution factor) {
    return with(copy -> copy.model = factor);
  }

  /** The same with this factor on the wave moment for whipping. By default 1. */
  public Reliability withWhipping(Distribution factor) {
    return with(copy -> copy.whipping = factor);
  }

  /** The same with these loads applied first, and held. */
  public Reliability withHeld(Loads held) {
    return with(copy -> copy.held = held);
  }

  /** The same for the hogging capacity at the middle of this hold, under its local load. */
  public Reliability withHold(Hold hold) {
    return with(copy -> copy.hold = hold);
  }

  /** The same with one more random variable, as for {@link Study#withRandom(String)}. */
  public Reliability withRandom(String variableAndDistribution) {
    return with(copy -> copy.randoms.add(variableAndDistribution));
  }

  /** The same with one more random variable, such as {@code corrosion} or {@code sea-pressure}. */
  public Reliability withRandom(String variable, Distribution distribution) {
    return withRandom(variable + "=" + distribution);
  }

  /** The same with a draw for each panel; by default all the panels of a variable share one. */
  public Reliability withDrawsByPanel() {
    return with(copy -> copy.scope = Scope.PANEL);
  }

  /**
   * The same with exactly so many samples of the ship. By default they stop when the interval is
   * narrow enough.
   *
   * @throws BadInputException if they are not from 16 to 100,000
   */
  public Reliability withSamples(int count) {
    Require.between("the number of samples", count, FEWEST_SAMPLES, MOST_SAMPLES);
    return with(copy -> copy.samples = count);
  }

  /** The same with other samples; the default seed is 1. */
  public Reliability withSeed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** The same, telling this of each run of the girder, from any thread. */
  public Reliability withProgress(Runnable progress) {
    return with(copy -> copy.progress = progress);
  }

  /**
   * Finds the design point by the first-order method, and the probability by sampling round it.
   *
   * @throws BadInputException if nothing is random, or the girder is refused at the medians
   * @throws NotConvergedException if no design point is found
   */
  public ReliabilityResult run() {
    return solve();
  }

  private ReliabilityResult solve() {
    List<Source> sources =
        options.randoms.stream()
            .map(text -> StudyNotation.stated(girder.section().resolved(), text, options.scope))
            .toList();
    Question question = options.sense.question(options.held);
    Subject subject =
        Study.subject(
            girder,
            question,
            options.hold,
            sources.stream().flatMap(source -> source.inputs().stream()).toList());
    LimitState state =
        LimitState.of(
            options.model == null
                ? ModelFactor.of(girder.settings().method())
                : options.model.internal(),
            stillWater.internal(),
            wave.internal(),
            options.whipping.internal(),
            sources);
    Effort effort = options.hold == null ? Effort.OF_SECTION : Effort.OF_HOLD;
    effort = options.samples == 0 ? effort : effort.withSamples(options.samples);
    Odds odds =
        Odds.of(state, subject::solve, effort, options.seed, subject.warnings(), options.progress);
    return new ReliabilityResult(girder, subject, odds);
  }

  private Reliability with(Consumer<Options> change) {
    Options copy = new Options();
    copy.sense = options.sense;
    copy.model = options.model;
    copy.whipping = options.whipping;
    copy.held = options.held;
    copy.hold = options.hold;
    copy.randoms.addAll(options.randoms);
    copy.scope = options.scope;
    copy.samples = options.samples;
    copy.seed = options.seed;
    copy.progress = options.progress;
    change.accept(copy);
    return new Reliability(girder, stillWater, wave, copy);
  }
}
