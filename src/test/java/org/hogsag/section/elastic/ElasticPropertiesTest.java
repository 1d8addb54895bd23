package org.hogsag.section.elastic;

import static org.hogsag.section.Sections.half;
import static org.hogsag.section.Sections.plate;
import static org.hogsag.section.Sections.whole;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hogsag.Material;
import org.hogsag.section.Point;
import org.hogsag.section.Profile;
import org.hogsag.section.ResolvedSection;
import org.hogsag.section.Sections;
import org.hogsag.section.network.Networks;
import org.junit.jupiter.api.Test;

/** Closed forms of thin-walled beam theory, which leave round-off only unless a test says why. */
class ElasticPropertiesTest {
  private static final double B = 2000;
  private static final double H = 1000;
  private static final double T = 10;
  private static final double YIELD = Sections.STEEL.yieldStress();

  private static ElasticProperties of(ResolvedSection section) {
    return ElasticProperties.of(Networks.of(section));
  }

  private static void assertClose(double expected, double actual) {
    assertEquals(expected, actual, 1e-8 * Math.abs(expected));
  }

  @Test
  void boxHasItsInertiasAndMoments() {
    ElasticProperties box = of(Sections.box(B, H, T));
    double inertia = T * H * H * (B / 2 + H / 6);
    assertClose(2 * T * (B + H), box.area());
    assertClose(H / 2, box.centroid().z());
    assertClose(inertia, box.inertiaVertical());
    assertClose(T * B * B * (H / 2 + B / 6), box.inertiaHorizontal());
    assertClose(2 * inertia / H, box.deckModulus());
    assertClose(YIELD * 2 * inertia / H, box.firstYieldMoment());
    assertClose(YIELD * 2 * box.inertiaHorizontal() / B, box.firstYieldMomentHorizontal());
    assertClose(YIELD * T * H * (B + H / 2), box.plasticMoment());
    assertClose(YIELD * T * B * (H + B / 2), box.plasticMomentHorizontal());
  }

  @Test
  void boxHasBredtsTorsionConstantAndItsWarpingConstant() {
    ElasticProperties box = of(Sections.box(B, H, T));
    assertEquals(1, box.cells());
    assertClose(2 * B * B * H * H * T / (B + H), box.torsion().closed());
    assertClose(2 * (B + H) * T * T * T / 3, box.torsion().open());
    assertClose(T * B * B * H * H * (B - H) * (B - H) / (24 * (B + H)), box.warpingConstant());
  }

  @Test
  void channelHasItsShearCentreAndWarpingConstant() {
    ElasticProperties channel = of(Sections.channel(B, H, T));
    assertEquals(0, channel.cells());
    assertEquals(0, channel.shearCentre().y(), 1e-8);
    assertClose(-3 * H * H / (6 * H + B), channel.shearCentre().z());
    assertClose(
        T * H * H * H * B * B * (3 * H + 2 * B) / (12 * (6 * H + B)), channel.warpingConstant());
    assertClose((B + 2 * H) * T * T * T / 3, channel.torsionConstant());
    assertClose(4 * channel.inertiaVertical() / H, channel.bottomModulus());
  }

  /** Square cells: 4 q1 - q2 = 2 a t and 4 q2 - 2 q1 = 2 a t, so J = 2 a² (2 q1 + q2). */
  @Test
  void threeCellsInARow() {
    ResolvedSection section =
        Sections.with(
            Sections.box(3 * H, H, T),
            plate("left web", -H / 2, 0, -H / 2, H, T),
            plate("right web", H / 2, 0, H / 2, H, T));
    assertClose(32.0 / 7 * H * H * H * T, of(section).torsion().closed());
    List<Cells.Cell> cells = Cells.of(Networks.of(section));
    assertEquals(3, cells.size());
    cells.forEach(cell -> assertClose(H * H, cell.area()));
  }

  /** Facets of 7.5 degrees cost a tube 0.4 % of its inertia and 0.5 % of its torsion constant. */
  @Test
  void tubeIsCloseToTheCircle() {
    ElasticProperties tube = of(Sections.tube(H, T));
    double inertia = Math.PI * H * H * H * T;
    assertEquals(inertia, tube.inertiaVertical(), 0.004 * inertia);
    assertEquals(2 * inertia, tube.torsion().closed(), 0.0051 * 2 * inertia);
  }

  /**
   * With no moment about z, the neutral axis cuts the legs at 1/√2 and 1 - 1/√2 of their length.
   */
  @Test
  void angleBendsAboutAnInclinedAxis() {
    ElasticProperties angle =
        of(whole(plate("flat", 0, 0, H, 0, T), plate("upright", 0, 0, 0, H, T)));
    assertClose(-T * H * H * H / 8, angle.inertiaProduct());
    assertEquals(0, angle.shearCentre().distance(new Point(0, 0)), 1e-8);
    assertClose(YIELD * T * H * H * 2 / 9, angle.firstYieldMoment());
    assertClose(YIELD * T * H * H * (Math.sqrt(2) - 1), angle.plasticMoment());
  }

  @Test
  void mildSteelYieldsFirstAndMovesThePlasticAxis() {
    Material mild = Material.steel(235);
    ElasticProperties box =
        of(
            half(
                plate("bottom", 0, 0, B / 2, 0, T).material(mild),
                plate("side", B / 2, 0, B / 2, H, T),
                plate("deck", B / 2, H, 0, H, T)));
    assertClose(235 * box.bottomModulus(), box.firstYieldMoment());
    double below = H / 2 + B * (YIELD - 235) / (4 * YIELD);
    double above = H - below;
    double sides = YIELD * (below * below + above * above);
    assertClose(T * (235 * B * below + YIELD * B * above + sides), box.plasticMoment());
  }

  @Test
  void softerMetalCountsInProportionToItsModulus() {
    Material soft = Material.of(YIELD, Material.STEEL_MODULUS / 2, Material.STEEL_POISSON);
    ElasticProperties mixed =
        of(
            Sections.with(
                Sections.channel(B, H, T), plate("deck", B / 2, H, 0, H, 2 * T).material(soft)));
    ElasticProperties steel = of(Sections.box(B, H, T));
    assertClose(H / 2, mixed.centroid().z());
    assertClose(
        steel.modulus() * steel.inertiaVertical(), mixed.modulus() * mixed.inertiaVertical());
    assertClose(
        steel.modulus() * steel.torsion().closed(), mixed.modulus() * mixed.torsion().closed());
  }

  @Test
  void stiffenersCountAtTheirOwnHeight() {
    ElasticProperties bare = of(Sections.box(B, H, T));
    ElasticProperties box = of(Sections.stiffenedBox(B, H, T, Profile.flat(100, 8), 3, 0));
    double arm = H / 2 - T / 2 - 50;
    assertClose(
        6 * 800 * (arm * arm + 100 * 100 / 12.0), box.inertiaVertical() - bare.inertiaVertical());
    assertClose(bare.plasticMoment() + 6 * 800 * arm * YIELD, box.plasticMoment());
  }
}
