package org.hogsag.report.text;

import java.io.PrintWriter;
import java.util.List;
import org.hogsag.design.SectionDesign;
import org.hogsag.design.ShipDesign;
import org.hogsag.report.DesignReport;
import org.hogsag.rules.ShipCheck;

/** The text of {@code design}. */
public final class DesignText {
  private DesignText() {}

  /** With a line that says how it was checked. */
  public static void print(ShipDesign design, ShipCheck check, PrintWriter out) {
    out.println(design.name());
    out.println(CheckText.basis(check));
    for (SectionDesign section : design.sections()) {
      if (design.isShip()) {
        out.println();
        out.println(DesignReport.title(design, section));
      }
      table(DesignReport.choices(section), out);
      if (!section.answer().changes().isEmpty()) {
        table(DesignReport.changes(section), out);
      }
      out.println();
      out.println(DesignReport.proof(section));
    }
    out.println();
    VerdictText.print(check.verdict(), DesignReport.verdict(design), check.coverage(), out);
    out.println(DesignReport.SCOPE);
  }

  private static void table(List<List<String>> rows, PrintWriter out) {
    TextTable table = new TextTable();
    rows.forEach(table::add);
    out.println();
    table.print(out);
  }
}
