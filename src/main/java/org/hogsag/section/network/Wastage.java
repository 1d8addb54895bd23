package org.hogsag.section.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hogsag.BadInputException;
import org.hogsag.Condition;
import org.hogsag.Gauging.Measure;
import org.hogsag.Gauging.Part;
import org.hogsag.Gauging.Reading;
import org.hogsag.Scantlings;
import org.hogsag.errors.Caution;
import org.hogsag.errors.SectionProblem;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.section.Profile;
import org.hogsag.section.Stiffener;
import org.hogsag.section.Strake;
import org.hogsag.section.network.Draft.Foot;
import org.hogsag.section.network.Draft.Strip;
import org.hogsag.section.network.Members.Match;
import org.hogsag.section.network.Members.Member;

/** Takes off the losses that name their members, gauged or extra, after {@link Corrosion}. */
final class Wastage {
  /** The plating or a web, or else a flange. */
  private record Piece(Member member, boolean flange) {
    double built() {
      Strake panel = member.geometry().panel;
      if (member.isPlating()) {
        return panel.thickness();
      }
      return flange ? profile(member).flangeThickness() : profile(member).webThickness();
    }

    /** What the scantlings take off it. */
    double loss(Scantlings scantlings) {
      Strake panel = member.geometry().panel;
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
  private final List<Strake> panels;

  private final Map<Piece, Double> losses = new HashMap<>();
  private final Map<Member, Strake> plating = new HashMap<>();

  /** No loss beyond that of these panels. */
  Wastage(List<Strake> panels) {
    this.panels = panels;
  }

  /** The names are those of the draft, which must still have all its members. */
  Wastage(List<Strake> panels, Draft whole, Condition condition, List<Warning> warnings) {
    this(panels);
    if (!NamedLosses.any(condition)) {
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
        members.requireOne(reading);
        Reading named = members.named(reading);
        // A row with neither a reading nor a member's name is a subheading.
        if (reading.measure() != Measure.BLANK || members.has(named.member())) {
          offer(named, members, gauged);
        }
      } catch (BadInputException refusal) {
        throw refusal.at(reading.source());
      }
    }

    String frame = condition.gauging().frame();
    int frames = condition.gauging().frames().size();
    gauged.forEach(
        (piece, readings) ->
            losses.merge(piece, readings.loss(frame, frames, warnings), Double::sum));

    if (condition.gaugedAsFound()) {
      // Pits alone say nothing of the general loss, which then stays that of the scantlings.
      gauged.forEach(
          (piece, readings) ->
              losses.merge(
                  piece,
                  readings.isGauged() ? -piece.loss(condition.scantlings()) : 0,
                  Double::sum));
    } else if (!gauged.isEmpty() && condition.scantlings() != Scantlings.GROSS) {
      warnings.add(Caution.GAUGED_AND_NET.of());
    }
  }

  private static void offer(Reading reading, Members members, Map<Piece, Readings> gauged) {
    Match match = members.find(reading.member(), reading.side());
    boolean usual = reading.part() == Part.USUAL;
    for (Piece piece : pieces(match, reading.member(), reading.part())) {
      // With no part given, it is a stiffener's web that was measured.
      boolean ofWeb =
          usual && (reading.measure() == Measure.MEASURED || reading.measure() == Measure.AT_MOST);
      double loss = reading.loss((ofWeb ? new Piece(piece.member, false) : piece).built());
      // A pattern's one thickness for plating and stiffeners says nothing of a web that is thinner.
      boolean besidePlating = usual && !piece.member.isPlating() && !match.plating().isEmpty();
      if (besidePlating && (loss < 0 || reading.measure() == Measure.BLANK)) {
        continue;
      }
      // A stiffener's own name goes before its panel's, and a part's own reading before its
      // member's.
      boolean own = piece.member.isPlating() || match.stiffeners().contains(piece.member);
      // On the centreline, one side is no more exact than both.
      int named = match.exactness() - (members.isCentral(piece.member) ? match.exactness() % 2 : 0);
      int exactness = 4 * named + (own ? 2 : 0) + (usual && piece.flange ? 0 : 1);
      Readings readings =
          gauged.computeIfAbsent(piece, key -> new Readings(piece.name(), piece.built()));
      if (!besidePlating && !(usual && piece.flange)) {
        readings.check(reading);
      }
      readings.offer(reading, exactness, loss);
    }
  }

  private static List<Piece> pieces(Match match, String name, Part part) {
    boolean plates = part == Part.PLATING || part == Part.USUAL;
    Set<Member> members = new LinkedHashSet<>(plates ? match.plating() : match.carried());
    members.addAll(part == Part.PLATING ? Set.of() : match.stiffeners());
    List<Piece> pieces = new ArrayList<>();
    for (Member member : members) {
      if (part != Part.FLANGE) {
        pieces.add(new Piece(member, false));
      }
      if (!member.isPlating() && part != Part.WEB && hasFlange(profile(member))) {
        pieces.add(new Piece(member, true));
      }
    }
    if (pieces.isEmpty()) {
      throw new BadInputException(SectionProblem.NO_SUCH_PART, name, Text.label(part));
    }
    return pieces;
  }

  /** A bulb flat is one piece, which thins with its web. */
  private static boolean hasFlange(Profile profile) {
    return profile.shape() == Profile.Shape.TEE || profile.shape() == Profile.Shape.ANGLE;
  }

  private static Profile profile(Member member) {
    return member.geometry().panel.stiffeners().get(member.stiffener()).profile();
  }

  Strake panel(Draft draft, Strip strip) {
    Strake panel = panels.get(strip.geometry().number);
    if (losses.isEmpty()) {
      return panel;
    }
    return plating.computeIfAbsent(
        Member.of(draft, strip),
        member -> {
          double loss = loss(new Piece(member, false), panel.thickness());
          return loss == 0 ? panel : panel.withThickness(panel.thickness() - loss);
        });
  }

  Stiffener stiffener(Draft draft, Foot foot) {
    Stiffener stiffener = panels.get(foot.geometry().number).stiffeners().get(foot.number());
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
          thinned
              .withFlangeWidth(given.flangeWidth() - loss)
              .withFlangeThickness(given.flangeThickness() - loss);
    }
    return stiffener.withProfile(thinned);
  }

  private double loss(Piece piece, double thickness) {
    double loss = losses.getOrDefault(piece, 0.0);
    if (thickness - loss < Corrosion.LEAST_LEFT) {
      throw new BadInputException(
              SectionProblem.NO_THICKNESS_LEFT,
              piece.name(),
              piece.built(),
              piece.built() - thickness + loss)
          .at(piece.member.geometry().panel.source());
    }
    return loss;
  }
}
