package org.hogsag.io.ship;

import org.hogsag.errors.Problem;

/** Refusals of a ship file or of a table of loads. */
public enum ShipFileProblem implements Problem {
  ONE_SECTION("give a station either a \"file\", or a \"%s\" that holds its section"),
  NO_SECTION_FILE("there is no section file \"%s\"; it is looked for from the folder of this file"),
  ONE_LEAST_MOMENT(
      "give a point either \"sagging_kNm\", or \"least_hogging_kNm\" for a ship that never sags in"
          + " still water"),
  UNUSED_SHEET("no station has the section on this sheet; give it a station, or hide the sheet"),
  UNKNOWN_ENDING("the name must end in .json, .yaml or .xlsx, to say which form to write"),
  NOT_METRES("x is %s, which is too far for metres; put its unit in the heading, as in x [mm]"),
  OTHER_ORIGIN(
      "x must run forward from the aft end, and this title gives it another origin; convert x, and delete the title"),
  BEYOND_STATIONS("this %s is greater than that of any station; give its x too"),
  NO_COLUMN("the table has no column \"%s\"; it needs x in metres, moment, and any shear");

  private final String template;

  ShipFileProblem(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
