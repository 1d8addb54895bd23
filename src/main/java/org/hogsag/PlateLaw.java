package org.hogsag;

/** How plating shortens before it collapses, in the {@link Method#PHYSICAL physical} method. */
public enum PlateLaw {
  /** By the macro material's secant stiffness (Palm 2016), which knows the plate's deflection. */
  MACRO,
  /** By Koiter's post-buckling curve of a flat plate. */
  KOITER
}
