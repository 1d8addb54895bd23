package org.hogsag.girder;

import java.util.List;
import org.hogsag.Loads;
import org.hogsag.errors.Warning;
import org.hogsag.girder.result.CollapsePath;

/** How one method takes one girder to collapse. */
public interface Procedure {
  /** What a user should know of any result under loads like these. */
  List<Warning> warnings(List<Loads> loads);

  /**
   * The whole path as some loads grow together, after others were applied and are held.
   *
   * @param limit a load factor at which the path may end, if it gets there before its peak
   */
  CollapsePath collapse(Loads growing, Loads held, double limit);

  /** The load factor of that path. */
  default double capacity(Loads growing, Loads held, double limit) {
    return collapse(growing, held, limit).loadFactor();
  }
}
