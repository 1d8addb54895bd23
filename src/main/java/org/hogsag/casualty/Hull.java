package org.hogsag.casualty;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.Casualty;
import org.hogsag.Condition;
import org.hogsag.Ends;
import org.hogsag.errors.Text;
import org.hogsag.girder.Girder;
import org.hogsag.girder.model.Settings;
import org.hogsag.hold.HoldModel;
import org.hogsag.rules.Edition;
import org.hogsag.rules.Remarks;
import org.hogsag.rules.SectionChecker;
import org.hogsag.section.ResolvedSection;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Networks;
import org.hogsag.ship.Station;

/** The girders that stand for the ship at each x: those of the sections on either side of it. */
final class Hull {
  /** Fewer bays between plane ends would leave out most of the warping stress. */
  private static final int FEWEST_BAYS = 4;

  /** A section's girder, intact or damaged. Stations that repeat a section share its limit. */
  record Slice(Station station, boolean damaged, MomentShearLimit limit) {}

  private record Model(
      ResolvedSection section, Condition condition, Settings settings, double gammaDb) {}

  private final List<Station> stations;
  private final Casualty casualty;
  private final Remarks remarks;
  private final Map<List<Object>, Double> factors = new HashMap<>();
  private final Map<Model, MomentShearLimit> limits = new LinkedHashMap<>();
  private final Map<List<Object>, Slice> slices = new LinkedHashMap<>();

  /** The stations run from aft forward. A section on its own is one, whose x is NaN. */
  Hull(List<Station> stations, Casualty casualty, Remarks remarks) {
    this.remarks = remarks;
    this.stations = stations;
    this.casualty = casualty;
  }

  /** The section at x, or the two beside it, or the nearest beyond the last. */
  List<Station> around(double x) {
    int fore = 0;
    while (fore < stations.size() - 1 && stations.get(fore).x() < x) {
      fore++;
    }
    return stations.subList(fore > 0 && stations.get(fore).x() > x ? fore - 1 : fore, fore + 1);
  }

  List<Slice> at(double x) {
    List<Slice> found = new ArrayList<>();
    for (Station station : around(x)) {
      boolean damaged =
          station.condition().isDamaged()
              && x >= casualty.find(Casualty.DAMAGE_FROM).orElse(x)
              && x <= casualty.find(Casualty.DAMAGE_TO).orElse(x);
      found.add(
          slices.computeIfAbsent(
              List.of(station.x(), damaged),
              key -> new Slice(station, damaged, station.here(() -> limit(station, damaged)))));
    }
    return found;
  }

  /** Those that were asked for. */
  List<Slice> slices() {
    return List.copyOf(slices.values());
  }

  private MomentShearLimit limit(Station station, boolean damaged) {
    double gammaDb =
        factors.computeIfAbsent(
            List.of(station.section(), station.condition(), station.emptyHold()),
            key -> gammaDb(station));
    Model model =
        damaged
            ? new Model(station.section(), station.condition(), overDamage(station), gammaDb)
            : new Model(
                station.section(), station.condition().intact(), station.settings(), gammaDb);
    return limits.computeIfAbsent(
        model,
        key ->
            new MomentShearLimit(
                Girder.of(Networks.of(key.section, key.condition), key.settings),
                casualty.get(Casualty.HEEL),
                gammaDb));
  }

  /** The sea bends a double bottom, which lowers the hogging capacity by the factor γ_DB. */
  private double gammaDb(Station station) {
    if (casualty.has(Casualty.GAMMA_DB)) {
      return casualty.get(Casualty.GAMMA_DB);
    }
    Network intact = station.intact();
    if (casualty.hold().isPresent()) {
      return Math.max(1, SectionChecker.holdsFactor(intact, casualty.hold().get(), remarks));
    }
    boolean isDouble = HoldModel.hasDoubleBottom(intact);
    double factor =
        isDouble
            ? Edition.of(casualty.get(Casualty.RULE)).doubleBottomFactor(station.emptyHold())
            : 1;
    remarks.assumed(
        "gamma_DB in hogging, on a " + (isDouble ? "double" : "single") + " bottom", factor);
    return factor;
  }

  /**
   * The damaged length, whose ends the hull beyond it holds plane. One too long to model is left
   * free to warp, which errs low.
   */
  private Settings overDamage(Station station) {
    if (!casualty.has(Casualty.DAMAGE_FROM)) {
      return station.settings();
    }
    double length = casualty.get(Casualty.DAMAGE_TO) - casualty.get(Casualty.DAMAGE_FROM);
    double bays = Math.ceil(length * 1e3 / station.section().frameSpacing() - 1e-6);
    Settings settings =
        bays > Settings.MOST_BAYS
            ? station.settings().between(station.settings().bays(), Ends.FREE)
            : station.settings().between(Math.max(FEWEST_BAYS, (int) bays), Ends.PLANE);
    remarks.assumed(
        "bays over the damage", settings.bays() + ", ends " + Text.label(settings.ends()));
    return settings;
  }
}
