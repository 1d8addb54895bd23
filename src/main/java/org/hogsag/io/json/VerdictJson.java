package org.hogsag.io.json;

import org.hogsag.Coverage;
import org.hogsag.Verdict;

/** The keys that every verdict has. */
final class VerdictJson {
  private VerdictJson() {}

  static JsonObject put(JsonObject json, Verdict verdict, Coverage coverage) {
    return json.put("verdict", verdict)
        .put("passed", verdict == Verdict.PASS)
        .put("covers", coverage.covers())
        .put(
            "unchecked",
            coverage.unchecked().stream()
                .map(one -> new JsonObject().put("what", one.what()).put("needs", one.needs()))
                .toList())
        .put(
            "assumptions",
            coverage.assumptions().stream()
                .map(one -> new JsonObject().put("what", one.what()).put("value", one.value()))
                .toList());
  }
}
