package org.hogsag;

import java.io.PrintWriter;
import java.util.List;
import org.hogsag.errors.MechanicsProblem;
import org.hogsag.errors.Warning;
import org.hogsag.io.json.DoubleBottomJson;
import org.hogsag.io.json.JsonObject;
import org.hogsag.report.DoubleBottomReport;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.DoubleBottomText;

/**
 * How much of a ship's hogging capacity the sea and cargo on one {@link Hold} take. Get one from
 * {@link HullGirder#doubleBottom(Hold)}.
 */
public final class DoubleBottom extends Result {
  private static final String TITLE = "Double bottom under local load";
  private static final double NMM_PER_KNM = 1e6;

  private final HullGirder source;
  private final org.hogsag.hold.HoldModel hold;
  private final org.hogsag.study.DoubleBottom.Result result;

  DoubleBottom(HullGirder source, Hold given) {
    this.source = source;
    var study = study(source, given);
    hold = study.hold();
    result = study.study(given.load());
  }

  /** The hogging capacity without the local load over that with it: the rules' γ<sub>DB</sub>. */
  public double factor() {
    return result.factor().gamma();
  }

  /** The hogging capacity at mid-hold, with the local load [kNm]. */
  public double hoggingMoment() {
    return result.factor().capacity() / NMM_PER_KNM;
  }

  /** The same without the local load [kNm]. */
  public double unloadedMoment() {
    return result.factor().unloaded() / NMM_PER_KNM;
  }

  /** The double bottom's largest deflection under the local load alone; upward is positive [mm]. */
  public double deflection() {
    return result.bending().deflection();
  }

  /** The failures in their order, also those after the peak. */
  public List<Failure> sequence() {
    return result.path().sequence().stream()
        .map(failure -> new Failure(failure, result.path().peakStep()))
        .toList();
  }

  @Override
  List<Warning> cautions() {
    return result.factor().warnings();
  }

  @Override
  JsonObject json() {
    return DoubleBottomJson.of(hold, result);
  }

  @Override
  void print(PrintWriter out) {
    DoubleBottomText.print(out, hold, result);
  }

  @Override
  Page page() {
    return DoubleBottomReport.fill(source.page(TITLE), hold, result);
  }

  private static org.hogsag.study.DoubleBottom study(HullGirder source, Hold given) {
    return org.hogsag.study.DoubleBottom.of(source.network(), source.settings(), given.plan());
  }

  /** The factor of one hold under several seas. */
  public static final class Sweep extends Result {
    private final HullGirder source;
    private final org.hogsag.hold.HoldModel hold;
    private final org.hogsag.study.DoubleBottom.Sweep sweep;

    Sweep(HullGirder source, List<Hold> holds, Runnable progress) {
      if (holds.stream().map(one -> List.of(one.plan(), one.load().cargo())).distinct().count()
          != 1) {
        throw new BadInputException(MechanicsProblem.UNLIKE_HOLDS);
      }
      this.source = source;
      var study = study(source, holds.get(0));
      hold = study.hold();
      sweep = study.sweep(holds.stream().map(Hold::load).toList(), progress);
    }

    /**
     * Each case's {@link DoubleBottom#factor}; infinite where the pressure alone collapses the
     * bottom.
     */
    public List<Double> factors() {
      return sweep.cases().stream()
          .map(one -> one.fails() ? Double.POSITIVE_INFINITY : sweep.gamma(one))
          .toList();
    }

    @Override
    List<Warning> cautions() {
      return sweep.warnings();
    }

    @Override
    JsonObject json() {
      return DoubleBottomJson.of(hold, sweep);
    }

    @Override
    void print(PrintWriter out) {
      DoubleBottomText.print(out, hold, sweep);
    }

    @Override
    Page page() {
      return DoubleBottomReport.fill(source.page(TITLE), hold, sweep);
    }
  }
}
