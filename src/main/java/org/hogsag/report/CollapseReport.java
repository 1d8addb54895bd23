package org.hogsag.report;

import org.hogsag.Load;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.report.markup.Numbers;
import org.hogsag.report.page.Page;
import org.hogsag.report.plot.Plot;
import org.hogsag.report.text.FailureText;
import org.hogsag.section.elastic.ElasticProperties;

/** The report of {@code collapse}. */
public final class CollapseReport {
  private CollapseReport() {}

  static String ending(CollapsePath path) {

    return (path.peakPassed() ? "at the peak" : "no fall up to the strain limit");
  }

  static Page loads(Page page, CollapsePath path) {
    return page.input("At a load factor of 1", LoadCurves.words(path.growing()))
        .input("Applied first and held", LoadCurves.words(path.held()));
  }

  static void bay(Page page, CollapsePath path) {
    int bays = path.peak().bays().size();
    if (bays > 1) {
      page.paragraph(
          "The stresses are those of bay "
              + (path.bay() + 1)
              + " of "
              + bays
              + ", which is strained most. A member's state is"
              + " its worst in any bay, and the curves give the mean deformation over all the bays.");
    }
  }

  /** Draws the moments of first yield and full plasticity, under a vertical moment alone. */
  public static void limits(Plot plot, ElasticProperties section, double sign) {
    plot.horizontal("Plastic moment", sign * section.plasticMoment() / 1e6);
    plot.horizontal("First yield", sign * section.firstYieldMoment() / 1e6);
  }

  static Plot peakCurve(Load load, CollapsePath path) {
    double peak = load.in(path.peak().loads());
    return LoadCurves.line(LoadCurves.plot(load), LoadCurves.name(load), load, path.steps())
        .marker(Numbers.show(peak), LoadCurves.x(load, path.peak()), peak);
  }

  static String firstFailure(CollapsePath path) {
    return String.join(" ", FailureText.sentences(path));
  }
}
