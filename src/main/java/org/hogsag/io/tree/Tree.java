package org.hogsag.io.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hogsag.BadInputException;
import org.hogsag.errors.FileProblem;
import org.hogsag.io.Numerals;
import org.hogsag.io.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A part of a section file with the place where it was written. Every form of the file is read into
 * this and written from it.
 *
 * @param value a String, Double or Boolean, a list of trees, or a map of them in the file's order
 * @param place such as {@code midship.json:41}
 */
public record Tree(Object value, String place) {
  public static Tree object(String place) {
    return new Tree(new LinkedHashMap<String, Tree>(), place);
  }

  public static Tree list(String place) {
    return new Tree(new ArrayList<Tree>(), place);
  }

  public boolean isObject() {
    return value instanceof Map;
  }

  public boolean isList() {
    return value instanceof List;
  }

  /** Whether nothing was written here, or null. */
  public boolean isBlank() {
    return value instanceof String text && Spelling.trim(text).isEmpty();
  }

  @SuppressWarnings("unchecked")
  public Map<String, Tree> entries() {
    return (Map<String, Tree>) value;
  }

  @SuppressWarnings("unchecked")
  public List<Tree> items() {
    return (List<Tree>) value;
  }

  public double number() {
    return (Double) value;
  }

  public double number(String key, double fallback) {
    Tree entry = find(key);
    return entry == null ? fallback : entry.number();
  }

  public String text() {
    return value instanceof Double number ? Numerals.print(number) : value.toString();
  }

  public String text(String key, String fallback) {
    Tree entry = find(key);
    return entry == null ? fallback : entry.text();
  }

  public @Nullable Tree find(String key) {
    return entries().get(key);
  }

  /** An entry that this object, which the refusal calls {@code owner}, must have. */
  public Tree get(String key, String owner) {
    Tree entry = find(key);
    if (entry == null) {
      throw new BadInputException(FileProblem.MISSING, owner, key).at(place);
    }
    return entry;
  }

  /** The items of the list under this key; none if it is absent. */
  public List<Tree> items(String key) {
    Tree entry = find(key);
    return entry == null ? List.of() : entry.items();
  }

  /** The entries of the object under this key; none if it is absent. */
  public Map<String, Tree> entries(String key) {
    Tree entry = find(key);
    return entry == null ? Map.of() : entry.entries();
  }

  public void put(String key, Tree entry) {
    if (entries().putIfAbsent(key, entry) != null) {
      throw new BadInputException(FileProblem.DUPLICATE, "key", Spelling.shown(key))
          .at(entry.place);
    }
  }

  /** Puts a value under this key, in place of any other, whose place it takes. */
  public void set(String key, Object other) {
    entries().put(key, new Tree(other, entries().getOrDefault(key, this).place));
  }

  /** An object with the same entries, which can be changed apart from this one. */
  public Tree copy() {
    return new Tree(new LinkedHashMap<>(entries()), place);
  }

  /** Runs a step whose refusals belong to this place. */
  public <T> T here(Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException refusal) {
      throw refusal.at(place);
    }
  }

  /** The refusal of this as something other than what is wanted. */
  public BadInputException isNot(String name, String wanted) {
    String found;
    if (isList()) {
      found = "a list of " + items().size();
    } else {
      found = isObject() ? "a set of keys" : "\"" + Spelling.shown(text()) + "\"";
    }
    return new BadInputException(FileProblem.WRONG_KIND, name, found, wanted).at(place);
  }
}
