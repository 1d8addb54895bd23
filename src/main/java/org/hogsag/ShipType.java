package org.hogsag;

/** The kind of ship, which decides the cases that a rule requires. More may be added. */
public enum ShipType {
  /** A container ship. */
  CONTAINER,
  /** An oil tanker. */
  TANKER,
  /** A bulk carrier. */
  BULK_CARRIER,
  /** Any other. */
  OTHER
}
