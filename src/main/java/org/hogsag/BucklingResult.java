package org.hogsag;

import java.io.PrintWriter;
import java.util.List;
import org.hogsag.errors.Require;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.io.json.FieldsJson;
import org.hogsag.io.json.JsonObject;
import org.hogsag.plate.Capacity;
import org.hogsag.report.FieldsReport;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.FieldsText;
import org.hogsag.study.fields.CheckedPlating;
import org.jspecify.annotations.Nullable;

/** The answer to a {@link BucklingCheck}. No safety factor is applied. */
public final class BucklingResult extends Result {
  private static final int PRINTED = 10;
  private static final int REPORTED = 30;

  /** One plate field or stiffener. */
  public static final class Member {
    private final String name;
    private final Capacity capacity;
    private final double girderLoadFactor;

    private Member(String name, Capacity capacity, double girderLoadFactor) {
      this.name = name;
      this.capacity = capacity;
      this.girderLoadFactor = girderLoadFactor;
    }

    /** Its name, which is unique in the section. */
    public String name() {
      return name;
    }

    /** Its in-plane stresses over those at which it fails. */
    public double utilisation() {
      return capacity.utilisation();
    }

    /** The limit that governs, in the words of the JSON output. */
    public String governing() {
      return Text.label(capacity.governing());
    }

    /** The multiple of the hull girder loads at which it fails, its panel's own being held. */
    public double girderLoadFactor() {
      return girderLoadFactor;
    }
  }

  private final HullGirder girder;
  private final CheckedPlating check;
  private final @Nullable Integer top;

  BucklingResult(HullGirder girder, CheckedPlating check, @Nullable Integer top) {
    this.girder = girder;
    this.check = check;
    this.top = top;
  }

  /** The same, listing only so many fields and stiffeners in its text, JSON and report. */
  public BucklingResult withTop(int count) {
    Require.positive("the number to list", count);
    return new BucklingResult(girder, check, count);
  }

  /** The greatest utilisation of any field or stiffener. */
  public double utilisation() {
    return check.utilisation();
  }

  /**
   * The multiple of the hull girder loads at which the first fails. It is not the collapse load.
   */
  public double girderLoadFactor() {
    return check.girderFactor();
  }

  /** All plate fields, the most utilised first. */
  public List<Member> fields() {
    return check.fields().stream()
        .map(one -> new Member(one.field().name(), one.capacity(), one.girderFactor()))
        .toList();
  }

  /**
   * The stiffeners, the most utilised first. Those that a junction of plates holds are left out.
   */
  public List<Member> stiffeners() {
    return check.stiffeners().stream()
        .map(one -> new Member(one.longitudinal().name(), one.capacity(), one.girderFactor()))
        .toList();
  }

  /** All fields as the text of a CSV file, each with the worst stiffener at its edges. */
  public String toCsv() {
    return FieldsJson.csv(check);
  }

  @Override
  List<Warning> cautions() {
    return check.warnings();
  }

  @Override
  JsonObject json() {
    return FieldsJson.of(check, listed(Integer.MAX_VALUE));
  }

  @Override
  void print(PrintWriter out) {
    FieldsText.print(check, listed(PRINTED), out);
  }

  @Override
  Page page() {
    return FieldsReport.fill(girder.page("Plate fields"), check, listed(REPORTED));
  }

  private int listed(int usual) {
    return top == null ? usual : top;
  }
}
