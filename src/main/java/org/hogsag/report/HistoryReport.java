package org.hogsag.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.Load;
import org.hogsag.girder.Girder;
import org.hogsag.girder.History;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.Step;
import org.hogsag.report.markup.Numbers;
import org.hogsag.report.page.Page;
import org.hogsag.report.plot.Plot;
import org.hogsag.report.text.FailureText;

/** The report of {@code history}. */
public final class HistoryReport {
  /** Later turns get no label on the plot and no button. */
  private static final int NAMED_TURNS = 10;

  /** A set below this share of the deformation at the peak is the solver's residual. */
  private static final double RESIDUAL = 1e-5;

  private HistoryReport() {}

  /** Fills a page that has its title and names its source. */
  public static Page fill(Page page, Girder girder, History history, CollapsePath unharmed) {
    CollapsePath path = history.path();
    List<Load> acting = LoadCurves.acting(path);
    Load main = acting.get(0);
    page.warnings(path.warnings());
    strength(
        page, "Strength left, as given", history.after().positive(), history.before().positive());
    strength(
        page, "Strength left, reversed", history.after().negative(), history.before().negative());
    Step last = path.steps().get(path.steps().size() - 1);
    for (Load load : acting) {
      double left = LoadCurves.x(load, last);
      double set = Math.abs(left) < RESIDUAL * Math.abs(LoadCurves.x(load, path.peak())) ? 0 : left;
      page.figure(
          "Permanent " + LoadCurves.deformation(load),
          set,
          LoadCurves.deformationUnit(load),
          "after unloading");
    }
    GirderParts parts = new GirderParts(page, girder.network(), history.path().members()).section();
    Plot plot = curve(main, path).square();
    Map<Integer, String> stops = new HashMap<>();
    for (int i = 0; i < Math.min(NAMED_TURNS, history.turns().size()); i++) {
      int at = history.turns().get(i).step();
      Step step = path.steps().get(at);
      stops.put(at, "Turn " + (i + 1));
      plot.marker("Turn " + (i + 1), LoadCurves.x(main, step), main.in(step.loads()));
    }
    stops.put(path.steps().size() - 1, "Unloaded");
    CollapseReport.bay(page.heading("Load history"), path);
    parts.slider(path, main, plot, stops);
    acting.stream().skip(1).forEach(load -> page.plot(curve(load, path)));
    page.heading("Turning points")
        .table("Turn", "Target", "Reached", "Farthest load factor", "Load factor at the turn");
    int number = 0;
    for (History.Turn turn : history.turns()) {
      page.row(++number, turn.target(), turn.reached(), turn.peak(), turn.loadFactor());
    }
    page.heading("Order of failures")
        .paragraph("The peak is the highest load of the whole history.")
        .paragraph(String.join(" ", FailureText.sentences(path, unharmed)));
    parts.failures("", path);
    return GirderBasis.model(CollapseReport.loads(page, path), girder);
  }

  private static Plot curve(Load load, CollapsePath path) {
    return LoadCurves.line(LoadCurves.plot(load), LoadCurves.name(load), load, path.steps());
  }

  private static void strength(Page page, String label, double after, double before) {
    page.figure(
        label,
        after,
        "load factor",
        Numbers.show(100 * after / before) + " % of the unharmed " + Numbers.show(before));
  }
}
