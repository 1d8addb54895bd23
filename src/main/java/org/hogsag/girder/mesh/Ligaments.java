package org.hogsag.girder.mesh;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.member.Plating;
import org.hogsag.section.Opening;
import org.hogsag.section.network.Network.Field;
import org.hogsag.section.network.Network.Segment;

/**
 * The plating that is left beside a field's openings. It buckles as a field that is narrower by the
 * openings. But over an opening's length it has a free edge, so it may buckle sooner: as an
 * outstand, or between two rows as a column.
 */
final class Ligaments {
  /** An outstand of less slenderness β reaches yield, and holds it. */
  private static final double STOCKY = 0.4;

  /** The part of a field between two distances along it [mm], and the plate that it buckles as. */
  record Ligament(double from, double to, Plating plating) {}

  private Ligaments() {}

  /** The field's plating without the width of its openings. */
  static Plating joined(Field field, Plating whole) {
    double open = openWidth(field, 0, field.width());
    return open == 0
        ? whole
        : whole
            .withWidth(Math.rint(Math.max(whole.width() - open, field.thickness())))
            .withRegion(Plating.Region.WHOLE);
  }

  /** What is left of so much of the field beside the stiffener at one of its edges. */
  static MemberIdealisation.Attached attached(Field field, int node, double share) {
    double from = field.from() == node ? 0 : field.width() - share;
    double least = Math.min(share, field.thickness());
    return new MemberIdealisation.Attached(
        field,
        Math.max(least, share - openWidth(field, from, from + share)),
        Math.max(least, field.width() - openWidth(field, 0, field.width())));
  }

  private static double openWidth(Field field, double from, double to) {
    double open = 0;
    double start = 0;
    for (Segment strip : field.segments()) {
      open +=
          strip.opening() == null
              ? 0
              : Math.max(0, Math.min(to, start + strip.width()) - Math.max(from, start));
      start += strip.width();
    }
    return open;
  }

  static List<Ligament> of(Field field, MemberIdealisation idealiser) {
    List<Ligament> ligaments = new ArrayList<>();
    double start = 0;
    double end = 0;
    double before = 0;
    for (Segment strip : field.segments()) {
      Opening opening = strip.opening();
      if (opening != null) {
        add(ligaments, start, end, before, opening.length(), idealiser.plating(field));
        start = end + strip.width();
        before = opening.length();
      }
      end += strip.width();
    }
    if (before > 0) {
      add(ligaments, start, end, before, 0, idealiser.plating(field));
    }
    return ligaments;
  }

  /** The lengths are those of the openings on its two sides, or zero at the field's edge. */
  private static void add(
      List<Ligament> all, double from, double to, double before, double after, Plating field) {
    double length = Math.max(before, after);
    // The pillars hold what is farther from the opening than half its length.
    double width = Math.min(to - from, length / 2);
    if (field.material().slenderness(width, field.thickness()) <= STOCKY) {
      return;
    }
    if (before > 0 && after > 0 && to - from < length) {
      all.add(new Ligament(from, to, free(field, length, length, Plating.Region.MIDDLE)));
      return;
    }
    Plating outstand = free(field, length, width, Plating.Region.WHOLE);
    if (before > 0) {
      all.add(new Ligament(from, from + width, outstand));
    }
    if (after > 0) {
      all.add(new Ligament(to - width, to, outstand));
    }
  }

  private static Plating free(Plating field, double length, double width, Plating.Region region) {
    return field
        .supported(length, Math.rint(width * 10) / 10)
        .withFreeEdge(true)
        .withRegion(region);
  }
}
