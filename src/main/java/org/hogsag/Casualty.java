package org.hogsag;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hogsag.casualty.CasualtyPlan;
import org.hogsag.casualty.LoadRow;
import org.hogsag.casualty.Reserves;
import org.hogsag.io.ship.LoadTable;
import org.hogsag.rules.Given;

/**
 * A ship's actual state: the still-water moment and shear force along her, her heel, and where she
 * is damaged. x is in metres from the aft end, forces are in kN, and moments in kNm with hogging
 * positive. A value that cannot be meant is refused with a {@link BadInputException}.
 *
 * <pre>{@code
 * Condition struck = Condition.asBuilt().withDamage(Damage.grounding(20_000, 2500, 0));
 * Assessment answer = Casualty.read(Path.of("loads.csv")).withHeel(6)
 *     .withCondition(struck).withDamageBetween(105, 126).assess(ship);
 * }</pre>
 */
public final class Casualty {
  private static final Casualty NONE =
      new Casualty(CasualtyPlan.upright(Rule.CUSTOM.internal()), Paperwork.NONE);

  private final CasualtyPlan plan;
  private final Paperwork paperwork;

  private Casualty(CasualtyPlan plan, Paperwork paperwork) {
    this.plan = plan;
    this.paperwork = paperwork;
  }

  /**
   * The loads in a loading computer's table, in CSV or xlsx, with the columns {@code x}, {@code
   * moment} and {@code shear} under their usual names and in any usual unit.
   */
  public static Casualty read(Path table) {
    LoadTable loads = LoadTable.read(table);
    return new Casualty(
        NONE.plan.withTable(
            new CasualtyPlan.Table(
                loads.rows(),
                loads.momentUnitStated() && loads.shearUnitStated(),
                loads.hasShear())),
        Paperwork.of(table));
  }

  /** The loads at one place. {@link #withLoad} adds others. */
  public static Casualty of(double x, double moment, double shear) {
    return NONE.withLoad(x, moment, shear);
  }

  /** The same with the loads at one more place. They act in the upright plane. */
  public Casualty withLoad(double x, double moment, double shear) {
    return with(
        () -> {
          List<LoadRow> rows = new ArrayList<>(plan.rows());
          rows.add(new LoadRow(x, moment, shear, "", ""));
          return plan.withTable(
              new CasualtyPlan.Table(
                  List.copyOf(rows), plan.table().unitsStated(), plan.table().hasShear()));
        });
  }

  /** The same at this heel in degrees, positive with starboard down. */
  public Casualty withHeel(double degrees) {
    return with(() -> plan.withHeel(degrees));
  }

  /**
   * The same with every section in this condition, in place of its girder's own. The damage then
   * need hit only the sections that stand for its length.
   */
  public Casualty withCondition(Condition condition) {
    return new Casualty(
        plan.withCondition(condition.inService()), paperwork.plus(condition.paperwork()));
  }

  /**
   * The same with the damage confined to this length, beyond which the hull holds it against
   * warping. Without a length, damage is taken along the whole ship.
   */
  public Casualty withDamageBetween(double from, double to) {
    return with(() -> plan.withDamage(new CasualtyPlan.Extent(from, to)));
  }

  /**
   * The same with this share of a rule's wave loads added; by default it is none of those of {@link
   * Rule#CUSTOM}. A ship file's own wave loads replace the rule's.
   */
  public Casualty withWaves(Rule rule, double share) {
    return with(() -> plan.withWaves(rule.internal(), share));
  }

  /** The same with these particulars for the wave loads, in place of any that a ship has. */
  public Casualty withParticulars(Particulars particulars) {
    return with(() -> plan.withParticulars(particulars.internal()));
  }

  /** The same with this least reserve factor that passes; by default it is 1. */
  public Casualty withRequired(double factor) {
    return with(() -> plan.withRequired(factor));
  }

  /** The same with this double-bottom factor on the hogging moment, in place of the rule's. */
  public Casualty withGammaDb(double factor) {
    return with(
        () -> plan.withBottom(new CasualtyPlan.Bottom(Given.GAMMA_DB.checked(factor), null)));
  }

  /** The same with this hold's double-bottom factor. It needs a draught or a sea pressure. */
  public Casualty withHold(Hold hold) {
    return with(() -> plan.withBottom(new CasualtyPlan.Bottom(Double.NaN, hold.loaded())));
  }

  /**
   * Assesses a ship. Unless scantlings are chosen, whatever is not gauged is at net50. Between two
   * of its sections the weaker is taken.
   *
   * @throws BadInputException if a load lies outside the ship, or the wave loads lack particulars
   * @throws NotConvergedException if the solver finds no equilibrium
   */
  public Assessment assess(Ship ship) {
    return new Assessment(
        Reserves.of(ship.withGirders(Casualty::inService).internal(), plan),
        ship.paperwork().plus(paperwork));
  }

  /** As {@link #assess(Ship)}, with one section taken at every x. */
  public Assessment assess(HullGirder girder) {
    return new Assessment(
        Reserves.of(Ship.station(Double.NaN, inService(girder), false, ""), plan),
        Paperwork.of(girder).plus(paperwork));
  }

  private static HullGirder inService(HullGirder girder) {
    return girder.withCondition(girder.condition().inService());
  }

  private Casualty with(Supplier<CasualtyPlan> other) {
    return new Casualty(other.get(), paperwork);
  }
}
