package org.hogsag.section.network;

import org.hogsag.errors.Caution;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.section.Point;
import org.hogsag.section.Strake;

/**
 * A free edge that was probably meant to end on other plating: it stops just short of it, or sticks
 * through it.
 *
 * @param from the free edge
 * @param to the nearest point of the other plating, or where an overhang crosses it
 */
public record Gap(Point from, Point to, Strake panel, Strake other, boolean overhang) {
  /** The width [mm]. */
  public double width() {
    return from.distance(to);
  }

  /** What the drawing and the JSON call it. */
  public String kind() {
    return overhang ? "overhang" : "gap";
  }

  /** The warning that names it. */
  public Warning warning() {
    String source = panel.source().isEmpty() ? "" : panel.source() + ": ";
    String words =
        overhang
            ? "%soverhang of %s mm: panel \"%3$s\" sticks through panel \"%5$s\" at %6$s, and ends free at %4$s"
            : "%sgap of %s mm between panel \"%s\" at %s and panel \"%s\" at %s";
    String which =
        Text.format(
            words,
            source,
            Text.number(width(), 4),
            panel.name(),
            from.label(),
            other.name(),
            to.label());
    return (overhang ? Caution.OVERHANG : Caution.GAP).of().about(which);
  }
}
