package org.hogsag.macro;

import static org.hogsag.macro.MacroState.CONVERGED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hogsag.Material;
import org.hogsag.NotConvergedException;
import org.hogsag.macro.MembraneLoad.Component;
import org.hogsag.plate.ShearCurve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MacroMaterialTest {
  private static final Material STEEL = Material.steel(315);

  private static DistortedPlate plate(double length, double thickness, double deflection, int m) {
    return DistortedPlate.of(length, 800, thickness, deflection, m, 1, STEEL);
  }

  private static Arbitrary<Double> between(double low, double high) {
    return Arbitraries.integers().between(0, 1000).map(i -> low + (high - low) * i / 1000);
  }

  @Provide
  Arbitrary<DistortedPlate> plates() {
    return Combinators.combine(
            between(400, 4000), between(6, 20), between(0, 15), Arbitraries.of(1, 2, 3))
        .as(MacroMaterialTest::plate);
  }

  @Provide
  Arbitrary<MembraneLoad> strains() {
    return Combinators.combine(between(-1e-3, 1.5e-3), between(-1e-3, 1e-3), between(-3e-3, 3e-3))
        .as((e1, e2, gamma) -> strains(e1, e2, gamma));
  }

  @Property(tries = 200, seed = "1")
  void secantTimesStrainIsTheStress(
      @ForAll("plates") DistortedPlate plate, @ForAll("strains") MembraneLoad load) {
    MacroState state = MacroState.of(plate, load, CONVERGED);
    Stiffness c = state.secant();
    assertEquals(state.stress1(), c.c11() * state.strain1() + c.c12() * state.strain2(), 1e-6);
    assertEquals(state.stress2(), c.c12() * state.strain1() + c.c22() * state.strain2(), 1e-6);
    assertEquals(state.shearStress(), c.c33() * state.shearStrain(), 1e-9);
    assertTrue(c.positiveDefinite());
  }

  @Property(tries = 100, seed = "2")
  void tangentMatchesFiniteDifferences(
      @ForAll("plates") DistortedPlate plate, @ForAll("strains") MembraneLoad load) {
    double h = 1e-9;
    for (int terms : new int[] {1, CONVERGED}) {
      Stiffness c = MacroState.of(plate, load, terms).tangent();
      MacroState more = nudged(plate, load, terms, h, 0);
      MacroState less = nudged(plate, load, terms, -h, 0);
      assertEquals(c.c11(), (more.stress1() - less.stress1()) / (2 * h), 5);
      assertEquals(c.c12(), (more.stress2() - less.stress2()) / (2 * h), 5);
      assertEquals(c.c33(), (more.shearStress() - less.shearStress()) / (2 * h), 5);
      more = nudged(plate, load, terms, 0, h);
      less = nudged(plate, load, terms, 0, -h);
      assertEquals(c.c12(), (more.stress1() - less.stress1()) / (2 * h), 5);
      assertEquals(c.c22(), (more.stress2() - less.stress2()) / (2 * h), 5);
    }
  }

  private static MacroState nudged(
      DistortedPlate plate, MembraneLoad load, int terms, double along, double across) {
    return MacroState.of(
        plate,
        strains(
            load.along().value() + along,
            load.across().value() + across,
            load.shear().value() + along),
        terms);
  }

  @Property(tries = 100, seed = "3")
  void oneTermOfTheSeriesIsTheClosedForm(
      @ForAll("plates") DistortedPlate plate, @ForAll("strains") MembraneLoad load) {
    MacroState state = MacroState.of(plate, load, 1);
    OneTerm closed = new OneTerm(plate);
    double amplitude = closed.amplitudeAtStresses(state.stress1(), state.stress2());
    assertEquals(amplitude * plate.thickness(), state.deflection(), 1e-7);
    assertEquals(
        0, state.secant().withShear(1).differenceFrom(closed.secant(amplitude).withShear(1)), 1e-8);
  }

  @Property(tries = 50, seed = "4")
  void turningThePlateExchangesTheDirections(
      @ForAll("plates") DistortedPlate plate, @ForAll("strains") MembraneLoad load) {
    DistortedPlate turned =
        DistortedPlate.of(
            800,
            plate.length(),
            plate.thickness(),
            plate.deflection(),
            1,
            plate.wavesAlong(),
            STEEL);
    MacroState first = MacroState.of(plate, load, CONVERGED);
    MacroState second =
        MacroState.of(
            turned, new MembraneLoad(load.across(), load.along(), load.shear()), CONVERGED);
    assertEquals(first.stress1(), second.stress2(), 1e-4);
    assertEquals(first.secant().c22(), second.secant().c11(), 0.1);
    assertEquals(first.surfaceStress(), second.surfaceStress(), 1e-3);
  }

  @Test
  void stressesStrainsAndAMixOfThemGiveTheSameState() {
    DistortedPlate plate = plate(2400, 8, 6, 1);
    MembraneLoad strains = strains(1e-4, 4e-4, -1.5e-3);
    MacroState state = MacroState.of(plate, strains, CONVERGED);
    Component along = Component.stress(state.stress1());
    Component across = Component.stress(state.stress2());
    Component shear = Component.stress(state.shearStress());
    for (MembraneLoad load :
        List.of(
            new MembraneLoad(along, across, shear),
            new MembraneLoad(strains.along(), across, shear),
            new MembraneLoad(along, strains.across(), shear))) {
      MacroState same = MacroState.of(plate, load, CONVERGED);
      assertEquals(1e-4, same.strain1(), 1e-8);
      assertEquals(4e-4, same.strain2(), 1e-8);
      assertEquals(-1.5e-3, same.shearStrain(), 1e-10);
    }
  }

  @Test
  void secantStartsAtTheInitialStiffnessAndTensionFlattensThePlate() {
    DistortedPlate plate = plate(3200, 8, 20, 1);
    MacroState barely = MacroState.of(plate, MembraneLoad.strains(1e-9, 2e-9), CONVERGED);
    assertEquals(0, barely.secant().differenceFrom(barely.initial()), 1e-3);
    MacroState pulled = MacroState.of(plate, MembraneLoad.stresses(0, -200), CONVERGED);
    assertTrue(pulled.deflection() < 0.5 * plate.deflection());
    assertTrue(pulled.tangent().c22() > 3 * pulled.initial().c22());
  }

  /** Three half-waves buckle at k = 4, long before the one that was asked for. */
  @Test
  void flatLongPlateFindsItsOwnBucklingShape() {
    double critical = 4 * Math.PI * Math.PI * Stiffness.of(STEEL).c11() / 12 * 1e-4;
    DistortedPlate flat = plate(2400, 8, 0, 1);
    MacroState before = MacroState.of(flat, MembraneLoad.stresses(0.999 * critical, 0), CONVERGED);
    MembraneLoad beyond = MembraneLoad.stresses(1.001 * critical, 0);
    assertEquals(206_000, before.tangent().e1(), 1e-6);
    assertEquals(103_000, MacroState.of(flat, beyond, CONVERGED).tangent().e1(), 300);
    assertEquals(3, BucklingMode.of(flat, beyond).along());
    assertEquals(1.001, BucklingMode.of(flat, beyond).ratio(), 1e-9);
    assertFalse(MacroState.of(flat, beyond, CONVERGED).mayJump());
    assertTrue(MacroState.of(flat, beyond, 1).mayJump());
  }

  /** A square plate's largest stress is at its corners, where it twists, or at its centre. */
  @ParameterizedTest
  @ValueSource(doubles = {80, 200})
  void surfaceStressMatchesTheOneTermFormula(double stress) {
    MacroState state = MacroState.of(plate(800, 8, 0, 1), MembraneLoad.stresses(stress, 0), 1);
    double amplitude = state.deflection() / 8;
    double edge = 206_000 * Math.PI * Math.PI / 8 * 1e-4 * amplitude * amplitude;
    double twist = STEEL.shearModulus() * Math.PI * Math.PI * 1e-4 * amplitude;
    double bending = 206_000 / 0.7 * Math.PI * Math.PI / 2 * 1e-4 * amplitude;
    double corner = vonMises(stress + edge, edge, twist);
    double centre = vonMises(stress - edge + bending, bending - edge, 0);
    assertEquals(Math.max(corner, centre), state.surfaceStress(), 1e-6);
  }

  private static MembraneLoad strains(double along, double across, double shear) {
    return new MembraneLoad(
        Component.strain(along), Component.strain(across), Component.strain(shear));
  }

  private static double vonMises(double x, double y, double tau) {
    return Math.sqrt(x * x - x * y + y * y + 3 * tau * tau);
  }

  @Test
  void shearStiffnessFallsOnTheGirdersCurve() {
    DistortedPlate plate = plate(2400, 6, 4, 3);
    ShearCurve curve = ShearCurve.of(2400, 800, 6, STEEL);
    double modulus = STEEL.shearModulus();
    assertEquals(modulus, sheared(plate, Component.stress(20)).secant().c33(), 1e-6);
    MacroState buckled = sheared(plate, Component.strain(STEEL.shearYield() / modulus));
    assertEquals(modulus * curve.stress(1), buckled.secant().c33(), 1e-6);
    assertTrue(buckled.tangent().c33() < buckled.secant().c33());
    assertTrue(buckled.secant().c33() < 0.9 * modulus);
    MacroState failed = sheared(plate, Component.stress(180));
    assertTrue(failed.pastCapacity());
    assertEquals(curve.strength() * STEEL.shearYield(), failed.shearStress(), 1e-9);
  }

  private static MacroState sheared(DistortedPlate plate, Component shear) {
    return MacroState.of(
        plate, new MembraneLoad(Component.strain(0), Component.strain(0), shear), CONVERGED);
  }

  @Test
  void warnsOfFirstYieldAndThenOfCapacity() {
    DistortedPlate plate = plate(2400, 10, 4, 3);
    assertEquals(
        List.of(), MacroState.of(plate, MembraneLoad.stresses(80, 0), CONVERGED).warnings());
    MacroState yielded = MacroState.of(plate, MembraneLoad.stresses(160, 0), CONVERGED);
    assertTrue(yielded.pastFirstYield() && !yielded.pastCapacity());
    assertEquals(1, yielded.warnings().size());
    MacroState failed = MacroState.of(plate, MembraneLoad.stresses(230, 0), CONVERGED);
    assertTrue(failed.pastCapacity());
    assertEquals(2, failed.warnings().size());
  }

  @Test
  void seriesThatCannotSettleIsNoAnswer() {
    assertThrows(
        NotConvergedException.class,
        () -> MacroState.of(plate(199_000, 8, 4, 1), MembraneLoad.stresses(0, 20), CONVERGED));
  }
}
