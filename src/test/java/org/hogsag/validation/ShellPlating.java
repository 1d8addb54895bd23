package org.hogsag.validation;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.hogsag.Material;
import org.hogsag.macro.DistortedPlate;
import org.hogsag.macro.MacroState;
import org.hogsag.macro.MembraneLoad;

/**
 * Plating of 2400 by 800 by 8 mm as elastic, geometrically nonlinear shells in CalculiX, to check
 * the macro material's shapes against.
 *
 * @param crossing whether the model is the four quarters of fields round a crossing of supports,
 *     with symmetry at its own edges; otherwise it is one hinged field
 * @param shape the deflection [mm] at shares of a field's length and width
 */
record ShellPlating(boolean crossing, DoubleBinaryOperator shape) {
  static final DistortedPlate FIELD = DistortedPlate.of(2400, 800, 8, 6, 1, 1, Material.steel(355));
  static final double[] HEIGHTS = {0, 3, 6, 5, 4, 4.5, 2, -1, 0};

  /** Nodes along and across, less one; an element spans two steps. */
  private static final int ALONG = 36;

  private static final int ACROSS = 16;

  /** Palm's hungry horse, with a hundredth of a buckling mode to let the fields alternate. */
  static ShellPlating hungryHorse(int wavesOfMode) {
    return new ShellPlating(
        true,
        (x, y) ->
            6 * Math.abs(Math.sin(Math.PI * x) * Math.sin(Math.PI * y))
                + 0.06 * Math.sin(Math.PI * wavesOfMode * x) * Math.sin(Math.PI * y));
  }

  static ShellPlating measured() {
    MacroState flat = MacroState.of(FIELD.measured(HEIGHTS), MembraneLoad.NONE, 1);
    return new ShellPlating(false, flat::unloadedDeflection);
  }

  /** The mean compression along and across [MPa] at these shortenings. */
  double[] stresses(Path folder, double strain1, double strain2) {
    StringBuilder deck = new StringBuilder("*NODE\n");
    StringBuilder held = new StringBuilder("*BOUNDARY\n");
    double start = crossing ? 0.5 : 0;
    for (int i = 0; i <= ALONG; i++) {
      for (int j = 0; j <= ACROSS; j += 1 + i % 2) {
        double x = FIELD.length() * i / ALONG;
        double y = FIELD.width() * j / ACROSS;
        double z = shape.applyAsDouble(start + (double) i / ALONG, start + (double) j / ACROSS);
        deck.append(String.format(Locale.ROOT, "%d,%f,%f,%f%n", node(i, j), x, y, z));
        boolean end = i % ALONG == 0;
        boolean side = j % ACROSS == 0;
        hold(held, end, node(i, j), 1, -strain1 * x);
        hold(held, side, node(i, j), 2, -strain2 * y);
        hold(held, crossing ? 2 * i == ALONG || 2 * j == ACROSS : end || side, node(i, j), 3, 0);
        hold(held, crossing && side, node(i, j), 4, 0);
        hold(held, crossing && end, node(i, j), 5, 0);
      }
    }
    deck.append("*ELEMENT, TYPE=S8R, ELSET=PLATING\n");
    int[][] places = {{0, 0}, {2, 0}, {2, 2}, {0, 2}, {1, 0}, {2, 1}, {1, 2}, {0, 1}};
    for (int i = 0; i < ALONG; i += 2) {
      for (int j = 0; j < ACROSS; j += 2) {
        deck.append(node(i, j));
        for (int[] place : places) {
          deck.append(',').append(node(i + place[0], j + place[1]));
        }
        deck.append('\n');
      }
    }
    deck.append("*MATERIAL, NAME=STEEL\n*ELASTIC\n206000,0.3\n")
        .append("*SHELL SECTION, ELSET=PLATING, MATERIAL=STEEL\n8\n")
        .append("*STEP, NLGEOM, INC=500\n*STATIC\n0.1,1,1e-5,0.1\n")
        .append(held)
        .append("*EL PRINT, ELSET=PLATING, FREQUENCY=1000\nS\n*END STEP\n");
    List<double[]> points = Calculix.solve(folder, deck.toString());
    return IntStream.of(2, 3)
        .mapToDouble(k -> -points.stream().mapToDouble(row -> row[k]).average().orElseThrow())
        .toArray();
  }

  private static int node(int i, int j) {
    return 1 + i * (ACROSS + 1) + j;
  }

  private static void hold(StringBuilder held, boolean applies, int node, int freedom, double at) {
    if (applies) {
      held.append(String.format(Locale.ROOT, "%d,%d,%d,%.9f%n", node, freedom, freedom, at));
    }
  }
}
