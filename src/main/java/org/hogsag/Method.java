package org.hogsag;

import org.hogsag.girder.CollapseMethod;
import org.hogsag.ostapenko.OstapenkoMethod;

/** Where the load-shortening curves of a girder's members come from. */
public enum Method {
  /** Beam-columns and plates from mechanics, with imperfections and lateral pressure. */
  PHYSICAL,
  /** The curves and hard corners of the IACS incremental-iterative method. */
  IACS,
  /** Ostapenko's method (1981) for a single-cell box. It gives a collapse, and nothing else. */
  OSTAPENKO;

  CollapseMethod internal() {
    return this == OSTAPENKO
        ? OstapenkoMethod.OSTAPENKO
        : org.hogsag.girder.IncrementalMethod.valueOf(name());
  }
}
