package org.hogsag.member.physical;

import java.util.List;
import java.util.function.Supplier;
import org.hogsag.BadInputException;
import org.hogsag.Material;
import org.hogsag.PlateLaw;
import org.hogsag.errors.Warning;
import org.hogsag.member.AxialLaw;
import org.hogsag.member.Continuation;
import org.hogsag.member.Curve;
import org.hogsag.member.FailureMode;
import org.hogsag.member.MemberModel;
import org.hogsag.member.Plating;
import org.hogsag.member.TabulatedLaw;
import org.hogsag.section.Profile;
import org.hogsag.section.Softening;

/** The curves of plating that acts without a stiffener: long, wide, with a free edge, or curved. */
final class PlatingCurves {
  /** Beyond this radius over thickness plating counts as flat, as in IACS UR S35. */
  private static final double FLAT_RADIUS = 2500;

  /** What an outstand keeps when the pressure has hinged its root, as at the edge of a hole. */
  private static final double LEAST_SHARE = 0.02;

  private final PlateField field;
  private final Plating plating;
  private final PlateLaw law;

  private final Supplier<Curve> curve;
  private FailureMode mode = FailureMode.PLATE_BUCKLING;
  private List<Warning> warnings = List.of();
  private double tensileStrength = 1;
  private double tensileStiffness = 1;

  private PlatingCurves(Plating plating, PlateLaw law) {
    this.plating = plating;
    this.law = law;
    field = new PlateField(plating);
    if (plating.freeEdge()) {
      // Nothing can press across a free edge, so it feels no transverse stress.
      Curve dry = freeEdged();
      double used = plating.pressure() / plating.collapsePressure();
      double left = Math.sqrt(Math.max(LEAST_SHARE * LEAST_SHARE, 1 - used * used));
      Curve wet = used == 0 ? dry : dry.combine(dry, (stress, same) -> left * stress);
      curve = () -> wet;
    } else if (plating.radius() > FLAT_RADIUS * plating.thickness()) {
      takeAsFlat();
      curve = () -> flat(field);
    } else {
      Curve shell = curved();
      curve = () -> shell;
    }
  }

  static AxialLaw law(Plating plating, PlateLaw law) {
    PlatingCurves curves = new PlatingCurves(plating, law);
    if (plating.pressure() == 0 && plating.transverseStress() == 0) {
      return curves.finish(() -> curves.finished(curves.curve.get()));
    }
    // Its loads may collapse it, which is refused now, while the member's name is known.
    Continuation whole = curves.finished(curves.curve.get());
    return curves.finish(() -> whole);
  }

  /** The plating's own curve, lowered towards that of the column which its junction is. */
  static AxialLaw law(MemberModel.AtJunction junction, PlateLaw law) {
    PlatingCurves curves = new PlatingCurves(junction.plating(), law);
    Curve own = curves.curve.get();
    Curve bowed = curves.column(own, junction).lower(own);
    if (bowed.peakStress() < PhysicalLaws.SQUASHING * own.peakStress()) {
      curves.mode = FailureMode.JUNCTION;
    }
    Continuation whole =
        curves.finished(own.combine(bowed, (one, other) -> one + junction.share() * (other - one)));
    return curves.finish(() -> whole);
  }

  private Continuation finished(Curve compression) {
    boolean squashes = compression.peakStress() > PhysicalLaws.SQUASHING;
    return new Continuation.Whole(
        compression.elasticUpToRounding(), squashes ? FailureMode.YIELD : mode);
  }

  private AxialLaw finish(Supplier<Continuation> compression) {
    return TabulatedLaw.traced(compression, this::tension, true, warnings);
  }

  private Continuation tension() {
    Curve tension = new Curve();
    tension.add(tensileStrength / tensileStiffness, tensileStrength, 0);
    return new Continuation.Whole(tension.softened(plating.softening()), FailureMode.TENSILE_YIELD);
  }

  /** Two flanges of this plating that have the junction's gyration and its extreme fibre. */
  private Curve column(Curve own, MemberModel.AtJunction junction) {
    Material steel = plating.material();
    double scale = plating.length() * Math.sqrt(steel.yieldStrain());
    double far = junction.extremeFibre() / scale;
    double near = junction.gyration() * junction.gyration() / (scale * scale * far);
    BeamColumn.Layer flanges =
        new BeamColumn.Layer(
            FibreLaw.plain(own),
            new double[] {far / (far + near), near / (far + near)},
            new double[] {-near, far});
    double width = junction.panelWidth();
    Foundation across =
        junction.corrugated()
            ? Foundation.ofFolds(plating, width)
            : Foundation.ofPlating(plating.length(), width, width, plating.thickness(), steel, 1);
    return new ColumnPath(
            new BeamColumn(
                List.of(flanges), field.imperfections.bowOverSpan(), steel.yieldStrain(), across))
        .push(() -> {});
  }

  private void takeAsFlat() {
    PlatePanel panel = field.bucklingPanel();
    tensileStrength = panel.tensileStrength();
    tensileStiffness = panel.tensileStiffness();
    warnings = field.warnings(law, plating.width());
  }

  private Curve flat(PlateField plate) {
    plate.check();
    PlateField.Buckle buckle = plate.buckle(1, null, law);
    return Fold.localised(buckle.curve(), buckle.wave() / plating.length());
  }

  /** Up to half a frame space from its support it is an outstand, and beyond that a column. */
  private Curve freeEdged() {

    double width = Math.min(plating.width(), plating.length() / 2);
    PlateField mirrored = new PlateField(plating.supported(plating.length(), 2 * width));
    tensileStiffness = mirrored.bucklingPanel().tensileStiffness();
    Curve held = flat(mirrored);
    Curve outstand = outstand(width).lower(held);
    if (width == plating.width()) {
      return outstand;
    }
    // A free edge that is a further frame space away is no longer felt at the support.
    double far = Math.min(1, (plating.width() - width) / plating.length());
    Curve edge = outstand.combine(held, (free, whole) -> free + far * (whole - free));
    return WidePlate.curve(new PlateField(plating.squeezedAcross(0)), edge, 1);
  }

  /**
   * A plate hinged on three edges, which buckles in one half-wave and folds over a shorter one. It
   * is never taken as stronger than with its mirror image to hold its free edge. Like a stiffener
   * it is welded on one edge, which leaves the other in tension, so it has no welding stress
   * itself.
   */
  private Curve outstand(double width) {
    double sway =
        Math.max(
            field.imperfections.plateOverSpacing() * width,
            field.imperfections.swayOverSpan() * plating.length());
    double critical = plating.supported(plating.length(), width).outstandCritical();
    Twisting twisting =
        new Twisting(
            Profile.flat(width, plating.thickness()),
            plating.material(),
            plating.length(),
            critical,
            sway);
    return Fold.localised(
        twisting.outstand().softened(Softening.between(plating.material(), 2 * width)),
        2 * width / plating.length());
  }

  /** A curved field is never weaker than if it were flat. */
  private Curve curved() {
    CurvedShell shell = new CurvedShell(plating);
    double most = Math.max(shell.collapsePressure(), plating.collapsePressure());
    if (Math.abs(plating.pressure()) >= most) {
      throw PlateField.collapsedBy(plating.pressure(), most);
    }
    if (shell.at(0).utilisation() >= 1) {
      takeAsFlat();
      return flat(field);
    }
    mode = FailureMode.SHELL_BUCKLING;
    tensileStrength = field.bucklingPanel().tensileStrength();
    Curve shaped = shell.meanCurve().softened(plating.softening());
    try {
      Curve flat = flat(field);
      return flat.peakStress() > shaped.peakStress() ? flat : shaped;
    } catch (BadInputException flatWouldCollapse) {
      // Then the loads are carried by the curvature alone.
      return shaped;
    }
  }
}
