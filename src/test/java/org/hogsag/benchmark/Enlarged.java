package org.hogsag.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.section.Point;
import org.hogsag.section.ResolvedSection;
import org.hogsag.section.Stiffener;
import org.hogsag.section.Strake;

/** A section some times as broad and as deep, with its stiffeners as close as before. */
final class Enlarged {
  private Enlarged() {}

  static ResolvedSection of(ResolvedSection section, int times) {
    List<Strake> panels = section.panels().stream().map(panel -> of(panel, times)).toList();
    return new ResolvedSection(section.name(), section.symmetric(), section.frameSpacing(), panels);
  }

  private static Strake of(Strake panel, int times) {
    List<Stiffener> stiffeners = new ArrayList<>();
    double length = length(panel);
    for (Stiffener old : panel.stiffeners()) {
      double spacing = spacing(panel, old);
      for (int i = 0; i < times; i++) {
        double at = times * old.at() + (i - (times - 1) / 2.0) * spacing;
        if (at >= 0 && at <= times * length) {
          stiffeners.add(old.withAt(at));
        }
      }
    }
    return panel
        .withFrom(scaled(panel.from(), times))
        .withTo(scaled(panel.to(), times))
        .withCentre(panel.centre() == null ? null : scaled(panel.centre(), times))
        .withStiffeners(stiffeners);
  }

  /** The distance to the nearest other stiffener, or half the panel for a lone one. */
  private static double spacing(Strake panel, Stiffener stiffener) {
    return panel.stiffeners().stream()
        .mapToDouble(other -> Math.abs(other.at() - stiffener.at()))
        .filter(distance -> distance > 0)
        .min()
        .orElse(length(panel) / 2);
  }

  private static double length(Strake panel) {
    double chord = panel.from().distance(panel.to());
    if (panel.centre() == null) {
      return chord;
    }
    double diameter = 2 * panel.centre().distance(panel.from());
    return diameter * Math.asin(Math.min(1, chord / diameter));
  }

  private static Point scaled(Point point, int times) {
    return new Point(times * point.y(), times * point.z());
  }
}
