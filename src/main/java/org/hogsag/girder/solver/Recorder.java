package org.hogsag.girder.solver;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.Loads;
import org.hogsag.girder.mesh.Layout;
import org.hogsag.girder.mesh.Member;
import org.hogsag.girder.mesh.PlaneFit;
import org.hogsag.girder.model.BayState;
import org.hogsag.girder.model.Structure;
import org.hogsag.girder.result.State;
import org.hogsag.girder.result.Step;
import org.hogsag.member.shear.ShearLaw;
import org.hogsag.numerics.Vectors;

/** Keeps the steps of a path and its failures. */
public final class Recorder implements EquilibriumPath.Observer {
  public final List<Step> steps = new ArrayList<>();
  public final FailureLog log;

  private final Structure structure;
  private final Loads growing;
  private final Loads held;
  private final PlaneFit fit;

  /** The forces of a unit moment, horizontal moment, axial force, shear force and torque. */
  private final double[][] unitLoads;

  Recorder(Structure structure, Loads growing, Loads held, ShearLaw[] shearLaws) {
    this.structure = structure;
    this.growing = growing;
    this.held = held;
    BayState first = structure.bays().get(0);
    fit = new PlaneFit(first.fibres);
    log = new FailureLog(first.layout, shearLaws);
    unitLoads =
        new double[][] {
          structure.forces(new Loads(1, 0, 0, 0, 0)),
          structure.forces(new Loads(0, 1, 0, 0, 0)),
          structure.forces(new Loads(0, 0, 1, 0, 0)),
          structure.forces(new Loads(0, 0, 0, 1, 0)),
          structure.forces(new Loads(0, 0, 0, 0, 1))
        };
  }

  @Override
  public void step(double loadFactor, double residual, double[] unknowns) {
    List<State> states = new ArrayList<>();
    for (BayState bay : structure.bays()) {
      states.add(new State(bay, fit));
    }
    log.observe(structure.bays(), loadFactor, steps.size());
    Step.Deformation deformation =
        new Step.Deformation(
            Vectors.dot(unitLoads[0], unknowns),
            Vectors.dot(unitLoads[1], unknowns),
            Vectors.dot(unitLoads[2], unknowns),
            Vectors.dot(unitLoads[3], unknowns),
            Vectors.dot(unitLoads[4], unknowns));
    Loads loads = held.plus(growing.times(loadFactor));
    steps.add(new Step(loadFactor, loads, deformation, residual, List.copyOf(states)));
  }

  /** The bay that is strained most at the last step. */
  public int worstBay() {
    List<State> last = steps.get(steps.size() - 1).bays();
    Layout layout = structure.bays().get(0).layout;
    int worst = 0;
    double largest = 0;
    for (int bay = 0; bay < last.size(); bay++) {
      double strain = 0;
      for (Member member : layout.members) {
        strain += member.area() * Math.pow(last.get(bay).strain(member), 2);
      }
      for (var field : layout.mesh.network.fields()) {
        strain +=
            field.width()
                * field.thickness()
                * Math.pow(last.get(bay).shearStrain(field.index()), 2);
      }
      if (strain > largest) {
        largest = strain;
        worst = bay;
      }
    }
    return worst;
  }
}
