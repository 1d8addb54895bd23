package org.hogsag.io.json;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.design.Change;
import org.hogsag.design.Search.Certainty;
import org.hogsag.design.SectionDesign;
import org.hogsag.design.SectionDesign.Candidate;
import org.hogsag.design.ShipDesign;
import org.hogsag.errors.Warning;
import org.hogsag.rules.ShipCheck;

/** The JSON of {@code design}. */
public final class DesignJson {
  private DesignJson() {}

  /** With the document of the answer's check. */
  public static JsonObject of(ShipDesign design, ShipCheck check, List<Warning> warnings) {
    List<JsonObject> changes = new ArrayList<>();
    for (SectionDesign section : design.sections()) {
      for (Change change : section.answer().changes()) {
        JsonObject json = change(change);
        changes.add(design.isShip() ? json.put("x_m", section.stations()) : json);
      }
    }
    JsonObject json =
        VerdictJson.put(
                new JsonObject().put("name", design.name()), check.verdict(), check.coverage())
            .put("mass_t_per_m", design.mass())
            .put("utilisation", check.utilisation())
            .put("changes", changes);
    if (design.isShip()) {
      certainty(json, design.certainty())
          .put("given_mass_t_per_m", design.givenMass())
          .put("checks", design.checks())
          .put("sections", design.sections().stream().map(one -> ofShip(one, check)).toList());
    } else {
      search(json, design.sections().get(0));
    }
    return json.put("check", CheckJson.of(check)).put("warnings", Warning.merged(warnings));
  }

  private static JsonObject ofShip(SectionDesign section, ShipCheck check) {
    return search(
        new JsonObject()
            .put("name", section.name())
            .put("x_m", section.stations())
            .put("passed", section.passed() && check.coverage().unchecked().isEmpty())
            .put("mass_t_per_m", section.answer().mass())
            .put("utilisation", section.answer().utilisation()),
        section);
  }

  private static JsonObject search(JsonObject json, SectionDesign section) {
    return certainty(json.put("choice", values(section.answer())), section.certainty())
        .put("given_mass_t_per_m", section.given().mass())
        .put("given_utilisation", section.given().utilisation())
        .put("next_best", section.best().stream().skip(1).map(DesignJson::candidate).toList())
        .put("combinations", section.combinations())
        .put("checks", section.checks())
        .put("failed", section.failed());
  }

  private static JsonObject certainty(JsonObject json, Certainty certainty) {
    return json.put("proven", certainty != Certainty.UNPROVEN).put("proof", certainty);
  }

  private static JsonObject candidate(Candidate one) {
    return new JsonObject()
        .put("mass_t_per_m", one.mass())
        .put("utilisation", one.utilisation())
        .put("choice", values(one));
  }

  private static JsonObject values(Candidate one) {
    JsonObject json = new JsonObject();
    one.values().forEach(json::put);
    return json;
  }

  private static JsonObject change(Change change) {
    return new JsonObject()
        .put("panel", change.panel())
        .put("variable", change.scantling())
        .put("from", change.from().size() == 1 ? change.from().get(0) : change.from())
        .put("to", change.to());
  }
}
