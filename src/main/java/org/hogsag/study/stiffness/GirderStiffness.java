package org.hogsag.study.stiffness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.hogsag.BadInputException;
import org.hogsag.Loads;
import org.hogsag.NotConvergedException;
import org.hogsag.errors.Text;
import org.hogsag.girder.Girder;
import org.hogsag.girder.mesh.Member;
import org.hogsag.girder.result.State;
import org.hogsag.macro.MacroState;
import org.hogsag.numerics.Parallel;
import org.hogsag.section.elastic.ShearShares;
import org.hogsag.section.network.Network.Field;
import org.hogsag.study.stiffness.FieldStiffness.Shares;

/** The stiffness that is left in every plate field and unit of a girder under given loads. */
public record GirderStiffness(
    Girder girder,
    Loads loads,
    List<FieldStiffness> fields,
    List<UnitStiffness> units,
    List<String> warnings) {

  private static final int NAMES_SHOWN = 3;

  /**
   * Refuses loads that the girder does not carry.
   *
   * @param hungryHorse whether the fields' matrices are for that shape; the girder's strains are
   *     not
   */
  public static GirderStiffness of(Girder girder, Loads loads, boolean hungryHorse) {
    State state = girder.state(loads);
    List<Field> all = girder.network().fields();
    List<Shares> shares = all.stream().map(field -> new Shares()).toList();
    List<UnitStiffness> units = new ArrayList<>();
    for (Member member : girder.members()) {
      UnitStiffness unit = UnitStiffness.of(member, state);
      units.add(unit);
      for (Member.Plate strip : member.plating()) {
        shares.get(strip.field().index()).add(strip.width(), unit);
      }
    }
    ShearShares inShear = ShearShares.of(girder.network());
    List<FieldStiffness> fields =
        Parallel.map(
            all,
            field ->
                named(
                    field,
                    () ->
                        FieldStiffness.of(
                            girder,
                            state,
                            field,
                            shares.get(field.index()),
                            inShear,
                            hungryHorse)));
    List<String> warnings = new ArrayList<>(girder.warnings(loads));
    warnings.addAll(limits(fields));
    return new GirderStiffness(girder, loads, fields, List.copyOf(units), List.copyOf(warnings));
  }

  private static FieldStiffness named(Field field, Supplier<FieldStiffness> stiffness) {
    try {
      return stiffness.get();
    } catch (BadInputException refusal) {
      throw refusal.at(field.name());
    } catch (NotConvergedException failure) {
      throw new NotConvergedException("%s: %s", field.name(), String.valueOf(failure.getMessage()));
    }
  }

  private static List<String> limits(List<FieldStiffness> fields) {
    List<Caveat> limits =
        List.of(
            Caveat.ofPlate(MacroState::pastFirstYield, "past first yield, so C_ij is too high"),
            Caveat.ofPlate(
                MacroState::pastCapacity,
                "past the plate's capacity, so the elastic C_ij no longer holds"),
            Caveat.ofPlate(
                MacroState::mayJump,
                "the load favours another shape than the given one, so C_ij may be too high"),
            new Caveat(
                field -> field.macro() == null && !field.isInterrupted(),
                "curved or with a free edge, so C_ij is Hooke's, scaled by the units' curves"),
            new Caveat(
                FieldStiffness::isInterrupted,
                "open or corrugated, so C_ij is Hooke's, scaled by the load that is carried"));
    List<String> warnings = new ArrayList<>();
    for (Caveat limit : limits) {
      List<String> names =
          fields.stream().filter(limit.passed).map(field -> field.field().name()).toList();
      if (!names.isEmpty()) {
        int more = names.size() - NAMES_SHOWN;
        warnings.add(
            Text.format(
                "%s%s: %s",
                String.join(", ", names.subList(0, Math.min(NAMES_SHOWN, names.size()))),
                more > 0 ? " and " + more + " more" : "",
                limit.text));
      }
    }
    return warnings;
  }

  private record Caveat(Predicate<FieldStiffness> passed, String text) {
    static Caveat ofPlate(Predicate<MacroState> passed, String text) {
      return new Caveat(field -> field.macro() != null && passed.test(field.macro()), text);
    }
  }
}
