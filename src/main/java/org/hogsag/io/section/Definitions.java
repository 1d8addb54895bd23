package org.hogsag.io.section;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.BadInputException;
import org.hogsag.Input;
import org.hogsag.Inputs;
import org.hogsag.Material;
import org.hogsag.errors.FileProblem;
import org.hogsag.errors.Require;
import org.hogsag.errors.SectionProblem;
import org.hogsag.io.Limits;
import org.hogsag.io.Spelling;
import org.hogsag.io.tree.Tree;
import org.hogsag.section.Grades;
import org.hogsag.section.UserCurve;
import org.jspecify.annotations.Nullable;

/** The materials and curves that a section file defines, for its panels to name. */
final class Definitions {
  /** A tested unit may harden a little beyond yield; more than this is a stress in other units. */
  private static final double GREATEST_STRESS_RATIO = 1.2;

  private static final double GREATEST_STRAIN_RATIO = 1000;
  private static final int FEWEST_POINTS = 3;

  /** A measured curve may lie this far above Hooke's line: as a factor, and in yield stresses. */
  private static final double STIFFEST = 1.5;

  private static final double NOISE = 0.05;

  private final Map<String, Material> materials = new LinkedHashMap<>();
  private final Map<String, Material> grades = new HashMap<>();
  private final Map<String, UserCurve> curves = new LinkedHashMap<>();

  Definitions(Tree section) {
    Limits.DEFINITIONS.check(
        (long) section.entries("materials").size() + section.entries("curves").size(),
        section.place());
    section.entries("materials").forEach((name, tree) -> materials.put(name, define(name, tree)));
    section.entries("curves").forEach((name, tree) -> curves.put(name, defineCurve(name, tree)));
  }

  /** A defined name comes before a yield stress or a grade of the same spelling. */
  Material material(Tree reference) {
    String name = reference.text();
    Material defined = lookUp(materials, name);
    return defined != null
        ? defined.named(name)
        : grades.computeIfAbsent(name, same -> reference.here(() -> steel(name)));
  }

  UserCurve curve(Tree reference) {
    UserCurve curve = lookUp(curves, reference.text());
    if (curve != null) {
      return curve;
    }
    throw (curves.isEmpty()
            ? new BadInputException(FileProblem.MISSING, "the section", "curves")
            : Spelling.unknown("curve", reference.text(), curves.keySet()))
        .at(reference.place());
  }

  private Material steel(String name) {
    if (Material.alloy(name).isEmpty()
        && Grades.isOtherThanSteel(name)
        && Spelling.nearest(name, materials.keySet()) == null) {
      throw new BadInputException(SectionProblem.NO_MODULUS, name);
    }
    if (Grades.isGrade(name) || Material.alloy(name).isPresent() || name.matches("(?s)[-\\d].*")) {
      return Material.parse(name);
    }
    String meant = Spelling.nearest(name, materials.keySet());
    throw meant == null
        ? new BadInputException(SectionProblem.UNKNOWN_GRADE, name)
        : new BadInputException(FileProblem.MISSPELT, "material", name, meant);
  }

  /** By the exact name, or else by the only one that differs just in letter case. */
  private static <T> @Nullable T lookUp(Map<String, T> defined, String name) {
    if (defined.containsKey(name) || defined.isEmpty()) {
      return defined.get(name);
    }
    List<String> alike = defined.keySet().stream().filter(name::equalsIgnoreCase).toList();
    if (alike.size() > 1) {
      throw Spelling.unknown("name", name, alike);
    }
    return alike.isEmpty() ? null : defined.get(alike.get(0));
  }

  private Material define(String name, Tree material) {
    Inputs values =
        new KeyReader(this)
            .values(material, Input.declaredIn(Material.class), "material \"" + name + "\"");
    if (material.find("modulus") == null && Grades.isOtherThanSteel(name)) {
      throw new BadInputException(SectionProblem.NO_MODULUS, name).at(material.place());
    }
    return Material.of(values);
  }

  private static UserCurve defineCurve(String name, Tree curve) {
    String owner = "curve \"" + name + "\"";
    List<Tree> strains = curve.get("strain_ratio", owner).items();
    List<Tree> stresses = curve.get("stress_ratio", owner).items();
    if (strains.size() != stresses.size() || strains.size() < FEWEST_POINTS) {
      throw new BadInputException(FileProblem.CURVE_LENGTH, name, strains.size(), stresses.size())
          .at(curve.place());
    }
    List<Double> strain = ratios("a strain_ratio of " + owner, strains, GREATEST_STRAIN_RATIO);
    List<Double> stress = ratios("a stress_ratio of " + owner, stresses, GREATEST_STRESS_RATIO);
    for (int i = 1; i < strain.size(); i++) {
      if (strain.get(i) <= strain.get(i - 1)) {
        throw new BadInputException(
                FileProblem.CURVE_NOT_RISING, name, strain.get(i), strain.get(i - 1))
            .at(strains.get(i).place());
      }
    }
    if (strain.get(0) == 0 && stress.get(0) > 1e-6) {
      throw new BadInputException(FileProblem.CURVE_START, name, stress.get(0))
          .at(stresses.get(0).place());
    }
    for (int i = 0; i < strain.size(); i++) {
      if (stress.get(i) > STIFFEST * strain.get(i) + NOISE) {
        throw new BadInputException(FileProblem.CURVE_TOO_STIFF, name, stress.get(i), strain.get(i))
            .at(strains.get(i).place());
      }
    }
    double peak = stress.stream().mapToDouble(Double::doubleValue).max().orElseThrow();
    curve.here(() -> Require.positive("the greatest stress_ratio of " + owner, peak));
    return new UserCurve(name, strain, stress);
  }

  private static List<Double> ratios(String name, List<Tree> values, double greatest) {
    return values.stream()
        .map(value -> value.here(() -> Require.between(name, value.number(), 0, greatest)))
        .toList();
  }
}
