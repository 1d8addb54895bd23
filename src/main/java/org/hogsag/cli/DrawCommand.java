package org.hogsag.cli;

import java.nio.file.Path;
import org.hogsag.Drawing;
import org.hogsag.io.OutputFile;
import org.hogsag.io.json.JsonObject;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "draw",
    description = "Draw a section to scale, to check the input before any analysis.",
    footer = "%nExample: hogsag draw sections/tanker.json --output tanker.svg")
final class DrawCommand extends Subcommand {
  @Mixin SectionOptions input;

  @Option(
      names = {"--output", "--svg"},
      paramLabel = "FILE.svg",
      description = "Write the drawing here instead of to standard output.")
  @Nullable Path output;

  @Override
  public Integer call() {
    Drawing drawing = input.givenSection().draw(input.givenCondition());
    if (output != null) {
      OutputFile.write(output, drawing.svg());
    }
    if (json) {
      printJson(output == null ? drawing.toMap() : JsonObject.of(drawing.toMap()).put("svg", null));
    } else {
      out().print(output == null ? drawing.svg() : "");
      drawing.warnings().forEach(warning -> err().println("Warning: " + warning));
    }
    return 0;
  }
}
