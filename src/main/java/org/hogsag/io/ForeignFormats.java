package org.hogsag.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.hogsag.BadInputException;
import org.hogsag.errors.FileProblem;

/** Names the formats that users bring and hogsag does not read, by their files' endings. */
public final class ForeignFormats {
  private ForeignFormats() {}

  /** The refusal of a file, or a plainer one if its name says that it is of another format. */
  public static BadInputException explain(Path file, BadInputException refusal) {
    String name = file.toString();
    String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String cure =
        switch (ending) {
          case "xls", "xlsb", "ods", "fods", "numbers", "xml", "htm", "html" ->
              "if it is a spreadsheet, save it as xlsx or CSV";
          case "3docx",
              "dxf",
              "dwg",
              "stp",
              "step",
              "igs",
              "iges",
              "pdf",
              "docx",
              "png",
              "jpg",
              "jpeg",
              "svg" ->
              "enter its panels in a section file";
          case "zip" -> "unpack it";
          default -> "";
        };
    return cure.isEmpty() || !Files.isRegularFile(file)
        ? refusal
        : new BadInputException(FileProblem.FOREIGN_FORMAT, ending, cure).at(name);
  }
}
