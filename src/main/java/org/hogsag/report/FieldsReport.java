package org.hogsag.report;

import java.util.List;
import org.hogsag.Load;
import org.hogsag.errors.Text;
import org.hogsag.report.page.Page;
import org.hogsag.report.plot.Plot;
import org.hogsag.study.fields.CheckedPlating;
import org.hogsag.study.fields.CheckedPlating.Checked;
import org.hogsag.study.fields.CheckedStiffener;

/** The page for a check of all plate fields and stiffeners. */
public final class FieldsReport {
  private static final int BARS = 15;

  private FieldsReport() {}

  /** Fills the page, with a table of so many of the most utilised fields. */
  public static Page fill(Page page, CheckedPlating check, int listed) {
    Checked worst = check.fields().get(0);
    String name =
        check.utilisation() > worst.capacity().utilisation()
            ? check.stiffeners().get(0).longitudinal().name()
            : worst.field().name();
    page.figure("Greatest utilisation", check.utilisation(), "", name)
        .figure("Factor on the hull girder loads", check.girderFactor(), "", "to the first failure")
        .figure("Fields above 1", check.overloaded(), "", "of " + check.fields().size())
        .figure(
            "Stiffeners above 1",
            check.overloadedStiffeners(),
            "",
            "of " + check.stiffeners().size())
        .warnings(check.warnings())
        .plot(ranking(check.fields()))
        .plot(overDepth(check))
        .heading("The most utilised fields")
        .table(
            "Field",
            "Utilisation",
            "Governing limit",
            "Length [mm]",
            "Width [mm]",
            "Thickness [mm]",
            "sx [MPa]",
            "sy [MPa]",
            "tau [MPa]",
            "Pressure [MPa]");
    check.fields().stream().limit(listed).forEach(one -> row(page, one));
    if (!check.stiffeners().isEmpty()) {
      stiffeners(page, check.stiffeners().stream().limit(listed).toList());
    }
    for (Load load : Load.values()) {
      page.input("Load: " + Text.label(load), load.in(check.loads()), load.unit());
    }
    return page.method(PlateReport.describe(check.method()))
        .assumption(
            "The stresses are those of linear beam theory, compression positive and x along the"
                + " ship. Each field takes its worst axial stress, with that of its stiffeners'"
                + " bending under pressure, and its greatest shear.")
        .assumption(
            "The frames are rigid, and are not checked. A field's or a stiffener's"
                + " failure is not the girder's collapse. No safety factor is applied.");
  }

  private static void stiffeners(Page page, List<CheckedStiffener> stiffeners) {
    page.heading("The most utilised stiffeners")
        .method(StiffenerReport.METHOD)
        .table(
            "Stiffener",
            "Utilisation",
            "Governing limit",
            "Profile",
            "sx [MPa]",
            "sy [MPa]",
            "tau [MPa]",
            "Pressure [MPa]");
    for (CheckedStiffener one : stiffeners) {
      page.row(
          one.longitudinal().name(),
          one.capacity().utilisation(),
          one.capacity().governing(),
          one.proof().unit().profile().designation(),
          one.load().sx(),
          one.load().sy(),
          one.load().tau(),
          one.load().pressure());
    }
  }

  private static void row(Page page, Checked one) {
    page.row(
        one.field().name(),
        one.capacity().utilisation(),
        one.capacity().governing(),
        one.plate().length(),
        one.plate().width(),
        one.plate().thickness(),
        one.load().sx(),
        one.load().sy(),
        one.load().tau(),
        one.load().pressure());
  }

  private static Plot ranking(List<Checked> fields) {
    Plot plot = Plot.bars("The most utilised fields", "Utilisation");
    fields.stream()
        .limit(BARS)
        .forEach(one -> plot.bar(one.field().name(), one.capacity().utilisation()));
    return plot.vertical("capacity", 1);
  }

  private static Plot overDepth(CheckedPlating check) {
    List<Checked> fields = check.fields();
    List<CheckedStiffener> stiffeners = check.stiffeners();
    Plot plot =
        new Plot(
                "All fields and stiffeners by height",
                "Utilisation",
                "Height above the baseline [m]")
            .points(
                "field",
                fields.stream().mapToDouble(one -> one.capacity().utilisation()).toArray(),
                fields.stream().mapToDouble(one -> one.centre().z() / 1000).toArray());
    if (!stiffeners.isEmpty()) {
      plot.points(
          "stiffener",
          stiffeners.stream().mapToDouble(one -> one.capacity().utilisation()).toArray(),
          stiffeners.stream().mapToDouble(one -> one.foot().z() / 1000).toArray());
    }
    return plot.include(0, 0).vertical("capacity", 1);
  }
}
