package org.hogsag.ship;

import org.hogsag.Input;
import org.hogsag.errors.Require;

/** A main dimension or a coefficient of form, with the range in which it can be meant. */
public enum Particular {
  LENGTH("length_m", "the rule length in m", 30, 600),
  BREADTH("breadth_m", "the breadth in m", 2, 120),
  DRAUGHT("draught_m", "the scantling draught in m", 1, 40),
  BLOCK("block_coefficient", "the block coefficient", 0.3, 1),
  WATERPLANE("waterplane_coefficient", "the waterplane coefficient", 0.5, 1),
  BOW_FLARE("bow_flare", "the bow flare coefficient", 0, 10),
  WHIPPING("whipping_factor", "the whipping factor", 1, 3);

  private final String key;
  private final String words;
  private final double low;
  private final double high;

  Particular(String key, String words, double low, double high) {
    this.key = key;
    this.words = words;
    this.low = low;
    this.high = high;
  }

  /** Its name in a ship file. */
  public String key() {
    return key;
  }

  public Input<?> input() {
    return Input.text(key, words).optional();
  }

  /** A value from a ship file, which a refusal calls by its key. */
  public double inFile(double value) {
    return Require.between(key, value, low, high);
  }

  double checked(double value) {
    return Require.between(input(), value, low, high);
  }
}
