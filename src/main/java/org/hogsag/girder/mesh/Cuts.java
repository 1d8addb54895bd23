package org.hogsag.girder.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hogsag.Material;
import org.hogsag.girder.mesh.Mesh.Subpanel;
import org.hogsag.girder.mesh.SectionIdealisation.Zone;
import org.hogsag.section.Point;
import org.hogsag.section.Strake;
import org.hogsag.section.network.Network.Longitudinal;
import org.hogsag.section.network.Network.Segment;
import org.jspecify.annotations.Nullable;

/** Cuts each subpanel where its member, thickness or steel changes, and adds the stiffeners. */
public final class Cuts {
  /** Pieces narrower than this share of their subpanel are round-off. */
  private static final double SLIVER = 1e-9;

  /**
   * Steel that carries no axial load keeps this share of area and strain, so that it has a place.
   */
  private static final double TRACE = 1e-7;

  /**
   * Uniform plating between two shares of a subpanel's width, or a stiffener on one of its edges.
   *
   * @param area that carries axial load: a mere trace in an opening, a vertical corrugation or a
   *     sniped stiffener [mm²]
   * @param effectiveness the share of the girder's axial strain that it takes; a trace there too
   * @param longitudinal the stiffener, if it is one
   * @param strip the plating, if it is that
   */
  public record Cut(
      int subpanel,
      int member,
      double from,
      double to,
      double area,
      Material material,
      double effectiveness,
      @Nullable Longitudinal longitudinal,
      @Nullable Segment strip) {
    double thickness() {
      return strip == null ? 0 : strip.thickness();
    }
  }

  private Cuts() {}

  /** All cuts, in the order of their subpanels. */
  static List<Cut> of(Mesh mesh, SectionIdealisation section) {
    List<Cut> cuts = new ArrayList<>();
    boolean[] placed = new boolean[mesh.network.longitudinals().size()];
    for (int s = 0; s < mesh.subpanels.size(); s++) {
      Subpanel subpanel = mesh.subpanels.get(s);
      addPlating(cuts, s, subpanel, section.zones.get(subpanel.field().index()));
      for (int edge = 0; edge < 2; edge++) {
        int node = edge == 0 ? subpanel.field().from() : subpanel.field().to();
        for (Longitudinal bar : mesh.lines.stiffenersAt(node)) {
          if (!placed[bar.index()]
              && mesh.node(node) == (edge == 0 ? subpanel.from() : subpanel.to())) {
            placed[bar.index()] = true;
            double share = bar.axialArea() > 0 ? 1 : TRACE;
            double area = share * bar.stiffener().profile().area();
            cuts.add(
                new Cut(
                    s,
                    bar.index(),
                    edge,
                    edge,
                    area,
                    bar.stiffener().material(),
                    effectiveness(bar.panel(), share),
                    bar,
                    null));
          }
        }
      }
    }
    return cuts;
  }

  private static void addPlating(List<Cut> cuts, int index, Subpanel subpanel, List<Zone> zones) {
    double width = subpanel.width();
    double zoneStart = 0;
    for (Zone zone : zones) {
      double segmentStart = 0;
      Segment previous = null;
      for (Segment segment : subpanel.field().segments()) {
        double start = Math.max(zoneStart, segmentStart) - subpanel.start();
        segmentStart += segment.width();
        double end = Math.min(zone.end(), segmentStart) - subpanel.start();
        double from = Math.max(0, start / width);
        double to = Math.min(1, end / width);
        if (to - from > SLIVER) {
          Material material = segment.panel().material();
          if (previous != null && isAlike(previous, segment)) {
            from = cuts.remove(cuts.size() - 1).from();
          }
          double share = segment.axialArea() > 0 ? 1 : TRACE;
          double area = share * (to - from) * width * segment.thickness();
          cuts.add(
              new Cut(
                  index,
                  zone.member(),
                  from,
                  to,
                  area,
                  material,
                  effectiveness(segment.panel(), share),
                  null,
                  segment));
          previous = segment;
        }
      }
      zoneStart = zone.end();
    }
  }

  private static boolean isAlike(Segment one, Segment other) {
    return one.thickness() == other.thickness()
        && one.panel().material().equals(other.panel().material())
        && one.panel().effectiveness() == other.panel().effectiveness()
        && Objects.equals(one.opening(), other.opening());
  }

  private static double effectiveness(Strake panel, double share) {
    return Math.max(TRACE, share * panel.effectiveness());
  }

  /** The strip of plating that a cut stands for. */
  static Member.Plate plate(Cut cut, Mesh mesh) {
    Subpanel subpanel = mesh.subpanels.get(cut.subpanel());
    Point from = mesh.nodes.get(subpanel.from());
    Point to = mesh.nodes.get(subpanel.to());
    return new Member.Plate(
        subpanel.field(),
        from.towards(to, cut.from()),
        from.towards(to, cut.to()),
        cut.thickness());
  }
}
