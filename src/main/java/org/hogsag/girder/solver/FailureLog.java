package org.hogsag.girder.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hogsag.girder.mesh.Fibres;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.mesh.Member;
import org.hogsag.girder.model.BayState;
import org.hogsag.girder.result.Failure;
import org.hogsag.member.FailureMode;
import org.hogsag.member.shear.ShearLaw;

/** Notes when each member first fails in compression and in tension, and each field in shear. */
public final class FailureLog {
  private final List<Failure> failures = new ArrayList<>();
  private final Layout layout;
  private final ShearLaw[] shearLaws;
  private final int members;

  /** For each way of failing: its largest strain at the last step and at this one. */
  private final double[] before;

  private final double[] now;

  /**
   * Compression by member, then tension, then shear: the strain at which it has failed, if it has.
   */
  private final double[] limit;

  private final boolean[] logged;
  private final int[] worstBay;
  private double lastLoadFactor;

  /** The shear laws are by field, and may be left out where nothing is sheared. */
  FailureLog(Layout layout, ShearLaw[] shearLaws) {
    this.layout = layout;
    this.shearLaws = shearLaws;
    members = layout.members.size();
    before = new double[2 * members + shearLaws.length];
    now = before.clone();
    limit = before.clone();
    logged = new boolean[before.length];
    worstBay = new int[before.length];
  }

  public List<Failure> failures() {
    return List.copyOf(failures);
  }

  void observe(List<BayState> bays, double loadFactor, int step) {
    Arrays.fill(now, 0);
    Arrays.fill(limit, Double.POSITIVE_INFINITY);
    for (int bay = 0; bay < bays.size(); bay++) {
      measure(bays.get(bay), bay);
    }
    List<Integer> failed = new ArrayList<>();
    for (int slot = 0; slot < now.length; slot++) {
      if (!logged[slot] && now[slot] >= limit[slot]) {
        logged[slot] = true;
        failed.add(slot);
      }
    }
    failed.sort(Comparator.comparingDouble(this::shareOfStep));
    for (int slot : failed) {
      double at = lastLoadFactor + shareOfStep(slot) * (loadFactor - lastLoadFactor);
      failures.add(failure(slot, bays.get(worstBay[slot]).layout, at, step));
    }
    System.arraycopy(now, 0, before, 0, now.length);
    lastLoadFactor = loadFactor;
  }

  /** Rounded, so that mirror images fail together and in the order of the file. */
  private double shareOfStep(int slot) {
    return before[slot] >= limit[slot]
        ? 0
        : Math.rint(1e3 * (limit[slot] - before[slot]) / (now[slot] - before[slot])) / 1e3;
  }

  private void measure(BayState state, int bay) {
    Fibres fibres = state.fibres;
    for (int f = 0; f < fibres.count; f++) {
      double strain = state.combined[f];
      if (strain > 0) {
        raise(fibres.member[f], strain, fibres.law[f].peakStrainBy(strain), bay);
      } else {
        // A law with memory rests at exactly one yield strain while it yields in tension.
        double stretch =
            strain <= -1 + 1e-9 ? Math.max(1, Math.max(-strain, -state.strain[f])) : -strain;
        raise(members + fibres.member[f], stretch, 1, bay);
      }
    }
    for (int s = 0; s < state.shearUsage.length; s++) {
      raise(
          2 * members + layout.mesh.subpanels.get(s).field().index(), state.shearUsage[s], 1, bay);
    }
  }

  /** The limit of a member that is short of its peak counts as infinite. */
  private void raise(int slot, double strain, double failsAt, int bay) {
    if (failsAt == limit[slot] ? strain > now[slot] : strain / failsAt > now[slot] / limit[slot]) {
      now[slot] = strain;
      limit[slot] = failsAt;
      worstBay[slot] = bay;
    }
  }

  private Failure failure(int slot, Layout where, double loadFactor, int step) {
    if (slot >= 2 * members) {
      int field = slot - 2 * members;
      String name = layout.mesh.network.fields().get(field).name();
      return new Failure(name, field, shearLaws[field].mode(), loadFactor, step, worstBay[slot]);
    }
    Member member = where.members.get(slot % members);
    FailureMode mode = slot < members ? member.law().mode() : FailureMode.TENSILE_YIELD;
    return new Failure(member.name(), member.index(), mode, loadFactor, step, worstBay[slot]);
  }
}
