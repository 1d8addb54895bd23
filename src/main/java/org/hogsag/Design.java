package org.hogsag;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.hogsag.design.Allowance;
import org.hogsag.design.SectionDesign.Task;
import org.hogsag.design.ShipDesign;
import org.hogsag.errors.Require;
import org.hogsag.errors.ShipProblem;
import org.hogsag.io.StudyNotation;
import org.hogsag.member.LawCache;
import org.hogsag.rules.CheckPlan;
import org.hogsag.rules.Outcome;
import org.hogsag.rules.SectionCheck;

/**
 * The lightest choice among allowed thicknesses, grades and profiles that passes a rule check.
 *
 * <pre>{@code
 * DesignResult result = Design.of(check)
 *     .withAllowed("thickness@deck=14:22:0.5").withAllowed("yield@deck=AH32,AH36")
 *     .lightest(ship);
 * result.write(Path.of("lighter.json"));
 * }</pre>
 *
 * <p>Only the hull girder's criteria are checked, so allow no value that local strength forbids.
 * The method is in docs/design.md; it uses every core, and gives the same answer on any count of
 * them.
 */
public final class Design {
  private static final int USUAL_CHECKS = 4000;
  private static final int FEWEST_CHECKS = 10;
  private static final int MOST_CHECKS = 50_000;
  private static final int MOST_ROUNDS = 5;

  private final RuleCheck check;
  private final List<Allowance> allowances;
  private final int budget;
  private final Runnable progress;

  private Design(RuleCheck check, List<Allowance> allowances, int budget, Runnable progress) {
    this.check = check;
    this.allowances = allowances;
    this.budget = budget;
    this.progress = progress;
  }

  /** A design that must pass this check, and may not vary anything yet. */
  public static Design of(RuleCheck check) {
    return new Design(Objects.requireNonNull(check, "check"), List.of(), USUAL_CHECKS, () -> {});
  }

  /**
   * The same with one more free choice, written like a sweep of {@code thickness}, {@code
   * thickness-change}, {@code yield} or {@code profile}. All the panels that it names get one
   * value.
   *
   * @throws BadInputException if it is not of that form
   */
  public Design withAllowed(String variableAndValues) {
    Allowance more = StudyNotation.allowance(variableAndValues);
    List<Allowance> all = Stream.concat(allowances.stream(), Stream.of(more)).toList();
    return new Design(check, all, budget, progress);
  }

  /**
   * The same, giving up the proof after about so many checks of each section; by default 4000.
   *
   * @throws BadInputException if they are not from 10 to 50,000
   */
  public Design withMostChecks(int count) {
    Require.between("the most checks", count, FEWEST_CHECKS, MOST_CHECKS);
    return new Design(check, allowances, count, progress);
  }

  /** The same, telling this of each check, from any thread. */
  public Design withProgress(Runnable listener) {
    return new Design(check, allowances, budget, listener);
  }

  /**
   * Designs one section. If no choice passes, the result says so and has the nearest.
   *
   * @throws BadInputException if a panel is unknown or set twice, or the check is refused
   * @throws NotConvergedException if the check of the given section does not converge
   */
  public DesignResult lightest(HullGirder girder) {
    return withHoldsFactor(
        gammaDb -> {
          Task task = task(girder, List.of(), List.of(check.plan()), gammaDb);
          ShipDesign design = search(girder.name(), List.of(task));
          HullGirder changed = changed(girder, design, 0);
          return new DesignResult(
              design, check.check(changed), changed, null, Paperwork.of(girder));
        });
  }

  /**
   * A hold's factor takes seconds, so a search holds it fixed. Where the answer fails by its own
   * factor, the search is repeated with that.
   */
  private DesignResult withHoldsFactor(DoubleFunction<DesignResult> search) {
    DesignResult result = search.apply(Double.NaN);
    for (int round = 0; round < MOST_ROUNDS && result.failsByItsHold(); round++) {
      result =
          search.apply(
              result.check().internal().stations().stream()
                  .mapToDouble(one -> one.check().ownFactor())
                  .max()
                  .orElseThrow());
    }
    return result;
  }

  /**
   * Designs each section of a ship, as {@link #lightest(HullGirder)} does. A section that stands at
   * several stations gets one design, which passes at all of them. A panel's name need only be in
   * one section.
   */
  public DesignResult lightest(Ship ship) {
    return withHoldsFactor(gammaDb -> lightest(ship, gammaDb));
  }

  private DesignResult lightest(Ship ship, double gammaDb) {
    org.hogsag.ship.Ship whole = ship.internal().with(check.plan().particulars());
    List<HullGirder> girders = ship.girders();
    List<HullGirder> distinct = girders.stream().distinct().toList();
    List<Task> tasks = new ArrayList<>();
    for (HullGirder girder : distinct) {
      List<Double> stations = new ArrayList<>();
      List<CheckPlan> plans = new ArrayList<>();
      for (int i = 0; i < girders.size(); i++) {
        var station = whole.stations().get(i);
        if (girders.get(i).equals(girder)) {
          stations.add(station.x());
          plans.add(check.plan().at(whole, station));
        }
      }
      tasks.add(task(girder, stations, plans, gammaDb));
    }
    ShipDesign design = search(ship.name(), tasks);
    Map<HullGirder, HullGirder> changed = new HashMap<>();
    for (int i = 0; i < distinct.size(); i++) {
      changed.put(distinct.get(i), changed(distinct.get(i), design, i));
    }
    Ship designed = ship.withGirders(girder -> Objects.requireNonNull(changed.get(girder)));
    return new DesignResult(design, check.check(designed), null, designed, ship.paperwork());
  }

  private static HullGirder changed(HullGirder girder, ShipDesign design, int section) {
    return girder.withSection(
        girder.section().with(design.sections().get(section).answer().changes()));
  }

  private ShipDesign search(String name, List<Task> tasks) {
    return ShipDesign.of(name, tasks, allowances, budget);
  }

  private Task task(
      HullGirder girder, List<Double> stations, List<CheckPlan> plans, double gammaDb) {
    HullGirder net = RuleCheck.asChecked(girder);
    var condition = net.condition();
    var settings = net.settings().withLaws(LawCache.of(net.settings().laws()));
    if (condition.gauging().hasMeasured()) {
      throw new BadInputException(ShipProblem.GAUGED);
    }
    return new Task(
        girder.section().resolved(),
        stations,
        changes -> girder.section().with(changes).resolved(),
        section -> {
          progress.run();
          List<Outcome> outcomes = new ArrayList<>();
          for (CheckPlan plan : plans) {
            outcomes.addAll(
                SectionCheck.criteria(section, condition, settings, plan)
                    .withOwnFactor(gammaDb)
                    .outcomes());
          }
          return outcomes.stream().mapToDouble(Outcome::utilisation).toArray();
        });
  }
}
