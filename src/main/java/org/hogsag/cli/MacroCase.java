package org.hogsag.cli;

import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.Imperfections;
import org.hogsag.MacroMaterial;
import org.hogsag.MacroPlate;
import org.hogsag.MacroPlate.Direction;
import org.hogsag.Material;
import org.hogsag.errors.FileProblem;
import org.hogsag.errors.Require;
import org.hogsag.errors.ValueProblem;
import org.hogsag.io.table.Column;

/** One plate of the macro command, from its flags or a table's row. */
final class MacroCase {
  static final List<Column> COLUMNS =
      List.of(
          Column.text("name"),
          Column.length("length"),
          Column.length("width"),
          Column.length("thickness"),
          Column.length("deflection"),
          Column.text("imperfections"),
          Column.length("measured"),
          Column.text("shape"),
          Column.number("waves"),
          Column.number("terms"),
          Column.stress("yield"),
          Column.stress("modulus"),
          Column.number("poisson"),
          Column.number("strain"),
          Column.stress("stress"),
          Column.number("ex"),
          Column.number("ey"),
          Column.number("gamma"),
          Column.stress("sx"),
          Column.stress("sy"),
          Column.stress("tau"));

  /** Palm's name for a deflection between the slight and the average one, as Faulkner's factor. */
  private static final double REPRESENTATIVE = 0.05;

  /** The levels of a section file, and two more names from Palm. */
  private enum Level {
    TOLERANCE,
    SLIGHT,
    REPRESENTATIVE,
    AVERAGE,
    SEVERE,
    DAMAGED
  }

  private MacroCase() {}

  static MacroMaterial solve(Case given) {
    MacroPlate plate =
        MacroPlate.of(given.number("length"), given.number("width"), given.number("thickness"))
            .withName(given.text("name", given.place()))
            .withShape(
                Require.choice(
                    "shape", given.text("shape", "alternating"), MacroPlate.Shape.class));
    if (given.has("yield")) {
      plate = plate.withMaterial(Material.steel(given.yieldStress("yield")));
    }
    plate = plate.withElasticity(given.number("modulus", 206_000), given.number("poisson", 0.3));
    if (given.has("terms")) {
      plate = plate.withTerms(given.integer("terms", 1));
    }
    if (given.has("waves")) {
      double[] waves = given.numbers("waves", 2);
      if (waves[0] != (int) waves[0] || waves[1] != (int) waves[1]) {
        throw new BadInputException(
            FileProblem.WRONG_KIND, "waves", given.text("waves"), "two whole numbers, as in 3,1");
      }
      plate = plate.withWaves((int) waves[0], (int) waves[1]);
    }
    return loaded(deflected(plate, given), given).solve();
  }

  private static MacroPlate deflected(MacroPlate plate, Case given) {
    refuseTwice(given, "deflection", "imperfections", "measured");
    if (given.has("deflection")) {
      return plate.withDeflection(given.number("deflection"));
    }
    if (given.has("measured")) {
      return plate.withMeasuredDeflection(given.numbers("measured"));
    }
    return switch (Require.choice(
        "imperfections", given.text("imperfections", "tolerance"), Level.class)) {
      case REPRESENTATIVE -> plate.withFaulknerDeflection(REPRESENTATIVE);
      case DAMAGED -> plate.withImperfections(Imperfections.SEVERE);
      default -> plate.withImperfections(UnitOptions.level(given));
    };
  }

  private static MacroPlate loaded(MacroPlate unloaded, Case given) {
    refuseTwice(given, "strain", "stress", "ex", "sx");
    refuseTwice(given, "strain", "stress", "ey", "sy");
    refuseTwice(given, "gamma", "tau");
    MacroPlate plate = unloaded;
    if (given.has("strain")) {
      double[] pair = given.numbers("strain", 2);
      plate = plate.withStrain(Direction.ALONG, pair[0]).withStrain(Direction.ACROSS, pair[1]);
    } else if (given.has("stress")) {
      double[] pair = given.numbers("stress", 2);
      plate = plate.withStresses(pair[0], pair[1], 0);
    }
    plate = component(plate, given, Direction.ALONG, "ex", "sx");
    plate = component(plate, given, Direction.ACROSS, "ey", "sy");
    return component(plate, given, Direction.SHEAR, "gamma", "tau");
  }

  private static MacroPlate component(
      MacroPlate plate, Case given, Direction direction, String strain, String stress) {
    return given.has(strain)
        ? plate.withStrain(direction, given.number(strain))
        : given.with(plate, stress, (one, value) -> one.withStress(direction, value));
  }

  private static void refuseTwice(Case given, String... names) {
    String first = null;
    for (String name : names) {
      if (given.has(name)) {
        if (first != null) {
          throw new BadInputException(ValueProblem.GIVEN_TWICE, first, name);
        }
        first = name;
      }
    }
  }
}
