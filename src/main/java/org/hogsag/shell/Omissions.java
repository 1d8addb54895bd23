package org.hogsag.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hogsag.BadInputException;
import org.hogsag.Ends;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Text;
import org.hogsag.section.Panel;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Field;
import org.hogsag.section.network.Network.Longitudinal;
import org.hogsag.section.network.Network.Segment;

/** What a shell model cannot hold, or takes otherwise than the section says. */
final class Omissions {
  private static final int MOST_NAMES = 6;

  private final Network network;
  private final List<String> warnings;

  private Omissions(Network network) {
    this.network = network;
    warnings = new ArrayList<>(network.warnings());
  }

  /** Without these, the model would be stronger than the section. */
  static void refuseInitialStresses(Network network) {
    for (Field field : network.fields()) {
      for (Segment segment : field.segments()) {
        Panel panel = segment.panel();
        if (InitialDeflections.sizes(panel, field).residualStress() > 0) {
          throw new BadInputException(MechanicsProblem.WELDING_STRESS, panel.name())
              .at(panel.source());
        }
        if (panel.transverseStress() != 0) {
          throw new BadInputException(MechanicsProblem.TRANSVERSE_STRESS, panel.name())
              .at(panel.source());
        }
      }
    }
  }

  static List<String> of(Network network, ShellPlan plan, Stations stations) {
    Omissions found = new Omissions(network);
    found.ofPanels(stations);
    found.ofModel(plan, stations);
    return List.copyOf(found.warnings);
  }

  private void ofPanels(Stations stations) {
    panels(
        "the shell model gives %s a lower modulus for partial effectiveness; that also makes it"
            + " softer in shear and buckle at a lower stress, so the capacity may be too low",
        panel -> panel.effectiveness() < 1);
    panels(
        "the frame spacing of %s does not divide the longest one; the shell model takes the next"
            + " longer spacing that does",
        panel -> !stations.fits(panel.frameSpacing()));
    name(
        "the pitch of the openings in %s does not divide the shell model's length, so pitch and"
            + " length are scaled until it does; another number of bays may fit",
        network.segments().stream()
            .filter(segment -> segment.opening() != null && !stations.fits(segment.opening()))
            .map(segment -> segment.panel().name()));
    name(
        "the shell model takes the scantlings of %s, and not the load-shortening curve given",
        network.longitudinals().stream()
            .filter(longitudinal -> longitudinal.stiffener().curve() != null)
            .map(Longitudinal::name));
  }

  private void ofModel(ShellPlan plan, Stations stations) {
    int usual = ShellPlan.usualAcross(plan.growing(), plan.held());
    if (plan.across() < usual) {
      warnings.add(
          Text.format(
              "with %s elements across a plate the shell model is too stiff, and its capacity may"
                  + " be too high; these loads need %s",
              plan.across(), usual));
    }
    double asked = plan.bays() * network.frameSpacing();
    double repeat = stations.length() / stations.repeats;
    if (repeat > 1.01 * asked && (plan.hasShear() || plan.ends() == Ends.PLANE)) {
      warnings.add(
          Text.format(
              "the shell model holds whole spans of its longest members, so its ends are %s mm apart"
                  + " and not %s mm; under shear or between plane ends that changes the capacity",
              repeat, asked));
    }
  }

  private void panels(String template, Predicate<Panel> concerned) {
    name(
        template,
        network.segments().stream().map(Segment::panel).filter(concerned).map(Panel::name));
  }

  private void name(String template, Stream<String> members) {
    List<String> names = members.distinct().toList();
    if (!names.isEmpty()) {
      String first =
          names.stream()
              .limit(MOST_NAMES)
              .map(name -> '"' + name + '"')
              .collect(Collectors.joining(", "));
      int more = names.size() - MOST_NAMES;
      warnings.add(Text.format(template, first + (more > 0 ? " and " + more + " more" : "")));
    }
  }
}
