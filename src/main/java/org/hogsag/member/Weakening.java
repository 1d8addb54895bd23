package org.hogsag.member;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/**
 * What may only ever lower a strength. A model can gain from each of these: pressure bends a column
 * against its bow, a deck that strains less buckles later, and a rounder peak hides a dip. No ship
 * can count on that. So a strength R under a set S of weakenings is the least of R(T) over every T
 * ⊆ S. {@link LawCache} holds every member's curve to this, and {@code girder.NoGain} every
 * capacity.
 */
public enum Weakening {
  PRESSURE("lateral pressure"),
  TRANSVERSE_STRESS("transverse stress"),
  WELDING_STRESS("welding stress"),
  SOFTENING("the alloy's gradual yielding and heat-affected zones"),
  SOFT_FRAMES("the frames' flexibility"),
  SNIPING("sniping"),
  PARTIAL_EFFECTIVENESS("partial effectiveness"),
  OPENINGS("openings");

  private final String description;

  Weakening(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }

  /**
   * The subject without each set of the weakenings that it has.
   *
   * @param without returns its argument itself if that does not have the weakening
   */
  public static <S> Map<List<Weakening>, S> subsets(
      S subject, BiFunction<S, Weakening, S> without) {
    Map<List<Weakening>, S> cases = new LinkedHashMap<>(Map.of(List.of(), subject));
    for (Weakening weakening : values()) {
      if (!Objects.equals(without.apply(subject, weakening), subject)) {
        for (List<Weakening> set : List.copyOf(cases.keySet())) {
          List<Weakening> larger = new ArrayList<>(set);
          larger.add(weakening);
          cases.put(larger, without.apply(Objects.requireNonNull(cases.get(set)), weakening));
        }
      }
    }
    cases.remove(List.<Weakening>of());
    return cases;
  }
}
