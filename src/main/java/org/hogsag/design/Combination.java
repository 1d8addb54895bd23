package org.hogsag.design;

import java.util.Arrays;

/** One option for each variable, by its place among that variable's options. */
public final class Combination implements Comparable<Combination> {
  private final int[] levels;

  Combination(int... levels) {
    this.levels = levels;
  }

  public int level(int variable) {
    return levels[variable];
  }

  Combination with(int variable, int level) {
    int[] changed = levels.clone();
    changed[variable] = level;
    return new Combination(changed);
  }

  @Override
  public int compareTo(Combination other) {
    return Arrays.compare(levels, other.levels);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Combination choice && Arrays.equals(levels, choice.levels);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(levels);
  }
}
