package org.hogsag;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.hogsag.Imperfections.Level;
import org.hogsag.errors.Caution;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Warning;
import org.hogsag.macro.BucklingMode;
import org.hogsag.macro.DistortedPlate;
import org.hogsag.macro.MacroState;
import org.hogsag.macro.MembraneLoad;
import org.hogsag.macro.MembraneLoad.Component;
import org.hogsag.plate.ElementaryPlate;
import org.jspecify.annotations.Nullable;

/**
 * A distorted plate with the load on it, for which a {@link MacroMaterial} is wanted. Sizes are in
 * mm and stresses in MPa, and compression and shortening are positive. A value that cannot be meant
 * is refused with a {@link BadInputException}.
 *
 * <pre>{@code
 * MacroMaterial material =
 *     MacroPlate.of(2400, 750, 6).withDeflection(4).withStresses(5, 20, 0).solve();
 * double c22 = material.secant().c22();
 * }</pre>
 */
public final class MacroPlate {
  /** Mild steel, which is the first to yield and to soften in shear [MPa]. */
  private static final double USUAL_YIELD = 235;

  /** How the neighbouring fields lie. */
  public enum Shape {
    /**
     * They deflect to the other side, as in buckling, so the edges are hinged. It is the softer.
     */
    ALTERNATING,
    /** All sag to the same side, as welding leaves them, so the edges do not turn. */
    HUNGRY_HORSE
  }

  /** A component of the load. */
  public enum Direction {
    /** Direction 1, along the length. */
    ALONG,
    /** Direction 2, across the width. */
    ACROSS,
    /** Shear; its strain is the engineering one. */
    SHEAR
  }

  /** The choices. A {@code with} method changes a copy before anyone else sees it. */
  private static final class Given {
    ElementaryPlate flat;
    String name = "";
    boolean yieldGiven;
    Imperfections imperfections = Imperfections.TOLERANCE;
    @Nullable Double deflection;
    @Nullable Double faulkner;
    double @Nullable [] heights;
    int @Nullable [] waves;
    Shape shape = Shape.ALTERNATING;
    MembraneLoad load =
        new MembraneLoad(Component.stress(0), Component.stress(0), Component.stress(0));
    int terms = MacroState.CONVERGED;

    Given(ElementaryPlate flat) {
      this.flat = flat;
    }

    Given copy() {
      Given copy = new Given(flat);
      copy.name = name;
      copy.yieldGiven = yieldGiven;
      copy.imperfections = imperfections;
      copy.deflection = deflection;
      copy.faulkner = faulkner;
      copy.heights = heights;
      copy.waves = waves;
      copy.shape = shape;
      copy.load = load;
      copy.terms = terms;
      return copy;
    }

    /** Forgets the size of the deflection, before another way to give it. */
    Given flattened() {
      imperfections = Imperfections.TOLERANCE;
      deflection = null;
      faulkner = null;
      heights = null;
      return this;
    }

    void set(Direction direction, Component value) {
      load =
          new MembraneLoad(
              direction == Direction.ALONG ? value : load.along(),
              direction == Direction.ACROSS ? value : load.across(),
              direction == Direction.SHEAR ? value : load.shear());
    }
  }

  private final Given given;

  private MacroPlate(Given given) {
    this.given = given;
  }

  /**
   * An unloaded plate of mild steel, deflected by its short side over 200. Direction 1 runs along
   * its length, whichever side is longer. A warning says when a result rests on that yield stress.
   */
  public static MacroPlate of(double length, double width, double thickness) {
    var steel = Material.steel(USUAL_YIELD);
    return new MacroPlate(
        new Given(ElementaryPlate.of(length, width, thickness, steel).requireThin()));
  }

  /** The same of this metal. */
  public MacroPlate withMaterial(Material material) {
    return with(
        next -> {
          next.flat = next.flat.withMaterial(material);
          next.yieldGiven = true;
        });
  }

  /** The same with another Young's modulus and Poisson's ratio, and the yield stress as it is. */
  public MacroPlate withElasticity(double modulus, double poisson) {
    Material metal =
        Material.steel(given.flat.material().yieldStress())
            .withModulus(modulus)
            .withPoisson(poisson);
    return with(next -> next.flat = next.flat.withMaterial(metal));
  }

  /** The same under this name, by which cards and elements know it. */
  public MacroPlate withName(String name) {
    return with(next -> next.name = Objects.requireNonNull(name));
  }

  /** The same with this deflection without load; 0 is a flat plate. */
  public MacroPlate withDeflection(double deflection) {
    return with(next -> next.flattened().deflection = deflection);
  }

  /**
   * The same with Faulkner's deflection: this factor times the thickness and β squared. It needs
   * the material.
   */
  public MacroPlate withFaulknerDeflection(double factor) {
    return with(next -> next.flattened().faulkner = factor);
  }

  /**
   * The same with the plate deflection of these imperfections. Those of a stiffener play no part,
   * nor does a level's welding stress; one that you set, or half-waves, are refused. A surveyed
   * level needs the material.
   */
  public MacroPlate withImperfections(Imperfections imperfections) {
    return with(next -> next.flattened().imperfections = Objects.requireNonNull(imperfections));
  }

  /**
   * The same with a measured deflection.
   *
   * @param heights 3 to 101 readings from any datum, at even steps from edge to edge along the
   *     middle of the plate, in the direction of its longer side
   */
  public MacroPlate withMeasuredDeflection(double... heights) {
    return with(next -> next.flattened().heights = heights.clone());
  }

  /** The same with so many half-waves in its deflection, in place of the load's buckling mode. */
  public MacroPlate withWaves(int along, int across) {
    return with(next -> next.waves = new int[] {along, across});
  }

  /** The same between neighbours that lie like this. The default is alternating. */
  public MacroPlate withShape(Shape shape) {
    return with(next -> next.shape = Objects.requireNonNull(shape));
  }

  /** The same under these mean stresses. */
  public MacroPlate withStresses(double along, double across, double shear) {
    return withStress(Direction.ALONG, along)
        .withStress(Direction.ACROSS, across)
        .withStress(Direction.SHEAR, shear);
  }

  /** The same under these mean strains. */
  public MacroPlate withStrains(double along, double across, double shear) {
    return withStrain(Direction.ALONG, along)
        .withStrain(Direction.ACROSS, across)
        .withStrain(Direction.SHEAR, shear);
  }

  /** The same with this mean stress in one direction. One that is never given is free of stress. */
  public MacroPlate withStress(Direction direction, double stress) {
    return with(next -> next.set(direction, Component.stress(stress)));
  }

  /** The same with this mean strain in one direction. */
  public MacroPlate withStrain(Direction direction, double strain) {
    return with(next -> next.set(direction, Component.strain(strain)));
  }

  /** The same with so many terms in the series, in place of enough to converge; 1 is Palm's. */
  public MacroPlate withTerms(int terms) {
    return with(next -> next.terms = MacroState.checkTerms(terms));
  }

  /**
   * Loads the plate.
   *
   * @throws NotConvergedException if its series does not settle
   */
  public MacroMaterial solve() {
    MacroState state = MacroState.of(distorted(), given.load, given.terms);
    List<Warning> warnings = new ArrayList<>(state.warnings());
    boolean restsOnYield =
        state.tangent().c33() < given.flat.material().shearModulus()
            || state.pastFirstYield()
            || state.pastCapacity();
    if (restsOnYield && !given.yieldGiven) {
      warnings.add(Caution.USUAL_YIELD.of(USUAL_YIELD));
    }
    return new MacroMaterial(given.name, state, warnings);
  }

  private DistortedPlate distorted() {
    ElementaryPlate flat = given.flat;
    DistortedPlate plate =
        DistortedPlate.of(
            flat.length(), flat.width(), flat.thickness(), deflection(), 1, 1, flat.material());
    boolean hungry = given.shape == Shape.HUNGRY_HORSE;
    if (given.heights == null && !hungry) {
      return given.waves == null
          ? BucklingMode.distort(plate, given.load)
          : plate.withWaves(given.waves[0], given.waves[1]);
    }
    if (given.waves != null && (given.waves[0] != 1 || given.waves[1] != 1)) {
      throw new BadInputException(MechanicsProblem.OWN_WAVES, given.waves[0], given.waves[1]);
    }
    plate = given.heights == null ? plate : plate.measured(given.heights);
    return hungry ? plate.asHungryHorse() : plate;
  }

  private double deflection() {
    double side = given.flat.shortSide();
    double beta = given.flat.slenderness();
    Double factor = faulkner();
    if (factor != null) {
      if (!given.yieldGiven) {
        throw new BadInputException(MechanicsProblem.NO_YIELD);
      }
      return factor * (beta * beta * given.flat.thickness());
    }
    if (!imperfections().isLevel()) {
      Imperfections.Sizes sizes = imperfections().given();
      if (sizes.residualStress() > 0 || sizes.halfWaves() > 0) {
        throw new BadInputException(MechanicsProblem.DEFLECTION_ONLY);
      }
      return sizes.plateOverSpacing() * side;
    }
    return Objects.requireNonNullElse(given.deflection, side / 200);
  }

  /** A surveyed level's factor is its deflection at a slenderness and a width of one. */
  private @Nullable Double faulkner() {
    if (imperfections().isLevel() && imperfections().level() != Level.TOLERANCE) {
      return imperfections().sizes(1, 1).plateOverSpacing();
    }
    return given.faulkner;
  }

  private Imperfections imperfections() {
    ElementaryPlate flat = given.flat;
    return given.imperfections.fixedAt(flat.slenderness(), flat.shortSide() / flat.thickness());
  }

  private MacroPlate with(Consumer<Given> change) {
    Given next = given.copy();
    change.accept(next);
    return new MacroPlate(next);
  }
}
