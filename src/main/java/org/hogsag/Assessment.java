package org.hogsag;

import java.io.PrintWriter;
import java.util.List;
import org.hogsag.casualty.Reserves;
import org.hogsag.errors.Warning;
import org.hogsag.io.json.AssessmentJson;
import org.hogsag.io.json.JsonObject;
import org.hogsag.report.page.Page;
import org.hogsag.report.submission.AssessmentReport;
import org.hogsag.report.text.AssessmentText;

/**
 * How far a {@link Casualty} is from collapse, along her length. It has no safety factor, but
 * allows for the sea's pressure on a double bottom.
 */
public final class Assessment extends VerdictResult {
  private final Reserves reserves;
  private final Paperwork paperwork;

  Assessment(Reserves reserves, Paperwork paperwork) {
    this.reserves = reserves;
    this.paperwork = paperwork;
  }

  @Override
  public Verdict verdict() {
    return reserves.verdict();
  }

  @Override
  public Coverage coverage() {
    return reserves.coverage();
  }

  /** The least factor by which the loads could grow; below 1 she collapses. */
  public double reserveFactor() {
    return reserves.governing().reserve();
  }

  /** The place that has it. That may be an end of the damage, between two of the stations. */
  public Station governing() {
    return new Station(reserves.governing());
  }

  /** One for each row of loads, in their order. */
  public List<Station> stations() {
    return reserves.rows().stream().map(Station::new).toList();
  }

  /**
   * The largest hogging wave moment that she can take beside the still-water loads and keep the
   * required reserve, at the place that limits the wave [kNm]. It is zero if she can take none.
   */
  public double largestWaveHogging() {
    return reserves.hogging().moment();
  }

  /** The same in sagging, which is negative [kNm]. */
  public double largestWaveSagging() {
    return reserves.sagging().moment();
  }

  /** The same with these entries in the title block of its report. */
  public Assessment withTitleBlock(TitleBlock block) {
    return new Assessment(reserves, paperwork.with(block));
  }

  @Override
  List<Warning> cautions() {
    return reserves.warnings();
  }

  @Override
  JsonObject json() {
    return AssessmentJson.of(reserves);
  }

  @Override
  void print(PrintWriter out) {
    AssessmentText.print(reserves, out);
  }

  @Override
  Page page() {
    return AssessmentReport.page(reserves, paperwork.provenance());
  }

  /** One place along the ship. */
  public static final class Station {
    private final Reserves.Point point;

    private Station(Reserves.Point point) {
      this.point = point;
    }

    /** Its distance from the aft end [m]. */
    public double x() {
      return point.x();
    }

    /** The moment there, with any share of the wave moment that leaves the least reserve [kNm]. */
    public double moment() {
      return point.moment();
    }

    /** The size of the shear force there, with any share of the waves' [kN]. */
    public double shear() {
      return point.shear();
    }

    /** The factor on both that collapses the girder; infinite if both are zero. */
    public double reserveFactor() {
      return point.reserve();
    }

    /** Whether it lies in the damage. */
    public boolean isDamaged() {
      return point.damaged();
    }
  }
}
