package org.hogsag.macro;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.Material;
import org.hogsag.errors.Require;
import org.hogsag.errors.Withers;

/**
 * A plate with straight edges, whose unloaded shape is w0·sin(mπx/a)·sin(nπy/b), or a measured one.
 * Lengths in mm.
 *
 * @param length a, along direction 1, whichever side is longer
 * @param width b, along direction 2
 * @param deflection w0; zero for a flat plate, which buckles into the same shape
 * @param wavesAlong m, the half-waves along the length
 * @param wavesAcross n, the half-waves across the width
 * @param harmonics of a measured shape: the amplitudes over w0 of one, two and more half-waves
 *     along the longer side; otherwise empty
 * @param hungryHorse whether its neighbours deflect to the same side, which keeps its edges from
 *     turning; otherwise they deflect to the other side, and its edges are hinged
 */
@Withers
public record DistortedPlate(
    double length,
    double width,
    double thickness,
    double deflection,
    int wavesAlong,
    int wavesAcross,
    Material material,
    List<Double> harmonics,
    boolean hungryHorse,
    Preload preload)
    implements DistortedPlateBuilder.With {

  /** The most half-waves in either direction. */
  public static final int MAX_WAVES = 10_000;

  /** The most points of a measured shape. Shorter waves than these show are no plate's shape. */
  private static final int MAX_POINTS = 101;

  public DistortedPlate {
    harmonics = List.copyOf(harmonics);
    Require.positive("the length in mm", length);
    Require.positive("the width in mm", width);
    Require.positive("the thickness in mm", thickness);
    Require.between("the deflection in mm", deflection, 0, Math.min(length, width));
    Require.between("the number of half-waves along the length", wavesAlong, 1, MAX_WAVES);
    Require.between("the number of half-waves across the width", wavesAcross, 1, MAX_WAVES);
  }

  /** A hinged plate with one sine shape. */
  public static DistortedPlate of(
      double length,
      double width,
      double thickness,
      double deflection,
      int along,
      int across,
      Material metal) {
    return new DistortedPlate(
        length,
        width,
        thickness,
        deflection,
        along,
        across,
        metal,
        List.of(),
        false,
        Preload.none(metal));
  }

  /** With one sine shape between hinged edges. */
  public DistortedPlate withWaves(int along, int across) {
    return with(
        plate ->
            plate.wavesAlong(along).wavesAcross(across).harmonics(List.of()).hungryHorse(false));
  }

  /** Sagging to the same side as its neighbours: in one half-wave each way, or as measured. */
  public DistortedPlate asHungryHorse() {
    return withWaves(1, 1).withHarmonics(harmonics).withHungryHorse(true);
  }

  /**
   * With the shape that passes through these heights, and is one half-wave across.
   *
   * @param heights at even steps along the middle of the plate, in the direction of its longer
   *     side, from edge to edge; the straight line between the first and the last is taken off
   */
  public DistortedPlate measured(double... heights) {
    Require.between("the number of measured points", heights.length, 3, MAX_POINTS);
    int steps = heights.length - 1;
    double[] amplitudes = new double[steps - 1];
    double largest = 0;
    for (int point = 1; point < steps; point++) {
      double chord = heights[0] + (heights[steps] - heights[0]) * point / steps;
      double height = Require.finite("a measured height", heights[point] - chord);
      largest = Math.max(largest, Math.abs(height));
      for (int waves = 1; waves < steps; waves++) {
        amplitudes[waves - 1] += 2 * height * Math.sin(Math.PI * waves * point / steps) / steps;
      }
    }
    double scale = largest == 0 ? 1 : largest;
    List<Double> shares = Arrays.stream(amplitudes).mapToObj(each -> each / scale).toList();
    return withWavesAlong(1).withWavesAcross(1).withDeflection(largest).withHarmonics(shares);
  }

  public boolean isMeasured() {
    return !harmonics.isEmpty();
  }

  /** The step between the series' half-waves along the length: 2 keeps the shape symmetric. */
  int stepAlong() {
    return isMeasured() && length >= width ? 1 : 2;
  }

  int stepAcross() {
    return isMeasured() && length < width ? 1 : 2;
  }

  /** The terms of the unloaded shape, with their amplitudes over the thickness. */
  Map<Term, Double> unloaded() {
    Map<Term, Double> shape = new LinkedHashMap<>();
    shape.put(new Term(1, 1), deflection / thickness);
    for (int waves = 1; waves <= harmonics.size(); waves++) {
      shape.put(
          length >= width ? new Term(waves, 1) : new Term(1, waves),
          harmonics.get(waves - 1) * deflection / thickness);
    }
    return shape;
  }

  /** Palm's k1 = (m·t/a)². */
  double k1() {
    double ratio = wavesAlong * thickness / length;
    return ratio * ratio;
  }

  /** Palm's k2 = (n·t/b)². */
  double k2() {
    double ratio = wavesAcross * thickness / width;
    return ratio * ratio;
  }
}
