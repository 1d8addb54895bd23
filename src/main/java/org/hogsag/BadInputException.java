package org.hogsag;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hogsag.errors.Text;

/**
 * Input that is refused: a catalogue entry, its values and the place where it was found. The
 * message names the place, the value and what would do. Exit status 2.
 */
public final class BadInputException extends HogsagException {
  private static final long serialVersionUID = 2L;

  private final transient Problem entry;
  private final transient List<Object> slots;

  /** What stands before the entry's words. */
  private final String place;

  /** A refusal with one value for each slot of the entry's template. */
  public BadInputException(Problem entry, Object... values) {
    this("", entry, List.of(values));
  }

  private BadInputException(String place, Problem entry, List<Object> slots) {
    super(place + words(entry, slots, Input::toString));
    this.place = place;
    this.entry = entry;
    this.slots = slots;
  }

  /** The same refusal with a place, such as {@code midship.json:41}, in front of its message. */
  public BadInputException at(String where) {
    return where.isEmpty() ? this : new BadInputException(where + ": " + place, entry, slots);
  }

  /**
   * The name of its entry in the catalogue of refusals, such as {@code out-of-range}. Test for
   * this, and not for the message's words.
   */
  public String problem() {
    return Text.label((Enum<?>) entry);
  }

  /** That entry. */
  public Problem entry() {
    return entry;
  }

  /** The numbers and strings that the message quotes after its place, in its order. */
  public List<Object> values() {
    return slots.stream()
        .map(one -> one instanceof Number ? one : named(one, Input::toString).toString())
        .toList();
  }

  /** Its message, with each {@link Input} that it speaks of named in this way, as by its flag. */
  public String message(Function<Input<?>, String> naming) {
    return place + words(entry, slots, naming);
  }

  /** The same, speaking of an input where it had only its name. */
  BadInputException naming(String name, Input<?> input) {
    return new BadInputException(
        place, entry, slots.stream().map(one -> one.equals(name) ? input : one).toList());
  }

  private static String words(
      Problem entry, List<Object> slots, Function<Input<?>, String> naming) {
    return Text.quoting(entry.template(), slots.stream().map(one -> named(one, naming)).toArray());
  }

  private static Object named(Object value, Function<Input<?>, String> naming) {
    if (value instanceof List<?> several && !several.isEmpty() && several.get(0) instanceof Input) {
      return several.stream()
          .map(one -> naming.apply((Input<?>) one))
          .collect(Collectors.joining(", "));
    }
    return value instanceof Input<?> input ? naming.apply(input) : value;
  }
}
