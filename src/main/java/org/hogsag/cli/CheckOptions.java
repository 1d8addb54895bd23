package org.hogsag.cli;

import java.util.function.Function;
import org.hogsag.HullGirder;
import org.hogsag.Method;
import org.hogsag.RuleCheck;
import org.hogsag.Ship;
import org.hogsag.errors.Require;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * What {@code check} and {@code design} share: a section or a ship, and the rule that it must pass.
 */
final class CheckOptions {
  /** The methods that may give the capacity. */
  private enum Curves {
    IACS,
    PHYSICAL
  }

  @Mixin SectionOptions section;
  @Mixin RuleOptions rule;

  @Mixin HoldOptions hold;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "iacs (default): the rule's curves; physical: curves from mechanics.")
  String method = "iacs";

  @Mixin BayOptions bays;

  @Option(
      names = "--largest-loss",
      description = "Find the largest further uniform loss of thickness that still passes.")
  boolean largestLoss;

  /** Reads the section or the ship and asks it. */
  <T> T ask(Function<HullGirder, T> ofSection, Function<Ship, T> ofShip) {

    if (!Ship.isShipFile(section.file())) {
      return ofSection.apply(modelled(section.girder()));
    }
    Ship ship = Ship.read(section.file());
    return ofShip.apply(ship.withGirders(this::modelled).withCondition(section.givenCondition()));
  }

  private HullGirder modelled(HullGirder girder) {
    boolean byRule = Require.choice("--method", method, Curves.class) == Curves.IACS;
    return bays.apply(girder.withMethod(byRule ? Method.IACS : Method.PHYSICAL));
  }

  RuleCheck question() {
    RuleCheck question = rule.question();
    question = largestLoss ? question.withLargestLoss() : question;
    return hold.wanted() ? question.withHold(hold.hold()) : question;
  }
}
