package org.hogsag.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.section.Panel;
import org.hogsag.section.Point;
import org.hogsag.section.Section;
import org.hogsag.section.Stiffener;

/** A section some times as broad and as deep, with its stiffeners as close as before. */
final class Enlarged {
  private Enlarged() {}

  static Section of(Section section, int times) {
    List<Panel> panels = section.panels().stream().map(panel -> of(panel, times)).toList();
    return new Section(section.name(), section.symmetric(), section.frameSpacing(), panels);
  }

  private static Panel of(Panel panel, int times) {
    List<Stiffener> stiffeners = new ArrayList<>();
    double length = length(panel);
    for (Stiffener old : panel.stiffeners()) {
      double spacing = spacing(panel, old);
      for (int i = 0; i < times; i++) {
        double at = times * old.at() + (i - (times - 1) / 2.0) * spacing;
        if (at >= 0 && at <= times * length) {
          stiffeners.add(
              new Stiffener(
                  old.name(),
                  at,
                  old.side(),
                  old.profile(),
                  old.material(),
                  old.corrosion(),
                  old.curve(),
                  old.source(),
                  old.sniped(),
                  old.flange(),
                  old.voluntaryAddition(),
                  old.grade()));
        }
      }
    }
    return new Panel(
        panel.name(),
        scaled(panel.from(), times),
        scaled(panel.to(), times),
        panel.centre() == null ? null : scaled(panel.centre(), times),
        panel.thickness(),
        panel.material(),
        panel.frameSpacing(),
        stiffeners,
        panel.imperfections(),
        panel.corrosion(),
        panel.pressure(),
        panel.transverseStress(),
        panel.role(),
        panel.source());
  }

  /** The distance to the nearest other stiffener, or half the panel for a lone one. */
  private static double spacing(Panel panel, Stiffener stiffener) {
    return panel.stiffeners().stream()
        .mapToDouble(other -> Math.abs(other.at() - stiffener.at()))
        .filter(distance -> distance > 0)
        .min()
        .orElse(length(panel) / 2);
  }

  private static double length(Panel panel) {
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
