package org.hogsag;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hogsag.io.InputFile;
import org.hogsag.report.document.Document;

/**
 * The files that a result was computed from.
 *
 * @param inputs each as it was when it was read
 * @param read those that no output may replace
 */
record Provenance(List<InputFile> inputs, List<Path> read) {
  static final Provenance NONE = new Provenance(List.of(), List.of());

  static Provenance of(HullGirder girder) {
    return new Provenance(
            List.of(girder.section().input()), Stream.ofNullable(girder.section().file()).toList())
        .plus(girder.condition().provenance());
  }

  static Provenance of(Path file) {
    return new Provenance(Stream.ofNullable(InputFile.read(file)).toList(), List.of(file));
  }

  Provenance plus(Provenance other) {
    return new Provenance(
        Stream.concat(inputs.stream(), other.inputs.stream()).distinct().toList(),
        Stream.concat(read.stream(), other.read.stream()).distinct().toList());
  }

  /** Lists each file among a report's inputs, so that a surveyor can tell that it is the same. */
  void describe(Document page) {
    inputs.forEach(file -> page.input("SHA-256 of " + file.name(), file.sha256(), ""));
  }
}
