package org.hogsag.section;

import java.util.OptionalDouble;
import org.hogsag.Material;
import org.hogsag.Stiffeners;
import org.hogsag.errors.Withers;
import org.jspecify.annotations.Nullable;

/**
 * One longitudinal of a row of {@link Stiffeners}, whose inputs say what each component means.
 *
 * @param name the user's name for it, or empty
 * @param at distance along the panel from its start [mm]
 * @param addition the corrosion addition t_c, if one was given for it or its panel [mm]
 * @param source where the user wrote it, such as {@code midship.json:41}, or empty
 */
@Withers
public record Stiffener(
    String name,
    double at,
    Stiffeners.Side side,
    Profile profile,
    Material material,
    OptionalDouble addition,
    @Nullable UserCurve curve,
    String source,
    boolean sniped,
    Stiffeners.@Nullable Flange flange,
    double voluntaryAddition)
    implements StiffenerBuilder.With {
  /** The corrosion addition, or 0 if none was given [mm]. */
  public double corrosion() {
    return addition.orElse(0);
  }
}
