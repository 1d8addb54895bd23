package org.hogsag.girder.solver;

import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.Loads;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Warning;
import org.hogsag.girder.model.Structure;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.FirstPeak;
import org.hogsag.girder.result.FrameDemand;
import org.hogsag.member.shear.ShearLaw;
import org.hogsag.numerics.Vectors;

/** One structure from its unloaded state onward: the held loads first, then the growing ones. */
public final class Run {
  /** A load that falls by less than this share has only reached a plateau. */
  public static final double PEAK_PASSED = 0.01;

  private final Structure structure;
  private double drop = EquilibriumPath.CLEAR_DROP;
  private final ShearLaw[] shearLaws;
  private final double step;

  /** The moment that each unit of shear adds where the bay fails [mm]. */
  private final double offset;

  private final double[] unknowns;
  private double[] heldForces;
  private Loads held = Loads.NONE;
  private double residual;

  public Run(Structure structure, ShearLaw[] shearLaws, double step, double offset) {
    this.structure = structure;
    this.shearLaws = shearLaws;
    this.step = step;
    this.offset = offset;
    unknowns = new double[structure.elasticity().pattern.size];
    heldForces = new double[unknowns.length];
  }

  /** Ends its paths at this fall from the peak, for a structure whose load does not recover. */
  public Run endingAt(double fall) {
    drop = fall;
    return this;
  }

  /** Applies loads and holds them, or refuses them if they collapse the girder. */
  public Run hold(Loads loads, MechanicsProblem refusal) {
    if (!loads.isZero()) {
      EquilibriumPath.Leg leg = hold(forces(loads));
      if (!leg.reached()) {
        throw new BadInputException(refusal, leg.peak());
      }
      held = held.plus(loads);
    }
    return this;
  }

  /** Applies any forces and, if the leg reaches them, holds them. */
  public EquilibriumPath.Leg hold(double[] forces) {
    EquilibriumPath path = path(forces, (factor, left, moved) -> residual = left);
    EquilibriumPath.Leg leg =
        path.follow(EquilibriumPath.Goal.peak(1, FirstPeak.DIP).orLoadFactor(1));
    heldForces = heldForces.clone();
    Vectors.add(heldForces, path.loadFactor(), forces, heldForces);
    return leg;
  }

  /** The first peak alone, or the limit if that load factor is reached before it. */
  public double capacity(Loads growing, double limit) {
    EquilibriumPath path = path(forces(growing), EquilibriumPath.UNOBSERVED);
    return path.follow(EquilibriumPath.Goal.peak(1, FirstPeak.DIP).orLoadFactor(limit)).peak();
  }

  /** The whole path. If it reaches the limit before its first peak, it ends there. */
  public CollapsePath collapse(Loads growing, double limit, List<Warning> warnings) {
    Recorder recorder = record(growing);
    EquilibriumPath path = path(growing, recorder);
    EquilibriumPath.Leg leg = path.follow(EquilibriumPath.Goal.peak(1, drop).orLoadFactor(limit));
    if (Double.isFinite(limit) && path.loadFactor() > leg.peak()) {
      // It has recovered from a dip, which ends a leg to a load. The record goes on.
      path.follow(EquilibriumPath.Goal.peak(1, drop));
    }
    return result(growing, recorder, leg.peakStep(), leg.reached() ? 1 : leg.fall(), warnings);
  }

  /** A record that starts with the present state. */
  public Recorder record(Loads growing) {
    Recorder recorder = new Recorder(structure, growing, held, shearLaws);
    structure.evaluate(unknowns, new double[unknowns.length]);
    recorder.step(0, residual, unknowns);
    return recorder;
  }

  public EquilibriumPath path(Loads growing, EquilibriumPath.Observer observer) {
    return path(forces(growing), observer);
  }

  public CollapsePath result(
      Loads growing, Recorder recorder, int peakStep, double fall, List<Warning> warnings) {
    return new CollapsePath(
        growing,
        held,
        fall >= PEAK_PASSED,
        List.copyOf(recorder.steps),
        peakStep,
        recorder.worstBay(),
        FrameDemand.NONE,
        recorder.log.failures(),
        warnings);
  }

  private EquilibriumPath path(double[] forces, EquilibriumPath.Observer observer) {
    return new EquilibriumPath(structure, unknowns, forces, heldForces, step, observer);
  }

  private double[] forces(Loads loads) {
    return structure.forces(loads.plus(new Loads(offset * loads.shearN(), 0, 0, 0, 0)));
  }
}
