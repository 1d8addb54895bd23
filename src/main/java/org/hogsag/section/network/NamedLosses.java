package org.hogsag.section.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hogsag.section.Section;

/** Shares out the losses that name their members among a ship's sections. */
public final class NamedLosses {
  private NamedLosses() {}

  /**
   * For each section, the condition without the names that only other sections have. A name that
   * none has stays, to be refused.
   */
  public static Map<Section, Condition> among(List<Section> sections, Condition whole) {
    Set<String> names = new HashSet<>(whole.extraLoss().keySet());
    whole.gauging().readings().forEach(reading -> names.add(reading.member()));
    Map<Section, Set<String>> own = new HashMap<>();
    sections.forEach(section -> own.computeIfAbsent(section, key -> found(names, key)));
    Set<String> anywhere = new HashSet<>();
    own.values().forEach(anywhere::addAll);
    Map<Section, Condition> shares = new HashMap<>();
    own.forEach(
        (section, here) ->
            shares.put(
                section, only(whole, name -> here.contains(name) || !anywhere.contains(name))));
    return shares;
  }

  private static Set<String> found(Set<String> names, Section section) {
    if (names.isEmpty()) {
      return names;
    }
    List<String> unused = new ArrayList<>();
    Members members = new Members(Joiner.join(Strokes.outline(section, unused), unused));
    return names.stream().filter(members::has).collect(Collectors.toSet());
  }

  private static Condition only(Condition whole, Predicate<String> kept) {
    Map<String, Double> extra = new LinkedHashMap<>(whole.extraLoss());
    extra.keySet().removeIf(kept.negate());
    return new Condition(
        whole.scantlings(),
        whole.uniformLoss(),
        extra,
        whole.damage(),
        whole.gauging().only(kept),
        whole.gaugedAsFound());
  }
}
