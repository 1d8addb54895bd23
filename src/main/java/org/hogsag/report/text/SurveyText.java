package org.hogsag.report.text;

import java.io.PrintWriter;
import java.util.List;
import org.hogsag.report.markup.Numbers;
import org.hogsag.study.gauging.Survey;

/** What gauging adds to the text of {@code analyse}. */
public final class SurveyText {
  private SurveyText() {}

  public static void print(Survey survey, PrintWriter out) {
    out.println();
    out.println("Gauged and as built");
    TextTable figures = new TextTable();
    figures.add(List.of("", "gauged", "as built", "loss [%]"));
    for (Survey.Row row : survey.rows()) {
      figures.add(
          List.of(
              row.label() + " [" + row.unit() + "]",
              GirderText.number(row.gauged()),
              GirderText.number(row.asBuilt()),
              fixed(row.lossPercent(), 1)));
    }
    figures.print(out);
    if (!survey.frames().isEmpty()) {
      out.println();
      out.println(
          "The worst frame is "
              + survey.worstFrame(true)
              + " in hogging, and "
              + survey.worstFrame(false)
              + " in sagging");
      TextTable frames = new TextTable();
      frames.add(List.of("Frame", "hogging [kNm]", "sagging [kNm]"));
      survey
          .frames()
          .forEach(
              one ->
                  frames.add(
                      List.of(
                          one.name(),
                          GirderText.number(one.hogging()),
                          GirderText.number(one.sagging()))));
      frames.print(out);
    }
    if (survey.costliest().isEmpty()) {
      return;
    }
    out.println();
    out.println("The losses that cost most, with the gain from renewing each alone");
    TextTable members = new TextTable();
    members.add(List.of("", "lost [cm2]", "hogging [%]", "sagging [%]"));
    for (Survey.Renewal one : survey.costliest()) {
      members.add(
          List.of(
              one.member(),
              fixed(one.area() / 100, 1),
              fixed(100 * one.hogging(), 2),
              fixed(100 * one.sagging(), 2)));
    }
    members.print(out);
  }

  private static String fixed(double value, int decimals) {
    return Numbers.cell(Numbers.fixed(value, decimals));
  }
}
