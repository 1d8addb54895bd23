package org.hogsag.section.network;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.errors.Require;
import org.hogsag.errors.SectionProblem;
import org.hogsag.section.Corrugation;
import org.hogsag.section.Panel;
import org.hogsag.section.Point;

/** Checks corrugated panels, and replaces each horizontal one by its flats. */
final class Corrugations {
  /** A narrower flange or a shallower fold, in thicknesses, is lost in the joints. */
  private static final double LEAST_SIZE = 3;

  private Corrugations() {}

  static List<Panel> unfold(List<Panel> panels) {
    List<Panel> flats = new ArrayList<>();
    for (Panel panel : panels) {
      Corrugation folds = panel.corrugation();
      try {
        if (folds != null) {
          check(panel, folds);
        }
        if (folds == null || panel.isVerticallyCorrugated()) {
          flats.add(panel);
        } else {
          addFlats(panel, folds, flats);
        }
      } catch (BadInputException refusal) {
        throw refusal.at(panel.source());
      }
    }
    return flats;
  }

  private static void check(Panel panel, Corrugation folds) {
    if (panel.centre() != null || !panel.stiffeners().isEmpty() || !panel.openings().isEmpty()) {
      throw new BadInputException(SectionProblem.CORRUGATED_AND_MORE, panel.name());
    }
    double least = LEAST_SIZE * panel.thickness();
    String of = " in mm of the corrugation of \"" + panel.name() + "\"";
    Require.between("the depth" + of, folds.depth(), least, PanelLayout.FARTHEST);
    Require.between("the flange" + of, folds.flange(), least, PanelLayout.FARTHEST);
    if (!(folds.pitch() >= 2 * folds.flange())) {
      throw new BadInputException(
          SectionProblem.SHORT_WAVE, panel.name(), folds.pitch(), 2 * folds.flange());
    }
  }

  private static void addFlats(Panel panel, Corrugation folds, List<Panel> flats) {
    double length = panel.from().distance(panel.to());
    if (2 * (length + panel.thickness()) < folds.pitch()) {
      throw new BadInputException(SectionProblem.NO_FOLD, panel.name(), length, folds.pitch());
    }
    PanelLayout.requireAtMost(
        Networks.MAX_PANELS,
        flats.size() + (long) (4 * length / folds.pitch()),
        "panels and flats of corrugations");
    double offCentre = Math.max(Math.abs(panel.from().y()), Math.abs(panel.to().y()));
    Panel.Builder flat =
        panel.toBuilder()
            .corrugation(null)
            .mirror(panel.mirror() && offCentre >= panel.thickness() / 2);
    List<Point> corners = folds.corners(panel.from(), panel.to(), 2 * panel.thickness());
    for (int i = 1; i < corners.size(); i++) {
      flats.add(flat.from(corners.get(i - 1)).to(corners.get(i)).build());
    }
  }
}
