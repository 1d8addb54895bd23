package org.hogsag.rules;

import static org.hogsag.ship.LoadRange.LARGEST;

import org.hogsag.BadInputException;
import org.hogsag.Input;
import org.hogsag.errors.Require;
import org.hogsag.errors.ShipProblem;
import org.hogsag.errors.Text;

/** A number that the user may give to a check, with the range in which it can be meant. */
public enum Given {
  POSITION("the position x/L", 0, 1),
  STILL_WATER_HOGGING("the still-water hogging moment", 0, LARGEST),
  STILL_WATER_SAGGING("the still-water sagging moment", -LARGEST, 0),
  STILL_WATER_LEAST_HOGGING("the least still-water hogging moment", 0, LARGEST),
  STILL_WATER_SHEAR("the still-water shear force in kN", 0, 1e9),
  WAVE_HOGGING("the wave hogging moment", 0, LARGEST),
  WAVE_SAGGING("the wave sagging moment", -LARGEST, 0),
  FULL_LOAD_SAGGING("the still-water moment in full load", -LARGEST, 0),
  GAMMA_S("the factor gamma_S", 0, 3),
  GAMMA_W("the factor gamma_W", 0, 3),
  GAMMA_M("the factor gamma_M", 0.5, 5),
  GAMMA_SD("the factor gamma_SD", 0, 3),
  GAMMA_WD("the factor gamma_WD", 0, 3),
  GAMMA_DB("the factor gamma_DB", 0.8, 5);

  private final String words;
  private final double low;
  private final double high;

  Given(String words, double low, double high) {
    this.words = words;
    this.low = low;
    this.high = high;
  }

  public Input<?> input() {
    return Input.text(Text.label(this), words).optional();
  }

  /** A size typed where a signed moment belongs would lower the demand, so it is refused. */
  public double checked(double value) {
    if (this == STILL_WATER_SAGGING && value > 0) {
      throw new BadInputException(
          ShipProblem.POSITIVE_SAGGING, input(), value, STILL_WATER_LEAST_HOGGING.input());
    }
    if (high - low == LARGEST && value * (low + high) < 0) {
      throw new BadInputException(ShipProblem.WRONG_SIGN, input(), value);
    }
    return Require.between(input(), value, low, high);
  }
}
