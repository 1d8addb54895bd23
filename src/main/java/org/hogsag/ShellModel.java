package org.hogsag;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Warning;
import org.hogsag.girder.model.Frames;
import org.hogsag.girder.model.Settings;
import org.hogsag.io.OutputFile;
import org.hogsag.io.deck.Calculix;
import org.hogsag.io.deck.DatFile;
import org.hogsag.io.deck.Deck;
import org.hogsag.io.json.JsonObject;
import org.hogsag.io.json.ShellJson;
import org.hogsag.report.ShellReport;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.ShellText;
import org.hogsag.shell.ShellGirder;
import org.hogsag.shell.ShellPlan;
import org.hogsag.shell.Solution;
import org.jspecify.annotations.Nullable;

/**
 * A nonlinear finite-element model of a hull girder under given loads, ready for a solver.
 *
 * <pre>{@code
 * ShellModel model = ShellModel.of(ship, Loads.none().withMoment(-5e6));
 * model.write(Path.of("sagging.inp"), ShellModel.Solver.ABAQUS);
 * OptionalDouble check = model.run(Path.of("check.inp"), step -> {}).loadFactor();
 * }</pre>
 *
 * <p>It takes the girder's condition, bays and ends. It is meshed when first asked for anything, so
 * any method may refuse it as too large, or for having no load. The girder's own collapse sizes the
 * solver's steps, so writing and running throw what {@link HullGirder#collapse(Loads, Loads)}
 * throws.
 */
public final class ShellModel extends Result {
  /** The programs for which a model can be written. */
  public enum Solver {
    /** CalculiX 2.20 or later. */
    CALCULIX,
    /** Abaqus/Standard. */
    ABAQUS
  }

  private final HullGirder girder;
  private final ShellPlan plan;
  private final String program;
  private @Nullable ShellGirder meshed;

  private ShellModel(HullGirder girder, ShellPlan plan, String program) {
    this.girder = girder;
    this.plan = plan;
    this.program = program;
  }

  /**
   * The model of a girder under loads that grow together.
   *
   * @throws BadInputException if the girder has flexible frames, or Ostapenko's method
   */
  public static ShellModel of(HullGirder girder, Loads growing) {
    return of(girder, growing, Loads.none());
  }

  /** As {@link #of(HullGirder, Loads)}, after other loads were applied and are held. */
  public static ShellModel of(HullGirder girder, Loads growing, Loads held) {
    Settings settings = girder.settings();
    if (!settings.frames().equals(Frames.RIGID)) {
      throw new BadInputException(MechanicsProblem.FLEXIBLE_FRAMES);
    }
    ShellPlan plan =
        new ShellPlan(
            growing, held, settings.bays(), settings.ends(), ShellPlan.usualAcross(growing, held));
    return new ShellModel(girder, plan, "ccx");
  }

  /**
   * The same model with this many eight-node elements across a usual plate field. The other
   * elements are sized to match. The default is 5, or 7 under shear or torque; a coarser mesh gives
   * too high a capacity.
   *
   * @throws BadInputException unless the number lies between 2 and 24
   */
  public ShellModel withElementsAcross(int count) {
    return new ShellModel(girder, plan.withAcross(count), program);
  }

  /** The same model, to be run by this program in place of {@code ccx}: a path, or a name. */
  public ShellModel withCalculix(String program) {
    return new ShellModel(girder, plan, Objects.requireNonNull(program, "program"));
  }

  /** The number of the shells' nodes. */
  public int nodes() {
    return meshed().grid().nodeCount();
  }

  /** The number of shell elements. */
  public int elements() {
    return meshed().grid().elementCount();
  }

  /** The cross-sectional area of the elements that carry axial load [m²]. */
  public double area() {
    return meshed().areas().area() / 1e6;
  }

  /** Their second moment of area for vertical bending [m⁴]. */
  public double inertiaVertical() {
    return meshed().areas().inertiaVertical() / 1e12;
  }

  /**
   * Writes the solver's input file, whole or not at all.
   *
   * @throws BadInputException if it cannot be written, or its name does not end in {@code .inp}
   */
  public void write(Path deck, Solver solver) {
    Deck.Dialect dialect = Deck.Dialect.valueOf(solver.name());
    Calculix.requireDeck(deck);
    ShellGirder model = meshed();
    OutputFile.write(deck, out -> Deck.write(model, dialect, out), inputs());
  }

  /**
   * Writes the input file for CalculiX and runs it until the peak is passed, which takes minutes to
   * days. Its {@code .dat}, {@code .frd} and {@code .log} files are left beside the deck.
   * Interrupting the thread stops the solver, and gives what it has so far.
   *
   * @param progress is told of each converged step
   * @throws BadInputException if CalculiX is not installed, or a file cannot be written
   * @throws NotConvergedException if the solver does not make one step
   */
  public ShellCollapse run(Path deck, Consumer<Step> progress) {
    return solved(
        () ->
            Calculix.run(
                meshed(), deck, program, step -> progress.accept(new Step(step)), inputs()));
  }

  /** As {@link #run(Path, Consumer)}, but no file is kept. */
  public ShellCollapse run(Consumer<Step> progress) {
    return solved(
        () -> Calculix.runAside(meshed(), program, step -> progress.accept(new Step(step))));
  }

  /**
   * Reads a run of CalculiX on this model, finished or not.
   *
   * @param results the {@code .dat} file, or the deck beside it
   * @throws BadInputException if it holds no results, or those of another model
   */
  public ShellCollapse read(Path results) {
    return solved(() -> DatFile.read(meshed(), Calculix.resultsOf(results)));
  }

  @Override
  List<Warning> cautions() {
    return meshed().warnings();
  }

  @Override
  JsonObject json() {
    return ShellJson.model(girder.girder(), meshed());
  }

  @Override
  void print(PrintWriter out) {
    ShellText.model(girder.girder(), meshed(), out);
  }

  @Override
  Page page() {
    return ShellReport.fill(girder.page("Shell model"), girder.girder(), meshed());
  }

  private ShellCollapse solved(Supplier<Solution> solver) {
    meshed().expected();
    return new ShellCollapse(girder, solver.get());
  }

  private Path[] inputs() {
    return Provenance.of(girder).read().toArray(Path[]::new);
  }

  private synchronized ShellGirder meshed() {
    if (meshed == null) {
      meshed =
          new ShellGirder(
              girder.network(), plan, () -> girder.girder().collapse(plan.growing(), plan.held()));
    }
    return meshed;
  }
}
