package org.hogsag;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hogsag.Study.Capacity;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.girder.Girder;
import org.hogsag.girder.IncrementalMethod;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.Governing;
import org.hogsag.numerics.Parallel;
import org.hogsag.report.GirderBlocks;
import org.hogsag.report.LoadCurves;
import org.hogsag.report.PathBlocks;
import org.hogsag.report.document.Document;
import org.hogsag.report.document.Shown;
import org.hogsag.report.page.Playback;
import org.hogsag.report.plot.Plot;
import org.hogsag.section.elastic.ElasticProperties;
import org.hogsag.section.elastic.UnitFlows;
import org.hogsag.section.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * A section's elastic properties, and its capacity under each load alone. Each path is that of a
 * load of one kN or kNm, so its load factors are the load's size.
 *
 * <p>{@link HullGirder#analyseBending} leaves out the horizontal moment, shear and torque, and
 * Ostapenko's method the first of these. To ask for one that was left out is an {@link
 * IllegalStateException}.
 */
public final class Analysis extends Result {
  static final List<Capacity> BENDING = List.of(Capacity.HOGGING, Capacity.SAGGING);

  /** Two capacities that differ by less than this share are the same to the solver. */
  private static final double ACCURACY = 1e-4;

  private static final String RULE = "Rule (IACS)";

  final HullGirder source;
  final Map<Capacity, CollapsePath> paths = new EnumMap<>(Capacity.class);
  private final SectionProperties properties;
  private final Set<Warning> warnings = new LinkedHashSet<>();

  /** Bending by the rule's curves, if those are not the method's own. */
  private @Nullable Analysis rule;

  /** Bending without the damage, if there is any. */
  private @Nullable Analysis intact;

  private @Nullable Survey survey;

  /** Of this girder alone. The horizontal moment is taken in its weaker direction. */
  Analysis(HullGirder source, boolean onlyBending) {
    this.source = source;
    Girder girder = source.anyGirder();
    List<Map.Entry<Capacity, Loads>> runs = new ArrayList<>();
    // The longest runs start first.
    for (Capacity one :
        onlyBending
            ? BENDING
            : List.of(
                Capacity.SHEAR,
                Capacity.TORQUE,
                Capacity.HORIZONTAL,
                Capacity.HOGGING,
                Capacity.SAGGING)) {
      if (one != Capacity.HORIZONTAL) {
        runs.add(Map.entry(one, one.unitLoad()));
      } else if (method() != Method.OSTAPENKO) {
        Stream.of(1, -1).forEach(sign -> runs.add(Map.entry(one, one.load.of(sign))));
      }
    }
    List<CollapsePath> traced = Parallel.map(runs, run -> girder.collapse(run.getValue()));
    for (int i = 0; i < runs.size(); i++) {
      paths.merge(runs.get(i).getKey(), traced.get(i), Analysis::weaker);
      warnings.addAll(traced.get(i).warnings());
    }
    properties = new SectionProperties(ElasticProperties.of(source.network()));
  }

  /** With the rule's and the intact girder's bending beside its own. */
  static Analysis compared(HullGirder source, boolean onlyBending) {
    boolean byRule = method(source) == Method.IACS;
    List<HullGirder> girders = new ArrayList<>(List.of(source));
    if (!byRule) {
      girders.add(source.copy(Inputs.NONE).withMethod(Method.IACS));
    }
    if (source.condition().isDamaged()) {
      girders.add(source.withCondition(source.condition().intact()));
    }
    List<Analysis> all =
        Parallel.map(
            IntStream.range(0, girders.size()).boxed().toList(),
            i -> new Analysis(girders.get(i), onlyBending || i > 0));
    Analysis analysis = all.get(0);
    analysis.rule = byRule ? null : all.get(1);
    analysis.intact = source.condition().isDamaged() ? all.get(all.size() - 1) : null;
    return analysis;
  }

  /** That of a gauged ship is its worst frame's, with each path that is lower at another frame. */
  static Analysis of(HullGirder source, boolean onlyBending) {
    if (source.condition().gauging().isEmpty()) {
      return compared(source, onlyBending);
    }
    Survey survey = new Survey(source, onlyBending);
    survey.analyses.forEach(survey.worst::lowerTo);
    survey.worst.survey = survey;
    return survey.worst;
  }

  private void lowerTo(Analysis other) {
    other.paths.forEach((capacity, path) -> paths.merge(capacity, path, Analysis::weaker));
    warnings.addAll(other.warnings);
    if (rule != null && other.rule != null) {
      rule.lowerTo(other.rule);
    }
    if (intact != null && other.intact != null) {
      intact.lowerTo(other.intact);
    }
  }

  private static CollapsePath weaker(CollapsePath one, CollapsePath other) {
    return other.loadFactor() < one.loadFactor() * (1 - ACCURACY) ? other : one;
  }

  /** For a gauged ship, the same analysis without the gauged losses. */
  public Optional<Analysis> asBuilt() {
    return Optional.ofNullable(survey).map(one -> one.asBuilt);
  }

  /**
   * The gauged members whose loss costs most, the costliest first, each with the share by which its
   * renewal alone would raise the hogging or the sagging moment, whichever gains more.
   */
  public Map<String, Double> costliestLosses() {
    return survey == null ? Map.of() : survey.gains();
  }

  /** The elastic properties. */
  public SectionProperties properties() {
    return properties;
  }

  /** The ultimate hogging moment, which is positive [kNm]. */
  public double hoggingMoment() {
    return value(Capacity.HOGGING);
  }

  /** The ultimate sagging moment, which is negative [kNm]. */
  public double saggingMoment() {
    return value(Capacity.SAGGING);
  }

  /** The size of the ultimate horizontal moment, in its weaker direction [kNm]. */
  public double horizontalMoment() {
    return value(Capacity.HORIZONTAL);
  }

  /** The ultimate vertical shear force [kN]. */
  public double shearForce() {
    return value(Capacity.SHEAR);
  }

  /** The ultimate torque [kNm]. */
  public double torque() {
    return value(Capacity.TORQUE);
  }

  /** The path in hogging. */
  public Collapse hoggingCollapse() {
    return collapse(Capacity.HOGGING);
  }

  /** The path in sagging. */
  public Collapse saggingCollapse() {
    return collapse(Capacity.SAGGING);
  }

  /** The path in horizontal bending. */
  public Collapse horizontalCollapse() {
    return collapse(Capacity.HORIZONTAL);
  }

  /** The path in shear. */
  public Collapse shearCollapse() {
    return collapse(Capacity.SHEAR);
  }

  /** The path in torsion. */
  public Collapse torqueCollapse() {
    return collapse(Capacity.TORQUE);
  }

  double value(Capacity capacity) {
    return (capacity == Capacity.SAGGING ? -1 : 1) * path(capacity).loadFactor();
  }

  private Collapse collapse(Capacity capacity) {
    return new Collapse(source, source.anyGirder(), path(capacity));
  }

  private CollapsePath path(Capacity capacity) {
    CollapsePath path = paths.get(capacity);
    if (path == null) {
      throw new IllegalStateException("the analysis left out the capacity " + Text.label(capacity));
    }
    return path;
  }

  private Method method() {
    return method(source);
  }

  private static Method method(HullGirder source) {
    return source.find(HullGirder.METHOD).orElse(Method.PHYSICAL);
  }

  @Override
  List<Warning> cautions() {
    return List.copyOf(warnings);
  }

  @Override
  void describe(Document document) {
    GirderBlocks.model(
        source.describe(document, "Ultimate strength of the hull girder"), source.anyGirder());
    document.heading("Ultimate capacity");
    ultimate(
        (key, one) ->
            document.headline(
                key,
                one.label,
                value(one),
                path(one).peakPassed() ? "" : "ends at the strain limit"));
    if (paths.size() > BENDING.size() && method() == Method.OSTAPENKO) {
      document.data("ultimate.horizontal_kNm", null).data("paths.horizontal", null);
    } else if (paths.size() > BENDING.size()) {
      document.sentence(
          "Shear and torque are for ends %s; see --ends and --bays.",
          source.get(HullGirder.ENDS) == Ends.FREE ? "free to warp" : "held plane");
    }
    paths.forEach((one, path) -> PathBlocks.recovery(document, one.label + ": ", path));
    PathBlocks.frames(
        document,
        source.anyGirder().settings(),
        BENDING.stream()
            .map(one -> path(one).frames())
            .reduce((a, b) -> a.inertia() > b.inertia() ? a : b)
            .orElseThrow());
    document
        .table("", "What fails", List.copyOf(paths.keySet()))
        .column("Load", one -> one.label)
        .column(
            "First to fail",
            one -> PathBlocks.failure(path(one).sequence().stream().findFirst().orElse(null)))
        .column(
            "Governs the peak", one -> PathBlocks.failure(Governing.of(path(one)).orElse(null)));
    compare(document);
    document.unprinted(
        more ->
            paths.forEach(
                (one, path) ->
                    PathBlocks.data(more.object("paths." + Text.label(one)), one.label, path)));
    document.details(this::draw);
    if (paths.containsKey(Capacity.SHEAR)) {
      document.unprinted(
          more -> GirderBlocks.unitFlows(more, source.network(), UnitFlows.of(source.network())));
    }
    properties.describe(document.heading("Elastic properties").object("properties"));
    if (survey != null) {
      survey.describe(document);
    }
  }

  /** Hands over each capacity that it has, with its key. */
  void ultimate(BiConsumer<String, Capacity> each) {
    paths.keySet().forEach(one -> each.accept("ultimate." + key(one), one));
  }

  private static String key(Capacity capacity) {
    return Text.label(capacity) + "_" + capacity.load.unit();
  }

  private void compare(Document document) {
    if (rule == null) {
      BENDING.forEach(one -> document.data("rule." + key(one), value(one)));
    } else {
      String without =
          source.network().hasPanelLoads() ? ", without pressure or transverse stress" : "";
      compare(
          document.heading("By the rule (IACS)" + without),
          "rule.",
          rule,
          Text.label(method()) + " over rule: ");
    }
    document.data("rule.edition", IncrementalMethod.RULE_EDITION);
    if (intact != null) {
      compare(document.heading("Intact"), "intact.", intact, "residual strength ratio: ");
      for (Capacity one : BENDING) {
        document.data("residual_strength_ratio." + Text.label(one), value(one) / intact.value(one));
      }
    }
  }

  private void compare(Document document, String place, Analysis other, String ratio) {
    for (Capacity one : BENDING) {
      document.figure(
          place + key(one),
          one.label,
          other.value(one),
          ratio + Shown.fixed(value(one) / other.value(one), 3));
    }
  }

  private void draw(Document page) {
    Network network = source.network();
    GirderBlocks.drawing(page, network);
    Plot plot = LoadCurves.plot(Load.MOMENT);
    String name = method() == Method.IACS ? RULE : LoadCurves.capital(Text.label(method()));
    line(plot, intact == null ? name : name + ", damaged");
    if (rule != null) {
      rule.line(plot, RULE);
      page.method("The rule's curve follows " + IncrementalMethod.RULE_EDITION + ".");
    }
    if (intact != null) {
      intact.line(plot, "Intact");
    }
    Stream.of(1, -1).forEach(sign -> PathBlocks.limits(plot, properties.section, sign));
    PathBlocks.slider(
        page.heading("Collapse in vertical bending"), network, throughOrigin(), Load.MOMENT, plot);
    BENDING.forEach(
        one ->
            PathBlocks.sequence(
                page, "Order of failures in " + Text.label(one), network, path(one)));
    page.heading("The other loads, each alone");
    paths.keySet().stream()
        .skip(BENDING.size())
        .forEach(one -> page.plot(PathBlocks.plot(one.load, path(one))));
    GirderBlocks.shearFlow(
        page,
        network,
        UnitFlows.of(network),
        paths.containsKey(Capacity.SHEAR)
            ? Load.SHEAR.of(shearForce()).withTorque(torque())
            : Load.SHEAR.of(1000));
    GirderBlocks.basis(page, network, source.anyGirder().settings());
    page.assumption("Each capacity is for that load alone; loads that act together lower it.");
  }

  private void line(Plot plot, String name) {
    LoadCurves.line(
        plot, name, Load.MOMENT, throughOrigin().stream().map(Playback.Frame::step).toList());
  }

  /** From the end of sagging to the end of hogging. */
  private List<Playback.Frame> throughOrigin() {
    CollapsePath sagging = path(Capacity.SAGGING);
    CollapsePath hogging = path(Capacity.HOGGING);
    List<Playback.Frame> frames =
        new ArrayList<>(Playback.frames(sagging, Map.of(sagging.peakStep(), "Sagging peak")));
    frames.remove(0);
    Collections.reverse(frames);
    frames.addAll(
        Playback.frames(hogging, Map.of(0, "Unloaded", hogging.peakStep(), "Hogging peak")));
    return frames;
  }
}
