package org.hogsag.io.table;

import org.hogsag.errors.Problem;

/** Refusals of a table's columns and of a workbook's cells. */
public enum TableProblem implements Problem {
  COLUMN_TWICE(
      "columns \"%s\" and \"%s\" both give the %s; give it in one column, as their sum if they are loads that"
          + " act together, and begin the heading of any other with #"),
  COLUMN_NOT_READ(
      "column \"%s\" would not be read; %s, or begin its heading with # if it is only a note"),
  ROW_NOT_READ(
      "this row stands above the header, and its values would not be read; move them into the table, or delete the row"),
  SECOND_TABLE(
      "this sheet has a second table, and only one is read; join the two, or hide one sheet"),
  TWO_UNITS("column %s has one unit, and \"%s\" gives it another; keep one"),
  ONE_UNIT_STATED(
      "column %s is not in kN or kNm, so the unit of column %s cannot be assumed; put it in its heading, as in [kN] or [t.m]"),
  CAPTION_IN_DOUBT(
      "\"%s\" leaves doubt about %s; state that in the header, or in a plain title above it, and delete this text"),
  NO_SENSE("\"%s\" does not say how the ship bends; write Hog or Sag"),
  SIGN_IN_DOUBT(
      "the %s moment is %s, and its sign leaves doubt which way the ship bends; name the column"
          + " moment, with hogging positive and sagging negative");

  private final String template;

  TableProblem(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
