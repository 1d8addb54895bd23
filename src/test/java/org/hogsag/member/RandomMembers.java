package org.hogsag.member;

import java.util.Random;
import org.hogsag.Imperfections;
import org.hogsag.Material;
import org.hogsag.section.Profile;

/**
 * Seeded members from stockier than any ship's to more slender, with every kind of load and flaw.
 */
public final class RandomMembers {
  private final Random random;

  public RandomMembers(long seed) {
    random = new Random(seed);
    random.nextDouble();
  }

  /** Evenly spread in its logarithm. */
  private double between(double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }

  private double sometimes(double most) {
    return random.nextInt(3) == 0 ? most * (2 * random.nextDouble() - 1) : 0;
  }

  private Material metal() {
    return random.nextInt(10) == 0
        ? Material.of(between(120, 260), 70_000, 0.33)
        : Material.steel(between(200, 700));
  }

  private Imperfections imperfections() {
    int kind = random.nextInt(7);
    if (kind < 4) {
      return Imperfections.of(Imperfections.Level.values()[kind]);
    }
    return Imperfections.of(
        new Imperfections.Sizes(
            Math.abs(sometimes(0.03)),
            Math.abs(sometimes(0.01)),
            Math.abs(sometimes(0.01)),
            Math.abs(sometimes(0.5)),
            kind == 4 ? 1 + random.nextInt(8) : 0));
  }

  private Profile profile() {
    double height = between(60, 900);
    double web = height / between(10, 90);
    double flange = height * between(0.15, 0.8);
    return switch (random.nextInt(4)) {
      case 0 -> Profile.flat(height, height / between(5, 35));
      case 1 -> Profile.bulb(between(60, 430), between(5, 18));
      case 2 -> new Profile(Profile.Shape.TEE, height, web, flange, web * between(1, 2.5));
      default -> new Profile(Profile.Shape.ANGLE, height, web, flange, web * between(1, 2.5));
    };
  }

  public StiffenedPlate unit() {
    double spacing = between(200, 1200);
    Material plate = metal();
    return new StiffenedPlate(
        between(500, 8000),
        spacing,
        spacing * between(1, 1.2),
        spacing / between(8, 160),
        plate,
        profile(),
        random.nextBoolean() ? plate : metal(),
        imperfections(),
        sometimes(0.4),
        sometimes(120),
        0,
        ElasticSupport.NONE);
  }

  public Plating plating() {
    double length = between(400, 6000);
    double width = between(100, 12_000);
    double thickness = Math.min(length, width) / between(5, 200);
    int kind = random.nextInt(4);
    double radius = kind == 0 ? width * between(0.6, 30) : Double.POSITIVE_INFINITY;
    return new Plating(
        length,
        width,
        thickness,
        radius,
        kind == 1,
        metal(),
        imperfections(),
        sometimes(0.4),
        sometimes(120),
        Plating.Region.WHOLE);
  }
}
