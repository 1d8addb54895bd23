package org.hogsag.io.table;

import org.hogsag.Quantity;

/**
 * A column that a table may have.
 *
 * @param name in lower case with underscores, such as {@code transverse_stress}
 */
public record Column(String name, Quantity quantity) {
  public static Column text(String name) {
    return new Column(name, Quantity.TEXT);
  }

  /** Numbers without a unit. */
  public static Column number(String name) {
    return new Column(name, Quantity.NUMBER);
  }

  /** Read in mm. */
  public static Column length(String name) {
    return new Column(name, Quantity.LENGTH);
  }

  /** Read in MPa. */
  public static Column stress(String name) {
    return new Column(name, Quantity.STRESS);
  }

  /** Read in kN. */
  public static Column force(String name) {
    return new Column(name, Quantity.FORCE);
  }

  /** Read in kNm. */
  public static Column moment(String name) {
    return new Column(name, Quantity.MOMENT);
  }
}
