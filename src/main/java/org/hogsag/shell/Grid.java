package org.hogsag.shell;

import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.section.Opening;
import org.hogsag.section.Point;

/** The nodes and the eight-node elements of a model, numbered from 1. */
public final class Grid {
  /** About ten times what a large workstation solves. */
  static final int MOST_ELEMENTS = 3_000_000;

  /** Takes a node and its place as built [mm]. */
  @FunctionalInterface
  public interface NodeVisitor {
    void visit(int node, double x, Point at);
  }

  final CrossSection section;
  final Stations stations;

  /** By station and line; 0 where there is none. */
  private final int[][] nodes;

  /** For each strip, the number of elements in the strips before it. */
  private final int[] before;

  private int nodeCount;

  Grid(CrossSection section, Stations stations) {
    this.section = section;
    this.stations = stations;
    long elements = (long) section.strips.size() * stations.rings();
    if (elements > MOST_ELEMENTS) {
      throw new BadInputException(MechanicsProblem.TOO_LARGE, elements, MOST_ELEMENTS);
    }
    nodes = new int[stations.count()][section.lines.size()];
    before = new int[section.strips.size() + 1];
    for (int s = 0; s < section.strips.size(); s++) {
      ShellStrip strip = section.strips.get(s);
      before[s + 1] = before[s];
      for (int ring = 0; ring < stations.rings(); ring++) {
        if (isSolid(strip, ring)) {
          before[s + 1]++;
          mark(strip, ring);
        }
      }
    }
    for (int station = 0; station < nodes.length; station++) {
      for (int line = 0; line < nodes[station].length; line++) {
        if (nodes[station][line] > 0) {
          nodes[station][line] = nodeCount + 1;
          nodeCount += isCut(station, line) && station > 0 && station < nodes.length - 1 ? 2 : 1;
        }
      }
    }
  }

  private void mark(ShellStrip strip, int ring) {
    for (int station = 2 * ring; station <= 2 * ring + 2; station++) {
      nodes[station][strip.first()] = 1;
      nodes[station][strip.last()] = 1;
      if (station % 2 == 0) {
        nodes[station][strip.middle()] = 1;
      }
    }
  }

  public int nodeCount() {
    return nodeCount;
  }

  public int elementCount() {
    return before[before.length - 1];
  }

  public List<ShellStrip> strips() {
    return section.strips;
  }

  /** The number of the first element of a strip. Its others follow, up to the next strip's. */
  public int firstElement(int strip) {
    return before[strip] + 1;
  }

  public void visitNodes(NodeVisitor visitor) {
    for (int station = 0; station < nodes.length; station++) {
      double x = stations.x(station);
      for (int line = 0; line < nodes[station].length; line++) {
        for (int node : sides(station, line)) {
          visitor.visit(node, x, section.lines.get(line).deflected(x / stations.bay));
        }
      }
    }
  }

  /** The nodes of each element of a strip: the corners in turn, then the middles of the sides. */
  public int[][] elements(int index) {
    ShellStrip strip = section.strips.get(index);
    int[][] elements = new int[before[index + 1] - before[index]][];
    int count = 0;
    for (int ring = 0; ring < stations.rings(); ring++) {
      if (isSolid(strip, ring)) {
        int aft = 2 * ring;
        elements[count++] =
            new int[] {
              forward(aft, strip.first()),
              nodes[aft + 2][strip.first()],
              nodes[aft + 2][strip.last()],
              forward(aft, strip.last()),
              nodes[aft + 1][strip.first()],
              nodes[aft + 2][strip.middle()],
              nodes[aft + 1][strip.last()],
              forward(aft, strip.middle())
            };
      }
    }
    return elements;
  }

  /** The node at which a line passes through a station, or 0 if it is absent or cut there. */
  int node(int station, int line) {
    return isCut(station, line) ? 0 : nodes[station][line];
  }

  /** The nodes of a line at a station: none, one, or the two sides of a cut. */
  int[] sides(int station, int line) {
    int node = nodes[station][line];
    if (node == 0) {
      return new int[0];
    }
    boolean two = station < nodes.length - 1 && forward(station, line) != node;
    return two ? new int[] {node, node + 1} : new int[] {node};
  }

  /** Whether a strip has an element in this ring. */
  private boolean isSolid(ShellStrip strip, int ring) {
    Opening opening = strip.wall().opening();
    return opening == null
        || !stations.isOpen(ring, opening, section.lines.get(strip.middle()).spans());
  }

  /** The node that the elements forward of a station have there. */
  private int forward(int station, int line) {
    return nodes[station][line] + (station > 0 && isCut(station, line) ? 1 : 0);
  }

  private boolean isCut(int station, int index) {
    Line line = section.lines.get(index);
    return line.cut()
        && (line.component() == Line.Component.CORRUGATION
            ? station % 2 == 0
            : stations.isFrame(station, line.spans()));
  }
}
