package org.hogsag.report.document;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.hogsag.Coverage;
import org.hogsag.Input;
import org.hogsag.Inputs;
import org.hogsag.Specification;
import org.hogsag.Verdict;
import org.hogsag.report.document.Block.Basis.Topic;
import org.hogsag.report.markup.Numbers;
import org.hogsag.report.markup.Part;
import org.hogsag.report.markup.Picture;
import org.hogsag.report.plot.Plot;
import org.jspecify.annotations.Nullable;

/**
 * A result, said once. What has a key goes into JSON, and what has a label is shown to people, in
 * the order given. A key ends in its unit, which people then see too, and a dot in it nests it.
 *
 * <p>A value is a number, a boolean, words, an enum constant, a {@link Shown}, null, or a list, an
 * array or a map of those. In JSON alone it may be another document. JSON has null for a number
 * that is not finite.
 */
public final class Document {
  private static final int INPUT_DIGITS = 8;

  final List<Block> blocks = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();
  String title = "";
  private Block.Sentence subject = new Block.Sentence("", List.of());

  /**
   * Names it.
   *
   * @param kind of result, such as "Ultimate strength"
   * @param what was analysed, such as the section's name
   */
  public Document title(String kind, String what) {
    return title(kind, "%s", what);
  }

  /** The same, with what was analysed as a {@link #sentence}. */
  public Document title(String kind, String template, Object... values) {
    title = kind;
    subject = new Block.Sentence(template, List.of(values));
    return this;
  }

  public String subject() {
    return subject.text();
  }

  public String title() {
    return title;
  }

  public Document heading(String text) {
    return add(new Block.Heading(text, false));
  }

  /** A heading that starts a new sheet of paper. */
  public Document chapter(String text) {
    return add(new Block.Heading(text, true));
  }

  /** Words for people, with one {@code %s} for each value. A user's text must be a value. */
  public Document sentence(String template, Object... values) {
    return add(new Block.Sentence(template, List.of(values)));
  }

  /** A value for all. With an empty key, the label may end in {@code [unit]}. */
  public Document figure(String key, String label, @Nullable Object value) {
    return figure(key, label, value, "");
  }

  public Document figure(String key, String label, @Nullable Object value, String note) {
    return add(new Block.Figure(new Field(key, label), value, note, false));
  }

  /** A figure that a page shows at its top. */
  public Document headline(String key, String label, @Nullable Object value, String note) {
    return add(new Block.Figure(new Field(key, label), value, note, true));
  }

  /** A value for JSON alone. */
  public Document data(String key, @Nullable Object value) {
    return figure(key, "", value);
  }

  /** Starts a table, to which its columns are added. An empty key leaves it out of JSON. */
  public <T> Table<T> table(String key, String heading, List<T> rows) {
    Table<T> table = new Table<>(key, heading, rows);
    add(table);
    return table;
  }

  /** Adds the keys of the contract for verdicts, and a banner. */
  public Document verdict(Verdict verdict, String reason, Coverage coverage) {
    return verdict(verdict, coverage).add(new Block.Banner(verdict, reason, coverage));
  }

  /** The keys alone. */
  public Document verdict(Verdict verdict, Coverage coverage) {
    data("verdict", verdict)
        .data("passed", verdict == Verdict.PASS)
        .data("covers", coverage.covers());
    table("unchecked", "", coverage.unchecked())
        .data("what", Coverage.Unchecked::what)
        .data("needs", Coverage.Unchecked::needs);
    table("assumptions", "", coverage.assumptions())
        .data("what", Coverage.Assumption::what)
        .data("value", Coverage.Assumption::value);
    return this;
  }

  /** Starts a part whose keys stand in an object under this key. People see it in its place. */
  public Document object(String key) {
    return nest(key, false);
  }

  /** The same for the next item of a list. */
  public Document item(String key) {
    return nest(key, true);
  }

  /** Blocks for the page and the workbook alone. Plots, drawings and the basis belong here. */
  public Document details(Consumer<Document> more) {
    return add(new Block.Details(more, false, false));
  }

  /** Blocks for all but the terminal, which need not wait for their making. */
  public Document unprinted(Consumer<Document> more) {
    return add(new Block.Details(more, false, true));
  }

  /** Blocks for the terminal too, whose making JSON need not wait for. */
  public Document forPeople(Consumer<Document> more) {
    return add(new Block.Details(more, true, false));
  }

  /** A plot, beside the one before it if there is room. */
  public Document plot(Plot plot) {
    return add(new Block.Graphic(plot::figure, plot, true));
  }

  /** Blocks for the workbook alone. */
  public Document inWorkbook(Consumer<Document> more) {
    return add(new Block.Sheets(more));
  }

  /** Another small picture, which {@code --svg} and {@code --csv} write too. */
  public <P extends Part & Picture> Document picture(P picture) {
    return add(new Block.Graphic(picture, picture, true));
  }

  /** A drawing as wide as the page, with the plot in it if it has one. */
  public Document drawing(Part drawing, @Nullable Picture plot) {
    return add(new Block.Graphic(drawing, plot, false));
  }

  /** Lists each of its inputs that is given, or has a default. */
  public Document inputs(Specification<?> question) {
    return inputs(question.declared(), question.given());
  }

  public Document inputs(List<Input<?>> declared, Inputs given) {
    for (Input<?> input : declared) {
      String label = input.label().replaceFirst("^(the|an?) ", "");
      label = label.substring(0, 1).toUpperCase(Locale.ROOT) + label.substring(1);
      if (given.has(input)) {
        input(label, given.get(input), input.unit());
      } else if (!input.byDefault().isEmpty()
          && input.hasCompany(given)
          && declared.stream().noneMatch(other -> given.has(other) && other.excludes(input))) {
        input(label, input.byDefault() + " (default)", "");
      }
    }
    return this;
  }

  /** An input that is not declared, such as one from the section file. The unit may be empty. */
  public Document input(String label, Object value, String unit) {
    Object plain =
        value instanceof java.nio.file.Path file ? String.valueOf(file.getFileName()) : value;
    String shown =
        plain instanceof Double real && Double.isFinite(real)
            ? Numbers.show(real, INPUT_DIGITS)
            : Cells.typeset(plain);
    return shown.isEmpty()
        ? this
        : add(new Block.Basis(Topic.INPUTS, label, (shown + " " + unit).strip()));
  }

  /** A paragraph of the closing account of the method. */
  public Document method(String text) {
    return add(new Block.Basis(Topic.METHOD, "", text));
  }

  public Document assumption(String text) {
    return add(new Block.Basis(Topic.ASSUMPTIONS, "", text));
  }

  public Document warnings(List<String> texts) {
    warnings.addAll(texts);
    return this;
  }

  /** The values of its headlines, each under its label and unit. */
  public Map<String, @Nullable Object> headlines() {
    Map<String, @Nullable Object> all = new LinkedHashMap<>();
    for (Block block : shown(false)) {
      if (block instanceof Block.Figure figure && figure.headline()) {
        all.put(figure.field().heading(), figure.value());
      }
    }
    return all;
  }

  /** What people see, in its order, with or without the details. */
  List<Block> shown(boolean detailed) {
    List<Block> all = new ArrayList<>();
    for (Block block : blocks) {
      if (block instanceof Block.Nested nested) {
        all.addAll(nested.part().shown(detailed));
      } else if (block instanceof Block.Details details && (detailed || details.printed())) {
        Document more = new Document();
        details.blocks().accept(more);
        all.addAll(more.shown(detailed));
      } else if (!(block instanceof Block.Figure figure) || figure.field().isShown()) {
        all.add(block);
      }
    }
    return all;
  }

  /** Its blocks, with those that are made only now in their places. */
  List<Block> stored() {
    List<Block> all = new ArrayList<>();
    for (Block block : blocks) {
      if (block instanceof Block.Details details && details.stored()) {
        Document more = new Document();
        details.blocks().accept(more);
        all.addAll(more.stored());
      } else {
        all.add(block);
      }
    }
    return all;
  }

  private Document nest(String key, boolean item) {
    Document part = new Document();
    add(new Block.Nested(key, item, part));
    return part;
  }

  private Document add(Block block) {
    blocks.add(block);
    return this;
  }
}
