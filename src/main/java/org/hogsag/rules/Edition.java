package org.hogsag.rules;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hogsag.Input;
import org.hogsag.Particulars;
import org.hogsag.Rule;
import org.hogsag.RuleCheck;
import org.hogsag.Scantlings;
import org.hogsag.errors.Caution;
import org.hogsag.errors.Warning;
import org.hogsag.rules.csr.Csr;
import org.hogsag.rules.custom.Custom;
import org.hogsag.rules.s11.S11Waves;
import org.hogsag.rules.s11a.S11a;
import org.hogsag.section.network.Network;

/** One edition of a class {@link Rule} for the strength of the hull girder. */
public interface Edition {
  /** Goes with every result of a check. */
  String NOTICE = "This is not class-approved software.";

  /** The one that is implemented. */
  static Edition of(Rule rule) {
    return switch (rule) {
      case S11A -> new S11a();
      case CSR -> new Csr();
      case CUSTOM -> new Custom();
    };
  }

  /** With its date. */
  String title();

  /** The particulars that its wave loads need, beside the breadth. */
  default List<Input<Double>> waveParticulars() {
    return List.of(Particulars.LENGTH, Particulars.BLOCK);
  }

  /** Its wave loads at x/L, for a ship that has the {@link #waveParticulars}. */
  WaveLoads waves(Particulars ship, double position, RuleCheck.Scenario scenario);

  /** The wave moment at x/L as a share of that amidships. */
  default double distribution(double position, boolean hogging) {
    return S11Waves.distribution(position);
  }

  /** The x/L at which its wave moments and shear forces turn. */
  default DoubleStream knots() {
    return DoubleStream.of(0.2, 0.3, 0.4, 0.6, 0.65, 0.7, 0.85);
  }

  /** The factor γ_DB in hogging at sea. */
  double doubleBottomFactor(boolean emptyHold);

  /** The criteria of ultimate strength of the intact ship: hogging, sagging, and any others. */
  List<UltimateCriterion> ultimate(Demands demands);

  /** The criteria of yield and stiffness. It names each other one that it requires. */
  List<Outcome.Elastic> elastic(Demands demands, Sections of, Remarks remarks);

  /**
   * Names the cases of ultimate strength that it requires and a check lacks, the values that it
   * assumes beyond the inputs' defaults, and where the ship lies outside its scope.
   */
  void review(Demands demands, Remarks remarks);

  /** The warning of the rules that ask for no check of ultimate strength below 150 m, if due. */
  static List<Warning> ofShortShip(Particulars ship) {
    return Caution.SHORT_SHIP.onlyIf(ship.length() < 150, ship.length());
  }

  /** The intact section under check. */
  @FunctionalInterface
  interface Sections {
    /** At these scantlings, unless the user has chosen others than the usual net50. */
    Network at(Scantlings scantlings);
  }
}
