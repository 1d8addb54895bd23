package org.hogsag.study.gauging;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.hogsag.Condition;
import org.hogsag.Gauging;
import org.hogsag.Gauging.Measure;
import org.hogsag.Gauging.Part;
import org.hogsag.Gauging.Reading;
import org.hogsag.Load;
import org.hogsag.Loads;
import org.hogsag.girder.Girder;
import org.hogsag.girder.model.Settings;
import org.hogsag.section.Names;
import org.hogsag.section.Point;
import org.hogsag.section.ResolvedSection;
import org.hogsag.section.network.Bounds;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Longitudinal;
import org.hogsag.section.network.Network.Segment;
import org.hogsag.section.network.Networks;
import org.hogsag.study.Analysis;

/**
 * A gauged ship's strength beside that of the same ship without the gauged losses.
 *
 * @param costliest the members whose renewal would restore most, the costliest first
 * @param frames each gauged frame's strength, if the table names any
 */
public record Survey(
    Analysis gauged, Analysis asBuilt, List<Renewal> costliest, List<Frame> frames) {
  /** So many members, those that have lost the most plastic moment, are renewed in turn. */
  private static final int TRIED = 8;

  /**
   * What it would gain to renew one member alone.
   *
   * @param area that it has lost [mm²]
   * @param hogging the gain, as a share of the gauged ultimate moment
   * @param sagging likewise
   */
  public record Renewal(String member, double area, double hogging, double sagging) {}

  /** The ultimate moments at one gauged frame [kNm]. */
  public record Frame(String name, double hogging, double sagging) {}

  /** One figure, gauged and as built. */
  public record Row(String label, String unit, double gauged, double asBuilt) {
    public double lossPercent() {
      return asBuilt == 0 ? 0 : 100 * (1 - gauged / asBuilt);
    }
  }

  private record Member(String name, Part part) {}

  /** A member's area, and its part in the plastic moment. */
  private record Steel(double area, double moment) {
    Steel plus(Steel other) {
      return new Steel(area + other.area, moment + other.moment);
    }
  }

  /**
   * Analyses each gauged frame. Each capacity is the lowest of theirs; the properties and the
   * renewals are those of the frame that has lost most of its bending strength.
   */
  public static Survey of(
      ResolvedSection section, Condition surveyed, Settings settings, boolean onlyBending) {
    // A renewal keeps the nodes that gauging adds, so that the two networks have the same members.
    Network built =
        Networks.of(
            section,
            surveyed.withGauging(Gauging.none().with(renewal(new Member("*", Part.PLATING)))));
    Analysis asBuilt = Analysis.of(built, null, settings, onlyBending);
    List<String> names = surveyed.gauging().frames();
    List<Frame> frames = new ArrayList<>();
    Condition worst = surveyed;
    Analysis own = null;
    Analysis lowest = null;
    for (String name : names.isEmpty() ? List.of("") : names) {
      Condition here = surveyed.withGauging(surveyed.gauging().at(name));
      Network intact = here.isDamaged() ? Networks.of(section, here.intact()) : null;
      Analysis frame = Analysis.of(Networks.of(section, here), intact, settings, onlyBending);
      frames.add(new Frame(name, frame.bending().hoggingMoment(), frame.bending().saggingMoment()));
      boolean worse = own == null || left(frame, asBuilt) < left(own, asBuilt);
      lowest = lowest == null ? frame : worse ? frame.orLower(lowest) : lowest.orLower(frame);
      own = worse ? frame : own;
      worst = worse ? here : worst;
    }
    return new Survey(
        Objects.requireNonNull(lowest),
        asBuilt,
        costliest(section, worst, built, Objects.requireNonNull(own)),
        names.isEmpty() ? List.of() : List.copyOf(frames));
  }

  /** The name of the frame that is weakest in hogging or in sagging. There must be one. */
  public String worstFrame(boolean hogging) {
    return Collections.min(
            frames, Comparator.comparingDouble(one -> hogging ? one.hogging : -one.sagging))
        .name;
  }

  /** The share of its ultimate moment that a frame has left, in the sense in which that is less. */
  private static double left(Analysis frame, Analysis asBuilt) {
    return Math.min(
        frame.bending().hoggingMoment() / asBuilt.bending().hoggingMoment(),
        frame.bending().saggingMoment() / asBuilt.bending().saggingMoment());
  }

  private static List<Renewal> costliest(
      ResolvedSection section, Condition condition, Network built, Analysis gauged) {
    double axis = gauged.properties().centroid().z();
    Map<Member, Steel> lost = steel(built, axis, 1);
    steel(gauged.girder().network(), axis, -1)
        .forEach((member, left) -> lost.merge(member, left, Steel::plus));
    List<Renewal> renewals = new ArrayList<>();
    lost.entrySet().stream()
        .filter(loss -> loss.getValue().area > 1e-3)
        .sorted(Comparator.comparingDouble(loss -> -loss.getValue().moment))
        .limit(TRIED)
        .forEach(
            loss -> {
              Condition renewed =
                  condition.withGauging(condition.gauging().with(renewal(loss.getKey())));
              Girder girder = Girder.of(Networks.of(section, renewed), gauged.girder().settings());
              renewals.add(
                  new Renewal(
                      loss.getKey().name,
                      loss.getValue().area,
                      girder.capacity(Load.MOMENT.of(1), Loads.NONE)
                              / gauged.bending().hoggingMoment()
                          - 1,
                      girder.capacity(Load.MOMENT.of(-1), Loads.NONE)
                              / -gauged.bending().saggingMoment()
                          - 1));
            });
    renewals.sort(Comparator.comparingDouble(one -> -Math.max(one.hogging, one.sagging)));
    return List.copyOf(renewals);
  }

  /** The capacities, the section moduli and the flanges. */
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    rows.add(row("Hogging", "kNm", one -> one.bending().hoggingMoment()));
    rows.add(row("Sagging", "kNm", one -> one.bending().saggingMoment()));
    Analysis.Others ours = gauged.others();
    Analysis.Others built = asBuilt.others();
    if (ours != null && built != null) {
      rows.add(new Row("Shear", "kN", ours.shear().loadFactor(), built.shear().loadFactor()));
      rows.add(new Row("Torque", "kNm", ours.torque().loadFactor(), built.torque().loadFactor()));
    }
    rows.add(row("Modulus, deck", "m3", one -> one.properties().deckModulus() / 1e9));
    rows.add(row("Modulus, bottom", "m3", one -> one.properties().bottomModulus() / 1e9));
    rows.add(deckFlange());
    rows.add(bottomFlange());
    return rows;
  }

  public Row deckFlange() {
    return row("Deck flange", "m2", one -> Flanges.of(one.girder().network()).deck() / 1e6);
  }

  public Row bottomFlange() {
    return row("Bottom flange", "m2", one -> Flanges.of(one.girder().network()).bottom() / 1e6);
  }

  private Row row(String label, String unit, ToDoubleFunction<Analysis> figure) {
    return new Row(label, unit, figure.applyAsDouble(gauged), figure.applyAsDouble(asBuilt));
  }

  private static Reading renewal(Member member) {
    return new Reading(member.name, null, member.part, Measure.RENEWED, 0, 0, Gauging.Entry.NONE);
  }

  private static Map<Member, Steel> steel(Network network, double axis, int sign) {
    Map<Member, Steel> steel = new LinkedHashMap<>();
    double centreline = Bounds.ofIntact(network).centreline();
    for (Segment segment : network.segments()) {
      Point middle =
          network
              .nodes()
              .get(segment.from())
              .at()
              .towards(network.nodes().get(segment.to()).at(), 0.5);
      double area = sign * segment.axialArea();
      double stress = segment.panel().effectiveness() * segment.panel().material().yieldStress();
      steel.merge(
          new Member(Names.onSide(segment.panel().name(), middle.y() - centreline), Part.PLATING),
          new Steel(area, area * stress * Math.abs(middle.z() - axis)),
          Steel::plus);
    }
    for (Longitudinal one : network.longitudinals()) {
      double area = sign * one.axialArea();
      double stress = one.panel().effectiveness() * one.stiffener().material().yieldStress();
      double arm = Math.abs(network.nodes().get(one.node()).at().z() - axis);
      steel.merge(
          new Member(one.name(), Part.USUAL), new Steel(area, area * stress * arm), Steel::plus);
    }
    return steel;
  }
}
