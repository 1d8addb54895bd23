package org.hogsag.casualty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A loading table as a curve along the ship. The shear force is the moment's slope, V = dM/dx, so
 * it bounds the moment between two rows, and shows a table that cannot be right.
 */
final class StillWater {
  /** Between two rows the shear force may pass both of theirs by this share of the greatest. */
  private static final double SHEAR_SLACK = 0.15;

  /** Moments may be rounded by this share of the greatest. */
  private static final double ROUNDING = 0.002;

  private final List<LoadRow> rows;
  private final double greatestMoment;
  private final double greatestShear;

  /** Loading computers differ in the sign of the shear force: 1 if it is dM/dx, or else -1. */
  private final int sign;

  private final OptionalInt misfit;
  private final List<LoadRow> crests = new ArrayList<>();
  private final NavigableMap<Double, LoadRow> curve = new TreeMap<>();

  /** There must be a row. */
  StillWater(List<LoadRow> given) {
    rows = given.stream().sorted(Comparator.comparingDouble(LoadRow::x)).toList();
    greatestMoment = greatest(LoadRow::moment);
    greatestShear = greatest(LoadRow::shear);
    sign = misfits(1).count() <= misfits(-1).count() ? 1 : -1;
    misfit = misfits(sign).findFirst();
    for (int i = 1; i < rows.size() && misfit.isEmpty(); i++) {
      crest(rows.get(i - 1), rows.get(i)).ifPresent(crests::add);
    }
    Stream.concat(crests.stream(), rows.stream()).forEach(row -> curve.put(row.x(), row));
  }

  /** From aft forward. */
  List<LoadRow> rows() {
    return rows;
  }

  LoadRow aft() {
    return rows.get(0);
  }

  LoadRow fore() {
    return rows.get(rows.size() - 1);
  }

  double greatestMoment() {
    return greatestMoment;
  }

  double greatestShear() {
    return greatestShear;
  }

  /** The first row that does not follow from the one before it, with either sign of the shear. */
  Optional<LoadRow> misfit() {
    return misfit.stream().mapToObj(rows::get).findFirst();
  }

  /** The most that the loads can be between each two rows; none if the table has a misfit. */
  List<LoadRow> crests() {
    return crests;
  }

  /** The loads at an x from the first row to the last. */
  LoadRow at(double x, String name) {
    LoadRow aft = Objects.requireNonNull(curve.floorEntry(x)).getValue();
    LoadRow fore = Objects.requireNonNull(curve.ceilingEntry(x)).getValue();
    double share = aft.x() == fore.x() ? 0 : (x - aft.x()) / (fore.x() - aft.x());
    return new LoadRow(
        x,
        aft.moment() + share * (fore.moment() - aft.moment()),
        aft.shear() + share * (fore.shear() - aft.shear()),
        name,
        "");
  }

  private double greatest(ToDoubleFunction<LoadRow> load) {
    return rows.stream().mapToDouble(load).map(Math::abs).max().orElseThrow();
  }

  private IntStream misfits(int sense) {
    return IntStream.range(1, rows.size())
        .filter(
            i -> {
              LoadRow aft = rows.get(i - 1);
              LoadRow fore = rows.get(i);
              double span = fore.x() - aft.x();
              double byShear = sense * span * (aft.shear() + fore.shear()) / 2;
              double spread =
                  Math.abs(fore.shear() - aft.shear()) / 2 + SHEAR_SLACK * greatestShear;
              return Math.abs(fore.moment() - aft.moment() - byShear)
                  > span * spread + ROUNDING * greatestMoment;
            });
  }

  /**
   * A shear force that only rises or falls keeps the moment within the two rows' tangents, so the
   * crest is where those meet. Otherwise the shear force has the crest, that of a parabola.
   */
  private Optional<LoadRow> crest(LoadRow aft, LoadRow fore) {
    double span = fore.x() - aft.x();
    if (span == 0) {
      return Optional.empty();
    }
    double slope = sign * (fore.moment() - aft.moment()) / span;
    double share = (slope - fore.shear()) / (aft.shear() - fore.shear());
    String name = "crest between rows";
    if (share > 0 && share < 1) {
      double chord = aft.moment() + share * (fore.moment() - aft.moment());
      double tangents = aft.moment() + sign * aft.shear() * share * span;
      return Optional.of(new LoadRow(aft.x() + share * span, tangents, slope, name, ""))
          .filter(crest -> Math.abs(tangents) > Math.abs(chord));
    }
    double mean = (aft.shear() + fore.shear()) / 2;
    double rounding = ROUNDING * greatestMoment / span;
    double moment = (aft.moment() + fore.moment()) / 2;
    return Optional.of(
            new LoadRow(aft.x() + span / 2, moment, mean + 1.5 * (slope - mean), name, ""))
        .filter(crest -> Math.abs(slope) > Math.abs(mean) + rounding);
  }
}
