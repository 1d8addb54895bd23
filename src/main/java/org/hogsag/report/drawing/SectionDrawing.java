package org.hogsag.report.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.errors.Text;
import org.hogsag.report.markup.Ink;
import org.hogsag.report.markup.Labels;
import org.hogsag.report.markup.Labels.Box;
import org.hogsag.report.markup.Markup;
import org.hogsag.report.markup.Numbers;
import org.hogsag.report.markup.Part;
import org.hogsag.report.plot.Axis;
import org.hogsag.section.Point;
import org.hogsag.section.elastic.Cells;
import org.hogsag.section.network.Gap;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Longitudinal;
import org.hogsag.section.network.Network.Node;
import org.hogsag.section.network.Network.Segment;
import org.jspecify.annotations.Nullable;

/** A section to scale, with its panels, stiffeners, cells, free edges and suspect gaps named. */
public final class SectionDrawing {
  private static final double FILE_WIDTH = 1600;
  private static final double ROW = 18;
  private static final double LEFT = 64;

  /** To the right of the section, for the names of the side shell [px]. */
  private static final double LABEL_ROOM = 210;

  private static final String CELL = "#eef4f9";
  private static final String CELL_TEXT = "#00785a";
  private static final String ALERT = "#b84a00";

  private final Network network;

  /** The number of segments in the main piece; the rest are loose. */
  private final int attached;

  private final List<Gap> gaps;
  private final double width;
  private final Canvas canvas;

  /** The section without its damage, if it has any. */
  private final @Nullable Canvas intact;

  private final Box frame;
  private final Labels labels;

  /** The stiffeners of each profile and material, in the order of the key. */
  private final Map<String, List<Longitudinal>> kinds = new LinkedHashMap<>();

  private SectionDrawing(List<Network> pieces, List<Gap> gaps, double width, double top) {
    network = together(pieces);
    attached = pieces.get(0).segments().size();
    this.gaps = gaps;
    this.width = width;
    Box room = new Box(LEFT + 48, top + 48, width - LEFT - 48 - LABEL_ROOM, 0.56 * width);
    Network whole = pieces.get(0).intact();
    intact = whole == null ? null : new Canvas(whole, room);
    canvas = new Canvas(network, whole == null ? network : whole, room);
    frame = new Box(LEFT, top, width - LEFT - 12, canvas.extent.height() + 96);
    labels = new Labels(frame);
    canvas.occupy(labels);
    for (Longitudinal one : network.longitudinals()) {
      kinds
          .computeIfAbsent(Describe.stiffener(one.stiffener()), kind -> new ArrayList<>())
          .add(one);
    }
  }

  /** The SVG file, with the notes listed at its foot. The main piece comes first. */
  public static String svg(List<Network> pieces, List<Gap> gaps, Collection<String> notes) {
    Markup svg = new Markup();
    new SectionDrawing(pieces, gaps, FILE_WIDTH, 44).draw(svg, notes, true);
    return svg.newline().toString();
  }

  /** The drawing on a page, where it scrolls rather than shrink out of legibility. */
  public static Part part(Network network) {
    return html -> {
      html.open("figure", "class", "drawing", "tabindex", 0);
      new SectionDrawing(List.of(network), List.of(), 1200, 2).draw(html, List.of(), false);
      html.close();
    };
  }

  /** The pieces numbered as one network, without fields: good for drawing only. */
  private static Network together(List<Network> pieces) {
    List<Node> nodes = new ArrayList<>();
    List<Segment> segments = new ArrayList<>();
    List<Longitudinal> stiffeners = new ArrayList<>();
    for (Network piece : pieces) {
      int first = nodes.size();
      piece.nodes().forEach(node -> nodes.add(new Node(nodes.size(), node.at(), node.support())));
      for (Segment strip : piece.segments()) {
        segments.add(
            strip
                .withIndex(segments.size())
                .withFrom(first + strip.from())
                .withTo(first + strip.to()));
      }
      for (Longitudinal one : piece.longitudinals()) {
        stiffeners.add(one.withIndex(stiffeners.size()).withNode(first + one.node()));
      }
    }
    return pieces
        .get(0)
        .withNodes(nodes)
        .withSegments(segments)
        .withFields(List.of())
        .withLongitudinals(stiffeners);
  }

  private void draw(Markup svg, Collection<String> notes, boolean titled) {
    List<String> lines =
        notes.stream().flatMap(note -> Ink.wrap("! " + note, frame.width()).stream()).toList();
    double column = 70 + kinds.keySet().stream().mapToDouble(Ink::width).max().orElse(0) + 24;
    int columns = Math.max(1, (int) (frame.width() / column));
    int rows = (kinds.size() + columns - 1) / columns;
    double keyTop = frame.bottom() + 76;
    double notesTop = keyTop + ROW * rows + 8;
    Ink.sheet(svg, "Section of " + network.name(), width, notesTop + ROW * lines.size(), "img");
    if (titled) {
      Ink.title(svg, Ink.fit(network.name(), 0.55 * width), LEFT, 30);
    }
    List<Cells.Cell> cells = Cells.of(network);
    cells.forEach(cell -> svg.empty("path", "d", canvas.path(corners(cell)) + "Z", "fill", CELL));
    axes(svg);
    if (intact != null) {
      new Steel(intact, svg).drawLost();
    }
    new Steel(canvas, svg).draw(attached);
    gaps(svg);
    tagStiffeners(svg);
    for (int i = 0; i < cells.size(); i++) {
      nameCell(svg, "C" + (i + 1), cells.get(i));
    }
    nameStiffeners(svg);
    int unnamed = new PanelLabels(canvas, labels).write(svg);
    Ink.text(
        svg,
        Text.format(
            "C: closed cell (%s in all). ○ free edge, ● seam.%s Frames %s mm apart. %s%s",
            cells.size(),
            legend(),
            network.frameSpacing(),
            unnamed == 0 ? "" : unnamed + " labels have no room; point at a panel for its own. ",
            kinds.isEmpty() ? "" : "Stiffeners by number:"),
        LEFT,
        keyTop - ROW - 2,
        "start",
        Ink.MUTED);
    key(svg, keyTop, column, rows);
    for (int i = 0; i < lines.size(); i++) {
      Ink.text(svg, lines.get(i), LEFT, notesTop + ROW * i, "start", ALERT);
    }
    svg.close();
  }

  private void axes(Markup svg) {
    Ink.box(svg, frame, "none", Ink.GRID);
    Point low = canvas.at(frame.x(), frame.bottom());
    Point high = canvas.at(frame.right(), frame.y());
    double step = Axis.roundUp(60 / canvas.scale);
    double middle = canvas.x(new Point(canvas.centreline, 0));
    Ink.line(svg, middle, frame.y(), middle, frame.bottom(), "#9aa7b3", "14 4 2 4");
    for (long i = (long) Math.ceil(low.y() / step); i * step <= high.y(); i++) {
      double x = canvas.x(new Point(i * step, 0));
      Ink.line(svg, x, frame.bottom() - 6, x, frame.bottom(), "#9aa7b3", "");
      Ink.text(svg, Axis.label(i * step), x, frame.bottom() + 15, "middle", Ink.MUTED);
    }
    for (long i = (long) Math.ceil(low.z() / step); i * step <= high.z(); i++) {
      double y = canvas.y(new Point(0, i * step));
      Ink.line(svg, frame.x(), y, frame.x() + 6, y, "#9aa7b3", "");
      Ink.text(svg, Axis.label(i * step), frame.x() - 5, y + 4, "end", Ink.MUTED);
    }
    Ink.text(svg, "y [mm]", frame.centreX(), frame.bottom() + 32, "middle", Ink.TEXT);
    Ink.upright(svg, "z [mm]", 12, frame.centreY());
  }

  private void gaps(Markup svg) {
    for (Gap gap : gaps) {
      Point middle = gap.from().towards(gap.to(), 0.5);
      double x = canvas.x(middle);
      double y = canvas.y(middle);
      double radius = 11 + gap.width() * canvas.scale / 2;
      Ink.circle(svg.open("g", "stroke-width", 2.5), x, y, radius, "none", Ink.VERMILION);
      svg.close();
      labels.take(new Box(x - radius / 2, y - radius / 2, radius, radius));
      String text = gap.kind() + " " + Numbers.show(gap.width()) + " mm";
      labels.write(svg, text, Labels.around(text, x, y, radius + 3, radius + 12), ALERT);
    }
  }

  /** Each stiffener's number in the key, beyond its tip, where there is room for it. */
  private void tagStiffeners(Markup svg) {
    svg.open("g", "font-size", 9, "fill", Ink.BLUE, "text-anchor", "middle");
    int number = 0;
    for (List<Longitudinal> kind : kinds.values()) {
      String tag = Integer.toString(++number);
      double half = 2.5 * tag.length();
      for (Longitudinal one : kind) {
        Point tip = canvas.onWeb(one, 1, 0);
        double x = canvas.x(tip) + one.normal().y() * (half + 3);
        double y = canvas.y(tip) - one.normal().z() * 6.5;
        if (labels.claim(new Box(x - half + 1, y - 2.5, 2 * half - 2, 5))) {
          svg.element("text", tag, "x", x, "y", y + 3);
        }
      }
    }
    svg.close();
  }

  private String legend() {
    boolean pierced = network.segments().stream().anyMatch(strip -> strip.opening() != null);
    return (pierced ? " Hollow: openings, width x length." : "")
        + (intact == null ? "" : " Dashed: lost.");
  }

  /**
   * The user's own names, behind the plating, where there is room. They read upwards under a deck.
   */
  private void nameStiffeners(Markup svg) {
    svg.open("g", "font-size", 9, "fill", Ink.MUTED, "text-anchor", "middle");
    for (Longitudinal one : network.longitudinals()) {
      String name = Ink.fit(one.stiffener().name().replaceFirst(" \\((left|right)\\)$", ""), 80);
      double half = 0.375 * Ink.width(name);
      Point foot = canvas.node(one.node());
      boolean upright = Math.abs(one.normal().z()) > Math.abs(one.normal().y());
      double x = canvas.x(foot) - (upright ? 0 : Math.signum(one.normal().y()) * (half + 4));
      double y = canvas.y(foot) + (upright ? Math.signum(one.normal().z()) * (half + 4) : 0);
      if (!name.isEmpty()
          && labels.claim(
              upright
                  ? new Box(x - 3, y - half, 6, 2 * half)
                  : new Box(x - half, y - 3, 2 * half, 6))) {
        String turn =
            upright ? "rotate(-90 " + Markup.coordinate(x) + " " + Markup.coordinate(y) + ")" : "";
        svg.element("text", name, "x", x, "y", y + 3, "transform", turn);
      }
    }
    svg.close();
  }

  private List<Point> corners(Cells.Cell cell) {
    return cell.nodes().stream().map(canvas::node).toList();
  }

  /** In the middle of the widest level chord at half height, which is always inside the cell. */
  private void nameCell(Markup svg, String name, Cells.Cell cell) {
    List<Point> corners = corners(cell);
    var heights = corners.stream().mapToDouble(Point::z).summaryStatistics();
    double z = (heights.getMin() + heights.getMax()) / 2;
    List<Double> crossings = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Point from = corners.get(i);
      Point to = corners.get((i + 1) % corners.size());
      if ((from.z() > z) != (to.z() > z)) {
        crossings.add(from.towards(to, (z - from.z()) / (to.z() - from.z())).y());
      }
    }
    crossings.sort(null);
    double widest = 0;
    Point middle = corners.get(0);
    for (int i = 1; i < crossings.size(); i += 2) {
      if (crossings.get(i) - crossings.get(i - 1) > widest) {
        widest = crossings.get(i) - crossings.get(i - 1);
        middle = new Point((crossings.get(i) + crossings.get(i - 1)) / 2, z);
      }
    }
    labels.write(
        svg, name, List.of(Box.around(name, canvas.x(middle), canvas.y(middle))), CELL_TEXT);
  }

  private void key(Markup svg, double top, double column, int rows) {
    int i = 0;
    for (Map.Entry<String, List<Longitudinal>> kind : kinds.entrySet()) {
      int across = i / rows;
      double x = LEFT + column * across;
      double y = top + ROW * (i % rows);
      Ink.text(svg, Integer.toString(++i), x + 14, y, "end", Ink.BLUE);
      svg.element(
          "text", kind.getKey() + " (" + kind.getValue().size() + " off)", "x", x + 22, "y", y);
    }
  }
}
