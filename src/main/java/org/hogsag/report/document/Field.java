package org.hogsag.report.document;

import java.util.List;

/**
 * How a figure or a column is named.
 *
 * @param key in JSON, which ends in the unit; a dot nests it, and an empty one leaves it out
 * @param label for people, and empty to leave it out; without a key it may end in {@code [unit]}
 */
record Field(String key, String label) {
  /** The endings of keys, the longer of two alike first, and how people write those units. */
  private static final List<String> UNITS =
      List.of(
          "t_per_m=t/m",
          "rad_per_m=rad/m",
          "per_m=1/m",
          "N_per_mm=N/mm",
          "percent=%",
          "kNm",
          "kN",
          "MPa",
          "mm",
          "mm2",
          "mm3",
          "mm4",
          "m",
          "m2",
          "m3",
          "m4",
          "m6",
          "rad",
          "degrees");

  boolean isShown() {
    return !label.isEmpty();
  }

  /** The label without a unit. */
  String name() {
    return label.endsWith("]") ? label.substring(0, label.lastIndexOf('[')).strip() : label;
  }

  String unit() {
    if (label.endsWith("]")) {
      return label.substring(label.lastIndexOf('[') + 1, label.length() - 1);
    }
    for (String unit : UNITS) {
      String[] forms = unit.split("=", -1);
      if (key.endsWith("_" + forms[0])) {
        return forms[forms.length - 1];
      }
    }
    return "";
  }

  /** Over a column. */
  String heading() {
    return unit().isEmpty() ? name() : name() + " [" + unit() + "]";
  }
}
