package org.hogsag;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hogsag.errors.StudyProblem;
import org.hogsag.io.OutputFile;
import org.hogsag.io.StudyNotation;
import org.hogsag.io.table.RunTable;
import org.hogsag.rules.HoldFactors;
import org.hogsag.rules.SectionChecker;
import org.hogsag.sampling.MonteCarlo;
import org.hogsag.sampling.Plan;
import org.hogsag.sampling.Question;
import org.hogsag.sampling.Runs;
import org.hogsag.sampling.Runs.Rule;
import org.hogsag.sampling.Sample;
import org.hogsag.section.ResolvedSection;
import org.hogsag.ship.ShipLoads;
import org.hogsag.ship.Station;
import org.jspecify.annotations.Nullable;

/**
 * One capacity of a girder, computed many times: over a sweep of values, or over random samples.
 *
 * <pre>{@code
 * StudyResult sweep = Study.of(ship).withSweep("thickness@bottom=17:21:2").run();
 * StudyResult random =
 *     Study.of(ship).withSamples(1000).withRandom("yield", Distribution.lognormal(348, 21)).run();
 * }</pre>
 *
 * <p>Variables are checked when the study runs.
 */
public final class Study extends Sampling<Study> {
  public static final Input<Capacity> LOAD =
      Input.choice("load", Capacity.class, "the capacity that is studied")
          .help("Where loads that grow are given or varied, their load factor is studied.")
          .form("LOAD")
          .orElse(Capacity.HOGGING);
  public static final Input<List<String>> SWEEP =
      Input.text("sweep", "a swept variable")
          .help("VALUES is A,B,C or FROM:TO:STEP. Several sweeps run in every combination.")
          .form(StudyNotation.SWEEP_FORM)
          .repeatable();
  public static final Input<Integer> SAMPLES =
      Input.count("samples", "the number of random samples").between(2, Plan.MOST_RUNS).optional();
  public static final Input<Boolean> EXACT =
      Input.toggle("exact", "every sample solved")
          .help("Otherwise a checked response surface gives the ordinary samples of a large study.")
          .orElse(false);

  private final Loads growing;
  private final @Nullable RuleCheck check;

  /** The loads whose capacity alone can be studied. */
  public enum Capacity {
    /** The ultimate hogging moment [kNm]. */
    HOGGING(Load.MOMENT, "Hogging moment"),
    /** The size of the ultimate sagging moment [kNm]. */
    SAGGING(Load.MOMENT, "Sagging moment"),
    /** The ultimate horizontal moment [kNm]. */
    HORIZONTAL(Load.HORIZONTAL, "Horizontal moment"),
    /** The ultimate vertical shear force [kN]. */
    SHEAR(Load.SHEAR, "Shear force"),
    /** The ultimate torque [kNm]. */
    TORQUE(Load.TORQUE, "Torque");

    final Load load;
    final String label;

    Capacity(Load load, String label) {
      this.load = load;
      this.label = label;
    }

    /** One kN or kNm of it, whose load factor is the capacity. */
    Loads unitLoad() {
      return load.of(this == SAGGING ? -1 : 1);
    }

    Question question(Loads held) {
      return Question.capacity(load, this == SAGGING ? -1 : 1, held);
    }
  }

  private Study(Parts parts, Inputs given, Loads growing, @Nullable RuleCheck check) {
    super(parts, given);
    this.growing = growing;
    this.check = check;
  }

  @Override
  Study copy(Parts others, Inputs given) {
    return new Study(others, given, growing, check);
  }

  @Override
  List<Object> parts() {
    return List.of(parts, growing, Optional.ofNullable(check));
  }

  /** A study of this girder's hogging capacity, which still needs a sweep or samples. */
  public static Study of(HullGirder girder) {
    return new Study(new Parts(girder), Inputs.NONE, Loads.NONE, null);
  }

  /** The same study of another capacity. */
  public Study withCapacity(Capacity capacity) {
    return with(LOAD, capacity);
  }

  /** The same study of the load factor of these loads, which grow together. */
  public Study withLoads(Loads others) {
    return new Study(parts, given(), others, check);
  }

  /**
   * The same with each run's utilisation under this check. That is by the rule's curves and on
   * net50 scantlings, unless the girder was given others or the corrosion is varied.
   */
  public Study withCheck(RuleCheck other) {
    return new Study(parts, given(), growing, other);
  }

  /** The same with one more {@link #SWEEP}, such as {@code yield=AH32,AH36}. */
  public Study withSweep(String variableAndValues) {
    return plus(SWEEP, variableAndValues);
  }

  /** The same over so many {@link #SAMPLES}. */
  public Study withSamples(int count) {
    return with(SAMPLES, count);
  }

  /**
   * How many runs there will be.
   *
   * @throws BadInputException if a variable is wrong, or there is not either a sweep or samples
   */
  public int count() {
    return plan().runs();
  }

  /**
   * Runs the study. A run that fails is counted in the result, and throws nothing.
   *
   * @throws BadInputException as {@link #count}, or if the unchanged girder of a random study is
   *     refused
   */
  public StudyResult run() {
    return run(null, RunTable.Start.NEW);
  }

  /**
   * Runs the study, and writes each run to a new CSV table as it finishes.
   *
   * @throws BadInputException also if the file exists
   */
  public StudyResult run(Path table) {
    return run(table, RunTable.Start.NEW);
  }

  /**
   * As {@link #run(Path)}, but keeps the rows that the table has, if it exists. Rows that an
   * earlier version computed otherwise move to a file beside it, which a warning names.
   *
   * @throws BadInputException also if they are of another study, or another run is writing them
   */
  public StudyResult resume(Path table) {
    return run(table, RunTable.Start.RESUME);
  }

  /** As {@link #run(Path)}, but replaces the table if it exists. */
  public StudyResult overwrite(Path table) {
    return run(table, RunTable.Start.OVERWRITE);
  }

  private StudyResult run(@Nullable Path path, RunTable.Start start) {
    Question question = question();
    Plan plan = plan();
    Runs runs = new Runs(function(question, plan.inputs()), plan, rule(), parts.girder().scales());
    double nominal =
        has(SAMPLES) && !question.growing().isZero() ? runs.function().nominal() : Double.NaN;
    if (path == null) {
      runs = get(EXACT) ? runs : runs.withSurface();
      return new StudyResult(
          this,
          runs,
          nominal,
          runs.runAll(List.of(), (sample, index) -> parts.progress().run()),
          List.of());
    }
    OutputFile.requireEnding(path, "csv");
    OutputFile.check(path, Provenance.of(parts.girder()).read().toArray(Path[]::new));
    try (RunTable table = RunTable.open(path, runs, parts.girder().section().input(), start)) {
      boolean estimated = !get(EXACT) && table.hasEstimates();
      Runs stored = estimated ? runs.withSurface() : runs;
      table.begin(
          run -> table.done().get(run).solved() ? stored.solve(run) : stored.run(run), get(EXACT));
      runs = estimated || get(EXACT) || !table.marksEstimates() ? stored : runs.withSurface();
      table.done().forEach(sample -> parts.progress().run());
      List<Sample> samples =
          runs.runAll(
              table.done(),
              (sample, index) -> {
                table.append(sample, index);
                parts.progress().run();
              });
      return new StudyResult(this, runs, nominal, samples, table.warnings());
    }
  }

  Optional<RuleCheck> check() {
    return Optional.ofNullable(check);
  }

  private @Nullable Rule rule() {
    if (check == null) {
      return null;
    }
    RuleCheck asked = check;
    Ship alone = Ship.alone(parts.girder());
    Station net = RuleCheck.stations(alone).get(0);
    ShipLoads loads = alone.loads(asked.given(), List.of(net));
    return new Rule(
        net.condition(),
        (section, worn) ->
            new SectionChecker(net.withSection(section).withCondition(worn), asked, loads)
                .utilisation(HoldFactors.NONE),
        new SectionChecker(net, asked, loads).warnings());
  }

  private Question question() {
    boolean variesLoads =
        Stream.concat(get(SWEEP).stream(), get(RANDOM).stream())
            .anyMatch(StudyNotation::isGrowingLoad);
    if (!variesLoads && growing.isZero()) {
      return get(LOAD).question(parts.held());
    }
    if (has(LOAD)) {
      throw new BadInputException(StudyProblem.TWO_LOADS);
    }
    return Question.loadFactor(growing, parts.held());
  }

  private Plan plan() {
    HullGirder girder = parts.girder();
    ResolvedSection section = girder.section().resolved();
    if (!has(SAMPLES) && !has(RANDOM) && has(SWEEP)) {
      return StudyNotation.sweep(section, get(SWEEP));
    }
    if (!has(SAMPLES) || has(SWEEP)) {
      throw new BadInputException(StudyProblem.ONE_KIND);
    }
    return new MonteCarlo(
        has(RANDOM)
            ? get(RANDOM).stream()
                .map(text -> StudyNotation.random(section, text, get(SCOPE)))
                .toList()
            : MonteCarlo.usual(section, girder.condition(), girder.settings().method(), get(SCOPE)),
        get(SAMPLES),
        get(SEED));
  }
}
