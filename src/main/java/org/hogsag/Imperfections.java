package org.hogsag;

import org.hogsag.errors.FileProblem;
import org.hogsag.errors.Require;
import org.hogsag.section.Imperfections.Level;
import org.hogsag.section.Imperfections.Sizes;

/**
 * How far plating and stiffeners are from straight and free of stress. Start from a level; each
 * {@code with} method replaces one of its sizes, and refuses a size that no ship has with a {@link
 * BadInputException}. In a {@link Section}, only the sizes of {@link #TOLERANCE} can be replaced.
 */
public final class Imperfections {
  /** The fabrication tolerance, without welding stress. It is the default. */
  public static final Imperfections TOLERANCE = new Imperfections(Level.TOLERANCE, Keys.NONE);

  /** The slight level of surveyed ships (Smith et al. 1988). */
  public static final Imperfections SLIGHT = new Imperfections(Level.SLIGHT, Keys.NONE);

  /** Their average level. */
  public static final Imperfections AVERAGE = new Imperfections(Level.AVERAGE, Keys.NONE);

  /** Their severe level. */
  public static final Imperfections SEVERE = new Imperfections(Level.SEVERE, Keys.NONE);

  private static final double GREATEST_DEFLECTION = 0.1;
  private static final double GREATEST_RESIDUAL_STRESS = 0.9;
  private static final int MOST_HALF_WAVES = 50;

  private final Level level;
  private final Keys sizes;

  private Imperfections(Level level, Keys sizes) {
    this.level = level;
    this.sizes = sizes;
  }

  /** The same with this deflection of the plating, over the short side of its field. */
  public Imperfections withPlateOverSpacing(double ratio) {
    return with("plate_over_spacing", ratio, GREATEST_DEFLECTION);
  }

  /** The same with this bow of the stiffener, over its span. */
  public Imperfections withBowOverSpan(double ratio) {
    return with("bow_over_span", ratio, GREATEST_DEFLECTION);
  }

  /** The same with this sideways deflection of the stiffener's top, over its span. */
  public Imperfections withSwayOverSpan(double ratio) {
    return with("sway_over_span", ratio, GREATEST_DEFLECTION);
  }

  /** The same with this compressive welding stress in the plating, over its yield stress. */
  public Imperfections withResidualStress(double ratio) {
    return with("residual_stress", ratio, GREATEST_RESIDUAL_STRESS);
  }

  /**
   * The same with so many half-waves along the plating; 0 stands for its buckling mode together
   * with one long wave.
   */
  public Imperfections withHalfWaves(int count) {
    return with("half_waves", count, MOST_HALF_WAVES);
  }

  /** For plating of this slenderness and ratio of short side to thickness. */
  org.hogsag.section.Imperfections internal(double slenderness, double widthOverThickness) {
    Sizes usual = level.sizes(slenderness, widthOverThickness);
    Sizes given =
        new Sizes(
            sizes.number("plate_over_spacing", usual.plateOverSpacing()),
            sizes.number("bow_over_span", usual.bowOverSpan()),
            sizes.number("sway_over_span", usual.swayOverSpan()),
            sizes.number("residual_stress", usual.residualStress()),
            (int) sizes.number("half_waves", 0));
    return given.equals(usual) ? level : given;
  }

  /** As a section file gives them: a level or sizes. */
  Object inFile() {
    if (sizes.entries().isEmpty()) {
      return level;
    }
    if (level != Level.TOLERANCE) {
      throw new BadInputException(FileProblem.LEVEL_AND_SIZES);
    }
    return sizes;
  }

  private Imperfections with(String key, double size, double most) {
    return new Imperfections(level, sizes.with(key, Require.between(key, size, 0, most)));
  }
}
