package org.hogsag.io.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hogsag.BadInputException;
import org.hogsag.Quantity;
import org.hogsag.errors.FileProblem;
import org.hogsag.io.Limits;
import org.hogsag.io.Numerals;
import org.hogsag.io.Spelling;

/** What may stand at one place in a section file. */
@FunctionalInterface
public interface Shape {
  /**
   * The same content in standard form: keys spelt one way, numbers as numbers in standard units,
   * blank entries left out. What does not fit is refused under this name.
   */
  Tree tidy(String name, Tree tree);

  /** A number, or text that reads as one. */
  record Measure(Quantity quantity) implements Shape {
    @Override
    public Tree tidy(String name, Tree tree) {
      if (tree.value() instanceof Double) {
        return tree;
      }
      if (!(tree.value() instanceof String text)) {
        throw tree.isNot(name, "a number");
      }
      return new Tree(tree.here(() -> Numerals.POINT.number(name, text, quantity)), tree.place());
    }
  }

  /** Text. A name is short and on one line; other text may have line breaks. */
  record Words(boolean isName) implements Shape {
    @Override
    public Tree tidy(String name, Tree tree) {
      if (tree.isList() || tree.isObject()) {
        throw tree.isNot(name, "text");
      }
      String text = Spelling.trim(tree.text()).replace("\r\n", "\n").replace('\r', '\n');
      (isName ? Limits.NAME_LENGTH : Limits.CELL_LENGTH).check(text.length(), tree.place());
      for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
        int c = text.codePointAt(i);
        boolean control = Character.isISOControl(c) && c != '\n' && c != '\t';
        if (control || Character.getType(c) == Character.SURROGATE || c == 0xFFFE || c == 0xFFFF) {
          String code = String.format(Locale.ROOT, "%04X", c);
          throw new BadInputException(FileProblem.CONTROL_CHARACTER, name, code).at(tree.place());
        }
      }
      return new Tree(isName ? text.replace('\n', ' ').replace('\t', ' ') : text, tree.place());
    }
  }

  /** One of a few words, in any letter case. */
  record Choice(List<String> words) implements Shape {
    @Override
    public Tree tidy(String name, Tree tree) {
      if (!(tree.value() instanceof String text)) {
        throw tree.isNot(name, "one of: " + String.join(", ", words));
      }
      String word = Spelling.key(text).replace('_', '-');
      if (!words.contains(word)) {
        throw Spelling.unknown(name, text, words).at(tree.place());
      }
      return new Tree(word, tree.place());
    }
  }

  /** A list. A single item stands for a list of one. */
  record ListOf(Shape item) implements Shape {
    @Override
    public Tree tidy(String name, Tree tree) {
      Tree list = Tree.list(tree.place());
      for (Tree each : tree.isList() ? tree.items() : List.of(tree)) {
        list.items().add(item.tidy(name, each));
      }
      return list;
    }
  }

  /** Entries under names of the user's choosing. */
  record Named(Shape entry) implements Shape {
    @Override
    public Tree tidy(String name, Tree tree) {
      if (!tree.isObject()) {
        throw tree.isNot(name, "a set of names, each with its definition");
      }
      Tree named = Tree.object(tree.place());
      for (Map.Entry<String, Tree> each : tree.entries().entrySet()) {
        Tree key = new Words(true).tidy(name, new Tree(each.getKey(), each.getValue().place()));
        if (key.isBlank()) {
          throw key.isNot("a name under " + name, "at least one character");
        }
        named.put(key.text(), entry.tidy(key.text(), each.getValue()));
      }
      return named;
    }
  }

  /** An object with known keys. */
  final class Keys implements Shape {
    public final Map<String, Shape> shapes = new LinkedHashMap<>();

    public Keys with(Shape shape, String... keys) {
      for (String key : keys) {
        shapes.put(key, shape);
      }
      return this;
    }

    @Override
    public Tree tidy(String name, Tree tree) {
      if (!tree.isObject()) {
        throw tree.isNot(name, "a set of keys from: " + String.join(", ", shapes.keySet()));
      }
      Tree object = Tree.object(tree.place());
      for (Map.Entry<String, Tree> entry : tree.entries().entrySet()) {
        String key = Spelling.key(entry.getKey());
        Shape shape = shapes.get(key);
        if (shape == null) {
          throw Spelling.unknown("key", entry.getKey(), shapes.keySet())
              .at(entry.getValue().place());
        }
        if (!entry.getValue().isBlank()) {
          object.put(key, shape.tidy(key, entry.getValue()));
        }
      }
      return object;
    }
  }
}
