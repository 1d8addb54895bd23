package org.hogsag.member.physical;

import java.util.stream.DoubleStream;
import org.hogsag.NotConvergedException;
import org.hogsag.member.Curve;
import org.hogsag.numerics.Fitted;
import org.hogsag.section.Softening;

/**
 * A plate's half-wave w = W sin(πx/a) sin(πy/b) as it yields, by virtual work with one term.
 * Stresses and strains are ratios to yield, and compression is positive.
 *
 * <p>Its elastic stresses are the one-term macro material's, plus the welding stress. With e the
 * shortening and s = π²(W² − W₀²)/(8a²εy), Marguerre's equations give
 *
 * <pre>σx = e − 2s sin²(πy/b)      σy = s (a/b)² cos(2πx/a)</pre>
 *
 * <p>Bending and twisting add to them in two layers. Where the sum passes von Mises's limit it is
 * scaled back onto it (Hencky's deformation theory). The sections of a strip act in series, so the
 * weaker one limits its force, along the plate and across it.
 */
final class PlateWave {
  /** Strips across half of the plate, besides those at the weld. */
  static final int STRIPS = 4;

  /**
   * The weld's tension and its heat-affected zone cover one strip, and the wider of them another.
   */
  private static final int AT_WELD = 2;

  private static final int ALL = AT_WELD + STRIPS;

  /** cos(2πx/a) at a strip's two sections: near the wave's node, and near its crest. */
  private static final double[] SECTIONS = {Math.sqrt(0.5), -Math.sqrt(0.5)};

  /** Where the curve is computed: multiples of the strain at which the flat plate would yield. */
  private static final double[] STATIONS = {
    0.2, 0.4, 0.55, 0.7, 0.8, 0.9, 0.95, 1, 1.05, 1.1, 1.2, 1.35, 1.5, 1.7, 1.9, 2.1, 2.3
  };

  /** A station that is nearer than this to either end of the curve is left out. */
  private static final double NEAR = 0.05;

  /** The strips at the welds start at yield in tension, so they yield again at this strain. */
  private static final double WELDS_YIELD = 2;

  /** A flat plate would never leave its unstable path, so it gets this share of its thickness. */
  private static final double LEAST_DEFLECTION = 1e-4;

  /** A plate whose deflection passes this share of its shorter side has no equilibrium. */
  private static final double RUNAWAY = 0.25;

  /** No trial changes the deflection by more than this ratio. */
  private static final double BRACKET = 1.3;

  /** The share to which a deflection is found. */
  private static final double ACCURACY = 1e-5;

  /** After so many trials it is found by halving. */
  private static final int SECANT_TRIALS = 12;

  private static final int MOST_TRIALS = 1000;

  private final PlatePanel plate;
  private final Softening softening;
  private final boolean gradual;
  private final double initial;
  private final double slack;
  private final double aspect;
  private final double poisson;

  /**
   * For each strip, from the weld: its share of the width, its welding stress, its strength ratio,
   * 2 sin²(πy/b).
   */
  private final double[] share = new double[ALL];

  private final double[] welding = new double[ALL];
  private final double[] strength = new double[ALL];
  private final double[] slackening = new double[ALL];

  /** A layer's strains for a unit of W, at each strip's two sections. */
  private final double[] along = new double[2 * ALL];

  private final double[] across = new double[2 * ALL];
  private final double[] twist = new double[2 * ALL];
  private double deflection;

  /** The ratio by which the deflection last grew, and the slope of the virtual work there. */
  private double growth = 1;

  private double stiffness;

  /** The mean stress at the last trial. */
  private double stress;

  PlateWave(PlatePanel plate) {
    this.plate = plate;
    initial = Math.max(plate.deflection(), LEAST_DEFLECTION * plate.thickness());
    deflection = initial;
    slack = plate.slack();
    aspect = square(plate.wave() / plate.width());
    poisson = plate.steel().poisson();
    softening = plate.softening();
    gradual = softening.proofStrain() > 0;
    double weld = plate.weldShare();
    double zone = softening.zone();
    double edge = Math.max(weld, zone);
    double from = 0;
    double layer = 8 * slack * plate.thickness() / Math.sqrt(12);
    for (int i = 0; i < ALL; i++) {
      share[i] =
          i == 0 ? Math.min(weld, zone) : i == 1 ? Math.abs(weld - zone) : (1 - edge) / STRIPS;
      double middle = from + share[i] / 2;
      from += share[i];
      welding[i] = middle < weld ? -1 : plate.residual();
      strength[i] = middle < zone ? plate.steel().zoneStrengthRatio() : 1;
      double sin = Math.sin(Math.PI / 2 * middle);
      slackening[i] = 2 * sin * sin;
      for (int j = 0; j < 2; j++) {
        along[2 * i + j] = layer * sin * Math.sqrt((1 - SECTIONS[j]) / 2);
        across[2 * i + j] = aspect * along[2 * i + j];
        twist[2 * i + j] = layer * Math.sqrt(aspect * (1 - sin * sin) * (1 + SECTIONS[j]) / 2);
      }
    }
  }

  /**
   * The mean stress against the shortening from the unloaded state, until the welds have yielded or
   * the transverse stress takes over. It has no point but the origin if that happens at once.
   */
  Curve curve() {
    Curve curve = new Curve();
    double held = plate.transverse();
    if (Math.abs(held) >= plate.strength() || !settle(0)) {
      return curve;
    }
    double flat = held / 2 + Math.sqrt(square(plate.strength()) - 0.75 * held * held);
    double lastStrain = 0;
    double lastStress = stress;
    double origin = 0;
    for (double strain : stations(flat)) {
      if (!settle(strain)) {
        break;
      }
      if (curve.size() == 1) {
        origin = strain - stress * (strain - lastStrain) / (stress - lastStress);
      }
      if (curve.size() > 1 || stress > 0) {
        curve.add(strain - origin, Math.min(1, stress), 0);
      }
      lastStrain = strain;
      lastStress = stress;
    }
    return curve;
  }

  /** The strains of the curve's points. Plating that buckles before the usual ones gets more. */
  private double[] stations(double flat) {
    double first = STATIONS[0] * flat - plate.residual();
    double last = WELDS_YIELD + softening.proofStrain();
    DoubleStream.Builder all = DoubleStream.builder();
    for (double early = plate.critical() / 10; early < first / 2; early *= 4) {
      all.add(early);
    }
    for (double station : STATIONS) {
      double strain = station * flat - plate.residual();
      if (strain >= NEAR && strain <= last - NEAR) {
        all.add(strain);
      }
    }
    return all.add(last).build().toArray();
  }

  /** The angle through which its edges have turned at the crest, at one yield strain. */
  double edgeRotation() {
    return settle(1) ? Math.PI * (deflection - initial) / plate.width() : 0;
  }

  /**
   * Finds the deflection at this shortening, and tells whether there is one. Secant steps go on
   * from the last solution and its slope, which a library's solver would have to find again.
   */
  private boolean settle(double strain) {
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double w = deflection * growth;
    double force = unbalanced(strain, w);
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      low = force < 0 ? w : low;
      high = force < 0 ? high : w;
      double next = stiffness > 0 ? w - force / stiffness : force < 0 ? BRACKET * w : w / BRACKET;
      if (trial > 0 && Math.min(Math.abs(next - w), high - low) <= ACCURACY * w) {
        growth = Math.max(1, Math.min(BRACKET, w / deflection));
        deflection = w;
        return true;
      }
      next = Math.max(w / BRACKET, Math.min(BRACKET * w, next));
      boolean slow = trial > SECANT_TRIALS && low > 0 && Double.isFinite(high);
      next = slow || next < low || next > high ? (low + high) / 2 : next;
      double there = unbalanced(strain, next);
      if (there < 0 && next > RUNAWAY * Math.min(plate.wave(), plate.width())) {
        return false;
      }
      stiffness = next == w ? stiffness : (there - force) / (next - w);
      w = next;
      force = there;
    }
    throw new NotConvergedException(
        "a plate's half-wave found no equilibrium at %s yield strains", strain);
  }

  /** The virtual work of all stresses for a unit of W. What restrains the edges stays elastic. */
  private double unbalanced(double strain, double w) {
    double shed = slack * (w * w - initial * initial);
    double bent = (w - initial) / (1 - poisson * poisson);
    double restraint = plate.restraint() - 1;
    double bending = 0;
    double thrust = 0;
    double weakest = 1;
    stress = 0;
    for (int i = 0; i < ALL; i++) {
      if (share[i] == 0) {
        continue;
      }
      double membrane = strain + welding[i] - shed * slackening[i];
      double force = 0;
      for (int j = 0; j < 2; j++) {
        int k = 2 * i + j;
        double hoop = shed * aspect * SECTIONS[j];
        double x = bent * (along[k] + poisson * across[k]);
        double y = bent * (across[k] + poisson * along[k]);
        double xy = bent * (1 - poisson) * twist[k];
        double upper = secant(membrane + x, hoop + y, xy, strength[i]);
        double lower = secant(membrane - x, hoop - y, xy, strength[i]);
        double mean = (upper + lower) / 2;
        double odd = (upper - lower) / 2;
        double here = mean * membrane + odd * x;
        force = j == 0 ? here : inSeries(force, here);
        weakest = i >= AT_WELD && mean < weakest ? mean : weakest;
        double elastic = x * along[k] + y * across[k] + 2 * xy * twist[k];
        double own = mean * elastic + odd * (membrane * along[k] + hoop * across[k]);
        bending += share[i] / 2 * (own + restraint * (restraint > 0 ? elastic : own));
      }
      stress += share[i] * force;
      thrust += share[i] * force * slackening[i];
    }
    double hold = aspect * (weakest * shed * aspect / 2 - plate.transverse());
    return bending + 2 * slack * w * (hold - thrust);
  }

  /** The force of a strip whose two sections would carry these. Shear passes some of it round. */
  private static double inSeries(double one, double other) {
    double lesser = Math.abs(one) < Math.abs(other) ? one : other;
    return lesser + Fitted.SHEAR_BYPASS * (one + other - 2 * lesser);
  }

  /** The factor that brings these stresses, on top of the transverse one, back to yield. */
  private double secant(double x, double y, double xy, double ratio) {
    double held = plate.transverse();
    double a = x * x - x * y + y * y + 3 * xy * xy;
    double b = held * (y - x / 2);
    double c = square(plate.strength()) - held * held;
    if (ratio == 1 && !gradual) {
      return a + 2 * b <= c ? 1 : c / (b + Math.sqrt(b * b + a * c));
    }
    double used = (b + Math.sqrt(b * b + a * c)) / c;
    return used > 0 ? softening.stress(used, ratio) / used : 1;
  }

  private static double square(double value) {
    return value * value;
  }
}
