package org.hogsag.report.text;

import java.io.PrintWriter;
import java.util.Locale;
import org.hogsag.PlateMethod;
import org.hogsag.errors.Text;
import org.hogsag.plate.Capacity;
import org.hogsag.plate.EdgeRatios;
import org.hogsag.plate.ElementaryPlate;
import org.hogsag.plate.InteractionCurve;
import org.hogsag.plate.PlateLoad;
import org.hogsag.plate.ReductionFactors;
import org.hogsag.plate.StressStrain;
import org.hogsag.study.fields.PlateAssessment;

/** A plate's capacity as the command prints it. */
public final class PlateText {
  private final PrintWriter out;

  private PlateText(PrintWriter out) {
    this.out = out;
  }

  public static void print(PlateAssessment result, PrintWriter out) {
    new PlateText(out).print(result);
  }

  static String load(PlateLoad load, EdgeRatios psi) {
    return Text.format(
        "sx %s, sy %s, tau %s, pressure %s MPa%s; compression is positive",
        load.sx(),
        load.sy(),
        load.tau(),
        load.pressure(),
        psi.uniform() ? "" : Text.format("; edge stress ratios %s and %s", psi.x(), psi.y()));
  }

  /** A dash stands for a load that never brings failure. */
  static String loadFactor(Capacity capacity) {
    double factor = capacity.loadFactor();
    return Double.isFinite(factor) ? String.format(Locale.ROOT, "%.3f", factor) : "-";
  }

  private void print(PlateAssessment result) {
    ElementaryPlate checked = result.plate();
    line(
        "Plate %s x %s x %s mm, yield %s MPa: aspect ratio %.2f, slenderness %.2f",
        Text.number(checked.length(), 5),
        Text.number(checked.width(), 5),
        Text.number(checked.thickness(), 5),
        Text.number(checked.material().yieldStress(), 5),
        checked.aspect(),
        checked.slenderness());
    out.println(load(result.load(), result.assumptions().psi()));
    line(
        "%n%-21s %11s %11s  %-18s %s",
        "Method", "Load factor", "Utilisation", "Governing", "Kappa x, y, tau");
    result.capacities().forEach(this::printCapacity);
    result.curves().forEach(this::printCurve);
    result.interactions().forEach(this::printInteraction);
  }

  private void printCapacity(PlateMethod method, Capacity capacity) {
    ReductionFactors kappa = capacity.factors();
    line(
        "%-21s %11s %11.3f  %-18s %s",
        Text.label(method),
        loadFactor(capacity),
        capacity.utilisation(),
        Text.label(capacity.governing()),
        kappa == null
            ? ""
            : String.format(Locale.ROOT, "%.3f, %.3f, %.3f", kappa.x(), kappa.y(), kappa.tau()));
  }

  private void printCurve(PlateMethod method, StressStrain curve) {
    line(
        "%nStress-strain curve of %s, along %s",
        Text.label(method), curve.alongLength() ? "x" : "y");
    line("%12s %12s", "Strain ratio", "Stress ratio");
    for (int i = 0; i < curve.strainRatio().size(); i++) {
      line("%12.4f %12.4f", curve.strainRatio().get(i), curve.stressRatio().get(i));
    }
  }

  private void printInteraction(PlateMethod method, InteractionCurve curve) {
    line("%nInteraction curve of %s", Text.label(method));
    line("%10s %10s %10s", "sx [MPa]", "sy [MPa]", "tau [MPa]");
    curve.points().forEach(p -> line("%10.1f %10.1f %10.1f", p.sx(), p.sy(), p.tau()));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a run-time dependency.
  private void line(String format, Object... values) {
    out.println(String.format(Locale.ROOT, format, values).stripTrailing());
  }
}
