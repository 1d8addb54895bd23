package org.hogsag.hold;

import org.hogsag.Hold;
import org.hogsag.errors.Require;

/**
 * The local load on a hold, the same all along it.
 *
 * @param sea the pressure at the keel [MPa]
 * @param cargo the pressure on the inner bottom [MPa]
 * @param draught the height above the keel at which the sea's pressure has fallen to nothing [mm];
 *     zero for a uniform pressure on the shell below the inner bottom, and none on the sides
 */
public record HoldLoad(double sea, double cargo, double draught) {
  public static final HoldLoad NONE = new HoldLoad(0, 0, 0);

  /** Sea water of 1025 kg/m³ [MPa/mm]. */
  private static final double WATER = 1025e-9 * 9.81;

  /** A kilometre of water; more is a mistaken unit [MPa]. */
  private static final double MOST_PRESSURE = 10;

  public HoldLoad {
    Require.between("the draught in mm", draught, 0, 1e5);
    Require.between("the sea pressure in MPa (100 kPa is 0.1 MPa)", sea, 0, MOST_PRESSURE);
    Require.between("the cargo pressure in MPa (100 kPa is 0.1 MPa)", cargo, 0, MOST_PRESSURE);
  }

  public static HoldLoad of(Hold hold) {
    HoldLoad still = afloat(hold.find(Hold.DRAUGHT).orElse(0.0), hold.get(Hold.CARGO_PRESSURE));
    return hold.find(Hold.SEA_PRESSURE).map(still::withSea).orElse(still);
  }

  /** Still water at a draught [mm]. */
  public static HoldLoad afloat(double draught, double cargo) {
    return new HoldLoad(WATER * draught, cargo, draught);
  }

  public HoldLoad withSea(double pressure) {
    return new HoldLoad(pressure, cargo, draught);
  }

  /** Whether it is below a pascal, which moves no result. */
  public boolean isZero() {
    return Math.max(sea, cargo) < 1e-6;
  }
}
