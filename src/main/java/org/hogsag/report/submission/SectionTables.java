package org.hogsag.report.submission;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.hogsag.Scantlings;
import org.hogsag.errors.Text;
import org.hogsag.girder.mesh.Member;
import org.hogsag.io.table.Sheet;
import org.hogsag.report.markup.Numbers;
import org.hogsag.rules.SectionCheck;
import org.hogsag.section.Profile;
import org.hogsag.section.Stiffener;
import org.hogsag.section.Strake;
import org.hogsag.section.elastic.ElasticProperties;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Longitudinal;
import org.hogsag.section.network.Network.Segment;

/** What a surveyor needs to compute a section's capacity again, as tables. */
final class SectionTables {
  private final SectionCheck check;
  private final Network net;

  /** The same section with no thickness lost. */
  private final Network gross;

  SectionTables(SectionCheck check) {
    this.check = check;
    net = check.intact();
    gross = check.gross();
  }

  /** One row for each panel of the file. Gauging may leave a panel with a range of thickness. */
  Sheet plates() {
    Map<List<Object>, TreeSet<Double>> left = new LinkedHashMap<>();
    for (Segment strip : net.segments()) {
      left.computeIfAbsent(identity(strip.panel()), key -> new TreeSet<>()).add(strip.thickness());
    }
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Panel",
            "From y, z [mm]",
            "To y, z [mm]",
            "Yield [MPa]",
            "Gross [mm]",
            "t_c [mm]",
            "t_vol [mm]",
            "Net [mm]"));
    for (Strake panel : gross.segments().stream().map(Segment::panel).distinct().toList()) {
      for (double thickness : left.getOrDefault(identity(panel), new TreeSet<>())) {
        rows.add(
            List.of(
                panel.name(),
                Text.format("%s, %s", panel.from().y(), panel.from().z()),
                Text.format("%s, %s", panel.to().y(), panel.to().z()),
                panel.material().yieldStress(),
                panel.thickness(),
                panel.corrosion(),
                panel.voluntaryAddition(),
                thickness));
      }
    }
    return new Sheet("Plates", true, rows);
  }

  /** One row for the like stiffeners of each panel, with their number in the whole section. */
  Sheet stiffeners() {
    Map<String, Longitudinal> asBuilt =
        gross.longitudinals().stream()
            .collect(Collectors.toMap(Longitudinal::name, bar -> bar, (first, second) -> first));
    Map<List<Object>, Integer> counts = new LinkedHashMap<>();
    for (Longitudinal bar : net.longitudinals()) {
      Stiffener worn = bar.stiffener();
      Profile built = asBuilt.getOrDefault(bar.name(), bar).stiffener().profile();
      List<Object> row =
          List.of(
              bar.panel().name(),
              worn.material().yieldStress(),
              built.designation() + (worn.sniped() ? ", sniped" : ""),
              worn.corrosion(),
              worn.voluntaryAddition(),
              worn.profile().designation(),
              worn.profile().area() / 100);
      counts.merge(row, 1, Integer::sum);
    }
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Panel",
            "Number",
            "Yield [MPa]",
            "Gross [mm]",
            "t_c [mm]",
            "t_vol [mm]",
            "Net [mm]",
            "Net area [cm2]"));
    counts.forEach((row, count) -> rows.add(counted(row.get(0), count, row)));
    return new Sheet("Stiffeners", true, rows);
  }

  Sheet properties() {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Scantlings",
            "Area [m2]",
            "Neutral axis z [m]",
            "Inertia [m4]",
            "Modulus at top [m3]",
            "Modulus at bottom [m3]"));
    rows.add(properties("gross", gross));
    if (check.condition().scantlings() != Scantlings.GROSS || !gross.equals(net)) {
      rows.add(properties("net, as checked", net));
    }
    Network damaged = check.damaged();
    if (damaged != null) {
      rows.add(properties("net, damaged", damaged));
    }
    return new Sheet("Properties", true, rows);
  }

  /**
   * The intact section's elements, each with the peak of its curve in compression: in the sense of
   * bending that compresses it.
   *
   * @param grouped whether like elements of a panel at one height share a row, as on a page
   */
  Sheet elements(boolean grouped) {
    List<Member> hogged = check.intact(true).path().members();
    List<Member> sagged = check.intact(false).path().members();
    double axis = ElasticProperties.of(net).centroid().z();
    Map<Object, List<List<Object>>> groups = new LinkedHashMap<>();
    for (Member member : hogged) {
      double height = height(member);
      Member pressed = height < axis ? member : sagged.get(member.index());
      List<Object> row =
          List.of(
              member.name(),
              member.area() / 100,
              height / 1e3,
              member.yieldStress(),
              pressed.law().peakStress() * member.yieldStress(),
              pressed.law().mode().description());
      List<Object> likeness = new ArrayList<>(List.of(panel(member).name(), Math.round(height)));
      for (int column : new int[] {1, 3, 4}) {
        likeness.add(Text.number((Double) row.get(column), 4));
      }
      likeness.add(row.get(5));
      groups
          .computeIfAbsent(grouped ? likeness : member.index(), key -> new ArrayList<>())
          .add(row);
    }
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Element",
            "Number",
            "Net area [cm2]",
            "Height z [m]",
            "Yield [MPa]",
            "Critical stress [MPa]",
            "Limited by"));
    groups
        .values()
        .forEach(like -> rows.add(counted(like.get(0).get(0), like.size(), like.get(0))));
    if (grouped) {
      for (List<Object> cells : rows.subList(1, rows.size())) {
        cells.set(2, Numbers.fixed((Double) cells.get(2), 2));
        cells.set(3, Numbers.fixed((Double) cells.get(3), 3));
      }
    }
    return new Sheet("Elements", true, rows);
  }

  private static List<Object> identity(Strake panel) {
    return List.of(panel.name(), panel.from(), panel.to());
  }

  private static List<Object> counted(Object name, int count, List<Object> row) {
    List<Object> cells = new ArrayList<>(List.of(name, count));
    cells.addAll(row.subList(1, row.size()));
    return cells;
  }

  private static List<Object> properties(String name, Network network) {
    ElasticProperties properties = ElasticProperties.of(network);
    return List.of(
        name,
        properties.area() / 1e6,
        properties.centroid().z() / 1e3,
        properties.inertiaVertical() / 1e12,
        properties.deckModulus() / 1e9,
        properties.bottomModulus() / 1e9);
  }

  private static Strake panel(Member member) {
    Longitudinal bar = member.longitudinal();
    return bar == null ? member.plating().get(0).field().panel() : bar.panel();
  }

  /** That of the centroid of its plating and its stiffener [mm]. */
  private double height(Member member) {
    double area = 0;
    double moment = 0;
    for (Member.Plate plate : member.plating()) {
      area += plate.width() * plate.thickness();
      moment += plate.width() * plate.thickness() * (plate.from().z() + plate.to().z()) / 2;
    }
    Longitudinal bar = member.longitudinal();
    if (bar != null && (area == 0 || !bar.stiffener().sniped())) {
      double z = net.nodes().get(bar.node()).at().z() + bar.offset() * bar.normal().z();
      area += bar.stiffener().profile().area();
      moment += bar.stiffener().profile().area() * z;
    }
    return moment / area;
  }
}
