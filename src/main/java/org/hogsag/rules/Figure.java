package org.hogsag.rules;

import org.hogsag.ship.Particular;
import org.hogsag.ship.Particulars;

/**
 * A particular or a factor behind a rule's wave loads.
 *
 * @param key its name in JSON, which ends in its unit
 * @param label its name and symbol in the rule
 * @param clause where the rule gives it; empty for a particular
 */
public record Figure(String key, String label, double value, String unit, String clause) {
  public static Figure factor(String key, String label, double value, String clause) {
    return new Figure(key, label, value, "", clause);
  }

  public static Figure of(Particular which, Particulars ship) {
    String key = which == Particular.BOW_FLARE ? "f_bow" : which.key();
    String label =
        switch (which) {
          case LENGTH -> "Rule length L";
          case BREADTH -> "Breadth B";
          case DRAUGHT -> "Scantling draught T";
          case BLOCK -> "Block coefficient C_B";
          case WATERPLANE -> "Waterplane C_W";
          case BOW_FLARE -> "Bow flare f_Bow";
          case WHIPPING -> "Whipping factor";
        };
    return new Figure(key, label, ship.get(which), key.endsWith("_m") ? "m" : "", "");
  }
}
