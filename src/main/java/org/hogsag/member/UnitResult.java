package org.hogsag.member;

import java.util.List;
import org.hogsag.errors.Warning;

/** One stiffened plate, its law, and its answer to a path of strain. */
public record UnitResult(StiffenedPlate unit, AxialLaw law, StrainPath path) {
  /** Drives the unit's law through these turning points. */
  public static UnitResult of(StiffenedPlate unit, AxialLaws laws, double... turningPoints) {
    AxialLaw law = LawCache.of(laws).stiffened(unit);
    return new UnitResult(unit, law, new StrainPath(law, turningPoints));
  }

  /** The greatest mean stress in compression [MPa], whether or not the path reaches it. */
  public double peakStress() {
    return law.peakStress() * unit.yieldStress();
  }

  /** The force at that stress [kN]. */
  public double peakForce() {
    return peakStress() * unit.area() / 1000;
  }

  public List<Warning> warnings() {
    return law.warnings();
  }
}
