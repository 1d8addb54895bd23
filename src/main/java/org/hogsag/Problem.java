package org.hogsag;

/** An entry in a catalogue of refusals. The catalogues themselves are internal. */
public interface Problem {
  /** The message, with one {@code %s} for each value: what is wrong, and what would do. */
  String template();
}
