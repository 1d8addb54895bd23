package org.hogsag.member;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hogsag.BadInputException;
import org.hogsag.PlateLaw;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.member.iacs.RuleLaws;
import org.hogsag.member.physical.PhysicalLaws;

/** What must hold for every member. A beam-column that did not converge would throw. */
class LawPropertiesTest {
  private static final double STEP = 0.005;

  private static AxialLaw law(long seed, AxialLaws laws) {
    RandomMembers members = new RandomMembers(seed);
    try {
      return seed % 3 == 0 ? laws.plating(members.plating()) : laws.stiffened(members.unit());
    } catch (BadInputException collapsedByPreload) {
      assertTrue(collapsedByPreload.entry() instanceof MechanicsProblem);
      Assume.that(false);
      throw collapsedByPreload;
    }
  }

  private static AxialLaw physical(long seed) {
    return law(seed, new PhysicalLaws(seed % 5 == 0 ? PlateLaw.KOITER : PlateLaw.MACRO));
  }

  @Property(tries = 300, seed = "1")
  void stressNeverExceedsYieldOrJumps(@ForAll long seed) {
    Walk walk = new Walk(physical(seed));
    Random random = new Random(seed);
    for (int turn = 0; turn < 5; turn++) {
      walk.to(8 * random.nextDouble() - 3);
    }
    assertTrue(walk.greatest <= 1 + 1e-9, "stress ratio " + walk.greatest);
    assertTrue(walk.steepest <= Curve.STEEPEST_FALL + 1e-6, "slope " + walk.steepest);
  }

  @Property(tries = 300, seed = "2")
  void noClosedCycleGivesOutEnergy(@ForAll long seed) {
    Walk walk = new Walk(physical(seed));
    Random random = new Random(seed);
    for (int cycle = 0; cycle < 4; cycle++) {
      double start = 4 * random.nextDouble() - 1.5;
      walk.to(start);
      double before = walk.work;
      for (int turn = random.nextInt(3); turn >= 0; turn--) {
        walk.to(start + 3 * random.nextDouble() - 1.5);
      }
      walk.to(start);
      // The trapezoidal rule misses a little at each corner of the curve.
      assertTrue(walk.work - before > -2e-5, "work " + (walk.work - before));
    }
  }

  @Property(tries = 100, seed = "3")
  void lostStrengthIsNotRegained(@ForAll long seed) {
    AxialLaw law = physical(seed);
    Walk walk = new Walk(law);
    double turn = law.peakStrain() + 1;
    double left = walk.to(turn);
    assertTrue(walk.to(-4) < 0);
    double regained = 0;
    for (double strain = -4; walk.response.onCurve < turn - STEP; strain += STEP) {
      regained = Math.max(regained, walk.to(strain));
    }
    assertEquals(left, regained, 0.01);
  }

  @Property(tries = 100, seed = "4")
  void tangentIsTheSlopeOfStressAtAnyStrain(@ForAll long seed) {
    Random random = new Random(seed);
    for (AxialLaw law : List.of(physical(seed), law(seed, new RuleLaws()))) {
      Walk walk = new Walk(law);
      walk.to(3 * random.nextDouble());
      double strain = (random.nextBoolean() ? 4 : 140) * (random.nextDouble() - 0.5);
      double[] trial = new double[AxialLaw.HISTORY];
      AxialLaw.Response here = new AxialLaw.Response();
      AxialLaw.Response next = new AxialLaw.Response();
      law.respond(strain, walk.history, trial, 0, here);
      law.respond(strain + 1e-7, walk.history, trial, 0, next);
      assertEquals(here.tangent, (next.stress - here.stress) / 1e-7, 1e-5);
    }
  }

  /** A member driven in small steps, with the work done on it. */
  private static final class Walk {
    final AxialLaw law;
    final double[] history = new double[AxialLaw.HISTORY];
    final AxialLaw.Response response = new AxialLaw.Response();
    double strain;
    double work;
    double greatest;
    double steepest;

    Walk(AxialLaw law) {
      this.law = law;
    }

    double to(double target) {
      int steps = (int) Math.ceil(Math.abs(target - strain) / STEP);
      double step = (target - strain) / steps;
      for (int i = 0; i < steps; i++) {
        double before = response.stress;
        strain += step;
        law.respond(strain, history, history, 0, response);
        work += (before + response.stress) / 2 * step;
        greatest = Math.max(greatest, Math.abs(response.stress));
        steepest = Math.max(steepest, Math.abs((response.stress - before) / step));
      }
      return response.stress;
    }
  }
}
