package org.hogsag.report.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.hogsag.report.markup.Ink;
import org.hogsag.report.markup.Labels;
import org.hogsag.report.markup.Labels.Box;
import org.hogsag.report.markup.Markup;
import org.hogsag.section.Opening;
import org.hogsag.section.Point;
import org.hogsag.section.Strake;
import org.hogsag.section.network.Network.Segment;

/**
 * Names each panel, or each run of like strips, once, on either half of the section, with a leader
 * to its plating.
 */
final class PanelLabels {
  private static final double LONGEST = 240;
  private static final double[] SHARES = {0.5, 0.3, 0.7};
  private static final double[] LEADERS = {10, 22, 36, 52, 72, 100};

  /** From the normal [rad]. A slanting leader leads out of a double hull. */
  private static final double[] SLANTS = {0, 1.15, -1.15};

  /** No sheet has room for more. Every panel is still named when it is pointed at. */
  private static final int MOST = 300;

  /** About so many labels all find room. */
  private static final int MOST_WITH_ROOM = 60;

  /** So many like panels, whose names differ only in a number, share a label. */
  private static final int FEWEST_STRIPS = 3;

  private static final Pattern SIDE = Pattern.compile(" \\((left|right)\\)$");
  private static final Pattern NUMBER =
      Pattern.compile("(?<=\\p{L}|\\d)[ #._/-]{0,3}(?<!\\d)\\d{1,6}$");

  /** Where along the panel a label may point, and the direction of its leader in the drawing. */
  private record Anchor(double x, double y, double dx, double dy) {
    Anchor turned(double angle) {
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      return new Anchor(x, y, cos * dx - sin * dy, sin * dx + cos * dy);
    }
  }

  private final Canvas canvas;
  private final Labels labels;

  PanelLabels(Canvas canvas, Labels labels) {
    this.canvas = canvas;
    this.labels = labels;
  }

  /** Writes the labels that have room, and returns how many have none. */
  int write(Markup svg) {
    Map<String, List<Segment>> byLabel = new LinkedHashMap<>();
    Map<String, Set<String>> names = new HashMap<>();
    for (Segment strip : canvas.network.segments()) {
      String kind = stem(strip.panel()) + ": " + scantlings(strip.panel());
      names.computeIfAbsent(kind, key -> new HashSet<>()).add(plain(strip.panel()));
    }
    for (Segment strip : canvas.network.segments()) {
      Strake panel = strip.panel();
      Opening opening = strip.opening();
      String rest = ": " + scantlings(panel);
      boolean many = names.getOrDefault(stem(panel) + rest, Set.of()).size() >= FEWEST_STRIPS;
      String label =
          opening != null
              ? Describe.opening(opening)
              : Ink.fit(many ? stem(panel) : plain(panel), LONGEST) + rest;
      byLabel.computeIfAbsent(label, key -> new ArrayList<>()).add(strip);
    }
    List<Map.Entry<String, List<Segment>>> all = new ArrayList<>(byLabel.entrySet());
    // Short panels have the fewest places, so they choose first; but long ones, if many must go.
    int order = all.size() > MOST_WITH_ROOM ? -1 : 1;
    all.sort(Comparator.comparingDouble(label -> order * length(label.getValue())));
    int written = 0;
    for (Map.Entry<String, List<Segment>> label : all.subList(0, Math.min(MOST, all.size()))) {
      written += write(svg, label.getKey(), label.getValue()) ? 1 : 0;
    }
    return all.size() - written;
  }

  /**
   * Whether two panels are strips of one strake: of one plate, and named alike but for a number.
   */
  static boolean isAlike(Strake one, Strake other) {
    return one.thickness() == other.thickness()
        && one.material().equals(other.material())
        && (one.name().equals(other.name()) || stem(one).equals(stem(other)));
  }

  private String scantlings(Strake panel) {
    return Describe.plating(panel) + Describe.features(panel, canvas.network.frameSpacing());
  }

  private static String plain(Strake panel) {
    return SIDE.matcher(panel.name()).replaceFirst("");
  }

  private static String stem(Strake panel) {
    return NUMBER.matcher(plain(panel)).replaceFirst("");
  }

  private boolean write(Markup svg, String text, List<Segment> strips) {
    double half = Ink.width(text) / 2;
    List<Anchor> square = anchors(strips);
    List<Anchor> anchors = new ArrayList<>();
    for (double slant : SLANTS) {
      square.forEach(anchor -> anchors.add(anchor.turned(slant)));
    }
    List<Box> places = new ArrayList<>();
    for (double leader : LEADERS) {
      for (Anchor anchor : anchors) {
        double sideways = Math.abs(anchor.dx) < 0.3 ? 0 : Math.signum(anchor.dx) * (half + 2);
        double upright = Math.abs(anchor.dy) > 0.8 ? Math.signum(anchor.dy) * 7 : 0;
        places.add(
            Box.around(
                text,
                anchor.x + anchor.dx * leader + sideways,
                anchor.y + anchor.dy * leader + upright));
      }
    }
    Box place = labels.writeIfClear(svg, text, places, Ink.TEXT);
    if (place == null) {
      return false;
    }
    int chosen = places.indexOf(place);
    Anchor anchor = anchors.get(chosen % anchors.size());
    double leader = LEADERS[chosen / anchors.size()];
    double x = anchor.x + anchor.dx * leader;
    double y = anchor.y + anchor.dy * leader;
    Ink.line(svg, anchor.x, anchor.y, x, y, Ink.ORANGE, "");
    svg.empty("circle", "cx", anchor.x, "cy", anchor.y, "r", 2, "fill", Ink.ORANGE);
    labels.avoid(anchor.x, anchor.y, x, y);
    return true;
  }

  /** The right half before the left, and the face that looks outwards before the other. */
  private List<Anchor> anchors(List<Segment> strips) {
    List<Segment> right = new ArrayList<>();
    List<Segment> left = new ArrayList<>();
    strips.forEach(strip -> (middle(strip).y() < canvas.centreline ? left : right).add(strip));
    List<Anchor> anchors = new ArrayList<>();
    for (double share : SHARES) {
      for (List<Segment> half : List.of(right, left)) {
        if (!half.isEmpty()) {
          addAnchors(anchors, half, share * length(half));
        }
      }
    }
    return anchors;
  }

  private void addAnchors(List<Anchor> anchors, List<Segment> strips, double distance) {
    Point start = strips.get(0).panel().from();
    strips.sort(
        Comparator.comparingDouble(
            strip ->
                start.distance(
                    new Point(Math.copySign(middle(strip).y(), start.y()), middle(strip).z()))));
    int index = 0;
    double rest = distance;
    while (index < strips.size() - 1 && rest > strips.get(index).width()) {
      rest -= strips.get(index++).width();
    }
    Segment strip = strips.get(index);
    Point from = canvas.node(strip.from());
    Point to = canvas.node(strip.to());
    Point at = from.towards(to, Math.min(1, rest / strip.width()));
    double x = canvas.x(at);
    double y = canvas.y(at);
    double dx = (to.z() - from.z()) / strip.width();
    double dy = (to.y() - from.y()) / strip.width();
    double out =
        dx * (x - canvas.extent.centreX()) + dy * (y - canvas.extent.centreY()) < 0 ? -1 : 1;
    anchors.add(new Anchor(x, y, out * dx, out * dy));
    anchors.add(new Anchor(x, y, -out * dx, -out * dy));
  }

  private Point middle(Segment strip) {
    return canvas.node(strip.from()).towards(canvas.node(strip.to()), 0.5);
  }

  private static double length(List<Segment> strips) {
    return strips.stream().mapToDouble(Segment::width).sum();
  }
}
