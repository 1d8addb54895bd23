package org.hogsag.shell;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hogsag.Ends;
import org.hogsag.Load;
import org.hogsag.Loads;
import org.hogsag.section.Point;

/**
 * The linear equations that stand for the hull beyond the model, and that keep the loads in
 * proportion.
 *
 * <p>The model repeats along the ship: the axial displacements of its forward end are those of its
 * aft end plus a plane. Each load works through the x-displacement of a control node, which belongs
 * to no element. One more control node, the drive, moves by the work of the growing loads over
 * {@link #driveForce}. So the force on the drive is that force times the load factor, whatever the
 * mix of loads, and moving the drive takes the girder over its peak.
 */
public final class Constraints {
  /** A solver couples all the terms of an equation with each other, so long ones are split. */
  private static final int LONGEST_EQUATION = 24;

  private final Grid grid;
  private final ShellPlan plan;
  private final Areas areas;

  private final List<Sum> equations = new ArrayList<>();
  private final Map<Load, Integer> controls = new EnumMap<>(Load.class);
  private final ShellFrames frames;
  private final int drive;
  private int lastNode;

  /** Rotations are multiplied by this, so that every control node moves by a length [mm]. */
  final double radius;

  /** The frames turn about the axis, through which the shear force acts. */
  Constraints(Grid grid, ShellPlan plan, Areas areas, Point axis) {
    this.grid = grid;
    this.plan = plan;
    this.areas = areas;

    lastNode = grid.nodeCount();
    double farthest = 0;
    for (int line = 0; line < grid.section.lines.size(); line++) {
      farthest = Math.max(farthest, areas.centroid().distance(grid.section.lines.get(line).at()));
    }
    radius = farthest;
    for (Load load : Load.values()) {
      if (load != Load.SHEAR || plan.hasShear()) {
        controls.put(load, ++lastNode);
      }
    }
    drive = ++lastNode;
    frames = new ShellFrames(grid, this, areas.centroid(), axis);
    frames.tie();
    List<Sum> pitches = plan.ends() == Ends.PLANE ? tiePlanes() : tieWarping();
    if (plan.hasShear()) {
      tieShear(pitches);
    }
    tieDrive();
  }

  /**
   * Sums that are zero. A solver eliminates the first term of each, which appears in no later one.
   */
  public List<Sum> equations() {
    return equations;
  }

  /** The control nodes follow those of the elements, up to this one. */
  public int lastNode() {
    return lastNode;
  }

  public int drive() {
    return drive;
  }

  /** The control node through which each load works. Shear has one only if there is shear. */
  public Map<Load, Integer> controls() {
    return controls;
  }

  /** The force on the drive at a load factor of one [N]. */
  public double driveForce() {
    return controls.keySet().stream()
        .mapToDouble(one -> Math.abs(force(one, plan.growing())))
        .sum();
  }

  /** The forces on control nodes that are put on first and held, as the weights of a sum [N]. */
  public Sum heldForces() {
    Sum forces = frames.reactionsToPressure();
    for (Load load : controls.keySet()) {
      forces = forces.plus(force(load, plan.held()), control(load));
    }
    return forces;
  }

  /** What a load's control node moves by, for each unit of the mean deformation. */
  double travel(Load load) {
    return grid.stations.length() * (isForce(load) ? 1 : radius);
  }

  /** The force that stands for one of these loads on its control node [N]. */
  double force(Load load, Loads loads) {
    return load.in(loads) * (isForce(load) ? 1e3 : 1e6 / radius);
  }

  private static boolean isForce(Load load) {
    return load == Load.AXIAL || load == Load.SHEAR;
  }

  Sum control(Load load) {
    return Sum.of(controls.getOrDefault(load, 0), 1);
  }

  Sum newControl() {
    return Sum.of(++lastNode, 1);
  }

  /** Makes the first sum equal to the second, by eliminating its first term. */
  void tie(Sum motion, Sum value) {
    equations.add(motion.plus(-1, value));
  }

  /** The axial displacements of a plane section. */
  private record Plane(Sum stretch, Sum pitch, Sum yaw) {
    Sum at(Point arm, double radius) {
      return stretch.plus(arm.z() / radius, pitch).plus(arm.y() / radius, yaw);
    }
  }

  /** Ties the two ends together, each node to its twin, or to a plane if there is one. */
  private void tieEnds(List<Sum> aft) {
    Plane change = new Plane(control(Load.AXIAL), control(Load.MOMENT), control(Load.HORIZONTAL));
    for (int line = 0; line < aft.size(); line++) {
      int node = grid.node(grid.stations.count() - 1, line);
      if (node > 0 && grid.node(0, line) > 0) {
        tie(Sum.of(node, 1), aft.get(line).plus(1, change.at(areas.arm(line), radius)));
      }
    }
  }

  /**
   * Keeps the plating plane at the start of each repeat; stiffeners pass through and may turn.
   * Returns the planes' pitches.
   */
  private List<Sum> tiePlanes() {
    List<Sum> pitches = new ArrayList<>();
    for (int repeat = 0; repeat < grid.stations.repeats; repeat++) {
      Plane plane = new Plane(repeat == 0 ? Sum.ZERO : newControl(), newControl(), newControl());
      int station = grid.stations.ofFrame(repeat);
      List<Sum> motions = new ArrayList<>();
      for (int line = 0; line < grid.section.lines.size(); line++) {
        int node = grid.node(station, line);
        motions.add(Sum.of(node, 1));
        if (node > 0 && grid.section.lines.get(line).isPlating()) {
          motions.set(line, plane.at(areas.arm(line), radius));
          tie(Sum.of(node, 1), motions.get(line));
        }
      }
      if (repeat == 0) {
        tieEnds(motions);
      }
      pitches.add(plane.pitch());
    }
    return pitches;
  }

  /**
   * Leaves the section free to warp. Under shear, returns the mean pitch of each repeat's start.
   */
  private List<Sum> tieWarping() {
    List<Sum> motions = new ArrayList<>();
    int anchor = -1;
    for (int line = 0; line < grid.section.lines.size(); line++) {
      motions.add(Sum.of(grid.node(0, line), 1));
      anchor = anchor < 0 && grid.node(0, line) > 0 ? line : anchor;
    }
    tie(motions.get(anchor), Sum.ZERO);
    motions.set(anchor, Sum.ZERO);
    tieEnds(motions);
    List<Sum> pitches = new ArrayList<>();
    for (int repeat = 0; plan.hasShear() && repeat < grid.stations.repeats; repeat++) {
      pitches.add(meanPitch(grid.stations.ofFrame(repeat), repeat == 0 ? anchor : -1));
    }
    return pitches;
  }

  /** What the elastic stresses of a vertical moment work through at a station. */
  private Sum meanPitch(int station, int fixedLine) {
    Sum pitch = Sum.ZERO;
    Sum part = Sum.ZERO;
    int lines = grid.section.lines.size();
    for (int line = 0; line < lines; line++) {
      if (line != fixedLine && grid.node(station, line) > 0) {
        part = part.plus(radius * areas.forceOfMoment(line), Sum.of(grid.node(station, line), 1));
      }
      if (part.terms().size() == LONGEST_EQUATION
          || (line == lines - 1 && !part.equals(Sum.ZERO))) {
        double scale = part.terms().stream().mapToDouble(term -> Math.abs(term.weight())).sum();
        Sum mean = newControl();
        tie(part.largestFirst().times(1 / scale), mean);
        pitch = pitch.plus(scale, mean);
        part = Sum.ZERO;
      }
    }
    return pitch;
  }

  /**
   * The end frames stay in line, so the shear force works through the pitch of the sections. At the
   * start of each repeat the moment falls back by what it has gained over the last.
   */
  private void tieShear(List<Sum> pitches) {
    double lever = grid.stations.length() / grid.stations.repeats / radius;
    Sum slide = Sum.ZERO;
    for (Sum pitch : pitches) {
      slide = slide.plus(lever, pitch);
    }
    tie(slide.largestFirst().plus(lever / 2, control(Load.MOMENT)), control(Load.SHEAR));
  }

  private void tieDrive() {
    Sum work = Sum.ZERO;
    for (Load load : controls.keySet()) {
      work = work.plus(force(load, plan.growing()) / driveForce(), control(load));
    }
    tie(work.largestFirst(), Sum.of(drive, 1));
  }
}
