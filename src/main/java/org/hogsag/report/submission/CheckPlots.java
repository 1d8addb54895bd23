package org.hogsag.report.submission;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hogsag.Load;
import org.hogsag.errors.Text;
import org.hogsag.girder.result.Step;
import org.hogsag.report.plot.Plot;
import org.hogsag.report.text.CheckText;
import org.hogsag.rules.Demands;
import org.hogsag.rules.LossMargin;
import org.hogsag.rules.Outcome;
import org.hogsag.rules.SectionCheck;
import org.hogsag.rules.ShipCheck;

/** The plots of a rule check. */
final class CheckPlots {
  static final String ALONG = "x from the aft end [m]";

  private CheckPlots() {}

  static Plot utilisations(SectionCheck check) {
    Plot plot = Plot.bars("Utilisation", "Demand over what is allowed");
    check.outcomes().forEach(one -> plot.bar(one.name(), one.utilisation()));
    Outcome own = check.own();
    if (own != null) {
      plot.bar("hogging, own gamma_DB", own.utilisation());
    }
    return plot.vertical("limit", 1);
  }

  static Plot utilisationAlong(ShipCheck whole, double length) {
    Plot plot = new Plot("Utilisation along the ship", ALONG, "Utilisation");
    double[] x = whole.stations().stream().mapToDouble(ShipCheck.Station::x).toArray();
    for (String name : CheckText.criteria(whole)) {
      double[] y =
          atStations(whole, one -> one.outcome(name).map(Outcome::utilisation).orElse(Double.NaN));
      plot.line(name, x, y).points(name, x, y);
    }
    return plot.horizontal("limit", 1)
        .include(0, 0)
        .include(length, 0)
        .caption("Only the stations are checked. The lines between them guide the eye.");
  }

  static Plot momentsAlong(ShipCheck whole) {
    Plot plot = new Plot("Moments along the ship", ALONG, "Moment [MNm]");
    both(plot, "still water", whole, (at, hogging) -> at.stillWater().moment(hogging));
    both(plot, "wave", whole, (at, hogging) -> at.waves().moment(hogging));
    double[] x = whole.stations().stream().mapToDouble(ShipCheck.Station::x).toArray();
    for (boolean factored : List.of(true, false)) {
      List<double[]> senses = new ArrayList<>();
      for (boolean hogging : List.of(true, false)) {
        senses.add(
            atStations(
                whole,
                one ->
                    (factored ? one.intact(hogging).demand() : one.intact(hogging).allowed())
                        / 1e3));
      }
      plot.points(
          factored ? "factored" : "allowed", joined(x, x), joined(senses.get(0), senses.get(1)));
    }
    return plot.caption("Hogging is positive. A factored moment must lie inside the allowed ones.");
  }

  static Optional<Plot> shearAlong(ShipCheck whole) {
    Demands any = whole.governing().check().demands();
    Plot plot = new Plot("Shear forces along the ship", ALONG, "Shear force [MN]");
    if (any.stillWater().hasShear()) {
      both(
          plot,
          "still water",
          whole,
          (at, up) -> up ? at.stillWater().positiveShear() : at.stillWater().negativeShear());
    }
    both(
        plot,
        "wave",
        whole,
        (at, up) -> up ? at.waves().positiveShear() : at.waves().negativeShear());
    return any.waves().hasShear() ? Optional.of(plot) : Optional.empty();
  }

  static Plot bending(SectionCheck check, String place) {
    Plot plot = new Plot("Capacity and demand" + place, "Curvature [1/km]", "Moment [MNm]");
    for (boolean damaged : List.of(false, true)) {
      List<Step> steps = new ArrayList<>();
      for (boolean hogging : List.of(false, true)) {
        check.ultimate().stream()
            .filter(one -> one.criterion().damaged() == damaged)
            .filter(one -> one.criterion().hogging() == hogging)
            .findFirst()
            .ifPresent(
                one -> one.path().steps().forEach(s -> steps.add(hogging ? steps.size() : 0, s)));
      }
      if (!steps.isEmpty()) {
        plot.line(
            damaged ? "damaged" : "intact",
            steps.stream().mapToDouble(step -> step.deformation().curvature() * 1e6).toArray(),
            steps.stream().mapToDouble(step -> Load.MOMENT.in(step.loads()) / 1e3).toArray());
      }
    }
    for (Outcome.Ultimate outcome : check.ultimate()) {
      double needed = outcome.demand() * outcome.criterion().resistanceFactor();
      plot.horizontal("needed: " + outcome.name(), needed / 1e3);
    }
    return plot.caption(
        "A criterion holds where its curve reaches its line, all factors included.");
  }

  static Plot losses(LossMargin margin, String place) {
    return new Plot(
            "Utilisation as the hull wears" + place, "Further loss [mm]", "Highest utilisation")
        .line(
            "utilisation",
            margin.utilisations().keySet().stream().mapToDouble(Double::doubleValue).toArray(),
            margin.utilisations().values().stream().mapToDouble(Double::doubleValue).toArray())
        .horizontal("limit", 1)
        .vertical(Text.format("%s mm", margin.loss()), margin.loss());
  }

  /** Two runs of values as one series, with a gap between them. */
  static double[] joined(double[] first, double[] second) {
    double[] all = new double[first.length + 1 + second.length];
    System.arraycopy(first, 0, all, 0, first.length);
    all[first.length] = Double.NaN;
    System.arraycopy(second, 0, all, first.length + 1, second.length);
    return all;
  }

  /** The greatest or the least value of a load. */
  @FunctionalInterface
  private interface Extreme {
    double of(Demands at, boolean greatest);
  }

  private static void both(Plot plot, String name, ShipCheck whole, Extreme load) {
    double[] x = whole.along().keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double[] upper =
        whole.along().values().stream().mapToDouble(at -> load.of(at, true) / 1e3).toArray();
    double[] lower =
        whole.along().values().stream().mapToDouble(at -> load.of(at, false) / 1e3).toArray();
    plot.line(name, joined(x, x), joined(upper, lower));
  }

  private static double[] atStations(ShipCheck whole, ToDoubleFunction<SectionCheck> figure) {
    return whole.stations().stream().map(ShipCheck.Station::check).mapToDouble(figure).toArray();
  }
}
