package org.hogsag.plate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.hogsag.Imperfections;
import org.hogsag.Imperfections.Sizes;
import org.hogsag.PlateMethod;
import org.junit.jupiter.api.Test;

/** Cui, Wang and Pedersen, Strength of ship plates under combined loading, 2002. */
class CuiTest {
  private static final Assumptions PERFECT = with(0, 0);

  private static Assumptions with(double deflectionOverWidth, double residualStress) {
    return new Assumptions(
        null, null, Imperfections.of(new Sizes(deflectionOverWidth, 0, 0, residualStress, 0)));
  }

  /** Two of the three plates are wider than long. */
  @Test
  void reproducesTable1() {
    List<Published> rows = Published.table("cui-table1");
    assertEquals(3, rows.size());
    for (Published row : rows) {
      ElementaryPlate plate = Plates.of(row.number("alpha"), row.number("beta"));
      double ours =
          PlateMethods.using(PlateMethod.CUI, PERFECT)
              .check(plate, Plates.load(plate, 1, 0, 0))
              .loadFactor();
      assertEquals(1, ours / row.number("cal"), 0.005);
      assertEquals(row.number("phi_u_derived"), ours, 1e-4);
    }
  }

  @Test
  void table2AsThePaperDescribesTheMethod() {
    List<Published> rows = Published.table("cui-table2");
    assertEquals(31, rows.size());
    for (Published row : rows) {
      ElementaryPlate plate = Plates.cui(row);
      PlateLoad load = Plates.cuiLoad(row);
      double welded =
          PlateMethods.using(PlateMethod.CUI, Assumptions.DEFAULT).check(plate, load).loadFactor();
      double flat =
          PlateMethods.using(PlateMethod.CUI, with(0, row.number("xi")))
              .check(plate, load)
              .loadFactor();
      assertEquals(row.number("phi_u_derived"), welded, 1e-4, row.toString());
      assertEquals(row.number("phi_u_derived_no_weld_deflection"), flat, 1e-4, row.toString());
    }
  }

  @Test
  void table2AsPrinted() {
    for (Published row : Published.table("cui-table2")) {
      double ours = asTabulated(row);
      assertEquals(1, ours / row.number("cal"), 0.025, row.toString());
      assertEquals(row.number("phi_u_table_match"), ours, 1e-4, row.toString());
    }
  }

  /** No weld deflection, every pressure term at full size, and φy in the ridge along x. */
  private static double asTabulated(Published row) {
    ElementaryPlate plate = Plates.cui(row);
    Ratios load = PlateCheck.ray(plate, Plates.cuiLoad(row));
    double lowest = 1;
    for (int k = 1; k <= 11; k++) {
      for (int l = 1; l <= 3; l++) {
        double initial = k * l % 2 == 1 ? Cui.pressureDeflection(plate, load) / (k * l) : 0;
        CuiPattern pattern =
            new CuiPattern(plate, load, k, l, initial, row.number("xi")) {
              @Override
              double ridgeAlong(double n, double x, double y) {
                return ridge(n, y);
              }
            };
        lowest = Math.min(lowest, pattern.crossing(1 / load.vonMises()));
      }
    }
    return lowest;
  }

  @Test
  void aTraceOfCompressionLeavesTheShearStrength() {
    ElementaryPlate plate = Plates.of(3, 3);
    assertEquals(0.857, Plates.check(PlateMethod.CUI, plate, 1e-300, 0, 1).loadFactor(), 1e-9);
  }

  @Test
  void perfectPlatesFollowEquation46() {
    for (double beta = 2; beta <= 4; beta += 0.5) {
      ElementaryPlate plate = Plates.of(3, beta);
      double ours =
          PlateMethods.using(PlateMethod.CUI, PERFECT)
              .check(plate, Plates.load(plate, 1, 0, 0))
              .loadFactor();
      assertEquals(1, ours / (0.0614 + 1.176 / beta + 1.16 / (beta * beta)), 0.008);
    }
  }

  @Test
  void curveRisesToTheCapacityAndFalls() {
    for (Published row : Published.table("cui-table2")) {
      StressStrain curve =
          PlateMethods.stressStrain(
              PlateMethod.CUI, Plates.cui(row), Plates.cuiLoad(row), Assumptions.DEFAULT);
      List<Double> stress = curve.stressRatio();
      double peak = Collections.max(stress);
      assertEquals(row.number("phi_u_derived"), peak, 1e-4);
      assertEquals(0, curve.strainRatio().get(0));
      assertEquals(curve.strainRatio().stream().sorted().toList(), curve.strainRatio());
      assertTrue(stress.get(stress.size() - 1) < peak, row.toString());
    }
  }

  /** The classical slopes of a square plate with straight edges. */
  @Test
  void perfectSquarePlateHalvesItsStiffnessAtBucklingInEitherDirection() {
    ElementaryPlate plate = Plates.of(1, 3);
    StressStrain along =
        PlateMethods.stressStrain(PlateMethod.CUI, plate, new PlateLoad(1, 0, 0, 0), PERFECT);
    StressStrain across =
        PlateMethods.stressStrain(PlateMethod.CUI, plate, new PlateLoad(0, 1, 0, 0), PERFECT);
    assertEquals(1, slope(along, 1), 1e-6);
    assertEquals(0.5, slope(along, 58), 1e-6);
    assertTrue(along.alongLength() && !across.alongLength());
    for (int i = 0; i < along.strainRatio().size(); i++) {
      assertEquals(along.strainRatio().get(i), across.strainRatio().get(i), 1e-8);
    }
  }

  private static double slope(StressStrain curve, int at) {
    return (curve.stressRatio().get(at + 1) - curve.stressRatio().get(at))
        / (curve.strainRatio().get(at + 1) - curve.strainRatio().get(at));
  }
}
