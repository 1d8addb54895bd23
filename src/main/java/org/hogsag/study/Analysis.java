package org.hogsag.study;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.Load;
import org.hogsag.Loads;
import org.hogsag.errors.Warning;
import org.hogsag.girder.Girder;
import org.hogsag.girder.IncrementalMethod;
import org.hogsag.girder.model.Settings;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.numerics.Parallel;
import org.hogsag.ostapenko.OstapenkoMethod;
import org.hogsag.section.elastic.ElasticProperties;
import org.hogsag.section.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * A section's elastic properties, and its capacity under each load alone. Every path is that of one
 * kN or kNm, so its load factor is the size of the load in those units.
 *
 * @param others left out when only bending is asked for
 * @param rule the IACS method's paths, beside those of another method
 * @param intact the paths without the damage, if there is any
 */
public record Analysis(
    Girder girder,
    ElasticProperties properties,
    Bending bending,
    @Nullable Others others,
    @Nullable Bending rule,
    @Nullable Bending intact,
    List<Warning> warnings) {

  /** Whose curves the rule's moments come from. */
  public static final String RULE_EDITION = "IACS UR S11A (2015) Annex 3";

  /** The two paths of vertical bending. */
  public record Bending(CollapsePath hogging, CollapsePath sagging) {
    public static Bending of(Girder girder) {
      return new Bending(girder.collapse(Load.MOMENT.of(1)), girder.collapse(Load.MOMENT.of(-1)));
    }

    Bending orLower(@Nullable Bending other) {
      return other == null
          ? this
          : new Bending(weaker(hogging, other.hogging), weaker(sagging, other.sagging));
    }

    /** The ultimate hogging moment [kNm]. */
    public double hoggingMoment() {
      return hogging.loadFactor();
    }

    /** The ultimate sagging moment, which is negative [kNm]. */
    public double saggingMoment() {
      return -sagging.loadFactor();
    }
  }

  /**
   * The paths of the other three loads.
   *
   * @param horizontal in the weaker of its two directions; Ostapenko's method has none
   */
  public record Others(
      @Nullable CollapsePath horizontal, CollapsePath shear, CollapsePath torque) {}

  /** The heading of the rule's moments. It says so if they leave out a panel's own loads. */
  public String ruleTitle() {
    boolean loaded = girder.network().hasPanelLoads();
    return "By the rule (IACS)" + (loaded ? ", without pressure or transverse stress" : "");
  }

  /** Analyses a section; a damaged one comes with its intact self. */
  public static Analysis of(
      Network network, @Nullable Network intact, Settings settings, boolean onlyBending) {
    Girder girder = Girder.of(network, settings);
    List<Loads> loads = new ArrayList<>();
    boolean sideways = settings.method() != OstapenkoMethod.OSTAPENKO;
    if (!onlyBending) {
      loads.addAll(List.of(Load.SHEAR.of(1), Load.TORQUE.of(1)));
      loads.addAll(sideways ? List.of(Load.HORIZONTAL.of(1), Load.HORIZONTAL.of(-1)) : List.of());
    }
    loads.addAll(List.of(Load.MOMENT.of(1), Load.MOMENT.of(-1)));
    List<CollapsePath> paths = Parallel.map(loads, girder::collapse);
    Set<Warning> warnings = new LinkedHashSet<>();
    for (CollapsePath path : paths) {
      warnings.addAll(path.warnings());
    }
    return new Analysis(
        girder,
        ElasticProperties.of(network),
        new Bending(paths.get(paths.size() - 2), paths.get(paths.size() - 1)),
        onlyBending
            ? null
            : new Others(
                sideways ? weaker(paths.get(2), paths.get(3)) : null, paths.get(0), paths.get(1)),
        settings.method() == IncrementalMethod.IACS
            ? null
            : Bending.of(Girder.of(network, Settings.of(IncrementalMethod.IACS))),
        intact == null ? null : Bending.of(Girder.of(intact, settings)),
        List.copyOf(warnings));
  }

  /** The same girder's analysis, with each path that is lower in the other. */
  public Analysis orLower(Analysis other) {
    Others lower = others;
    if (others != null && other.others != null) {
      CollapsePath sideways = others.horizontal;
      lower =
          new Others(
              sideways == null || other.others.horizontal == null
                  ? null
                  : weaker(sideways, other.others.horizontal),
              weaker(others.shear, other.others.shear),
              weaker(others.torque, other.others.torque));
    }
    return new Analysis(
        girder,
        properties,
        bending.orLower(other.bending),
        lower,
        rule == null ? null : rule.orLower(other.rule),
        intact == null ? null : intact.orLower(other.intact),
        Stream.concat(warnings.stream(), other.warnings.stream()).distinct().toList());
  }

  /** The first, unless the second is lower by more than the solver's accuracy. */
  private static CollapsePath weaker(CollapsePath one, CollapsePath other) {
    return other.loadFactor() < one.loadFactor() * (1 - 1e-4) ? other : one;
  }
}
