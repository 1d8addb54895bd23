package org.hogsag.section;

import java.util.Arrays;
import org.hogsag.errors.Require;
import org.hogsag.errors.Text;
import org.hogsag.errors.Withers;
import org.jspecify.annotations.Nullable;

/**
 * A stiffener's cross-section [mm], as a web and a flange. A bulb flat is held as its equivalent
 * angle.
 *
 * @param webHeight between the plating and the flange
 * @param flangeWidth including the web's thickness; zero for a flat bar
 */
@Withers
public record Profile(
    Shape shape, double webHeight, double webThickness, double flangeWidth, double flangeThickness)
    implements ProfileBuilder.With {

  /** The four profile types. */
  public enum Shape {
    FLAT,
    TEE,
    ANGLE,
    BULB
  }

  public Profile {
    Require.positive("the web height", webHeight);
    Require.positive("the web thickness", webThickness);
    if (shape != Shape.FLAT) {
      Require.positive("the flange width", flangeWidth);
      Require.positive("the flange thickness", flangeThickness);
    }
  }

  public static Profile flat(double height, double thickness) {
    return new Profile(Shape.FLAT, height, thickness, 0, 0);
  }

  /**
   * A bulb flat of this overall height as an angle, after IACS UR S35 (2023), ResolvedSection 5.
   */
  public static Profile bulb(double height, double thickness) {
    Require.between("the height of a bulb flat", height, 40, 600);
    double flangeThickness = height / 9.2 - 2;
    double widening = height <= 120 ? 1.1 + (120 - height) * (120 - height) / 3000 : 1;
    double flangeWidth = widening * (thickness + height / 6.7 - 2);
    return new Profile(
        Shape.BULB, height - flangeThickness, thickness, flangeWidth, flangeThickness);
  }

  public double height() {
    return webHeight + flangeThickness;
  }

  public double webArea() {
    return webHeight * webThickness;
  }

  public double flangeArea() {
    return flangeWidth * flangeThickness;
  }

  public double area() {
    return webArea() + flangeArea();
  }

  /** Height of the centroid above the plating's face. */
  public double centroid() {
    return (webArea() * webHeight / 2 + flangeArea() * (webHeight + flangeThickness / 2)) / area();
  }

  /** Second moment about the centroid, for bending in the plane of the web [mm⁴]. */
  public double inertia() {
    double top = height();
    double aboutFace =
        (webThickness * Math.pow(webHeight, 3)
                + flangeWidth * (Math.pow(top, 3) - Math.pow(webHeight, 3)))
            / 3;
    return aboutFace - area() * centroid() * centroid();
  }

  /** The profile as a section file spells it, such as {@code T 300x12+100x15}. */
  public String designation() {
    String web = size(webHeight, webThickness);
    return switch (shape) {
      case FLAT -> "FB " + web;
      case TEE -> "T " + web + "+" + size(flangeWidth, flangeThickness);
      case ANGLE -> "L " + web + "+" + size(flangeWidth, flangeThickness);
      case BULB -> "HP " + size(height(), webThickness);
    };
  }

  private static String size(double length, double thickness) {
    return Text.number(length, 12) + "x" + Text.number(thickness, 12);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Profile same
        && shape == same.shape
        && Double.compare(webHeight, same.webHeight) == 0
        && Double.compare(webThickness, same.webThickness) == 0
        && Double.compare(flangeWidth, same.flangeWidth) == 0
        && Double.compare(flangeThickness, same.flangeThickness) == 0;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(new double[] {webHeight, webThickness, flangeWidth, flangeThickness});
  }
}
