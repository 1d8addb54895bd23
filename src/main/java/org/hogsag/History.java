package org.hogsag;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hogsag.errors.Warning;
import org.hogsag.girder.History.Turn;
import org.hogsag.io.Numerals;
import org.hogsag.io.json.GirderJson;
import org.hogsag.io.json.JsonObject;
import org.hogsag.report.HistoryReport;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.HistoryText;

/** A girder that was loaded back and forth and then unloaded, with what that did to it. */
public final class History extends Result {
  /** What the turning points of a history are. */
  public enum Control {
    /** Load factors. */
    LOAD,
    /** Multiples of the deformation at the unharmed girder's peak, which may go beyond it. */
    DEFORMATION
  }

  private final HullGirder source;
  private final Control control;
  private final org.hogsag.girder.History history;

  /** The unharmed girder's path, in the direction in which the history loads it most. */
  private final org.hogsag.girder.result.CollapsePath unharmed;

  History(HullGirder source, Loads growing, Loads held, Control control, double[] turns) {
    this.source = source;
    this.control = control;
    var kind = org.hogsag.girder.History.Control.valueOf(control.name());
    history =
        org.hogsag.girder.History.of(
            source.girder(), growing, held, kind, Arrays.stream(turns).boxed().toList());
    double direction = history.path().peak().loadFactor() < 0 ? -1 : 1;
    unharmed = source.girder().collapse(growing.times(direction), held);
  }

  /** Whether every turning point was reached, short of collapse and of the strain limit. */
  public boolean completed() {
    return history.turns().stream().allMatch(Turn::reached);
  }

  /** The load factor that the unharmed girder could carry. */
  public double strengthBefore() {
    return history.before().positive();
  }

  /** The load factor that it can carry afterwards. */
  public double strengthAfter() {
    return history.after().positive();
  }

  /** As {@link #strengthBefore}, with the loads reversed; it is negative. */
  public double reversedStrengthBefore() {
    return history.before().negative();
  }

  /** As {@link #strengthAfter}, with the loads reversed; it is negative. */
  public double reversedStrengthAfter() {
    return history.after().negative();
  }

  /**
   * The converged steps. The last has only the held loads on, so its deformation is the permanent
   * set.
   */
  public List<Step> curve() {
    return history.path().steps().stream().map(Step::new).toList();
  }

  @Override
  List<Warning> cautions() {
    return history.path().warnings();
  }

  @Override
  JsonObject json() {
    return GirderJson.history(source.girder(), history, unharmed);
  }

  @Override
  void print(PrintWriter out) {
    HistoryText.print(source.girder(), history, unharmed, out);
  }

  @Override
  Page page() {
    String turns =
        history.turns().stream()
            .map(turn -> Numerals.print(turn.target()))
            .collect(Collectors.joining(","));
    Page page = source.page("Load history of the hull girder");
    return HistoryReport.fill(
        page.input("Turning points", turns).input("Control", control),
        source.girder(),
        history,
        unharmed);
  }
}
