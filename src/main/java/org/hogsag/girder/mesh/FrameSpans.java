package org.hogsag.girder.mesh;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.Material;
import org.hogsag.numerics.Fitted;
import org.hogsag.section.Strake;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Field;

/**
 * The transverse frames as beams between walls and pillars, and the springs that they are under the
 * plating. A girder that hangs from the plating is no wall, and gives the frames no support.
 */
public final class FrameSpans {
  /** A frame that is hinged at its far end resists turning with this many EI/l. */
  private static final double CARRY_OVER = 3;

  private final Network network;
  private final SupportLines lines;

  /** For each node: whether the frames are held there. */
  private final boolean[] held;

  /** For each field: the span that it lies in, once found. */
  private final Span[] spans;

  /**
   * A field's place in a frame's span.
   *
   * @param before from the wall behind the field's first edge to that edge [mm]
   * @param fixity the frame's stiffness over that with hinged ends
   * @param built the weakest frame that the panels in the span give
   */
  private record Span(double length, double before, double fixity, FrameSection built) {}

  FrameSpans(Network network, SupportLines lines) {
    this.network = network;
    this.lines = lines;
    spans = new Span[network.fields().size()];
    held = new boolean[network.nodes().size()];
    for (int node = 0; node < held.length; node++) {
      held[node] = lines.isCorner(node) && !isGirder(node);
    }
    network.fields().forEach(this::holdAtPillars);
  }

  /** A pillar holds the nearest edge of the field over it, if that is within half a bay. */
  private void holdAtPillars(Field field) {
    double from = network.at(field.from()).y();
    double to = network.at(field.to()).y();
    for (Network.Segment strip : field.segments()) {
      Strake panel = strip.panel();
      boolean mirrored =
          from + to < 0
              && panel.from().y() + panel.to().y() > 0
              && Math.min(panel.from().y(), panel.to().y()) > -panel.thickness();
      for (double written : panel.framing().pillars()) {
        double y = mirrored ? -written : written;
        double off = Math.min(Math.abs(y - from), Math.abs(y - to));
        if (off <= Math.min(Math.abs(to - from), field.length()) / 2
            && ((y - from) * (y - to) <= 0 || off < panel.thickness())) {
          // Of two edges that are as near, the inboard one wins on both sides of the ship.
          double lead =
              Math.abs(y - to) - Math.abs(y - from) + 1e-6 * (Math.abs(to) - Math.abs(from));
          held[lead > 0 ? field.from() : field.to()] = true;
        }
      }
    }
  }

  /** The frame under a field: the one that is given for all, or else its own. */
  public FrameSection section(Field field, FrameSection given) {
    return given.isAsBuilt() ? span(field).built : given;
  }

  /**
   * The force per length that moves a steel frame of unit inertia by a unit, at a place so far
   * across a field from its first edge [N/mm⁶]. It grows towards the walls, so that a buckled
   * grillage carries most at its edges, as a plate does.
   */
  public double stiffness(Field field, double across) {
    Span span = span(field);
    double p = span.before + across;
    double middle = span.fixity * Math.pow(Math.PI / span.length, 4) * Material.STEEL_MODULUS;
    double parabola = 4 * p * (span.length - p) / (span.length * span.length);
    return middle / Math.pow(parabola, Fitted.FRAME_NEAR_WALL);
  }

  /**
   * The same for a frame of this section, whose web's shear acts in series (Timoshenko) [N/mm²].
   */
  double stiffness(Field field, double across, FrameSection given) {
    FrameSection frame = section(field, given);
    double wave = Math.PI / span(field).length;
    double shear =
        2 * (1 + Material.STEEL_POISSON) * wave * wave * span(field).fixity / frame.shearArea();
    return stiffness(field, across) / (1 / frame.inertia() + shear);
  }

  private synchronized Span span(Field field) {
    if (spans[field.index()] == null) {
      SupportLines.End back = toWall(field.to(), field);
      SupportLines.End ahead = toWall(field.from(), field);
      double length = back.distance() + ahead.distance() - field.width();
      double root = endFixity(back, length) * endFixity(ahead, length);
      boolean overhangs = !back.held() || !ahead.held();
      // An overhang is half of a hinged span that is a little over twice as long.
      double scale = overhangs ? 2 : 1;
      int node = back.node();
      double before = back.held() || !ahead.held() ? 0 : length;
      IdentityHashMap<Field, Double> places = new IdentityHashMap<>();
      FrameSection built = FrameSection.RIGID;
      for (Field one = back.last(); !places.containsKey(one); ) {
        boolean forward = one.from() == node;
        places.put(one, forward ? before : scale * length - before - one.width());
        built = built.least(FrameSection.of(one, length));
        before += one.width();
        node = forward ? one.to() : one.from();
        Field onward = lines.onward(one, node);
        if (held[node] || onward == null) {
          break;
        }
        one = onward;
      }
      for (Map.Entry<Field, Double> place : places.entrySet()) {
        if (spans[place.getKey().index()] == null) {
          spans[place.getKey().index()] =
              new Span(scale * length, place.getValue(), overhangs ? 0.5 : root * root, built);
        }
      }
    }
    return spans[field.index()];
  }

  private SupportLines.End toWall(int from, Field field) {
    return lines.walk(from, field, Double.POSITIVE_INFINITY, node -> held[node]);
  }

  /**
   * The root of what one end's restraint adds to the stiffness, after Newmark and Veletsos (1952).
   * The frames beyond the end give it, as far as they are shorter and so do not buckle as well.
   */
  private double endFixity(SupportLines.End end, double length) {
    double restraint = 0;
    for (Field other : lines.fieldsAt(end.node())) {
      if (other.index() != end.last().index()) {
        SupportLines.End beyond = toWall(end.node(), other);
        double ratio = beyond.distance() / length;
        restraint += beyond.held() ? Math.max(0, 1 - ratio * ratio) * CARRY_OVER / ratio : 0;
      }
    }
    return 1 + 0.5 * restraint / (5 + restraint);
  }

  /**
   * Whether plating runs through, and all else that meets there is an open branch of less than a
   * bay in girth.
   */
  private boolean isGirder(int node) {
    List<Field> through = lines.through(node);
    if (through.isEmpty() || lines.fieldsAt(node).size() == 2) {
      return false;
    }

    for (Field leg : lines.fieldsAt(node)) {
      if (lines.onward(leg, node) == null
          && girth(leg, node, network.frameSpacing()) >= network.frameSpacing()) {
        return false;
      }
    }
    return true;
  }

  /**
   * The width of all that lies beyond a node by way of a field; at least the limit if it is more.
   */
  private double girth(Field field, int from, double limit) {
    double girth = field.width();
    int node = field.from() == from ? field.to() : field.from();
    for (Field next : lines.fieldsAt(node)) {
      if (girth < limit && next.index() != field.index()) {
        girth += girth(next, node, limit - girth);
      }
    }
    return girth;
  }
}
