package org.hogsag.plate;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hogsag.Material;
import org.hogsag.PlateMethod;

/** One of Hayward's finite-element collapse points, with his factors for its plate. */
public record FePoint(
    Published row, ElementaryPlate plate, PlateLoad load, ReductionFactors kappa) {
  public static List<FePoint> table(String name) {
    Map<Double, Double> yields =
        Published.table("hayward-fe-plates").stream()
            .collect(Collectors.toMap(row -> row.number("beta"), row -> row.number("yield_MPa")));
    return Published.table(name).stream()
        .map(row -> of(row, yields.getOrDefault(row.number("beta"), Double.NaN)))
        .toList();
  }

  private static FePoint of(Published row, double yield) {
    ElementaryPlate plate =
        Plates.of(row.number("alpha"), row.number("beta"), Material.steel(yield));
    return new FePoint(
        row,
        plate,
        Plates.load(
            plate,
            row.number("fe_sx_over_sY"),
            row.number("fe_sy_over_sY"),
            row.number("fe_tau_over_tauY")),
        new ReductionFactors(
            row.number("kappa_x_fe"), row.number("kappa_y_fe"), row.number("kappa_tau_fe")));
  }

  /** The length of the stress vector over yield, his equation 3.3. */
  public double magnitude() {
    return Math.hypot(Math.hypot(load.sx(), load.sy()), load.tau())
        / plate.material().yieldStress();
  }

  public Capacity with(PlateMethod method, ReductionFactors factors) {
    return PlateMethods.using(method, new Assumptions(null, factors, null)).check(plate, load);
  }

  /** The interpolated factors, had no plate of this shape and slenderness been known. */
  public ReductionFactors leftOut() {
    List<InterpolatedFactors.Known> others =
        InterpolatedFactors.PLATES.stream()
            .filter(p -> p.aspect() != row.number("alpha") || p.beta() != row.number("beta"))
            .toList();
    return new InterpolatedFactors(others).of(plate);
  }

  /** The interpolated factors, had no plate of this slenderness been known. */
  public ReductionFactors slendernessLeftOut() {
    return new InterpolatedFactors(
            InterpolatedFactors.PLATES.stream()
                .filter(p -> p.beta() != row.number("beta"))
                .toList())
        .of(plate);
  }
}
