package org.hogsag.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hogsag.Load;
import org.hogsag.Loads;
import org.hogsag.girder.frames.RingFrames;
import org.hogsag.girder.mesh.Member;
import org.hogsag.girder.model.Settings;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.Failure;
import org.hogsag.girder.result.FrameDemand;
import org.hogsag.girder.result.Governing;
import org.hogsag.girder.result.Step;
import org.hogsag.report.document.Document;
import org.hogsag.report.document.Shown;
import org.hogsag.report.document.Table;
import org.hogsag.report.markup.Numbers;
import org.hogsag.report.page.Explorer;
import org.hogsag.report.page.Playback;
import org.hogsag.report.plot.Plot;
import org.hogsag.section.elastic.ElasticProperties;
import org.hogsag.section.network.Network;
import org.jspecify.annotations.Nullable;

/** What a document says of a girder's path to collapse. Bays are numbered from 1. */
public final class PathBlocks {
  /** People see so many rows of failures, and that of the one which governs. */
  private static final int FAILURE_ROWS = 12;

  private PathBlocks() {}

  /** The five loads by their keys, and in words. */
  public static Shown loads(Loads loads) {
    Map<String, Object> keys = new LinkedHashMap<>();
    Stream.of(Load.values()).forEach(load -> keys.put(load.key(), load.in(loads)));
    return new Shown(keys, LoadCurves.words(loads).replace('−', '-').replace('\u202F', ' '));
  }

  /** The loads that grow and those that are held, as figures and as inputs. */
  public static Document loads(Document document, Loads growing, Loads held) {
    return document
        .figure("loads", "Growing", loads(growing))
        .figure("held", held.isZero() ? "" : "Held", loads(held))
        .input("Growing loads", LoadCurves.words(growing), "")
        .input("Held loads", LoadCurves.words(held), "");
  }

  /** A failure by its keys, and in words. */
  public static Shown failure(@Nullable Failure one) {
    if (one == null) {
      return new Shown(null, "no member");
    }
    Map<String, Object> keys = new LinkedHashMap<>(Map.of("member", one.name()));
    keys.put("mode", one.mode());
    keys.put("load_factor", one.loadFactor());
    keys.put("step", one.step());
    keys.put("bay", one.bay() + 1);
    return new Shown(keys, one.name() + ": " + one.mode().description());
  }

  /** What fails first on a path, and what governs the peak of the same or another. */
  public static void failures(Document document, CollapsePath path, CollapsePath toPeak) {
    document
        .figure(
            "first_failure",
            "First to fail",
            failure(path.sequence().stream().findFirst().orElse(null)))
        .figure(
            "governing_failure", "Governs the peak", failure(Governing.of(toPeak).orElse(null)));
  }

  /** The peak with its evidence, the order of failures and the curve. */
  public static void collapse(Document document, Network network, CollapsePath path) {
    failures(document, path, path);
    recovery(document, "", path);
    sequence(document, "Order of failures", network, path);
    data(document, "Curve", path);
  }

  /** The keys of a path, with its curve on a sheet of this name. */
  public static void data(Document document, String sheet, CollapsePath path) {
    document
        .data("first_failure", failure(path.sequence().stream().findFirst().orElse(null)))
        .data("governing_failure", failure(Governing.of(path).orElse(null)))
        .data("peak_passed", path.peakPassed())
        .data("peak_step", path.peakStep())
        .data("first_peak_load_factor", path.loadFactor())
        .data("dip_load_factor", path.recovery().map(CollapsePath.Recovery::dip).orElse(null))
        .data(
            "later_peak_load_factor",
            path.recovery().map(CollapsePath.Recovery::laterPeak).orElse(null))
        .data("required_frame_inertia_mm4", path.frames().inertia())
        .data("required_frame_inertia_at", path.frames().panel())
        .data("failing_bay", path.bay() + 1)
        .data("sequence", path.sequence().stream().map(PathBlocks::failure).toList());
    curve(document, "curve", sheet, path.steps());
  }

  /** Says so if the load regains its peak, after these words on which path it is. */
  public static void recovery(Document document, String which, CollapsePath path) {
    path.recovery()
        .ifPresent(
            later ->
                document.sentence(
                    "%sPast the peak the load dips by %s %% and then reaches %s times the peak, which is not counted.",
                    which,
                    Shown.fixed(100 - 100 * later.dip() / path.loadFactor(), 1),
                    Shown.fixed(later.laterPeak() / path.loadFactor(), 3)));
  }

  /** Says how stiff the frames must be, where they are taken as rigid. */
  public static void frames(Document document, Settings settings, FrameDemand demand) {
    if (demand.inertia() > 0 && settings.frames().equals(RingFrames.AS_BUILT)) {
      document.sentence(
          "Frames count as rigid from an inertia of %s mm4 (%s).",
          new BigDecimal(demand.inertia(), new MathContext(2)).toString().replace("E+", "e"),
          demand.panel());
    }
  }

  /** A table of the first failure of each panel and mode. */
  public static void sequence(
      Document document, String heading, Network network, CollapsePath path) {
    Failure governing = Governing.of(path).orElse(null);
    Map<List<Object>, List<Failure>> groups = new LinkedHashMap<>();
    path.sequence()
        .forEach(
            one ->
                groups
                    .computeIfAbsent(
                        List.of(panel(network, path, one), one.mode()), key -> new ArrayList<>())
                    .add(one));
    List<List<Failure>> all = List.copyOf(groups.values());
    boolean bays = path.peak().bays().size() > 1;
    document
        .table("", heading, all)
        .column(
            "First of its panel",
            group -> group.get(0).name() + (bays ? ", bay " + (group.get(0).bay() + 1) : ""))
        .column(
            "How",
            group ->
                group.get(0).mode().description()
                    + (group.get(0).step() > path.peakStep() ? ", after the peak" : ""))
        .column(
            "Load [% of peak]",
            group -> Shown.fixed(100 * group.get(0).loadFactor() / path.loadFactor(), 1))
        .column("Members", List::size)
        .column("", "Governs", group -> group.contains(governing) ? "yes" : "")
        .showing(
            rows ->
                rows.stream()
                    .filter(
                        group -> rows.indexOf(group) < FAILURE_ROWS || group.contains(governing))
                    .toList());
  }

  private static String panel(Network network, CollapsePath path, Failure failure) {
    if (failure.inShear()) {
      return network.fields().get(failure.index()).panel().name();
    }
    Member member = path.members().get(failure.index());
    Network.Longitudinal stiffener = member.longitudinal();
    return (stiffener == null ? member.plating().get(0).field().panel() : stiffener.panel()).name();
  }

  /** The converged steps, under this key and on a sheet of this name. */
  public static void curve(Document document, String key, String sheet, List<Step> steps) {
    Table<Step> table =
        document
            .table(key, sheet, steps)
            .asCurve()
            .column("load_factor", "Load factor", Step::loadFactor);
    Stream.of(Load.values())
        .forEach(
            load -> table.column(load.key(), LoadCurves.name(load), step -> load.in(step.loads())));
    Stream.of(Load.values())
        .forEach(
            load ->
                table.column(
                    LoadCurves.deformationKey(load),
                    LoadCurves.capital(LoadCurves.deformation(load)),
                    step -> step.deformation(load)));
    table.column("residual", "Residual", Step::residual);
  }

  /** A load against its deformation, with the peak marked. */
  public static Plot plot(Load load, CollapsePath path) {
    double peak = load.in(path.peak().loads());
    return LoadCurves.line(LoadCurves.plot(load), LoadCurves.name(load), load, path.steps())
        .marker(Numbers.show(peak), LoadCurves.x(load, path.peak()), peak);
  }

  /** Draws the moments of first yield and full plasticity, under a vertical moment alone. */
  public static void limits(Plot plot, ElasticProperties section, double sign) {
    plot.horizontal("Plastic moment", sign * section.plasticMoment() / 1e6);
    plot.horizontal("First yield", sign * section.firstYieldMoment() / 1e6);
  }

  /** The section under a slider along the path, beside that plot. One to a page. */
  public static void slider(
      Document page, Network network, CollapsePath path, Load load, Plot plot) {
    Map<Integer, String> stops = new HashMap<>();
    path.sequence().stream().limit(1).forEach(first -> stops.put(first.step(), "First failure"));
    stops.put(path.peakStep(), "Peak");
    slider(page.heading("Collapse"), network, Playback.frames(path, stops), load, plot);
  }

  /** The same along any frames. */
  public static void slider(
      Document page, Network network, List<Playback.Frame> frames, Load load, Plot plot) {
    CollapsePath path = frames.get(frames.size() - 1).path();
    int bays = path.peak().bays().size();
    if (bays > 1) {
      page.sentence(
          "The stresses are those of bay %s of %s, which is strained most. A member's state is its worst in any bay, and the curves give the mean deformation over all the bays.",
          path.bay() + 1, bays);
    }
    page.drawing(new Explorer(new Playback(network, load, frames), plot.square()), plot);
  }
}
