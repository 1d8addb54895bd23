package org.hogsag.report;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.hogsag.Load;
import org.hogsag.errors.Text;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.Failure;
import org.hogsag.hold.HoldLoad;
import org.hogsag.hold.HoldModel;
import org.hogsag.hold.HoldPlan;
import org.hogsag.hold.LocalBending;
import org.hogsag.hold.LocalBending.Strip;
import org.hogsag.hold.Manholes;
import org.hogsag.report.markup.Numbers;
import org.hogsag.report.page.Page;
import org.hogsag.report.plot.Plot;
import org.hogsag.report.text.FailureText;
import org.hogsag.study.DoubleBottom.Case;
import org.hogsag.study.DoubleBottom.Contribution;
import org.hogsag.study.DoubleBottom.Factor;
import org.hogsag.study.DoubleBottom.Result;
import org.hogsag.study.DoubleBottom.Sweep;
import org.jspecify.annotations.Nullable;

/** The report of {@code double-bottom}. */
public final class DoubleBottomReport {
  private static final double NMM_PER_KNM = 1e6;
  private static final String ACROSS_SHIP = "y [m]";

  private DoubleBottomReport() {}

  /** Fills a page that has its title and names its source. */
  public static Page fill(Page page, HoldModel hold, Result result) {
    Factor factor = result.factor();
    double capacity = factor.capacity() / NMM_PER_KNM;
    page.warnings(factor.warnings())
        .figure("Double-bottom factor", factor.gamma(), "", "capacity without local load over with")
        .figure("Hogging capacity", capacity, "kNm", "with local load, at mid-hold")
        .figure("Without local load", factor.unloaded() / NMM_PER_KNM, "kNm")
        .figure("Deflection", result.bending().deflection(), "mm", "upward, local load alone");
    CollapsePath path = result.path();
    Plot curve = CollapseReport.peakCurve(Load.MOMENT, path).square();
    curve.horizontal("Without local load", factor.unloaded() / NMM_PER_KNM);
    GirderParts parts = new GirderParts(page, hold.network(), result.members()).section();
    page.heading("Collapse").paragraph(start(result) + ".");
    CollapseReport.bay(page, path);
    parts.slider(path, Load.MOMENT, curve);
    page.heading("Order of failures");
    parts.failures("", path);
    if (!result.load().isZero()) {
      Plot effects = Plot.bars("Capacity lost, as each effect is added", "Loss [%]");
      for (Contribution part : result.effects()) {
        effects.bar(name(part.effect()), Math.rint(1e3 * part.loss() / factor.unloaded()) / 10);
      }
      page.heading("The local load").plot(effects);
      bending(page, result.bending());
    }
    page.input("Sea pressure", Numbers.show(result.load().sea()), "MPa, " + reach(result.load()));
    return basis(page, hold, result.load());
  }

  /** The same for a sweep. */
  public static Page fill(Page page, HoldModel hold, Sweep sweep) {
    page.warnings(sweep.warnings())
        .figure("Without local load", sweep.unloaded() / NMM_PER_KNM, "kNm", "hogging capacity");
    List<Case> carried =
        sweep.cases().stream()
            .filter(one -> !one.fails())
            .sorted((one, other) -> Double.compare(one.load().sea(), other.load().sea()))
            .toList();
    page.heading("Sweep");
    if (!carried.isEmpty()) {
      double[] sea = column(carried, one -> one.load().sea());
      double largest = carried.stream().mapToDouble(sweep::gamma).max().orElseThrow();
      page.figure("Largest factor", largest, "", "of the cases that carry their pressure");
      page.plot(
          new Plot("Double-bottom factor", "Sea pressure [MPa]", "gamma_db")
              .line("Factor", sea, column(carried, sweep::gamma)));
      page.plot(
          new Plot("Deflection under the local load", "Sea pressure [MPa]", "Upward [mm]")
              .line("Deflection", sea, column(carried, Case::deflection)));
    }
    page.table("Sea [MPa]", "Draught [mm]", "Hogging [kNm]", "gamma_db", "Deflection [mm]");
    for (Case one : sweep.cases()) {
      page.row(
          one.load().sea(),
          one.load().draught() == 0 ? Double.NaN : one.load().draught(),
          one.capacity() / NMM_PER_KNM,
          sweep.gamma(one),
          one.deflection());
    }
    new GirderParts(page, hold.network(), List.of()).section();
    return basis(page, hold, sweep.cases().get(0).load());
  }

  /** An effect in a few words. */
  public static String name(HoldModel.Effect effect) {
    return switch (effect) {
      case BENDING -> "Double-bottom bending";
      case TRANSVERSE_STRESS -> "Transverse stress";
      case PRESSURE -> "Pressure on the units";
    };
  }

  /** Where the sea presses, in a few words. */
  public static String reach(HoldLoad load) {
    return load.draught() == 0
        ? "on the bottom only"
        : Text.format("falling to nothing at %s mm", load.draught());
  }

  /** Where collapse starts and what governs its peak, without the last stop. */
  public static String start(Result result) {
    CollapsePath path = result.path();
    Failure first = result.start().orElse(null);
    if (first == null) {
      return "Collapse starts with floors or web frames yielding in shear";
    }
    return Text.format(
        "Collapse starts in bay %s at %s %% of the peak, with %s: %s.%nGoverns the peak: %s",
        first.bay() + 1,
        Math.round(100 * first.loadFactor() / path.loadFactor()),
        first.name(),
        first.mode().description(),
        FailureText.governing(path));
  }

  private static void bending(Page page, LocalBending bending) {
    List<Strip> outer = bending.outerStrips();
    page.plot(
        new Plot("Deflection of the outer bottom", ACROSS_SHIP, "Upward [mm]")
            .line("Deflection", places(outer), column(outer, Strip::deflection))
            .include(0, 0)
            .caption("At the floor that deflects most, from the bulkheads."));
    page.heading("Stresses at mid-hold, from the local load alone");
    page.plot(stresses("Along the ship", bending, strip -> strip.stress().along()));
    page.plot(stresses("Across the ship", bending, strip -> strip.stress().across()));
  }

  private static Plot stresses(String title, LocalBending bending, ToDoubleFunction<Strip> stress) {
    return new Plot(title, ACROSS_SHIP, "Compression [MPa]")
        .line("Outer bottom", places(bending.outerStrips()), column(bending.outerStrips(), stress))
        .line("Inner bottom", places(bending.innerStrips()), column(bending.innerStrips(), stress));
  }

  private static double[] places(List<Strip> strips) {
    return column(strips, strip -> strip.middle() / 1e3);
  }

  private static <T> double[] column(List<T> rows, ToDoubleFunction<T> value) {
    return rows.stream().mapToDouble(value).toArray();
  }

  private static String manholes(@Nullable Manholes holes) {
    if (holes == null) {
      return "none";
    }
    Double pitch = holes.pitch();
    return Text.format(
        "%s mm high and %s mm broad%s",
        holes.height(), holes.breadth(), pitch == null ? "" : Text.format(", every %s mm", pitch));
  }

  private static Page basis(Page page, HoldModel hold, HoldLoad load) {
    HoldPlan plan = hold.plan();
    page.input("Cargo pressure", load.cargo(), "MPa")
        .input("Hold length", plan.length(), "mm")
        .input("Floor spacing", Objects.requireNonNull(plan.floorSpacing()), "mm")
        .input("Floor thickness", hold.floorThickness(), "mm")
        .input("Manholes in the floors", manholes(plan.manholes()))
        .input("Web frame thickness", Objects.requireNonNull(plan.webThickness()), "mm")
        .input(
            "Frames on single skin",
            plan.frameInertia() == null
                ? "a web of a twelfth of the span"
                : Numbers.show(plan.frameInertia()) + " mm4")
        .input("Partial bulkhead", bulkhead(plan.bulkhead()))
        .method(
            "One hold, with a bay for each floor space. Floors and web frames are plates in the"
                + " narrow cells, with the plating as their flanges. The local load goes on first"
                + " and is held; the members feel its pressure, and a transverse stress that grows as the floors bend further.")
        .assumption(
            "The bulkheads are rigid and stay plane, as when the neighbouring holds carry the same"
                + " load. Floors and web frames yield in shear, but do not buckle.");
    return GirderBasis.model(page, hold.network(), hold.settings(), hold.members());
  }

  private static String bulkhead(double stiffness) {
    if (stiffness == 1) {
      return "none";
    }
    return Double.isFinite(stiffness) ? Text.format("as stiff as %s frames", stiffness) : "rigid";
  }
}
