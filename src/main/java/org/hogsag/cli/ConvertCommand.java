package org.hogsag.cli;

import java.nio.file.Path;
import java.util.List;
import org.hogsag.BadInputException;
import org.hogsag.HullGirder;
import org.hogsag.Section;
import org.hogsag.Ship;
import org.hogsag.errors.Text;
import org.hogsag.errors.ValueProblem;
import org.hogsag.io.json.JsonObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description =
        "Write a section file as JSON, YAML, CSV or xlsx, or a ship file with its sections.",
    footer = "%nExample: hogsag convert sections/container-ship.json container-ship.xlsx")
final class ConvertCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "SECTION", description = "The file to read.")
  Path source;

  @Parameters(
      index = "1",
      paramLabel = "OUTPUT",
      description = "The file to write, ending in .json, .yaml, .csv or .xlsx.")
  Path target;

  @Option(
      names = "--unmirror",
      description = "Write a symmetric section out in full, so that its two sides can differ.")
  boolean unmirror;

  @Override
  public Integer call() {
    List<Section> sections = Ship.isShipFile(source) ? ship() : List.of(section());
    int panels = sections.stream().mapToInt(Section::panelCount).sum();
    int stiffeners = sections.stream().mapToInt(Section::stiffenerCount).sum();
    if (json) {
      printJson(
          new JsonObject()
              .put("output", target.toString())
              .put("panels", panels)
              .put("stiffeners", stiffeners)
              .put("warnings", List.of()));
    } else {
      out().println(Text.format("Wrote %s: %s panels, %s stiffeners", target, panels, stiffeners));
    }
    return 0;
  }

  private Section section() {
    Section section = unmirror ? Section.read(source).unmirrored() : Section.read(source);
    section.write(target);
    return section;
  }

  private List<Section> ship() {
    if (unmirror) {
      throw new BadInputException(ValueProblem.DOES_NOT_APPLY, "--unmirror", "a section file");
    }
    Ship ship = Ship.read(source);
    ship.write(target);
    return ship.girders().stream().distinct().map(HullGirder::section).toList();
  }
}
