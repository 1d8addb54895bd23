package org.hogsag.girder.load;

import org.hogsag.section.network.Network.Field;

/** What acts on each plate field of a bay besides the hull girder's stress, and is held. */
public interface LocalLoads {
  /** What the section file gives. */
  LocalLoads OF_PANELS =
      new LocalLoads() {
        @Override
        public double pressure(Field field) {
          return field.panel().pressure();
        }

        @Override
        public double transverseStress(Field field) {
          return field.panel().transverseStress();
        }
      };

  /** Positive on the face without stiffeners [MPa]. */
  double pressure(Field field);

  /** Compression across the field [MPa]. */
  double transverseStress(Field field);

  /** Whether the transverse stress is that of a hold's floors as they bend. */
  default boolean areFromFloors() {
    return false;
  }

  /** The pressure that a member's law is computed for, so that nearly equal members share one. */
  default double roundedPressure(double pressure) {
    return pressure;
  }

  /** The transverse stress that a member's law is computed for. */
  default double roundedStress(double stress) {
    return stress;
  }
}
