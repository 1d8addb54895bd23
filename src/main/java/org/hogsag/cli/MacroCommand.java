package org.hogsag.cli;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.CardFormat;
import org.hogsag.Cards;
import org.hogsag.MacroMaterial;
import org.hogsag.errors.ValueProblem;
import org.hogsag.io.json.JsonObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * {@code hogsag macro}. The plate's flags are read through {@link Case}, as a table's cells are.
 */
@Command(
    name = "macro",
    sortOptions = false,
    description = {
      "Reduced stiffness of a distorted or buckled plate, for a linear finite-element model.",
      "Direction 1 runs along --length. Compression and shortening are positive."
    },
    footer = {
      "%nExample: hogsag macro --length 2400 --width 750 --thickness 6 --deflection 4"
          + " --waves 1,1 --stress 5,20 --export calculix"
    })
final class MacroCommand extends Subcommand {
  static final String SHAPE =
      "alternating (default): neighbouring fields deflect to opposite sides; hungry-horse: all sag"
          + " to the same side, as after welding.";

  private static final List<String> CONSTANTS =
      List.of("c11_MPa", "c12_MPa", "c22_MPa", "c33_MPa", "e1_MPa", "e2_MPa", "nu12");

  @Option(names = "--length", paramLabel = "MM", description = "The side along direction 1.")
  @Nullable String length;

  @Option(names = "--width", paramLabel = "MM", description = "The side along direction 2.")
  @Nullable String width;

  @Option(names = "--thickness", paramLabel = "MM", description = "The plate's thickness.")
  @Nullable String thickness;

  @Option(names = "--deflection", paramLabel = "MM", description = "The deflection without load.")
  @Nullable String deflection;

  @Option(
      names = "--imperfections",
      paramLabel = "LEVEL",
      description =
          "That deflection by name: tolerance (default: the short side over 200), slight,"
              + " representative, average, or severe (also called damaged).")
  @Nullable String imperfections;

  @Option(
      names = "--measured",
      paramLabel = "W1,W2,...",
      description = "Or as measured, in mm: at even steps from edge to edge along the longer side.")
  @Nullable String measured;

  @Option(names = "--shape", paramLabel = "KIND", description = SHAPE)
  @Nullable String shape;

  @Option(
      names = "--waves",
      paramLabel = "M,N",
      description =
          "Its half-waves along and across (default: the load's buckling mode; 1,1 without"
              + " compression).")
  @Nullable String waves;

  @Option(names = "--strain", paramLabel = "E1,E2", description = "Mean strains along and across.")
  @Nullable String strain;

  @Option(names = "--stress", paramLabel = "S1,S2", description = "Or the mean stresses, in MPa.")
  @Nullable String stress;

  @Option(names = "--ex", paramLabel = "STRAIN", description = "E1 alone.")
  @Nullable String ex;

  @Option(names = "--ey", paramLabel = "STRAIN", description = "E2 alone.")
  @Nullable String ey;

  @Option(names = "--gamma", paramLabel = "STRAIN", description = "Engineering shear strain.")
  @Nullable String gamma;

  @Option(names = "--sx", paramLabel = "MPA", description = "S1 alone (default 0).")
  @Nullable String sx;

  @Option(names = "--sy", paramLabel = "MPA", description = "S2 alone (default 0).")
  @Nullable String sy;

  @Option(names = "--tau", paramLabel = "MPA", description = "Shear stress (default 0).")
  @Nullable String tau;

  @Option(
      names = "--terms",
      paramLabel = "N",
      description = "Terms of the series; 1 is Palm's closed form (default: enough to converge).")
  @Nullable String terms;

  @Option(
      names = "--yield",
      paramLabel = "MPA",
      description = "Yield stress or grade (default 235).")
  @Nullable String yieldStress;

  @Option(names = "--modulus", paramLabel = "MPA", description = "Modulus (default 206000).")
  @Nullable String modulus;

  @Option(names = "--poisson", paramLabel = "NU", description = "Poisson's ratio (default 0.3).")
  @Nullable String poisson;

  @Option(names = "--name", paramLabel = "TEXT", description = "The field's name on the cards.")
  @Nullable String name;

  @Mixin CaseTable table;
  @Mixin CardOptions cards;
  @Mixin ReportOptions reports;

  @Override
  public Integer call() {
    return table.given() ? runTable() : runOne();
  }

  private int runOne() {
    CardFormat format = cards.format(this);
    MacroMaterial material = MacroCase.solve(table.flags(this));
    Cards written = format == null ? null : format.cards(material);
    reports.write(material.report());
    if (written == null) {
      show(material);
    } else {
      cards.show(
          this,
          material,
          written,
          CardOptions.numbered(material.toMap(), written.numbers().get(0)));
    }
    return 0;
  }

  /** A set of cards that lacks some fields is not written. */
  private int runTable() {
    reports.refuseWith("--table");
    CardFormat format = cards.format(this);
    if (format == null) {
      return table.run(
          this,
          MacroCase.COLUMNS,
          columns(false),
          row -> JsonObject.of(MacroCase.solve(row).toMap()));
    }
    if (cards.printed()) {
      if (json) {
        throw new BadInputException(ValueProblem.NEEDS_CARDS);
      }
      table.quiet();
    }
    CardFormat.Collector all = format.collector();
    int status =
        table.run(
            this,
            MacroCase.COLUMNS,
            columns(true),
            MacroCase::solve,
            material -> CardOptions.numbered(material.toMap(), all.add(material)));
    if (status != 0) {
      err().println("hogsag: no cards were written, because some rows failed");
    } else {
      Cards written = all.cards();
      cards.deliver(this, written, List.of());
      err().println(written.summary());
    }
    return status;
  }

  private List<String> columns(boolean numbered) {
    List<String> columns = new ArrayList<>();
    if (numbered) {
      columns.addAll(List.of("fe_material", "fe_section"));
    }
    for (String matrix : List.of("secant", "tangent", "initial")) {
      CONSTANTS.forEach(constant -> columns.add(matrix + "." + constant));
    }
    columns.addAll(
        List.of(
            "strain_1=strain.0",
            "strain_2=strain.1",
            "shear_strain",
            "stress_1_MPa=stress_MPa.0",
            "stress_2_MPa=stress_MPa.1",
            "shear_stress_MPa",
            "waves_along=waves.0",
            "waves_across=waves.1",
            "terms_used=terms",
            "initial_deflection_mm",
            "total_deflection_mm",
            "surface_stress_MPa",
            "utilisation"));
    return columns;
  }
}
