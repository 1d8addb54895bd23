package org.hogsag.hold;

import java.util.Arrays;
import java.util.List;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.mesh.Member;
import org.hogsag.girder.model.Degradation;

/**
 * The stress across a hold's plating as the hull girder hogs, for one run. Girders that fail at the
 * bulkheads leave more of the pressure to the floors, which then bend further. Members lose
 * strength as it does, and gain none.
 */
final class GrowingTransverseStress implements Degradation {
  /** A member is not looked at until the stress across it has moved this far [MPa]. */
  private static final double NOTICEABLE = 1;

  private final ElasticHold local;

  private final TransverseStrengths strengths;
  private final Layout layout;
  private final double[] byField;

  /** By bay and member: the stress that its law was computed for [MPa]. */
  private final double[][] initial;

  GrowingTransverseStress(
      ElasticHold local, TransverseStrengths strengths, Layout layout, int bays) {
    this.local = local;

    this.strengths = strengths;
    this.layout = layout;
    byField = new double[layout.mesh.network.fields().size()];
    initial = new double[bays][layout.members.size()];
    for (int bay = 0; bay < bays; bay++) {
      double[] stress = local.transverseStress(bay);
      Arrays.setAll(initial[bay], member -> mean(layout.members.get(member).plating(), stress));
    }
  }

  @Override
  public void update(double[] unknowns, int bay, double[] kept) {
    local.transverseStress(bay, unknowns, byField);
    for (int member = 0; member < kept.length; member++) {
      double first = initial[bay][member];
      double change = mean(layout.members.get(member).plating(), byField) - first;
      double counted = Math.copySign(Math.max(0, Math.abs(change) - NOTICEABLE), change);
      boolean worse = counted != 0 && Math.abs(first + counted) > Math.abs(first);
      kept[member] =
          worse
              ? Math.min(1, strengths.at(member, first + counted) / strengths.at(member, first))
              : 1;
    }
  }

  private static double mean(List<Member.Plate> plating, double[] byField) {
    double sum = 0;
    for (Member.Plate plate : plating) {
      sum += byField[plate.field().index()];
    }
    return plating.isEmpty() ? 0 : sum / plating.size();
  }
}
