package org.hogsag;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hogsag.errors.ValueProblem;
import org.jspecify.annotations.Nullable;

/** The values that are given, each under its {@link Input}'s name. It is immutable. */
public final class Inputs {
  /** Nothing is given. */
  public static final Inputs NONE = new Inputs(Map.of());

  private final Map<String, Object> values;

  private Inputs(Map<String, Object> values) {
    this.values = values;
  }

  /**
   * The same with this value, in place of any that the input had.
   *
   * @throws BadInputException if it lies outside the input's range
   */
  public <T> Inputs with(Input<T> input, T value) {
    return unchecked(input, input.checked(value));
  }

  /** The same for a value that is checked later, where the refusal can say more. */
  <T> Inputs unchecked(Input<T> input, T value) {
    Map<String, Object> all = new HashMap<>(values);
    all.put(input.name(), own(Objects.requireNonNull(value, input.name())));
    return new Inputs(all);
  }

  /** The same with one more value of a repeatable input. */
  public <T> Inputs plus(Input<List<T>> input, T value) {
    return with(input, Stream.concat(get(input).stream(), Stream.of(value)).toList());
  }

  /** The same with a value as it is typed, which adds to those of a repeatable input. */
  @SuppressWarnings("unchecked") // The value of a repeatable input is a list.
  public <T> Inputs withText(Input<T> input, String text) {
    T value = input.parse(text);
    return input.isRepeatable()
        ? plus((Input<List<Object>>) input, ((List<?>) value).get(0))
        : with(input, value);
  }

  /** The same without these inputs. */
  public Inputs without(Input<?>... inputs) {
    Map<String, Object> all = new HashMap<>(values);
    Stream.of(inputs).forEach(input -> all.remove(input.name()));
    return new Inputs(all);
  }

  /** The same with the others' values of these inputs, in place of its own. */
  public Inputs with(List<Input<?>> inputs, Inputs others) {
    Map<String, Object> all = new HashMap<>(values);
    for (Input<?> input : inputs) {
      if (others.has(input)) {
        all.put(input.name(), others.checked(input));
      }
    }
    return new Inputs(all);
  }

  private <T> Object checked(Input<T> input) {
    return input.checked(get(input));
  }

  /** Whether the input is given. */
  public boolean has(Input<?> input) {
    return values.containsKey(input.name());
  }

  /**
   * The value that is given, or else the default.
   *
   * @throws BadInputException if there is neither
   */
  public <T> T get(Input<T> input) {
    return find(input)
        .orElseThrow(
            () ->
                new BadInputException(
                    ValueProblem.NOT_GIVEN,
                    input,
                    input.choices().isEmpty()
                        ? input.label()
                        : String.join(", ", input.choices())));
  }

  /** The value that is given, or else the default, if there is one. */
  @SuppressWarnings("unchecked") // It was stored under an input of this name, and so of this type.
  public <T> Optional<T> find(Input<T> input) {
    Object value = values.get(input.name());
    return Optional.ofNullable(value == null ? input.fallback() : (T) own(value));
  }

  /**
   * Sees that each of these inputs that is given has what it needs, and nothing that it excludes.
   *
   * @throws BadInputException if not
   */
  public void requireConsistent(List<Input<?>> inputs) {
    for (Input<?> input : inputs) {
      if (has(input)) {
        input.requireCompany(this);
      }
    }
  }

  private static Object own(Object value) {
    return value instanceof double[] numbers
        ? numbers.clone()
        : value instanceof List<?> items ? List.copyOf(items) : value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Inputs same
        && values.keySet().equals(same.values.keySet())
        && values.keySet().stream()
            .allMatch(name -> Objects.deepEquals(values.get(name), same.values.get(name)));
  }

  @Override
  public int hashCode() {
    return values.keySet().hashCode();
  }

  @Override
  public String toString() {
    return new TreeMap<>(values).toString();
  }
}
