package org.hogsag.member.physical;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.hogsag.PlateLaw;
import org.hogsag.errors.Caution;
import org.hogsag.errors.Warning;
import org.hogsag.member.AxialLaw;
import org.hogsag.member.AxialLaws;
import org.hogsag.member.Continuation;
import org.hogsag.member.Curve;
import org.hogsag.member.FailureMode;
import org.hogsag.member.MemberModel;
import org.hogsag.member.Plating;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.member.TabulatedLaw;

/**
 * Load-shortening curves from mechanics, with memory. A stiffened plate is a continuous
 * elasto-plastic beam-column whose plating, web and flange buckle locally. The method and its range
 * are in docs/theory/members.md.
 */
public final class PhysicalLaws implements AxialLaws {
  /** A member that reaches this stress ratio is said to fail by yield. */
  static final double SQUASHING = 0.97;

  private static final double MOST_COLUMN_SLENDERNESS = 1.5;

  /** A ship has some tens of kinds of unit, so more are those of earlier ships. */
  private static final int MOST_WALLS = 200;

  private final PlateLaw plateLaw;
  private final Map<StiffenedPlate, UnitWalls> knownWalls = new ConcurrentHashMap<>();

  /** The laws with the plate law that is closest to finite elements, the macro material. */
  public PhysicalLaws() {
    this(PlateLaw.MACRO);
  }

  public PhysicalLaws(PlateLaw plateLaw) {
    this.plateLaw = plateLaw;
  }

  @Override
  public AxialLaw stiffened(StiffenedPlate given) {
    StiffenedPlate unit = given.withSupport(Foundation.rounded(given));
    UnitWalls walls = walls(unit.anywhere());
    List<Warning> warnings = warnings(unit, walls);
    Curve grillage = Grillage.curve(given, walls);
    Supplier<Continuation> pushing;
    if (grillage != null) {
      // On soft frames, the column of one bay comes in as the member without that weakening.
      pushing = new Pushed(grillage, FailureMode.GRILLAGE)::finished;
    } else if (unit.pressure() != 0 || unit.transverseStress() != 0) {
      // Its loads may collapse it, which is refused now, while the member's name is known.
      pushing = push(unit, walls)::finished;
    } else {
      pushing = () -> unit.gradient() == 0 ? straight(unit, walls) : push(unit, walls).finished();
    }
    return TabulatedLaw.traced(pushing, () -> pulling(unit, walls), true, warnings);
  }

  @Override
  public StiffenedPlate essentials(StiffenedPlate unit) {
    // On frames that give way it may buckle in longer waves, which the plating holds far more.
    return Double.isFinite(unit.support().frameSpring())
        ? unit
        : unit.withSupport(Foundation.rounded(unit));
  }

  private UnitWalls walls(StiffenedPlate kind) {
    if (knownWalls.size() > MOST_WALLS) {
      knownWalls.clear();
    }
    return knownWalls.computeIfAbsent(kind, this::wallsOf);
  }

  private static Continuation pulling(StiffenedPlate unit, UnitWalls walls) {
    UnitSection section = unit.pressure() == 0 ? walls.unbuckled() : walls.section(unit);
    Continuation pull = pressed(unit, section, section.column(unit.support(), 0)).pull();
    // Softening changes the points of the table, so an alloy's is made whole at once.
    return unit.softening().metal().isPerfectlyPlastic()
        ? pull
        : new Continuation.Whole(
            pull.beyond(Double.MAX_VALUE).softened(unit.softening()), pull.mode());
  }

  private UnitWalls wallsOf(StiffenedPlate unit) {
    PlateField field = new PlateField(platingOf(unit));
    if (Math.abs(unit.pressure()) >= field.plating.collapsePressure()) {
      throw PlateField.collapsedBy(
          unit.pressure(), Math.min(field.plating.collapsePressure(), stiffenerCollapse(unit)));
    }
    field.check();
    return new UnitWalls(unit, field, plateLaw);
  }

  /** The pressure at which the stiffener gives way, were its plating to hold [MPa]. */
  private double stiffenerCollapse(StiffenedPlate unit) {
    StiffenedPlate bare = unit.unloaded();
    return wallsOf(bare).section(bare).collapsePressure();
  }

  private record Pushed(Curve curve, FailureMode mode) {
    FailureMode failure() {
      return curve.peakStress() > SQUASHING ? FailureMode.YIELD : mode;
    }

    Continuation finished() {
      return new Continuation.Whole(curve, failure());
    }

    /** The lower curve at every strain, with the mode of the lower peak. */
    Pushed lowerEnvelope(Pushed other) {
      FailureMode first = other.curve.peakStress() < curve.peakStress() ? other.mode : mode;
      return new Pushed(curve.lower(other.curve), first);
    }

    Pushed upperEnvelope(Pushed other) {
      FailureMode last = other.curve.peakStress() > curve.peakStress() ? other.mode : mode;
      return new Pushed(curve.higher(other.curve), last);
    }
  }

  /**
   * The girder's curvature strains a stiffener's top more or less than its foot, and moves the
   * curve that way alone. Boxes by finite elements do not show its opposite effect on the plating.
   */
  private static Pushed push(StiffenedPlate unit, UnitWalls walls) {
    Pushed straight = straight(unit, walls).whole();
    if (unit.gradient() == 0) {
      return straight;
    }
    BeamColumn column = walls.section(unit).bentColumn(unit.support(), unit.gradient());
    Pushed bent = new Pushing(unit, walls, column).whole();
    return unit.gradient() > 0 ? straight.lowerEnvelope(bent) : straight.upperEnvelope(bent);
  }

  private static Pushing straight(StiffenedPlate unit, UnitWalls walls) {
    return new Pushing(unit, walls, walls.section(unit).column(unit.support(), 0));
  }

  /** A column on its way, with how it fails so far. */
  private static final class Pushing implements Continuation {
    private final ColumnPath.Push push;
    private FailureMode mode = FailureMode.BEAM_COLUMN;

    Pushing(StiffenedPlate unit, UnitWalls walls, BeamColumn column) {
      UnitSection section = walls.section(unit);
      StiffenerCurves bar = walls.stiffenerCurves();
      push =
          pressed(unit, section, column)
              .start(() -> mode = PhysicalLaws.mode(section, bar, column));
    }

    Pushed whole() {
      Curve curve = push.beyond(Double.MAX_VALUE);
      return new Pushed(curve, mode);
    }

    @Override
    public Curve beyond(double strain) {
      return push.beyond(strain);
    }

    @Override
    public boolean isFinished() {
      return push.isFinished();
    }

    @Override
    public FailureMode mode() {
      return whole().failure();
    }
  }

  @Override
  public AxialLaw plating(Plating field) {
    return PlatingCurves.law(field, plateLaw);
  }

  @Override
  public AxialLaw atJunction(MemberModel.AtJunction model) {
    return PlatingCurves.law(model, plateLaw);
  }

  @Override
  public boolean hasMemory() {
    return true;
  }

  @Override
  public double transverseStrength(Plating field) {
    return 1 / new PlateField(field.squeezedAcross(1)).transverseShare();
  }

  static Plating platingOf(StiffenedPlate unit) {
    return new Plating(
        unit.span(),
        unit.fieldWidth(),
        unit.thickness(),
        Double.POSITIVE_INFINITY,
        false,
        unit.plate(),
        unit.imperfections(),
        unit.pressure(),
        unit.transverseStress(),
        Plating.Region.WHOLE);
  }

  private static ColumnPath pressed(StiffenedPlate unit, UnitSection section, BeamColumn column) {
    ColumnPath path = new ColumnPath(column);
    if (unit.pressure() != 0 || unit.gradient() != 0) {
      double capacity = section.collapsePressure();
      if (Math.abs(unit.pressure()) >= capacity || !path.press(section.lineLoad())) {
        throw PlateField.collapsedBy(
            unit.pressure(), Math.min(capacity, Math.abs(unit.pressure())));
      }
    }
    return path;
  }

  /** Names the failure by the part that has yielded most at mid-bay, or that buckles first. */
  private static FailureMode mode(UnitSection section, StiffenerCurves walls, BeamColumn column) {
    double plate = 0;
    double stiffener = 0;
    for (int segment : new int[] {0, BeamColumn.SEGMENTS - 1}) {
      Fibre[] fibres = column.fibres(segment);
      for (int i = 0; i < fibres.length; i++) {
        if (i < UnitSection.PLATE_FIBRES) {
          plate += fibres[i].overload();
        } else {
          stiffener += fibres[i].overload();
        }
      }
    }
    if (plate + stiffener == 0) {
      return FailureMode.BEAM_COLUMN;
    }
    boolean weakest = stiffener > 0 && walls.weakerThan(section.plateStrength());
    return plate < stiffener || weakest ? walls.mode() : FailureMode.PLATE_INDUCED;
  }

  private List<Warning> warnings(StiffenedPlate unit, UnitWalls walls) {
    List<Warning> warnings = walls.field.warnings(plateLaw, unit.spacing());
    warnings.addAll(walls.stiffener.warnings());
    if (unit.columnSlenderness() > MOST_COLUMN_SLENDERNESS) {
      warnings.add(
          Caution.COLUMN_SLENDERNESS.of(
              PlateField.rounded(unit.columnSlenderness()), MOST_COLUMN_SLENDERNESS));
    }

    return warnings;
  }
}
