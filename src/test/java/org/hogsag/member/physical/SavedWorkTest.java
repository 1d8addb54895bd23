package org.hogsag.member.physical;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import org.hogsag.Material;
import org.hogsag.PlateLaw;
import org.hogsag.member.AxialLaw;
import org.hogsag.member.Curve;
import org.hogsag.member.ElasticSupport;
import org.hogsag.member.Members;
import org.hogsag.member.RandomMembers;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.section.Profiles;
import org.junit.jupiter.api.Test;

/** The work that a unit's law saves changes none of its answers, or only by a stated share. */
class SavedWorkTest {
  private static final StiffenedPlate BOTTOM =
      StiffenedPlate.of(5040, 850, 20, Material.steel(355), Profiles.parse("L 475x11+150x25"));

  private static StiffenedPlate held(StiffenedPlate unit, double aspect, double stretchAspect) {
    return unit.withSupport(
        ElasticSupport.NONE.withWidths(unit.span() / aspect, unit.span() / stretchAspect));
  }

  @Test
  void aLawThatIsAskedStepByStepAnswersAsAWholeOne() {
    for (int seed = 0; seed < 60; seed++) {
      StiffenedPlate unit = new RandomMembers(seed).unit().unloaded();
      AxialLaw asked = new PhysicalLaws().stiffened(unit);
      AxialLaw whole = new PhysicalLaws().stiffened(unit);
      double peak = whole.peakStrain();
      Members.stress(whole, -100);
      double[] history = new double[AxialLaw.HISTORY];
      double[] wholeHistory = history.clone();
      AxialLaw.Response one = new AxialLaw.Response();
      AxialLaw.Response other = new AxialLaw.Response();
      Random random = new Random(seed);
      for (double reach = 0.1; reach < 5; reach += 0.1) {
        double strain = reach * (2 * random.nextDouble() - 1);
        asked.respond(strain, history, history, 0, one);
        whole.respond(strain, wholeHistory, wholeHistory, 0, other);
        assertEquals(other.stress, one.stress, "seed " + seed + " at " + strain);
        assertEquals(strain >= peak ? peak : Double.POSITIVE_INFINITY, asked.peakStrainBy(strain));
      }
    }
  }

  @Test
  void aUnitIsComputedOnlyAsFarAsItIsStrained() {
    AxialLaw law = new PhysicalLaws().stiffened(BOTTOM);
    Members.stress(law, -0.5);
    assertFalse(law.hasWorkAt(-0.5));
    assertTrue(law.hasWorkAt(-3) && law.hasWorkAt(0.01));
    assertEquals(Double.POSITIVE_INFINITY, law.peakStrainBy(0.3));
    assertTrue(law.hasWorkAt(0.9));
  }

  @Test
  void theMiddleOfAWideBottomSharesOneCurve() {
    Set<StiffenedPlate> kinds = new HashSet<>();
    for (double aspect : new double[] {0.42, 0.44, 0.46, 0.48, 0.5, 0.52}) {
      kinds.add(new PhysicalLaws().essentials(held(BOTTOM, aspect, aspect)));
    }
    assertEquals(1, kinds.size());
  }

  @Test
  void roundingThePlatingsHoldMovesFewPeaksByTwoThousandths() {
    double[] moved = new double[300];
    for (int seed = 0; seed < moved.length; seed++) {
      Random random = new Random(31L * seed);
      StiffenedPlate bare = new RandomMembers(seed).unit().unloaded();
      StiffenedPlate unit = held(bare, 0.3 + random.nextDouble(), 2 * random.nextDouble());

      UnitSection section =
          new UnitWalls(bare, new PlateField(PhysicalLaws.platingOf(bare)), PlateLaw.MACRO)
              .section(unit);
      Curve exact = new ColumnPath(section.column(unit.support(), 0)).push(() -> {});
      StiffenedPlate kind = new PhysicalLaws().essentials(unit);
      assertEquals(kind, new PhysicalLaws().essentials(kind));
      double rounded = new PhysicalLaws().stiffened(unit).peakStress();
      moved[seed] = Math.abs(rounded / exact.peakStress() - 1);
    }
    Arrays.sort(moved);
    double usual = moved[moved.length * 98 / 100];
    assertTrue(usual > 0 && usual < 0.002, "" + usual);
    assertEquals(0, moved[moved.length - 1], 0.015);
  }
}
