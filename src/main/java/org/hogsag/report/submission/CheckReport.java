package org.hogsag.report.submission;

import static org.hogsag.report.submission.CheckTables.row;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hogsag.Hold;
import org.hogsag.errors.Text;
import org.hogsag.girder.IncrementalMethod;
import org.hogsag.girder.model.Settings;
import org.hogsag.io.table.Sheet;
import org.hogsag.report.drawing.SectionDrawing;
import org.hogsag.report.page.Page;
import org.hogsag.report.page.TablePart;
import org.hogsag.report.text.CheckLine;
import org.hogsag.report.text.CheckText;
import org.hogsag.report.text.VerdictText;
import org.hogsag.rules.CheckPlan;
import org.hogsag.rules.LossMargin;
import org.hogsag.rules.Outcome;
import org.hogsag.rules.Rule;
import org.hogsag.rules.SectionCheck;
import org.hogsag.rules.ShipCheck;
import org.hogsag.section.network.Network;
import org.hogsag.ship.Ship;
import org.hogsag.study.Analysis;
import org.jspecify.annotations.Nullable;

/** The page of a rule check: a summary, then each station from a new sheet of paper. */
public final class CheckReport {
  /** The style of a long table, whose rows keep to one line. */
  static final String DENSE = "dense";

  private CheckReport() {}

  public static Page page(ShipCheck whole, Provenance provenance) {
    Page page =
        new Page("Hull girder strength: rule check", whole.name())
            .verdict(
                whole.verdict(), CheckText.verdict(whole) + " " + Rule.NOTICE, whole.coverage())
            .warnings(whole.warnings());
    SectionCheck worst = whole.governing().check();
    Ship ship = whole.ship();
    provenance.addTo(page);
    page.heading("Result").paragraph("Checked against: " + worst.plan().rule().edition() + ".");
    if (ship == null) {
      worst
          .outcomes()
          .forEach(one -> page.figure("Utilisation, " + one.name(), one.utilisation(), ""));
      page.plot(CheckPlots.utilisations(worst));
    } else {
      page.figure("Highest utilisation", worst.utilisation(), "", worst.governing().name())
          .figure("At x", whole.governing().x(), "m", "from the aft end")
          .figure("Stations", whole.stations().size(), "");
      summary(page, whole);
      page.plot(CheckPlots.utilisationAlong(whole, ship.length()));
      page.heading("Loads").plot(CheckPlots.momentsAlong(whole));
      CheckPlots.shearAlong(whole).ifPresent(page::plot);
    }
    if (worst.plan().has(CheckPlan.Choice.LARGEST_LOSS)) {
      page.heading("Corrosion").paragraph(CheckText.largestLoss(whole));
      if (!Double.isNaN(whole.largestLoss())) {
        page.figure("Largest further loss", whole.largestLoss(), "mm");
      }
    }
    Map<Network, Double> shown = new HashMap<>();
    for (ShipCheck.Station station : whole.stations()) {
      station(page, station, shown.putIfAbsent(station.check().intact(), station.x()));
    }
    return basis(page, worst);
  }

  private static void table(Page page, String title, String remark, Sheet sheet) {
    table(page, title, remark, sheet, "short");
  }

  /** Adds a table under a small heading of its own, unless it has no rows. */
  static void table(Page page, String title, String remark, Sheet sheet, String style) {
    if (sheet.rows().size() < 2) {
      return;
    }
    TablePart table = new TablePart(sheet.rows().get(0).stream().map(String::valueOf).toList());
    sheet.rows().stream().skip(1).forEach(table::add);
    page.add(
        html -> {
          html.element("h3", title);
          if (!remark.isEmpty()) {
            html.element("p", remark, "class", "quiet");
          }
          table.write(html.open("div", "class", style));
          html.close();
        });
  }

  private static void summary(Page page, ShipCheck whole) {
    List<String> names = CheckText.criteria(whole);
    List<List<Object>> rows = new ArrayList<>();
    rows.add(
        row(
            "x [m]",
            Stream.of(List.of("Section"), names, List.of("Verdict")).flatMap(List::stream)));
    for (ShipCheck.Station station : whole.stations()) {
      SectionCheck check = station.check();
      List<Object> cells = new ArrayList<>(List.of(station.x(), check.section().name()));
      for (String name : names) {
        cells.add(check.outcome(name).map(CheckReport::utilisation).orElse(Double.NaN));
      }
      cells.add(VerdictText.word(check.verdict()));
      rows.add(cells);
    }
    table(page, "Utilisation at each station", "", new Sheet("", true, rows));
  }

  private static Number utilisation(Outcome outcome) {
    return new BigDecimal(CheckText.utilisation(outcome));
  }

  /** A section that an earlier station has shown is not drawn or listed again. */
  private static void station(Page page, ShipCheck.Station station, @Nullable Double shownAt) {
    SectionCheck check = station.check();
    String place = Double.isNaN(station.x()) ? "" : Text.format(" at x = %s m", station.x());
    String title = "Section" + place + ": " + check.section().name();
    page.add(html -> html.element("h2", title, "class", "sheet"));
    SectionTables tables = new SectionTables(check);
    if (shownAt == null) {
      drawings(page, check);
      table(page, "Properties" + place, "", tables.properties());
    } else {
      page.paragraph(
          Text.format(
              "Its drawing, properties, scantlings and elements are those at x = %s m.", shownAt));
    }
    table(page, "Loads" + place, "", CheckTables.loads(check));
    table(page, "Factors" + place, "", CheckTables.factors(check), DENSE);
    table(page, "Ultimate strength" + place, "", sum(check.ultimate()), DENSE);
    Outcome.Ultimate own = check.own();
    if (own != null) {
      page.paragraph(CheckText.ownFactor(own, station.x()));
    }
    page.plot(CheckPlots.bending(check, place));
    LossMargin margin = check.margin();
    if (margin != null && !Double.isNaN(margin.loss())) {
      page.plot(CheckPlots.losses(margin, place));
    }
    table(
        page,
        "Yield and stiffness" + place,
        "A stress is that of the member nearest to its limit. For stiffness, the demand is the"
            + " moment of inertia that the rule asks, and the section's own is allowed.",
        CheckTables.elastic(check));
    if (shownAt == null) {
      scantlings(page, check, tables, place);
    }
  }

  private static void drawings(Page page, SectionCheck check) {
    page.add(SectionDrawing.part(check.gross()));
    page.paragraph(
        Text.format(
            "The drawing shows the gross scantlings. The frames are %s mm apart.",
            check.intact().frameSpacing()));
    Network damaged = check.damaged();
    if (damaged != null) {
      page.add(html -> html.element("h3", "What the damage leaves, at net scantlings"))
          .add(SectionDrawing.part(damaged));
    }
  }

  private static void scantlings(
      Page page, SectionCheck check, SectionTables tables, String place) {
    String additions = "t_c is the corrosion addition, and t_vol any voluntary addition.";
    String halves = check.section().symmetric() ? " Mirror images are not listed." : "";
    table(page, "Plates" + place, additions + halves, tables.plates(), DENSE);
    String counted = "They are counted over the whole section.";
    table(page, "Stiffeners" + place, counted, tables.stiffeners(), DENSE);
    table(
        page,
        "Elements" + place,
        "An element is a stiffener with its plating, or plating on its own. Its critical stress is"
            + " the peak of its curve in compression. Like elements of a panel at one height share"
            + " a row, which names the first.",
        tables.elements(true),
        DENSE);
  }

  /** The criteria side by side, each from its moments down to its utilisation. */
  private static Sheet sum(List<Outcome.Ultimate> outcomes) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(row("", outcomes.stream().map(Outcome::name)));
    for (CheckLine line : CheckLine.shown(outcomes)) {
      rows.add(row(line.label(), outcomes.stream().map(line::of)));
    }
    return new Sheet("", true, rows);
  }

  private static Page basis(Page page, SectionCheck check) {
    Settings settings = check.settings();
    CheckPlan plan = check.plan();
    page.input("Rule", plan.rule().edition())
        .input("Scenario", plan.scenario())
        .input("Wave moments from", check.demands().waveSource());
    Basis.model(page, check.condition(), settings);
    CheckPlan.LoadedHold hold = plan.hold();
    if (hold != null) {
      page.input("Hold's length", hold.plan().get(Hold.LENGTH), "mm")
          .input("Sea pressure", hold.load().sea(), "MPa")
          .input("Cargo pressure", hold.load().cargo(), "MPa");
    }
    if (check.condition().isDamaged()) {
      page.assumption(
          "The damaged section keeps all that lies outside the damage. Its neutral axis turns"
              + " freely, and C_NA is applied as well.");
    }
    boolean byRule = settings.method() == IncrementalMethod.IACS;
    return page.method(
            "The factored moment M = gamma_S M_sw + gamma_W f_beta M_wv must not exceed the allowed"
                + " moment M_U / (gamma_M gamma_DB C_NA). The utilisation is the one over the other.")
        .method(
            "M_U is the peak of the moment against curvature, with load-shortening curves from "
                + (byRule ? Analysis.RULE_EDITION : "mechanics, in place of the rule's")
                + ".")
        .assumption("Hogging is positive and sagging negative. z is up from the baseline.")
        .assumption("Vertical bending alone acts on the section whose ultimate moment is found.")
        .assumption(
            "The buckling of single plates and stiffeners, fatigue and local strength are not"
                + " checked.");
  }
}
