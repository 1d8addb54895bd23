package org.hogsag.rules;

import java.util.List;
import java.util.stream.DoubleStream;
import org.hogsag.Scantlings;
import org.hogsag.errors.Caution;
import org.hogsag.errors.Warning;
import org.hogsag.rules.Criterion.Moments;
import org.hogsag.section.network.Network;
import org.hogsag.ship.Particular;
import org.hogsag.ship.Particulars;

/** One edition of a class rule for the strength of the hull girder. */
public interface Rule {
  /** Goes with every result of a check. */
  String NOTICE = "This is not class-approved software.";

  /** The short name by which users choose it. */
  String key();

  /** Its title and date. */
  String edition();

  /** The particulars that its wave loads need. */
  Particular[] waveParticulars();

  /** Its wave loads at x/L, for a ship that has the {@link #waveParticulars}. */
  WaveLoads waves(Particulars ship, double position, Scenario scenario);

  /** The wave moment at x/L as a share of that amidships. */
  double distribution(double position, boolean hogging);

  /** The x/L at which its wave moments and shear forces turn. */
  default DoubleStream knots() {
    return DoubleStream.of(0.2, 0.3, 0.4, 0.6, 0.65, 0.7, 0.85);
  }

  /** The factor γ_DB in hogging at sea. */
  double doubleBottomFactor(boolean emptyHold);

  /** The criteria of ultimate strength of the intact ship: hogging, sagging, and any others. */
  List<Criterion> ultimate(CheckPlan plan, Moments hogging, Moments sagging);

  /** The criteria of yield and stiffness. It names each other one that it requires. */
  List<Outcome.Elastic> elastic(CheckPlan plan, Demands demands, Sections of, Remarks remarks);

  /**
   * Names the cases of ultimate strength that it requires and a plan lacks, the values that it
   * assumes, and where the plan lies outside its scope. The plan's particulars have the breadth.
   */
  void review(CheckPlan plan, Remarks remarks);

  /** The warning of the rules that ask for no check of ultimate strength below 150 m, if due. */
  static List<Warning> ofShortShip(Particulars ship) {
    double length = ship.get(Particular.LENGTH);
    return Caution.SHORT_SHIP.onlyIf(length < 150, length);
  }

  /** The intact section under check. */
  @FunctionalInterface
  interface Sections {
    /** At these scantlings, unless the user has chosen others than the usual net50. */
    Network at(Scantlings scantlings);
  }
}
