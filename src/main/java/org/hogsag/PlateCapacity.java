package org.hogsag;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.io.json.JsonObject;
import org.hogsag.io.json.PlateJson;
import org.hogsag.plate.Capacity;
import org.hogsag.plate.InteractionCurve;
import org.hogsag.plate.ReductionFactors;
import org.hogsag.plate.StressStrain;
import org.hogsag.report.PlateReport;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.PlateText;
import org.hogsag.study.fields.PlateAssessment;
import org.jspecify.annotations.Nullable;

/** A method's answer for one plate and its loads; of several methods, the lowest one's. */
public final class PlateCapacity extends Result {
  /** The two stresses that vary along an interaction curve. */
  public enum Plane {
    /** Along and across. */
    SX_SY,
    /** Along, and shear. */
    SX_TAU,
    /** Across, and shear. */
    SY_TAU
  }

  private final Plate plate;
  private final List<PlateMethod> methods;
  private final @Nullable Plane plane;
  private final boolean stressStrain;
  private final PlateAssessment result;

  PlateCapacity(
      Plate plate, List<PlateMethod> methods, @Nullable Plane plane, boolean stressStrain) {
    this.plate = plate;
    this.methods = methods;
    this.plane = plane;
    this.stressStrain = stressStrain;
    PlateAssessment found = plate.assess(methods);
    if (stressStrain) {
      found.traceStressStrain();
    }
    if (plane != null) {
      found.traceInteraction(InteractionCurve.Plane.valueOf(plane.name()));
    }
    result = found;
  }

  /** The same with the closed curve on which the plate fails, the other loads being held. */
  public PlateCapacity withInteraction(Plane plane) {
    return new PlateCapacity(plate, methods, Objects.requireNonNull(plane), stressStrain);
  }

  /** The same with that curve in the plane that shows most of the plate's load. */
  public PlateCapacity withInteraction() {
    return withInteraction(Plane.valueOf(InteractionCurve.Plane.of(result.load()).name()));
  }

  /**
   * The same with the plate's stress-strain curve.
   *
   * @throws BadInputException if the one method has none for this plate and load
   */
  public PlateCapacity withStressStrain() {
    return new PlateCapacity(plate, methods, plane, true);
  }

  /** The method whose answer this is. */
  public PlateMethod method() {
    return PlateMethod.valueOf(result.lowest().getKey().name());
  }

  /**
   * The multiple of the in-plane stresses at which the plate fails. It is zero if the pressure
   * alone exhausts the plate, and infinite if the stresses never do.
   */
  public double loadFactor() {
    return capacity().loadFactor();
  }

  /**
   * One over the load factor; where that is zero, the pressure over that which exhausts the plate.
   */
  public double utilisation() {
    return capacity().utilisation();
  }

  /**
   * The limit that governs, in the words of the JSON output, such as {@code von-mises}. More may be
   * added.
   */
  public String governing() {
    return Text.label(capacity().governing());
  }

  /** The reduction factors for sx, sy and tau; empty for a method that uses none. */
  public List<Double> factors() {
    ReductionFactors kappa = capacity().factors();
    return kappa == null ? List.of() : List.of(kappa.x(), kappa.y(), kappa.tau());
  }

  /** The interaction curve's points, each as sx, sy and tau in MPa; empty if there is none. */
  public List<double[]> interaction() {
    InteractionCurve curve = result.interactions().get(result.lowest().getKey());
    return curve == null
        ? List.of()
        : curve.points().stream().map(at -> new double[] {at.sx(), at.sy(), at.tau()}).toList();
  }

  /**
   * The stress-strain curve's points, each as strain and stress over yield; empty if there is none.
   */
  public List<double[]> stressStrain() {
    StressStrain curve = result.curves().get(result.lowest().getKey());
    return curve == null
        ? List.of()
        : IntStream.range(0, curve.strainRatio().size())
            .mapToObj(i -> new double[] {curve.strainRatio().get(i), curve.stressRatio().get(i)})
            .toList();
  }

  @Override
  List<Warning> cautions() {
    return result.warnings();
  }

  private Capacity capacity() {
    return result.lowest().getValue();
  }

  @Override
  JsonObject json() {
    return PlateJson.of(result);
  }

  @Override
  void print(PrintWriter out) {
    PlateText.print(result, out);
  }

  /** A page always has a curve. */
  @Override
  Page page() {
    return PlateReport.page(plane == null && !stressStrain ? withInteraction().result : result);
  }
}
