package org.hogsag.ostapenko;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.hogsag.Loads;
import org.hogsag.errors.Warning;
import org.hogsag.girder.mesh.Fibres;
import org.hogsag.girder.mesh.Member;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.Failure;
import org.hogsag.girder.result.FirstPeak;
import org.hogsag.girder.result.FrameDemand;
import org.hogsag.girder.result.Step;
import org.hogsag.member.FailureMode;
import org.hogsag.ostapenko.OstapenkoBox.Trial;

/**
 * Follows Ostapenko's box over its peak in short steps. As in the paper, a step is cut back to
 * where a subpanel buckles, and the path ends where a web has no more shear strength.
 */
final class OstapenkoPath {
  /** A usage above this counts as one. */
  static final double REACHED = 1 - 1e-6;

  /** A step, as a share of the bending or of its scale. It bounds the error of the peak. */
  private static final double STEP = 0.001;

  private static final int STEPS_PER_RECORD = 40;

  /** The path ends at so many yield curvatures, or at this share of the peak. */
  private static final double LAST_CURVATURE = 20;

  private static final double LAST_SHARE = 0.75;

  /** A smaller fall than this share of the peak is a plateau. */
  private static final double LEAST_FALL = 0.002;

  private final OstapenkoBox box;
  private final double stepShare;
  private final List<Step> steps = new ArrayList<>();
  private final List<Failure> failures = new ArrayList<>();
  private final boolean[] failed;
  private Trial now = new Trial(0, 0, 0);
  private boolean recorded;
  private double highest;

  OstapenkoPath(OstapenkoBox box, double stepMultiplier) {
    this.box = box;
    stepShare = STEP * stepMultiplier;
    failed = new boolean[box.layout.members.size()];
  }

  CollapsePath trace(List<Warning> warnings) {
    record();
    double scale = box.scale();
    for (int count = 1; !hasEnded(); count++) {
      Trial next = box.at(now.bending() + stepShare * Math.max(scale, now.bending()), now);
      boolean event = box.usage(next) >= 1;
      next = event ? cutBack(next) : next;
      if (now.loadFactor() == highest && next.loadFactor() < highest) {
        record();
      }
      now = next;
      recorded = false;
      highest = Math.max(highest, now.loadFactor());
      boolean news = logMembers();
      if (event) {
        failures.addAll(box.buckle(now, Math.min(REACHED, box.usage(now)), steps.size()));
      }
      if (event || news || count % STEPS_PER_RECORD == 0) {
        record();
      }
    }
    record();
    if (box.webUsage(now) > REACHED) {
      steps.add(box.step(now, 2));
    }
    FirstPeak first = new FirstPeak(0, Double.MIN_NORMAL);
    int peak = 0;
    for (int i = 0; i < steps.size(); i++) {
      peak = first.movesTo(steps.get(i).loadFactor()) ? i : peak;
    }
    boolean fell = first.isPassed() || now.loadFactor() < (1 - LEAST_FALL) * highest;
    return new CollapsePath(
        box.growing,
        Loads.NONE,
        fell,
        List.copyOf(steps),
        peak,
        0,
        FrameDemand.NONE,
        List.copyOf(failures),
        warnings);
  }

  private boolean hasEnded() {
    return box.webUsage(now) > REACHED
        || now.loadFactor() < LAST_SHARE * highest
        || now.bending() > LAST_CURVATURE * box.yieldBending;
  }

  /** The first trial since the present one at which a usage reaches one. */
  private Trial cutBack(Trial beyond) {
    double accuracy = 1e-12 * (beyond.bending() - now.bending());
    UnivariateFunction excess = bending -> box.usage(box.at(bending, now)) - 1;
    double first =
        new BisectionSolver(accuracy).solve(200, excess, now.bending(), beyond.bending());
    return box.at(first + accuracy, now);
  }

  /** Notes the flange members and web stiffeners that have just failed, and says if any have. */
  private boolean logMembers() {
    int before = failures.size();
    Fibres fibres = box.layout.fibres;
    for (int f = 0; f < fibres.count; f++) {
      Member member = box.layout.members.get(fibres.member[f]);
      double strain = box.strain(f, now);
      if (!failed[member.index()]
          && (strain <= -1 || strain >= member.law().peakStrain())
          && (member.longitudinal() != null
              || !Ostapenko.isWeb(member.plating().get(0).field().panel()))) {
        failed[member.index()] = true;
        FailureMode mode = strain < 0 ? FailureMode.TENSILE_YIELD : member.law().mode();
        failures.add(
            new Failure(member.name(), member.index(), mode, now.loadFactor(), steps.size(), 0));
      }
    }
    return failures.size() > before;
  }

  private void record() {
    if (!recorded) {
      steps.add(box.step(now, 1));
    }
    recorded = true;
  }
}
