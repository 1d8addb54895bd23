package org.hogsag.report.submission;

import static org.hogsag.report.submission.CheckPlots.ALONG;
import static org.hogsag.report.submission.CheckPlots.joined;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hogsag.Load;
import org.hogsag.casualty.CasualtyPlan;
import org.hogsag.casualty.Reserves;
import org.hogsag.casualty.Reserves.Point;
import org.hogsag.casualty.Reserves.WaveMargin;
import org.hogsag.errors.Text;
import org.hogsag.girder.model.Settings;
import org.hogsag.io.table.Sheet;
import org.hogsag.report.GirderParts;
import org.hogsag.report.drawing.SectionDrawing;
import org.hogsag.report.page.Page;
import org.hogsag.report.plot.Plot;
import org.hogsag.report.text.AssessmentText;
import org.hogsag.report.text.FailureText;
import org.hogsag.report.text.GirderText;
import org.hogsag.rules.Rule;

/** The page of a casualty assessment. */
public final class AssessmentReport {
  /** Reserve factors above this many times the least are left off their plot. */
  private static final double PLOTTED = 5;

  private AssessmentReport() {}

  public static Page page(Reserves reserves, Provenance provenance) {
    Point least = reserves.governing();
    Page page =
        new Page("Hull girder strength: assessment", reserves.name())
            .verdict(reserves.verdict(), AssessmentText.verdict(reserves), reserves.coverage())
            .warnings(reserves.warnings())
            .figure("Least reserve factor", AssessmentText.reserve(least), "", at(least.x()));
    margin(page, "Largest hogging wave", reserves.hogging());
    margin(page, "Largest sagging wave", reserves.sagging());
    page.heading("Load and capacity")
        .paragraph(
            String.join(
                " ",
                "The ship is "
                    + AssessmentText.heel(reserves.plan())
                    + ", "
                    + (reserves.plan().waveShare() == 0 ? "in " : "")
                    + AssessmentText.waves(reserves)
                    + ".",
                AssessmentText.waveMargin(reserves.hogging(), "hogging"),
                AssessmentText.waveMargin(reserves.sagging(), "sagging"),
                AssessmentText.between(reserves)));
    AssessmentText.damage(reserves).forEach(one -> page.paragraph("Damage: " + one + "."));
    page.plot(marked(moments(reserves), reserves));
    page.heading("Reserve").plot(marked(factors(reserves), reserves));
    CheckReport.table(
        page,
        "Along the ship",
        "The moment and the shear force include any share of the waves. The reserve is the factor"
            + " on both that collapses the girder. The capacity is the ultimate moment under that"
            + " shear force.",
        table(reserves),
        CheckReport.DENSE);
    page.heading("Collapse " + at(least.x()))
        .paragraph(String.join(" ", FailureText.sentences(reserves.path())));
    Load shown = least.moment() == 0 ? Load.SHEAR : Load.MOMENT;
    page.plot(GirderParts.curve(GirderParts.axes(shown), "path", shown, reserves.path()));
    for (Reserves.Used used : reserves.girders()) {
      if (used.damaged()) {
        damaged(page, used);
      }
    }
    provenance.addTo(page);
    return basis(page, reserves);
  }

  private static String at(double x) {
    return Text.format("at x = %s m", x);
  }

  private static void margin(Page page, String label, WaveMargin margin) {
    page.figure(label, margin.moment(), "kNm", at(margin.x()));
  }

  private static void damaged(Page page, Reserves.Used used) {
    Settings settings = used.girder().settings();
    page.heading(
            "What the damage leaves"
                + (Double.isNaN(used.x()) ? "" : " of the section " + at(used.x())))
        .add(SectionDrawing.part(used.girder().network()))
        .paragraph(
            Text.format(
                "%s, looking forward. It is modelled over %s, with its %s.",
                used.girder().network().name(),
                settings.bays() == 1 ? "one frame space" : settings.bays() + " frame spaces",
                GirderText.ends(settings)));
  }

  private static Plot moments(Reserves reserves) {
    List<Point> along = reserves.along();
    double[] x = values(along, Point::x);
    Plot plot =
        new Plot("Load and capacity along the ship", ALONG, "Moment [MNm]")
            .line(
                "capacity",
                joined(x, x),
                joined(
                    values(along, point -> point.hoggingCapacity() / 1e3),
                    values(along, point -> point.saggingCapacity() / 1e3)))
            .line("still water", x, values(along, point -> point.row().moment() / 1e3));
    double share = reserves.plan().waveShare();
    if (share > 0) {
      plot.line(
          "with waves",
          joined(x, x),
          joined(
              values(
                  along, point -> (point.row().moment() + share * point.waves().hogging()) / 1e3),
              values(
                  along, point -> (point.row().moment() + share * point.waves().sagging()) / 1e3)));
    }
    Point least = reserves.governing();
    return plot.marker("least reserve", least.x(), least.moment() / 1e3)
        .caption("Hogging is positive. The capacity allows for the heel and for the shear force.");
  }

  private static Plot factors(Reserves reserves) {
    List<Point> along = reserves.along();
    double most = PLOTTED * Math.max(reserves.governing().reserve(), reserves.plan().required());
    double[] x = values(along, Point::x);
    double[] y = values(along, point -> point.reserve() > most ? Double.NaN : point.reserve());
    return new Plot("Reserve along the ship", ALONG, "Reserve factor")
        .line("reserve", x, y)
        .points("reserve", x, y)
        .horizontal("required", reserves.plan().required())
        .include(x[0], 0)
        .include(x[x.length - 1], 0)
        .caption("Places with over five times the least reserve are left out.");
  }

  private static Plot marked(Plot plot, Reserves reserves) {
    CasualtyPlan.Extent damage = reserves.plan().damage();
    return damage == null ? plot : plot.vertical("", damage.from()).vertical("damage", damage.to());
  }

  private static Sheet table(Reserves reserves) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        List.of(
            "Place",
            "x [m]",
            "Still water [kNm]",
            "Moment [kNm]",
            "Shear [kN]",
            "Capacity [kNm]",
            "Reserve",
            "Section at [m]",
            "State"));
    for (Point point : reserves.along()) {
      rows.add(
          List.of(
              point.row().name(),
              point.x(),
              Math.rint(point.row().moment()),
              Math.rint(point.moment()),
              Math.rint(point.shear()),
              point.moment() < 0 ? point.saggingCapacity() : point.hoggingCapacity(),
              Double.isInfinite(point.reserve()) ? Double.NaN : AssessmentText.reserve(point),
              point.sectionX(),
              point.damaged() ? "damaged" : "intact"));
    }
    return new Sheet("", true, rows);
  }

  private static double[] values(List<Point> along, ToDoubleFunction<Point> value) {
    return along.stream().mapToDouble(value).toArray();
  }

  private static Page basis(Page page, Reserves reserves) {
    CasualtyPlan plan = reserves.plan();
    page.input("Heel", plan.heel(), "degrees, starboard down")
        .input("Required reserve factor", plan.required())
        .input("Share of the wave loads", plan.waveShare())
        .input("Design wave", reserves.waveSource());
    reserves.waveFigures().forEach(one -> page.input(one.label(), one.value(), one.unit()));
    Basis.model(page, reserves.first().condition(), reserves.first().settings());
    return page.method(
            "At each place the moment and the shear force grow together until the girder collapses."
                + " At a heel the moment is resolved into the section's vertical and horizontal"
                + " axes. The shear force acts on the centreline, so it also twists a damaged"
                + " section.")
        .method(
            "The ends of the damage are assessed too, with loads from the rows on either side. Where"
                + " many rows share a section, most are read off its curve of moment against shear,"
                + " which errs low; the one that governs is solved itself.")
        .assumption(
            "Beyond a stated length of damage, the hull holds the ends of that length plane.")
        .assumption("A piece that the damage cuts off carries nothing.")
        .assumption("The whole shear force acts along the section's vertical axis, at any heel.")
        .assumption("The pressure of flood water, cracks and fatigue are not modelled.")
        .assumption("Capacities include no safety factor. " + Rule.NOTICE);
  }
}
