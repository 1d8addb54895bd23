package org.hogsag.shell;

import java.util.Comparator;
import java.util.List;
import org.hogsag.Loads;
import org.hogsag.section.Point;
import org.hogsag.section.elastic.ElasticProperties;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Field;

/** How large the elements are: small where plating may buckle, and larger where it cannot. */
final class Sizing {
  /** Beyond this share of the greatest tension, a member stays in tension up to the collapse. */
  private static final double STRETCHED = 0.6;

  /** A field's elements stay between these multiples of the usual size. */
  private static final double SMALLEST = 0.6;

  private static final double LARGEST = 1.5;

  /** The side of an element in a usual plate field [mm]. */
  final double usual;

  private final int across;
  private final Point centroid;

  /** The elastic stress is the product of this with the arm from the centroid. */
  private final Point gradient;

  private final double stretched;

  Sizing(Network network, ElasticProperties section, ShellPlan plan) {
    across = plan.across();
    usual = medianSide(network.fields()) / across;
    centroid = section.centroid();
    Loads loads = plan.growing();
    double product = section.inertiaProduct();
    gradient =
        new Point(
            section.inertiaVertical() * loads.horizontalNmm() - product * loads.momentNmm(),
            section.inertiaHorizontal() * loads.momentNmm() - product * loads.horizontalNmm());
    boolean bending =
        !loads.shearsPlating()
            && loads.axialN() == 0
            && plan.held().isZero()
            && !network.hasPanelLoads();
    double most = network.nodes().stream().mapToDouble(node -> stress(node.at())).max().orElse(0);
    stretched = bending ? STRETCHED * most : Double.POSITIVE_INFINITY;
  }

  /** Whether a point is so far on the tensile side of pure bending that nothing buckles there. */
  boolean isStretched(Point at) {
    return stress(at) > stretched;
  }

  /** The width of the elements across a field [mm]. */
  double across(Field field, boolean inTension) {
    if (inTension) {
      return across * usual * LARGEST;
    }
    double own = side(field) / across * (field.width() > 2 * field.length() ? LARGEST : 1);
    return Math.max(SMALLEST * usual, Math.min(own, LARGEST * usual));
  }

  /** The number of elements over the height of a web. */
  int overWeb(double height, boolean inTension) {
    return inTension ? 1 : Math.max(Math.max(2, across / 3), count(height, usual));
  }

  /** The fewest elements of about this size that fill a width. */
  static int count(double width, double size) {
    return (int) Math.max(1, Math.ceil(width / size - 0.25));
  }

  private double stress(Point at) {
    return gradient.dot(at.minus(centroid));
  }

  /** A field's buckles are about as long as its shorter side. */
  private static double side(Field field) {
    return Math.min(field.width(), field.length());
  }

  /** Half of the plating lies in fields with a shorter side than this. */
  private static double medianSide(List<Field> fields) {
    double left = fields.stream().mapToDouble(Field::width).sum() / 2;
    double side = 0;
    for (Field field : fields.stream().sorted(Comparator.comparingDouble(Sizing::side)).toList()) {
      side = left > 0 ? side(field) : side;
      left -= field.width();
    }
    return side;
  }
}
