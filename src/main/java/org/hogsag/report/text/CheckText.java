package org.hogsag.report.text;

import static org.hogsag.report.text.GirderText.number;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hogsag.errors.Text;
import org.hogsag.rules.CheckPlan;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Outcome;
import org.hogsag.rules.Rule;
import org.hogsag.rules.SectionCheck;
import org.hogsag.rules.ShipCheck;

/** What {@code check} prints, and the sentences that its report shares. */
public final class CheckText {
  private CheckText() {}

  public static void print(ShipCheck whole, PrintWriter out) {
    SectionCheck worst = whole.governing().check();
    out.println(whole.name());
    out.println(worst.plan().rule().edition());
    out.println(basis(whole));
    worst.condition().damage().forEach(one -> out.println("Damage: " + one.toString()));
    out.println();
    if (whole.ship() == null) {
      section(worst, out);
    } else {
      stations(whole, out);
    }
    out.println();
    for (ShipCheck.Station station : whole.stations()) {
      Outcome.Ultimate own = station.check().own();
      if (own != null) {
        out.println(ownFactor(own, station.x()));
      }
    }
    if (worst.plan().has(CheckPlan.Choice.LARGEST_LOSS)) {
      out.println(largestLoss(whole));
    }
    VerdictText.print(whole.verdict(), verdict(whole), whole.coverage(), out);
    out.println(Rule.NOTICE);
  }

  /** The method, scantlings and loads, in one line. */
  public static String basis(ShipCheck whole) {
    SectionCheck worst = whole.governing().check();
    int bays = worst.settings().bays();
    return Text.format(
        "Method %s; %s%s scantlings; scenario %s; wave moments from %s",
        worst.settings().method().label(),
        bays == 1 ? "" : bays + " bays, " + GirderText.ends(worst.settings()) + "; ",
        Text.label(worst.condition().scantlings()),
        Text.label(worst.plan().scenario()),
        worst.demands().waveSource());
  }

  /** Which criterion governs, and where. */
  public static String verdict(ShipCheck whole) {
    Outcome worst = whole.governing().check().governing();
    return Text.format(
        "The highest utilisation is %s, in %s%s.",
        utilisation(worst), worst.name(), at(whole.governing().x()));
  }

  public static String ownFactor(Outcome.Ultimate own, double x) {
    return Text.format(
        "With the ship's own gamma_DB of %s, hogging%s %s at a utilisation of %s.",
        Text.number(own.criterion().gammaDb().value(), 4),
        at(x),
        own.passed() ? "passes" : "fails",
        utilisation(own));
  }

  public static String largestLoss(ShipCheck whole) {
    return Double.isNaN(whole.largestLoss())
        ? "No further loss of thickness passes."
        : Text.format(
            "The largest uniform loss that passes is %s mm, beyond the %s scantlings.",
            whole.largestLoss(), Text.label(whole.governing().check().condition().scantlings()));
  }

  /** One that is just above 1 is never rounded down to it. */
  public static String utilisation(Outcome outcome) {
    double value = outcome.utilisation();
    return String.format(Locale.ROOT, "%.3f", outcome.passed() ? value : Math.max(1.001, value));
  }

  /** The names of the criteria that any station has. */
  public static List<String> criteria(ShipCheck whole) {
    return whole.stations().stream()
        .flatMap(station -> station.check().outcomes().stream())
        .map(Outcome::name)
        .distinct()
        .toList();
  }

  private static String at(double x) {
    return Double.isNaN(x) ? "" : Text.format(" at x = %s m", x);
  }

  private static void section(SectionCheck check, PrintWriter out) {
    for (Figure figure : check.demands().figures()) {
      GirderText.figure(out, figure.label(), figure.value(), figure.unit(), "");
    }
    if (!check.demands().figures().isEmpty()) {
      out.println();
    }
    TextTable table = new TextTable();
    table.add(line("", check.ultimate(), Outcome::name));
    for (CheckLine line : CheckLine.shown(check.ultimate())) {
      table.add(line(line.label(), check.ultimate(), outcome -> number(line.of(outcome))));
    }
    table.print(out);
    if (!check.elastic().isEmpty()) {
      TextTable elastic = new TextTable();
      elastic.add(List.of("", "Demand", "Allowed", "Utilisation", "Member"));
      for (Outcome.Elastic one : check.elastic()) {
        String name = one.name() + " [" + one.unit() + "]";
        elastic.add(
            List.of(
                name, number(one.demand()), number(one.allowed()), utilisation(one), one.member()));
      }
      out.println();
      elastic.print(out);
    }
  }

  private static void stations(ShipCheck whole, PrintWriter out) {
    TextTable table = new TextTable();
    table.add(line("Station x [m]", whole.stations(), station -> Text.format("%s", station.x())));
    for (boolean hogging : List.of(true, false)) {
      String sense = (hogging ? "hogging" : "sagging") + " [kNm]";
      add(table, "Still water, " + sense, whole, c -> c.demands().stillWater().moment(hogging));
      add(table, "Wave, " + sense, whole, c -> c.demands().waves().moment(hogging));
      add(table, "Ultimate, " + sense, whole, c -> c.intact(hogging).capacity());
    }
    if (whole.governing().check().demands().waves().hasShear()) {
      add(table, "Wave shear, positive [kN]", whole, c -> c.demands().waves().positiveShear());
      add(table, "Wave shear, negative [kN]", whole, c -> c.demands().waves().negativeShear());
    }
    for (String name : criteria(whole)) {
      table.add(
          line(
              "Utilisation, " + name,
              whole.stations(),
              station -> station.check().outcome(name).map(CheckText::utilisation).orElse("-")));
    }
    table.print(out);
  }

  private static void add(
      TextTable table, String label, ShipCheck whole, ToDoubleFunction<SectionCheck> figure) {
    table.add(
        line(label, whole.stations(), station -> number(figure.applyAsDouble(station.check()))));
  }

  private static <T> List<String> line(String label, List<T> columns, Function<T, String> cell) {
    List<String> cells = new ArrayList<>(List.of(label));
    columns.forEach(column -> cells.add(cell.apply(column)));
    return cells;
  }
}
