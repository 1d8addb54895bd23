package org.hogsag.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.Load;
import org.hogsag.errors.Text;
import org.hogsag.girder.mesh.Member;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.Failure;
import org.hogsag.report.drawing.SectionDrawing;
import org.hogsag.report.drawing.ShearFlowDrawing;
import org.hogsag.report.markup.Numbers;
import org.hogsag.report.page.Explorer;
import org.hogsag.report.page.Page;
import org.hogsag.report.page.Playback;
import org.hogsag.report.page.Playback.Frame;
import org.hogsag.report.page.TablePart;
import org.hogsag.report.plot.Plot;
import org.hogsag.section.elastic.Cells;
import org.hogsag.section.elastic.ShearFlow;
import org.hogsag.section.elastic.UnitFlows;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Longitudinal;

/** Adds what the reports about a girder share to a page: its drawing, slider and failures. */
public final class GirderParts {
  private static final int FAILURE_ROWS = 12;

  private final Page page;
  private final Network network;
  private final List<Member> members;

  /** The members are those of the bay that collapses. */
  public GirderParts(Page page, Network network, List<Member> members) {
    this.page = page;
    this.network = network;
    this.members = members;
  }

  /** Empty axes for a load against its deformation, to be filled by {@link #curve}. */
  public static Plot axes(Load load) {
    return LoadCurves.plot(load);
  }

  /** Adds a path to such axes. */
  public static Plot curve(Plot axes, String name, Load load, CollapsePath path) {
    return LoadCurves.line(axes, name, load, path.steps());
  }

  /** The section to scale, under its own heading. */
  public GirderParts section() {
    page.heading("Section").add(SectionDrawing.part(network));
    return this;
  }

  /** The slider along one path, beside a plot on the {@link #axes} of the load. One to a page. */
  public GirderParts slider(CollapsePath path, Load load, Plot plot) {
    return slider(path, load, plot, stops(path));
  }

  GirderParts slider(CollapsePath path, Load load, Plot plot, Map<Integer, String> stops) {
    CollapseFrames source = new CollapseFrames(network, members);
    return slider(source.playback(source.frames(path, load, stops), path), plot);
  }

  /** The slider from the end of sagging, through the origin, to the end of hogging. */
  GirderParts slider(CollapsePath sagging, CollapsePath hogging, Plot plot) {
    CollapseFrames source = new CollapseFrames(network, members);
    List<Frame> frames =
        new ArrayList<>(
            source.frames(sagging, Load.MOMENT, Map.of(sagging.peakStep(), "Sagging peak")));
    frames.remove(0);
    Collections.reverse(frames);
    frames.addAll(
        source.frames(
            hogging, Load.MOMENT, Map.of(0, "Unloaded", hogging.peakStep(), "Hogging peak")));
    return slider(source.playback(frames, hogging), plot);
  }

  private GirderParts slider(Playback playback, Plot plot) {
    page.add(new Explorer(playback, plot)).export(plot);
    return this;
  }

  private static Map<Integer, String> stops(CollapsePath path) {
    Map<Integer, String> stops = new HashMap<>();
    path.sequence().stream()
        .findFirst()
        .filter(failure -> failure.step() < path.peakStep())
        .ifPresent(failure -> stops.put(failure.step(), "First failure"));
    stops.put(path.peakStep(), "Peak");
    return stops;
  }

  /** The elastic shear flow of a shear force [N] and, where there is a cell, of a torque [Nmm]. */
  GirderParts shearFlow(UnitFlows flows, double shear, double torque) {
    boolean twisted = torque != 0 && !Cells.of(network).isEmpty();
    if (shear != 0 || twisted) {
      page.heading("Shear flow");
      page.paragraph(
          "Elastic, with the section free to warp. Plates that buckle or yield shed some of it to others.");
    }
    if (shear != 0) {
      flow("Shear force of " + Numbers.show(shear / 1e3) + " kN", flows.shear(), shear);
    }
    if (twisted) {
      flow("Torque of " + Numbers.show(torque / 1e6) + " kNm", flows.torque(), torque);
    }
    return this;
  }

  private void flow(String title, ShearFlow flow, double load) {
    ShearFlowDrawing drawing = new ShearFlowDrawing(title, network, flow, load);
    page.inRow(drawing).export(drawing);
  }

  /** A table of the failures in their order, one row for each panel and mode. */
  public GirderParts failures(String title, CollapsePath path) {
    Map<List<Object>, List<Failure>> groups = new LinkedHashMap<>();
    for (Failure failure : path.sequence()) {
      groups
          .computeIfAbsent(List.of(panel(failure), failure.mode()), key -> new ArrayList<>())
          .add(failure);
    }
    boolean bays = path.peak().bays().size() > 1;
    TablePart table =
        new TablePart(List.of("First of its panel", "How", "Load [% of peak]", "Members"));
    for (List<Failure> group : groups.values().stream().limit(FAILURE_ROWS).toList()) {
      Failure first = group.get(0);
      table.add(
          List.of(
              first.name() + (bays ? ", bay " + (first.bay() + 1) : ""),
              first.mode().description()
                  + (first.step() > path.peakStep() ? ", after the peak" : ""),
              Numbers.fixed(100 * first.loadFactor() / path.loadFactor(), 1),
              group.size()));
    }
    page.inRow(
        html -> {
          html.open("div");
          if (!title.isEmpty()) {
            html.element("h3", title);
          }
          if (groups.isEmpty()) {
            html.element("p", "No member reaches its peak or yields.");
          } else {
            table.write(html);
          }
          if (groups.size() > FAILURE_ROWS) {
            html.element(
                "p",
                Text.format(
                    "The first %s of %s rows; --json lists every member.",
                    FAILURE_ROWS, groups.size()),
                "class",
                "quiet");
          }
          html.close();
        });
    return this;
  }

  private String panel(Failure failure) {
    if (failure.inShear()) {
      return network.fields().get(failure.index()).panel().name();
    }
    Member member = members.get(failure.index());
    Longitudinal stiffener = member.longitudinal();
    return (stiffener == null ? member.plating().get(0).field().panel() : stiffener.panel()).name();
  }
}
