package org.hogsag.io;

import org.hogsag.errors.Problem;

/** Refusals of an input file, a table or a value in one. */
public enum FileProblem implements Problem {
  UNREADABLE("the file cannot be read: %s"),
  EMPTY("the file is empty"),
  FOREIGN_FORMAT(
      "this is a .%s file, and hogsag reads sections from JSON, YAML, CSV or xlsx, and tables from CSV or xlsx; %s"),
  BROKEN("this is not valid %s: %s"),
  LIMIT("%s is beyond the limit of %s"),
  UNKNOWN_EXTENSION("the name must end in .json, .yaml, .csv or .xlsx, to say which form to write"),
  UNKNOWN_FORMAT("format \"%s\" is not known; this version of hogsag reads \"%s\""),
  SHIP_FOR_SECTION(
      "this is a ship file, and a section file is needed here; give one of its sections"),
  MISSPELT("%s \"%s\" is not known; did you mean \"%s\"?"),
  UNKNOWN("%s \"%s\" is not known; use one of: %s"),
  DUPLICATE("%s \"%s\" is given twice; keep one"),
  MISSING("%s has no \"%s\"; add it"),
  WRONG_KIND("%s is %s; it must be %s"),
  NEVER_COMPUTED(
      "%s is a formula whose value was not saved, or is out of date; open the file in a spreadsheet program, and save it"),
  AMBIGUOUS_NUMBER(
      "%s is \"%s\", which could mean %s or %s; leave out the thousands separator, or add a"
          + " zero after the decimals"),
  AMBIGUOUS_LIST(
      "%s is \"%s\", where a comma could be a decimal mark or part two numbers; put spaces"
          + " between the numbers, or use decimal points"),
  UNKNOWN_UNIT("%s is given in \"%s\"; use %s"),
  CONTROL_CHARACTER("%s holds the control character U+%s; remove it"),
  POSITIONS(
      "give a stiffener group one of \"at\", \"at_y\" and \"at_z\", or else \"first\", \"spacing\" and \"count\""),
  NAME_COUNT("%s names are given for %s stiffeners; give one each, or one \"name\" for all"),
  NAME_AND_NAMES("a stiffener group has both \"name\" and \"names\"; keep one"),
  CURVE_LENGTH("curve \"%s\" has %s strains and %s stresses; give as many of each, at least 3"),
  CURVE_NOT_RISING("in curve \"%s\" strain %s follows %s; the strains must rise"),
  CURVE_START("curve \"%s\" has stress %s at zero strain; it must start from zero stress"),
  CURVE_TOO_STIFF(
      "curve \"%s\" has stress %s at strain %s, which is far stiffer than the metal; divide the strains by the yield strain"),
  NO_HEADER("no header row was found; name the columns in a row above the data, from: %s"),
  NO_ROWS("the table has a header and no rows"),
  EXTRA_CELLS(
      "the row has \"%s\" in column %s, which has no heading; if numbers have decimal commas,"
          + " put them in quotes or separate the columns with semicolons"),
  NO_VALUE("%s is not given; %s"),
  EXTRA_VALUE(
      "setting %s has a second value, \"%s\"; put a value with commas in quotes, and begin a remark with #"),
  LEVEL_AND_SIZES("imperfections are given both as a level and as sizes; keep one"),
  SHEET_WITHOUT_HEADER(
      "this sheet has rows but no header that is known; check the spelling of its headings"),
  STRAY_COLUMNS(
      "these are headings of the panels' table, on a sheet without it; move the columns there, or hide the sheet"),
  PLATING_WITHOUT_PANEL(
      "this row has values for plating but no from_y and from_z; add the coordinates, or for more stiffeners on a panel leave the plating's cells empty"),
  WHICH_PANEL(
      "several panels are named \"%s\"; rename them, or put this row directly under the one that it belongs to"),
  NO_PANEL(
      "this row has no coordinates, so it adds stiffeners or openings to %s, but there is none above it");

  private final String template;

  FileProblem(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
