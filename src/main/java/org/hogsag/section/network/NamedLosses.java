package org.hogsag.section.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.hogsag.errors.Warning;
import org.hogsag.section.Section;

/** Shares out the losses that name their members among a ship's sections. */
public final class NamedLosses {
  private NamedLosses() {}

  /**
   * For each section, the condition without the names that only other sections have. A name that
   * none has stays, to be refused.
   */
  public static Map<Section, Condition> among(List<Section> sections, Condition whole) {
    Map<Section, Set<Object>> own = new HashMap<>();
    sections.forEach(section -> own.computeIfAbsent(section, key -> found(whole, key)));
    Set<Object> anywhere = new HashSet<>();
    own.values().forEach(anywhere::addAll);
    Map<Section, Condition> shares = new HashMap<>();
    own.forEach(
        (section, here) ->
            shares.put(
                section, only(whole, name -> here.contains(name) || !anywhere.contains(name))));
    return shares;
  }

  /** The names of extra losses, and the readings, that fit a section. */
  private static Set<Object> found(Condition whole, Section section) {
    if (!whole.hasNamedLosses()) {
      return Set.of();
    }
    List<Warning> unused = new ArrayList<>();
    Members members = new Members(Joiner.join(PanelLayout.outline(section, unused), unused));
    Set<Object> found = new HashSet<>();
    whole.extraLoss().keySet().stream().filter(members::has).forEach(found::add);
    whole.gauging().readings().stream()
        .filter(one -> members.has(members.named(one).member()))
        .forEach(found::add);
    return found;
  }

  private static Condition only(Condition whole, Predicate<Object> kept) {
    Map<String, Double> extra = new LinkedHashMap<>(whole.extraLoss());
    extra.keySet().removeIf(kept.negate());
    return new Condition(
        whole.scantlings(),
        whole.uniformLoss(),
        extra,
        whole.damage(),
        whole.gauging().only(kept::test),
        whole.gaugedAsFound());
  }
}
