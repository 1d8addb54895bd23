package org.hogsag;

/** How the two end sections of the modelled length are held. */
public enum Ends {
  /** Free to warp, as in part of a long prismatic hull. */
  FREE,
  /** Plane, as between stiff bulkheads. */
  PLANE
}
