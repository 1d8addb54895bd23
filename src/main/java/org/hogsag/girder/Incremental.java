package org.hogsag.girder;

import java.util.List;
import java.util.Objects;
import org.hogsag.BadInputException;
import org.hogsag.Ends;
import org.hogsag.Loads;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Warning;
import org.hogsag.girder.load.LocalLoads;
import org.hogsag.girder.mesh.Fibres;
import org.hogsag.girder.mesh.FrameSection;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.mesh.Mesh;
import org.hogsag.girder.model.Chain;
import org.hogsag.girder.model.ChainModel;
import org.hogsag.girder.model.Hole;
import org.hogsag.girder.model.PlaneSection;
import org.hogsag.girder.model.Prism;
import org.hogsag.girder.model.Settings;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.FrameDemand;
import org.hogsag.girder.result.State;
import org.hogsag.girder.solver.Recorder;
import org.hogsag.girder.solver.Run;
import org.hogsag.member.LawCache;
import org.hogsag.member.shear.ShearLaw;
import org.hogsag.section.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The incremental-iterative method: equilibrium and compatibility in steps, with the members' own
 * curves. Bending alone is Smith's (1977) plane section, and shear or torque a chain of bays that
 * warp.
 */
final class Incremental implements Procedure {
  private static final ShearLaw[] NO_SHEAR = {};

  final Specimen specimen;
  final Layout layout;
  private final Settings settings;
  private final Fibres planeFibres;
  private @Nullable ChainModel chain;

  Incremental(Specimen specimen) {
    this.specimen = specimen;
    settings = specimen.settings();
    layout =
        new Layout(
            new Mesh(specimen.network()),
            settings.method(),
            LawCache.of(settings.laws()),
            LocalLoads.OF_PANELS,
            settings.frames().section());
    planeFibres = layout.lumpedFibres();
  }

  @Override
  public List<Warning> warnings(List<Loads> loads) {
    return Cautions.of(this, loads);
  }

  @Override
  public CollapsePath collapse(Loads growing, Loads held, double limit) {
    List<Warning> warnings = warnings(List.of(growing, held));
    CollapsePath lowest = null;
    for (double offset : criticalOffsets(growing, held, false)) {
      CollapsePath one = run(growing, held, offset).collapse(growing, limit, warnings);
      lowest = lowest == null || one.loadFactor() < lowest.loadFactor() ? one : lowest;
    }
    State peak = Objects.requireNonNull(lowest).state(lowest.peakStep());
    FrameSection frames = settings.frames().section();
    FrameDemand unmet =
        frames.keepsShapeIn(layout.mesh.network)
            ? FrameDemand.NONE
            : FrameDemand.beyond(frames, layout.mesh, peak);
    return lowest.with(FrameDemand.of(layout.mesh, peak), Cautions.ofFrames(unmet));
  }

  @Override
  public double capacity(Loads growing, Loads held, double limit) {
    double lowest = Double.POSITIVE_INFINITY;
    for (double offset : criticalOffsets(growing, held, false)) {
      lowest =
          Math.min(lowest, run(growing, held, offset).capacity(growing, Math.min(limit, lowest)));
    }
    return lowest;
  }

  /** The state of the bay that is strained most under these loads, reached in proportion. */
  State state(Loads loads) {
    Run run = unloaded(loads, Loads.NONE, 0).hold(loads, MechanicsProblem.LOADS_COLLAPSE);
    Recorder recorder = run.record(Loads.NONE);
    return recorder.steps.get(0).bays().get(recorder.worstBay());
  }

  /**
   * The places along the bay, from its middle, at which to run these loads; the weakest counts.
   * Under shear a bay fails near one of its ends, and both are tried unless the moment leaves no
   * doubt which.
   */
  double[] criticalOffsets(Loads growing, Loads held, boolean reversing) {

    if (held.shearN() == 0 && growing.shearN() == 0) {
      return new double[] {0};
    }
    double offset = layout.criticalOffset();
    double end = offset + (settings.bays() - 1) * layout.mesh.network.frameSpacing() / 2;
    boolean plain = held.isZero() && !reversing;
    if (offset == 0 || (plain && isBetterEnd(growing, -end))) {
      return new double[] {offset};
    }
    return plain && isBetterEnd(growing, end)
        ? new double[] {-offset}
        : new double[] {offset, -offset};
  }

  /** A fresh run for the growing loads, with the held ones already on. */
  Run run(Loads growing, Loads held, double offset) {
    return unloaded(growing, held, offset).hold(held, MechanicsProblem.HELD_LOADS_COLLAPSE);
  }

  /** Whether the moment here is the smaller one, and so large that its sign is not in question. */
  private static boolean isBetterEnd(Loads loads, double offset) {
    return loads.axialN() == 0
        && loads.momentNmm() * loads.shearN() * offset < 0
        && Math.abs(loads.momentNmm()) > 3 * Math.abs(loads.shearN() * offset);
  }

  private Run unloaded(Loads growing, Loads held, double offset) {

    Layout bent = layout.bentBy(growing, held);
    boolean shared = bent.equals(layout);
    // Without shear, torque or a hole every bay does the same, so one stands for any number.
    boolean shears = growing.shearsPlating() || held.shearsPlating();
    if (!shears && !hasHole()) {
      Fibres fibres = shared ? planeFibres : bent.lumpedFibres();
      return new Run(new PlaneSection(bent, fibres), NO_SHEAR, settings.step(), 0);
    }
    if (shears
        && settings.ends() == Ends.PLANE
        && !settings.lengthIsGiven()
        && !layout.mesh.isTube()) {
      throw new BadInputException(MechanicsProblem.PLANE_ENDS_NEED_BAYS);
    }
    ChainModel model = shared ? chain() : chainOf(bent);
    return new Run(
        new Chain(model, model.forces(layout.atFirstYield(growing, held))),
        model.shearPanels.get(0).law,
        settings.step(),
        offset);
  }

  synchronized ChainModel chain() {
    if (chain == null) {
      chain = chainOf(layout);
    }
    return chain;
  }

  private ChainModel chainOf(Layout bay) {
    Network intact = specimen.network().intact();
    if (intact == null || !hasHole()) {
      return new ChainModel(new Prism(bay, settings));
    }
    Layout whole =
        new Layout(
            new Mesh(intact),
            settings.method(),
            LawCache.of(settings.laws()),
            LocalLoads.OF_PANELS);
    return new ChainModel(new Hole(bay, whole, settings));
  }

  private boolean hasHole() {
    return specimen.network().hasHole();
  }
}
