package org.hogsag.member;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.hogsag.BadInputException;
import org.hogsag.numerics.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Memoises the members' laws: a ship has hundreds of members but tens of kinds. It holds each curve
 * below those without the member's {@link Weakening}s, but for welding stress, which delays the
 * peak and so truly lifts the falling branch. Several girders may share a cache, from any thread.
 */
public final class LawCache implements AxialLaws {
  /** About 40 MB. Further laws are computed each time that a girder asks for them. */
  private static final int MOST_KEPT = 4000;

  private final AxialLaws source;
  private final Map<MemberModel, AxialLaw> kept = new ConcurrentHashMap<>();

  /** Those of the cache that this one follows. It keeps only the ones that it is asked for. */
  private final Map<MemberModel, AxialLaw> inherited;

  private LawCache(AxialLaws source, Map<MemberModel, AxialLaw> inherited) {
    this.source = source;
    this.inherited = inherited;
  }

  /** A cache of these laws; they themselves, if they are one already. */
  public static LawCache of(AxialLaws laws) {
    return laws instanceof LawCache cache ? cache : new LawCache(laws, Map.of());
  }

  /**
   * The cache for the next edit of a section. Once this one is half full, a new one follows it, so
   * that the laws of members that have since changed are dropped, and memory stays bounded.
   */
  public LawCache next() {
    return kept.size() < MOST_KEPT / 2 ? this : new LawCache(source, kept);
  }

  @Override
  public AxialLaw stiffened(StiffenedPlate unit) {
    return law(unit);
  }

  /** The law of a unit outside a girder, where nothing else keeps welding from raising its peak. */
  public AxialLaw alone(StiffenedPlate unit) {
    AxialLaw own = law(unit);
    double most =
        feels(Weakening.WELDING_STRESS)
            ? law(unit.without(Weakening.WELDING_STRESS)).peakStress()
            : own.peakStress();
    return own.peakStress() > most ? ((TabulatedLaw) own).heldTo(most) : own;
  }

  @Override
  public AxialLaw plating(Plating field) {
    return law(field);
  }

  @Override
  public AxialLaw atJunction(MemberModel.AtJunction model) {
    return law(model);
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
  public List<AxialLaw> laws(List<? extends MemberModel> members, List<String> names) {
    Map<MemberModel, Kind> kinds = new HashMap<>();
    List<Kind> byMember = new ArrayList<>(members.size());
    List<Kind> missing = new ArrayList<>();
    for (MemberModel member : members) {
      MemberModel model = member instanceof StiffenedPlate unit ? source.essentials(unit) : member;
      Kind kind = kinds.get(model);
      if (kind == null) {
        kind = new Kind(model, names.get(byMember.size()), kept.get(model));
        kinds.put(model, kind);
        if (kind.law == null) {
          missing.add(kind);
        }
      }
      byMember.add(kind);
    }
    // Only the laws with memory take long enough to be worth a second core.
    Parallel.map(missing, source.hasMemory(), kind -> kind.law = named(kind));
    return byMember.stream().map(kind -> Objects.requireNonNull(kind.law)).toList();
  }

  /** Members with equal models, and the name of the first. */
  private static final class Kind {
    final MemberModel model;
    final String name;
    @Nullable AxialLaw law;

    Kind(MemberModel model, String name, @Nullable AxialLaw law) {
      this.model = model;
      this.name = name;
      this.law = law;
    }
  }

  private AxialLaw named(Kind kind) {
    try {
      return law(kind.model);
    } catch (BadInputException refusal) {
      throw refusal.at(kind.name);
    }
  }

  private AxialLaw law(MemberModel model) {
    AxialLaw law = kept.get(model);
    if (law == null) {
      law = inherited.containsKey(model) ? inherited.get(model) : guarded(model);
      if (kept.size() < MOST_KEPT) {
        kept.put(model, law);
      }
    }
    return law;
  }

  private AxialLaw guarded(MemberModel model) {
    AxialLaw law = compute(model);
    for (MemberModel other : Weakening.subsets(model, this::without).values()) {
      law = ((TabulatedLaw) law).lowerEnvelope((TabulatedLaw) law(other));
    }
    return law;
  }

  private MemberModel without(MemberModel model, Weakening weakening) {
    return feels(weakening) && weakening != Weakening.WELDING_STRESS
        ? model.without(weakening)
        : model;
  }

  private AxialLaw compute(MemberModel model) {
    if (model instanceof StiffenedPlate unit) {
      return source.stiffened(unit);
    } else if (model instanceof Plating field) {
      return source.plating(field);
    } else if (model instanceof MemberModel.AtJunction junction) {
      return source.atJunction(junction);
    } else if (model instanceof MemberModel.LowerEnvelope both) {
      return ((TabulatedLaw) law(both.one())).lowerEnvelope((TabulatedLaw) law(both.other()));
    } else if (model instanceof MemberModel.HardCorner corner) {
      return Laws.unbuckled(corner.softening());
    } else if (model instanceof MemberModel.UserDefined given) {
      return Laws.of(given.curve(), source.hasMemory());
    }
    return Laws.elasticPlastic();
  }
}
