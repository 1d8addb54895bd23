package org.hogsag.casualty;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.hogsag.casualty.Hull.Slice;
import org.hogsag.casualty.MomentShearLimit.Pair;
import org.hogsag.casualty.ReserveSearch.Place;
import org.hogsag.casualty.Reserves.WaveMargin;
import org.hogsag.ship.LoadRange;

/**
 * The greatest multiple of the design wave, moment and shear force together, that leaves the
 * required reserve everywhere. The limits are solved where it is least, until that is on one.
 */
final class LargestWave {
  private static final int MOST_ROUNDS = 12;

  /** One girder at one place, in a wave of one sense. */
  private record Ray(Place place, Slice slice, LoadRange wave, boolean hogging, double required) {
    Pair loads(double multiple) {
      return place.row().inWave(wave.times(multiple), hogging);
    }

    /** Utilisation less one; it is convex in the multiple, so it has one root. */
    double excess(double multiple) {
      return Math.min(1e6, required / slice.limit().reserve(loads(multiple))) - 1;
    }

    double multiple() {
      if (excess(0) >= 0) {
        return 0;
      }
      double size = Math.abs(wave.moment(hogging)) + wave.positiveShear() - wave.negativeShear();
      double beyond = slice.limit().greatestMoment() / size;
      while (Double.isFinite(beyond) && excess(beyond) < 0) {
        beyond *= 2;
      }
      return Double.isFinite(beyond)
          ? new BrentSolver(1e-7, 1e-12 * beyond).solve(200, this::excess, 0, beyond)
          : beyond;
    }
  }

  private record Found(Ray ray, double multiple) {}

  private LargestWave() {}

  /** In hogging, and in sagging. */
  static List<WaveMargin> inBothSenses(List<Place> places, Seaway seaway, double required) {
    List<List<Ray>> senses = List.of(new ArrayList<>(), new ArrayList<>());
    for (Place place : places) {
      LoadRange wave = seaway.shape(place.row().x());
      for (Slice slice : place.slices()) {
        senses.get(0).add(new Ray(place, slice, wave, true, required));
        senses.get(1).add(new Ray(place, slice, wave, false, required));
      }
    }
    // Until some shear force is solved, a limit has no area.
    Map<MomentShearLimit, List<Pair>> flat = new LinkedHashMap<>();
    senses.get(0).stream()
        .map(ray -> ray.slice.limit())
        .filter(limit -> !limit.hasShear() && seaway.length() > 0)
        .forEach(limit -> flat.put(limit, List.of(new Pair(0, 1))));
    MomentShearLimit.solveTogether(flat);
    for (int round = 0; ; round++) {
      List<Found> least = senses.stream().map(LargestWave::least).toList();
      Map<MomentShearLimit, List<Pair>> wanted = new LinkedHashMap<>();
      least.forEach(one -> refine(one, wanted));
      if (wanted.isEmpty() || round == MOST_ROUNDS) {
        return least.stream().map(LargestWave::margin).toList();
      }
      MomentShearLimit.solveTogether(wanted);
    }
  }

  private static Found least(List<Ray> rays) {
    return rays.stream()
        .map(ray -> new Found(ray, ray.multiple()))
        .min(Comparator.comparingDouble(Found::multiple))
        .orElseThrow();
  }

  private static void refine(Found found, Map<MomentShearLimit, List<Pair>> wanted) {
    MomentShearLimit limit = found.ray.slice.limit();
    Pair loads = found.ray.loads(Double.isFinite(found.multiple) ? found.multiple : 0);

    if (!loads.isZero() && !limit.isNearlySolved(loads)) {
      wanted.computeIfAbsent(limit, key -> new ArrayList<>()).add(loads);
    }
  }

  private static WaveMargin margin(Found found) {
    Ray ray = found.ray;
    double moment = found.multiple * ray.wave.moment(ray.hogging) + 0.0;
    boolean known = !Double.isNaN(ray.place.waves().moment(ray.hogging));
    return new WaveMargin(ray.place.row().x(), moment, known ? found.multiple : Double.NaN);
  }
}
