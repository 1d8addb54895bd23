package org.hogsag.girder.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hogsag.girder.mesh.Member;
import org.hogsag.member.FailureMode;
import org.hogsag.section.network.Network.Field;
import org.hogsag.section.network.Network.Longitudinal;

/**
 * Finds the failure that governs a path's peak. The first failure is often a small bar that the
 * girder does not miss. The load stops rising because of the members that shed load as they are
 * strained further, so failures are ranked by that negative second-order work, −Δσ Δε, over the
 * peak. Where none sheds load, they are ranked by the stiffness that they have lost.
 */
public final class Governing {
  /** The path is followed from the peak until the load has fallen by this share. */
  private static final double FALL = 0.005;

  /** Shedding below this share of the lost stiffness is a yield plateau's round-off. */
  private static final double NOISE = 1e-3;

  /**
   * What a failed member does over the peak, as work for each mm of the ship's length.
   *
   * @param shed minus the change of its force times the change of its strain
   * @param lost the same, counted from the force that it would have gained had it stayed elastic
   */
  private record SecondOrderWork(Failure failure, String panel, double shed, double lost) {}

  private Governing() {}

  /**
   * The member that gives most of the panel and the mode that give most; none if none has failed.
   */
  public static Optional<Failure> of(CollapsePath path) {
    int to = path.peakStep();
    while (to < path.steps().size() - 1
        && path.steps().get(to).loadFactor() > (1 - FALL) * path.loadFactor()) {
      to++;
    }
    List<SecondOrderWork> works = works(path, Math.max(0, Math.min(path.peakStep(), to - 1)), to);
    double lost = works.stream().mapToDouble(SecondOrderWork::lost).sum();
    ToDoubleFunction<SecondOrderWork> shed = work -> Math.max(0, work.shed);
    ToDoubleFunction<SecondOrderWork> measure =
        works.stream().mapToDouble(shed).sum() > NOISE * lost ? shed : SecondOrderWork::lost;
    Map<List<Object>, List<SecondOrderWork>> groups = new LinkedHashMap<>();
    for (SecondOrderWork work : works) {
      groups
          .computeIfAbsent(List.of(work.panel, work.failure.mode()), key -> new ArrayList<>())
          .add(work);
    }
    // Of mirror images the one that failed first is named, whatever the round-off.
    return groups.values().stream()
        .max(Comparator.comparingDouble(group -> group.stream().mapToDouble(measure).sum()))
        .flatMap(
            group -> {
              double most = group.stream().mapToDouble(measure).max().orElseThrow();
              return group.stream()
                  .filter(work -> measure.applyAsDouble(work) >= 0.99 * most)
                  .findFirst();
            })
        .map(SecondOrderWork::failure)
        .or(() -> path.sequence().stream().findFirst());
  }

  private static List<SecondOrderWork> works(CollapsePath path, int from, int to) {
    List<SecondOrderWork> works = new ArrayList<>();
    if (path.peak().bays().isEmpty()) {
      return works;
    }
    State before = path.state(from);
    State after = path.state(to);
    Map<Integer, Field> fields = new HashMap<>();
    for (Member member : path.members()) {
      member.plating().forEach(plate -> fields.put(plate.field().index(), plate.field()));
    }
    for (Failure failure : path.sequence()) {
      Field field = fields.get(failure.index());
      if (failure.step() > to) {
        break;
      } else if (!failure.inShear()) {
        Member member = path.members().get(failure.index());
        if ((failure.mode() == FailureMode.TENSILE_YIELD) == (after.stress(member) < 0)) {
          double energy = member.area() * Math.pow(member.yieldStress(), 2) / member.modulus();
          double strain = after.strain(member) - before.strain(member);
          double stress = after.stress(member) - before.stress(member);
          works.add(work(failure, panel(member), energy, strain, stress));
        }
      } else if (field != null) {
        double energy =
            field.width()
                * field.thickness()
                * Math.pow(field.material().shearYield(), 2)
                / field.material().shearModulus();
        double strain = after.shearStrain(field.index()) - before.shearStrain(field.index());
        double stress = after.shearStress(field.index()) - before.shearStress(field.index());
        works.add(work(failure, field.panel().name(), energy, strain, stress));
      }
    }
    return works;
  }

  /** The changes of strain and stress are ratios to yield, at which the member holds the energy. */
  private static SecondOrderWork work(
      Failure failure, String panel, double energy, double strain, double stress) {
    return new SecondOrderWork(
        failure,
        panel,
        -energy * stress * strain,
        energy * Math.max(0, (strain - stress) * strain));
  }

  private static String panel(Member member) {
    Longitudinal bar = member.longitudinal();
    return (bar == null ? member.plating().get(0).field().panel() : bar.panel()).name();
  }
}
