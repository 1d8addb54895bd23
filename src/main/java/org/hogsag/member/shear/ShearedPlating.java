package org.hogsag.member.shear;

import org.hogsag.member.AxialLaw;
import org.hogsag.numerics.Fitted;
import org.hogsag.plate.ShearCurve;

/**
 * Plating under axial stress and shear at once, where each weakens the other.
 *
 * <p>With e and g the axial and shear strain ratios, and f and h their own curves, first loading
 * follows ē = (|e|^p + |g|^p)^(1/p), σ = f(ē)·e/ē and τ = h(ē)·g/ē. That is each law's own stress
 * times the ratio of its secant moduli at ē and at its own strain. Taking that ratio at the
 * farthest strains so far extends the rule to any path, and leaves each law's memory as it is. The
 * exponent p is Hayward's in compression and 2 in tension.
 *
 * <p>An instance is a work space for one thread, and holds the last answer.
 */
public final class ShearedPlating {
  /** The length of one strip's history. */
  public static final int HISTORY = 4;

  private static final int SHORTENING = 0;
  private static final int STRETCH = 1;
  private static final int COMPRESSED = 2;
  private static final int STRETCHED = 3;

  /** A secant is taken no nearer to the origin than this. */
  private static final double TINY = 1e-9;

  public double stress;
  public double stressByStrain;
  public double stressByShear;
  public double shear;
  public double shearByStrain;
  public double shearByShear;

  /** The farthest ē in compression, and in tension. */
  public final Combined compressed = new Combined();

  public final Combined stretched = new Combined();

  private final AxialLaw.Response envelope = new AxialLaw.Response();
  private double scale;

  /** The share of its axial stress that a compressed strip keeps, and the slopes of that share. */
  private double kept;

  private double keptByBoth;
  private double keptByOwn;

  /**
   * The farthest ē so far, with its slopes against the two strains; they are zero once it rests.
   */
  public static final class Combined {
    public double value;

    /** Whether the shear strain is now the larger of its two parts. */
    public boolean mostlyShear;

    private double byStrain;
    private double byShear;

    private void advance(
        double farthest, double axial, double slope, ShearLaw.Response shear, double exponent) {
      double sliding = shear.onCurve;
      mostlyShear = sliding > axial;
      value = farthest;
      byStrain = 0;
      byShear = 0;
      double larger = mostlyShear ? sliding : axial;
      if (axial + sliding < farthest || larger < TINY) {
        return;
      }
      double ratio = (mostlyShear ? axial : sliding) / larger;
      double growth = 1;
      double smallerShare = 0;
      if (ratio > TINY) {
        double power = exponent == 2 ? ratio * ratio : Math.pow(ratio, exponent);
        growth = exponent == 2 ? Math.sqrt(1 + power) : Math.pow(1 + power, 1 / exponent);
        smallerShare = power / (1 + power);
      }
      if (larger * growth >= farthest) {
        value = larger * growth;
        double byLarger = growth * (1 - smallerShare);
        double bySmaller = ratio > TINY ? growth * smallerShare / ratio : 0;
        byStrain = slope * (mostlyShear ? bySmaller : byLarger);
        byShear = shear.direction * (mostlyShear ? byLarger : bySmaller);
      }
    }
  }

  /**
   * Couples the two laws' own answers, from the history at {@code committed[at]}.
   *
   * @param plateLaw the curve of the plating alone
   * @param scale the plating's strain ratio over the member's, which differ with mixed steels
   */
  public void respond(
      AxialLaw memberLaw,
      AxialLaw plateLaw,
      double scale,
      double strain,
      AxialLaw.Response axial,
      ShearLaw shearLaw,
      ShearLaw.Response sliding,
      double[] committed,
      double[] trial,
      int at) {
    double shortening = axial.onCurve > 0 ? scale * axial.onCurve : 0;
    double stretch = strain < 0 ? -scale * strain : 0;
    this.scale = scale;
    compressed.advance(committed[at + COMPRESSED], shortening, scale, sliding, shearLaw.exponent());
    stretched.advance(committed[at + STRETCHED], stretch, -scale, sliding, 2);
    trial[at + SHORTENING] = larger(shortening, committed[at + SHORTENING]);
    trial[at + STRETCH] = larger(stretch, committed[at + STRETCH]);
    trial[at + COMPRESSED] = compressed.value;
    trial[at + STRETCHED] = stretched.value;
    if (axial.stress >= 0) {
      weakenInCompression(
          memberLaw,
          plateLaw,
          axial,
          trial[at + SHORTENING],
          shortening >= committed[at + SHORTENING]);
    } else {
      weakenInTension(axial, trial[at + STRETCH], stretch >= committed[at + STRETCH]);
    }
    weakenInShear(shearLaw.curve(), sliding);
  }

  private void weakenInCompression(
      AxialLaw memberLaw,
      AxialLaw plateLaw,
      AxialLaw.Response axial,
      double farthest,
      boolean advancing) {
    kept = 1;
    keptByBoth = 0;
    keptByOwn = 0;
    double own = larger(TINY, farthest);
    if (compressed.value > own) {
      double column = memberLaw.equals(plateLaw) ? 0 : Fitted.SHEAR_LOSS_BY_COLUMN;
      lose(plateLaw, 1, own, 1 - column);
      if (column > 0) {
        lose(memberLaw, 1 / scale, own, column);
      }
    }
    double ownSlope = advancing && farthest > TINY ? keptByOwn / kept : 0;
    weakenAxially(axial, kept, keptByBoth / kept, compressed, ownSlope);
  }

  /** Takes a weighted part of the fall in one law's secant off what is kept. */
  private void lose(AxialLaw law, double perStrain, double own, double weight) {
    law.envelope(own * perStrain, envelope);
    double ownSecant = envelope.stress / own;
    double ownTangent = envelope.tangent;
    law.envelope(compressed.value * perStrain, envelope);
    double share = envelope.stress / compressed.value / ownSecant;
    if (share > 0 && share < 1) {
      kept -= weight * (1 - share);
      keptByBoth += weight * share * relativeSlope(envelope, perStrain, compressed.value);
      keptByOwn += weight * share * (perStrain * ownTangent / ownSecant - 1) / own;
    }
  }

  /** In tension the secant is that of the bare metal. */
  private void weakenInTension(AxialLaw.Response axial, double farthest, boolean advancing) {
    double own = larger(1, farthest);
    double both = larger(own, stretched.value);
    double ownSlope = advancing && farthest > 1 ? 1 / own : 0;
    weakenAxially(axial, own / both, both > 1 ? -1 / both : 0, stretched, ownSlope);
  }

  /** The slopes are those of a secant's logarithm: against ē, and against the axial strain. */
  private void weakenAxially(
      AxialLaw.Response axial, double share, double slope, Combined both, double ownSlope) {
    stress = share * axial.stress;
    stressByStrain = share * axial.tangent + stress * (slope * both.byStrain - scale * ownSlope);
    stressByShear = stress * slope * both.byShear;
  }

  private void weakenInShear(ShearCurve curve, ShearLaw.Response sliding) {
    Combined both = compressed.value >= stretched.value ? compressed : stretched;
    double own = larger(TINY, sliding.farthest);
    if (both.value <= larger(own, curve.elasticLimit())) {
      shear = sliding.stress;
      shearByStrain = 0;
      shearByShear = sliding.tangent;
      return;
    }
    double ownStress = curve.stress(own);
    double ownSlope =
        sliding.onCurve >= own ? sliding.direction * (sliding.tangent / ownStress - 1 / own) : 0;
    double bothStress = curve.stress(both.value);
    double slope = curve.tangent(both.value) / bothStress - 1 / both.value;
    double share = bothStress * own / (both.value * ownStress);
    shear = share * sliding.stress;
    shearByStrain = shear * slope * both.byStrain;
    shearByShear = share * sliding.tangent + shear * (slope * both.byShear - ownSlope);
  }

  private static double relativeSlope(AxialLaw.Response point, double perStrain, double strain) {
    return point.stress > 0 ? perStrain * point.tangent / point.stress - 1 / strain : 0;
  }

  /** Unlike Math.max, this is inlined in a short command, which runs no optimising compiler. */
  private static double larger(double one, double other) {
    return one > other ? one : other;
  }
}
