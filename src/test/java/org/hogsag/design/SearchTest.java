package org.hogsag.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hogsag.NotConvergedException;
import org.hogsag.design.Search.Certainty;
import org.hogsag.design.Search.Found;
import org.hogsag.design.Space.Option;
import org.junit.jupiter.api.Test;

/** The search against every combination, with a check that is a formula. */
class SearchTest {
  /** Every third variable is a grade, which weighs nothing, and the second has two families. */
  private static Space space(Random random, int size, int levels) {
    List<List<Option>> variables = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      List<Option> options = new ArrayList<>();
      double mass = 0;
      double gain = 0;
      for (int level = 0; level < levels; level++) {
        boolean second = i == 1 && level >= levels / 2;
        gain = i == 1 && level == levels / 2 ? 0 : gain;
        options.add(new Option(gain, mass, second ? 1 : 0));
        mass += i % 3 == 2 ? 0 : 0.2 + random.nextDouble();
        gain += random.nextDouble() / levels;
      }
      variables.add(options);
    }
    return new Space(variables);
  }

  /** Two criteria that are far from sums of the variables' effects. */
  private static Function<Combination, double[]> check(Space space, double load) {
    return choice -> {
      double[] strengths = {1, 1};
      for (int i = 0; i < space.size(); i++) {
        double gain = (Double) space.value(choice, i);
        strengths[i % 2] *= 1 + gain;
        strengths[1 - i % 2] += 0.2 * Math.sqrt(gain);
      }
      return new double[] {load / strengths[0], 0.9 * load / strengths[1]};
    };
  }

  private static List<Double> lightestOfAll(Space space, Function<Combination, double[]> check) {
    TreeSet<Double> masses = new TreeSet<>();
    for (int n = 0; n < space.combinations(); n++) {
      int[] levels = new int[space.size()];
      for (int i = 0, rest = n; i < levels.length; rest /= space.levels(i++)) {
        levels[i] = rest % space.levels(i);
      }
      if (Arrays.stream(check.apply(new Combination(levels))).allMatch(one -> one <= 1)) {
        masses.add(space.mass(new Combination(levels)));
      }
    }
    return masses.stream().limit(4).toList();
  }

  @Test
  void itFindsWhatEveryCombinationDoes() {
    Random random = new Random(17);
    int passing = 0;
    for (int n = 0; n < 40; n++) {
      Space space = space(random, 2 + n % 4, 3 + n % 5);
      Function<Combination, double[]> check =
          check(space, 1.1 + 0.25 * space.size() * random.nextDouble());
      Found found = Search.run(space, check, 5000);
      List<Double> masses =
          found.best().stream()
              .filter(one -> one.utilisation() <= 1)
              .map(one -> space.mass(one.choice()))
              .toList();
      assertEquals(lightestOfAll(space, check), masses, "case " + n);
      boolean many = space.combinations() > 500;
      assertEquals(many ? Certainty.BOUNDED : Certainty.CHECKED, found.certainty());
      assertTrue(!many || found.checks() < space.combinations() / 2, "" + found.checks());
      passing += masses.isEmpty() ? 0 : 1;
    }
    assertTrue(passing > 15 && passing < 40, "" + passing);
  }

  @Test
  void aSearchThatRunsOutSaysSo() {
    Space space = space(new Random(3), 8, 8);
    Found found = Search.run(space, check(space, 2), 300);
    assertEquals(Certainty.UNPROVEN, found.certainty());
    assertTrue(found.best().get(0).utilisation() <= 1);
  }

  /** Here the heaviest choice fails, and rules nothing out, since lighter ones are seen to pass. */
  @Test
  void steelThatWeakensIsNoticed() {
    List<Option> options = IntStream.range(0, 10).mapToObj(i -> new Option(i, i, 0)).toList();
    Space space = new Space(List.of(options, options, options));
    Function<Combination, double[]> check =
        one -> new double[] {1.3 - 0.03 * one.level(0) - 0.02 * one.level(1) + 0.04 * one.level(2)};
    Found found = Search.run(space, check, 5000);
    assertEquals(lightestOfAll(space, check).get(0), space.mass(found.best().get(0).choice()));
  }

  @Test
  void aCheckThatDoesNotConvergeIsNeitherAPassNorAProof() {
    Space space = space(new Random(5), 2, 4);
    Function<Combination, double[]> check =
        choice -> {
          if (choice.level(0) == 0) {
            throw new NotConvergedException("stuck");
          }
          return new double[] {0.5};
        };
    Found found = Search.run(space, check, 100);
    assertEquals(new Combination(1, 0), found.best().get(0).choice());
    assertEquals(Certainty.UNPROVEN, found.certainty());
    assertTrue(found.errors().contains("stuck"));
    assertThrows(
        NotConvergedException.class,
        () -> Search.run(space, choice -> check.apply(choice.with(0, 0)), 100));
  }
}
