package org.hogsag.ship;

import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.Particulars;
import org.hogsag.errors.ShipProblem;
import org.hogsag.errors.Withers;

/**
 * All that gives the loads along a ship. x runs forward from the aft end of the rule length.
 *
 * @param stillWater the permissible loads
 * @param waves the user's own wave loads, in place of a rule's
 */
@Withers
public record ShipLoads(Particulars particulars, LoadCurve stillWater, LoadCurve waves)
    implements ShipLoadsBuilder.With {
  /** Stern and bow may reach this share of the rule length beyond its ends. */
  public static final double OVERHANG = 0.05;

  /** With no curves. */
  public static ShipLoads of(Particulars particulars) {
    return new ShipLoads(particulars, LoadCurve.NO_STILL_WATER, LoadCurve.NO_WAVES);
  }

  /** NaN if it is not known. */
  public double length() {
    return particulars.length();
  }

  public List<LoadCurve> curves() {
    return List.of(stillWater, waves);
  }

  /** Refuses a load that is given beyond the stern or the bow, if the length is known. */
  public void requireOnHull(String what, double x, String place) {
    if (x < -OVERHANG * length() || x > (1 + OVERHANG) * length()) {
      throw new BadInputException(ShipProblem.OUTSIDE_SHIP, what, x, length()).at(place);
    }
  }
}
