package org.hogsag.member;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.hogsag.errors.Warning;

/**
 * A law that interpolates a table. With memory, a member unloads in a straight line to its
 * permanent set, goes on into tension, and returns the same way to the point where it left its
 * curve. Yield in tension moves the whole curve along the strain axis. No unloading path crosses an
 * earlier one, so no closed cycle of strain gives out energy.
 */
public final class TabulatedLaw implements AxialLaw {
  /** In a history: the farthest point reached on the curve. */
  private static final int FARTHEST = 0;

  /** In a history: the plastic strain in tension. */
  private static final int YIELDED = 1;

  private final boolean memory;
  private final List<Warning> warnings;
  private final Traced<CompressiveBranch> compression;
  private final Traced<TensileBranch> tension;

  /** A law from two first-loading curves; the one in compression is extended in place. */
  public TabulatedLaw(
      Curve compression, Curve pulled, boolean memory, FailureMode mode, List<Warning> warnings) {
    this(
        new Traced<>(new CompressiveBranch(compression, mode)),
        new Traced<>(new TensileBranch(pulled, true)),
        memory,
        warnings);
  }

  /** A law that computes its curves as far as they are needed, and may start one twice. */
  public static TabulatedLaw traced(
      Supplier<Continuation> pushing,
      Supplier<Continuation> pulling,
      boolean memory,
      List<Warning> warnings) {
    return new TabulatedLaw(
        new Traced<>(pushing, CompressiveBranch::new),
        new Traced<>(pulling, (curve, mode) -> new TensileBranch(curve, mode != null)),
        memory,
        warnings);
  }

  private TabulatedLaw(
      Traced<CompressiveBranch> compression,
      Traced<TensileBranch> tension,
      boolean memory,
      List<Warning> warnings) {
    this.compression = compression;
    this.tension = tension;
    this.memory = memory;
    this.warnings = List.copyOf(warnings);
  }

  /** This law, but with the other's curve in compression wherever that is lower. */
  TabulatedLaw lowerEnvelope(TabulatedLaw other) {
    FailureMode first = other.peakStress() < peakStress() ? other.mode() : mode();
    return with(compression.whole().curve().lower(other.compression.whole().curve()), first);
  }

  /** This law, with its curve in compression scaled to a lower peak. */
  TabulatedLaw heldTo(double peak) {
    return with(compression.whole().curve().scaled(peak / peakStress()), mode());
  }

  private TabulatedLaw with(Curve compressed, FailureMode mode) {
    return new TabulatedLaw(
        new Traced<>(new CompressiveBranch(compressed, mode)), tension, memory, warnings);
  }

  @Override
  public void envelope(double at, Response out) {
    if (at < 0) {
      stretch(-at, 0, out);
      return;
    }
    CompressiveBranch curve = compression.reaching(at);
    int i = curve.segment(at);
    out.stress = curve.stress[i] + curve.slope[i] * (at - curve.strain[i]);
    out.tangent = curve.slope[i];
  }

  /** Pulls a member that has never been compressed, and returns its plastic strain. */
  private double stretch(double extension, double yielded, Response out) {
    TensileBranch branch = tension.reaching(extension + yielded);
    return branch.pull(extension, yielded, branch.stiffness(), out);
  }

  @Override
  public void respond(double at, double[] committed, double[] trial, int index, Response out) {
    if (!memory) {
      envelope(at, out);
      out.onCurve = at;
      return;
    }
    double farthest = committed[index + FARTHEST];
    double yielded = committed[index + YIELDED];
    double shifted = at + yielded;
    if (shifted >= farthest) {
      envelope(shifted, out);
      farthest = shifted;
    } else {
      yielded = unload(shifted, farthest, yielded, out);
    }
    trial[index + FARTHEST] = farthest;
    trial[index + YIELDED] = yielded;
    out.onCurve = at + yielded;
  }

  /** Answers a strain short of the farthest, and returns the plastic strain in tension. */
  private double unload(double at, double farthest, double yielded, Response out) {
    if (farthest == 0) {
      return stretch(-at, yielded, out);
    }
    CompressiveBranch curve = compression.reaching(farthest);
    int i = curve.segment(farthest);
    double beyond = farthest - curve.strain[i];
    double zeroAt = curve.between(curve.set(), i, beyond);
    if (at < zeroAt) {
      TensileBranch branch = tension.reaching(zeroAt - at + yielded);
      double tensileYieldAt = curve.between(curve.tensileYield(branch), i, beyond);
      return branch.pull(zeroAt - at, yielded, 1 / (zeroAt - tensileYieldAt), out);
    }
    out.tangent = (curve.stress[i] + curve.slope[i] * beyond) / (farthest - zeroAt);
    out.stress = out.tangent * (at - zeroAt);
    return yielded;
  }

  @Override
  public boolean hasWorkAt(double strain) {
    return memory
        && strain != 0
        && !(strain < 0 ? tension.reaches(-strain) : compression.reaches(strain));
  }

  @Override
  public double peakStress() {
    CompressiveBranch curve = compression.whole();
    return curve.stress[curve.peak];
  }

  @Override
  public double peakStrain() {
    CompressiveBranch curve = compression.whole();
    return curve.strain[curve.peak];
  }

  @Override
  public double peakStrainBy(double strain) {
    if (strain <= 0) {
      return Double.POSITIVE_INFINITY;
    }
    CompressiveBranch curve = compression.reaching(strain);
    if (curve.mode == null && curve.strain[curve.peak] <= strain) {
      curve = compression.whole();
    }
    return curve.strain[curve.peak] <= strain ? curve.strain[curve.peak] : Double.POSITIVE_INFINITY;
  }

  @Override
  public FailureMode mode() {
    return Objects.requireNonNull(compression.whole().mode);
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }
}
