package org.hogsag.girder;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hogsag.Imperfections;
import org.hogsag.Material;
import org.hogsag.girder.frames.RingFrames;
import org.hogsag.girder.model.Settings;
import org.hogsag.member.Weakening;
import org.hogsag.section.Stiffener;
import org.hogsag.section.Strake;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Segment;

/**
 * A section with the way in which it is modelled: all that a capacity depends on, but the loads.
 */
public record Specimen(Network network, Settings settings) {
  /** The same nodes, fields and members without a weakening; itself if it has none such. */
  Specimen without(Weakening weakening) {
    boolean frames = weakening == Weakening.SOFT_FRAMES;
    if (frames && Double.isFinite(settings.frames().section().inertia())) {
      return new Specimen(network, settings.withFrames(RingFrames.AS_BUILT)).without(weakening);
    }
    if ((!frames && !settings.laws().feels(weakening)) || !has(weakening)) {
      return this;
    }
    Network other = network.withPanels(node -> true, panel -> without(panel, weakening));
    return new Specimen(
        other
            .withSegments(map(other.segments(), strip -> without(strip, weakening)))
            .withFields(
                map(
                    other.fields(),
                    field ->
                        field
                            .withSegments(map(field.segments(), strip -> without(strip, weakening)))
                            .withMaterial(without(field.material(), weakening))))
            .withLongitudinals(
                map(
                    other.longitudinals(),
                    bar -> bar.withStiffener(without(bar.stiffener(), weakening)))),
        settings);
  }

  private boolean has(Weakening weakening) {
    return switch (weakening) {
      case OPENINGS -> anyStrip(strip -> strip.opening() != null);
      case SNIPING -> anyBar(Stiffener::sniped);
      case SOFTENING ->
          anyStrip(strip -> !strip.panel().material().isPerfectlyPlastic())
              || anyBar(bar -> !bar.material().isPerfectlyPlastic());
      case PRESSURE -> anyStrip(strip -> strip.panel().pressure() != 0);
      case TRANSVERSE_STRESS -> anyStrip(strip -> strip.panel().transverseStress() != 0);
      case WELDING_STRESS -> anyStrip(strip -> isWelded(strip.panel().imperfections()));
      case PARTIAL_EFFECTIVENESS -> anyStrip(strip -> strip.panel().effectiveness() != 1);
      case SOFT_FRAMES -> anyStrip(strip -> strip.panel().framing().profile() != null);
    };
  }

  private static boolean isWelded(Imperfections given) {
    return !given.unwelded().equals(given);
  }

  private boolean anyStrip(Predicate<Segment> test) {
    for (Segment strip : network.segments()) {
      if (test.test(strip)) {
        return true;
      }
    }
    return false;
  }

  private boolean anyBar(Predicate<Stiffener> test) {
    return network.longitudinals().stream().anyMatch(bar -> test.test(bar.stiffener()));
  }

  private static Segment without(Segment strip, Weakening weakening) {
    return weakening == Weakening.OPENINGS ? strip.withOpening(null) : strip;
  }

  private static Stiffener without(Stiffener bar, Weakening weakening) {
    return bar.withSniped(bar.sniped() && weakening != Weakening.SNIPING)
        .withMaterial(without(bar.material(), weakening));
  }

  private static Material without(Material metal, Weakening weakening) {
    return weakening == Weakening.SOFTENING ? metal.perfectlyPlastic() : metal;
  }

  private static Strake without(Strake panel, Weakening weakening) {
    return switch (weakening) {
      case PRESSURE -> panel.withPressure(0);
      case TRANSVERSE_STRESS -> panel.withTransverseStress(0);
      case WELDING_STRESS -> panel.withImperfections(panel.imperfections().unwelded());
      case SOFTENING -> panel.withMaterial(panel.material().perfectlyPlastic());
      case PARTIAL_EFFECTIVENESS -> panel.withEffectiveness(1);
      case SOFT_FRAMES -> panel.withFraming(panel.framing().withProfile(null));
      case SNIPING, OPENINGS -> panel;
    };
  }

  private static <T> List<T> map(List<T> all, Function<T, T> change) {
    return all.stream().map(change).toList();
  }
}
