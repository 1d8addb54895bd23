package org.hogsag.io.section;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.hogsag.BadInputException;
import org.hogsag.Input;
import org.hogsag.Inputs;
import org.hogsag.Section;
import org.hogsag.errors.FileProblem;
import org.hogsag.io.Decoding;
import org.hogsag.io.ForeignFormats;
import org.hogsag.io.Limits;
import org.hogsag.io.Numerals;
import org.hogsag.io.OutputFile;
import org.hogsag.io.table.CsvRows;
import org.hogsag.io.table.Rows;
import org.hogsag.io.table.Sheet;
import org.hogsag.io.table.WorkbookRows;
import org.hogsag.io.tree.JsonReader;
import org.hogsag.io.tree.JsonWriter;
import org.hogsag.io.tree.Tree;
import org.hogsag.io.tree.YamlReader;
import org.hogsag.io.tree.YamlWriter;
import org.hogsag.section.ResolvedSection;

/** Reads section files in JSON, YAML, CSV and xlsx, and converts between those forms. */
public final class SectionFiles {
  private enum Form {
    JSON,
    YAML,
    CSV,
    XLSX,
    UNKNOWN
  }

  private SectionFiles() {}

  /** A JSON, YAML or CSV text in standard form. Refusals call it by this name. */
  public static Tree tree(String text, String name) {
    Limits.SECTION_BYTES.check(text.length(), name);
    try {
      return SectionFormat.tidy(textTree(text, name, SheetReader::headings, SheetReader::read));
    } catch (IOException failure) {
      throw Decoding.unreadable(name, failure);
    }
  }

  /** Keys that a ship file holds, in standard form. */
  public static Tree tidy(Tree keys) {
    return SectionFormat.tidy(keys);
  }

  /** The file, in standard form, of a section that is built in code. */
  public static Tree tree(Inputs section) {
    return SectionFormat.tidy(KeyWriter.file(section));
  }

  /** The values of a file in standard form, with its panels as they were written. */
  public static Inputs values(Tree file) {
    return new KeyReader(file).whole(file, Input.declaredIn(Section.class));
  }

  /** The section that a file in standard form describes. */
  public static ResolvedSection section(Tree tree) {
    return SectionBuilder.build(tree);
  }

  /**
   * Writes a file in the form that the target's name asks for. Keys, names, grades and spacings
   * stay as they were given.
   */
  public static void write(Tree tree, Path target, Path... inputs) {
    Form form = named(target.toString());
    if (form == Form.UNKNOWN || target.toString().matches("(?i).*\\.(tsv|xlsm)")) {
      throw new BadInputException(FileProblem.UNKNOWN_EXTENSION).at(target.toString());
    }
    switch (form) {
      case JSON -> OutputFile.write(target, JsonWriter.write(tree), inputs);
      case YAML -> OutputFile.write(target, YamlWriter.write(tree), inputs);
      case CSV -> OutputFile.write(target, SheetWriter.csv(tree), inputs);
      default -> OutputFile.write(target, out -> SheetWriter.workbook(tree, out), inputs);
    }
  }

  /**
   * A file in standard form: its keys spelt one way, and its numbers in mm and MPa. Its name's
   * ending gives the form, or failing that its content.
   */
  public static Tree tree(Path file) {
    return SectionFormat.tidy(asWritten(file, SheetReader::headings, SheetReader::read));
  }

  /** Makes keys of a spreadsheet's rows. */
  @FunctionalInterface
  public interface Sheets {
    Tree read(Rows rows, String file) throws IOException;
  }

  /** A section's keys as they stand on one sheet of a ship's workbook. */
  public static Tree fromSheet(List<Rows.Line> lines, Numerals numerals, String name) {
    return SheetReader.read(lines, numerals, name);
  }

  /** A section on one sheet, laid out as in a CSV file. */
  public static Sheet toSheet(Tree tree, String name) {
    return SheetWriter.oneSheet(tree, name);
  }

  /** True or false, in any of the words that a file may have for them. */
  public static Tree truth(String name, Tree word) {
    return SectionFormat.truth(name, word);
  }

  /**
   * The keys of a file in any of the four forms, not yet checked.
   *
   * @param headings by which the separator of a CSV file is found
   */
  public static Tree asWritten(Path file, Supplier<Set<String>> headings, Sheets sheets) {
    String name = file.toString();
    try (InputStream in = Decoding.open(file)) {
      byte[] bytes = in.readNBytes(Decoding.START);
      Limits.SECTION_BYTES.check(bytes.length, name);
      if (!Decoding.isZip(bytes)) {
        StringWriter text = new StringWriter();
        Decoding.reader(bytes, InputStream.nullInputStream()).transferTo(text);
        return textTree(text.toString(), name, headings, sheets);
      }
      try (Rows rows = WorkbookRows.open(file, Limits.SECTION_WORKBOOK_BYTES)) {
        return sheets.read(rows, name);
      }
    } catch (IOException failure) {
      throw ForeignFormats.explain(file, Decoding.unreadable(file, failure));
    } catch (BadInputException refusal) {
      throw ForeignFormats.explain(file, refusal);
    }
  }

  private static Tree textTree(
      String marked, String name, Supplier<Set<String>> headings, Sheets sheets)
      throws IOException {
    String text = marked.startsWith("\uFEFF") ? marked.substring(1) : marked;
    Form form = named(name);
    if (form == Form.UNKNOWN || form == Form.XLSX) {
      form = guessed(text);
    }
    if (form != Form.CSV) {
      return form == Form.JSON ? JsonReader.read(text, name) : YamlReader.read(text, name);
    }
    try (Rows rows = new CsvRows(new StringReader(text), name, headings.get())) {
      return sheets.read(rows, name);
    }
  }

  private static Form named(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "json", "jsonc" -> Form.JSON;
      case "yaml", "yml" -> Form.YAML;
      case "csv", "tsv" -> Form.CSV;
      case "xlsx", "xlsm" -> Form.XLSX;
      default -> Form.UNKNOWN;
    };
  }

  private static Form guessed(String text) {
    String first =
        text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .findFirst()
            .orElse("{");
    if ("{[/".indexOf(first.charAt(0)) >= 0) {
      return Form.JSON;
    }
    return Pattern.compile("(?mi)^\"?(panels|sections)\"? *:").matcher(text).find()
        ? Form.YAML
        : Form.CSV;
  }
}
