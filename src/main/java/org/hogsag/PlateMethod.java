package org.hogsag;

/** A published method for a plate's capacity. */
public enum PlateMethod {
  /** Hayward's proof (2016). */
  HAYWARD,
  /** Hayward's proof in the form of the IACS Common Structural Rules. */
  CSR,
  /** Davidson's model (1989). */
  DAVIDSON,
  /** The method of Cui, Wang and Pedersen (2002). */
  CUI,
  /** Davidson's stress at the yield strain, for plates that share load with others. */
  DAVIDSON_YIELD_STRAIN,
  /** Paik's interaction formula. */
  PAIK,
  /** The formula of Bureau Veritas. */
  BV,
  /** DIN 18800, as amended by Germanischer Lloyd. */
  DIN,
  /** Det norske Veritas, Classification Notes 30.1. */
  DNV,
  /** Elastic buckling of the flat plate, which is not a capacity. */
  ELASTIC,
  /** The lower of Hayward's and Davidson's capacities. It is the default. */
  HAYWARD_DAVIDSON
}
