package org.hogsag.study.envelope;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.hogsag.BadInputException;
import org.hogsag.Load;
import org.hogsag.Loads;
import org.hogsag.NotConvergedException;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Require;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.girder.Girder;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.numerics.Parallel;

/**
 * The failure envelope of two loads. Each point is a collapse along a straight line from the held
 * loads.
 *
 * @param points the section forces at collapse, held ones included, anticlockwise from the positive
 *     first load
 */
public record Interaction(
    Load first, Load second, Loads held, List<Loads> points, List<Warning> warnings) {
  private static final int QUADRANTS = 4;
  private static final int MOST_POINTS = 720;

  /**
   * Finds the capacities on the four half-axes, then spaces the other directions evenly between
   * them.
   *
   * @param done is told of each finished point, from any thread
   */
  public static Interaction of(
      Girder girder, Load first, Load second, Loads held, int count, Runnable done) {
    if (first == second) {
      throw new BadInputException(
          MechanicsProblem.TWO_LOADS, Text.label(first) + "," + Text.label(second));
    }
    Require.between("the number of points", count, QUADRANTS, MOST_POINTS);
    if (count % QUADRANTS != 0) {
      throw new BadInputException(MechanicsProblem.POINTS, count);
    }
    List<Loads> units = List.of(first.of(1), second.of(1), first.of(-1), second.of(-1));
    List<CollapsePath> paths = each(units, unit -> girder.collapse(unit, held), done);
    List<Loads> axes = paths.stream().map(path -> path.growing().times(path.loadFactor())).toList();
    int perQuadrant = count / QUADRANTS;
    List<Loads> directions = new ArrayList<>();
    for (int quadrant = 0; quadrant < QUADRANTS; quadrant++) {
      Loads next = axes.get((quadrant + 1) % QUADRANTS);
      for (int i = 1; i < perQuadrant; i++) {
        double angle = Math.PI / 2 * i / perQuadrant;
        directions.add(axes.get(quadrant).times(Math.cos(angle)).plus(next.times(Math.sin(angle))));
      }
    }
    List<Loads> between = each(directions, one -> one.times(girder.capacity(one, held)), done);
    List<Loads> points = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int quadrant = i / perQuadrant;
      points.add(
          held.plus(i % perQuadrant == 0 ? axes.get(quadrant) : between.get(i - quadrant - 1)));
    }
    Set<Warning> warnings = new LinkedHashSet<>(girder.warnings(first.of(1), second.of(1), held));
    paths.forEach(path -> warnings.addAll(path.warnings()));
    return new Interaction(first, second, held, List.copyOf(points), List.copyOf(warnings));
  }

  private static <R> List<R> each(List<Loads> directions, Function<Loads, R> job, Runnable done) {
    return Parallel.map(
        directions,
        direction -> {
          try {
            return job.apply(direction);
          } catch (NotConvergedException failure) {
            throw new NotConvergedException(
                "under %s, %s", direction.kinds(), String.valueOf(failure.getMessage()));
          } finally {
            done.run();
          }
        });
  }

  /** One load's value at every point, in kN or kNm. */
  public double[] values(Load load) {
    return points.stream().mapToDouble(load::in).toArray();
  }
}
