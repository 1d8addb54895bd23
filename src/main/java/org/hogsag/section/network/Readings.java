package org.hogsag.section.network;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hogsag.BadInputException;
import org.hogsag.Gauging.Entry;
import org.hogsag.Gauging.Measure;
import org.hogsag.Gauging.Reading;
import org.hogsag.errors.Caution;
import org.hogsag.errors.SectionProblem;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.jspecify.annotations.Nullable;

/** The readings that count for one plate, web or flange. */
final class Readings {
  /** A part that is thinner than this has no steel left [mm]. */
  private static final double LEAST_LEFT = 0.1;

  /** Two figures for one thickness may differ by this, since each is rounded [mm]. */
  private static final double ROUNDING = 0.3;

  /** Rolling and paint may leave a part thicker than it was drawn: by this [mm], or by a tenth. */
  private static final double OVERSIZE = 1;

  /** Those of one kind at one frame that name the part most exactly. */
  private static final class Best {
    private final Map<Object, DoubleSummaryStatistics> plates = new HashMap<>();
    private int exactness = -1;
    private double deepest;
    private String source = "";

    void offer(Reading reading, int rank, double loss) {
      if (rank > exactness) {
        exactness = rank;
        plates.clear();
      }
      if (rank == exactness) {
        double depth = reading.measure() == Measure.PIT_DEPTH ? reading.value() : loss;
        if (plates.isEmpty() || depth > deepest) {
          deepest = depth;
          source = reading.source();
        }
        // Only readings that are known to lie side by side make one mean thickness.
        Entry at = reading.entry();
        Object plate =
            at.frame().isEmpty()
                ? plates.size()
                : List.of(at.mark(), at.item(), at.date(), String.valueOf(reading.side()));
        plates
            .computeIfAbsent(plate, key -> new DoubleSummaryStatistics())
            .accept(Math.max(0, loss));
      }
    }

    /** That of the plate which has lost most [mm]. */
    double loss() {
      return plates.values().stream()
          .mapToDouble(DoubleSummaryStatistics::getAverage)
          .max()
          .orElse(0);
    }
  }

  private final String part;
  private final double built;

  /** By frame. Readings without one hold at all frames. */
  private final Map<String, Best> general = new HashMap<>();

  private final Map<String, Best> pits = new HashMap<>();
  private boolean renewed;
  private @Nullable Reading blank;

  /** For a part that messages call by this name, and that was built this thick [mm]. */
  Readings(String part, double built) {
    this.part = part;
    this.built = built;
  }

  void offer(Reading reading, int exactness, double loss) {
    renewed |= reading.measure() == Measure.RENEWED;
    if (reading.measure() == Measure.BLANK) {
      blank = reading;
    } else {
      (reading.measure() == Measure.PIT_DEPTH ? pits : general)
          .computeIfAbsent(reading.entry().frame(), frame -> new Best())
          .offer(reading, exactness, loss);
    }
  }

  /** Refuses a reading of this part that cannot be right, such as 65 for 6.5. */
  void check(Reading reading) {
    double loss = reading.loss(built);
    if (reading.measure() == Measure.MEASURED && -loss > Math.max(OVERSIZE, built / 10)) {
      throw new BadInputException(SectionProblem.THICKER_THAN_BUILT, part, reading.value(), built);
    }
    reading
        .entry()
        .others()
        .forEach(
            (measure, value) -> {
              // Surveyors write a diminution with either sign, and often as 0 where there is a
              // gain.
              double other = Math.abs(measure.loss(value, built));
              double expected =
                  measure == Measure.ORIGINAL || (other == 0 && loss < 0) ? 0 : Math.abs(loss);
              if (Math.abs(other - expected) > ROUNDING) {
                throw new BadInputException(
                    SectionProblem.READINGS_DISAGREE,
                    part,
                    built,
                    Text.label(measure).replace('-', '_'),
                    value);
              }
            });
  }

  /** Whether its thickness was gauged, and not only its pits. */
  boolean isGauged() {
    return !general.isEmpty();
  }

  /**
   * The loss, with the pits' volume spread over the part [mm]. Nothing is gained.
   *
   * @param frames how many the survey has
   * @param warnings gets one if it has lost more than half
   */
  double loss(String frame, int frames, List<Warning> warnings) {
    if (renewed) {
      return 0;
    }
    if (blank != null && general.isEmpty() && pits.isEmpty()) {
      throw new BadInputException(SectionProblem.NO_READING, part).at(blank.source());
    }
    Best worn = worst(general, frame, frames);
    Best pitted = worst(pits, frame, frames);
    requireLeft(worn.deepest, worn.source);
    requireLeft(worn.loss() + pitted.deepest, pitted.source);
    if (worn.loss() > built / 2) {
      String which =
          Text.format(
              "%s%s is gauged at %s mm, and was built %s mm thick",
              worn.source.isEmpty() ? "" : worn.source + ": ", part, built - worn.loss(), built);
      warnings.add(Caution.HALF_LOST.of().about(which));
    }
    return worn.loss() + pitted.loss();
  }

  /** The readings at a frame; where it has none of this part, those of the part's worst frame. */
  private static Best worst(Map<String, Best> byFrame, String frame, int frames) {
    Best everywhere = byFrame.getOrDefault("", new Best());
    Best here = frame.isEmpty() ? null : byFrame.get(frame);
    List<Best> own =
        (here == null ? byFrame.values().stream() : Stream.of(here))
            .filter(one -> one.exactness >= everywhere.exactness)
            .toList();
    long outranking = own.stream().filter(one -> one.exactness > everywhere.exactness).count();
    boolean replaced = outranking > 0 && outranking >= (here == null ? frames : 1);
    return Stream.concat(own.stream(), Stream.of(everywhere))
        .filter(one -> !replaced || one.exactness > everywhere.exactness)
        .max(Comparator.comparingDouble(Best::loss).thenComparing(one -> one.source))
        .orElse(everywhere);
  }

  private void requireLeft(double loss, String source) {
    if (loss > 0 && built - loss < LEAST_LEFT) {
      throw new BadInputException(SectionProblem.NO_THICKNESS_LEFT, part, built, loss).at(source);
    }
  }
}
