package org.hogsag.report.text;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.hogsag.errors.Text;
import org.hogsag.plate.Capacity;
import org.hogsag.plate.EdgeRatios;
import org.hogsag.study.stiffener.StiffenerAssessment;

/** A stiffener's proof as the command prints it. */
public final class StiffenerText {
  private StiffenerText() {}

  public static void print(StiffenerAssessment result, PrintWriter out) {
    out.println(result.proof().unit().description() + ", " + Text.label(result.proof().ends()));
    out.println(PlateText.load(result.load(), new EdgeRatios(1, result.proof().psiY())));
    out.println();
    out.printf(Locale.ROOT, "%-36s %11s %11s  %s%n", "", "Load factor", "Utilisation", "Governing");
    rows(result)
        .forEach(
            (name, capacity) ->
                out.printf(
                    Locale.ROOT,
                    "%-36s %11s %11.3f  %s%n",
                    name,
                    PlateText.loadFactor(capacity),
                    capacity.utilisation(),
                    Text.label(capacity.governing())));
    if (result.bendingStress() != 0) {
      out.printf(
          Locale.ROOT,
          "%nThe stiffener's bending under the pressure adds %.1f MPa to the plating's sx%n",
          result.bendingStress());
    }
  }

  /** Each proof by the name that a reader sees. */
  public static Map<String, Capacity> rows(StiffenerAssessment result) {
    Map<String, Capacity> rows = new LinkedHashMap<>();
    rows.put("Stiffener: its top yields", result.modes().stiffenerInduced());
    rows.put("Stiffener: its plating yields", result.modes().plateInduced());
    rows.put("Stiffener: it yields in bending", result.modes().bendingYield());
    rows.put("Stiffener: overall buckling", result.modes().overall());
    rows.put("Plating alone", result.platingAlone());
    rows.put("Plating with the stiffener's bending", result.plating());
    rows.put("Panel: the lowest of all", result.panel());
    return rows;
  }
}
