package org.hogsag;

/** A class rule for the loads and the strength of the hull girder. More may be added. */
public enum Rule {
  /** IACS UR S11A (June 2015), for container ships. */
  S11A,
  /** The IACS Common Structural Rules for Bulk Carriers and Oil Tankers (January 2019). */
  CSR,
  /** For other ships: the wave loads of IACS UR S11, with the user's partial safety factors. */
  CUSTOM
}
