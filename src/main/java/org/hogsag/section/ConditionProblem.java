package org.hogsag.section;

import org.hogsag.errors.Problem;

/** Refusals of corrosion and damage. */
public enum ConditionProblem implements Problem {
  NO_THICKNESS_LEFT("%s is %s mm thick and would lose %s mm; the loss must be less than that"),

  IN_METRES("%s looks like metres; give its extents in mm"),
  NO_MEMBER("the reading names no member; give a panel's or a stiffener's name, or * for all"),
  NOT_ON_SIDE("\"%s\" is not on the %s side; left is port, and has y < 0"),
  NO_SUCH_PART(
      "\"%s\" has no %s; plating goes by its panel's name, and only tees and angles have a flange of their own"),
  UNKNOWN_SIDE("side \"%s\" is not known; use left or P, right or S, or leave it empty for both"),
  READINGS_DISAGREE(
      "%s was built %s mm thick by the section file, and this row's %s of %s does not agree with that or with its other figures;"
          + " correct it, or begin that column's heading with #"),
  THICKER_THAN_BUILT(
      "%s is gauged at %s mm, and was built %s mm thick; correct the reading, or the section file if it was renewed thicker"),
  NEGATIVE_LOSS("the loss is %s; give what is lost as a positive number, and no loss as 0"),
  SHARE_FOR_PERCENT(
      "every %s is below 1; write a tenth as 10, or put %% after numbers that are so small"),
  NO_READING("%s has a row but no reading; give one, or delete the row"),
  TWO_MEMBERS("\"%s\" and \"%s\" are two members; give each its own row"),
  SUBHEADING_SAYS_MORE(
      "the subheading \"%s\" would not be read; say it in each row, in a column side or part"),
  LABEL_SAYS_MORE(
      "column \"%s\" has \"%s\", and would not be read; name it %s, or begin its heading with #"),
  HALF_A_PITTING("pitting needs both pitting_percent and pit_depth; add the other"),
  NO_READINGS(
      "the table has no readings; it needs a column member, and one of measured, loss and loss_percent"),
  UNKNOWN_MEMBER("no panel or stiffener is named \"%s\"; the nearest names are: %s"),
  EMPTY_RECTANGLE("%s has no area; give two opposite corners, as Y0,Z0,Y1,Z1 in mm"),
  REMOVES_NOTHING(
      "%s removes nothing; the section spans y = %s to %s and z = %s to %s, and extents are in mm"),
  REMOVES_EVERYTHING("the damage leaves no girder, at most one flat plate; make it smaller");

  private final String template;

  ConditionProblem(String template) {
    this.template = template;
  }

  @Override
  public String template() {
    return template;
  }
}
