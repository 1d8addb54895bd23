package org.hogsag;

import org.hogsag.errors.Text;

/** The solver found no equilibrium; the message says how far it got. Exit status 3. */
public final class NotConvergedException extends HogsagException {
  private static final long serialVersionUID = 1L;

  /** A failure whose message is a template with one {@code %s} for each value. */
  public NotConvergedException(String template, Object... values) {
    super(Text.format(template, values));
  }
}
