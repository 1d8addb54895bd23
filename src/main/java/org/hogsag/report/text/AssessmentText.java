package org.hogsag.report.text;

import static org.hogsag.report.text.GirderText.number;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.hogsag.casualty.CasualtyPlan;
import org.hogsag.casualty.Reserves;
import org.hogsag.casualty.Reserves.Point;
import org.hogsag.casualty.Reserves.WaveMargin;
import org.hogsag.errors.Text;

/** What {@code assess} prints, and the sentences that its report shares. */
public final class AssessmentText {
  private AssessmentText() {}

  public static void print(Reserves reserves, PrintWriter out) {
    out.println(reserves.name());
    VerdictText.print(reserves.verdict(), verdict(reserves), reserves.coverage(), out);
    out.println(waveMargin(reserves.hogging(), "hogging"));
    out.println(waveMargin(reserves.sagging(), "sagging"));
    FailureText.sentences(reserves.path()).forEach(out::println);
    out.println();
    out.println(
        Text.format(
            "Method %s; %s scantlings; %s; %s",
            reserves.first().settings().method().label(),
            Text.label(reserves.first().condition().scantlings()),
            heel(reserves.plan()),
            waves(reserves)));
    damage(reserves).forEach(one -> out.println("Damage: " + one));
    out.println();
    TextTable table = new TextTable();
    table.add(List.of("", "x [m]", "Moment [kNm]", "Shear [kN]", "Capacity [kNm]", "Reserve", ""));
    for (Point point : reserves.along()) {
      double capacity = point.moment() < 0 ? point.saggingCapacity() : point.hoggingCapacity();
      table.add(
          List.of(
              point.row().name().replaceAll("\\p{Cc}", " "),
              Text.format("%s", point.x()),
              number(point.moment()),
              number(point.shear()),
              Double.isNaN(capacity) ? "none" : number(capacity),
              Double.isInfinite(point.reserve()) ? "no load" : reserve(point).toPlainString(),
              point.damaged() ? "damaged" : ""));
    }
    table.print(out);
    out.println();
    out.println(between(reserves));
  }

  public static String verdict(Reserves reserves) {
    Point least = reserves.governing();
    return Text.format(
        "The least reserve factor is %s, at x = %s m in %s; %s is required.",
        reserve(least).toPlainString(),
        least.x(),
        least.moment() == 0 ? "shear" : least.moment() > 0 ? "hogging" : "sagging",
        reserves.plan().required());
  }

  /** Rounded down, so that one just short of what is required never reads as enough. */
  public static BigDecimal reserve(Point point) {
    return BigDecimal.valueOf(point.reserve())
        .setScale(point.reserve() < 100 ? 3 : 0, RoundingMode.FLOOR);
  }

  public static String waveMargin(WaveMargin margin, String sense) {
    if (margin.moment() == 0) {
      return Text.format("She can take no %s wave moment at x = %s m.", sense, margin.x());
    }
    return Text.format(
        "She can still take a %s wave moment of %s kNm at x = %s m%s.",
        sense,
        number(margin.moment()),
        margin.x(),
        Double.isFinite(margin.share())
            ? Text.format(", which is %s %% of the design wave's", (long) (100 * margin.share()))
            : " by itself; give her particulars to count the wave's shear force too");
  }

  /** How the capacity is found between the sections. */
  public static String between(Reserves reserves) {
    return reserves.ship() == null
        ? "The one section is taken at every x."
        : "Between two sections the weaker of them is taken, which errs low.";
  }

  public static String heel(CasualtyPlan plan) {
    return plan.heel() == 0
        ? "upright"
        : Text.format(
            "heeled %s degrees to %s",
            Math.abs(plan.heel()), plan.heel() > 0 ? "starboard" : "port");
  }

  public static String waves(Reserves reserves) {
    CasualtyPlan plan = reserves.plan();
    return plan.waveShare() == 0
        ? "still water"
        : Text.format("with %s of the wave loads of %s", plan.waveShare(), reserves.waveSource());
  }

  /** Each damage with its length. */
  public static List<String> damage(Reserves reserves) {
    CasualtyPlan.Extent extent = reserves.plan().damage();
    String length =
        extent == null ? "" : Text.format(", from x = %s to %s m", extent.from(), extent.to());
    List<String> all = new ArrayList<>();
    reserves.first().condition().damage().forEach(one -> all.add(one.toString() + length));
    return all;
  }
}
