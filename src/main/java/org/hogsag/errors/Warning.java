package org.hogsag.errors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the catalogue of warnings, with its values. Those of one kind merge into one
 * sentence, which gives the cases, the members, and the range of each value.
 *
 * @param member what it is about, such as a panel; or empty
 * @param occasion when it holds, with a slot for the cases, as "at x = %s m"; empty for always
 * @param oneCase what it adds to that slot
 */
public record Warning(
    Caution kind, List<Object> values, String member, String occasion, String oneCase) {
  /** So many members are named before the rest are counted. */
  private static final int NAMED = 4;

  public Warning about(String name) {
    return new Warning(kind, values, name, occasion, oneCase);
  }

  public Warning when(String phrase) {
    return when(phrase, "");
  }

  public Warning when(String phrase, Object which) {
    String own = occasion.isEmpty() ? "" : ", " + Text.format(occasion, oneCase).replace("%", "%%");
    return new Warning(kind, values, member, phrase + own, Text.format("%s", which));
  }

  /** The warnings of several cases. A kind that only some of them have says which. */
  public static <T> List<Warning> ofCases(
      Collection<T> cases,
      Function<T, List<Warning>> warnings,
      String occasion,
      Function<T, Object> name) {
    Map<Object, Integer> having = new HashMap<>();
    for (T one : cases) {
      kinds(warnings.apply(one)).keySet().forEach(kind -> having.merge(kind, 1, Integer::sum));
    }
    List<Warning> all = new ArrayList<>();
    for (T one : cases) {
      for (Warning warning : warnings.apply(one)) {
        boolean always = having.getOrDefault(warning.key(), 0) == cases.size();
        all.add(always ? warning : warning.when(occasion, name.apply(one)));
      }
    }
    return all;
  }

  /** One sentence for each kind, in the order in which they first occur. */
  public static List<String> merged(Collection<Warning> warnings) {
    return kinds(warnings).values().stream().map(Warning::sentence).distinct().toList();
  }

  private static Map<Object, List<Warning>> kinds(Collection<Warning> warnings) {
    return warnings.stream()
        .collect(Collectors.groupingBy(Warning::key, LinkedHashMap::new, Collectors.toList()));
  }

  private Object key() {
    return kind == Caution.QUOTED ? values : kind;
  }

  private static String sentence(List<Warning> alike) {
    Warning first = alike.get(0);
    Object[] slots = new Object[first.values.size()];
    Arrays.setAll(slots, i -> span(alike.stream().map(one -> one.values.get(i)).toList()));
    return Stream.of(
            occasions(alike),
            named(alike.stream().map(Warning::member), "; "),
            Text.format(first.kind.template(), slots))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(": "));
  }

  private static String occasions(List<Warning> alike) {
    Map<String, Set<String>> cases = new LinkedHashMap<>();
    alike.forEach(
        one -> cases.computeIfAbsent(one.occasion, key -> new LinkedHashSet<>()).add(one.oneCase));
    return cases.containsKey("")
        ? ""
        : cases.entrySet().stream()
            .map(each -> Text.format(each.getKey(), String.join(", ", each.getValue())))
            .collect(Collectors.joining("; "));
  }

  /** The range of numbers, or the list of anything else. */
  private static String span(List<Object> values) {
    if (!values.stream().allMatch(Number.class::isInstance)) {
      return named(values.stream().map(Object::toString), ", ");
    }
    Comparator<Object> bySize = Comparator.comparingDouble(one -> ((Number) one).doubleValue());
    String least = Text.format("%s", Collections.min(values, bySize));
    String greatest = Text.format("%s", Collections.max(values, bySize));
    return least.equals(greatest) ? least : least + " to " + greatest;
  }

  private static String named(Stream<String> names, String separator) {
    List<String> all = names.filter(name -> !name.isEmpty()).distinct().toList();
    return all.size() <= NAMED + 1
        ? String.join(separator, all)
        : String.join(separator, all.subList(0, NAMED)) + " and " + (all.size() - NAMED) + " more";
  }

  @Override
  public String toString() {
    return sentence(List.of(this));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Warning same
        && kind == same.kind
        && values.equals(same.values)
        && member.equals(same.member)
        && occasion.equals(same.occasion)
        && oneCase.equals(same.oneCase);
  }

  @Override
  public int hashCode() {
    return values.hashCode()
        + 31 * member.hashCode()
        + 37 * occasion.hashCode()
        + 41 * oneCase.hashCode();
  }
}
