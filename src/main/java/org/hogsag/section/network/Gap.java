package org.hogsag.section.network;

import org.hogsag.errors.Text;
import org.hogsag.section.Panel;
import org.hogsag.section.Point;

/**
 * A free edge that was probably meant to end on other plating: it stops just short of it, or sticks
 * through it.
 *
 * @param from the free edge
 * @param to the nearest point of the other plating, or where an overhang crosses it
 */
public record Gap(Point from, Point to, Panel panel, Panel other, boolean overhang) {
  /** The width [mm]. */
  public double width() {
    return from.distance(to);
  }

  /** What the drawing and the JSON call it. */
  public String kind() {
    return overhang ? "overhang" : "gap";
  }

  /** The warning that names it. */
  public String message() {
    String source = panel.source().isEmpty() ? "" : panel.source() + ": ";
    if (overhang) {
      return Text.format(
          "%soverhang of %s mm: panel \"%s\" sticks through panel \"%s\" at %s, and ends free at %s; that steel is counted, so shorten the panel if it is not built",
          source, Text.number(width(), 4), panel.name(), other.name(), to.label(), from.label());
    }
    return Text.format(
        "%sgap of %s mm between panel \"%s\" at %s and panel \"%s\" at %s: they are not joined, so"
            + " no shear passes and a cell may be open; extend the panel if they should meet",
        source, Text.number(width(), 4), panel.name(), from.label(), other.name(), to.label());
  }
}
