package org.hogsag.design;

import java.util.List;

/**
 * The allowed choices. Each variable's options run from the lightest to the heaviest, and their
 * masses add up.
 */
public record Space(List<List<Option>> variables) {
  /**
   * One allowed value of a variable.
   *
   * @param mass what it adds to the lightest option [t/m]
   * @param family options of one family stand together, and each is at least as strong as the one
   *     before it; between families nothing is known
   */
  public record Option(Object value, double mass, int family) {}

  public double combinations() {
    return variables.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
  }

  public Object value(Combination choice, int variable) {
    return option(variable, choice.level(variable)).value();
  }

  int size() {
    return variables.size();
  }

  int levels(int variable) {
    return variables.get(variable).size();
  }

  Option option(int variable, int level) {
    return variables.get(variable).get(level);
  }

  Combination lightest() {
    return new Combination(new int[size()]);
  }

  Combination heaviest() {
    return new Combination(variables.stream().mapToInt(options -> options.size() - 1).toArray());
  }

  /** Above that of the lightest choice [t/m]. */
  double mass(Combination choice) {
    double sum = 0;
    for (int i = 0; i < size(); i++) {
      sum += option(i, choice.level(i)).mass();
    }
    return sum;
  }

  /** Whether one choice is at least as strong as another in every variable. */
  boolean covers(Combination strong, Combination weak) {
    for (int i = 0; i < size(); i++) {
      if (strong.level(i) < weak.level(i)) {
        return false;
      }
    }
    for (int i = 0; i < size(); i++) {
      if (option(i, strong.level(i)).family() != option(i, weak.level(i)).family()) {
        return false;
      }
    }
    return true;
  }
}
