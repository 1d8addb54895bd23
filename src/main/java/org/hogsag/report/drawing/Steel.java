package org.hogsag.report.drawing;

import org.hogsag.Corrugation;
import org.hogsag.report.markup.Ink;
import org.hogsag.report.markup.Markup;
import org.hogsag.section.Opening;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Longitudinal;
import org.hogsag.section.network.Network.Node;
import org.hogsag.section.network.Network.Segment;
import org.hogsag.section.network.Network.Support;

/** Draws plating and stiffeners at their true thicknesses, except where too thin to see. */
final class Steel {
  private static final String LOST = "#e8a48c";
  private static final String FOLDS = "#d5dbe1";
  private static final double THINNEST = 1.3;

  private final Canvas canvas;
  private final Markup svg;

  Steel(Canvas canvas, Markup svg) {
    this.canvas = canvas;
    this.svg = svg;
  }

  /** The whole section, dashed. What the damage has left is drawn over it. */
  void drawLost() {
    svg.open(
        "g",
        "class",
        "lost",
        "fill",
        "none",
        "stroke",
        LOST,
        "stroke-width",
        1.1,
        "stroke-dasharray",
        "4 2");
    canvas.network.segments().forEach(strip -> svg.empty("path", "d", canvas.path(strip)));
    canvas.network.longitudinals().forEach(one -> svg.empty("path", "d", canvas.skeleton(one)));
    svg.close();
  }

  /** The segments from this index on are loose, and drawn in red. */
  void draw(int attached) {
    Network network = canvas.network;
    svg.open("g", "fill", Ink.BLUE, "stroke", Ink.BLUE, "stroke-width", "0.7");
    for (Longitudinal one : network.longitudinals()) {
      svg.open(
          "path",
          "d",
          canvas.path(canvas.outline(one)) + "Z",
          "stroke",
          one.stiffener().sniped() ? Ink.SKY : "");
      svg.element("title", one.name() + ": " + Describe.stiffener(one.stiffener()))
          .close()
          .newline();
    }
    svg.close().open("g", "stroke", Ink.TEXT);
    for (Segment strip : network.segments()) {
      Corrugation folds = strip.panel().corrugation();
      if (folds != null) {
        svg.empty(
            "path",
            "d",
            canvas.path(strip),
            "stroke",
            FOLDS,
            "stroke-width",
            folds.get(Corrugation.DEPTH) * canvas.scale);
      }
    }
    network.segments().forEach(strip -> plate(strip, strip.index() < attached));
    svg.close();
    edgesAndSeams(network);
  }

  private void plate(Segment strip, boolean attached) {
    Opening opening = strip.opening();
    double width = Math.max(THINNEST, strip.thickness() * canvas.scale);
    if (opening == null) {
      svg.open(
          "path",
          "d",
          canvas.path(strip),
          "stroke",
          attached ? "" : Ink.VERMILION,
          "stroke-width",
          width);
      svg.element("title", strip.panel().name() + ": " + Describe.plating(strip.panel()));
    } else {
      svg.empty("path", "d", canvas.path(strip), "stroke", Ink.SKY, "stroke-width", width + 5);
      svg.open(
          "path",
          "class",
          "opening",
          "d",
          canvas.path(strip),
          "stroke",
          Ink.PAPER,
          "stroke-width",
          width + 2.5);
      svg.element("title", strip.panel().name() + ": openings " + Describe.opening(opening));
    }
    svg.close().newline();
  }

  /** Like strips have no seam between them. */
  private void edgesAndSeams(Network network) {
    Segment[] first = new Segment[network.nodes().size()];
    for (Segment strip : network.segments()) {
      for (int index : new int[] {strip.from(), strip.to()}) {
        Node node = network.nodes().get(index);
        boolean free = node.support() == Support.FREE;
        boolean seam =
            first[index] != null
                && node.support() != Support.JUNCTION
                && !PanelLabels.isAlike(first[index].panel(), strip.panel());
        if (free || seam) {
          Ink.circle(
              svg,
              canvas.x(node.at()),
              canvas.y(node.at()),
              free ? 3.5 : 2.5,
              free ? "none" : Ink.TEXT,
              free ? Ink.TEXT : "");
        }
        first[index] = strip;
      }
    }
  }
}
