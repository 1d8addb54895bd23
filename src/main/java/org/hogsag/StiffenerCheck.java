package org.hogsag;

import java.util.List;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Require;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.plate.ElementaryPlate;
import org.hogsag.study.fields.PlateAssessment;
import org.hogsag.study.stiffener.EndFixity;
import org.hogsag.study.stiffener.StiffenerAssessment;
import org.hogsag.study.stiffener.StiffenerProof;

/**
 * The buckling proof of a stiffener and its panel after IACS UR S35, with that of the plating
 * beside it. Sizes are in mm and stresses in MPa, x runs along the stiffener, and compression is
 * positive. A value that cannot be meant is refused with a {@link BadInputException}.
 *
 * <pre>{@code
 * Unit unit = Unit.of(4980, 830, 20.5, Material.steel(315), "T 550x12+150x25").withPressure(0.2);
 * double utilisation = StiffenerCheck.of(unit).withStresses(200, 40, 30).check().utilisation();
 * }</pre>
 */
public final class StiffenerCheck {
  private final StiffenerProof proof;
  private final Plate plating;

  private StiffenerCheck(StiffenerProof proof, Plate plating) {
    this.proof = proof;
    this.plating = plating;
  }

  /**
   * For this unit's sizes, materials and pressure. The proof has imperfections of its own, and the
   * stress across the plating is its sy, so a unit with either is refused.
   */
  public static StiffenerCheck of(Unit unit) {
    StiffenedPlate sizes = unit.internal();
    if (sizes.transverseStress() != 0 || !sizes.imperfections().equals(Imperfections.TOLERANCE)) {
      throw new BadInputException(MechanicsProblem.UNIT_NOT_PLAIN);
    }
    Plate plating =
        Plate.of(
            ElementaryPlate.of(sizes.span(), sizes.spacing(), sizes.thickness(), sizes.plate()));
    return new StiffenerCheck(
        new StiffenerProof(sizes, EndFixity.CONTINUOUS, sizes.span(), false, 1),
        plating.withPressure(sizes.pressure()));
  }

  /** The same with these stresses along the stiffener, across the plating and in shear. */
  public StiffenerCheck withStresses(double sx, double sy, double tau) {
    return new StiffenerCheck(proof, plating.withStresses(sx, sy, tau));
  }

  /** The same with stresses that are fitted to the finite elements of a plate field beside it. */
  public StiffenerCheck withStresses(List<Plate.Element> elements) {
    return new StiffenerCheck(proof, plating.withStresses(elements));
  }

  /** The same with an sy that falls along the span to this share of it; 1 is uniform. */
  public StiffenerCheck withEdgeRatio(double ofSy) {
    return new StiffenerCheck(proof, plating.withEdgeRatios(1, ofSy));
  }

  /** The same with an sx from a shell model's plating, less the Poisson's share of sy in it. */
  public StiffenerCheck withShellStresses() {
    return with(proof.ends(), proof.bracketSpacing(), true);
  }

  /** The same with so many ends cut short of the frames: 0, which is the default, 1 or 2. */
  public StiffenerCheck withSnipedEnds(int count) {
    Require.between("the number of sniped ends", count, 0, 2);
    EndFixity ends =
        List.of(EndFixity.CONTINUOUS, EndFixity.ONE_SNIPED, EndFixity.SNIPED).get(count);
    return with(ends, proof.bracketSpacing(), proof.shellStresses());
  }

  /** The same with tripping brackets, at most this far from each other and from the frames. */
  public StiffenerCheck withBracketSpacing(double spacing) {
    Require.between("the brackets' spacing in mm", spacing, 20, proof.unit().span());
    return with(proof.ends(), spacing, proof.shellStresses());
  }

  /** The same with your own reduction factors in the plating's proof, as for a {@link Plate}. */
  public StiffenerCheck withPlateFactors(double x, double y, double tau) {
    return new StiffenerCheck(proof, plating.withFactors(x, y, tau));
  }

  /**
   * The capacity as the in-plane stresses grow together, with the default method for the plating.
   */
  public StiffenerCapacity check() {
    return check(PlateMethod.HAYWARD_DAVIDSON);
  }

  /** The same with this method for the plating. */
  public StiffenerCapacity check(PlateMethod method) {
    PlateAssessment plate = plating.assess(List.of(method));
    StiffenerProof bent =
        new StiffenerProof(
            proof.unit(),
            proof.ends(),
            proof.bracketSpacing(),
            proof.shellStresses(),
            plate.assumptions().psi().y());
    return new StiffenerCapacity(StiffenerAssessment.of(bent, plate), method);
  }

  private StiffenerCheck with(EndFixity ends, double brackets, boolean shell) {
    return new StiffenerCheck(new StiffenerProof(proof.unit(), ends, brackets, shell, 1), plating);
  }
}
