package org.hogsag.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hogsag.Coverage;
import org.hogsag.Verdict;
import org.hogsag.errors.Text;
import org.hogsag.report.markup.Part;
import org.hogsag.report.markup.Picture;
import org.jspecify.annotations.Nullable;

/** One piece of a {@link Document}. Each renderer shows the kinds that it knows. */
sealed interface Block
    permits Table,
        Block.Heading,
        Block.Sentence,
        Block.Figure,
        Block.Graphic,
        Block.Banner,
        Block.Basis,
        Block.Sheets,
        Block.Nested,
        Block.Details {
  /** A heading, which in print may start a new sheet. */
  record Heading(String text, boolean newSheet) implements Block {}

  /** A sentence, which is put into words only if it is shown. */
  record Sentence(String template, List<Object> values) implements Block {
    String text() {
      return Text.format(template, values.toArray());
    }
  }

  /** One value; a page shows a headline at its top. */
  record Figure(Field field, @Nullable Object value, String note, boolean headline)
      implements Block {}

  /**
   * A plot or a drawing.
   *
   * @param file what {@code --svg} and {@code --csv} write of it, if anything
   * @param small whether it may stand beside the one before it
   */
  record Graphic(Part part, @Nullable Picture file, boolean small) implements Block {}

  /** A verdict with its reason. */
  record Banner(Verdict verdict, String reason, Coverage coverage) implements Block {
    String word() {
      return switch (verdict) {
        case PASS -> "Passes";
        case INCOMPLETE -> "Incomplete";
        case FAIL -> "Fails";
      };
    }

    List<String> lines() {
      List<String> lines =
          new ArrayList<>(List.of("The verdict covers " + coverage.covers() + "."));
      coverage
          .unchecked()
          .forEach(
              one -> lines.add("Not checked: " + one.what() + ". It needs " + one.needs() + "."));
      if (!coverage.assumptions().isEmpty()) {
        lines.add(
            coverage.assumptions().stream()
                .map(one -> Text.format("%s: %s", one.what(), one.value()))
                .collect(Collectors.joining("; ", "Assumed: ", ".")));
      }
      return lines;
    }
  }

  /** A line of the inputs, the method or the assumptions that close a report. */
  record Basis(Topic topic, String label, String text) implements Block {
    enum Topic {
      INPUTS,
      METHOD,
      ASSUMPTIONS
    }
  }

  /** Blocks for the workbook alone, which are made only when that is. */
  record Sheets(Consumer<Document> blocks) implements Block {}

  /** Blocks whose keys stand in an object of their own, which may be an item of a list. */
  record Nested(String key, boolean item, Document part) implements Block {}

  /**
   * Blocks for the page and the workbook, which are made only when one of those is.
   *
   * @param printed whether the terminal has them too
   * @param stored whether JSON has them too
   */
  record Details(Consumer<Document> blocks, boolean printed, boolean stored) implements Block {}
}
