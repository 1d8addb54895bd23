package org.hogsag.report.document;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.hogsag.errors.Text;
import org.hogsag.report.markup.Numbers;
import org.jspecify.annotations.Nullable;

/** Values as people read them, in a terminal or on a page. */
final class Cells {
  /** Within this ratio, common decimals leave the smallest number three digits. */
  private static final double ALIKE = 10;

  private Cells() {}

  /** In ASCII, but for the user's own letters, and on one line. */
  static String text(@Nullable Object value) {
    Object shown = value instanceof Shown other ? other.shown() : value;
    if (shown instanceof String words) {
      return words.replaceAll("\\p{Cc}", " ");
    }
    return typeset(shown)
        .replace('−', '-')
        .replace('–', '-')
        .replace('\u202F', ' ')
        .replace("∞", "infinite");
  }

  /** With true minus signs and narrow spaces. */
  static String typeset(@Nullable Object value) {
    if (value instanceof Shown other) {
      return typeset(other.shown());
    } else if (value instanceof double[] numbers) {
      return typeset(Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(Cells::typeset).collect(Collectors.joining(", "));
    }
    return Numbers.cell(value == null ? Double.NaN : value);
  }

  static boolean isNumber(@Nullable Object value) {
    return (value instanceof Shown other ? other.shown() : value) instanceof Number;
  }

  /** Numbers of about one size get the same decimals, so that their points line up. */
  static List<@Nullable Object> aligned(List<@Nullable Object> cells) {
    double[] sizes =
        cells.stream()
            .mapToDouble(cell -> cell instanceof Double number ? Math.abs(number) : 0)
            .filter(size -> size > 0 && Double.isFinite(size))
            .sorted()
            .toArray();
    if (sizes.length < 2
        || sizes[0] <= 1e-4
        || sizes[sizes.length - 1] >= Math.min(1000, ALIKE * sizes[0])) {
      return cells;
    }
    int wanted =
        Arrays.stream(sizes)
            .mapToInt(size -> new BigDecimal(Text.number(size, 4)).scale())
            .max()
            .orElse(0);
    int decimals =
        Math.max(0, Math.min(wanted, 3 - (int) Math.floor(Math.log10(sizes[sizes.length - 1]))));
    List<@Nullable Object> aligned = new ArrayList<>(cells);
    aligned.replaceAll(
        cell -> cell instanceof Double number ? Shown.fixed(number, decimals) : cell);
    return aligned;
  }
}
