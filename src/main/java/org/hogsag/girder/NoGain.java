package org.hogsag.girder;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hogsag.Loads;
import org.hogsag.errors.Caution;
import org.hogsag.errors.Warning;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.member.Weakening;

/**
 * Decorates a girder's procedure so that no {@link Weakening} adds strength: its capacity is the
 * least of its own and of those without each set of its weakenings. The others are only loaded as
 * far as the least so far, so they seldom have to pass a peak.
 */
final class NoGain implements Procedure {
  /** Another girder counts when it is weaker by more than the accuracy of a peak. */
  static final double WEAKER = 0.999;

  private final Incremental own;
  private final Map<List<Weakening>, Incremental> others = new LinkedHashMap<>();

  NoGain(Incremental own) {
    this.own = own;
    Weakening.subsets(own.specimen, Specimen::without)
        .forEach((set, specimen) -> others.put(set, new Incremental(specimen)));
  }

  /** The girder itself, and then the others. */
  List<Incremental> all() {
    return Stream.concat(Stream.of(own), others.values().stream()).toList();
  }

  @Override
  public List<Warning> warnings(List<Loads> loads) {
    return own.warnings(loads);
  }

  @Override
  public CollapsePath collapse(Loads growing, Loads held, double limit) {
    CollapsePath path = own.collapse(growing, held, limit);
    List<Weakening> set = weakest(growing, held, path.loadFactor()).without;
    if (set.isEmpty()) {
      return path;
    }
    CollapsePath lower = procedure(set).collapse(growing, held, limit);
    return lower.warning(
        Caution.NO_GAIN.of(
            growing.kinds(),
            set.stream().map(Weakening::description).collect(Collectors.joining(" and "))));
  }

  @Override
  public double capacity(Loads growing, Loads held, double limit) {
    return weakest(growing, held, own.capacity(growing, held, limit)).capacity;
  }

  /** The girder that gives the capacity under these loads. */
  Specimen governing(Loads growing) {
    double capacity = own.capacity(growing, Loads.NONE, Double.POSITIVE_INFINITY);
    return procedure(weakest(growing, Loads.NONE, capacity).without).specimen;
  }

  private record Weakest(List<Weakening> without, double capacity) {}

  private Weakest weakest(Loads growing, Loads held, double ownCapacity) {
    Weakest weakest = new Weakest(List.of(), ownCapacity);
    for (List<Weakening> set : others.keySet()) {
      double capacity = procedure(set).capacity(growing, held, weakest.capacity);
      weakest = capacity < WEAKER * weakest.capacity ? new Weakest(set, capacity) : weakest;
    }
    return weakest;
  }

  private Incremental procedure(List<Weakening> without) {
    return others.getOrDefault(without, own);
  }
}
