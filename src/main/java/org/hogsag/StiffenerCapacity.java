package org.hogsag;

import java.io.PrintWriter;
import java.util.List;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.io.json.JsonObject;
import org.hogsag.io.json.StiffenerJson;
import org.hogsag.report.StiffenerReport;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.StiffenerText;
import org.hogsag.study.stiffener.StiffenerAssessment;

/** The answer to a {@link StiffenerCheck}. No safety factor is applied. */
public final class StiffenerCapacity extends Result {
  private final StiffenerAssessment result;
  private final PlateMethod method;

  StiffenerCapacity(StiffenerAssessment result, PlateMethod method) {
    this.result = result;
    this.method = method;
  }

  /**
   * The multiple of the in-plane stresses at which the stiffener or its plating fails. It is zero
   * if the pressure alone exhausts either, and infinite if the stresses never do.
   */
  public double loadFactor() {
    return result.panel().loadFactor();
  }

  /** One over the load factor; where that is zero, the pressure over that which exhausts it. */
  public double utilisation() {
    return result.panel().utilisation();
  }

  /** How it fails, in the words of the JSON output, such as {@code plate-induced}. */
  public String governing() {
    return Text.label(result.panel().governing());
  }

  /** The load factor of the stiffener's own proof. The plating may fail first. */
  public double stiffenerLoadFactor() {
    return result.modes().weakest().loadFactor();
  }

  /** The load factor at which the plating fails, with the stress of the stiffener's bending. */
  public double platingLoadFactor() {
    return result.plating().loadFactor();
  }

  /** That stress, which the pressure causes: a compression in MPa. */
  public double bendingStress() {
    return result.bendingStress();
  }

  /** The lower of the stiffener's load factor and the plating's: {@link #loadFactor}. */
  public double panelLoadFactor() {
    return loadFactor();
  }

  @Override
  List<Warning> cautions() {
    return result.warnings();
  }

  @Override
  JsonObject json() {
    return StiffenerJson.of(result);
  }

  @Override
  void print(PrintWriter out) {
    StiffenerText.print(result, out);
  }

  @Override
  Page page() {
    return StiffenerReport.page(result, method);
  }
}
