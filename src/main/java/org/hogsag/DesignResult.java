package org.hogsag;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hogsag.design.Search.Certainty;
import org.hogsag.design.SectionDesign;
import org.hogsag.design.ShipDesign;
import org.hogsag.errors.ShipProblem;
import org.hogsag.errors.Warning;
import org.hogsag.io.OutputFile;
import org.hogsag.io.json.DesignJson;
import org.hogsag.io.json.JsonObject;
import org.hogsag.report.DesignReport;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.DesignText;
import org.jspecify.annotations.Nullable;

/** The lightest scantlings that a {@link Design} found to pass; if none does, the nearest. */
public final class DesignResult extends VerdictResult {
  private final ShipDesign design;
  private final CheckResult check;
  private final @Nullable HullGirder girder;
  private final @Nullable Ship ship;
  private final Path[] inputs;

  /** Of a girder or else of a ship, with the paperwork of what was given. */
  DesignResult(
      ShipDesign design,
      CheckResult check,
      @Nullable HullGirder girder,
      @Nullable Ship ship,
      Paperwork given) {
    this.design = design;
    this.check = check;
    this.girder = girder;
    this.ship = ship;
    inputs = given.read().toArray(Path[]::new);
  }

  /** That of the check of the new scantlings. */
  @Override
  public Verdict verdict() {
    return check.verdict();
  }

  @Override
  public Coverage coverage() {
    return check.coverage();
  }

  /**
   * The weight of plating and longitudinals as built [t/m]. For a ship it is the mean from its
   * first station to its last.
   */
  public double mass() {
    return design.mass();
  }

  /** The highest of any criterion. */
  public double utilisation() {
    return check.utilisation();
  }

  /** Whether the search's answer fails only by a hold's factor that the search did not have. */
  boolean failsByItsHold() {
    return design.passed() && verdict() == Verdict.FAIL;
  }

  /**
   * Whether no lighter choice passes. Beyond 500 combinations the proof assumes that more steel
   * never weakens the girder by more than the checks themselves have shown.
   */
  public boolean isProven() {
    return design.certainty() != Certainty.UNPROVEN;
  }

  /** How many choices were checked. */
  public int checks() {
    return design.checks();
  }

  /**
   * For each section from aft forward, each only once: its answer, and then up to three next best
   * choices.
   */
  public List<List<Choice>> choices() {
    List<List<Choice>> all = new ArrayList<>();
    design.sections().forEach(one -> all.add(one.best().stream().map(Choice::new).toList()));
    return List.copyOf(all);
  }

  /** The girder with the new scantlings; for a ship, that of each station from aft forward. */
  public List<HullGirder> girders() {
    return ship == null ? List.of(Objects.requireNonNull(girder)) : ship.girders();
  }

  /** The whole check of the new scantlings. */
  public CheckResult check() {
    return check;
  }

  /**
   * Writes the new section file, with all else as it was given, or one ship file with every
   * section.
   *
   * @param target ending in .json, .yaml or .xlsx, or for a section in .csv
   * @throws BadInputException if no choice passes, or the file cannot be written or is an input
   */
  public void write(Path target) {
    if (verdict() == Verdict.FAIL) {
      throw new BadInputException(ShipProblem.NOTHING_TO_WRITE, target);
    }
    if (ship == null) {
      girders().get(0).section().write(target, inputs);
    } else {
      OutputFile.check(target, inputs);
      ship.write(target);
    }
  }

  @Override
  List<Warning> cautions() {
    return Stream.concat(design.warnings().stream(), check.cautions().stream()).toList();
  }

  @Override
  JsonObject json() {
    return DesignJson.of(design, check.internal(), cautions());
  }

  @Override
  void print(PrintWriter out) {
    DesignText.print(design, check.internal(), out);
  }

  @Override
  Page page() {
    return DesignReport.page(design, check.internal(), cautions());
  }

  /** One value for each variable of a section. */
  public static final class Choice {
    private final SectionDesign.Candidate candidate;

    private Choice(SectionDesign.Candidate candidate) {
      this.candidate = candidate;
    }

    /** By each variable's name, such as {@code thickness@deck}: a Double, a grade or a profile. */
    public Map<String, Object> values() {
      return Collections.unmodifiableMap(candidate.values());
    }

    /** The section's weight [t/m]. */
    public double mass() {
      return candidate.mass();
    }

    /** Its highest utilisation. */
    public double utilisation() {
      return candidate.utilisation();
    }
  }
}
