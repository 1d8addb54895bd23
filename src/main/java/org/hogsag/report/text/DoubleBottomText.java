package org.hogsag.report.text;

import static org.hogsag.report.text.GirderText.figure;
import static org.hogsag.report.text.GirderText.number;

import java.io.PrintWriter;
import java.util.Locale;
import org.hogsag.errors.Text;
import org.hogsag.hold.HoldLoad;
import org.hogsag.hold.HoldModel;
import org.hogsag.hold.HoldPlan;
import org.hogsag.hold.LocalBending;
import org.hogsag.report.DoubleBottomReport;
import org.hogsag.study.DoubleBottom.Case;
import org.hogsag.study.DoubleBottom.Contribution;
import org.hogsag.study.DoubleBottom.Factor;
import org.hogsag.study.DoubleBottom.Result;
import org.hogsag.study.DoubleBottom.Sweep;

/** What {@code double-bottom} prints. */
public final class DoubleBottomText {
  private static final double NMM_PER_KNM = 1e6;

  private DoubleBottomText() {}

  public static void print(PrintWriter out, HoldModel hold, Result result) {
    heading(out, hold);
    HoldLoad load = result.load();
    out.println(
        Text.format(
            "Sea %s MPa, %s; cargo %s MPa",
            number(load.sea()), DoubleBottomReport.reach(load), number(load.cargo())));
    Factor factor = result.factor();
    out.println();
    out.println("Hogging capacity at mid-hold");
    figure(out, "Without local load", factor.unloaded() / NMM_PER_KNM, "kNm", "");
    figure(out, "With local load", factor.capacity() / NMM_PER_KNM, "kNm", "");
    figure(out, "Their ratio, gamma_db", factor.gamma(), "", "");
    out.println(DoubleBottomReport.start(result));
    if (load.isZero()) {
      return;
    }
    out.println();
    out.println("Capacity lost, as each effect is added");
    for (Contribution part : result.effects()) {
      double share = Math.rint(1e3 * part.loss() / factor.unloaded()) / 10;
      figure(out, DoubleBottomReport.name(part.effect()), share, "%", "");
    }
    LocalBending bending = result.bending();
    out.println();
    out.println("Local load alone, at y = " + number(bending.y()) + " mm; compression is positive");
    figure(out, "Deflection, upward", tenths(bending.deflection()), "mm", "");
    figure(out, "Outer bottom, along", tenths(bending.outer().along()), "MPa", "");
    figure(out, "Outer bottom, across", tenths(bending.outer().across()), "MPa", "");
    figure(out, "Inner bottom, along", tenths(bending.inner().along()), "MPa", "");
    figure(out, "Inner bottom, across", tenths(bending.inner().across()), "MPa", "");
  }

  public static void print(PrintWriter out, HoldModel hold, Sweep sweep) {
    heading(out, hold);
    out.println(
        Text.format(
            "Cargo %s MPa; hogging capacity without local load %s kNm",
            number(sweep.cases().get(0).load().cargo()), number(sweep.unloaded() / NMM_PER_KNM)));
    out.println();
    row(out, "Sea [MPa]", "Draught [mm]", "Hogging [kNm]", "gamma_db", "Deflection [mm]");
    for (Case one : sweep.cases()) {
      boolean fails = one.fails();
      row(
          out,
          number(one.load().sea()),
          one.load().draught() == 0 ? "-" : number(one.load().draught()),
          fails ? "fails" : number(one.capacity() / NMM_PER_KNM),
          fails ? "-" : String.format(Locale.ROOT, "%.3f", sweep.gamma(one)),
          fails ? "-" : String.format(Locale.ROOT, "%.1f", tenths(one.deflection())));
    }
  }

  private static void row(PrintWriter out, Object... cells) {
    out.format(Locale.ROOT, "%10s%14s%16s%10s%17s%n", cells);
  }

  private static void heading(PrintWriter out, HoldModel hold) {
    HoldPlan plan = hold.plan();
    out.println(hold.network().name());
    out.println(
        Text.format(
            "Method %s; a hold of %s bays of %s mm; floors %s mm thick%s",
            hold.settings().method().label(),
            hold.bays(),
            number(hold.network().frameSpacing()),
            number(hold.floorThickness()),
            plan.bulkhead() == 1 ? "" : "; a partial bulkhead"));
  }

  private static double tenths(double value) {
    return Math.rint(10 * value) / 10 + 0.0;
  }
}
