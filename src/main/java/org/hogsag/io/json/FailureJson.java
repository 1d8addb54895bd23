package org.hogsag.io.json;

import org.hogsag.girder.result.CollapsePath;
import org.hogsag.girder.result.Failure;
import org.hogsag.girder.result.Governing;

/** The failures of a path, as JSON. */
final class FailureJson {
  private FailureJson() {}

  static JsonObject of(Failure failure) {
    return new JsonObject()
        .put("member", failure.name())
        .put("mode", failure.mode())
        .put("load_factor", failure.loadFactor())
        .put("step", failure.step())
        .put("bay", failure.bay() + 1);
  }

  /** Adds what fails first, and what governs the peak; both are null if no member fails. */
  static JsonObject summary(CollapsePath path, JsonObject json) {
    return summary(path, path, json);
  }

  /** The same, where the peak is that of another path. */
  static JsonObject summary(CollapsePath path, CollapsePath toPeak, JsonObject json) {
    return json.put(
            "first_failure", path.sequence().stream().findFirst().map(FailureJson::of).orElse(null))
        .put("governing_failure", Governing.of(toPeak).map(FailureJson::of).orElse(null));
  }
}
