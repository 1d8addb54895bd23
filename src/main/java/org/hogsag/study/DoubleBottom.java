package org.hogsag.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.hogsag.BadInputException;
import org.hogsag.errors.Caution;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.girder.mesh.Member;
import org.hogsag.girder.model.Settings;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.Failure;
import org.hogsag.hold.HoldLoad;
import org.hogsag.hold.HoldModel;
import org.hogsag.hold.HoldModel.Capacity;
import org.hogsag.hold.HoldModel.Effect;
import org.hogsag.hold.HoldPlan;
import org.hogsag.hold.LocalBending;
import org.hogsag.numerics.Parallel;
import org.hogsag.section.network.Network;

/** How much of a ship's hogging capacity the local load on one hold takes. Moments are in Nmm. */
public final class DoubleBottom {
  private final HoldModel hold;

  private DoubleBottom(HoldModel hold) {
    this.hold = hold;
  }

  /** The settings give the method, the laws and the step. */
  public static DoubleBottom of(Network network, Settings settings, HoldPlan plan) {
    return new DoubleBottom(HoldModel.of(network, settings, plan));
  }

  /** The hogging capacity with the local load, and without it. */
  public record Factor(double capacity, double unloaded, List<Warning> warnings) {
    /** Above 1 when the load weakens the girder. */
    public double gamma() {
      return unloaded / capacity;
    }
  }

  /**
   * One effect's part in the loss.
   *
   * @param capacity with this effect and those before it
   * @param loss what this one takes off
   */
  public record Contribution(Effect effect, double capacity, double loss) {}

  /**
   * One load in full.
   *
   * @param members those of the bay that collapses
   */
  public record Result(
      HoldLoad load,
      Factor factor,
      LocalBending bending,
      List<Contribution> effects,
      CollapsePath path,
      List<Member> members) {

    /**
     * The first failure under hogging in the bay that collapses or its mirror image; failing that,
     * the first of all.
     */
    public Optional<Failure> start() {
      int mirror = path.peak().bays().size() - 1 - path.bay();
      return path.sequence().stream()
          .filter(failure -> failure.step() > 0)
          .filter(failure -> failure.bay() == path.bay() || failure.bay() == mirror)
          .findFirst()
          .or(() -> path.sequence().stream().findFirst());
    }
  }

  /**
   * One load of a sweep.
   *
   * @param capacity NaN where the double bottom fails under the pressure alone
   */
  public record Case(HoldLoad load, double capacity, double deflection, List<Warning> warnings) {
    public boolean fails() {
      return Double.isNaN(capacity);
    }
  }

  /** Several loads on one hold. */
  public record Sweep(double unloaded, List<Case> cases, List<Warning> warnings) {
    public double gamma(Case one) {
      return unloaded / one.capacity();
    }
  }

  public HoldModel hold() {
    return hold;
  }

  /** The factor alone, from two runs. */
  public Factor factor(HoldLoad load) {
    List<HoldLoad> loads = load.isZero() ? List.of(load) : List.of(load, HoldLoad.NONE);
    List<Capacity> runs = Parallel.map(loads, one -> hold.capacity(one, Effect.PRESSURE));
    Capacity loaded = runs.get(0);
    return new Factor(loaded.moment(), runs.get(runs.size() - 1).moment(), loaded.warnings());
  }

  /** The path to collapse, and the effects switched on in turn: four runs. */
  public Result study(HoldLoad load) {
    HoldModel.Traced[] traced = new HoldModel.Traced[1];
    List<Supplier<Double>> runs = new ArrayList<>();
    runs.add(
        () -> {
          traced[0] = hold.collapse(load);
          return traced[0].collapse().peak().loads().momentNmm();
        });
    if (!load.isZero()) {
      runs.add(() -> hold.capacity(load, Effect.TRANSVERSE_STRESS).moment());
      runs.add(() -> hold.capacity(load, Effect.BENDING).moment());
      runs.add(() -> hold.capacity(HoldLoad.NONE, Effect.BENDING).moment());
    }
    List<Double> capacities = Parallel.map(runs, Supplier::get);
    int next = capacities.size() - 1;
    double unloaded = capacities.get(next);
    List<Contribution> effects = new ArrayList<>();
    for (Effect effect : Effect.values()) {
      double before = capacities.get(next);
      next = Math.max(0, next - 1);
      effects.add(new Contribution(effect, capacities.get(next), before - capacities.get(next)));
    }
    CollapsePath path = traced[0].collapse();
    Factor factor = new Factor(capacities.get(0), unloaded, path.warnings());
    return new Result(load, factor, hold.bending(load), effects, path, traced[0].members());
  }

  /** One run for each load; {@code done} is told of each, from any thread. */
  public Sweep sweep(List<HoldLoad> loads, Runnable done) {
    // Refuses a bad load before any long run.
    loads.forEach(hold::bending);
    Set<HoldLoad> distinct = new LinkedHashSet<>(List.of(HoldLoad.NONE));
    loads.stream().filter(load -> !load.isZero()).forEach(distinct::add);
    List<HoldLoad> order = List.copyOf(distinct);
    List<Case> solved = Parallel.map(order, load -> one(load, done));
    double unloaded = solved.get(0).capacity();
    List<Case> cases = new ArrayList<>();
    for (HoldLoad load : loads) {
      Case one = solved.get(load.isZero() ? 0 : order.indexOf(load));
      cases.add(new Case(load, one.capacity(), one.deflection(), one.warnings()));
    }
    return new Sweep(
        unloaded,
        cases,
        Warning.ofCases(
            cases,
            Case::warnings,
            "at a sea pressure of %s MPa",
            one -> Text.number(one.load().sea(), 4)));
  }

  private Case one(HoldLoad load, Runnable done) {
    try {
      Capacity capacity = hold.capacity(load, Effect.PRESSURE);
      return new Case(
          load, capacity.moment(), hold.bending(load).deflection(), capacity.warnings());
    } catch (BadInputException refusal) {
      if (refusal.entry() != MechanicsProblem.HOLD_FAILS_UNDER_PRESSURE
          && refusal.entry() != MechanicsProblem.MEMBER_FAILS_UNDER_PRESSURE) {
        throw refusal;
      }
      return new Case(
          load,
          Double.NaN,
          Double.NaN,
          List.of(Caution.QUOTED.of(String.valueOf(refusal.getMessage()))));
    } finally {
      done.run();
    }
  }
}
