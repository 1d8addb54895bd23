package org.hogsag;

import java.time.LocalDate;
import java.time.ZoneId;
import org.hogsag.report.document.Document;

/** What identifies a report to the surveyor who files it. An entry replaces that of a ship file. */
public final class TitleBlock extends Specification<TitleBlock> {
  public static final Input<String> PROJECT =
      Input.text("project", "the project, such as a yard number").form("TEXT").optional();
  public static final Input<String> AUTHOR =
      Input.text("author", "the author").form("TEXT").optional();
  public static final Input<String> REVISION =
      Input.text("revision", "the revision").form("TEXT").optional();
  public static final Input<String> DATE =
      Input.text("date", "the date").form("TEXT").byDefault("today");

  private TitleBlock(Inputs given) {
    super(given);
  }

  /** An empty entry is none. */
  @Override
  TitleBlock copy(Inputs other) {
    return new TitleBlock(
        other.without(
            declared().stream()
                .filter(entry -> other.has(entry) && other.get(entry).toString().isBlank())
                .toArray(Input<?>[]::new)));
  }

  /** No entries. A report then has those of its ship file, if any, and today's date. */
  public static TitleBlock blank() {
    return new TitleBlock(Inputs.NONE);
  }

  /** The same with this {@link #PROJECT}. */
  public TitleBlock withProject(String project) {
    return with(PROJECT, project);
  }

  /** The same with this {@link #AUTHOR}. */
  public TitleBlock withAuthor(String author) {
    return with(AUTHOR, author);
  }

  /** The same with this {@link #REVISION}. */
  public TitleBlock withRevision(String revision) {
    return with(REVISION, revision);
  }

  /** The same with this {@link #DATE}. */
  public TitleBlock withDate(String date) {
    return with(DATE, date);
  }

  /** An entry that is not given stays open, to be filled in by hand. */
  void describe(Document page) {
    page.heading("Document")
        .figure("", "Project", find(PROJECT).orElse(""))
        .figure("", "Author", find(AUTHOR).orElse(""))
        .figure("", "Revision", find(REVISION).orElse(""))
        .figure("", "Date", find(DATE).orElse(LocalDate.now(ZoneId.systemDefault()).toString()))
        .heading("Result");
  }
}
