package org.hogsag.section.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.hogsag.section.network.Network.Field;
import org.hogsag.section.network.Network.Support;

/**
 * Finds horizontal corrugations, generated or drawn by hand: rows of flats that fold to and fro.
 * The whole of such a sheet can bow between the frames, however deep the decks at its edges are.
 */
final class FoldedSheets {
  /**
   * A flat this many times as wide as the row's wider ones is a deck or a side, not one of them.
   */
  private static final double FAR_WIDER = 2.5;

  private final Network network;
  private final List<List<Field>> fieldsAt;
  private final boolean[] isFold;
  private final int[] fieldOfSegment;
  private final Groups sheets;
  private final boolean[] zigzags;

  FoldedSheets(Network network, List<List<Field>> fieldsAt) {
    this.network = network;
    fieldOfSegment = new int[network.segments().size()];
    this.fieldsAt = fieldsAt;
    for (Field field : network.fields()) {
      for (Network.Segment strip : field.segments()) {
        fieldOfSegment[strip.index()] = field.index();
      }
    }
    isFold = new boolean[fieldsAt.size()];
    for (Network.Node node : network.nodes()) {
      isFold[node.index()] =
          node.support() == Support.JUNCTION && fieldsAt.get(node.index()).size() == 2;
    }
    Groups rows = joined(field -> isFlat(network.fields().get(field)));
    Map<Integer, List<Double>> widths = new HashMap<>();
    for (Field field : network.fields()) {
      if (isFlat(field)) {
        widths.computeIfAbsent(rows.of(field.index()), row -> new ArrayList<>()).add(field.width());
      }
    }
    widths.values().forEach(row -> row.sort(null));
    sheets =
        joined(
            index -> {
              Field field = network.fields().get(index);
              List<Double> row = widths.getOrDefault(rows.of(index), List.of());
              return isFlat(field)
                  && field.width() <= FAR_WIDER * row.get(2 * (row.size() - 1) / 3);
            });
    zigzags = new boolean[network.fields().size()];
    for (Field field : network.fields()) {
      if (isInside(field.from())
          && isInside(field.to())
          && side(field, field.from()) * side(field, field.to()) < 0) {
        zigzags[sheets.of(field.index())] = true;
      }
    }
  }

  /** Whether a node is a fold inside a corrugation. */
  boolean isCorrugated(int node) {
    return isInside(node) && zigzags[sheets.of(fieldsAt.get(node).get(0).index())];
  }

  /** Which segments bow with a node: those of its sheet, or any if it lies inside none. */
  IntPredicate bowingWith(int node) {
    int sheet = sheets.of(fieldsAt.get(node).get(0).index());
    return isCorrugated(node)
        ? segment -> sheets.of(fieldOfSegment[segment]) == sheet
        : segment -> true;
  }

  private boolean isFlat(Field field) {
    return isFold[field.from()] && isFold[field.to()];
  }

  /** The fields that pass a test, grouped across the folds between them. */
  private Groups joined(IntPredicate test) {
    Groups groups = new Groups(network.fields().size());
    for (int node = 0; node < isFold.length; node++) {
      List<Field> two = fieldsAt.get(node);
      if (isFold[node] && test.test(two.get(0).index()) && test.test(two.get(1).index())) {
        groups.join(two.get(0).index(), two.get(1).index());
      }
    }
    return groups;
  }

  private boolean isInside(int node) {
    List<Field> two = fieldsAt.get(node);
    return isFold[node] && sheets.of(two.get(0).index()) == sheets.of(two.get(1).index());
  }

  /** Positive if the flat beyond one of a field's ends lies to its left. */
  private double side(Field field, int end) {
    List<Field> two = fieldsAt.get(end);
    Field next = two.get(two.get(0).index() == field.index() ? 1 : 0);
    return network
        .at(field.to())
        .minus(network.at(field.from()))
        .cross(network.at(next.from() + next.to() - end).minus(network.at(end)));
  }
}
