package org.hogsag.report.submission;

import org.hogsag.Condition;
import org.hogsag.girder.model.Settings;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.GirderText;

/** The inputs that both reports list at their end. */
final class Basis {
  private Basis() {}

  static void model(Page page, Condition condition, Settings settings) {
    page.input("Members' curves", settings.method())
        .input("Frame spaces", settings.bays(), "(" + GirderText.ends(settings) + ")")
        .input("Scantlings", condition.scantlings());
    if (condition.uniformLoss() > 0) {
      page.input("Uniform loss", condition.uniformLoss(), "mm");
    }
    if (!condition.gauging().isEmpty()) {
      page.input(
          "Gauging",
          condition.gauging().name(),
          "(" + condition.gauging().readings().size() + " readings)");
    }
    condition.extraLoss().forEach((name, mm) -> page.input("Extra loss, " + name, mm, "mm"));
    condition.damage().forEach(damage -> page.input("Damage", damage.toString()));
  }
}
