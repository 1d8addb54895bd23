package org.hogsag;

import org.hogsag.girder.model.Settings;
import org.hogsag.member.physical.PhysicalLaws;
import org.jspecify.annotations.Nullable;

/**
 * The user's choices of how a girder is modelled.
 *
 * @param method null until one is chosen, since a rule check has another default
 */
record Model(@Nullable Method method, PlateLaw plateLaw, Settings settings) {
  static final Model DEFAULT =
      new Model(null, PlateLaw.MACRO, Settings.of(Method.PHYSICAL.internal()));

  Model withLaws(@Nullable Method chosen, PlateLaw law) {
    var method = (chosen == null ? Method.PHYSICAL : chosen).internal();
    Settings other = settings.withMethod(method);
    boolean physical = chosen == null || chosen == Method.PHYSICAL;
    return new Model(chosen, law, physical ? other.withLaws(new PhysicalLaws(law)) : other);
  }

  Model with(Settings other) {
    return new Model(method, plateLaw, other);
  }
}
