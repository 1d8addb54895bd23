package org.hogsag.girder.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.hogsag.member.shear.ShearLaw;
import org.hogsag.numerics.Fitted;
import org.hogsag.section.Point;
import org.hogsag.section.Profile;
import org.hogsag.section.network.Groups;
import org.hogsag.section.network.Incidence;
import org.hogsag.section.network.JunctionColumns;
import org.hogsag.section.network.JunctionColumns.Column;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Field;
import org.hogsag.section.network.Network.Longitudinal;
import org.hogsag.section.network.Network.Support;
import org.jspecify.annotations.Nullable;

/**
 * The lines along the ship that hold the plating up: stiffeners, folds and junctions. Each is a
 * column between the frames, and the plating spans across from those that are stiffer.
 */
public final class SupportLines {
  /** A line stays straight from this Euler stress over yield, and bows in full below half of it. */
  private static final double STRAIGHT = 10;

  /** A sturdy stiffener holds up those whose inertia is less than its own over this. */
  private static final double FAR_STIFFER = 5;

  /** Plating that spans farther than this many bays across holds up nothing. */
  private static final double FARTHEST = 8;

  /** A deck with no more slope than this is level. */
  private static final double CAMBER = 0.06;

  /** The cosine between two plates that meet at no more of a knuckle than 30 degrees. */
  private static final double IN_LINE = -0.866;

  /**
   * Where a walk across the plating ended.
   *
   * @param last the field by which it got there
   * @param held whether it found what it looked for, and not an edge or its limit
   */
  record End(double distance, int node, Field last, boolean held) {}

  private final Network network;
  final JunctionColumns junctions;
  private final List<List<Field>> fieldsAt;
  private final List<List<Longitudinal>> stiffenersAt = new ArrayList<>();

  /** For each node: see {@link #through}. */
  private final List<List<Field>> through = new ArrayList<>();

  /** For each level field: the breadth of the deck or bottom that it is part of. */
  private final double[] levelRuns;

  /** For each node: its column, or null where it is none. */
  private final @Nullable Column[] columns;

  /** For each node: that column's Euler stress over yield. */
  private final double[] euler;

  SupportLines(Network network) {
    this.network = network;
    int count = network.nodes().size();
    for (int i = 0; i < count; i++) {
      stiffenersAt.add(new ArrayList<>(1));
    }
    fieldsAt = Incidence.fields(network);
    for (Longitudinal longitudinal : network.longitudinals()) {
      stiffenersAt.get(longitudinal.node()).add(longitudinal);
    }
    for (int node = 0; node < count; node++) {
      through.add(straightest(node));
    }
    levelRuns = levelRuns();
    columns = new Column[count];
    euler = new double[count];
    junctions = new JunctionColumns(network, fieldsAt);
    for (int node = 0; node < count; node++) {
      euler[node] = support(node) == Support.TANGENT ? Double.POSITIVE_INFINITY : 0;
      if (support(node) == Support.JUNCTION || support(node) == Support.STIFFENER) {
        Field longest = longest(node);
        Column column = stiffeners(node);
        if (support(node) == Support.JUNCTION) {
          Column plating = junctions.at(node, longest.length());
          column = column != null && column.gyration() > plating.gyration() ? column : plating;
        }
        if (column != null) {
          columns[node] = column;
          double ratio = Math.PI * column.gyration() / longest.length();
          euler[node] = ratio * ratio / longest.material().yieldStrain();
        }
      }
    }
  }

  public List<Field> fieldsAt(int node) {
    return fieldsAt.get(node);
  }

  public List<Longitudinal> stiffenersAt(int node) {
    return stiffenersAt.get(node);
  }

  Support support(int node) {
    return network.nodes().get(node).support();
  }

  public boolean hasFreeEdge(Field field) {
    return support(field.from()) == Support.FREE || support(field.to()) == Support.FREE;
  }

  /** How far a junction bows like a column: 0 if it stays straight, or is no junction, up to 1. */
  public double bowing(int node) {
    return support(node) == Support.JUNCTION
        ? Math.max(0, Math.min(1, 2 - 2 * euler[node] / STRAIGHT))
        : 0;
  }

  @Nullable Column column(int node) {
    return columns[node];
  }

  /** The distances from a node to the lines on either side that hold it up; infinite if none. */
  record Hold(double p, double q) {
    static final Hold NONE = new Hold(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** See {@link org.hogsag.member.ElasticSupport}, as for the next. */
    double panelWidth() {
      return 2 * Math.sqrt(p * q);
    }

    /** Its stiffness goes with the inverse fourth power, and each line adds its own. */
    double stretchWidth() {
      return Fitted.EDGE_REACH / Math.pow(Math.pow(p, -4) + Math.pow(q, -4), 0.25);
    }
  }

  Hold hold(int node) {
    List<Field> through = through(node);
    if (through.isEmpty()) {
      return Hold.NONE;
    }
    double limit = FARTHEST * longest(node).length();
    End one = walk(node, through.get(0), limit, other -> holdsUp(other, node));
    End other = walk(node, through.get(1), limit, line -> holdsUp(line, node));
    boolean edge = (!one.held && one.distance < limit) || (!other.held && other.distance < limit);
    return edge || !(one.held || other.held) ? Hold.NONE : new Hold(one.distance, other.distance);
  }

  /** The breadth of the level deck or bottom that runs through a node [mm]. */
  double levelBreadth(int node) {
    for (Field side : through(node)) {
      if (isLevel(side)) {
        return levelRuns[side.index()];
      }
    }
    return 0;
  }

  private double[] levelRuns() {
    Groups runs = new Groups(network.fields().size());
    for (List<Field> two : through) {
      if (!two.isEmpty() && isLevel(two.get(0)) && isLevel(two.get(1))) {
        runs.join(two.get(0).index(), two.get(1).index());
      }
    }
    double[] sums = new double[network.fields().size()];
    for (Field field : network.fields()) {
      sums[runs.of(field.index())] += field.width();
    }
    double[] breadths = new double[sums.length];
    Arrays.setAll(breadths, field -> sums[runs.of(field)]);
    return breadths;
  }

  private boolean isLevel(Field field) {
    double rise =
        network.nodes().get(field.to()).at().z() - network.nodes().get(field.from()).at().z();
    return Math.abs(rise) <= CAMBER * field.width();
  }

  /**
   * How far the buckles of a flat field run on into a bilge at this edge [mm]. In Donnell's
   * equation a half-wave λ decays over (Rt)^¼ √(λ/π) / (12 (1 − ν²))^⅛.
   */
  double intoBilge(Field field, int node) {
    double reach = 0;
    for (Field bilge : fieldsAt(node)) {
      if (support(node) == Support.TANGENT
          && Double.isInfinite(field.radius())
          && Double.isFinite(bilge.radius())) {
        double nu = bilge.material().poisson();
        double shell =
            Math.sqrt(bilge.radius() * bilge.thickness() / Math.sqrt(12 * (1 - nu * nu)));
        reach =
            Math.min(
                bilge.width() / 2,
                Math.sqrt(shell * Math.min(field.width(), field.length()) / Math.PI));
      }
    }
    return reach;
  }

  /** The panel in which a field can buckle with its weaker edge in shear; null if it has none. */
  ShearLaw.@Nullable Stiffened panel(Field field) {
    int weaker = -1;
    for (int node : new int[] {field.from(), field.to()}) {
      if (columns[node] != null
          && !isCorner(node)
          && (weaker < 0 || inertia(node) < inertia(weaker))) {
        weaker = node;
      }
    }
    if (weaker < 0) {
      return null;
    }
    int node = weaker;
    double width = 0;
    double share = 0;
    List<Field> through = through(node);
    for (Field side : through.isEmpty() ? fieldsAt(node) : through) {
      width += walk(node, side, FARTHEST * field.length(), other -> holdsUp(other, node)).distance;
      share += Math.min(side.width(), side.length()) / 2;
    }
    return new ShearLaw.Stiffened(width, inertia(node) / Math.max(share, field.width()));
  }

  /** Goes across the plating from a node, to the first that passes a test. */
  End walk(int start, Field first, double limit, IntPredicate test) {
    double distance = 0;
    int node = start;
    Field field = first;
    while (true) {
      node = field.from() == node ? field.to() : field.from();
      distance += field.width();
      if (distance >= limit) {
        return new End(limit, node, field, false);
      }
      Field onward = onward(field, node);
      boolean held = test.test(node);
      if (held || onward == null || node == start) {
        return new End(distance, node, field, held);
      }
      field = onward;
    }
  }

  /** The two fields that run on through a node, or none at an edge or where no two are in line. */
  List<Field> through(int node) {
    return through.get(node);
  }

  /** The field in which this one runs on through a node, if it does. */
  @Nullable Field onward(Field field, int node) {
    List<Field> two = through(node);
    for (int i = 0; i < two.size(); i++) {
      if (two.get(i).index() == field.index()) {
        return two.get(1 - i);
      }
    }
    return null;
  }

  private List<Field> straightest(int node) {
    List<Field> fields = fieldsAt(node);
    if (fields.size() == 2) {
      return fields;
    }
    List<Field> straightest = List.of();
    double least = IN_LINE;
    for (int i = 0; i < fields.size(); i++) {
      for (int j = 0; j < i; j++) {
        double cosine = leaving(node, fields.get(i)).dot(leaving(node, fields.get(j)));
        if (cosine < least) {
          least = cosine;
          straightest = List.of(fields.get(j), fields.get(i));
        }
      }
    }
    return straightest;
  }

  /** Whether it is a junction that stays straight, or the end of a bilge. */
  boolean isCorner(int node) {
    return support(node) != Support.STIFFENER && euler[node] >= STRAIGHT / 2;
  }

  private boolean holdsUp(int line, int node) {
    return isCorner(line)
        || (euler[line] >= STRAIGHT / 2 && inertia(line) >= FAR_STIFFER * inertia(node));
  }

  private double inertia(int node) {
    Column column = columns[node];
    return column == null ? 0 : column.inertia();
  }

  private Point leaving(int node, Field field) {
    List<Network.Segment> strips = field.segments();
    int next = field.from() == node ? strips.get(0).to() : strips.get(strips.size() - 1).from();
    return network.nodes().get(node).at().direction(network.nodes().get(next).at());
  }

  private Field longest(int node) {
    Field longest = fieldsAt(node).get(0);
    for (Field field : fieldsAt(node)) {
      longest = field.length() > longest.length() ? field : longest;
    }
    return longest;
  }

  /** The stiffest stiffener at a node, with half of the plating to each side; null without one. */
  private @Nullable Column stiffeners(int node) {
    double plating = 0;
    for (Field field : fieldsAt(node)) {
      plating += Math.min(field.width(), field.length()) * field.thickness() / 2;
    }
    Column stiffest = null;
    for (Longitudinal bar : stiffenersAt(node)) {
      Profile profile = bar.stiffener().profile();
      double area = plating + profile.area();
      double inertia =
          profile.inertia() + plating * profile.area() / area * bar.offset() * bar.offset();
      if (stiffest == null || inertia > stiffest.inertia()) {
        stiffest = new Column(area, inertia, profile.height());
      }
    }
    return stiffest;
  }
}
