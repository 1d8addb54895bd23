package org.hogsag.report;

import org.hogsag.report.markup.Numbers;
import org.hogsag.report.page.Page;
import org.hogsag.study.gauging.Survey;

/** What gauging adds to the report of {@code analyse}. */
public final class SurveyReport {
  private SurveyReport() {}

  public static Page fill(Page page, Survey survey) {
    page.heading("Gauged and as built").table("Figure", "Gauged", "As built", "Unit", "Loss [%]");
    for (Survey.Row row : survey.rows()) {
      page.row(
          row.label(),
          row.gauged(),
          row.asBuilt(),
          row.unit().replace('2', '²').replace('3', '³'),
          Numbers.fixed(row.lossPercent(), 1));
    }
    if (!survey.frames().isEmpty()) {
      page.paragraph(
              "The worst frame is "
                  + survey.worstFrame(true)
                  + " in hogging, and "
                  + survey.worstFrame(false)
                  + " in sagging.")
          .table("Frame", "Hogging [kNm]", "Sagging [kNm]");
      survey.frames().forEach(one -> page.row(one.name(), one.hogging(), one.sagging()));
    }
    if (!survey.costliest().isEmpty()) {
      page.paragraph("These losses cost most. Each gain is that of renewing the one member alone.")
          .table("Member", "Area lost [cm²]", "Gain in hogging [%]", "Gain in sagging [%]");
    }
    for (Survey.Renewal one : survey.costliest()) {
      page.row(
          one.member(),
          Numbers.fixed(one.area() / 100, 1),
          Numbers.fixed(100 * one.hogging(), 2),
          Numbers.fixed(100 * one.sagging(), 2));
    }
    return page.assumption(
        "A gauged loss is even over its member, and pits count by their volume. A member with no reading is as built.");
  }
}
