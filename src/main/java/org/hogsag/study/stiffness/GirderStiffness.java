package org.hogsag.study.stiffness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hogsag.BadInputException;
import org.hogsag.Loads;
import org.hogsag.NotConvergedException;
import org.hogsag.errors.Caution;
import org.hogsag.errors.Warning;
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
    List<Warning> warnings) {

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
    List<Warning> warnings = new ArrayList<>(girder.warnings(loads));
    for (FieldStiffness one : fields) {
      limits(one).forEach(warning -> warnings.add(warning.about(one.field().name())));
    }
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

  private static List<Warning> limits(FieldStiffness field) {
    MacroState plate = field.macro();
    if (field.isInterrupted()) {
      return List.of(Caution.OPEN_OR_CORRUGATED.of());
    }
    return plate == null ? List.of(Caution.CURVED_OR_FREE.of()) : plate.warnings();
  }
}
