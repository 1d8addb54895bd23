package org.hogsag.plate;

import java.util.EnumSet;
import java.util.List;
import org.hogsag.errors.InputException;
import org.hogsag.errors.Text;
import org.hogsag.plate.DavidsonShear.Edges;
import org.hogsag.section.Imperfections;

/** The published methods for a plate's capacity. */
public enum CapacityMethod {
  /** The lower of Hayward's and Davidson's capacities. It is the default. */
  HAYWARD_DAVIDSON,
  /** Hayward (2016). */
  HAYWARD,
  /** Hayward's proof in the form of the IACS Common Structural Rules. */
  CSR,
  /** Davidson (1989), the peak of the stress-strain curve. */
  DAVIDSON,
  /** Davidson (1989), the stress at the yield strain. */
  DAVIDSON_YIELD_STRAIN,
  /** Cui, Wang and Pedersen (2002). */
  CUI,
  /** Paik's interaction. */
  PAIK,
  /** Bureau Veritas. */
  BV,
  /** DIN 18800, as amended by Germanischer Lloyd. */
  DIN,
  /** Det norske Veritas, Classification Notes 30.1. */
  DNV,
  /** Elastic critical buckling, which is not a capacity. */
  ELASTIC;

  /** All the published ones that give an ultimate strength. */
  public static List<CapacityMethod> capacities() {
    return List.copyOf(EnumSet.complementOf(EnumSet.of(HAYWARD_DAVIDSON, ELASTIC)));
  }

  public PlateProof using(Assumptions assumptions) {
    return (plate, load) -> new PlateCheck(this, assumptions, plate, load).capacity();
  }

  boolean hasHaywardsProof() {
    return this == HAYWARD_DAVIDSON || this == HAYWARD || this == CSR;
  }

  boolean hasFactors() {
    return hasHaywardsProof() || this == PAIK || this == BV || this == DIN;
  }

  private boolean hasStressStrain() {
    return this == DAVIDSON || this == DAVIDSON_YIELD_STRAIN || this == CUI;
  }

  /** The curve along the load's ray; without in-plane load, for compression along the long side. */
  public StressStrain stressStrain(ElementaryPlate plate, PlateLoad load, Assumptions assumptions) {
    if (!hasStressStrain()) {
      throw new InputException(PlateProblem.NO_CURVE, Text.label(this));
    }
    if (plate.freeEdge()
        || plate.curved()
        || plate.edges() != Edges.STRAIGHT
        || !assumptions.psi().uniform()) {
      throw new InputException(PlateProblem.CURVE_PLATE);
    }
    Ratios ray = PlateCheck.ray(plate, load);
    if (this == CUI) {
      if (ray.hasTension() || ray.tau() > 0) {
        throw new InputException(PlateProblem.CURVE_LOAD, "cui", "compression and pressure");
      }
      Cui cui = new Cui(plate, ray, assumptions.imperfections());
      if (cui.failure().factor() == 0) {
        throw new InputException(PlateProblem.NO_CAPACITY, "the pressure", "stress-strain curve");
      }
      return cui.curve();
    }
    boolean alongLongSide = ray.y() == 0 || (ray.x() == 0 && plate.aspect() == 1);
    if (!alongLongSide || ray.hasTension() || ray.tau() > 0 || ray.pressure() > 0) {
      throw new InputException(
          PlateProblem.CURVE_LOAD, "davidson", "compression along the long side");
    }
    Imperfections given = assumptions.imperfections();
    if (given != null && given != DavidsonCompression.level(given)) {
      throw new InputException(PlateProblem.CURVE_LEVEL);
    }
    DavidsonCompression strengths =
        new DavidsonCompression(
            false, DavidsonCompression.level(given), plate.material().poisson());
    return new DavidsonCurve(plate.slenderness(), strengths)
        .sampled((ray.y() == 0) != plate.turned());
  }
}
