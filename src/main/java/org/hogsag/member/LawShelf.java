package org.hogsag.member;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.hogsag.errors.InputException;
import org.hogsag.numerics.Parallel;

/**
 * Computes each kind of member's law once: a ship has hundreds of members but tens of kinds. It
 * holds each curve below those without the member's {@link Weakening}s. Several girders may share a
 * shelf, from any thread.
 */
public final class LawShelf implements AxialLaws {
  /** About 40 MB. Further laws are computed each time that a girder asks for them. */
  private static final int MOST_KEPT = 4000;

  private final AxialLaws source;
  private final Map<MemberKind, AxialLaw> kept = new ConcurrentHashMap<>();

  private LawShelf(AxialLaws source) {
    this.source = source;
  }

  /** A shelf of these laws; they themselves, if they are one already. */
  public static LawShelf of(AxialLaws laws) {
    return laws instanceof LawShelf shelf ? shelf : new LawShelf(laws);
  }

  @Override
  public AxialLaw stiffened(StiffenedPlate unit) {
    return law(unit);
  }

  @Override
  public AxialLaw plating(Plating field) {
    return law(field);
  }

  @Override
  public AxialLaw atJunction(MemberKind.AtJunction kind) {
    return law(kind);
  }

  @Override
  public boolean feels(Weakening weakening) {
    return source.feels(weakening);
  }

  @Override
  public boolean hasMemory() {
    return source.hasMemory();
  }

  @Override
  public double transverseStrength(Plating field) {
    return source.transverseStrength(field);
  }

  /** The laws of these members. A refusal names the first member of its kind. */
  public List<AxialLaw> laws(List<? extends MemberKind> members, List<String> names) {
    List<MemberKind> kinds = new ArrayList<>(members.size());
    for (MemberKind kind : members) {
      kinds.add(kind instanceof StiffenedPlate unit ? source.essentials(unit) : kind);
    }
    Map<MemberKind, AxialLaw> found = new LinkedHashMap<>();
    Map<MemberKind, String> missing = new LinkedHashMap<>();
    for (int i = 0; i < kinds.size(); i++) {
      AxialLaw law = kept.get(kinds.get(i));
      if (law == null) {
        missing.putIfAbsent(kinds.get(i), names.get(i));
      } else {
        found.put(kinds.get(i), law);
      }
    }
    List<Map.Entry<MemberKind, String>> wanted = new ArrayList<>(missing.entrySet());
    // Only the laws with memory take long enough to be worth a second core.
    List<AxialLaw> made = Parallel.map(wanted, source.hasMemory(), this::named);
    for (int i = 0; i < made.size(); i++) {
      found.put(wanted.get(i).getKey(), made.get(i));
    }
    List<AxialLaw> laws = new ArrayList<>(kinds.size());
    for (MemberKind kind : kinds) {
      laws.add(Objects.requireNonNull(found.get(kind)));
    }
    return laws;
  }

  private AxialLaw named(Map.Entry<MemberKind, String> member) {
    try {
      return law(member.getKey());
    } catch (InputException refusal) {
      throw refusal.at(member.getValue());
    }
  }

  private AxialLaw law(MemberKind kind) {
    AxialLaw law = kept.get(kind);
    if (law == null) {
      law = compute(kind);
      for (MemberKind other : Weakening.subsets(kind, this::without).values()) {
        law = ((TabulatedLaw) law).orIfWeaker((TabulatedLaw) law(other));
      }
      if (kept.size() < MOST_KEPT) {
        kept.put(kind, law);
      }
    }
    return law;
  }

  private MemberKind without(MemberKind kind, Weakening weakening) {
    return feels(weakening) ? kind.without(weakening) : kind;
  }

  private AxialLaw compute(MemberKind kind) {
    if (kind instanceof StiffenedPlate unit) {
      return source.stiffened(unit);
    } else if (kind instanceof Plating field) {
      return source.plating(field);
    } else if (kind instanceof MemberKind.AtJunction junction) {
      return source.atJunction(junction);
    } else if (kind instanceof MemberKind.Weaker both) {
      return ((TabulatedLaw) law(both.one())).orIfWeaker((TabulatedLaw) law(both.other()));
    } else if (kind instanceof MemberKind.Given given) {
      return Laws.of(given.curve(), source.hasMemory());
    }
    return Laws.elasticPlastic();
  }
}
