package org.hogsag;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.hogsag.errors.Caution;
import org.hogsag.errors.Warning;
import org.hogsag.io.OutputFile;
import org.hogsag.report.markup.Picture;
import org.hogsag.report.page.Page;
import org.jspecify.annotations.Nullable;

/**
 * A result as one HTML page that needs no network, and its plots as SVG and CSV. Get one from
 * {@link Result#report}.
 */
public final class Report {
  private final Supplier<Page> source;
  private @Nullable Page page;

  Report(Supplier<Page> source) {
    this.source = source;
  }

  /** The same with one more line in its closing list of inputs, such as a drawing's number. */
  public Report withInput(String label, String value) {
    return new Report(() -> source.get().input(label, value));
  }

  /** The same with these warnings after the result's own. */
  public Report withWarnings(List<String> warnings) {
    List<Warning> copy = warnings.stream().map(Caution.QUOTED::of).toList();
    return new Report(() -> source.get().warnings(copy));
  }

  /** The whole page. */
  public String html() {
    return page().html();
  }

  /** The plots, in the page's order. Some results have none. */
  public List<Plot> plots() {
    return page().plots().stream().map(Plot::new).toList();
  }

  /**
   * Writes the page as UTF-8, whole or not at all.
   *
   * @throws BadInputException if the file cannot be written, is named like another format, or holds
   *     something other than a page
   */
  public void write(Path file) {
    OutputFile.requireEnding(file, "html");
    OutputFile.requireNoOtherThanPage(file);
    OutputFile.write(file, html());
  }

  private synchronized Page page() {
    if (page == null) {
      page = source.get();
    }
    return page;
  }

  /** One plot of a report. */
  public static final class Plot {
    private final Picture picture;

    private Plot(Picture picture) {
      this.picture = picture;
    }

    /** The plot with its title, as the text of an SVG file. */
    public String svg() {
      return picture.svg();
    }

    /** The numbers behind it, as the text of a CSV file. */
    public String csv() {
      return picture.csv();
    }
  }
}
