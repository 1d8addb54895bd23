package org.hogsag.member.physical;

import org.hogsag.BadInputException;
import org.hogsag.Material;
import org.hogsag.PlateLaw;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.girder.result.State;
import org.hogsag.macro.DistortedPlate;
import org.hogsag.macro.OneTerm;
import org.hogsag.macro.Stiffness;
import org.hogsag.member.Curve;
import org.hogsag.numerics.Fitted;

/**
 * One half-wave of a plate whose four edges stay straight. Lengths in mm.
 *
 * @param wave the half-wave's length, along the load
 * @param restraint the buckling stress over that of hinged edges
 * @param deflection the initial one, after welding
 * @param residual compressive welding stress over yield
 * @param transverse compression across the plate, over yield
 * @param interaction the most that the transverse stress leaves of the lengthwise strength
 * @param strength the share of yield that bending under pressure leaves for membrane stress
 */
public record PlatePanel(
    double wave,
    double width,
    double thickness,
    Material steel,
    double restraint,
    double deflection,
    double residual,
    double transverse,
    double strength,
    double interaction) {

  /** A welding stress cannot be more than this share of what the plate carries. */
  private static final double MOST_RESIDUAL = 0.8;

  /**
   * Far past buckling a plate's waves flatten, which one term cannot follow. Below this buckling
   * stress over yield Koiter's flat plate, which allows for it, can be the weaker.
   */
  private static final double ONE_TERM_LIMIT = 0.3;

  /** The number of half-waves in which a hinged plate buckles under lengthwise load. */
  public static int bucklingWaves(double length, double width) {
    double aspect = length / width;
    return (int) Math.max(1, Math.ceil(Math.sqrt(0.25 + aspect * aspect) - 0.5));
  }

  /** A square half-wave that carries nothing but the lengthwise load. */
  static PlatePanel square(
      double side, double thickness, Material steel, double restraint, double deflection) {
    return new PlatePanel(side, side, thickness, steel, restraint, deflection, 0, 0, 1, 1);
  }

  /** The elastic buckling stress over yield, under lengthwise load alone. */
  double critical() {
    double beta = steel.slenderness(width, thickness);
    double root = width / wave + wave / width;
    double nu = steel.poisson();
    return restraint * root * root * Math.PI * Math.PI / (12 * (1 - nu * nu) * beta * beta);
  }

  /** The plate's mean stress against the strain in this half-wave. */
  Curve curve(PlateLaw law) {
    double ceiling = 1;
    if (interaction < 1) {
      ThinWall free = withoutTransverseStress().wall(law, 1);
      ceiling = interaction * free.at(free.collapseLoad()).stress();
    }
    ThinWall wall = wall(law, ceiling);
    if (wall.at(0).utilisation() >= 1) {
      throw new BadInputException(
          MechanicsProblem.PRELOAD_COLLAPSE, transverse * steel.yieldStress());
    }
    Curve curve = wall.curve();
    if (law == PlateLaw.MACRO && critical() < ONE_TERM_LIMIT) {
      curve = curve.lower(withoutTransverseStress().new Koiter(1).curve().ceiling());
    }
    return welded(curve, weldingStress());
  }

  private PlatePanel withoutTransverseStress() {
    return new PlatePanel(
        wave, width, thickness, steel, restraint, deflection, residual, 0, strength, 1);
  }

  /** The elastic plate, which collapses at the ceiling's mean stress if not before. */
  private ThinWall wall(PlateLaw law, double ceiling) {
    return law == PlateLaw.KOITER
        ? new Koiter(ceiling)
        : new Macro(beforeWelding(weldingStress()), ceiling);
  }

  private ThinWall.State state(double strain, double stress, double misesSquared, double ceiling) {
    double share = stress / ceiling;
    return new ThinWall.State(
        strain, stress, Math.max(misesSquared / (strength * strength), share * share));
  }

  /** The slope in tension, up to yield: welds yield at once, and the deflection straightens. */
  double tensileStiffness() {
    return 1 / (1 + residual + slack() * deflection * deflection * straightening());
  }

  /** The stress ratio at which the plate yields in tension, after von Mises. */
  double tensileStrength() {
    return Math.min(1, Math.sqrt(1 - 0.75 * transverse * transverse) - transverse / 2);
  }

  private double straightening() {
    double left = critical() / (1 + critical());
    return 1 - left * left;
  }

  /** The strain ratio that a deflection takes up, over the square of that deflection. */
  private double slack() {
    return Math.PI * Math.PI / (8 * wave * wave * steel.yieldStrain());
  }

  /** The rise in stress ratio that membrane action gives, over the square of the deflection. */
  private double membrane() {
    double aspect = wave * wave / (width * width);
    return slack() * (1 + aspect * aspect) / 2;
  }

  /** A plate that was flat before welding holds no more than this (Davidson 1989, eq. 6.1). */
  private double weldingStress() {
    return Math.min(residual, critical() + membrane() * deflection * deflection);
  }

  /** The deflection that the welding stress amplifies to the given one. */
  private double beforeWelding(double welding) {
    if (welding == 0 || deflection == 0) {
      return deflection;
    }
    double linear = critical() / deflection;
    double constant = Math.max(0, critical() + membrane() * deflection * deflection - welding);
    return 2 * constant / (linear + Math.sqrt(linear * linear + 4 * membrane() * constant));
  }

  /**
   * The plate starts at the welding stress, held by strips at the welds that are at yield in
   * tension, and so stay elastic for two yield strains.
   */
  static Curve welded(Curve free, double welding) {
    if (welding == 0) {
      return free;
    }
    double held = Math.min(welding, MOST_RESIDUAL * free.peakStress());
    double start = free.strainAt(held);
    Curve field = new Curve();
    for (int i = 1; i < free.size(); i++) {
      if (free.strain(i) > start + 1e-6) {
        field.add(free.strain(i) - start, free.stress(i) - held, 0);
      }
    }
    Curve strips = new Curve();

    strips.add(2, 2, 0);
    return field.combine(strips, (plate, strip) -> (plate + held * strip) / (1 + held));
  }

  /** The macro material, up to membrane yield at an edge or a corner. The load is the stress. */
  private final class Macro implements ThinWall {
    private final OneTerm plate;
    private final double ceiling;
    private final double origin;

    Macro(double initial, double ceiling) {
      this.ceiling = ceiling;
      // A thicker plate with the same deflection has the restrained buckling stress.
      double equivalent = thickness * Math.sqrt(restraint);
      plate = new OneTerm(DistortedPlate.of(wave, width, equivalent, initial, 1, 1, steel));
      origin = unshifted(0).strain();
    }

    @Override
    public State at(double load) {
      State state = unshifted(load);
      return new State(state.strain() - origin, load, state.utilisation());
    }

    private State unshifted(double stress) {
      double yield = steel.yieldStress();
      Stiffness c = plate.secant(plate.amplitudeAtStresses(stress * yield, transverse * yield));
      double scale = steel.modulus() / (c.c11() * c.c22() - c.c12() * c.c12());
      double along = scale * (c.c22() * stress - c.c12() * transverse);
      double across = scale * (c.c11() * transverse - c.c12() * stress);
      double shedAlong = along - stress + steel.poisson() * transverse;
      double shedAcross = across - transverse + steel.poisson() * stress;
      double edge = stress + shedAlong;
      double sideEdge = mises(edge, relieved(transverse, shedAcross));
      double loadedEdge = mises(relieved(stress, shedAlong), transverse + shedAcross);
      double corner = mises(edge, transverse + shedAcross);
      double worst = Math.max(Math.max(sideEdge, loadedEdge), Math.max(corner, edge * edge));
      return state(along, stress, worst, ceiling);
    }

    @Override
    public double foldRate() {
      return Fold.plateRate(critical());
    }
  }

  /** Koiter's flat plate, up to yield at its edges. The load is the strain. */
  private final class Koiter implements ThinWall {
    /** Koiter's curve needs a buckling stress, even if transverse stress has buckled the plate. */
    private static final double LEAST_CRITICAL_SHARE = 0.1;

    private final double ceiling;

    Koiter(double ceiling) {
      this.ceiling = ceiling;
    }

    @Override
    public State at(double load) {
      double aspect = wave / width;
      // Transverse stress uses up part of the buckling stress.
      double left =
          Math.max(LEAST_CRITICAL_SHARE * critical(), critical() - transverse * aspect * aspect);
      double x = load / left;
      double stress = x <= 1 ? load : left * koiter(x);
      double worst = Math.max(load * load, mises(load, transverse));
      return state(load, stress, worst, ceiling);
    }

    @Override
    public double foldRate() {
      return Fold.plateRate(critical());
    }
  }

  /**
   * Koiter's mean stress over the buckling stress, at x ≥ 1 buckling strains (Ostapenko, eq. 11).
   */
  public static double koiter(double x) {
    double fifth = Math.pow(x, 0.2);
    return (1.2 * fifth * fifth - 0.65) * fifth + 0.45 / fifth;
  }

  /** The stress across an edge at the crest of a buckle, as it counts towards collapse. */
  private static double relieved(double mean, double shed) {
    return Math.min(0, mean) + Fitted.CREST_SHARE * (Math.max(0, mean) - shed);
  }

  private static double mises(double along, double across) {
    return along * along - along * across + across * across;
  }
}
