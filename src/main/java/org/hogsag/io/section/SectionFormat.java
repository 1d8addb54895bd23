package org.hogsag.io.section;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hogsag.BadInputException;
import org.hogsag.Imperfections;
import org.hogsag.Input;
import org.hogsag.Material;
import org.hogsag.Quantity;
import org.hogsag.Section;
import org.hogsag.errors.FileProblem;
import org.hogsag.errors.Text;
import org.hogsag.io.Spelling;
import org.hogsag.io.tree.Shape;
import org.hogsag.io.tree.Tree;

/**
 * The keys of hogsag-section/1, which the inputs of {@link Section} and its parts declare. A test
 * keeps the published JSON Schema in step with them.
 */
final class SectionFormat {
  private static final Pattern YIELD_STRESS = Pattern.compile("[1-9]\\d{0,5}(\\.\\d{1,8})?");

  static final String VERSION = "hogsag-section/1";

  private static final Shape NAME = new Shape.Words(true);
  private static final Shape TEXT = new Shape.Words(false);
  static final Shape.Keys MATERIAL = keysOf(Material.class);

  static final Shape.Keys CURVE =
      new Shape.Keys()
          .with(
              new Shape.ListOf(new Shape.Measure(Quantity.NUMBER)), "strain_ratio", "stress_ratio");

  static final Shape.Keys SECTION =
      keysOf(Section.class)
          .with(NAME, "format")
          .with(TEXT, "$schema")
          .with(new Shape.Named(MATERIAL), "materials")
          .with(new Shape.Named(CURVE), "curves");

  private SectionFormat() {}

  /** An object whose keys are the inputs that this class declares. */
  static Shape.Keys keysOf(Class<?> type) {
    Shape.Keys keys = new Shape.Keys();
    for (Input<?> key : Input.declaredIn(type)) {
      keys.with(key.isRepeatable() ? new Shape.ListOf(shape(key)) : shape(key), key.key());
    }
    return keys;
  }

  private static Shape shape(Input<?> key) {
    Class<?> type = key.type();
    if (key.blank().isPresent()) {
      return keysOf(type);
    } else if (type == Material.class) {
      return SectionFormat::material;
    } else if (type == Imperfections.class) {
      Shape level =
          new Shape.Choice(Stream.of(Imperfections.Level.values()).map(Text::label).toList());
      Shape sizes = keysOf(type);
      return (name, tree) -> (tree.isObject() ? sizes : level).tidy(name, tree);
    } else if (type == Boolean.class) {
      return SectionFormat::truth;
    } else if (type.isEnum()) {
      return new Shape.Choice(key.choices());
    } else if (type == String.class) {
      return key.name().equals("description") ? TEXT : NAME;
    }
    Shape number = new Shape.Measure(key.quantity());
    return key.count() == 2
        ? SectionFormat::point
        : type.isArray() ? new Shape.ListOf(number) : number;
  }

  /** A whole file in standard form. The version is checked first: a later one may have new keys. */
  static Tree tidy(Tree file) {
    if (file.isObject()) {
      for (Map.Entry<String, Tree> entry : file.entries().entrySet()) {
        if (Spelling.key(entry.getKey()).equals("format")) {
          checkVersion(entry.getValue());
        }
      }
    }
    Tree tidy = SECTION.tidy("the file", file);
    Tree versioned = Tree.object(file.place());
    versioned.put("format", new Tree(VERSION, file.place()));
    tidy.entries().forEach(versioned.entries()::putIfAbsent);
    return versioned;
  }

  static void checkVersion(Tree format) {
    String version = NAME.tidy("format", format).text();
    if (Spelling.key(version).startsWith("hogsag_ship")) {
      throw new BadInputException(FileProblem.SHIP_FOR_SECTION).at(format.place());
    }
    if (!version.equalsIgnoreCase(VERSION)) {
      throw new BadInputException(FileProblem.UNKNOWN_FORMAT, version, VERSION).at(format.place());
    }
  }

  private static Tree point(String name, Tree tree) {
    if (!tree.isList() || tree.items().size() != 2) {
      throw tree.isNot(name, "two numbers, [y, z]");
    }
    return new Shape.ListOf(new Shape.Measure(Quantity.LENGTH)).tidy(name, tree);
  }

  /** Text that only spells a number becomes that number, so that it is written as one. */
  private static Tree material(String name, Tree tree) {
    Tree words = NAME.tidy(name, tree);
    if (YIELD_STRESS.matcher(words.text()).matches()) {
      Tree number = new Tree(Double.valueOf(words.text()), tree.place());
      return number.text().equals(words.text()) ? number : words;
    }
    return words;
  }

  /** Besides true and false, the words that common spreadsheet languages save for them. */
  static Tree truth(String name, Tree tree) {
    String word = NAME.tidy(name, tree).text();
    return new Tree(tree.here(() -> Spelling.truth(name, word)), tree.place());
  }
}
