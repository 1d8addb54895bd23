package org.hogsag;

import java.util.Arrays;
import org.hogsag.errors.Require;
import org.hogsag.errors.Text;
import org.jspecify.annotations.Nullable;

/**
 * How far plating and stiffeners are from straight and free of stress. Start from a level; each
 * {@code with} method replaces one of its sizes, and refuses a size that no ship has with a {@link
 * BadInputException}. In a {@link Section}, only the sizes of {@link #WELDED} and {@link
 * #TOLERANCE} can be replaced.
 *
 * @param given the sizes that replace the level's; NaN where the level's holds
 * @param factor on the three deflections
 */
public record Imperfections(Level level, Sizes given, double factor) {
  public static final Input<Double> PLATE_OVER_SPACING =
      size("plate-over-spacing", "the plating's deflection over its short side", 0.1);

  public static final Input<Double> BOW_OVER_SPAN =
      size("bow-over-span", "the stiffener's bow over its span", 0.1);

  public static final Input<Double> SWAY_OVER_SPAN =
      size("sway-over-span", "the sway of the stiffener's top over its span", 0.1);

  public static final Input<Double> RESIDUAL_STRESS =
      size("residual-stress", "the compressive welding stress as a share of yield", 0.9);

  public static final Input<Integer> HALF_WAVES =
      Input.count("half-waves", "the number of half-waves along the plating")
          .help("0 stands for its buckling mode together with one long wave.")
          .between(0, 50)
          .orElse(0);

  private static final Sizes NONE = new Sizes(Double.NaN, Double.NaN, Double.NaN, Double.NaN, 0);

  /** The fabrication tolerance, with a welding stress of 0.1 of yield in steel. The default. */
  public static final Imperfections WELDED = of(Level.WELDED);

  /** The fabrication tolerance, without welding stress. */
  public static final Imperfections TOLERANCE = of(Level.TOLERANCE);

  /** The slight level of surveyed ships (Smith et al. 1988). */
  public static final Imperfections SLIGHT = of(Level.SLIGHT);

  /** Their average level. */
  public static final Imperfections AVERAGE = of(Level.AVERAGE);

  /** Their severe level. */
  public static final Imperfections SEVERE = of(Level.SEVERE);

  /**
   * The fabrication tolerance without and with welding stress, and three levels from surveys of
   * ships. Their plate deflections are those of Smith et al. (1988) as Hayward (2016, equation
   * 5.16) quotes them, and Davidson (1989, chapter 3) pairs them with these welding stresses. Bow
   * and sway are the values commonly ascribed to Smith, and are not verified against a source.
   */
  public enum Level {
    TOLERANCE,
    SLIGHT,
    AVERAGE,
    SEVERE,
    WELDED;

    /** Whether its deflections grow with the plating's slenderness. */
    public boolean isSurveyed() {
      return this != TOLERANCE && this != WELDED;
    }

    private Sizes sizes(double slenderness, double widthOverThickness) {
      double scale = slenderness * slenderness / widthOverThickness;
      return switch (this) {
        case TOLERANCE -> new Sizes(1 / 200.0, 0.001, 0.001, 0, 0);
        case WELDED -> new Sizes(1 / 200.0, 0.001, 0.001, 0.1, 0);
        case SLIGHT -> new Sizes(0.025 * scale, 0.00025, 0.00025, 0.05, 0);
        case AVERAGE -> new Sizes(0.1 * scale, 0.0015, 0.0015, 0.2, 0);
        case SEVERE -> new Sizes(0.3 * scale, 0.0046, 0.0046, 0.4, 0);
      };
    }
  }

  /** The imperfections of one plate field as numbers, which the inputs of these names define. */
  public record Sizes(
      double plateOverSpacing,
      double bowOverSpan,
      double swayOverSpan,
      double residualStress,
      int halfWaves) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Sizes same
          && Double.compare(plateOverSpacing, same.plateOverSpacing) == 0
          && Double.compare(bowOverSpan, same.bowOverSpan) == 0
          && Double.compare(swayOverSpan, same.swayOverSpan) == 0
          && Double.compare(residualStress, same.residualStress) == 0
          && halfWaves == same.halfWaves;
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(
          new double[] {plateOverSpacing, bowOverSpan, swayOverSpan, residualStress});
    }
  }

  /** A level as it stands. */
  public static Imperfections of(Level level) {
    return new Imperfections(level, NONE, 1);
  }

  /** The level of this name. */
  public static Imperfections parse(String level) {
    return of(Require.choice("imperfections", level, Level.class));
  }

  /** These sizes, whatever the plating. */
  public static Imperfections of(Sizes sizes) {
    return new Imperfections(Level.WELDED, sizes, 1);
  }

  /** The same with those of its sizes replaced that are among these values. */
  public Imperfections with(Inputs values) {
    Sizes sizes =
        new Sizes(
            values.find(PLATE_OVER_SPACING).orElse(given.plateOverSpacing),
            values.find(BOW_OVER_SPAN).orElse(given.bowOverSpan),
            values.find(SWAY_OVER_SPAN).orElse(given.swayOverSpan),
            values.find(RESIDUAL_STRESS).orElse(given.residualStress),
            values.has(HALF_WAVES) ? values.get(HALF_WAVES) : given.halfWaves);
    return new Imperfections(level, sizes, factor);
  }

  /** The same with this {@link #PLATE_OVER_SPACING}. */
  public Imperfections withPlateOverSpacing(double ratio) {
    return with(Inputs.NONE.with(PLATE_OVER_SPACING, ratio));
  }

  /** The same with this {@link #BOW_OVER_SPAN}. */
  public Imperfections withBowOverSpan(double ratio) {
    return with(Inputs.NONE.with(BOW_OVER_SPAN, ratio));
  }

  /** The same with this {@link #SWAY_OVER_SPAN}. */
  public Imperfections withSwayOverSpan(double ratio) {
    return with(Inputs.NONE.with(SWAY_OVER_SPAN, ratio));
  }

  /** The same with this {@link #RESIDUAL_STRESS}. */
  public Imperfections withResidualStress(double ratio) {
    return with(Inputs.NONE.with(RESIDUAL_STRESS, ratio));
  }

  /** The same with so many {@link #HALF_WAVES}. */
  public Imperfections withHalfWaves(int count) {
    return with(Inputs.NONE.with(HALF_WAVES, count));
  }

  /** The same with no welding stress; these themselves if they have none. */
  public Imperfections unwelded() {
    return sizes(1, 1).residualStress == 0 ? this : withResidualStress(0);
  }

  /** Those of plating of this metal. Welds soften an alloy, and leave it no stress by default. */
  public Imperfections in(Material metal) {
    return level == Level.WELDED && !metal.isSteel()
        ? new Imperfections(Level.TOLERANCE, given, factor)
        : this;
  }

  /** Whether it is a level as that stands, with no size replaced or scaled. */
  public boolean isLevel() {
    return equals(of(level));
  }

  /** The sizes for a plate field of this slenderness β and ratio of short side to thickness. */
  public Sizes sizes(double slenderness, double widthOverThickness) {
    Sizes usual = level.sizes(slenderness, widthOverThickness);
    return new Sizes(
        factor * or(given.plateOverSpacing, usual.plateOverSpacing),
        factor * or(given.bowOverSpan, usual.bowOverSpan),
        factor * or(given.swayOverSpan, usual.swayOverSpan),
        or(given.residualStress, usual.residualStress),
        given.halfWaves);
  }

  /** For such a field alone: the level if the sizes are its own, and otherwise those sizes. */
  Imperfections fixedAt(double slenderness, double widthOverThickness) {
    Sizes sizes = sizes(slenderness, widthOverThickness);
    return sizes.equals(level.sizes(slenderness, widthOverThickness)) ? of(level) : of(sizes);
  }

  /** The level's name, or the sizes in words. */
  @Override
  public String toString() {
    Sizes sizes = sizes(1, 1);
    return isLevel()
        ? Text.label(level)
        : level.isSurveyed()
            ? Text.label(level)
                + (given.equals(NONE) ? Text.format(" times %s", factor) : ", with other sizes")
            : Text.format(
                "plate %s of the spacing, bow %s and sway %s of the span, residual stress %s of yield",
                sizes.plateOverSpacing,
                sizes.bowOverSpan,
                sizes.swayOverSpan,
                sizes.residualStress);
  }

  private static double or(double size, double usual) {
    return Double.isNaN(size) ? usual : size;
  }

  private static Input<Double> size(String name, String label, double greatest) {
    return Input.number(name, Quantity.NUMBER, label).between(0, greatest).byDefault("the level's");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Imperfections same
        && level == same.level
        && given.equals(same.given)
        && Double.compare(factor, same.factor) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(factor) + 31 * given.hashCode();
  }
}
