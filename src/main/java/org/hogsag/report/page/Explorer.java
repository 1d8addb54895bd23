package org.hogsag.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hogsag.io.json.JsonObject;
import org.hogsag.member.AxialLaw;
import org.hogsag.report.drawing.Canvas;
import org.hogsag.report.markup.Ink;
import org.hogsag.report.markup.Labels.Box;
import org.hogsag.report.markup.Markup;
import org.hogsag.report.markup.Part;
import org.hogsag.report.page.Playback.Frame;
import org.hogsag.report.page.Playback.Member;
import org.hogsag.report.page.Playback.Stage;
import org.hogsag.report.plot.Plot;
import org.hogsag.report.plot.PlotRow;
import org.hogsag.section.Point;

/** The section with a slider along its curve, and the curve of any member that is pointed at. */
public final class Explorer implements Part {
  private static final double WIDTH = 620;
  private static final double MARGIN = 16;

  // Blue against orange, and each ramp also changes in lightness.
  private static final List<String> STRESS_RAMP =
      List.of("#053d75", "#3d94cf", "#d4d8dc", "#f0a132", "#a32c00");
  private static final List<String> SHEAR_RAMP =
      List.of("#d4d8dc", "#e69f00", "#b03a5b", "#2b0b57");

  private final Playback playback;
  private final Plot plot;
  private final List<Frame> frames;
  private final Canvas canvas;
  private final List<AxialLaw> laws;

  /** The frames' x and y are places on the plot. */
  public Explorer(Playback playback, Plot plot) {
    this.playback = playback;
    this.plot = plot;
    frames = PlaybackData.thinned(playback);
    canvas = new Canvas(playback.network(), new Box(MARGIN, MARGIN, WIDTH - 2 * MARGIN, 400));
    laws = playback.members().stream().map(Member::law).distinct().toList();
  }

  @Override
  public void write(Markup html) {
    JsonObject data =
        PlaybackData.of(frames, laws)
            .put("steps", frames.stream().map(this::step).toList())
            .put("member", playback.first())
            .put("severalBays", playback.severalBays())
            .put("width", 3)
            .put("stressRamp", STRESS_RAMP)
            .put("shearRamp", SHEAR_RAMP);
    html.open(
        "section",
        "class",
        "explorer",
        "data-playback",
        data.toString().replaceAll("\\s*\\n\\s*", ""));
    html.open("div");
    modes(html);
    section(html);
    keys(html);
    slider(html);
    html.close().open("div");
    PlotRow.figure(html, plot);
    html.element(
        "p",
        "Move the slider with the pointer or the arrow keys, or click the curve. The chain line is the neutral axis."
            + " Point at a member to see its own curve; click to keep it.",
        "class",
        "quiet hint");
    card(html.close());
    html.asset("script", Asset.EXPLORER_SCRIPT).close();
  }

  private JsonObject step(Frame frame) {
    return new JsonObject()
        .put("x", frame.x())
        .put("y", frame.y())
        .put("text", frame.text())
        .put("axis", axis(frame.neutralAxis()));
  }

  /** The line through two points, from edge to edge of the drawing; empty if it misses it. */
  private String axis(List<Point> ends) {
    if (ends.isEmpty()) {
      return "";
    }
    Point low = canvas.at(0, canvas.extent.bottom() + MARGIN);
    Point high = canvas.at(WIDTH, 0);
    Point a = ends.get(0);
    Point b = ends.get(1);
    double[] across = {(low.y() - a.y()) / (b.y() - a.y()), (high.y() - a.y()) / (b.y() - a.y())};
    double[] up = {(low.z() - a.z()) / (b.z() - a.z()), (high.z() - a.z()) / (b.z() - a.z())};
    double enter = Math.max(Math.min(across[0], across[1]), Math.min(up[0], up[1]));
    double leave = Math.min(Math.max(across[0], across[1]), Math.max(up[0], up[1]));
    return enter < leave ? canvas.path(List.of(a.towards(b, enter), a.towards(b, leave))) : "";
  }

  private boolean sheared() {
    return frames.stream()
        .flatMap(frame -> frame.readings().stream())
        .anyMatch(reading -> Math.abs(reading.shear()) > 0.01);
  }

  private void modes(Markup html) {
    html.open("fieldset", "class", "controls").element("legend", "Colour by");
    mode(html, "stress", "axial stress");
    if (sheared()) {
      mode(html, "shear", "shear stress");
    }
    mode(html, "state", "state");
    html.close();
  }

  private static void mode(Markup html, String mode, String words) {
    html.open("label");
    html.empty(
        "input",
        "type",
        "radio",
        "name",
        "colour",
        "value",
        mode,
        "checked",
        mode.equals("stress") ? "checked" : "");
    html.text(" " + words).close();
  }

  private void section(Markup html) {
    html.open("div", "class", "section").element("span", "", "class", "tip", "hidden", "hidden");
    Ink.sheet(
        html, "The section at the chosen step", WIDTH, canvas.extent.bottom() + MARGIN, "img");
    html.empty("path", "class", "highlight").open("g", "stroke", Ink.MUTED);
    for (Member member : playback.members()) {
      List<String> path = new ArrayList<>();
      member.plating().forEach(run -> path.add(canvas.path(run)));
      member.stiffeners().forEach(stiffener -> path.add(canvas.skeleton(stiffener)));
      html.empty(
          "path",
          "class",
          "member",
          "d",
          String.join("", path),
          "data-name",
          member.name(),
          "data-scantlings",
          member.scantlings(),
          "data-curve",
          laws.indexOf(member.law()),
          "data-yield",
          member.yieldStress());
      html.newline();
    }
    html.close()
        .empty("path", "class", "neutral-axis", "stroke", Ink.TEXT, "stroke-dasharray", "12 4 2 4");
    html.close().close();
  }

  private static void keys(Markup html) {
    ramp(html, "stress", STRESS_RAMP, "yield in tension", "0", "yield in compression");
    ramp(html, "shear", SHEAR_RAMP, "0", "yield in shear");
    html.open("div", "class", "key", "data-mode", "state");
    for (Stage stage : Stage.values()) {
      String style = "background:" + stage.colour + ";height:" + Math.ceil(stage.width) + "px";
      html.open("span", "class", "swatch")
          .element("i", "", "style", style)
          .text(stage.words)
          .close();
    }
    html.close();
  }

  private static void ramp(Markup html, String mode, List<String> colours, String... marks) {
    html.open("div", "class", "key", "data-mode", mode);
    html.element(
        "div",
        "",
        "class",
        "ramp",
        "style",
        "background:linear-gradient(90deg," + String.join(",", colours) + ")");
    html.open("div", "class", "ends");
    for (String mark : marks) {
      html.element("span", mark);
    }
    html.close().close();
  }

  /** It starts at the last stop that is well loaded. */
  private void slider(Markup html) {
    double most = frames.stream().mapToDouble(frame -> Math.abs(frame.y())).max().orElse(0);
    int start = 0;
    for (int i = 0; i < frames.size(); i++) {
      start = frames.get(i).stop().isEmpty() || Math.abs(frames.get(i).y()) < most / 2 ? start : i;
    }
    html.empty(
        "input",
        "type",
        "range",
        "min",
        0,
        "max",
        frames.size() - 1,
        "value",
        start,
        "aria-label",
        "Step along the curve");
    html.element("output", "").open("div", "class", "controls");
    for (int i = 0; i < frames.size(); i++) {
      if (!frames.get(i).stop().isEmpty()) {
        html.element("button", frames.get(i).stop(), "type", "button", "value", i);
      }
    }
    html.close();
    html.element("noscript", "The slider needs JavaScript.");
  }

  private static void card(Markup html) {
    html.open("div", "class", "card").open("div").element("h3", "", "class", "name");
    html.element("p", "", "class", "scantlings").element("p", "", "class", "present");
    html.open("label", "class", "controls").text("Member").element("select", "").close();
    html.element("p", "Solid: its own curve. Dotted: its path in this girder.", "class", "quiet")
        .close();
    Ink.sheet(html, "The member's stress against its strain", 440, 200, "img");
    html.element("g", "", "class", "own-curve");
    Ink.text(html, "Strain / yield strain (compression positive)", 237, 196, "middle", Ink.TEXT);
    Ink.upright(html, "Stress / yield", 12, 86);
    html.close().close();
  }

  @Override
  public Optional<Asset> style() {
    return Optional.of(Asset.EXPLORER_STYLE);
  }
}
