package org.hogsag.member.physical;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hogsag.PlateLaw;
import org.hogsag.member.Curve;
import org.hogsag.member.StiffenedPlate;
import org.jspecify.annotations.Nullable;

/**
 * A unit's plating, web and flange, each buckling on its own. They do not depend on where the unit
 * lies in the ship, so units of the same scantlings and loads share them, from any thread.
 */
final class UnitWalls {
  private static final int WEB_STRIPS = 3;

  /** The walls' curves; the web's are by strip, from the plating upward. */
  record Curves(PlateField.Buckle plating, List<Curve> web, double webFold, Curve flange) {}

  final StiffenedPlate kind;
  final PlateField field;
  final StiffenerWalls stiffener;
  private final PlateLaw law;
  private @Nullable StiffenerCurves bar;
  private @Nullable Curves curves;

  /** By the number of bays in which the plating folds once. */
  private final Map<Double, UnitSection> sections = new HashMap<>();

  UnitWalls(StiffenedPlate kind, PlateField field, PlateLaw law) {
    this.kind = kind;
    this.field = field;
    this.law = law;
    stiffener = new StiffenerWalls(kind, field);
  }

  synchronized StiffenerCurves stiffenerCurves() {
    if (bar == null) {
      bar = stiffener.curves();
    }
    return bar;
  }

  synchronized Curves curves() {
    if (curves == null) {
      StiffenerCurves own = stiffenerCurves();
      double depth = kind.profile().webHeight() / WEB_STRIPS;
      curves =
          new Curves(
              field.buckle(stiffener.restraint(), kind.support(), law),
              IntStream.range(0, WEB_STRIPS)
                  .mapToObj(i -> own.webBetween(i * depth, (i + 1) * depth))
                  .toList(),
              own.webFold(),
              own.flange());
    }
    return curves;
  }

  /** The section of a unit of this kind that buckles between its frames. */
  synchronized UnitSection section(StiffenedPlate unit) {
    return sections.computeIfAbsent(
        unit.support().baysPerFold(), bays -> new UnitSection(this, curves(), bays, kind.span()));
  }

  /** The section for a straight pull, under which no wall buckles. */
  UnitSection unbuckled() {
    Curve flat = Curve.elasticPlastic(1);
    Curves none =
        new Curves(
            new PlateField.Buckle(flat, kind.span()),
            Collections.nCopies(WEB_STRIPS, flat),
            kind.span(),
            flat);
    return new UnitSection(this, none, BeamColumn.BAYS, kind.span());
  }
}
