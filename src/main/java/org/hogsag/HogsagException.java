package org.hogsag;

/** The common type of the two ways in which hogsag declines to answer. */
public abstract class HogsagException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  HogsagException(String message) {
    super(message);
  }
}
