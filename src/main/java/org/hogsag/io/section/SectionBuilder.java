package org.hogsag.io.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hogsag.BadInputException;
import org.hogsag.errors.FileProblem;
import org.hogsag.errors.Require;
import org.hogsag.io.Limits;
import org.hogsag.io.tree.Tree;
import org.hogsag.section.Corrugation;
import org.hogsag.section.Imperfections;
import org.hogsag.section.Material;
import org.hogsag.section.Opening;
import org.hogsag.section.Panel;
import org.hogsag.section.Point;
import org.hogsag.section.Profile;
import org.hogsag.section.Profiles;
import org.hogsag.section.Section;
import org.hogsag.section.Stiffener;
import org.hogsag.section.UserCurve;
import org.hogsag.section.network.Networks;
import org.hogsag.section.network.Places;

/** Makes the section from a file in standard form: fills in the defaults and checks each value. */
final class SectionBuilder {
  /** A kilometre [mm]: the bound on coordinates and spacings. */
  private static final double FARTHEST = 1e6;

  private static final double THICKEST = 1000;

  /** A kilometre of water [MPa]; more is a pressure in kPa. */
  private static final double GREATEST_PRESSURE = 10;

  private static final double GREATEST_STRESS = 2000;
  private static final double GREATEST_DEFLECTION_RATIO = 0.1;
  private static final double GREATEST_RESIDUAL_STRESS = 0.9;
  private static final int MOST_HALF_WAVES = 50;
  private static final String GROUP = "the stiffener group";

  private final Definitions definitions;
  private final double frameSpacing;
  private final Imperfections imperfections;
  private int stiffenerCount;

  private SectionBuilder(Tree section) {
    definitions = new Definitions(section);
    Tree given = section.get("frame_spacing", "the section");
    double spacing = size(given, "frame_spacing", FARTHEST);
    frameSpacing = given.here(() -> Networks.frameSpacing(spacing));
    imperfections = imperfections(section, Imperfections.Level.TOLERANCE);
  }

  static Section build(Tree section) {
    Tree list = section.get("panels", "the section");
    if (list.items().isEmpty()) {
      throw list.isNot("panels", "a list of at least one panel");
    }
    Limits.PANELS.check(list.items().size(), list.place());
    SectionBuilder builder = new SectionBuilder(section);
    List<Panel> panels = new ArrayList<>();
    for (Tree panel : list.items()) {
      panels.add(builder.panel(panel, panel.text("name", "panel " + (panels.size() + 1))));
    }
    boolean symmetric = Boolean.parseBoolean(section.text("symmetric", "false"));
    return new Section(section.text("name", "Section"), symmetric, builder.frameSpacing, panels);
  }

  private Panel panel(Tree panel, String name) {
    String owner = "panel \"" + name + "\"";
    String of = " of " + owner;
    Material material = definitions.material(panel.get("material", owner));
    double corrosion = within(panel, "corrosion", " in mm" + of, 0, 0, THICKEST);

    Tree centre = panel.find("centre");
    Tree spacing = panel.find("frame_spacing");
    Panel plating =
        new Panel(
                name,
                point(panel.get("from", owner), owner),
                point(panel.get("to", owner), owner),
                centre == null ? null : point(centre, owner),
                size(panel.get("thickness", owner), "thickness" + of, THICKEST),
                material,
                spacing == null ? frameSpacing : size(spacing, "frame_spacing" + of, FARTHEST),
                List.of(),
                imperfections(panel, imperfections),
                corrosion,
                within(panel, "pressure", " in MPa" + of, 0, -GREATEST_PRESSURE, GREATEST_PRESSURE),
                within(
                    panel,
                    "transverse_stress",
                    " in MPa" + of,
                    0,
                    -GREATEST_STRESS,
                    GREATEST_STRESS),
                Require.choice("role", panel.text("role", "none"), Panel.Role.class),
                panel.place())
            .toBuilder().grade(definitions.grade(panel.get("material", owner))).build();
    List<Stiffener> stiffeners = new ArrayList<>();
    for (Tree group : panel.items("stiffeners")) {
      addGroup(group, plating, stiffeners);
    }
    Tree folds = panel.find("corrugation");
    return plating.toBuilder()
        .stiffeners(stiffeners)
        .openings(panel.items("openings").stream().map(one -> opening(one, plating)).toList())
        .corrugation(folds == null ? null : corrugation(folds, "the corrugation" + of))
        .effectiveness(within(panel, "effectiveness", of, 1, 0, 1))
        .mirror(Boolean.parseBoolean(panel.text("mirror", "true")))
        .voluntaryAddition(
            within(panel, "voluntary_addition", " in mm" + of, 0, 0, plating.thickness()))
        .build();
  }

  private static Opening opening(Tree opening, Panel panel) {
    String owner = "an opening in panel \"" + panel.name() + "\"";
    return new Opening(
        distance(opening.get("at", owner), "at"),
        size(opening, "width", owner),
        size(opening, "length", owner),
        opening.find("pitch") == null ? panel.frameSpacing() : size(opening, "pitch", owner),
        opening.place());
  }

  private static Corrugation corrugation(Tree folds, String owner) {
    return new Corrugation(
        Require.choice(
            "direction", folds.get("direction", owner).text(), Corrugation.Direction.class),
        size(folds, "depth", owner),
        size(folds, "flange", owner),
        size(folds, "pitch", owner));
  }

  private void addGroup(Tree group, Panel panel, List<Stiffener> all) {
    Tree designation = group.get("profile", GROUP);
    Profile profile = designation.here(() -> Profiles.parse(designation.text()));
    Stiffener.Side side =
        Require.choice("side", group.get("side", GROUP).text(), Stiffener.Side.class);
    Tree ownMaterial = group.find("material");
    Material material = ownMaterial == null ? panel.material() : definitions.material(ownMaterial);
    double corrosion = within(group, "corrosion", " in mm", panel.corrosion(), 0, THICKEST);
    Tree curveName = group.find("curve");
    UserCurve curve = curveName == null ? null : definitions.curve(curveName);
    double[] positions = positions(group, panel);
    List<String> names = names(group, positions.length);
    for (int i = 0; i < positions.length; i++) {
      all.add(
          new Stiffener(
              names.get(i),
              positions[i],
              side,
              profile,
              material,
              corrosion,
              curve,
              group.place(),
              Boolean.parseBoolean(group.text("sniped", "false")),
              Require.choice("flange", group.text("flange", "usual"), Stiffener.Flange.class),
              within(group, "voluntary_addition", " in mm", 0, 0, profile.webThickness()),
              ownMaterial == null ? panel.grade() : definitions.grade(ownMaterial)));
    }
  }

  private double[] positions(Tree group, Panel panel) {
    List<String> listed =
        Stream.of("at", "at_y", "at_z").filter(group.entries()::containsKey).toList();
    boolean spaced =
        group.find("first") != null || group.find("spacing") != null || group.find("count") != null;
    if (listed.size() != (spaced ? 0 : 1)) {
      throw new BadInputException(FileProblem.POSITIONS).at(group.place());
    }
    if (!spaced) {
      String key = listed.get(0);
      Tree at = group.get(key, GROUP);
      if (at.items().isEmpty()) {
        throw at.isNot(key, "a list of at least one distance");
      }
      count(at.items().size(), at);
      return at.items().stream().mapToDouble(each -> place(each, key, panel)).toArray();
    }
    double first = distance(group.get("first", GROUP), "first");
    Tree count = group.get("count", GROUP);
    if (count.number() < 1 || count.number() != Math.rint(count.number())) {
      throw count.isNot("count", "a whole number, 1 or more");
    }
    count((int) count.number(), count);
    double[] positions = new double[(int) count.number()];
    double spacing =
        positions.length == 1 ? 0 : size(group.get("spacing", GROUP), "spacing", FARTHEST);
    for (int i = 0; i < positions.length; i++) {
      positions[i] = first + i * spacing;
    }
    return positions;
  }

  private static double place(Tree given, String key, Panel panel) {
    double value = distance(given, key);
    return given.here(
        () ->
            switch (key) {
              case "at_y" -> Places.atY(panel, value);
              case "at_z" -> Places.atZ(panel, value);
              default -> value;
            });
  }

  private void count(int more, Tree where) {
    Limits.STIFFENERS.check((long) stiffenerCount + more, where.place());
    stiffenerCount += more;
  }

  /** One name for several stiffeners is numbered; with none, the network names them. */
  private static List<String> names(Tree group, int count) {
    Tree listed = group.find("names");
    String name = group.text("name", "");
    if (listed == null) {
      List<String> names = new ArrayList<>();
      for (int i = 1; i <= count; i++) {
        names.add(name.isEmpty() || count == 1 ? name : name + " " + i);
      }
      return names;
    }
    if (!name.isEmpty()) {
      throw new BadInputException(FileProblem.NAME_AND_NAMES).at(listed.place());
    }
    if (listed.items().size() != count) {
      throw new BadInputException(FileProblem.NAME_COUNT, listed.items().size(), count)
          .at(listed.place());
    }
    for (Tree each : listed.items()) {
      if (each.isBlank()) {
        throw each.isNot("one of the names", "at least one character");
      }
    }
    return listed.items().stream().map(Tree::text).toList();
  }

  /** Sizes that are left out are those of the fabrication tolerance. */
  private static Imperfections imperfections(Tree owner, Imperfections inherited) {
    Tree given = owner.find("imperfections");
    if (given == null) {
      return inherited;
    }
    if (!given.isObject()) {
      return Require.choice("imperfections", given.text(), Imperfections.Level.class);
    }
    if (given.entries().isEmpty()) {
      throw given.isNot("imperfections", "a level such as average, or at least one size");
    }
    Imperfections.Sizes usual = Imperfections.Level.TOLERANCE.sizes(1, 1);
    double most = GREATEST_DEFLECTION_RATIO;
    double halfWaves = within(given, "half_waves", "", 0, 0, MOST_HALF_WAVES);
    if (halfWaves != Math.rint(halfWaves)) {
      throw given.get("half_waves", "imperfections").isNot("half_waves", "a whole number");
    }
    return new Imperfections.Sizes(
        within(given, "plate_over_spacing", "", usual.plateOverSpacing(), 0, most),
        within(given, "bow_over_span", "", usual.bowOverSpan(), 0, most),
        within(given, "sway_over_span", "", usual.swayOverSpan(), 0, most),
        within(given, "residual_stress", " as a share of yield", 0, 0, GREATEST_RESIDUAL_STRESS),
        (int) halfWaves);
  }

  private static Point point(Tree pair, String owner) {
    String name = "a coordinate of " + owner;
    return new Point(distance(pair.items().get(0), name), distance(pair.items().get(1), name));
  }

  private static double distance(Tree value, String name) {
    return value.here(() -> Require.between(name, value.number(), -FARTHEST, FARTHEST));
  }

  private static double size(Tree value, String name, double greatest) {
    return value.here(
        () -> Require.between(name, Require.positive(name, value.number()), 0, greatest));
  }

  private static double size(Tree object, String key, String owner) {
    return size(object.get(key, owner), key + " of " + owner, FARTHEST);
  }

  private static double within(
      Tree owner, String key, String detail, double fallback, double low, double high) {
    Tree value = owner.find(key);
    return value == null
        ? fallback
        : value.here(() -> Require.between(key + detail, value.number(), low, high));
  }
}
