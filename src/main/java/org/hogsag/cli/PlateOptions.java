package org.hogsag.cli;

import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.Material;
import org.hogsag.Plate;
import org.hogsag.PlateCapacity;
import org.hogsag.PlateMethod;
import org.hogsag.errors.Require;
import org.hogsag.errors.ValueProblem;
import org.hogsag.io.table.Column;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that describe one plate, its load and the method; a table has them as columns. */
final class PlateOptions {
  static final List<Column> COLUMNS =
      List.of(
          Column.length("length"),
          Column.length("width"),
          Column.length("thickness"),
          Column.stress("yield"),
          Column.stress("modulus"),
          Column.number("poisson"),
          Column.stress("sx"),
          Column.stress("sy"),
          Column.stress("tau"),
          Column.number("psi_x"),
          Column.number("psi_y"),
          Column.stress("pressure"),
          Column.text("method"),
          Column.text("factors"),
          Column.number("kappa"),
          Column.text("edges"),
          Column.length("outline"),
          Column.length("stepped"),
          Column.length("radius"),
          Column.text("imperfections"),
          Column.length("deflection"),
          Column.number("residual_stress"));

  static final String DEFAULT_METHOD = "hayward-davidson";
  static final String CAPACITIES =
      "hayward, csr, davidson, davidson-yield-strain, cui, paik, bv, din, dnv";
  static final String METHODS = DEFAULT_METHOD + " (default), " + CAPACITIES + ", elastic";
  static final String FACTORS =
      "Reduction factors: interpolated (default for hayward and paik) or formula.";

  @Option(names = "--length", paramLabel = "MM", description = "The side along x.")
  @Nullable String length;

  @Option(names = "--width", paramLabel = "MM", description = "The side along y.")
  @Nullable String width;

  @Option(names = "--thickness", paramLabel = "MM", description = "Net thickness.")
  @Nullable String thickness;

  @Option(names = "--yield", paramLabel = "MPA", description = "Yield stress, or a grade: AH32.")
  @Nullable String yieldStress;

  @Option(names = "--modulus", paramLabel = "MPA", description = "Default 206000.")
  @Nullable String modulus;

  @Option(names = "--poisson", paramLabel = "RATIO", description = "Default 0.3.")
  @Nullable String poisson;

  @Option(names = "--sx", paramLabel = "MPA", description = "Compression along the length.")
  @Nullable String sx;

  @Option(names = "--sy", paramLabel = "MPA", description = "Compression across the width.")
  @Nullable String sy;

  @Option(names = "--tau", paramLabel = "MPA", description = "Shear stress.")
  @Nullable String tau;

  @Option(
      names = "--psi-x",
      paramLabel = "RATIO",
      description = "In-plane bending: sx falls across the width to this share of it (default 1).")
  @Nullable String psiX;

  @Option(
      names = "--psi-y",
      paramLabel = "RATIO",
      description = "The same for sy, along the length.")
  @Nullable String psiY;

  @Option(names = "--pressure", paramLabel = "MPA", description = "Lateral pressure; it is held.")
  @Nullable String pressure;

  @Option(names = "--method", paramLabel = "NAME", description = METHODS + " or all.")
  @Nullable String method;

  @Option(names = "--factors", paramLabel = "SOURCE", description = FACTORS)
  @Nullable String factors;

  @Option(names = "--kappa", paramLabel = "KX,KY,KTAU", description = "Your own reduction factors.")
  @Nullable String kappa;

  @Option(
      names = "--edges",
      paramLabel = "KIND",
      description =
          "straight (default); long-unrestrained, short-unrestrained or unrestrained, for edges"
              + " that can pull in; free, for one unsupported edge along the length.")
  @Nullable String edges;

  @Option(
      names = "--outline",
      paramLabel = "X,Y,X,Y,...",
      description = "The corners of an irregular field in mm, in place of length and width.")
  @Nullable String outline;

  @Option(
      names = "--stepped",
      paramLabel = "WIDTH,THICKNESS",
      description = "So much of the width has this other thickness, in mm.")
  @Nullable String stepped;

  @Option(
      names = "--radius",
      paramLabel = "MM",
      description = "Of a plate curved across its width.")
  @Nullable String radius;

  @Option(
      names = "--imperfections",
      paramLabel = "LEVEL",
      description = "tolerance, slight, average or severe (default: the method's own).")
  @Nullable String imperfections;

  @Option(names = "--deflection", paramLabel = "MM", description = "Initial deflection.")
  @Nullable String deflection;

  @Option(
      names = "--residual-stress",
      paramLabel = "SHARE",
      description = "Compressive welding stress over yield.")
  @Nullable String residualStress;

  /** The case's plate with its loads. */
  static Plate plate(Case given, StressOptions stresses) {
    for (String other : List.of("length", "width")) {
      refuseBoth(given, "outline", other);
    }
    refuseBoth(given, "kappa", "factors");
    Material metal =
        given.with(Material.steel(given.yieldStress("yield")), "modulus", Material::withModulus);
    metal = given.with(metal, "poisson", Material::withPoisson);
    Plate plate =
        given.has("outline")
            ? Plate.ofOutline(given.numbers("outline"), given.number("thickness"), metal)
            : Plate.of(
                given.number("length"), given.number("width"), given.number("thickness"), metal);
    if (given.has("edges")) {
      plate = plate.withEdges(Require.choice("edges", given.text("edges"), Plate.Edges.class));
    }
    if (given.has("stepped")) {
      double[] strake = given.numbers("stepped", 2);
      plate = plate.withStep(strake[0], strake[1]);
    }
    plate = given.with(plate, "radius", Plate::withRadius);
    plate =
        stresses.apply(
            plate, given, Plate::withStresses, (one, s) -> one.withStresses(s[0], s[1], s[2]));
    if (given.has("psi_x") || given.has("psi_y")) {
      plate = plate.withEdgeRatios(given.number("psi_x", 1), given.number("psi_y", 1));
    }
    return assumed(given.with(plate, "pressure", Plate::withPressure), given);
  }

  private static Plate assumed(Plate loaded, Case given) {
    Plate plate = loaded;
    if (given.has("factors")) {
      plate =
          plate.withFactors(Require.choice("factors", given.text("factors"), Plate.Factors.class));
    }
    if (given.has("kappa")) {
      double[] kappa = given.numbers("kappa", 3);
      plate = plate.withFactors(kappa[0], kappa[1], kappa[2]);
    }
    if (given.has("imperfections")) {
      plate = plate.withImperfections(UnitOptions.level(given));
    }
    plate = given.with(plate, "deflection", Plate::withDeflection);
    return given.with(plate, "residual_stress", Plate::withResidualStress);
  }

  /** The capacity by the case's method, or by all. */
  static PlateCapacity check(Case given, StressOptions stresses) {
    Plate plate = plate(given, stresses);
    String name = given.text("method", DEFAULT_METHOD);
    return isAll(name) ? plate.checkAll() : plate.check(method(name));
  }

  static boolean isAll(String method) {
    return method.strip().equalsIgnoreCase("all");
  }

  static PlateMethod method(String name) {
    try {
      return Require.choice("method", name, PlateMethod.class);
    } catch (BadInputException unknown) {
      String known = METHODS.replace(" (default)", "") + ", all";
      throw new BadInputException(ValueProblem.UNKNOWN_CHOICE, "method", name, known);
    }
  }

  private static void refuseBoth(Case given, String one, String other) {
    if (given.has(one) && given.has(other)) {
      throw new BadInputException(ValueProblem.ONE_OF, one, other);
    }
  }
}
