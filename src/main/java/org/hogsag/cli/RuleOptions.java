package org.hogsag.cli;

import java.util.function.BiFunction;
import org.hogsag.BadInputException;
import org.hogsag.Quantity;
import org.hogsag.Rule;
import org.hogsag.RuleCheck;
import org.hogsag.errors.Require;
import org.hogsag.errors.ValueProblem;
import org.hogsag.io.Numerals;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose a rule's criteria and give their loads. */
final class RuleOptions {
  private enum Criteria {
    ULTIMATE,
    ALL
  }

  @Mixin ParticularsOptions particulars;

  @Option(
      names = "--rule",
      paramLabel = "RULE",
      description =
          "s11a: container ships; csr: bulk carriers and oil tankers; custom: other ships, with UR S11's loads.")
  @Nullable String ruleName;

  @Option(
      names = "--still-water-hogging",
      paramLabel = "KNM",
      description = "The permissible still-water moment in hogging; positive.")
  @Nullable String stillHogging;

  @Option(
      names = "--still-water-sagging",
      paramLabel = "KNM",
      description = "The permissible still-water moment in sagging; negative or zero.")
  @Nullable String stillSagging;

  @Option(
      names = "--still-water-least-hogging",
      paramLabel = "KNM",
      description = "In its place, for a ship that always hogs: the least moment; positive.")
  @Nullable String leastHogging;

  @Option(
      names = "--wave-hogging",
      paramLabel = "KNM",
      description = "Your own wave moment in hogging, in place of the rule's; positive.")
  @Nullable String waveHogging;

  @Option(
      names = "--wave-sagging",
      paramLabel = "KNM",
      description = "Your own wave moment in sagging, in place of the rule's; negative.")
  @Nullable String waveSagging;

  @Option(
      names = "--scenario",
      paramLabel = "WHERE",
      description = "csr: sea (default), harbour or flooded.")
  String scenarioName = "sea";

  @Option(
      names = "--empty-hold",
      description = "csr: the section lies in an empty hold of a BC-A ship in alternate loading.")
  boolean emptyHold;

  @Option(
      names = "--full-load-sagging",
      paramLabel = "KNM",
      description = "csr, tankers: the still-water moment in homogeneous full load; negative.")
  @Nullable String fullLoad;

  @Option(
      names = "--gamma-sd",
      paramLabel = "FACTOR",
      description = "With damage: the factor on the still-water moment (default 1.1, unverified).")
  @Nullable Double gammaSd;

  @Option(
      names = "--gamma-wd",
      paramLabel = "FACTOR",
      description = "With damage: the factor on the wave moment (default 0.67, unverified).")
  @Nullable Double gammaWd;

  @Option(
      names = "--gamma-s",
      paramLabel = "FACTOR",
      description = "custom: the factor on the still-water moment (default 1).")
  @Nullable Double gammaS;

  @Option(
      names = "--gamma-w",
      paramLabel = "FACTOR",
      description = "custom: the factor on the wave moment (default 1.2).")
  @Nullable Double gammaW;

  @Option(
      names = "--gamma-m",
      paramLabel = "FACTOR",
      description = "custom: the factor that divides the capacity (default 1.1).")
  @Nullable Double gammaM;

  @Option(
      names = "--position",
      paramLabel = "X/L",
      description = "A lone section's distance from the aft end, over L (default 0.5).")
  @Nullable Double position;

  @Option(
      names = "--criteria",
      paramLabel = "WHICH",
      description = "all (default): all of the rule's; ultimate: ultimate strength alone.")
  String criteria = "all";

  @Option(
      names = "--still-water-shear",
      paramLabel = "KN",
      description = "The size of the permissible still-water shear force.")
  @Nullable String stillShear;

  @Option(
      names = "--gamma-db",
      paramLabel = "FACTOR",
      description =
          "The ship's own double-bottom factor, of which and the rule's the worse decides; custom: the factor (default 1.1).")
  @Nullable Double gammaDb;

  boolean given() {
    return ruleName != null;
  }

  RuleCheck question() {
    if (ruleName == null) {
      throw new BadInputException(ValueProblem.NEEDS, "a check", "--rule: s11a, csr or custom");
    }
    RuleCheck check =
        RuleCheck.of(Require.choice("--rule", ruleName, Rule.class))
            .withScenario(Require.choice("--scenario", scenarioName, RuleCheck.Scenario.class))
            .withParticulars(particulars.given());
    check = moment(check, "--still-water-hogging", stillHogging, RuleCheck::withStillWaterHogging);
    check = moment(check, "--still-water-sagging", stillSagging, RuleCheck::withStillWaterSagging);
    check =
        moment(
            check,
            "--still-water-least-hogging",
            leastHogging,
            RuleCheck::withStillWaterLeastHogging);
    check = moment(check, "--wave-hogging", waveHogging, RuleCheck::withWaveHogging);
    check = moment(check, "--wave-sagging", waveSagging, RuleCheck::withWaveSagging);
    check = moment(check, "--full-load-sagging", fullLoad, RuleCheck::withFullLoadSagging);
    if (stillShear != null) {
      check =
          check.withStillWaterShear(
              Numerals.POINT.number("--still-water-shear", stillShear, Quantity.FORCE));
    }
    check = position == null ? check : check.withPosition(position);
    check = gammaDb == null ? check : check.withGammaDb(gammaDb);
    check = gammaS == null ? check : check.withGammaS(gammaS);
    check = gammaW == null ? check : check.withGammaW(gammaW);
    check = gammaM == null ? check : check.withGammaM(gammaM);
    check = gammaSd == null ? check : check.withGammaSd(gammaSd);
    check = gammaWd == null ? check : check.withGammaWd(gammaWd);
    check = emptyHold ? check.withEmptyHold() : check;
    boolean all = Require.choice("--criteria", criteria, Criteria.class) == Criteria.ALL;
    return all ? check : check.withUltimateOnly();
  }

  private static RuleCheck moment(
      RuleCheck check,
      String flag,
      @Nullable String text,
      BiFunction<RuleCheck, Double, RuleCheck> with) {
    return text == null
        ? check
        : with.apply(check, Numerals.POINT.number(flag, text, Quantity.MOMENT));
  }
}
