package org.hogsag;

import org.hogsag.plate.FactorSource;
import org.hogsag.study.fields.CheckedPlating;
import org.jspecify.annotations.Nullable;

/**
 * The buckling proof of every plate field and stiffener of a section, under the stresses of linear
 * beam theory and each panel's own pressure and transverse stress.
 *
 * <pre>{@code
 * BucklingResult result =
 *     BucklingCheck.of(PlateMethod.HAYWARD_DAVIDSON).check(girder, Loads.none().withMoment(-4e6));
 * }</pre>
 */
public final class BucklingCheck {
  private final CheckedPlating.Options options;

  private BucklingCheck(PlateMethod method, @Nullable FactorSource source, boolean bending) {
    options = new CheckedPlating.Options(method, source, bending);
  }

  /** With this method for the plates. Stiffeners are checked as by {@link StiffenerCheck}. */
  public static BucklingCheck of(PlateMethod method) {
    return new BucklingCheck(method, null, false);
  }

  /** The same with reduction factors from here, in place of the method's usual ones. */
  public BucklingCheck withFactors(Plate.Factors source) {
    return new BucklingCheck(options.method(), source.internal(), options.inPlaneBending());
  }

  /**
   * The same with credit for a stress that falls across a field; otherwise its worst counts
   * throughout.
   */
  public BucklingCheck withInPlaneBending() {
    return new BucklingCheck(options.method(), options.source(), true);
  }

  /**
   * Checks the girder's section in its condition.
   *
   * @throws BadInputException without any load, or for a torque on a section with no closed cell
   */
  public BucklingResult check(HullGirder girder, Loads loads) {
    return new BucklingResult(girder, CheckedPlating.of(girder.network(), loads, options), null);
  }
}
