package org.hogsag;

import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Require;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.member.physical.PlatePanel;
import org.hogsag.section.Profiles;

/**
 * One stiffener with its plating, continuous over equally spaced frames. Lengths are in mm and
 * stresses in MPa. A value that cannot be meant is refused with a {@link BadInputException}.
 *
 * <pre>{@code
 * Unit unit = Unit.of(2550, 850, 16, Material.steel("AH32"), "T 235x10+90x15").withPressure(0.15);
 * double peak = unit.curve().peakStress();
 * }</pre>
 */
public final class Unit {
  private static final double USUAL_STRAIN = 2.5;
  private static final double FARTHEST_STRAIN = 50;
  private static final int MOST_TURNS = 100;

  private final StiffenedPlate unit;
  private final Model model;

  private Unit(StiffenedPlate unit, Model model) {
    this.unit = unit;
    this.model = model;
  }

  /**
   * A unit of one material, with the fabrication tolerance and no load but the axial one.
   *
   * @param span between the frames
   * @param spacing between the stiffeners
   * @param profile named as for {@link Stiffeners}
   */
  public static Unit of(
      double span, double spacing, double thickness, Material material, String profile) {
    Require.between("the span in mm", span, 20, 50_000);
    Require.between("the spacing in mm", spacing, 20, 20_000);
    Require.between("the thickness in mm", thickness, 0.3, Math.min(span, spacing) / 2);
    return new Unit(
        StiffenedPlate.of(span, spacing, thickness, material, Profiles.parse(profile)),
        Model.DEFAULT);
  }

  /** The same with a stiffener of this material. */
  public Unit withStiffenerMaterial(Material material) {
    return new Unit(unit.withStiffener(material), model);
  }

  /** The same with these imperfections. */
  public Unit withImperfections(Imperfections imperfections) {
    double ratio = Math.min(unit.span(), unit.spacing()) / unit.thickness();
    return new Unit(
        unit.withImperfections(imperfections.fixedAt(unit.plateSlenderness(), ratio)), model);
  }

  /**
   * The same with its plating deflected in the lengthwise buckling mode alone, as in most published
   * finite-element models. Under a high transverse stress real plating is weaker.
   */
  public Unit inBucklingMode() {
    var sizes = unit.imperfectionSizes();
    var shaped =
        new Imperfections.Sizes(
            sizes.plateOverSpacing(),
            sizes.bowOverSpan(),
            sizes.swayOverSpan(),
            sizes.residualStress(),
            PlatePanel.bucklingWaves(unit.span(), unit.spacing()));
    return new Unit(unit.withImperfections(Imperfections.of(shaped)), model);
  }

  /** The same under this pressure, positive on the face without the stiffener. It is held. */
  public Unit withPressure(double pressure) {
    Require.between("the pressure in MPa", pressure, -10, 10);
    return new Unit(unit.withPressure(pressure), model);
  }

  /** The same under this compression across the plating. It is held. */
  public Unit withTransverseStress(double stress) {
    Require.between("the transverse stress in MPa", stress, -2000, 2000);
    return new Unit(unit.withTransverseStress(stress), model);
  }

  /** The same with its curve from this method: the physical one, which is the default, or IACS. */
  public Unit withMethod(Method method) {
    method.internal().requireSteps();
    return new Unit(unit, model.withLaws(method, model.plateLaw()));
  }

  /** The same with this law for its plating. Only the physical method uses it. */
  public Unit withPlateLaw(PlateLaw law) {
    return new Unit(unit, model.withLaws(model.method(), law));
  }

  /**
   * Its load-shortening curve.
   *
   * @param turns the turning points in yield strains, compression positive; with none it is
   *     shortened to 2.5
   * @throws BadInputException also if the pressure or the transverse stress alone collapses it
   */
  public UnitCurve curve(double... turns) {
    double[] path = turns.length == 0 ? new double[] {USUAL_STRAIN} : turns.clone();
    if (path.length > MOST_TURNS) {
      throw new BadInputException(MechanicsProblem.LONG_PATH, path.length, MOST_TURNS);
    }
    for (double turn : path) {
      Require.between("a turning point in yield strains", turn, -FARTHEST_STRAIN, FARTHEST_STRAIN);
    }
    return new UnitCurve(unit, model.settings(), path);
  }

  StiffenedPlate internal() {
    return unit;
  }
}
