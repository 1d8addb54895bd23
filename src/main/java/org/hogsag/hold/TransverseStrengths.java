package org.hogsag.hold;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.BadInputException;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.member.LawCache;
import org.hogsag.member.MemberModel;
import org.hogsag.member.Plating;
import org.hogsag.member.StiffenedPlate;
import org.jspecify.annotations.Nullable;

/**
 * Each member's strength along the ship against the stress across its plating. It is computed at
 * even steps of that stress as they are needed, and is straight between them. Threads may share it.
 */
final class TransverseStrengths {
  /** The steps of stress, as a share of the member's yield stress. */
  private static final double STEP = 0.05;

  /** The steps in each direction, up to yield. */
  private static final int STEPS = 20;

  /** The strength over yield of a member that the stress across it has collapsed. */
  private static final double COLLAPSED = 0.02;

  private final Layout layout;
  private final LawCache cache;

  /** By member and step; not a number until it is computed. Like members share a row. */
  private final double[][] strengths;

  TransverseStrengths(Layout layout, LawCache cache) {
    this.layout = layout;
    this.cache = cache;
    Map<MemberModel, double[]> rows = new HashMap<>();
    strengths = new double[layout.members.size()][];
    Arrays.setAll(
        strengths,
        member -> rows.computeIfAbsent(layout.section.models.get(member), model -> unknownRow()));
  }

  private static double[] unknownRow() {
    double[] row = new double[2 * STEPS + 1];
    Arrays.fill(row, Double.NaN);
    return row;
  }

  /** The peak stress over yield, at a compression across the plating [MPa]. */
  double at(int member, double stress) {
    double place = stress / (STEP * layout.members.get(member).yieldStress());
    place = Math.max(-STEPS, Math.min(STEPS, place));
    int step = Math.min(STEPS - 1, (int) Math.floor(place));
    double low = atStep(member, step);
    return place == step ? low : low + (place - step) * (atStep(member, step + 1) - low);
  }

  /** Two threads may compute one value at once; they then store the same. */
  private double atStep(int member, int step) {
    double[] row = strengths[member];
    if (Double.isNaN(row[STEPS + step])) {
      MemberModel model =
          squeezed(
              layout.section.models.get(member),
              step * STEP * layout.members.get(member).yieldStress());
      try {
        row[STEPS + step] =
            model == null ? 1 : cache.laws(List.of(model), List.of("")).get(0).peakStress();
      } catch (BadInputException collapsedAcross) {
        row[STEPS + step] = COLLAPSED;
      }
    }
    return row[STEPS + step];
  }

  /** Null for a kind whose law feels no stress across it. */
  private static @Nullable MemberModel squeezed(MemberModel model, double stress) {
    if (model instanceof StiffenedPlate unit) {
      return unit.squeezedAcross(unit.transverseStress() + Math.rint(stress));
    } else if (model instanceof Plating field) {
      return field.freeEdge()
          ? null
          : field.squeezedAcross(field.transverseStress() + Math.rint(stress));
    } else if (model instanceof MemberModel.LowerEnvelope both) {
      return squeezed(both.one(), stress);
    } else if (model instanceof MemberModel.AtJunction junction) {
      return squeezed(junction.plating(), stress);
    }
    return null;
  }
}
