package org.hogsag.plate;

import java.util.function.DoublePredicate;
import org.hogsag.Material;
import org.hogsag.PlateMethod;

/** The plates and loads of the reference tables. */
public final class Plates {
  static final double WIDTH = 850;
  static final Material DAVIDSON_STEEL = Material.of(245, 205_000, 0.3);

  private Plates() {}

  public static ElementaryPlate of(double aspect, double beta, Material material) {
    double thickness = WIDTH * Math.sqrt(material.yieldStrain()) / beta;
    return ElementaryPlate.of(aspect * WIDTH, WIDTH, thickness, material);
  }

  public static ElementaryPlate of(double aspect, double beta) {
    return of(aspect, beta, Material.steel(315));
  }

  /** A plate of Davidson's, from the columns aspect and b_over_t. */
  public static ElementaryPlate davidson(Published row) {
    return davidson(row.number("aspect"), row.number("b_over_t"));
  }

  static ElementaryPlate davidson(double aspect, double widthOverThickness) {
    return ElementaryPlate.of(aspect * WIDTH, WIDTH, WIDTH / widthOverThickness, DAVIDSON_STEEL);
  }

  /** A plate of Cui's table 2, in the steel that gives both its β and its b/t. */
  public static ElementaryPlate cui(Published row) {
    double strain = Math.pow(row.number("beta") / row.number("b_over_t_inferred"), 2);
    return of(row.number("alpha"), row.number("beta"), Material.steel(206_000 * strain));
  }

  /** The load of that row, with the longitudinal stress at yield. */
  public static PlateLoad cuiLoad(Published row) {
    ElementaryPlate plate = cui(row);
    return load(plate, 1, row.number("phi_y_over_x"), 0)
        .plus(plate.unitPressure(), new PlateLoad(0, 0, 0, row.number("phi_v")));
  }

  /** Stresses from their ratios to yield and shear yield. */
  public static PlateLoad load(ElementaryPlate plate, double x, double y, double tau) {
    Material steel = plate.material();
    return new PlateLoad(
        x * steel.yieldStress(), y * steel.yieldStress(), tau * steel.shearYield(), 0);
  }

  /** The largest value up to {@code high} that passes, given that all below it do. */
  static double last(DoublePredicate passes, double high) {
    return Root.of(value -> passes.test(value) ? -1 : 1, high);
  }

  static Capacity check(PlateMethod method, ElementaryPlate plate, double x, double y, double tau) {
    return PlateMethods.using(method, Assumptions.DEFAULT).check(plate, load(plate, x, y, tau));
  }
}
