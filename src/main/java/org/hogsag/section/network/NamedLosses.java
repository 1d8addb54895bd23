package org.hogsag.section.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.hogsag.Condition;
import org.hogsag.Condition.ExtraLoss;
import org.hogsag.errors.Warning;
import org.hogsag.section.ResolvedSection;

/** Shares out the losses that name their members among a ship's sections. */
public final class NamedLosses {
  private NamedLosses() {}

  /**
   * For each section, the condition without the names that only other sections have. A name that
   * none has stays, to be refused.
   */
  public static Map<ResolvedSection, Condition> among(
      List<ResolvedSection> sections, Condition whole) {
    Map<ResolvedSection, Set<Object>> own = new HashMap<>();
    sections.forEach(section -> own.computeIfAbsent(section, key -> found(whole, key)));
    Set<Object> anywhere = new HashSet<>();
    own.values().forEach(anywhere::addAll);
    Map<ResolvedSection, Condition> shares = new HashMap<>();
    own.forEach(
        (section, here) ->
            shares.put(
                section, only(whole, name -> here.contains(name) || !anywhere.contains(name))));
    return shares;
  }

  /** The names of extra losses, and the readings, that fit a section. */
  private static Set<Object> found(Condition whole, ResolvedSection section) {
    if (!any(whole)) {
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
    List<ExtraLoss> extra =
        whole.get(Condition.EXTRA_LOSS).stream().filter(one -> kept.test(one.member())).toList();
    Condition share = whole.with(Condition.EXTRA_LOSS, extra);
    return whole.has(Condition.GAUGING)
        ? share.withGauging(whole.gauging().only(kept::test))
        : share;
  }

  /** Whether the condition has any loss that names its members. */
  static boolean any(Condition condition) {
    return !condition.extraLoss().isEmpty() || !condition.gauging().isEmpty();
  }
}
