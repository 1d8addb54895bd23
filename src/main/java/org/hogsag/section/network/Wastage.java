package org.hogsag.section.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hogsag.errors.InputException;
import org.hogsag.errors.Text;
import org.hogsag.section.ConditionProblem;
import org.hogsag.section.Gauging.Measure;
import org.hogsag.section.Gauging.Part;
import org.hogsag.section.Gauging.Reading;
import org.hogsag.section.Panel;
import org.hogsag.section.Profile;
import org.hogsag.section.Scantlings;
import org.hogsag.section.Stiffener;
import org.hogsag.section.network.Draft.Foot;
import org.hogsag.section.network.Draft.Strip;
import org.hogsag.section.network.Members.Match;
import org.hogsag.section.network.Members.Member;

/** Takes off the losses that name their members, gauged or extra, after {@link Corrosion}. */
final class Wastage {
  /** The plating or a web, or else a flange. */
  private record Piece(Member member, boolean flange) {
    double built() {
      Panel panel = member.stroke().panel;
      if (member.isPlating()) {
        return panel.thickness();
      }
      return flange ? profile(member).flangeThickness() : profile(member).webThickness();
    }

    /** What the scantlings take off it. */
    double loss(Scantlings scantlings) {
      Panel panel = member.stroke().panel;
      if (member.isPlating()) {
        return scantlings.loss(panel.corrosion(), panel.voluntaryAddition());
      }
      Stiffener bar = panel.stiffeners().get(member.stiffener());
      return scantlings.loss(bar.corrosion(), bar.voluntaryAddition());
    }

    String name() {
      String kind = member.isPlating() ? "panel" : flange ? "the flange of" : "the web of";
      return kind + " \"" + member.name() + "\"";
    }
  }

  /** The section's panels, less corrosion. */
  private final List<Panel> panels;

  private final Map<Piece, Double> losses = new HashMap<>();
  private final Map<Member, Panel> plating = new HashMap<>();

  /** No loss beyond that of these panels. */
  Wastage(List<Panel> panels) {
    this.panels = panels;
  }

  /** The names are those of the draft, which must still have all its members. */
  Wastage(List<Panel> panels, Draft whole, Condition condition, List<String> warnings) {
    this(panels);
    if (!condition.hasNamedLosses()) {
      return;
    }
    Members members = new Members(whole);
    condition
        .extraLoss()
        .forEach(
            (name, loss) ->
                pieces(members.find(name, null), name, Part.USUAL)
                    .forEach(piece -> losses.merge(piece, loss, Double::sum)));
    Map<Piece, Readings> gauged = new LinkedHashMap<>();
    for (Reading reading : condition.gauging().readings()) {
      try {
        offer(reading, members.find(reading.member(), reading.side()), gauged);
      } catch (InputException refusal) {
        throw refusal.at(reading.source());
      }
    }
    Readings.Doubts doubts = new Readings.Doubts();
    gauged.forEach((piece, readings) -> losses.merge(piece, readings.loss(doubts), Double::sum));
    warnings.addAll(condition.gauging().warnings());
    doubts.warn(warnings);
    if (condition.gaugedAsFound()) {
      gauged
          .keySet()
          .forEach(piece -> losses.merge(piece, -piece.loss(condition.scantlings()), Double::sum));
    } else if (!gauged.isEmpty() && condition.scantlings() != Scantlings.GROSS) {
      warnings.add(
          "the gauged losses come on top of the corrosion that net scantlings take off; for the ship as it was gauged, use gross scantlings");
    }
  }

  private static void offer(Reading reading, Match match, Map<Piece, Readings> gauged) {
    boolean usual = reading.part() == Part.USUAL;
    for (Piece piece : pieces(match, reading.member(), reading.part())) {
      // With no part given, it is a stiffener's web that was measured.
      boolean ofWeb = usual && reading.measure() == Measure.MEASURED;
      double loss = reading.loss((ofWeb ? new Piece(piece.member, false) : piece).built());
      // A stiffener's own name goes before its panel's, and a part's own reading before its
      // member's.
      boolean own = piece.member.isPlating() || match.stiffeners().contains(piece.member);
      int exactness = 4 * match.exactness() + (own ? 2 : 0) + (usual && piece.flange ? 0 : 1);
      gauged
          .computeIfAbsent(piece, key -> new Readings(piece.name(), piece.built()))
          .offer(reading, exactness, loss);
    }
  }

  private static List<Piece> pieces(Match match, String name, Part part) {
    boolean plates = part == Part.PLATING || (part == Part.USUAL && !match.plating().isEmpty());
    Set<Member> members = new LinkedHashSet<>(plates ? match.plating() : match.stiffeners());
    members.addAll(plates ? Set.of() : match.carried());
    List<Piece> pieces = new ArrayList<>();
    for (Member member : members) {
      if (part != Part.FLANGE) {
        pieces.add(new Piece(member, false));
      }
      if (!plates && part != Part.WEB && hasFlange(profile(member))) {
        pieces.add(new Piece(member, true));
      }
    }
    if (pieces.isEmpty()) {
      throw new InputException(ConditionProblem.NO_SUCH_PART, name, Text.label(part));
    }
    return pieces;
  }

  /** A bulb flat is one piece, which thins with its web. */
  private static boolean hasFlange(Profile profile) {
    return profile.kind() == Profile.Kind.TEE || profile.kind() == Profile.Kind.ANGLE;
  }

  private static Profile profile(Member member) {
    return member.stroke().panel.stiffeners().get(member.stiffener()).profile();
  }

  Panel panel(Draft draft, Strip strip) {
    Panel panel = panels.get(strip.stroke().number);
    if (losses.isEmpty()) {
      return panel;
    }
    return plating.computeIfAbsent(
        Member.of(draft, strip),
        member -> {
          double loss = loss(new Piece(member, false), panel.thickness());
          return loss == 0 ? panel : panel.toBuilder().thickness(panel.thickness() - loss).build();
        });
  }

  Stiffener stiffener(Draft draft, Foot foot) {
    Stiffener stiffener = panels.get(foot.stroke().number).stiffeners().get(foot.number());
    if (losses.isEmpty()) {
      return stiffener;
    }
    Member member = Member.of(draft, foot);
    Profile given = stiffener.profile();
    Profile thinned =
        Corrosion.thinned(given, loss(new Piece(member, false), given.webThickness()));
    if (hasFlange(given)) {
      double loss = loss(new Piece(member, true), given.flangeThickness());
      thinned =
          new Profile(
              given.kind(),
              given.webHeight(),
              thinned.webThickness(),
              given.flangeWidth() - loss,
              given.flangeThickness() - loss);
    }
    return stiffener.toBuilder().profile(thinned).build();
  }

  private double loss(Piece piece, double thickness) {
    double loss = losses.getOrDefault(piece, 0.0);
    if (thickness - loss < Corrosion.LEAST_LEFT) {
      throw new InputException(
              ConditionProblem.NO_THICKNESS_LEFT,
              piece.name(),
              piece.built(),
              piece.built() - thickness + loss)
          .at(piece.member.stroke().panel.source());
    }
    return loss;
  }
}
