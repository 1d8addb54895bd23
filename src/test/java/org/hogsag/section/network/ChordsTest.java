package org.hogsag.section.network;

import static org.hogsag.section.Sections.plate;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.hogsag.Condition;
import org.hogsag.Load;
import org.hogsag.Loads;
import org.hogsag.errors.Caution;
import org.hogsag.girder.Girder;
import org.hogsag.girder.IncrementalMethod;
import org.hogsag.girder.model.Settings;
import org.hogsag.section.Point;
import org.hogsag.section.Profile;
import org.hogsag.section.ResolvedSection;
import org.hogsag.section.Sections;
import org.hogsag.section.Strake;
import org.hogsag.section.elastic.ElasticProperties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChordsTest {
  private static final Profile BULB = Profile.bulb(200, 9);
  private static final ResolvedSection FLATS =
      Sections.half(
          plate("bottom", 0, 0, 4200, 0, 14).evenly(BULB, 5),
          plate("side", 5700, 1500, 5700, 5000, 14).evenly(BULB, 4),
          plate("deck", 5700, 5000, 0, 5000, 14).evenly(BULB, 7));
  private static final ResolvedSection ARC =
      Sections.with(FLATS, plate("bilge", 4200, 0, 5700, 1500, 14).about(4200, 1500));
  private static final List<Load> LOADS =
      List.of(Load.MOMENT, Load.HORIZONTAL, Load.SHEAR, Load.TORQUE);
  private static final double[] OF_ARC = capacities(ARC);

  /**
   * The bilge as chords with rounded ends. Untidy ones have their own names, order and directions.
   */
  private static ResolvedSection chords(int count, double rounding, boolean untidy) {
    Random random = new Random(count);
    List<Strake> panels = new ArrayList<>(FLATS.panels());
    for (int i = 0; i < count; i++) {
      int turned = untidy ? random.nextInt(2) : 0;
      Point from = corner((i + turned) / (double) count, rounding);
      Point to = corner((i + 1 - turned) / (double) count, rounding);
      panels.add(
          plate(untidy ? "line " + i : "bilge", from.y(), from.z(), to.y(), to.z(), 14).panel());
    }
    if (untidy) {
      Collections.shuffle(panels, random);
    }
    return new ResolvedSection("chords", true, FLATS.frameSpacing(), panels);
  }

  private static Point corner(double share, double rounding) {
    double angle = share * Math.PI / 2;
    return new Point(
        rounding * Math.rint((4200 + 1500 * Math.sin(angle)) / rounding),
        rounding * Math.rint(1500 * (1 - Math.cos(angle)) / rounding));
  }

  private static double[] capacities(ResolvedSection section) {
    Girder girder = Girder.of(Networks.of(section), Settings.of(IncrementalMethod.PHYSICAL));
    return LOADS.stream().mapToDouble(load -> girder.capacity(load.of(1), Loads.NONE)).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "12,0.1,false",
    "200,0.1,false",
    "6,1,true",
    "40,1,true",
    "200,1,true",
    "900,0.01,true"
  })
  void chordsGiveTheArcsCapacities(int count, double rounding, boolean untidy) {
    double[] found = capacities(chords(count, rounding, untidy));
    for (int i = 0; i < found.length; i++) {
      assertEquals(1, found[i] / OF_ARC[i], 0.01, LOADS.get(i).toString());
    }
  }

  @Test
  void flatsThatAreWiderThanABuckleStayKnuckles() {
    ResolvedSection chines = chords(4, 0.1, false);
    assertEquals(chines, PanelLayout.outline(chines, new ArrayList<>()));
  }

  @Test
  void aChordKeepsItsName() {
    ResolvedSection section = chords(12, 0.1, true);
    Network whole = Networks.of(section);
    assertEquals(Caution.CHORDS.of(1500.0), whole.warnings().get(0).about(""));
    Network thinned = Networks.of(section, Condition.asBuilt().withExtraLoss("line 3", 1));
    assertEquals(
        2 * 196.2, ElasticProperties.of(whole).area() - ElasticProperties.of(thinned).area(), 0.5);
  }

  @Test
  void aWholeRingOfChordsIsATube() {
    List<Strake> ring = new ArrayList<>();
    for (int i = 0; i < 360; i++) {
      Point from = new Point(500, 0).turned(Math.toRadians(i));
      Point to = new Point(500, 0).turned(Math.toRadians(i + 1));
      ring.add(plate("shell", from.y(), from.z(), to.y(), to.z(), 10).panel());
    }
    Network tube = Networks.of(new ResolvedSection("tube", false, 2400, ring));
    tube.fields().forEach(field -> assertEquals(500, field.radius(), 1e-3));
  }
}
