package org.hogsag.cli;

import org.hogsag.Particulars;
import org.hogsag.ShipType;
import org.hogsag.errors.Require;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The ship's particulars, in metres as the rules have them. They replace a ship file's. */
final class ParticularsOptions {
  @Option(names = "--length-m", paramLabel = "L", description = "Rule length, in metres.")
  @Nullable Double length;

  @Option(
      names = "--breadth-m",
      paramLabel = "B",
      description = "Moulded breadth, in metres (default: the widest section's).")
  @Nullable Double breadth;

  @Option(
      names = "--block-coefficient",
      paramLabel = "CB",
      description = "Block coefficient at scantling draught.")
  @Nullable Double block;

  @Option(
      names = "--draught-m",
      paramLabel = "T",
      description = "s11a: scantling draught, in metres.")
  @Nullable Double draught;

  @Option(
      names = "--waterplane-coefficient",
      paramLabel = "CW",
      description = "s11a: waterplane coefficient at scantling draught.")
  @Nullable Double waterplane;

  @Option(
      names = "--bow-flare",
      paramLabel = "FBOW",
      description = "s11a: bow flare coefficient, (A_DK - A_WL) / (0.2 L z_f).")
  @Nullable Double bowFlare;

  @Option(
      names = "--ship-type",
      paramLabel = "TYPE",
      description =
          "container, tanker, bulk-carrier or other; it decides the cases that a rule requires.")
  @Nullable String type;

  @Option(
      names = "--whipping-factor",
      paramLabel = "FACTOR",
      description = "On the hogging wave moment.")
  @Nullable Double whipping;

  Particulars given() {
    Particulars all = length == null ? Particulars.none() : Particulars.ofLength(length);
    all = breadth == null ? all : all.withBreadth(breadth);
    all = block == null ? all : all.withBlockCoefficient(block);
    all = draught == null ? all : all.withDraught(draught);
    all = waterplane == null ? all : all.withWaterplaneCoefficient(waterplane);
    all = type == null ? all : all.withType(Require.choice("--ship-type", type, ShipType.class));
    all = whipping == null ? all : all.withWhippingFactor(whipping);
    return bowFlare == null ? all : all.withBowFlare(bowFlare);
  }
}
