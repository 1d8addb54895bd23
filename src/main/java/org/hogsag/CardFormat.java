package org.hogsag;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hogsag.errors.Caution;
import org.hogsag.errors.FileProblem;
import org.hogsag.errors.Require;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.io.cards.CardWriter;
import org.hogsag.io.cards.ElementSets;
import org.hogsag.macro.DistortedPlate;
import org.hogsag.macro.MaterialSet;
import org.hogsag.macro.Matrices;
import org.hogsag.study.stiffness.FieldStiffness;

/**
 * How macro materials are written as input for a finite-element solver, in N, mm, MPa and tonne.
 * Fields of like stiffness share a material, and a section is one material at one thickness. A
 * value that cannot be meant is refused with a {@link BadInputException}.
 *
 * <pre>{@code
 * String cards = CardFormat.of(CardFormat.Solver.ABAQUS).cards(material).text();
 * }</pre>
 */
public final class CardFormat {
  /** The input formats. */
  public enum Solver {
    /** CalculiX. It has one material for stretching and bending, so both are reduced. */
    CALCULIX,
    /** Abaqus. */
    ABAQUS,
    /** Nastran, in large fields. */
    NASTRAN,
    /** ANSYS Mechanical APDL. */
    ANSYS
  }

  /** One shell element of your model. */
  public static final class Element {
    private final ElementSets.Element element;

    private Element(int number, int property, String field) {
      element = new ElementSets.Element(number, property, field);
    }

    /**
     * The element of this number, in the plate field of this name; with one field it may be empty.
     */
    public static Element of(int number, String field) {
      return new Element(number, number, Objects.requireNonNull(field));
    }

    /** The same with the number of its PSHELL, for Nastran. The default is its own number. */
    public Element withProperty(int property) {
      return new Element(element.number(), property, element.field());
    }
  }

  private final Solver solver;
  private final MacroMaterial.Kind kind;
  private final double tolerance;
  private final int firstId;
  private final double density;
  private final List<ElementSets.Element> elements;

  private CardFormat(
      Solver solver,
      MacroMaterial.Kind kind,
      double tolerance,
      int firstId,
      double density,
      List<ElementSets.Element> elements) {
    this.solver = Objects.requireNonNull(solver);
    this.kind = Objects.requireNonNull(kind);
    this.tolerance = tolerance;
    this.firstId = firstId;
    this.density = density;
    this.elements = elements;
    Require.between("the density in kg/m3", density, 100, 25_000);
    MaterialSet.check(tolerance / 100, firstId);
  }

  /** The secant stiffness, a tolerance of 5 %, numbers from 1001, and the density of steel. */
  public static CardFormat of(Solver solver) {
    return new CardFormat(solver, MacroMaterial.Kind.SECANT, 5, 1001, 7850, List.of());
  }

  /** The same with this one of the three stiffnesses. */
  public CardFormat withMatrix(MacroMaterial.Kind kind) {
    return new CardFormat(solver, kind, tolerance, firstId, density, elements);
  }

  /** The same with fields that differ by up to so many per cent sharing a material. */
  public CardFormat withTolerance(double percent) {
    return new CardFormat(solver, kind, percent, firstId, density, elements);
  }

  /** The same with this number for the first material and the first section. */
  public CardFormat withFirstId(int id) {
    return new CardFormat(solver, kind, tolerance, id, density, elements);
  }

  /** The same with this density in kg/m³. */
  public CardFormat withDensity(double density) {
    return new CardFormat(solver, kind, tolerance, firstId, density, elements);
  }

  /** The same with cards that also give these elements their sections. */
  public CardFormat withElements(List<Element> elements) {
    return new CardFormat(
        solver,
        kind,
        tolerance,
        firstId,
        density,
        elements.stream().map(each -> each.element).toList());
  }

  /** The cards of one plate, with its warnings as comments. */
  public Cards cards(MacroMaterial material) {
    Collector one = collector();
    one.add(material);
    return one.cards(material.cautions());
  }

  /** The cards of all plate fields of a section, with its warnings as comments. */
  public Cards cards(ReducedStiffness stiffness) {
    Collector all = collector();
    for (FieldStiffness each : stiffness.internal().fields()) {
      var field = each.field();
      all.add(field.name(), each.matrices(), field.thickness(), field.material());
    }
    return all.cards(stiffness.cautions());
  }

  /** A way to write the cards of many plates without keeping their results. */
  public Collector collector() {
    return new Collector(this);
  }

  /** Plates that are being gathered for one set of cards. It belongs to one thread. */
  public static final class Collector {
    private final CardFormat format;
    private final MaterialSet set;
    private final List<Cards.Numbers> numbers = new ArrayList<>();
    private long warned;

    private Collector(CardFormat format) {
      this.format = format;
      set = new MaterialSet(format.tolerance / 100, format.firstId);
    }

    /** Adds a plate, and says which material and section it got. */
    public Cards.Numbers add(MacroMaterial material) {
      DistortedPlate plate = material.state().plate();
      String name = material.name().isEmpty() ? "the plate" : material.name();
      warned += material.cautions().isEmpty() ? 0 : 1;
      return add(name, material.state().matrices(), plate.thickness(), plate.material());
    }

    private Cards.Numbers add(String name, Matrices matrices, double thickness, Material metal) {
      MaterialSet.Shell section =
          set.add(name, matrices.get(format.kind.internal()), thickness, metal);
      Cards.Numbers given = new Cards.Numbers(section.material().id(), section.id());
      numbers.add(given);
      return given;
    }

    /** The cards of the plates so far. A warning says how many of them had warnings. */
    public Cards cards() {
      return cards(Caution.WARNED_FIELDS.onlyIf(warned > 0, warned));
    }

    private Cards cards(List<Warning> given) {
      if (numbers.isEmpty()) {
        throw new BadInputException(FileProblem.NO_FIELDS);
      }
      ElementSets sets = format.elements.isEmpty() ? null : new ElementSets(set, format.elements);
      List<Warning> all = new ArrayList<>(given);
      all.addAll(sets == null ? List.of() : sets.warnings());
      List<String> warnings = Warning.merged(all);
      var solver = CardWriter.Solver.valueOf(format.solver.name());
      String text =
          CardWriter.write(solver, set, sets, format.density, Text.label(format.kind), warnings);
      return new Cards(text, CardWriter.summary(set), numbers, warnings);
    }
  }
}
