package org.hogsag.report.submission;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hogsag.Load;
import org.hogsag.errors.Warning;
import org.hogsag.girder.result.Step;
import org.hogsag.io.table.Sheet;
import org.hogsag.report.text.CheckLine;
import org.hogsag.report.text.CheckText;
import org.hogsag.report.text.VerdictText;
import org.hogsag.rules.Criterion.Factor;
import org.hogsag.rules.Demands;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Outcome;
import org.hogsag.rules.Rule;
import org.hogsag.rules.SectionCheck;
import org.hogsag.rules.ShipCheck;
import org.hogsag.rules.WaveLoads;
import org.hogsag.ship.LoadRange;

/** The tables of a rule check, which its page and its workbook share. */
public final class CheckTables {
  private static final String STATION = "x [m]";

  private CheckTables() {}

  /** Every table. Those of the sections have a row for each station's entry. */
  public static List<Sheet> workbook(ShipCheck whole, Provenance provenance) {
    List<List<Object>> front = new ArrayList<>();
    front.add(List.of("Subject", whole.name()));
    front.add(List.of("Rule", whole.governing().check().plan().rule().edition()));
    front.add(
        List.of("Verdict", VerdictText.word(whole.verdict()) + ". " + CheckText.verdict(whole)));
    VerdictText.lines(whole.coverage()).forEach(line -> front.add(List.of("", line)));
    front.add(List.of("Notice", Rule.NOTICE));
    front.addAll(provenance.sheet().rows());
    Warning.merged(whole.warnings()).forEach(warning -> front.add(List.of("Warning", warning)));
    return Stream.of(
            new Sheet("Document", false, front),
            stacked(whole, CheckTables::utilisations),
            stacked(whole, CheckTables::loads),
            stacked(whole, CheckTables::factors),
            stacked(whole, CheckTables::ultimate),
            stacked(whole, CheckTables::elastic),
            stacked(whole, check -> new SectionTables(check).properties()),
            stacked(whole, check -> new SectionTables(check).plates()),
            stacked(whole, check -> new SectionTables(check).stiffeners()),
            stacked(whole, check -> new SectionTables(check).elements(false)),
            stacked(whole, CheckTables::curves))
        .filter(sheet -> sheet.rows().size() > 1)
        .toList();
  }

  /** The unfactored loads. */
  static Sheet loads(SectionCheck check) {
    Demands demands = check.demands();
    WaveLoads byRule = demands.byRule();
    String waves = demands.waveSource();
    if (byRule != null) {
      waves = waves.replace("the rule", byRule.momentClause());
      waves += check.plan().hasOwnWaveShear() ? "" : "; shear by " + byRule.shearClause();
    }
    return new Sheet(
        "Loads",
        true,
        List.of(
            List.of(
                "Load",
                "Hogging [kNm]",
                "Sagging [kNm]",
                "Positive shear [kN]",
                "Negative shear [kN]",
                "From"),
            loads("Still water", demands.stillWater(), "the user"),
            loads("Wave", demands.waves(), waves)));
  }

  /** Every particular and factor with its clause. One that several criteria share stands once. */
  static Sheet factors(SectionCheck check) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("Factor", "Value", "In", "Clause"));
    for (Figure figure : check.demands().figures()) {
      String label = figure.label() + (figure.unit().isEmpty() ? "" : " [" + figure.unit() + "]");
      String clause = figure.clause().isEmpty() ? "the ship's particulars" : figure.clause();
      rows.add(List.of(label, figure.value(), "wave loads", clause));
    }
    for (CheckLine line : CheckLine.values()) {
      Map<Factor, List<String>> users = new LinkedHashMap<>();
      for (Outcome.Ultimate outcome : check.ultimate()) {
        Factor factor = line.factor(outcome.criterion());
        if (factor != null && !factor.equals(Factor.NONE)) {
          users.computeIfAbsent(factor, key -> new ArrayList<>()).add(outcome.name());
        }
      }
      users.forEach(
          (factor, names) ->
              rows.add(
                  List.of(
                      line.label(),
                      factor.value(),
                      names.size() == check.ultimate().size()
                          ? "each criterion"
                          : String.join(", ", names),
                      factor.clause())));
    }
    return new Sheet("Factors", true, rows);
  }

  /** A row for each criterion of ultimate strength. */
  static Sheet ultimate(SectionCheck check) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(row("Criterion", Stream.of(CheckLine.values()).map(CheckLine::label)));
    for (Outcome.Ultimate outcome : check.ultimate()) {
      rows.add(row(outcome.name(), Stream.of(CheckLine.values()).map(line -> line.of(outcome))));
    }
    return new Sheet("Ultimate strength", true, rows);
  }

  static Sheet elastic(SectionCheck check) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("Criterion", "Member", "Demand", "Allowed", "Unit", "Utilisation", "Clause"));
    for (Outcome.Elastic one : check.elastic()) {
      rows.add(
          List.of(
              one.name(),
              one.member(),
              one.demand(),
              one.allowed(),
              one.unit(),
              one.utilisation(),
              one.clause()));
    }
    return new Sheet("Yield and stiffness", true, rows);
  }

  static List<Object> row(Object first, Stream<?> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  private static Sheet utilisations(SectionCheck check) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("Section", "Criterion", "Utilisation", "Passes"));
    for (Outcome one : check.outcomes()) {
      rows.add(
          List.of(
              check.section().name(), one.name(), one.utilisation(), one.passed() ? "yes" : "no"));
    }
    return new Sheet("Utilisation", true, rows);
  }

  private static Sheet curves(SectionCheck check) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("Criterion", "Curvature [1/km]", "Moment [kNm]"));
    for (Outcome.Ultimate outcome : check.ultimate()) {
      for (Step step : outcome.path().steps()) {
        rows.add(
            List.of(
                outcome.name(),
                step.deformation().curvature() * 1e6,
                Load.MOMENT.in(step.loads())));
      }
    }
    return new Sheet("Moment and curvature", true, rows);
  }

  private static List<Object> loads(String name, LoadRange loads, String source) {
    return List.of(
        name,
        loads.hogging(),
        loads.sagging(),
        loads.positiveShear(),
        loads.negativeShear(),
        source);
  }

  /** The stations' tables under one header, each row with its station. */
  private static Sheet stacked(ShipCheck whole, Function<SectionCheck, Sheet> table) {
    if (whole.ship() == null) {
      return table.apply(whole.governing().check());
    }
    List<List<Object>> rows = new ArrayList<>();
    String name = "";
    for (ShipCheck.Station station : whole.stations()) {
      Sheet one = table.apply(station.check());
      name = one.name();
      if (rows.isEmpty()) {
        rows.add(row(STATION, one.rows().get(0).stream()));
      }
      one.rows().stream().skip(1).forEach(cells -> rows.add(row(station.x(), cells.stream())));
    }
    return new Sheet(name, true, rows);
  }
}
