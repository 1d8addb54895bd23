package org.hogsag.section.elastic;

import static org.hogsag.section.Sections.plate;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hogsag.section.Point;
import org.hogsag.section.Profile;
import org.hogsag.section.Sections;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Segment;
import org.hogsag.section.network.Networks;
import org.hogsag.section.network.NetworksTest;
import org.junit.jupiter.api.Test;

class ShearFlowTest {
  private static final double B = 2000;
  private static final double H = 1000;
  private static final double T = 10;

  private static Point span(Network network, Segment segment) {
    return network.nodes().get(segment.to()).at().minus(network.nodes().get(segment.from()).at());
  }

  private static Point force(Network network, ShearFlow flow) {
    Point sum = new Point(0, 0);
    for (Segment segment : network.segments()) {
      sum = sum.plus(span(network, segment), flow.mean(segment.index()));
    }
    return sum;
  }

  private static double torque(Network network, ShearFlow flow, Point pole) {
    double sum = 0;
    for (Segment segment : network.segments()) {
      Point arm = network.nodes().get(segment.from()).at().minus(pole);
      sum += flow.mean(segment.index()) * arm.cross(span(network, segment));
    }
    return sum;
  }

  @Test
  void torqueGivesBredtsFlowAndNoneInAShelf() {
    Network box =
        Networks.of(Sections.with(Sections.box(B, H, T), plate("shelf", 1000, 400, 600, 400, T)));
    ElasticProperties properties = ElasticProperties.of(box);
    double inCell = properties.torsion().closed() / properties.torsionConstant();
    ShearFlow flow = ShearFlow.torque(box);
    for (Segment segment : box.segments()) {
      double expected = segment.panel().name().equals("shelf") ? 0 : inCell / (2 * B * H);
      assertEquals(expected, flow.mean(segment.index()), 1e-18);
    }
  }

  @Test
  void boxInVerticalShearHasTheParabolaOfBeamTheory() {
    Network box = Networks.of(Sections.box(B, H, T));
    double inertia = ElasticProperties.of(box).inertiaVertical();
    ShearFlow flow = ShearFlow.vertical(box);
    int side = NetworksTest.field(box, "right side plate 1").segments().get(0).index();
    double corner = B * T * H / 4 / inertia;
    assertEquals(corner, flow.at(side, 0), 1e-15);
    assertEquals(corner + T * H * H / 8 / inertia, flow.peak(side), 1e-15);
    assertEquals(0.5 / H, flow.mean(side), 1e-15);
    int deck = NetworksTest.field(box, "deck plate 1").segments().get(0).index();
    assertEquals(0, flow.at(deck, 0.5), 1e-15);
    assertEquals(corner, flow.peak(deck), 1e-15);
  }

  @Test
  void forceOnAnUnsymmetricSectionActsThroughTheShearCentre() {
    Network network =
        Networks.of(
            Sections.with(
                Sections.box(B, H, T),
                plate("web", 300, 0, 700, H, 2 * T),
                plate("coaming", -1000, H, -1000, 1600, 3 * T)));
    Point centre = ElasticProperties.of(network).shearCentre();
    ShearFlow vertical = ShearFlow.vertical(network);
    ShearFlow horizontal = ShearFlow.force(network, new Point(1, 0));
    assertEquals(0, force(network, vertical).distance(new Point(0, 1)), 1e-12);
    assertEquals(0, force(network, horizontal).distance(new Point(1, 0)), 1e-12);
    assertEquals(0, force(network, ShearFlow.torque(network)).distance(new Point(0, 0)), 1e-15);
    assertEquals(0, torque(network, vertical, centre), 1e-8);
    assertEquals(0, torque(network, horizontal, centre), 1e-8);
    int coaming = NetworksTest.field(network, "coaming plate 1").segments().get(0).index();
    assertEquals(0, vertical.at(coaming, 1), 1e-15);
  }

  @Test
  void flowStepsAtALongitudinalByItsFirstMoment() {
    Network box = Networks.of(Sections.stiffenedBox(B, H, T, Profile.flat(100, 8), 1, 0));
    ShearFlow flow = ShearFlow.vertical(box);
    List<Segment> first = NetworksTest.field(box, "deck plate 1").segments();
    List<Segment> second = NetworksTest.field(box, "deck plate 2").segments();
    double step = flow.at(first.get(0).index(), 1) - flow.at(second.get(0).index(), 0);
    double plating = flow.at(first.get(0).index(), 0) - flow.at(first.get(0).index(), 1);
    assertEquals(800 * (H / 2 - 55) / (B / 2 * T * H / 2), step / plating, 1e-12);
    assertEquals(1, force(box, flow).z(), 1e-12);
  }
}
