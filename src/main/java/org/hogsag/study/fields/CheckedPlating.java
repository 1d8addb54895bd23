package org.hogsag.study.fields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.hogsag.BadInputException;
import org.hogsag.Imperfections;
import org.hogsag.Loads;
import org.hogsag.PlateMethod;
import org.hogsag.errors.Caution;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Warning;
import org.hogsag.plate.Assumptions;
import org.hogsag.plate.Capacity;
import org.hogsag.plate.EdgeRatios;
import org.hogsag.plate.ElementaryPlate;
import org.hogsag.plate.FactorSource;
import org.hogsag.plate.PlateLoad;
import org.hogsag.plate.PlateMethods;
import org.hogsag.plate.PlateProof;
import org.hogsag.section.Point;
import org.hogsag.section.Strake;
import org.hogsag.section.elastic.ShearShares;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Field;
import org.hogsag.section.network.Network.Longitudinal;
import org.hogsag.section.network.Network.Segment;
import org.hogsag.section.network.Network.Support;
import org.jspecify.annotations.Nullable;

/**
 * Every plate field and longitudinal of a section, each checked on its own under the elastic
 * stresses of hull girder loads and its panel's pressure and transverse stress.
 *
 * @param fields the most utilised first
 * @param stiffeners likewise; those on a junction are held by it, and are left out
 */
public record CheckedPlating(
    Network network,
    Loads loads,
    PlateMethod method,
    List<Checked> fields,
    List<CheckedStiffener> stiffeners,
    List<Warning> warnings) {

  public CheckedPlating {
    fields = List.copyOf(fields);
    stiffeners = List.copyOf(stiffeners);
    warnings = List.copyOf(warnings);
  }

  /**
   * How the plates are checked.
   *
   * @param source of the reduction factors; null leaves it to the method
   * @param inPlaneBending whether a flat field gets credit for a stress that falls across it
   */
  public record Options(
      PlateMethod method, @Nullable FactorSource source, boolean inPlaneBending) {}

  /**
   * One field's result. The plate's x runs along the ship, however the field is framed.
   *
   * @param centre halfway across the field
   * @param bendingStress the part of the load's sx that comes from its stiffeners' bending [MPa]
   * @param psi the edge stress ratio of sx that was counted
   * @param girderFactor on the hull girder loads at failure, the panel's own loads being held
   * @param stiffener the most utilised of those at its edges
   */
  public record Checked(
      Field field,
      Point centre,
      ElementaryPlate plate,
      PlateLoad load,
      double bendingStress,
      double psi,
      Capacity capacity,
      double girderFactor,
      @Nullable CheckedStiffener stiffener) {}

  public static CheckedPlating of(Network network, Loads loads, Options options) {
    if (loads.isZero() && !network.hasPanelLoads()) {
      throw new BadInputException(MechanicsProblem.FIELD_NO_LOAD);
    }
    new Assumptions(options.source, null, null).requireUsedBy(List.of(options.method));
    ElasticStresses stresses = new ElasticStresses(network, loads);
    ShearShares shares = ShearShares.of(network);
    List<CheckedStiffener> stiffeners = stiffeners(network, stresses);
    Map<Integer, List<CheckedStiffener>> byNode =
        stiffeners.stream().collect(Collectors.groupingBy(one -> one.longitudinal().node()));
    List<Checked> fields = new ArrayList<>();
    for (Field field : network.fields()) {
      List<CheckedStiffener> edges = new ArrayList<>(byNode.getOrDefault(field.from(), List.of()));
      edges.addAll(byNode.getOrDefault(field.to(), List.of()));
      try {
        fields.add(
            check(
                network,
                field,
                Subplate.of(network, field, shares),
                stresses.in(field),
                edges,
                options));
      } catch (BadInputException refusal) {
        throw refusal.at(field.name());
      }
    }
    fields.sort(Comparator.comparing(Checked::capacity, Capacity::weakestFirst));
    List<Warning> warnings = new ArrayList<>(network.warnings());
    warnings.addAll(stresses.warnings());
    for (Checked one : fields) {
      warnings(one).forEach(warning -> warnings.add(warning.about(one.field.name())));
    }
    for (CheckedStiffener one : stiffeners) {
      one.capacity()
          .warnings()
          .forEach(warning -> warnings.add(warning.about(one.longitudinal().name())));
    }
    return new CheckedPlating(network, loads, options.method, fields, stiffeners, warnings);
  }

  private static List<CheckedStiffener> stiffeners(Network network, ElasticStresses stresses) {
    Map<Integer, List<Field>> byNode = new HashMap<>();
    for (Field field : network.fields()) {
      byNode.computeIfAbsent(field.from(), node -> new ArrayList<>()).add(field);
      byNode.computeIfAbsent(field.to(), node -> new ArrayList<>()).add(field);
    }
    List<CheckedStiffener> stiffeners = new ArrayList<>();
    for (Longitudinal one : network.longitudinals()) {
      List<Field> fields = byNode.get(one.node());
      if (fields != null && network.nodes().get(one.node()).support() != Support.JUNCTION) {
        try {
          stiffeners.add(CheckedStiffener.of(network, one, fields, stresses));
        } catch (BadInputException refusal) {
          throw refusal.at(one.name());
        }
      }
    }
    stiffeners.sort(Comparator.comparing(CheckedStiffener::capacity, Capacity::weakestFirst));
    return stiffeners;
  }

  /** The greatest of any field or stiffener. */
  public double utilisation() {
    return Math.max(
        fields.get(0).capacity.utilisation(),
        stiffeners.isEmpty() ? 0 : stiffeners.get(0).capacity().utilisation());
  }

  /** The factor on the hull girder loads at which the first field or stiffener fails. */
  public double girderFactor() {
    return DoubleStream.concat(
            fields.stream().mapToDouble(Checked::girderFactor),
            stiffeners.stream().mapToDouble(CheckedStiffener::girderFactor))
        .min()
        .orElseThrow();
  }

  /** How many fields have a utilisation above 1. */
  public long overloaded() {
    return fields.stream().filter(one -> one.capacity.utilisation() > 1).count();
  }

  public long overloadedStiffeners() {
    return stiffeners.stream().filter(one -> one.capacity().utilisation() > 1).count();
  }

  /**
   * Each extreme of the axial stress is checked together with the greatest shear, and with what the
   * stiffeners' bending adds to it in the span or at the frames.
   */
  private static Checked check(
      Network network,
      Field field,
      List<Subplate> parts,
      ElasticStresses.InField stress,
      List<CheckedStiffener> edges,
      Options options) {
    double across = largest(field, Strake::transverseStress);
    double pressure = largest(field, panel -> Math.abs(panel.pressure()));
    double[] bending =
        edges.isEmpty()
            ? new double[] {0}
            : edges.stream()
                .flatMapToDouble(one -> one.proof().platingStresses(one.load()))
                .distinct()
                .toArray();
    Point centre = centre(network, field);
    CheckedStiffener stiffener =
        edges.stream()
            .min(Comparator.comparing(CheckedStiffener::capacity, Capacity::weakestFirst))
            .orElse(null);
    Imperfections given = field.panel().imperfections();
    Assumptions assumptions =
        new Assumptions(options.source, null, given.equals(Imperfections.TOLERANCE) ? null : given);
    List<Checked> cases = new ArrayList<>();
    for (Subplate part : parts) {
      ElementaryPlate plate = part.plate();
      for (double axial : DoubleStream.of(stress.greatest(), stress.least()).distinct().toArray()) {
        for (double bent : bending) {
          boolean credited =
              options.inPlaneBending && bent == 0 && !plate.curved() && !plate.freeEdge();
          double psi = credited ? EdgeRatios.of(axial, stress.least()) : 1;
          PlateProof proof =
              PlateMethods.using(options.method, assumptions.with(new EdgeRatios(psi, 1)));
          PlateLoad girder = part.stresses().apply(new PlateLoad(axial, 0, stress.shear(), 0));
          PlateLoad held = part.stresses().apply(new PlateLoad(bent, across, 0, pressure));
          PlateLoad load = held.plus(1, girder);
          Capacity capacity = proof.check(plate, load);
          double factor =
              across == 0 && bent == 0
                  ? capacity.loadFactor()
                  : proof.factorOn(plate, girder, held);
          cases.add(
              new Checked(field, centre, plate, load, bent, psi, capacity, factor, stiffener));
        }
      }
    }
    Checked worst =
        Collections.min(cases, Comparator.comparing(Checked::capacity, Capacity::weakestFirst));
    double factor = cases.stream().mapToDouble(Checked::girderFactor).min().orElseThrow();
    return new Checked(
        field,
        centre,
        worst.plate,
        worst.load,
        worst.bendingStress,
        worst.psi,
        worst.capacity,
        factor,
        stiffener);
  }

  /** The proof's own warnings, and those on plating that it does not cover. */
  public static List<Warning> warnings(Checked one) {
    List<Warning> warnings = new ArrayList<>(one.capacity.warnings());
    if (one.field.panel().isVerticallyCorrugated()) {
      warnings.add(Caution.CORRUGATION_AS_FLAT.of());
    }
    return warnings;
  }

  /** The value of greatest size among the field's panels; any compression goes before tension. */
  private static double largest(Field field, ToDoubleFunction<Strake> load) {
    double most = 0;
    double least = 0;
    for (Segment segment : field.segments()) {
      most = Math.max(most, load.applyAsDouble(segment.panel()));
      least = Math.min(least, load.applyAsDouble(segment.panel()));
    }
    return most > 0 ? most : least;
  }

  private static Point centre(Network network, Field field) {
    double left = field.width() / 2;
    for (Segment segment : field.segments()) {
      if (left <= segment.width()) {
        Point from = network.nodes().get(segment.from()).at();
        return from.towards(network.nodes().get(segment.to()).at(), left / segment.width());
      }
      left -= segment.width();
    }
    return network.nodes().get(field.to()).at();
  }
}
