package org.hogsag.girder.mesh;

import java.util.List;
import org.hogsag.Material;
import org.hogsag.numerics.Fitted;
import org.hogsag.section.Profile;
import org.hogsag.section.network.Network.Field;
import org.hogsag.section.network.Network.Longitudinal;
import org.hogsag.section.network.Network.Support;

/**
 * How firmly stiffeners and sturdier neighbours hold a field's edges against rotation as it buckles
 * in shear, in half-waves as long as it is wide.
 */
final class EdgeFixity {

  private EdgeFixity() {}

  /** The mean of the two edges: 0 for hinges, 1 for clamps. */
  static double of(Field field, SupportLines lines) {
    return (edge(field, field.from(), lines) + edge(field, field.to(), lines)) / 2;
  }

  /** The width that lies under the thinnest web or plate at each edge, and cannot buckle [mm]. */
  static double covered(Field field, SupportLines lines) {
    return (thinnest(field, field.from(), lines) + thinnest(field, field.to(), lines)) / 2;
  }

  private static double thinnest(Field field, int node, SupportLines lines) {
    double thickness = Double.POSITIVE_INFINITY;
    for (Longitudinal longitudinal : lines.stiffenersAt(node)) {
      thickness = Math.min(thickness, longitudinal.stiffener().profile().webThickness());
    }
    for (Field other : lines.fieldsAt(node)) {
      if (lines.support(node) == Support.JUNCTION && other.index() != field.index()) {
        thickness = Math.min(thickness, other.thickness());
      }
    }
    return Double.isFinite(thickness) ? thickness : 0;
  }

  private static double edge(Field field, int node, SupportLines lines) {
    double wave = Math.PI / field.width();
    List<Field> fields = lines.fieldsAt(node);
    double spring = 0;
    for (Longitudinal longitudinal : lines.stiffenersAt(node)) {
      spring += stiffener(longitudinal, wave) / fields.size();
    }
    // A neighbour helps as far as it is from buckling under the same shear flow, whose sign cannot
    // matter.
    for (Field other : fields) {
      double nearness = bucklingFlow(field) / bucklingFlow(other);
      double spare = Math.max(0, 1 - nearness * nearness);
      spring +=
          spare
              * 2
              * wave
              * other.material().rigidity(other.thickness())
              / Math.max(1, fields.size() - 1);
    }
    double ratio = spring * field.width() / field.material().rigidity(field.thickness());
    return ratio / (ratio + Fitted.HALF_FIXED_EDGE);
  }

  /** In proportion to the shear flow at which the field buckles. */
  private static double bucklingFlow(Field field) {
    double side = Math.min(field.width(), field.length());
    return field.material().rigidity(field.thickness()) / (side * side);
  }

  /** Twisting, with the flange's sideways bending acting through the flexible web [Nmm/mm]. */
  private static double stiffener(Longitudinal longitudinal, double wave) {
    Profile profile = longitudinal.stiffener().profile();
    Material material = longitudinal.stiffener().material();
    double height = profile.webHeight();
    double web = material.rigidity(profile.webThickness());
    double shear = material.shearModulus() * wave * wave;
    double webTwist = Math.min(2 * wave * web, shear * height * cube(profile.webThickness()) / 3);
    double flange =
        shear * profile.flangeWidth() * cube(profile.flangeThickness()) / 3
            + material.modulus()
                * Math.pow(wave, 4)
                * cube(profile.flangeWidth())
                * profile.flangeThickness()
                * height
                * height
                / 12;
    double webBending = 3 * web / height;
    return webTwist + flange * webBending / (flange + webBending);
  }

  private static double cube(double value) {
    return value * value * value;
  }
}
