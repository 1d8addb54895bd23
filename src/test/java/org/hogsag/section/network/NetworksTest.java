package org.hogsag.section.network;

import static org.hogsag.section.Sections.half;
import static org.hogsag.section.Sections.plate;
import static org.hogsag.section.Sections.whole;
import static org.hogsag.section.Sections.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.Material;
import org.hogsag.Stiffeners;
import org.hogsag.section.Point;
import org.hogsag.section.Profile;
import org.hogsag.section.ResolvedSection;
import org.hogsag.section.Sections;
import org.hogsag.section.Sections.Plate;
import org.hogsag.section.elastic.Cells;
import org.hogsag.section.network.Network.Field;
import org.hogsag.section.network.Network.Longitudinal;
import org.hogsag.section.network.Network.Support;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class NetworksTest {
  private static final Profile BAR = Profile.flat(100, 10);
  private static final ResolvedSection BOX = Sections.box(4000, 2000, 12);
  private static final ResolvedSection OPEN = Sections.channel(4000, 2000, 12);

  /** The support at the one node that lies at this place. */
  static Support supportAt(Network network, double y, double z) {
    List<Network.Node> found =
        network.nodes().stream().filter(n -> n.at().distance(new Point(y, z)) < 0.01).toList();
    assertEquals(1, found.size(), "nodes at " + y + ", " + z);
    return found.get(0).support();
  }

  public static Field field(Network network, String name) {
    return network.fields().stream().filter(f -> f.name().equals(name)).findAny().orElseThrow();
  }

  static List<String> stiffenerNames(Network network) {
    return network.longitudinals().stream().map(Longitudinal::name).toList();
  }

  @Test
  void bargeHasEveryKindOfSupport() {
    Network barge = Networks.of(Sections.barge());
    assertEquals(Support.JUNCTION, supportAt(barge, 0, 0));
    assertEquals(Support.JUNCTION, supportAt(barge, -8000, 4000));
    assertEquals(Support.STIFFENER, supportAt(barge, -700, 0));
    assertEquals(Support.TANGENT, supportAt(barge, 7000, 0));
    assertEquals(Support.TANGENT, supportAt(barge, -8000, 1000));
    assertEquals(Support.FREE, supportAt(Networks.of(OPEN), 2000, 2000));
    Field bilge = field(barge, "bilge plate 1 (left)");
    assertEquals(12, bilge.segments().size());
    assertEquals(1000, bilge.radius(), 1e-9);
    assertEquals(600, field(barge, "side plate 1 (right)").length());
  }

  @Test
  void mirroredStiffenersStayInsideAndKeepTheirNumbers() {
    Network barge = Networks.of(Sections.barge());
    List<String> names = stiffenerNames(barge);
    assertEquals(2 * 18 + 4, names.stream().distinct().count());
    Longitudinal left = barge.longitudinals().get(names.indexOf("deck #3 (left)"));
    assertEquals(new Point(-5600, 4000), barge.nodes().get(left.node()).at());
    assertEquals(-1, left.normal().z());
    assertTrue(names.contains("centre girder #4"));
  }

  @Test
  void stiffenerOnTheRidgeExistsOnceAndHangsStraight() {
    Plate deck = plate("deck", 0, 2100, 2000, 2000, 12);
    Network network = Networks.of(with(OPEN, deck.stiffener("L0", BAR, 0, Stiffeners.Side.RIGHT)));
    assertEquals(List.of("L0"), stiffenerNames(network));
    assertEquals(new Point(0, -1), network.longitudinals().get(0).normal());
  }

  @Test
  void repeatedNamesAreNumbered() {
    Network network =
        Networks.of(
            with(
                BOX,
                plate("web", -500, 0, -500, 2000, 10)
                    .stiffeners(BAR, 500)
                    .stiffener("web #2", BAR, 900, Stiffeners.Side.LEFT),
                plate("web", 500, 0, 500, 2000, 10)
                    .stiffeners(BAR, 500)
                    .stiffener("L", BAR, 900, Stiffeners.Side.LEFT)
                    .stiffener("L", BAR, 900, Stiffeners.Side.RIGHT)));
    assertEquals(List.of("web #1", "web #2", "web #3", "L #1", "L #2"), stiffenerNames(network));
    assertEquals(
        network.fields().size(), network.fields().stream().map(Field::name).distinct().count());
  }

  @Test
  void seamsLieInsideOneFieldOfMeanScantlings() {
    Network network =
        Networks.of(
            half(
                plate("keel", 0, 0, 500, 0, 20).frameSpacing(3000),
                plate("bottom", 2000, 0, 500, 0, 10).material(Material.steel(235)),
                plate("side", 2000, 0, 2000, 2000, 10)));
    assertEquals(Support.NONE, supportAt(network, 0, 0));
    assertEquals(Support.NONE, supportAt(network, 500, 0));
    Field bottom = field(network, "bottom centre plate 1");
    assertEquals(4000, bottom.width());
    assertEquals(12.5, bottom.thickness());
    assertEquals(3000, bottom.length());
    assertEquals(0.4 * 315 + 0.6 * 235, bottom.material().yieldStress(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"29, NONE", "30, NONE", "31, JUNCTION"})
  void knuckleAboveThirtyDegreesIsAJunction(double degrees, Support expected) {
    double rise = 1000 * Math.tan(Math.toRadians(degrees));
    Network network =
        Networks.of(
            half(plate("flat", 0, 0, 1000, 0, 10), plate("chine", 1000, 0, 2000, rise, 10)));
    assertEquals(expected, supportAt(network, 1000, 0));
  }

  @Test
  void camberDoesNotHoldItsNeighbourAndFollowsItsArc() {
    double radius = 100_000;
    double drop = radius - Math.sqrt(radius * radius - 8000 * 8000);
    Network network =
        Networks.of(
            half(
                plate("camber", 0, 0, 8000, -drop, 15).about(0, -radius),
                plate("stringer", 8000, -drop, 9000, -drop - 80, 15),
                plate("side", 9000, -drop - 80, 9000, -5000, 15)));
    assertEquals(Support.NONE, supportAt(network, 8000, -drop));
    assertEquals(Double.POSITIVE_INFINITY, field(network, "camber centre plate 1").radius());
    assertEquals(2 * (3 + 2), network.segments().size());
  }

  @Test
  void bilgeInShortStrakesStillHoldsItsNeighbours() {
    List<Plate> plates = new ArrayList<>();
    plates.add(plate("bottom", 0, -1000, 2000, -1000, 12));
    plates.add(plate("side", 3000, 0, 3000, 2000, 12));
    for (int i = 0; i < 6; i++) {
      Point from = new Point(0, -1000).turned(Math.toRadians(15 * i));
      Point to = from.turned(Math.toRadians(15));
      plates.add(
          plate("bilge", 2000 + from.y(), from.z(), 2000 + to.y(), to.z(), 12).about(2000, 0));
    }
    Network network = Networks.of(half(plates.toArray(Plate[]::new)));
    assertEquals(Support.TANGENT, supportAt(network, 2000, -1000));
    assertEquals(5, network.fields().size());
  }

  @Test
  void tubeWithoutSupportsHasTwoFields() {
    Network tube = Networks.of(Sections.tube(1000, 10));
    assertEquals(2, tube.fields().size());
    assertEquals(Support.TANGENT, supportAt(tube, 0, 1000));
    tube.fields().forEach(field -> assertNotEquals(field.from(), field.to()));
  }

  @Test
  void platesJoinWhereTheyCrossLinesAndArcs() {
    Network lines =
        Networks.of(
            with(BOX, plate("web", 0, 0, 0, 2000, 10), plate("flat", -2000, 700, 2000, 700, 10)));
    assertEquals(Support.JUNCTION, supportAt(lines, 0, 700));
    assertEquals(4, Cells.of(lines).size());
    ResolvedSection tube = Sections.tube(1000, 10);
    Network chord = Networks.of(with(tube, plate("web", 600, -1500, 600, 1500, 10)));
    assertEquals(Support.JUNCTION, supportAt(chord, -600, 800));
    assertEquals(3, Cells.of(chord).size());
    Network arcs = Networks.of(with(tube, plate("arc", 1200, 1000, 200, 0, 10).about(1200, 0)));
    assertEquals(Support.JUNCTION, supportAt(arcs, 600, 800));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-11, -0.6, 0.6, 11})
  void nearMissesMeetOnThePlateThatRunsThrough(double miss) {
    Network network = Networks.of(with(BOX, plate("web", 300, miss, 300, 2000 + miss, 8)));
    assertEquals(Support.JUNCTION, supportAt(network, 300, 0));
    assertEquals(Support.JUNCTION, supportAt(network, 300, 2000));
    assertEquals(7, network.segments().size());
    assertEquals(List.of(), network.warnings());
  }

  @Test
  void overhangPastASlopingPlateIsNoOverlap() {
    Network network =
        Networks.of(
            half(plate("bottom", 0, 0, 1015, 0, 12), plate("slope", 1000, 0, 2000, 600, 12)));
    assertEquals(Support.JUNCTION, supportAt(network, 1000, 0));
    assertEquals(List.of(), network.warnings());
  }

  @Test
  void stiffenerBesideAJunctionSharesItsNodeAndIsLeftOutIfBuried() {
    Plate shelf = plate("shelf", -2000, 1000, 2000, 1000, 12).stiffeners(BAR, 2008);
    Network below = Networks.of(with(BOX, shelf, plate("web", 0, 0, 0, 1000, 10)));
    assertEquals(new Point(0, 1000), below.nodes().get(below.longitudinals().get(0).node()).at());
    assertEquals(List.of(), below.warnings());
    Network above = Networks.of(with(BOX, shelf, plate("web", 0, 1000, 0, 2000, 10)));
    assertTrue(
        above
            .warnings()
            .get(0)
            .member()
            .contains("\"shelf #1\" at [0, 1000] lies in panel \"web\""));
    assertEquals(List.of(), above.longitudinals());
  }

  @ParameterizedTest
  @ValueSource(doubles = {13, 50, 190})
  void widerGapOpensTheCellAndIsReported(double gap) {
    ResolvedSection section = with(BOX, plate("web", 300, 0, 300, 2000 - gap, 10));
    Network network = Networks.of(section);
    assertEquals(1, Cells.of(network).size());
    assertEquals(4000 * 2000, Cells.of(network).get(0).area(), 1e-6);
    Gap found = Networks.gaps(section).get(0);
    assertEquals(new Point(300, 2000 - gap), found.from());
    assertEquals(gap, found.width(), 1e-9);
    assertEquals("deck", found.other().name());
    assertEquals(List.of(found.warning()), network.warnings());
  }

  @Test
  void twoEdgesThatFaceEachOtherAreOneGap() {
    assertEquals(1, Networks.gaps(with(OPEN, plate("deck", 2000, 2000, 20, 2000, 12))).size());
  }

  @Test
  void facePlatesAndOverhangsAreNoGaps() {
    ResolvedSection section =
        with(
            BOX,
            plate("web", 0, 0, 0, 150, 12),
            plate("face plate", -75, 150, 75, 150, 20),
            plate("overhang", 2000, 2000, 2050, 2000, 12));
    assertEquals(List.of(), Networks.gaps(section));
  }

  @Test
  void sliverWithinAJointIsReported() {
    Network network = Networks.of(with(BOX, plate("sliver", 2000, 2000, 2005, 2000, 12)));
    assertEquals(4, network.segments().size());
    assertTrue(network.warnings().get(0).member().contains("\"sliver\""));
  }

  @Test
  void gridOfTenThousandCells() {
    List<Plate> plates = new ArrayList<>();
    for (int i = 0; i <= 100; i++) {
      plates.add(plate("flat", 0, 500 * i, 50_000, 500 * i, 10));
      plates.add(plate("web", 500 * i, 0, 500 * i, 50_000, 10));
    }
    assertEquals(10_000, Cells.of(Networks.of(whole(plates.toArray(Plate[]::new)))).size());
  }
}
