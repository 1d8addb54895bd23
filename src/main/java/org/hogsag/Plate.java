package org.hogsag;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.hogsag.Imperfections.Sizes;
import org.hogsag.errors.Caution;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Require;
import org.hogsag.plate.Assumptions;
import org.hogsag.plate.Cui;
import org.hogsag.plate.DavidsonShear;
import org.hogsag.plate.EdgeRatios;
import org.hogsag.plate.ElementStress;
import org.hogsag.plate.ElementaryPlate;
import org.hogsag.plate.FactorSource;
import org.hogsag.plate.Outline;
import org.hogsag.plate.PlateLoad;
import org.hogsag.plate.PlateMethods;
import org.hogsag.plate.ReductionFactors;
import org.hogsag.plate.ReferenceStresses;
import org.hogsag.study.fields.PlateAssessment;
import org.jspecify.annotations.Nullable;

/**
 * One field of plating with the loads on it. Sizes are in mm and stresses in MPa, and compression
 * is positive. It is immutable. Unless a {@code with} method says otherwise it is flat and of
 * steel, and its four edges are hinged and stay straight.
 *
 * <pre>{@code
 * Plate bottom = Plate.of(2520, 840, 17, 315).withStresses(190, 60, 20);
 * double utilisation = bottom.check(PlateMethod.HAYWARD).utilisation();
 * }</pre>
 *
 * <p>A value that cannot be meant is refused with a {@link BadInputException}.
 */
public final class Plate {
  /** How the edges are held in the plate's plane. */
  public enum Edges {
    /** Plating beyond all four keeps them straight. */
    STRAIGHT,
    /** The two longer ones can pull in. */
    LONG_UNRESTRAINED,
    /** The two shorter ones can pull in. */
    SHORT_UNRESTRAINED,
    /** All four can pull in. */
    UNRESTRAINED,
    /** One edge along the length has no support at all. */
    FREE
  }

  /** Where the strengths under each stress alone, the reduction factors, come from. */
  public enum Factors {
    /** Between Hayward's finite-element plates. */
    INTERPOLATED,
    /** The formulas of DIN 18800, as the class rules use them. */
    FORMULA;

    FactorSource internal() {
      return FactorSource.valueOf(name());
    }
  }

  /** The membrane stresses at the centre of one finite element of a plate. */
  public static final class Element {
    private final ElementStress stress;

    private Element(ElementStress stress) {
      this.stress = stress;
    }

    /**
     * An element with these stresses in the plate's axes, compression positive.
     *
     * @param x its centre's distance from the plate's edge, along the length
     * @param y likewise across the width; of the two, only that along the longer side is used
     * @param area in any unit, as its weight
     */
    public static Element of(double x, double y, double area, double sx, double sy, double tau) {
      return new Element(new ElementStress(x, y, area, new PlateLoad(sx, sy, tau, 0)));
    }
  }

  /** The choices. A {@code with} method changes a copy before anyone else sees it. */
  private static final class Given {
    ElementaryPlate plate;
    @Nullable Outline outline;
    @Nullable PlateLoad stresses;
    @Nullable ReferenceStresses fitted;
    double pressure;
    EdgeRatios psi = EdgeRatios.UNIFORM;
    @Nullable FactorSource source;
    @Nullable ReductionFactors factors;
    @Nullable Imperfections imperfections;
    @Nullable Double deflection;
    @Nullable Double residualStress;

    Given(ElementaryPlate plate) {
      this.plate = plate;
    }

    Given copy() {
      Given copy = new Given(plate);
      copy.outline = outline;
      copy.stresses = stresses;
      copy.fitted = fitted;
      copy.pressure = pressure;
      copy.psi = psi;
      copy.source = source;
      copy.factors = factors;
      copy.imperfections = imperfections;
      copy.deflection = deflection;
      copy.residualStress = residualStress;
      return copy;
    }

    ElementaryPlate rectangle(String option) {
      if (outline != null) {
        throw new BadInputException(MechanicsProblem.NOT_BOTH, "outline", option);
      }
      return plate;
    }
  }

  private final Given given;

  private Plate(Given given) {
    this.given = given;
  }

  /** An unloaded plate; x runs along its length, whichever side is longer. */
  public static Plate of(double length, double width, double thickness, double yieldStress) {
    return of(length, width, thickness, Material.steel(yieldStress));
  }

  /** An unloaded plate of any metal. */
  public static Plate of(double length, double width, double thickness, Material material) {
    return of(ElementaryPlate.of(length, width, thickness, material).requireThin());
  }

  static Plate of(ElementaryPlate plate) {
    return new Plate(new Given(plate));
  }

  /**
   * An irregular field, for which Hayward's equivalent rectangle stands. Stresses are given in the
   * outline's axes, where positive tau stretches the diagonal x = y, and results in the
   * rectangle's.
   *
   * @param corners x, y, x, y and so on, in their order
   */
  public static Plate ofOutline(double[] corners, double thickness, Material material) {
    Outline outline = Outline.of(corners);
    return of(outline.length(), outline.width(), thickness, material)
        .with(next -> next.outline = outline);
  }

  /** The same plate with these stresses along its length, across its width and in shear. */
  public Plate withStresses(double sx, double sy, double tau) {
    return with(
        next -> {
          next.stresses = new PlateLoad(sx, sy, tau, 0);
          next.fitted = null;
        });
  }

  /**
   * The same plate with the reference stresses, and their edge ratios, that Hayward fits to those
   * of its finite elements. They replace any given before.
   */
  public Plate withStresses(List<Element> elements) {
    List<ElementStress> stresses = elements.stream().map(element -> element.stress).toList();
    return with(
        next -> {
          next.fitted =
              next.outline == null
                  ? ReferenceStresses.fitted(next.plate, stresses)
                  : ReferenceStresses.mean(stresses);
          next.stresses = next.fitted.load();
          next.psi = next.fitted.psi();
        });
  }

  /**
   * The same plate under in-plane bending. Each of sx and sy is then the greatest compression on
   * its edge, and falls in a straight line to this share of it: 1 is uniform, and −1 pure bending.
   */
  public Plate withEdgeRatios(double ofSx, double ofSy) {
    return with(
        next -> {
          next.rectangle("an edge stress ratio");
          next.psi = new EdgeRatios(ofSx, ofSy);
        });
  }

  /** The same plate with this lateral pressure, which every method counts. */
  public Plate withPressure(double pressure) {
    return with(next -> next.pressure = new PlateLoad(0, 0, 0, pressure).pressure());
  }

  /** The same plate with its edges held like this. */
  public Plate withEdges(Edges edges) {
    boolean free = edges == Edges.FREE;
    var held = free ? DavidsonShear.Edges.STRAIGHT : DavidsonShear.Edges.valueOf(edges.name());
    return with(next -> next.plate = next.plate.withEdges(held).withFreeEdge(free));
  }

  /** The same plate with a strake of another thickness that takes up so much of its width. */
  public Plate withStep(double width, double thickness) {
    return with(next -> next.plate = next.rectangle("stepped").stepped(width, thickness));
  }

  /** The same plate, curved across its width. */
  public Plate withRadius(double radius) {
    return with(next -> next.plate = next.rectangle("radius").withRadius(radius));
  }

  /** The same plate with its reduction factors from here, in place of the method's usual ones. */
  public Plate withFactors(Factors source) {
    return with(
        next -> {
          next.source = source.internal();
          next.factors = null;
        });
  }

  /**
   * The same plate with your own reduction factors: its strengths under sx, sy and tau over yield.
   */
  public Plate withFactors(double x, double y, double tau) {
    return with(
        next -> {
          next.source = null;
          next.factors = ReductionFactors.supplied(x, y, tau);
        });
  }

  /** The same plate with these imperfections, in place of those that the method assumes. */
  public Plate withImperfections(Imperfections imperfections) {
    return with(next -> next.imperfections = imperfections);
  }

  /** The same plate with this initial deflection. */
  public Plate withDeflection(double deflection) {
    double most = given.plate.shortSide() / 5;
    return with(
        next -> next.deflection = Require.between("the deflection in mm", deflection, 0, most));
  }

  /** The same plate with this compressive welding stress over yield. */
  public Plate withResidualStress(double share) {
    return with(
        next ->
            next.residualStress = Require.between("the residual stress over yield", share, 0, 1));
  }

  /**
   * The capacity as the in-plane stresses grow together and the pressure is held: the lower of
   * Hayward's and Davidson's.
   */
  public PlateCapacity check() {
    return check(PlateMethod.HAYWARD_DAVIDSON);
  }

  /** The same by this method. */
  public PlateCapacity check(PlateMethod method) {
    return new PlateCapacity(this, List.of(method), null, false);
  }

  /** The lowest capacity of all methods but the elastic one. Its documents show them all. */
  public PlateCapacity checkAll() {
    return new PlateCapacity(this, PlateMethods.capacities(), null, false);
  }

  PlateAssessment assess(List<PlateMethod> methods) {
    PlateLoad load = new PlateLoad(0, 0, 0, given.pressure);
    if (given.stresses != null) {
      load = load.plus(1, given.stresses);
    }
    given.psi.require(load);
    PlateAssessment result =
        new PlateAssessment(
            given.plate,
            given.outline == null ? load : given.outline.along(load),
            methods,
            new Assumptions(given.source, given.factors, imperfections(), given.psi),
            given.fitted == null ? 0 : given.fitted.peak());
    if (given.stresses == null) {
      result.warn(Caution.NO_STRESSES.of());
    }
    if (!given.plate.material().isSteel()) {
      result.warn(Caution.NOT_STEEL.of(given.plate.material().modulus()));
    }
    return result;
  }

  private @Nullable Imperfections imperfections() {
    ElementaryPlate plate = given.plate;
    double side = plate.shortSide();
    double ratio = side / plate.thickness();
    var level =
        given.imperfections == null
            ? null
            : given.imperfections.fixedAt(plate.slenderness(), ratio);
    if (given.deflection == null && given.residualStress == null) {
      return level;
    }
    Sizes usual =
        level == null ? Cui.weldImperfections(plate) : level.sizes(plate.slenderness(), ratio);
    return Imperfections.of(
        new Sizes(
            Objects.requireNonNullElse(given.deflection, usual.plateOverSpacing() * side) / side,
            0,
            0,
            Objects.requireNonNullElse(given.residualStress, usual.residualStress()),
            0));
  }

  private Plate with(Consumer<Given> change) {
    Given next = given.copy();
    change.accept(next);
    return new Plate(next);
  }
}
