package org.hogsag.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hogsag.Load;
import org.hogsag.errors.Text;
import org.hogsag.girder.mesh.Member;
import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.Failure;
import org.hogsag.girder.result.State;
import org.hogsag.girder.result.Step;
import org.hogsag.member.FailureMode;
import org.hogsag.report.markup.Numbers;
import org.hogsag.report.page.Playback;
import org.hogsag.report.page.Playback.Frame;
import org.hogsag.report.page.Playback.Reading;
import org.hogsag.report.page.Playback.Stage;
import org.hogsag.section.Point;
import org.hogsag.section.network.Bounds;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Network.Longitudinal;

/** Turns a girder's path into what a slider plays back. */
final class CollapseFrames {
  /** Below this strain across the section, bending is round-off and has no neutral axis. */
  private static final double LEAST_BENDING = 1e-6;

  private final Network network;
  private final List<Member> members;
  private final Bounds bounds;

  /** For each field: the members that have plating in it. */
  private final List<List<Member>> byField = new ArrayList<>();

  CollapseFrames(Network network, List<Member> members) {
    this.network = network;
    this.members = members;
    bounds = Bounds.of(network);
    network.fields().forEach(field -> byField.add(new ArrayList<>()));
    for (Member member : members) {
      member.plating().forEach(plate -> byField.get(plate.field().index()).add(member));
    }
  }

  /** The playback opens on the stiffener that fails first in the given path. */
  Playback playback(List<Frame> frames, CollapsePath shown) {
    int first =
        shown.sequence().stream()
            .flatMap(failure -> failed(failure).stream())
            .filter(member -> member.longitudinal() != null)
            .findFirst()
            .map(Member::index)
            .orElse(0);
    return new Playback(
        network,
        members.stream().map(CollapseFrames::drawn).toList(),
        frames,
        first,
        shown.peak().bays().size() > 1);
  }

  /** One frame for each step, placed on the plot of this load, with buttons at the named steps. */
  List<Frame> frames(CollapsePath path, Load load, Map<Integer, String> stops) {
    Stage[] stages = new Stage[members.size()];
    Arrays.fill(stages, Stage.ELASTIC);
    List<Frame> frames = new ArrayList<>();
    int next = 0;
    for (int i = 0; i < path.steps().size(); i++) {
      while (next < path.sequence().size() && path.sequence().get(next).step() <= i) {
        mark(stages, path.sequence().get(next++));
      }
      Step step = path.steps().get(i);
      State state = path.state(i);
      List<Point> axis = neutralAxis(state);
      List<Reading> readings =
          members.stream().map(member -> reading(state, member, stages[member.index()])).toList();
      frames.add(
          new Frame(
              LoadCurves.x(load, step),
              load.in(step.loads()),
              text(step, state, axis, stages),
              stops.getOrDefault(i, ""),
              axis,
              readings));
    }
    return frames;
  }

  private List<Member> failed(Failure failure) {
    return failure.inShear() ? byField.get(failure.index()) : List.of(members.get(failure.index()));
  }

  /** A member keeps the first way in which it passes a peak. */
  private void mark(Stage[] stages, Failure failure) {
    Stage axial = failure.mode() == FailureMode.TENSILE_YIELD ? Stage.YIELDED : Stage.COLLAPSED;
    for (Member member : failed(failure)) {
      if (stages[member.index()] == Stage.ELASTIC || stages[member.index()] == Stage.YIELDED) {
        stages[member.index()] = failure.inShear() ? Stage.SHEARED : axial;
      }
    }
  }

  private static Reading reading(State state, Member member, Stage stage) {
    double shear = 0;
    for (Member.Plate plate : member.plating()) {
      shear = Math.max(shear, Math.abs(state.shearStress(plate.field().index())));
    }
    return new Reading(state.strain(member), state.stress(member), shear, stage);
  }

  private List<Point> neutralAxis(State state) {
    double byY = state.horizontalCurvature();
    double byZ = state.curvature();
    if (Math.abs(byY) * bounds.breadth() + Math.abs(byZ) * bounds.depth() < LEAST_BENDING) {
      return List.of();
    }
    double slope = Math.hypot(byY, byZ);
    double away = -state.planeStrain(new Point(0, 0)) / slope;
    Point foot = new Point(away * byY / slope, away * byZ / slope);
    return List.of(
        foot,
        new Point(
            foot.y() + bounds.breadth() * byZ / slope, foot.z() - bounds.breadth() * byY / slope));
  }

  private String text(Step step, State state, List<Point> axis, Stage[] stages) {
    String loads = LoadCurves.words(step.loads());
    double height = state.neutralAxis();
    boolean crosses =
        !axis.isEmpty()
            && height >= bounds.bottom()
            && height <= bounds.top()
            && Math.abs(state.curvature()) > 0.01 * Math.abs(state.horizontalCurvature());
    long failed = Arrays.stream(stages).filter(stage -> stage != Stage.ELASTIC).count();
    return Text.format(
        "%s. %s%s of %s members have failed or yielded.",
        LoadCurves.capital(loads),
        crosses ? "Neutral axis at z = " + Numbers.show(height / 1e3) + " m. " : "",
        failed,
        members.size());
  }

  private static Playback.Member drawn(Member member) {
    Longitudinal stiffener = member.longitudinal();
    String peak =
        Text.format(
            ". In compression alone it peaks at %s of yield, by %s.",
            Numbers.show(member.law().peakStress(), 3), member.law().mode().description());
    return new Playback.Member(
        member.name(),
        member.scantlings() + peak,
        member.plating().stream().map(plate -> List.of(plate.from(), plate.to())).toList(),
        stiffener == null ? List.of() : List.of(stiffener),
        member.law(),
        member.yieldStress());
  }
}
