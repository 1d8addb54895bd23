package org.hogsag.macro;

import java.util.List;
import org.hogsag.Material;
import org.hogsag.macro.MembraneLoad.EdgeSprings;

/**
 * What welding and lateral pressure do to a plate before it is loaded in its plane. Strain counts
 * from that state, and the plate's deflection is the one after welding. Stresses are in MPa.
 *
 * @param weldingStress the compression along direction 1 between the welds
 * @param pressureStress the largest von Mises stress on a face from the pressure alone
 * @param flat the stiffness that the plate has apart from its own deflection, in series with it
 */
public record Preload(
    double weldingStress, double pressure, double pressureStress, Stiffness flat) {
  /**
   * A plate holds a welding stress of at most this share of its buckling stress; it sheds the rest.
   */
  private static final double HELD = 0.9;

  /** The pressure's smooth shape has settled with so many terms. */
  private static final int TERMS = 40;

  static Preload none(Material material) {
    return new Preload(0, 0, 0, Stiffness.of(material));
  }

  /**
   * For welds along direction 1, and a pressure that acts on the neighbouring fields too.
   *
   * @param residual the welding stress of a long plate, over yield. A wide plate has the same zones
   *     at yield in tension along its edges, and spreads their force over its width.
   * @param stretched whether the plate is pulled along direction 1, so that those zones carry no
   *     more
   */
  public static Preload of(
      DistortedPlate plate, double residual, double pressure, boolean stretched) {
    Material material = plate.material();
    double zones = Math.min(1, plate.length() / plate.width()) * residual / (1 + residual);
    double share = zones / (1 - zones);
    double buckling = 1 / BucklingMode.of(plate, MembraneLoad.stresses(1, 0)).ratio();
    Preload pressed = pressure == 0 ? none(material) : pressed(plate, Math.abs(pressure));
    return new Preload(
        Math.min(share * material.yieldStress(), HELD * buckling),
        pressure,
        pressed.pressureStress,
        stretched ? pressed.flat.softerAlong(share / material.modulus()) : pressed.flat);
  }

  /**
   * The pressure dents all fields to one side, as clamped plates. That shape is orthogonal to one
   * that alternates, so their compliances add. Its stiffness is the tangent without in-plane load.
   */
  private static Preload pressed(DistortedPlate plate, double pressure) {
    DistortedPlate clamped =
        DistortedPlate.of(
                plate.length(), plate.width(), plate.thickness(), 0, 1, 1, plate.material())
            .asHungryHorse();
    List<Term> terms = Term.smoothest(clamped, TERMS, Double.POSITIVE_INFINITY);
    PlateEnergy energy = new PlateEnergy(clamped, terms, pressure);
    EdgeSprings free = MembraneLoad.stresses(0, 0).edges(clamped);
    StableShape shape = new StableShape(energy, energy.unloaded()).settle(free);
    Stiffness tangent = Membrane.tangent(energy, free, shape.amplitudes());
    Membrane state = new Membrane(shape, 0, 0, 0, 0, tangent, tangent);
    return new Preload(0, pressure, new Surface(state).peaks(0).stress(), tangent);
  }
}
