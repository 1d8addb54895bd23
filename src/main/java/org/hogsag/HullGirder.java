package org.hogsag;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.hogsag.girder.Girder;
import org.hogsag.girder.frames.RingFrames;
import org.hogsag.girder.model.Settings;
import org.hogsag.member.LawCache;
import org.hogsag.member.physical.PhysicalLaws;
import org.hogsag.report.document.Document;
import org.hogsag.sampling.Mass;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Networks;
import org.jspecify.annotations.Nullable;

/**
 * A ship's cross-section with the choices that model it: the place to start.
 *
 * <pre>{@code
 * HullGirder ship = HullGirder.read(Path.of("sections/tanker.json"));
 * double sagging = ship.analyse().saggingMoment();
 * double factor = ship.collapse(Loads.none().withMoment(-5e6).withShear(1e5)).loadFactor();
 * }</pre>
 *
 * <p>The defaults are the command's: the physical method, one bay, free ends and gross scantlings.
 * A girder is immutable and may be shared between threads. It computes its members' curves for the
 * first {@link #collapse} and keeps them, so ask one girder for many loads.
 */
public final class HullGirder extends Specification<HullGirder> {
  public static final Input<Method> METHOD =
      Input.choice("method", Method.class, "the method")
          .help(
              "The members' curves come from mechanics, from the rule, or for a box from Ostapenko.")
          .byDefault("physical; iacs in a rule check");
  public static final Input<PlateLaw> PLATE_LAW =
      Input.choice("plate-law", PlateLaw.class, "the physical method's law for plating")
          .help("The macro material knows the plate's deflection; Koiter's plate is flat.")
          .orElse(PlateLaw.MACRO);
  public static final Input<Double> STEP =
      Input.number("step", Quantity.NUMBER, "the factor on the solver's steps")
          .between(0.05, 2)
          .orElse(1.0);
  public static final Input<Integer> BAYS =
      Input.count("bays", "the number of bays")
          .help("Frame spaces between the ends. Plane ends need it under shear or torque.")
          .between(1, Settings.MOST_BAYS)
          .orElse(1);
  public static final Input<Ends> ENDS =
      Input.choice("ends", Ends.class, "the ends")
          .help("Free to warp, or held plane as by stiff bulkheads.")
          .orElse(Ends.FREE);
  public static final Input<Double> FRAME_INERTIA =
      Input.number("frame-inertia", Quantity.INERTIA, "the inertia of one frame with its plating")
          .help(
              "It overrides every frame_profile. In a hold it is that of the frames on single skin.")
          .between(RingFrames.LEAST_INERTIA, RingFrames.MOST_INERTIA)
          .byDefault(
              "from frame_profile; without one rigid, or in a hold a web a twelfth of its span deep");
  public static final Input<Double> FRAME_SHEAR_AREA =
      Input.number("frame-shear-area", Quantity.AREA, "the area of that frame's web")
          .between(1, 1e18)
          .needs(FRAME_INERTIA)
          .byDefault("a tenth of the root of the inertia");

  /** The part of the model that a hold does not set itself. */
  public static final List<Input<?>> LAWS = List.of(METHOD, PLATE_LAW, STEP);

  private final Section section;
  private final Condition condition;
  private final Network network;

  private @Nullable Girder girder;
  private @Nullable LawCache laws;

  private HullGirder(Section section, Condition condition, Network network, Inputs given) {
    super(given);
    this.section = section;
    this.condition = condition;
    this.network = network;
  }

  @Override
  HullGirder copy(Inputs other) {
    return new HullGirder(section, condition, network, other);
  }

  @Override
  List<Object> parts() {
    return List.of(section, condition);
  }

  /**
   * Reads a section file in JSON, YAML, CSV or xlsx.
   *
   * @throws BadInputException if the file cannot be read or is no valid section
   */
  public static HullGirder read(Path file) {
    return of(Section.read(file));
  }

  /**
   * Reads a section from the text of a JSON, YAML or CSV file.
   *
   * @throws BadInputException if it is no valid section
   */
  public static HullGirder parse(String text) {
    return of(Section.parse(text));
  }

  /**
   * The girder of a section, as built.
   *
   * @throws BadInputException if its panels do not join into one piece
   */
  public static HullGirder of(Section section) {
    return of(section, Condition.asBuilt());
  }

  /**
   * The girder of a section in this condition.
   *
   * @throws BadInputException also if the condition names no member, or leaves nothing of one
   */
  public static HullGirder of(Section section, Condition condition) {
    return of(section, condition, Inputs.NONE);
  }

  private static HullGirder of(Section section, Condition condition, Inputs model) {
    Network network = Networks.of(section.resolved(), condition);
    return new HullGirder(section, condition, network, model);
  }

  /** The same girder with the members' curves from this method. */
  public HullGirder withMethod(Method method) {
    return with(METHOD, method);
  }

  /** The same girder with this law for its plating. Only the physical method uses it. */
  public HullGirder withPlateLaw(PlateLaw law) {
    return with(PLATE_LAW, law);
  }

  /**
   * The same girder with the solver's steps multiplied, to see that they do not matter.
   *
   * @throws BadInputException unless the factor lies between 0.05 and 2
   */
  public HullGirder withStep(double factor) {
    return with(STEP, factor);
  }

  /**
   * The same girder with this many frame spaces between its ends.
   *
   * @throws BadInputException if they are fewer than one, or more than the solver takes
   */
  public HullGirder withBays(int bays) {
    return with(BAYS, bays);
  }

  /**
   * The same girder with its ends held in this way. Under shear or torque, plane ends need {@link
   * #withBays}.
   */
  public HullGirder withEnds(Ends ends) {
    return with(ENDS, ends);
  }

  /**
   * The same girder with ring frames that bend, in place of rigid ones. Their webs are as slender
   * as frames of that inertia have.
   *
   * @param inertia of one frame with its plating [mm⁴]
   * @throws BadInputException if no frame can have it
   */
  public HullGirder withFrames(double inertia) {
    return without(FRAME_SHEAR_AREA).with(FRAME_INERTIA, inertia);
  }

  /** As {@link #withFrames(double)}, with webs of this area [mm²]. */
  public HullGirder withFrames(double inertia, double shearArea) {
    return with(FRAME_INERTIA, inertia).with(FRAME_SHEAR_AREA, shearArea);
  }

  /**
   * The same girder in this condition, in place of the one it had.
   *
   * @throws BadInputException if the condition names no member, or leaves nothing of one
   */
  public HullGirder withCondition(Condition other) {
    return other.equals(condition) ? this : of(section, other, given());
  }

  /**
   * The same girder at these scantlings, in place of those it had.
   *
   * @throws BadInputException if corrosion leaves nothing of a member
   */
  public HullGirder withScantlings(Scantlings scantlings) {
    return withCondition(condition.withScantlings(scantlings));
  }

  /**
   * The same girder with this damage, beside any that it has.
   *
   * @throws BadInputException if it removes nothing, or leaves no girder
   */
  public HullGirder withDamage(Damage damage) {
    return withCondition(condition.withDamage(damage));
  }

  /** As {@link #withDamage(Damage)}, for a {@link Damage#rectangle rectangle} in mm. */
  public HullGirder withDamage(double y0, double z0, double y1, double z1) {
    return withDamage(Damage.rectangle(y0, z0, y1, z1));
  }

  /** The section's name. */
  public String name() {
    return network.name();
  }

  /** The section as it is drawn. */
  public Section section() {
    return section;
  }

  /** Its corrosion and damage. */
  public Condition condition() {
    return condition;
  }

  /**
   * The elastic properties, and the capacity under each load alone.
   *
   * @throws BadInputException if a member cannot carry its own pressure or transverse stress
   * @throws NotConvergedException if the solver finds no equilibrium
   */
  public Analysis analyse() {
    return Analysis.of(this, false);
  }

  /** As {@link #analyse()}, for hogging and sagging only, which is quicker. */
  public Analysis analyseBending() {
    return Analysis.of(this, true);
  }

  /**
   * The path to collapse and beyond, as the loads grow together from nothing.
   *
   * @throws BadInputException if all loads are zero, or for the reason of {@link #analyse()}
   * @throws NotConvergedException if the solver finds no equilibrium
   */
  public Collapse collapse(Loads growing) {
    return collapse(growing, Loads.none());
  }

  /**
   * As {@link #collapse(Loads)}, after other loads were applied and are held.
   *
   * @throws BadInputException also if the held loads alone collapse the girder
   */
  public Collapse collapse(Loads growing, Loads held) {
    Objects.requireNonNull(growing, "growing");
    Objects.requireNonNull(held, "held");
    return new Collapse(this, anyGirder(), anyGirder().collapse(growing, held));
  }

  /**
   * How far a named load case is from collapse, after other loads were applied and are held.
   *
   * @throws BadInputException for the reasons of {@link #collapse(Loads, Loads)}
   */
  public Reserve reserve(String name, Loads loads, Loads held) {
    return new Reserve(this, name, loads, held);
  }

  /** The failure envelope of two different loads, in 32 points. */
  public Envelope envelope(Load first, Load second) {
    return envelope(first, second, Loads.none(), Inputs.NONE.get(Envelope.POINTS), () -> {});
  }

  /**
   * The failure envelope of two different loads, after others were applied and are held.
   *
   * @param points a multiple of 4
   * @param progress is told of each finished point, from any thread
   */
  public Envelope envelope(Load first, Load second, Loads held, int points, Runnable progress) {
    return new Envelope(this, first, second, held, points, progress);
  }

  /**
   * Applies the held loads, takes the growing ones through these turning points, and removes them.
   *
   * @param turns negative ones reverse the loads
   * @throws BadInputException unless the method is the physical one, which alone has a memory
   */
  public History history(Loads growing, Loads held, History.Control control, double... turns) {
    return new History(this, growing, held, control, turns);
  }

  /**
   * The hogging capacity of a hold whose double bottom bends under sea and cargo. The hold sets its
   * own bays, ends and frames.
   *
   * @throws BadInputException if there is no double bottom, or the pressure alone collapses it
   */
  public DoubleBottom doubleBottom(Hold hold) {
    return new DoubleBottom(this, hold);
  }

  /**
   * As {@link #doubleBottom(Hold)}, for holds that differ only in draught and sea pressure.
   *
   * @param progress is told of each finished run, from any thread
   */
  public DoubleBottom.Sweep doubleBottom(List<Hold> holds, Runnable progress) {
    return new DoubleBottom.Sweep(this, holds, progress);
  }

  /**
   * Computes the members' curves now, so that a fault of the girder shows before many load cases.
   *
   * @throws BadInputException if a member cannot carry its own pressure or transverse stress, or
   *     the method is Ostapenko's
   */
  public HullGirder prepare() {
    girder();
    return this;
  }

  Network network() {
    return network;
  }

  /** What weighs this section, and its variants. */
  Mass scales() {
    return condition.equals(Condition.asBuilt())
        ? new Mass(section.resolved(), network)
        : new Mass(section.resolved());
  }

  /** Refuses Ostapenko's method, which gives only a collapse. */
  Settings settings() {
    anySettings().method().requireSteps();
    return anySettings();
  }

  /** The solver's girder, which is kept. Refuses Ostapenko's method. */
  Girder girder() {
    settings();
    return anyGirder();
  }

  /**
   * The same model and condition of another section. It takes over the curves of the members that
   * the two have alike, so an edited section is quicker to analyse.
   *
   * @throws BadInputException for the reasons of {@link #of(Section, Condition)}
   */
  public HullGirder withSection(Section other) {

    HullGirder edited = of(other, condition, given());
    edited.laws = laws().next();
    return edited;
  }

  private synchronized LawCache laws() {
    if (laws == null) {
      laws = LawCache.of(anySettings().laws());
    }
    return laws;
  }

  private Settings anySettings() {
    requireConsistent();
    Method method = find(METHOD).orElse(Method.PHYSICAL);
    Settings settings = Settings.of(method.internal()).withStep(get(STEP)).withEnds(get(ENDS));
    settings = has(BAYS) ? settings.between(get(BAYS), get(ENDS)) : settings;
    if (has(FRAME_INERTIA)) {
      double inertia = get(FRAME_INERTIA);
      settings =
          settings.withFrames(
              has(FRAME_SHEAR_AREA)
                  ? RingFrames.elastic(inertia, get(FRAME_SHEAR_AREA))
                  : RingFrames.elastic(inertia));
    }
    return method == Method.PHYSICAL
        ? settings.withLaws(new PhysicalLaws(get(PLATE_LAW)))
        : settings;
  }

  /** Starts a document about it: its title, and its section, condition and model as inputs. */
  Document describe(Document document, String title) {
    return describe(document, title, declared());
  }

  /** The same, where only these inputs of its model count. */
  Document describe(Document document, String title, List<Input<?>> model) {
    return document
        .title(title, name())
        .data("name", name())
        .details(
            page ->
                page.input("Section file", Objects.requireNonNullElse(section.file(), "none"), "")
                    .inputs(condition.orScantlings(Scantlings.GROSS))
                    .inputs(model, given().with(METHOD, find(METHOD).orElse(Method.PHYSICAL))));
  }

  /** The solver's girder, by any method. */
  synchronized Girder anyGirder() {
    if (girder == null) {
      girder = Girder.of(network, anySettings().withLaws(laws()));
    }
    return girder;
  }
}
