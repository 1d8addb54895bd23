package org.hogsag.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hogsag.design.Change;
import org.hogsag.design.SectionDesign;
import org.hogsag.design.SectionDesign.Candidate;
import org.hogsag.design.ShipDesign;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.report.page.Page;
import org.hogsag.report.plot.Plot;
import org.hogsag.report.text.CheckText;
import org.hogsag.rules.ShipCheck;

/** The report of {@code design}, and the words and tables that its text shares. */
public final class DesignReport {
  /** What a design does not look at. */
  public static final String SCOPE =
      "Only the hull girder's criteria are checked: not local scantlings, buckling or fatigue.";

  private DesignReport() {}

  public static Page page(ShipDesign design, ShipCheck check, List<Warning> warnings) {
    Page page =
        new Page("Lightest scantlings", design.name())
            .verdict(check.verdict(), verdict(design), check.coverage())
            .figure("Steel", design.mass(), "t/m", "as given " + Page.number(design.givenMass()))
            .figure("Utilisation", design.utilisation(), "")
            .figure("Checks", design.checks(), "")
            .input("Check", CheckText.basis(check))
            .warnings(warnings);
    for (SectionDesign section : design.sections()) {
      page.heading(title(design, section)).paragraph(proof(section));
      table(page, choices(section));
      if (!section.answer().changes().isEmpty()) {
        table(page, changes(section));
      }
      page.plot(plot(section));
    }
    return page.method(
            "Forecasts from each variable's own effect lead to light choices that pass. Branch and"
                + " bound then rules out the lighter ones. Every choice shown was checked in full.")
        .assumption(SCOPE)
        .assumption("The weight is of plating and longitudinals as built, without frames.");
  }

  public static String title(ShipDesign design, SectionDesign section) {
    return design.isShip() ? section.name() + ", " + ShipDesign.place(section) : section.name();
  }

  public static String verdict(ShipDesign design) {
    String mass = Text.number(design.mass(), 5) + (design.isShip() ? " t/m on average" : " t/m");
    String used = Text.number(design.utilisation(), 4);
    if (!design.passed()) {
      return Text.format(
          "No allowed choice was found to pass. The nearest weighs %s, at a utilisation of %s.",
          mass, used);
    }
    double gain = 100 * (design.mass() / design.givenMass() - 1);
    return Text.format(
        "The design weighs %s, which is %s %% %s than as given, at a utilisation of %s.",
        mass, Math.rint(10 * Math.abs(gain)) / 10, gain < 0 ? "less" : "more", used);
  }

  /** How sure the answer is, and after how much work. */
  public static String proof(SectionDesign section) {
    String others = section.passed() ? "lighter choice" : "choice";
    String claim = section.passed() ? "Proven least" : "Proven";
    String how =
        switch (section.certainty()) {
          case CHECKED -> Text.format("%s: every %s was checked, and fails.", claim, others);
          case BOUNDED ->
              Text.format(
                  "%s, if more steel never weakens the girder: every %s fails, or is nowhere"
                      + " stronger than one that does.",
                  claim, others);
          case UNPROVEN ->
              Text.format("NOT proven: a %s may pass. Allow fewer values or more checks.", others);
        };
    return Text.format(
        "%s of %s combinations were checked. %s",
        section.checks(), Text.number(section.combinations(), 15), how);
  }

  /** A column for the answer and each of the next best, under a row of headers. */
  public static List<List<String>> choices(SectionDesign section) {
    List<List<String>> rows = new ArrayList<>();
    List<String> headers = new ArrayList<>(List.of("", "as given"));
    headers.add(section.passed() ? "lightest" : "nearest");
    headers.addAll(List.of("second", "third", "fourth").subList(0, section.best().size() - 1));
    rows.add(headers);
    List<Candidate> all = new ArrayList<>(List.of(section.given()));
    all.addAll(section.best());
    for (String name : section.answer().values().keySet()) {
      rows.add(row(name, all, one -> Text.format("%s", one.values().getOrDefault(name, ""))));
    }
    rows.add(row("Steel [t/m]", all, one -> String.format(Locale.ROOT, "%.3f", one.mass())));
    rows.add(row("Utilisation", all, one -> String.format(Locale.ROOT, "%.4f", one.utilisation())));
    return rows;
  }

  /** A row for each panel's change, under a row of headers. */
  public static List<List<String>> changes(SectionDesign section) {
    List<List<String>> rows = new ArrayList<>(List.of(List.of("Panel", "change", "from", "to")));
    for (Change change : section.answer().changes()) {
      String unit = change.scantling().unit();
      rows.add(
          List.of(
              change.panel(),
              Text.label(change.scantling()) + (unit.isEmpty() ? "" : " [" + unit + "]"),
              change.from().stream()
                  .map(one -> Text.format("%s", one))
                  .collect(Collectors.joining(", ")),
              Text.format("%s", change.to())));
    }
    return rows;
  }

  private static List<String> row(
      String label, List<Candidate> all, Function<Candidate, String> cell) {
    return Stream.concat(Stream.of(label), all.stream().map(cell)).toList();
  }

  private static void table(Page page, List<List<String>> rows) {
    page.table(rows.get(0).toArray(String[]::new));
    rows.stream().skip(1).forEach(row -> page.row(row.toArray()));
  }

  private static Plot plot(SectionDesign section) {
    Candidate answer = section.answer();
    return new Plot("Weight and utilisation", "Steel [t/m]", "Utilisation")
        .horizontal("limit", 1)
        .points(
            "best choices",
            section.best().stream().mapToDouble(Candidate::mass).toArray(),
            section.best().stream().mapToDouble(Candidate::utilisation).toArray())
        .marker("as given", section.given().mass(), section.given().utilisation())
        .marker(section.passed() ? "lightest" : "nearest", answer.mass(), answer.utilisation());
  }
}
