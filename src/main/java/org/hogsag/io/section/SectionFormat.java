package org.hogsag.io.section;

import java.util.List;
import java.util.Map;
import org.hogsag.BadInputException;
import org.hogsag.Quantity;
import org.hogsag.errors.FileProblem;
import org.hogsag.io.Spelling;
import org.hogsag.io.tree.Shape;
import org.hogsag.io.tree.Tree;

/** The keys of hogsag-section/1. A test keeps the published JSON Schema in step with them. */
final class SectionFormat {
  static final String VERSION = "hogsag-section/1";

  private static final Shape NAME = new Shape.Words(true);
  private static final Shape TEXT = new Shape.Words(false);
  private static final Shape NUMBER = new Shape.Measure(Quantity.NUMBER);
  private static final Shape LENGTH = new Shape.Measure(Quantity.LENGTH);
  private static final Shape STRESS = new Shape.Measure(Quantity.STRESS);
  private static final Shape LEVEL =
      new Shape.Choice(List.of("tolerance", "slight", "average", "severe"));

  static final Shape.Keys MATERIAL =
      new Shape.Keys().with(STRESS, "yield", "modulus").with(NUMBER, "poisson");

  static final Shape.Keys CURVE =
      new Shape.Keys().with(new Shape.ListOf(NUMBER), "strain_ratio", "stress_ratio");

  static final Shape.Keys IMPERFECTIONS =
      new Shape.Keys()
          .with(NUMBER, "plate_over_spacing", "bow_over_span", "sway_over_span")
          .with(NUMBER, "residual_stress", "half_waves");

  static final Shape.Keys GROUP =
      new Shape.Keys()
          .with(NAME, "profile", "name", "curve")
          .with(new Shape.Choice(List.of("left", "right")), "side")
          .with(new Shape.ListOf(LENGTH), "at", "at_y", "at_z")
          .with(LENGTH, "first", "spacing", "corrosion", "voluntary_addition")
          .with(SectionFormat::truth, "sniped")
          .with(new Shape.Choice(List.of("forward", "back")), "flange")
          .with(NUMBER, "count")
          .with(SectionFormat::material, "material")
          .with(new Shape.ListOf(NAME), "names")
          .with(TEXT, "description");

  static final Shape.Keys OPENING = new Shape.Keys().with(LENGTH, "at", "width", "length", "pitch");

  static final Shape.Keys CORRUGATION =
      new Shape.Keys()
          .with(new Shape.Choice(List.of("horizontal", "vertical")), "direction")
          .with(LENGTH, "depth", "flange", "pitch");

  static final Shape.Keys PANEL =
      new Shape.Keys()
          .with(NAME, "name")
          .with(SectionFormat::point, "from", "to", "centre")
          .with(LENGTH, "thickness", "frame_spacing", "corrosion", "voluntary_addition")
          .with(SectionFormat::material, "material")
          .with(new Shape.ListOf(GROUP), "stiffeners")
          .with(new Shape.ListOf(OPENING), "openings")
          .with(CORRUGATION, "corrugation")
          .with(NUMBER, "effectiveness")
          .with(SectionFormat::truth, "mirror")
          .with(SectionFormat::imperfections, "imperfections")
          .with(STRESS, "pressure", "transverse_stress")
          .with(new Shape.Choice(List.of("outer-bottom", "inner-bottom")), "role")
          .with(TEXT, "description");

  static final Shape.Keys SECTION =
      new Shape.Keys()
          .with(NAME, "format", "name")
          .with(TEXT, "description", "$schema")
          .with(SectionFormat::truth, "symmetric")
          .with(LENGTH, "frame_spacing")
          .with(SectionFormat::imperfections, "imperfections")
          .with(new Shape.Named(MATERIAL), "materials")
          .with(new Shape.Named(CURVE), "curves")
          .with(new Shape.ListOf(PANEL), "panels");

  private SectionFormat() {}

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
    return new Shape.ListOf(LENGTH).tidy(name, tree);
  }

  /** Text that only spells a number becomes that number, so that it is written as one. */
  private static Tree material(String name, Tree tree) {
    Tree words = NAME.tidy(name, tree);
    if (words.text().matches("[1-9]\\d{0,5}(\\.\\d{1,8})?")) {
      Tree number = new Tree(Double.valueOf(words.text()), tree.place());
      return number.text().equals(words.text()) ? number : words;
    }
    return words;
  }

  private static Tree imperfections(String name, Tree tree) {
    return (tree.isObject() ? IMPERFECTIONS : LEVEL).tidy(name, tree);
  }

  /** Besides true and false, the words that common spreadsheet languages save for them. */
  static Tree truth(String name, Tree tree) {
    String word = NAME.tidy(name, tree).text();
    return new Tree(tree.here(() -> Spelling.truth(name, word)), tree.place());
  }
}
