package org.hogsag.plate;

import org.hogsag.BadInputException;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Require;

/**
 * In-plane bending, as the edge stress ratio ψ of sx and of sy: the stress at one end of the loaded
 * edge over the greatest compression, which is at the other. Uniform stress has 1, and pure bending
 * −1.
 */
public record EdgeRatios(double x, double y) {
  public static final EdgeRatios UNIFORM = new EdgeRatios(1, 1);

  /** With less, the compression is too small beside the tension to matter. */
  public static final double LEAST = -1e6;

  public EdgeRatios {
    Require.between("the edge stress ratio of sx", x, LEAST, 1);
    Require.between("the edge stress ratio of sy", y, LEAST, 1);
  }

  /** The ratio of a stress that runs straight between these two compressions; 1 without any. */
  public static double of(double greatest, double least) {
    return greatest > 0 ? Math.max(LEAST, least / greatest) : 1;
  }

  public boolean uniform() {
    return x == 1 && y == 1;
  }

  /** Refuses a tension whose ratio would hide a compression at the edge's other end. */
  public void require(PlateLoad load) {
    if (load.sx() < 0 && x < 0) {
      throw new BadInputException(MechanicsProblem.BENDING_IN_TENSION, "sx", load.sx(), x);
    }
    if (load.sy() < 0 && y < 0) {
      throw new BadInputException(MechanicsProblem.BENDING_IN_TENSION, "sy", load.sy(), y);
    }
  }

  /** With x along the plate's long side, and uniform where the load is no compression. */
  EdgeRatios under(ElementaryPlate plate, Ratios load) {
    return new EdgeRatios(
        load.x() > 0 ? (plate.turned() ? y : x) : 1, load.y() > 0 ? (plate.turned() ? x : y) : 1);
  }

  /** Von Mises stress over yield at the corners that bending puts into tension; else zero. */
  double cornerYield(Ratios load) {
    double along = x < 0 ? new Ratios(x * load.x(), load.y(), load.tau(), 0).vonMises() : 0;
    double across = y < 0 ? new Ratios(load.x(), y * load.y(), load.tau(), 0).vonMises() : 0;
    double both =
        x < 0 || y < 0 ? new Ratios(x * load.x(), y * load.y(), load.tau(), 0).vonMises() : 0;
    return Math.max(both, Math.max(along, across));
  }
}
