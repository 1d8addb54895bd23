package org.hogsag;

import java.io.PrintWriter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hogsag.errors.Warning;
import org.hogsag.io.json.JsonObject;
import org.hogsag.io.json.MacroJson;
import org.hogsag.report.StiffnessReport;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.GirderText;
import org.hogsag.report.text.MacroText;
import org.hogsag.study.stiffness.FieldStiffness;
import org.hogsag.study.stiffness.GirderStiffness;
import org.hogsag.study.stiffness.UnitStiffness;

/**
 * The stiffness that is left in every plate field and unit of a girder under given loads. Direction
 * 1 runs along the ship. A unit includes its plating, so give a finite-element model either the
 * fields' stiffness or the units', and not both.
 *
 * <pre>{@code
 * ReducedStiffness stiffness = ReducedStiffness.of(girder, Loads.none().withMoment(-5e6));
 * String cards = CardFormat.of(CardFormat.Solver.NASTRAN).cards(stiffness).text();
 * }</pre>
 */
public final class ReducedStiffness extends Result {
  private final GirderStiffness result;

  private ReducedStiffness(GirderStiffness result) {
    this.result = result;
  }

  /**
   * With plate fields that deflect to alternate sides.
   *
   * @throws BadInputException if the girder does not carry the loads
   */
  public static ReducedStiffness of(HullGirder girder, Loads loads) {
    return of(girder, loads, MacroPlate.Shape.ALTERNATING);
  }

  /** With this shape in the fields' matrices. The girder's strains and its units do not change. */
  public static ReducedStiffness of(HullGirder girder, Loads loads, MacroPlate.Shape shape) {
    boolean hungry = Objects.requireNonNull(shape) == MacroPlate.Shape.HUNGRY_HORSE;
    return new ReducedStiffness(GirderStiffness.of(girder.girder(), loads, hungry));
  }

  /** Each plate field's matrix by its name, in the section's order. */
  public Map<String, MacroMaterial.Matrix> fields(MacroMaterial.Kind kind) {
    Map<String, MacroMaterial.Matrix> fields = new LinkedHashMap<>();
    for (FieldStiffness each : result.fields()) {
      fields.put(
          each.field().name(), new MacroMaterial.Matrix(each.matrices().get(kind.internal())));
    }
    return Collections.unmodifiableMap(fields);
  }

  /** Each unit's axial stiffness E·A in kN by its name, in the section's order. */
  public Map<String, Double> units(MacroMaterial.Kind kind) {
    Map<String, Double> units = new LinkedHashMap<>();
    for (UnitStiffness each : result.units()) {
      units.merge(each.member().name(), each.axialStiffness(kind.internal()) / 1000, Double::sum);
    }
    return Collections.unmodifiableMap(units);
  }

  @Override
  List<Warning> cautions() {
    return result.warnings();
  }

  GirderStiffness internal() {
    return result;
  }

  @Override
  JsonObject json() {
    return MacroJson.section(result);
  }

  @Override
  void print(PrintWriter out) {
    MacroText.print(result, out);
  }

  @Override
  Page page() {
    return StiffnessReport.page(result, GirderText.loads(result.loads()));
  }
}
