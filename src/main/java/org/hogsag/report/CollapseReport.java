package org.hogsag.report;

import java.util.List;
import org.hogsag.Load;
import org.hogsag.Loads;
import org.hogsag.girder.Girder;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.report.markup.Numbers;
import org.hogsag.report.page.Page;
import org.hogsag.report.plot.Plot;
import org.hogsag.report.text.FailureText;
import org.hogsag.section.elastic.ElasticProperties;
import org.hogsag.section.elastic.UnitFlows;

/** The report of {@code collapse}. */
public final class CollapseReport {
  private CollapseReport() {}

  /** Fills a page that has its title and names its source. */
  public static Page fill(Page page, Girder girder, CollapsePath path, UnitFlows flows) {
    Loads peak = path.peak().loads();
    page.warnings(path.warnings());
    page.figure("Load factor", path.loadFactor(), "", ending(path));
    for (Load load : Load.values()) {
      if (load.in(peak) != 0) {
        page.figure(
            LoadCurves.name(load),
            load.in(peak),
            load.unit(),
            load.in(path.growing()) == 0 ? "held" : "at that load factor");
      }
    }
    GirderParts parts = new GirderParts(page, girder.network(), path.members()).section();
    List<Load> acting = LoadCurves.acting(path);
    Load main = acting.get(0);
    Plot plot = peakCurve(main, path).square();
    if (main == Load.MOMENT) {
      limits(plot, ElasticProperties.of(girder.network()), Math.signum(path.growing().momentNmm()));
    }
    page.heading("Collapse");
    bay(page, path);
    parts.slider(path, main, plot);
    acting.stream().skip(1).forEach(load -> page.plot(peakCurve(load, path)));
    page.heading("Order of failures").paragraph(firstFailure(path));
    parts.failures("", path).shearFlow(flows, peak.shearN(), peak.torqueNmm());
    return GirderBasis.model(loads(page, path), girder);
  }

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
  static void limits(Plot plot, ElasticProperties section, double sign) {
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
