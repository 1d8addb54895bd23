package org.hogsag;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hogsag.errors.Caution;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Warning;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.hold.HoldLoad;
import org.hogsag.hold.HoldModel;
import org.hogsag.hold.HoldModel.Effect;
import org.hogsag.numerics.Parallel;
import org.hogsag.report.GirderBlocks;
import org.hogsag.report.HoldBlocks;
import org.hogsag.report.PathBlocks;
import org.hogsag.report.document.Document;
import org.hogsag.report.document.Shown;
import org.hogsag.report.plot.Plot;
import org.jspecify.annotations.Nullable;

/**
 * How much of a ship's hogging capacity the sea and cargo on one {@link Hold} take. Get one from
 * {@link HullGirder#doubleBottom(Hold)}.
 */
public final class DoubleBottom extends Result {
  private static final String TITLE = "Double bottom under local load";
  private static final double NMM_PER_KNM = 1e6;
  private static final List<Effect> EFFECTS = List.of(Effect.values());

  private final HullGirder source;
  private final HoldModel model;
  private final HoldLoad load;
  private final CollapsePath path;

  /** The capacity without the local load, and then as each effect is added [kNm]. */
  private final List<Double> capacities;

  DoubleBottom(HullGirder source, Hold hold) {
    this.source = source;
    model = model(source, hold);
    load = HoldLoad.of(hold);
    List<Supplier<Object>> runs = new ArrayList<>(List.of(() -> model.collapse(load).collapse()));
    if (!load.isZero()) {
      runs.add(() -> model.capacity(HoldLoad.NONE, Effect.BENDING).moment() / NMM_PER_KNM);
      runs.add(() -> model.capacity(load, Effect.BENDING).moment() / NMM_PER_KNM);
      runs.add(() -> model.capacity(load, Effect.TRANSVERSE_STRESS).moment() / NMM_PER_KNM);
    }
    List<Object> answers = Parallel.map(runs, Supplier::get);
    path = (CollapsePath) answers.get(0);
    capacities =
        IntStream.rangeClosed(1, 4)
            .mapToObj(i -> i < answers.size() ? (double) answers.get(i) : hoggingMoment())
            .toList();
  }

  private static HoldModel model(HullGirder source, Hold hold) {
    hold.requireConsistent();
    return HoldModel.of(source.network(), source.settings(), hold);
  }

  /** The hogging capacity without the local load over that with it: the rules' γ<sub>DB</sub>. */
  public double factor() {
    return unloadedMoment() / hoggingMoment();
  }

  /** The hogging capacity at mid-hold, with the local load [kNm]. */
  public double hoggingMoment() {
    return path.peak().loads().moment();
  }

  /** The same without the local load [kNm]. */
  public double unloadedMoment() {
    return capacities.get(0);
  }

  /** The double bottom's largest deflection under the local load alone; upward is positive [mm]. */
  public double deflection() {
    return model.bending(load).deflection();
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
    HoldBlocks.model(source.describe(document, TITLE, HullGirder.LAWS), model);
    document
        .figure(
            "sea_pressure_MPa",
            "Sea pressure",
            load.sea(),
            load.draught() == 0 ? "on the bottom only" : "")
        .figure("cargo_pressure_MPa", "Cargo pressure", load.cargo())
        .data("draught_mm", load.draught() == 0 ? null : load.draught())
        .heading("Hogging capacity at mid-hold")
        .headline("hogging_without_local_load_kNm", "Without local load", unloadedMoment(), "")
        .headline("hogging_kNm", "With local load", hoggingMoment(), "")
        .headline("gamma_db", "Double-bottom factor", factor(), "their ratio, gamma_DB")
        .data("collapse_starts", start());
    PathBlocks.collapse(document, model.network(), path);
    document
        .table("effects", "Capacity lost, as each effect is added", EFFECTS)
        .column("effect", "Effect", effect -> new Shown(effect, effect.description))
        .column("hogging_kNm", "Capacity", effect -> capacities.get(EFFECTS.indexOf(effect) + 1))
        .data("loss_kNm", this::loss)
        .column("Loss [%]", effect -> Shown.fixed(100 * loss(effect) / unloadedMoment(), 1));
    document.details(
        page -> {
          GirderBlocks.drawing(page, model.network());
          Plot curve =
              PathBlocks.plot(Load.MOMENT, path).horizontal("Without local load", unloadedMoment());
          PathBlocks.slider(page, model.network(), path, Load.MOMENT, curve);
        });
    HoldBlocks.bending(document, model.bending(load));
  }

  private double loss(Effect effect) {
    int before = EFFECTS.indexOf(effect);
    return capacities.get(before) - capacities.get(before + 1);
  }

  /** The first failure under hogging in the bay that collapses or its mirror image, or else any. */
  private @Nullable Map<String, Object> start() {
    int mirror = path.peak().bays().size() - 1 - path.bay();
    return path.sequence().stream()
        .filter(one -> one.step() > 0 && (one.bay() == path.bay() || one.bay() == mirror))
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
                        "hogging_kNm",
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
    private record Sea(HoldLoad load, double capacity, double deflection, List<Warning> warnings) {}

    Sweep(HullGirder source, List<Hold> holds, Runnable progress) {
      if (holds.stream().map(one -> one.without(Hold.DRAUGHT, Hold.SEA_PRESSURE)).distinct().count()
          != 1) {
        throw new BadInputException(MechanicsProblem.UNLIKE_HOLDS);
      }
      this.source = source;
      model = model(source, holds.get(0).without(Hold.DRAUGHT, Hold.SEA_PRESSURE));
      List<HoldLoad> loads = holds.stream().map(HoldLoad::of).toList();
      // Refuses a bad load before any long run.
      loads.forEach(model::bending);
      List<HoldLoad> distinct =
          Stream.concat(Stream.of(HoldLoad.NONE), loads.stream()).distinct().toList();
      List<Sea> solved = Parallel.map(distinct, load -> solve(load, progress));
      unloaded = solved.get(0).capacity;
      seas = loads.stream().map(load -> solved.get(distinct.indexOf(load))).toList();
    }

    private Sea solve(HoldLoad load, Runnable done) {
      try {
        HoldModel.Capacity capacity = model.capacity(load, Effect.PRESSURE);
        return new Sea(
            load,
            capacity.moment() / NMM_PER_KNM,
            model.bending(load).deflection(),
            capacity.warnings());
      } catch (BadInputException refusal) {
        if (refusal.entry() != MechanicsProblem.HOLD_FAILS_UNDER_PRESSURE
            && refusal.entry() != MechanicsProblem.MEMBER_FAILS_UNDER_PRESSURE) {
          throw refusal;
        }
        return new Sea(
            load,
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
          seas, Sea::warnings, "at a sea pressure of %s MPa", sea -> sea.load.sea());
    }

    @Override
    void describe(Document document) {
      HoldBlocks.model(source.describe(document, TITLE, HullGirder.LAWS), model);
      document
          .headline(
              "hogging_without_local_load_kNm", "Hogging capacity without local load", unloaded, "")
          .table("sweep", "Sweep", seas)
          .column("sea_pressure_MPa", "Sea", sea -> sea.load.sea())
          .column("cargo_pressure_MPa", "Cargo", sea -> sea.load.cargo())
          .column(
              "draught_mm", "Draught", sea -> sea.load.draught() == 0 ? null : sea.load.draught())
          .column(
              "hogging_kNm",
              "Hogging",
              sea -> new Shown(sea.capacity, Double.isNaN(sea.capacity) ? "fails" : sea.capacity))
          .column("gamma_db", "gamma_DB", sea -> Shown.fixed(unloaded / sea.capacity, 3))
          .column("deflection_mm", "Deflection", sea -> Shown.fixed(sea.deflection, 1))
          .data("fails_under_pressure", sea -> Double.isNaN(sea.capacity));
      List<Sea> rising =
          seas.stream().sorted(Comparator.comparingDouble(sea -> sea.load.sea())).toList();
      document.details(
          page -> {
            page.plot(
                    new Plot("Double-bottom factor", "Sea pressure [MPa]", "gamma_DB")
                        .line(
                            "Factor",
                            rising,
                            sea -> sea.load.sea(),
                            sea -> unloaded / sea.capacity))
                .plot(
                    new Plot("Deflection under the local load", "Sea pressure [MPa]", "Upward [mm]")
                        .line("Deflection", rising, sea -> sea.load.sea(), Sea::deflection));
            GirderBlocks.drawing(page, model.network());
          });
    }
  }
}
