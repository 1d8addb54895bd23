package org.hogsag.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hogsag.BadInputException;
import org.hogsag.design.Search.Certainty;
import org.hogsag.design.SectionDesign.Task;
import org.hogsag.errors.ShipProblem;
import org.hogsag.errors.StudyProblem;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.section.Strake;
import org.hogsag.study.sampling.VariedInput;

/**
 * The lightest allowed scantlings of a ship, or of one section on its own. The sections are checked
 * one by one, so the lightest ship is made of the lightest sections.
 */
public record ShipDesign(String name, List<SectionDesign> sections) {
  /** Searches each section with at most so many checks. */
  public static ShipDesign of(
      String name, List<Task> tasks, List<Allowance> allowances, int budget) {
    if (allowances.isEmpty()) {
      throw new BadInputException(ShipProblem.NOTHING_VARIED);
    }
    Set<String> names = new HashSet<>();
    for (Allowance one : allowances) {
      if (!names.add(one.name())) {
        throw new BadInputException(StudyProblem.TWICE, one.name());
      }
    }
    // A name need not be in every section, but one that is in none is refused.
    List<Strake> all = tasks.stream().flatMap(task -> task.section().panels().stream()).toList();
    List<int[]> named =
        allowances.stream()
            .map(one -> VariedInput.panels(all, one.variable(), one.panels()))
            .toList();
    List<SectionDesign> sections = new ArrayList<>();
    int first = 0;
    for (Task task : tasks) {
      int from = first;
      int count = task.section().panels().size();
      Map<Allowance, List<Integer>> panels = new LinkedHashMap<>();
      for (int i = 0; i < allowances.size(); i++) {
        IntStream own = IntStream.of(named.get(i)).map(index -> index - from);
        panels.put(allowances.get(i), own.filter(k -> k >= 0 && k < count).boxed().toList());
      }
      sections.add(SectionDesign.of(task, panels, budget));
      first += count;
    }
    return new ShipDesign(name, sections);
  }

  public boolean isShip() {
    return !sections.get(0).stations().isEmpty();
  }

  public boolean passed() {
    return sections.stream().allMatch(SectionDesign::passed);
  }

  /** The highest of any section. */
  public double utilisation() {
    return sections.stream().mapToDouble(one -> one.answer().utilisation()).max().orElseThrow();
  }

  /** The least of any section. */
  public Certainty certainty() {
    return sections.stream()
        .map(SectionDesign::certainty)
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** Of the answer [t/m]. */
  public double mass() {
    return mean(one -> one.answer().mass());
  }

  /** As it was given [t/m]. */
  public double givenMass() {
    return mean(one -> one.given().mass());
  }

  public int checks() {
    return sections.stream().mapToInt(SectionDesign::checks).sum();
  }

  /** The search's own, each with its section's place unless all have it. */
  public List<Warning> warnings() {
    return Warning.ofCases(sections, SectionDesign::warnings, "%s", ShipDesign::place);
  }

  /** Where a ship has a section, in words. */
  public static String place(SectionDesign section) {
    List<String> xs = section.stations().stream().map(x -> Text.format("%s", x)).toList();
    return "at x = " + String.join(", ", xs) + " m";
  }

  /** Over the length from the first station to the last, straight between them. */
  private double mean(ToDoubleFunction<SectionDesign> mass) {
    TreeMap<Double, Double> along = new TreeMap<>();
    sections.forEach(one -> one.stations().forEach(x -> along.put(x, mass.applyAsDouble(one))));
    if (along.size() < 2) {
      return mass.applyAsDouble(sections.get(0));
    }
    double sum = 0;
    Map.Entry<Double, Double> aft = along.firstEntry();
    for (Map.Entry<Double, Double> fore : along.entrySet()) {
      sum += (fore.getKey() - aft.getKey()) * (fore.getValue() + aft.getValue()) / 2;
      aft = fore;
    }
    return sum / (along.lastKey() - along.firstKey());
  }
}
