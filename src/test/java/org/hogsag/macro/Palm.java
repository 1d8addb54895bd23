package org.hogsag.macro;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hogsag.Material;

/** The plates and tables of Palm (2016); src/test/resources/palm says where each table is from. */
public final class Palm {
  private static final Material MILD = Material.steel(235);
  private static final Material AH32 = Material.steel(315);

  /** The plate of Appendices E and F. */
  public static final DistortedPlate CAR_DECK =
      DistortedPlate.of(3600, 750, 6, 0.025 * 750 * 750 / 6 * MILD.yieldStrain(), 1, 1, MILD);

  private Palm() {}

  /** One line of a table. */
  public record Row(List<String> header, List<String> cells) {
    public String text(String column) {
      return cells.get(header.indexOf(column));
    }

    public double number(String column) {
      return Double.parseDouble(text(column));
    }
  }

  public static List<Row> table(String name) {
    try {
      List<String> lines = Files.readAllLines(Path.of("src/test/resources/palm", name + ".csv"));
      List<String> header = List.of(lines.get(0).split(",", -1));
      List<Row> rows = new ArrayList<>();
      for (String line : lines.subList(1, lines.size())) {
        rows.add(new Row(header, List.of(line.split(",", -1))));
      }
      return rows;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The coefficient of a row of Tables 2 to 5 [MPa]. */
  public static double initialStiffness(Row row, int terms) {
    double deflection = row.number("faulkner_x") * Math.pow(AH32.slenderness(1000, 12.5), 2) * 12.5;
    DistortedPlate plate = DistortedPlate.of(3000, 1000, 12.5, deflection, 1, 1, AH32);
    Stiffness initial = MacroState.of(plate, MembraneLoad.NONE, terms).initial();
    return switch (row.text("coefficient")) {
      case "C11" -> initial.c11();
      case "C22" -> initial.c22();
      default -> initial.c12();
    };
  }

  /** Chapter 5: a stress's slope along its strain path at yield strain, over Hooke's slope. */
  public static double slopeRatio(Row row, int terms) {
    double cos = Math.cos(Math.toRadians(row.number("path_angle_deg")));
    double sin = Math.sin(Math.toRadians(row.number("path_angle_deg")));
    double size = AH32.yieldStrain() / Math.max(Math.abs(cos), Math.abs(sin));
    DistortedPlate plate = DistortedPlate.of(3000, 1000, 17, 0.17, (int) row.number("m"), 1, AH32);
    Stiffness c =
        MacroState.of(plate, MembraneLoad.strains(size * cos, size * sin), terms).tangent();
    Stiffness hooke = Stiffness.of(AH32);
    return row.text("stress").equals("sigma1")
        ? (c.c11() * cos + c.c12() * sin) / (hooke.c11() * cos + hooke.c12() * sin)
        : (c.c12() * cos + c.c22() * sin) / (hooke.c12() * cos + hooke.c22() * sin);
  }

  /** Appendix F and Tables 11 and 12: the car deck's plate, shortened across and held along. */
  public static MacroState shortened(Row row, int terms) {
    double strain = row.number("eps2_over_epsy") * MILD.yieldStrain();
    return MacroState.of(CAR_DECK, MembraneLoad.strains(0, strain), terms);
  }

  /** E2 by the thesis's rule, which keeps C11 at its initial value [MPa]. */
  public static double transverseModulus(MacroState state) {
    double c12 = state.stress1() / state.strain2();
    return state.stress2() / state.strain2() - c12 * c12 / state.initial().c11();
  }
}
