package org.hogsag.rules;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hogsag.BadInputException;
import org.hogsag.Coverage;
import org.hogsag.Input;
import org.hogsag.Particulars;
import org.hogsag.Rule;
import org.hogsag.RuleCheck;
import org.hogsag.Scantlings;
import org.hogsag.ShipType;
import org.hogsag.errors.Caution;
import org.hogsag.errors.Text;
import org.hogsag.errors.ValueProblem;
import org.hogsag.ship.LoadRange;
import org.hogsag.ship.Station;

/** What every rule needs of a check's inputs before it can pass a ship. */
public final class Requirements {
  /** A moment under this share of the capacity was not given in kNm. */
  private static final double SUSPECT_SHARE = 0.005;

  private static final double BREADTH_TOLERANCE = 0.05;

  /** A load that is larger by this share between the stations than at any of them is unchecked. */
  private static final double MISSED = 0.01;

  /** A section must lie within this share of L from amidships. */
  private static final double AMIDSHIPS = 0.1 + 1e-9;

  private Requirements() {}

  /**
   * The inputs that have an effect at a station. Any other that is given is refused, since the user
   * may rely on it.
   */
  public static List<Input<?>> applicable(RuleCheck check, Particulars ship, Station station) {
    Rule rule = check.get(RuleCheck.RULE);
    boolean atSea = check.get(RuleCheck.SCENARIO) == RuleCheck.Scenario.SEA;
    boolean damaged = station.condition().isDamaged();
    Map<Input<?>, String> strays = new LinkedHashMap<>();
    onlyTo(station.isAlone(), "one section, not to a ship", strays, RuleCheck.POSITION);
    onlyTo(
        rule == Rule.CSR,
        "--rule csr",
        strays,
        RuleCheck.SCENARIO,
        RuleCheck.EMPTY_HOLD,
        RuleCheck.FULL_LOAD_SAGGING);
    onlyTo(
        rule == Rule.CUSTOM,
        "--rule custom",
        strays,
        RuleCheck.GAMMA_S,
        RuleCheck.GAMMA_W,
        RuleCheck.GAMMA_M);
    onlyTo(atSea, "a ship at sea", strays, RuleCheck.FULL_LOAD_SAGGING);
    onlyTo(
        ship.find(Particulars.TYPE).orElse(ShipType.TANKER) == ShipType.TANKER,
        "a tanker",
        strays,
        RuleCheck.FULL_LOAD_SAGGING);
    onlyTo(atSea || !damaged, "an intact ship", strays, RuleCheck.SCENARIO);
    onlyTo(
        atSea && check.get(RuleCheck.CRITERIA) == RuleCheck.Criteria.ALL,
        "a check of all criteria, at sea",
        strays,
        RuleCheck.STILL_WATER_SHEAR);
    onlyTo(damaged, "a damaged ship", strays, RuleCheck.GAMMA_SD, RuleCheck.GAMMA_WD);
    strays.forEach(
        (input, where) -> {
          if (check.has(input)
              && !List.of(false, RuleCheck.Scenario.SEA).contains(check.get(input))) {
            throw new BadInputException(ValueProblem.DOES_NOT_APPLY, input, where);
          }
        });
    if (check.hold().isPresent() && check.has(RuleCheck.GAMMA_DB)) {
      throw new BadInputException(
          ValueProblem.DOES_NOT_APPLY, RuleCheck.GAMMA_DB, "a check without a hold");
    }
    return check.declared().stream().filter(input -> !strays.containsKey(input)).toList();
  }

  private static void onlyTo(
      boolean holds, String where, Map<Input<?>, String> strays, Input<?>... inputs) {
    Stream.of(inputs).filter(input -> !holds).forEach(input -> strays.putIfAbsent(input, where));
  }

  /** Every default that stands in at a station, with the values that were worked out for it. */
  static void ofDefaults(Station station, Demands demands, double gammaDb, Remarks remarks) {
    RuleCheck check = demands.check().withParticulars(demands.ship());
    remarks.assumed(station.assumed());
    remarks.assumed(
        Coverage.Assumption.of(
            applicable(check, demands.ship(), station),
            check.given(),
            Map.of(
                Particulars.BREADTH,
                demands.ship().breadth(),
                RuleCheck.GAMMA_DB,
                gammaDb,
                RuleCheck.WAVE_HOGGING,
                Double.isNaN(demands.own().hogging()) ? "the rule's" : "the ship file's",
                RuleCheck.WAVE_SAGGING,
                Double.isNaN(demands.own().sagging()) ? "the rule's" : "the ship file's")));
    remarks.assumed(check.hold());
    if (!station.isAlone() && !demands.atSea() && !check.has(RuleCheck.STILL_WATER_HOGGING)) {
      remarks.assumed(
          "scenario of the ship's still-water curves", Text.label(check.get(RuleCheck.SCENARIO)));
    }
  }

  /**
   * Too small a breadth lowers the rule's wave loads.
   *
   * @param drawn the section's breadth
   */
  static void ofParticulars(Station station, Demands demands, double drawn, Remarks remarks) {
    WaveLoads byRule = demands.byRule();
    remarks.warn(byRule == null ? List.of() : byRule.warnings());
    boolean tapers = !isParallel(demands);
    double breadth = demands.ship().breadth();
    if (station.isAlone() && !demands.ship().has(Particulars.BREADTH)) {
      if (byRule != null && tapers) {
        remarks.unchecked("the waves on the whole breadth, where the hull tapers", "--breadth-m");
      }
    } else if (breadth < (1 - BREADTH_TOLERANCE) * drawn && byRule != null) {
      remarks.unchecked(
          Text.format("the waves on a section %s m wide, since B is %s m", drawn, breadth),
          "a breadth that agrees with the section");
    } else if (Math.abs(breadth / drawn - 1) > BREADTH_TOLERANCE && !tapers) {
      remarks.warn(Caution.OTHER_BREADTH.of(breadth, drawn));
    }
    for (Input<Double> one :
        List.of(Particulars.DRAUGHT, Particulars.WATERPLANE, Particulars.BOW_FLARE)) {
      boolean unused = demands.ship().has(one) && !demands.rule().waveParticulars().contains(one);
      remarks.warn(Caution.UNUSED_PARTICULAR.onlyIf(unused && station.isAlone(), one));
    }
  }

  static void ofScantlings(Station station, RuleCheck check, Remarks remarks) {
    boolean custom = check.get(RuleCheck.RULE) == Rule.CUSTOM;
    if (station.condition().scantlings() != Scantlings.GROSS) {
      remarks.requireAdditions(station.section(), custom ? ", or --scantlings gross" : "");
    } else if (!custom) {
      remarks.unchecked("the rule's criteria on net50 scantlings", "--scantlings net50");
    }
  }

  /** A moment in MNm or GNm that is taken for kNm passes any ship. */
  static void ofMoments(Demands demands, double capacity, Remarks remarks) {
    Map<String, Double> moments = new LinkedHashMap<>();
    if (isParallel(demands)) {
      LoadRange still = demands.stillWater();
      moments.put("still-water", Math.max(Math.abs(still.hogging()), Math.abs(still.sagging())));
      moments.put("wave", Math.min(demands.waves().hogging(), -demands.waves().sagging()));
    }
    for (Input<Double> one :
        List.of(
            RuleCheck.STILL_WATER_HOGGING,
            RuleCheck.STILL_WATER_SAGGING,
            RuleCheck.FULL_LOAD_SAGGING,
            RuleCheck.WAVE_HOGGING,
            RuleCheck.WAVE_SAGGING)) {
      demands.check().find(one).ifPresent(moment -> moments.put(one.name(), moment));
    }
    moments.entrySet().stream()
        .filter(one -> one.getValue() != 0 && Math.abs(one.getValue()) < SUSPECT_SHARE * capacity)
        .reduce((first, last) -> last)
        .ifPresent(
            one ->
                remarks.unchecked(
                    Text.format(
                        "the %s moment, since %s kNm is under 0.5 %% of the capacity",
                        one.getKey(), one.getValue()),
                    "that moment in kNm or with its unit, or 0 if it is so small"));
  }

  /** A ship's sections must stand amidships, and where the moments along her are greatest. */
  public static Coverage ofShip(List<SectionCheck> sections, SortedMap<Double, Demands> along) {
    Remarks remarks = new Remarks();
    sections.forEach(section -> remarks.add(section.coverage()));
    double length = sections.get(0).demands().ship().length();
    if (sections.stream().noneMatch(one -> isAmidships(one.demands()))) {
      remarks.unchecked(
          "the midship region",
          Text.format("a section between x = %s and %s m", 0.4 * length, 0.6 * length));
    } else {
      requirePeak(true, sections, along, remarks);
      requirePeak(false, sections, along, remarks);
    }
    return remarks.coverage(sections.get(0).coverage().covers());
  }

  private static void requirePeak(
      boolean hogging,
      List<SectionCheck> sections,
      SortedMap<Double, Demands> along,
      Remarks remarks) {
    ToDoubleFunction<Demands> size = at -> (hogging ? 1 : -1) * at.total().moment(hogging);
    double checked =
        sections.stream().map(SectionCheck::demands).mapToDouble(size).reduce(0, Math::max);
    var peak =
        Collections.max(
            along.entrySet(), Map.Entry.comparingByValue(Comparator.comparingDouble(size)));
    double greatest = size.applyAsDouble(peak.getValue());
    if (greatest > (1 + MISSED) * checked) {
      remarks.unchecked(
          Text.format(
              "the greatest %s moment, of which the sections see at most %s %%",
              hogging ? "hogging" : "sagging", Math.round(100 * checked / greatest)),
          Text.format("a section at x = %s m", peak.getKey()));
    }
  }

  /** Whether a place lies between 0.4 L and 0.6 L. */
  public static boolean isAmidships(Demands demands) {
    return Math.abs(demands.position() - 0.5) <= AMIDSHIPS;
  }

  /** Whether the hull is taken to have its whole breadth there. */
  private static boolean isParallel(Demands demands) {
    return demands.position() >= 0.3 && demands.position() <= 0.7;
  }
}
