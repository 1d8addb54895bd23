package org.hogsag;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.hogsag.errors.Warning;
import org.hogsag.io.OutputFile;
import org.hogsag.io.json.CheckJson;
import org.hogsag.io.json.JsonObject;
import org.hogsag.io.table.WorkbookWriter;
import org.hogsag.report.page.Page;
import org.hogsag.report.submission.CheckReport;
import org.hogsag.report.submission.CheckTables;
import org.hogsag.report.text.CheckText;
import org.hogsag.rules.Outcome;
import org.hogsag.rules.ShipCheck;

/** The answer of a {@link RuleCheck}. Its {@link #report} is laid out as a class submission. */
public final class CheckResult extends VerdictResult {
  private final ShipCheck check;
  private final Paperwork paperwork;

  CheckResult(ShipCheck check, Paperwork paperwork) {
    this.check = check;
    this.paperwork = paperwork;
  }

  @Override
  public Verdict verdict() {
    return check.verdict();
  }

  @Override
  public Coverage coverage() {
    return check.coverage();
  }

  /** The highest utilisation of any criterion at any station; above 1 it fails. */
  public double utilisation() {
    return check.utilisation();
  }

  /** The station that has it. */
  public Station governing() {
    return new Station(check.governing());
  }

  /** From aft forward. A section on its own is one station. */
  public List<Station> stations() {
    return check.stations().stream().map(Station::new).toList();
  }

  /**
   * The largest further uniform loss that passes everywhere [mm], if it was sought and any does.
   */
  public OptionalDouble largestLoss() {
    double loss = check.largestLoss();
    return Double.isNaN(loss) ? OptionalDouble.empty() : OptionalDouble.of(loss);
  }

  /** The same with these entries in the title block of its report and its workbook. */
  public CheckResult withTitleBlock(TitleBlock block) {
    return new CheckResult(check, paperwork.with(block));
  }

  /**
   * Writes the report's tables as an xlsx workbook, whole or not at all.
   *
   * @throws BadInputException if the file cannot be written, or is one of the inputs
   */
  public void writeWorkbook(Path file) {
    OutputFile.requireEnding(file, "xlsx");
    var sheets = CheckTables.workbook(check, paperwork.provenance());
    OutputFile.write(
        file, out -> WorkbookWriter.write(sheets, out), paperwork.read().toArray(Path[]::new));
  }

  @Override
  List<Warning> cautions() {
    return check.warnings();
  }

  ShipCheck internal() {
    return check;
  }

  @Override
  JsonObject json() {
    return CheckJson.of(check);
  }

  @Override
  void print(PrintWriter out) {
    CheckText.print(check, out);
  }

  @Override
  Page page() {
    return CheckReport.page(check, paperwork.provenance());
  }

  /** The check of one section. */
  public static final class Station {
    private final ShipCheck.Station station;

    private Station(ShipCheck.Station station) {
      this.station = station;
    }

    /** Its distance from the aft end [m]; NaN for a section on its own. */
    public double x() {
      return station.x();
    }

    /** The highest utilisation of its criteria. */
    public double utilisation() {
      return station.check().utilisation();
    }

    /** The criterion that has it. */
    public Criterion governing() {
      return new Criterion(station.check().governing());
    }

    /** Hogging and sagging first, and then any others. */
    public List<Criterion> criteria() {
      return station.check().outcomes().stream().map(Criterion::new).toList();
    }

    /** The intact section's ultimate hogging moment M_U, without factors [kNm]. */
    public double hoggingMoment() {
      return station.check().intact(true).capacity();
    }

    /** The same in sagging, which is negative [kNm]. */
    public double saggingMoment() {
      return station.check().intact(false).capacity();
    }
  }

  /** How a section meets one criterion. Its factors are in {@link Result#toMap}. */
  public static final class Criterion {
    private final Outcome outcome;

    private Criterion(Outcome outcome) {
      this.outcome = outcome;
    }

    /** Such as {@code hogging}, {@code damaged sagging} or {@code stiffness}. */
    public String name() {
      return outcome.name();
    }

    /** The factored moment, the stress, or the moment of inertia that the rule asks. */
    public double demand() {
      return outcome.demand();
    }

    /** The allowed moment or stress, or the moment of inertia that the section has. */
    public double allowed() {
      return outcome.allowed();
    }

    /** That of both: {@code kNm}, {@code MPa} or {@code m4}. */
    public String unit() {
      return outcome.unit();
    }

    /** The demand over what is allowed; above 1 it fails. */
    public double utilisation() {
      return outcome.utilisation();
    }
  }
}
