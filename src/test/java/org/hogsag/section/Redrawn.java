package org.hogsag.section;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hogsag.Stiffeners;
import org.hogsag.section.network.PanelGeometry;
import org.hogsag.section.network.PanelLayout;

/** The same structure as somebody else would draw it. */
public final class Redrawn {
  private Redrawn() {}

  /** Written out in full and moved, with every panel split, some reversed, and all shuffled. */
  public static ResolvedSection of(ResolvedSection section, Point shift, Random random) {
    List<Strake> panels = new ArrayList<>();
    for (PanelGeometry geometry : PanelLayout.of(section)) {
      double seam = geometry.length * (0.2 + 0.6 * random.nextDouble());
      panels.add(part(geometry, 0, seam, shift, random.nextBoolean()));
      panels.add(part(geometry, seam, geometry.length, shift, random.nextBoolean()));
    }
    Collections.shuffle(panels, random);
    return new ResolvedSection(section.name(), false, section.frameSpacing(), panels);
  }

  private static Strake part(
      PanelGeometry geometry, double start, double end, Point shift, boolean reverse) {
    Strake panel = geometry.panel;
    boolean mirrored = geometry.hand == PanelGeometry.Hand.LEFT;
    List<Stiffener> stiffeners = new ArrayList<>();
    for (Stiffener one : panel.stiffeners()) {
      boolean within = (start == 0 || one.at() > start) && (start > 0 || one.at() <= end);
      boolean twin = mirrored && Math.abs(geometry.at(one.at()).y()) < geometry.thickness() / 2;
      boolean left = (one.side() == Stiffeners.Side.LEFT) ^ mirrored ^ reverse;
      if (within && !twin) {
        stiffeners.add(
            one.withAt(reverse ? end - one.at() : one.at() - start)
                .withSide(left ? Stiffeners.Side.LEFT : Stiffeners.Side.RIGHT));
      }
    }
    return panel
        .withName(geometry.name())
        .withFrom(geometry.at(reverse ? end : start).plus(shift, 1))
        .withTo(geometry.at(reverse ? start : end).plus(shift, 1))
        .withCentre(geometry.isArc() ? geometry.centre().plus(shift, 1) : null)
        .withStiffeners(stiffeners);
  }
}
