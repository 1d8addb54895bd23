package org.hogsag.report;

import org.hogsag.Load;
import org.hogsag.girder.Girder;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.report.drawing.SectionDrawing;
import org.hogsag.report.page.Page;
import org.hogsag.report.plot.Plot;
import org.hogsag.report.text.ShellText;
import org.hogsag.shell.ShellGirder;
import org.hogsag.shell.Solution;

/** The report of {@code mesh}. */
public final class ShellReport {
  private static final String ELEMENTS = "Finite elements";

  private ShellReport() {}

  /** Fills a page that has its title and names its source. */
  public static Page fill(Page page, Girder girder, ShellGirder model) {
    return basis(page.warnings(model.warnings()), girder, model);
  }

  /** The same, with the solver's path drawn over the girder's own. */
  public static Page fill(Page page, Girder girder, Solution solution) {
    CollapsePath own = solution.model().expected();
    page.warnings(solution.warnings())
        .figure(
            "Load factor by finite elements",
            solution.capacity().isPresent() ? solution.highest() : "none",
            "",
            ShellText.ending(solution))
        .figure("Load factor by hogsag", own.loadFactor(), "", CollapseReport.ending(own))
        .heading("Collapse");
    String name = solution.capacity().isPresent() ? ELEMENTS : ELEMENTS + ", before the peak";
    for (Load load : LoadCurves.acting(own)) {
      Plot plot = LoadCurves.line(LoadCurves.plot(load), "hogsag", load, own.steps());
      page.plot(LoadCurves.line(plot, name, load, solution.steps()));
    }
    return basis(page, girder, solution.model());
  }

  private static Page basis(Page page, Girder girder, ShellGirder model) {
    page.figure("Shell elements", model.grid().elementCount(), "")
        .heading("Section")
        .add(SectionDrawing.part(girder.network()));
    GirderBasis.model(CollapseReport.loads(page, model.expected()), girder);
    return page.input("Shell model, nodes", model.grid().nodeCount())
        .input("Shell model, elements across a plate", model.plan().across())
        .input("Shell model, length", model.length(), "mm")
        .input("Shell model, area", model.areas().area() / 1e6, "m²")
        .input("Shell model, vertical inertia", model.areas().inertiaVertical() / 1e12, "m⁴")
        .method(
            "The shell model has eight-node elements for the plating and for every web and flange,"
                + " with large deflections, initial deflections and a metal that does not harden."
                + " It repeats along the hull, and its frames keep their shape.");
  }
}
