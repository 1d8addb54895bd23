package org.hogsag.section;

/** How far plating and stiffeners are from straight and free of stress. */
public sealed interface Imperfections {

  /** The sizes for a plate field of this slenderness β and ratio of short side to thickness. */
  Sizes sizes(double slenderness, double widthOverThickness);

  /** The same deflections with this welding stress, as a share of yield. */
  default Imperfections withResidualStress(double residual) {
    return new Adjusted(this, 1, Double.NaN, Double.NaN, Double.NaN, residual);
  }

  /** The same with no welding stress; these themselves if they have none. */
  default Imperfections unwelded() {
    return sizes(1, 1).residualStress() == 0 ? this : withResidualStress(0);
  }

  /** Other imperfections with the sizes replaced that are not NaN, and then deflections scaled. */
  record Adjusted(
      Imperfections base, double factor, double plate, double bow, double sway, double residual)
      implements Imperfections {
    @Override
    public Sizes sizes(double slenderness, double widthOverThickness) {
      Sizes given = base.sizes(slenderness, widthOverThickness);
      return new Sizes(
          factor * (Double.isNaN(plate) ? given.plateOverSpacing() : plate),
          factor * (Double.isNaN(bow) ? given.bowOverSpan() : bow),
          factor * (Double.isNaN(sway) ? given.swayOverSpan() : sway),
          Double.isNaN(residual) ? given.residualStress() : residual,
          given.halfWaves());
    }
  }

  /**
   * Imperfections given as numbers.
   *
   * @param plateOverSpacing plate deflection over the field's short side
   * @param bowOverSpan the stiffener's bow over its span
   * @param swayOverSpan sideways deflection of the stiffener's top over its span
   * @param residualStress compressive welding stress in the plating, as a share of yield
   * @param halfWaves of the plate's deflection along its long side; 0 for the buckling mode
   */
  record Sizes(
      double plateOverSpacing,
      double bowOverSpan,
      double swayOverSpan,
      double residualStress,
      int halfWaves)
      implements Imperfections {
    @Override
    public Sizes sizes(double slenderness, double widthOverThickness) {
      return this;
    }
  }

  /**
   * The fabrication tolerance, and three levels from surveys of ships. Their plate deflections are
   * those of Smith et al. (1988) as Hayward (2016, equation 5.16) quotes them, and Davidson (1989,
   * chapter 3) pairs them with these welding stresses. Bow and sway are the values commonly
   * ascribed to Smith, and are not verified against a source.
   */
  enum Level implements Imperfections {
    TOLERANCE,
    SLIGHT,
    AVERAGE,
    SEVERE;

    @Override
    public Sizes sizes(double slenderness, double widthOverThickness) {
      double scale = slenderness * slenderness / widthOverThickness;
      return switch (this) {
        case TOLERANCE -> new Sizes(1 / 200.0, 0.001, 0.001, 0, 0);
        case SLIGHT -> new Sizes(0.025 * scale, 0.00025, 0.00025, 0.05, 0);
        case AVERAGE -> new Sizes(0.1 * scale, 0.0015, 0.0015, 0.2, 0);
        case SEVERE -> new Sizes(0.3 * scale, 0.0046, 0.0046, 0.4, 0);
      };
    }
  }
}
