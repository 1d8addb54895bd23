package org.hogsag;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.hogsag.errors.Caution;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Warning;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.hold.HoldModel;
import org.hogsag.hold.LoadedHold;
import org.hogsag.hold.LoadedHold.Effect;
import org.hogsag.numerics.Parallel;
import org.hogsag.report.GirderBlocks;
import org.hogsag.report.HoldBlocks;
import org.hogsag.report.PathBlocks;
import org.hogsag.report.document.Document;
import org.hogsag.report.document.Shown;
import org.hogsag.report.drawing.HoldDrawing;
import org.hogsag.report.plot.Plot;
import org.jspecify.annotations.Nullable;

/**
 * How much of a ship's capacity in hogging or sagging the sea and cargo on one {@link Hold} take.
 * Get one from {@link HullGirder#doubleBottom(Hold)}.
 */
public final class DoubleBottom extends Result {
  private static final String TITLE = "Double bottom under local load";

  private static final List<Effect> EFFECTS = List.of(Effect.values());

  private final HullGirder source;
  private final HoldModel model;
  private final LoadedHold loaded;
  private final CollapsePath path;
  private final boolean printsEffects;

  /** The capacity as each effect is added, once a document has asked for it [kNm]. */
  private @Nullable List<Double> byEffect;

  DoubleBottom(HullGirder source, Hold hold) {
    this.source = source;
    model = model(source, hold);
    loaded = model.under(hold);
    path = loaded.collapse();
    printsEffects = false;
  }

  private DoubleBottom(DoubleBottom same) {
    source = same.source;
    model = same.model;
    loaded = same.loaded;
    path = same.path;
    printsEffects = true;
  }

  /**
   * The same result, whose {@link #toText} splits the loss by effect, as its JSON and its report
   * always do. That takes two more runs of the hold.
   */
  public DoubleBottom withEffects() {
    return new DoubleBottom(this);
  }

  private static HoldModel model(HullGirder source, Hold hold) {
    hold.requireConsistent();
    return HoldModel.of(source.network(), source.settings(), hold);
  }

  /**
   * The capacity without the local load over that with it: in hogging, the rules' γ<sub>DB</sub>.
   */
  public double factor() {
    return unloadedMoment() / moment();
  }

  /** The capacity at mid-hold, with the local load; negative in sagging [kNm]. */
  public double moment() {
    return path.peak().loads().moment();
  }

  /**
   * The same, for a hold in hogging.
   *
   * @throws IllegalStateException if it sags
   */
  public double hoggingMoment() {
    if (model.plan().isSagging()) {
      throw new IllegalStateException("the hold sags; ask for its moment()");
    }
    return moment();
  }

  /** The capacity without the local load [kNm]. */
  public double unloadedMoment() {
    return loaded.isUnloaded() ? moment() : model.unloadedMoment();
  }

  /** The double bottom's largest deflection under the local load alone; upward is positive [mm]. */
  public double deflection() {
    return loaded.bending().deflection();
  }

  /** The failures in their order, also those after the peak. */
  public List<Failure> sequence() {
    return path.sequence().stream().map(failure -> new Failure(failure, path.peakStep())).toList();
  }

  @Override
  List<Warning> cautions() {
    return path.warnings();
  }

  @Override
  void describe(Document document) {
    String sense = HoldBlocks.sense(model.plan());
    HoldBlocks.model(source.describe(document, TITLE, HullGirder.LAWS), model);
    HoldBlocks.loads(document, model.plan());
    document
        .heading("Capacity in " + sense + " at mid-hold")
        .headline(sense + "_without_local_load_kNm", "Without local load", unloadedMoment(), "")
        .headline(sense + "_kNm", "With local load", moment(), "")
        .headline("gamma_db", "Double-bottom factor", factor(), "their ratio, gamma_DB")
        .data("collapse_starts", start());
    PathBlocks.collapse(document, model.network(), path);
    if (printsEffects) {
      effects(document);
    } else {
      document.unprinted(this::effects);
    }
    document.details(
        page -> {
          GirderBlocks.drawing(page, model.network());
          page.heading("Local load")
              .drawing(new HoldDrawing(model.mesh(), loaded.pressures(), loaded.bending()), null);
          Plot curve =
              PathBlocks.plot(Load.MOMENT, path).horizontal("Without local load", unloadedMoment());
          PathBlocks.slider(page, model.network(), path, Load.MOMENT, curve);
        });
    HoldBlocks.bending(document, loaded.bending());
  }

  private void effects(Document document) {
    document
        .table("effects", "Capacity lost, as each effect is added", EFFECTS)
        .column("effect", "Effect", effect -> new Shown(effect, effect.description))
        .column(
            HoldBlocks.sense(model.plan()) + "_kNm",
            "Capacity",
            effect -> byEffect().get(EFFECTS.indexOf(effect)))
        .data("loss_kNm", this::loss)
        .column("Loss [%]", effect -> Shown.fixed(100 * loss(effect) / unloadedMoment(), 1));
  }

  /** These runs only explain the loss, so nothing but their table waits for them. */
  private synchronized List<Double> byEffect() {
    if (byEffect == null) {
      byEffect =
          Parallel.map(
              EFFECTS,
              effect ->
                  effect == Effect.PRESSURE || loaded.isUnloaded()
                      ? moment()
                      : loaded.capacity(effect).moment());
    }
    return byEffect;
  }

  private double loss(Effect effect) {
    int index = EFFECTS.indexOf(effect);
    return (index == 0 ? unloadedMoment() : byEffect().get(index - 1)) - byEffect().get(index);
  }

  /** The first failure under the growing moment in the bay that collapses, or else any. */
  private @Nullable Map<String, Object> start() {

    return path.sequence().stream()
        .filter(one -> one.step() > 0 && one.bay() == path.bay())
        .findFirst()
        .or(() -> path.sequence().stream().findFirst())
        .<Map<String, Object>>map(
            one ->
                new TreeMap<>(
                    Map.of(
                        "member",
                        one.name(),
                        "mode",
                        one.mode(),
                        "bay",
                        one.bay() + 1,
                        HoldBlocks.sense(model.plan()) + "_kNm",
                        one.loadFactor() * path.growing().moment())))
        .orElse(null);
  }

  /** The factor of one hold under several seas. */
  public static final class Sweep extends Result {
    private final HullGirder source;
    private final HoldModel model;
    private final double unloaded;
    private final List<Sea> seas;

    /** One load, whose capacity [kNm] is NaN if the pressure alone collapses the bottom. */
    private record Sea(Hold hold, double capacity, double deflection, List<Warning> warnings) {}

    Sweep(HullGirder source, List<Hold> holds, Runnable progress) {
      if (holds.stream().map(one -> one.without(Hold.DRAUGHT, Hold.SEA_PRESSURE)).distinct().count()
          != 1) {
        throw new BadInputException(MechanicsProblem.UNLIKE_HOLDS);
      }
      this.source = source;
      model = model(source, holds.get(0).without(Hold.DRAUGHT, Hold.SEA_PRESSURE));
      unloaded = model.unloadedMoment();
      // Refuses a bad load before any long run.
      holds.forEach(model::under);
      progress.run();
      seas = Parallel.map(holds, hold -> solve(hold, progress));
    }

    private Sea solve(Hold hold, Runnable done) {
      try {
        LoadedHold loaded = model.under(hold);
        LoadedHold.Capacity capacity = loaded.capacity();
        return new Sea(hold, capacity.moment(), loaded.bending().deflection(), capacity.warnings());
      } catch (BadInputException refusal) {
        if (refusal.entry() != MechanicsProblem.HOLD_FAILS_UNDER_PRESSURE
            && refusal.entry() != MechanicsProblem.MEMBER_FAILS_UNDER_PRESSURE) {
          throw refusal;
        }
        return new Sea(
            hold,
            Double.NaN,
            Double.NaN,
            List.of(Caution.QUOTED.of(String.valueOf(refusal.getMessage()))));
      } finally {
        done.run();
      }
    }

    /**
     * Each case's {@link DoubleBottom#factor}; infinite where the pressure alone collapses the
     * bottom.
     */
    public List<Double> factors() {
      return seas.stream()
          .map(
              sea ->
                  Double.isNaN(sea.capacity) ? Double.POSITIVE_INFINITY : unloaded / sea.capacity)
          .toList();
    }

    @Override
    List<Warning> cautions() {
      return Warning.ofCases(
          seas, Sea::warnings, "at a sea pressure of %s MPa", sea -> sea.hold.seaPressure());
    }

    @Override
    void describe(Document document) {
      String sense = HoldBlocks.sense(model.plan());
      HoldBlocks.model(source.describe(document, TITLE, HullGirder.LAWS), model);
      document
          .headline(
              sense + "_without_local_load_kNm",
              "Capacity in " + sense + " without local load",
              unloaded,
              "")
          .table("sweep", "Sweep", seas)
          .column("sea_pressure_MPa", "Sea", sea -> sea.hold.seaPressure())
          .column("cargo_pressure_MPa", "Cargo", sea -> sea.hold.get(Hold.CARGO_PRESSURE))
          .column("draught_mm", "Draught", sea -> HoldBlocks.draught(sea.hold))
          .column(
              sense + "_kNm",
              "Capacity",
              sea -> new Shown(sea.capacity, Double.isNaN(sea.capacity) ? "fails" : sea.capacity))
          .column("gamma_db", "gamma_DB", sea -> Shown.fixed(unloaded / sea.capacity, 3))
          .column("deflection_mm", "Deflection", sea -> Shown.fixed(sea.deflection, 1))
          .data("fails_under_pressure", sea -> Double.isNaN(sea.capacity));
      List<Sea> rising =
          seas.stream().sorted(Comparator.comparingDouble(sea -> sea.hold.seaPressure())).toList();
      document.details(
          page -> {
            page.plot(
                    new Plot("Double-bottom factor", "Sea pressure [MPa]", "gamma_DB")
                        .line(
                            "Factor",
                            rising,
                            sea -> sea.hold.seaPressure(),
                            sea -> unloaded / sea.capacity))
                .plot(
                    new Plot("Deflection under the local load", "Sea pressure [MPa]", "Upward [mm]")
                        .line(
                            "Deflection", rising, sea -> sea.hold.seaPressure(), Sea::deflection));
            GirderBlocks.drawing(page, model.network());
          });
    }
  }
}
