package org.hogsag.io.section;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hogsag.io.Limits;
import org.hogsag.io.Numerals;
import org.hogsag.io.table.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Lays a survey's report of thickness measurements out as a plain table, with one reading a row.
 * The forms TM1 to TM3 of IACS UR Z10 have port and starboard side by side, and up to three
 * transverse sections. Any other sheet passes as it is.
 */
final class SurveyForm implements Rows {
  private static final Pattern NOTHING = Pattern.compile("(?i)[-–—/]*|n[./]?a\\.?");

  /** What a spreadsheet computes as the diminution of a thickness that was left empty. */
  private static final Pattern OF_NOTHING = Pattern.compile("(0|100)([.,]0*)?( ?%| mm)?");

  private static final Pattern FOOT =
      Pattern.compile("(?is).*(signature|signed|operator|surveyor).*|notes?\\b.*");

  private final Rows rows;
  private final Deque<Line> ready = new ArrayDeque<>();
  private boolean begun;
  private int count;
  private long characters;

  SurveyForm(Rows rows) {
    this.rows = rows;
  }

  @Override
  public @Nullable Line next() throws IOException {
    if (!begun) {
      begun = true;
      List<Line> lines = new ArrayList<>();
      for (Line line; (line = rows.next()) != null; lines.add(line)) {
        Limits.READINGS.check(++count, line.place());
        characters += line.cells().stream().mapToInt(cell -> cell.length() + 1).sum();
        Limits.SURVEY_CHARACTERS.check(characters, line.place());
      }
      unfold(lines);
    }
    return ready.poll();
  }

  private void unfold(List<Line> lines) {
    FormHeader form = null;
    List<Line> captions = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      FormHeader next = FormHeader.at(lines, i, captions);
      Line line = lines.get(i);
      if (next == null) {
        if (form == null || FormHeader.beginsUnder(lines, i) || !addReadings(form, line)) {
          captions.add(line);
          form = form == null ? null : form.under(line);
        } else {
          addRemarks(captions);
        }
        continue;
      }
      if (form == null) {
        ready.addAll(captions);
        ready.add(line.with(GaugingFiles.NAMES));
        captions.clear();
      }
      addRemarks(captions);
      form = next;
      i += next.rowsBelow();
    }
    if (form == null) {
      ready.addAll(captions);
    } else {
      addRemarks(captions);
    }
  }

  /** Each as one cell that names no member. The table's reader refuses any that changes a unit. */
  private void addRemarks(List<Line> captions) {
    for (Line caption : captions) {
      caption.requireWhole(caption.place());
      String text = String.join("; ", caption.filledCells());
      ready.add(caption.with(caption.isRemark() ? List.of(text) : List.of("", "Note: " + text)));
    }
    captions.clear();
  }

  /** Adds a row for each side and section that has a reading, and says whether there was any. */
  private boolean addReadings(FormHeader form, Line line) {
    line.requireWhole(line.place());
    int before = ready.size();
    boolean foot = !line.hasNumber() && line.cells().stream().anyMatch(FOOT.asMatchPredicate());
    for (FormHeader.Block block : foot ? List.<FormHeader.Block>of() : form.blocks()) {
      for (String side : block.sides()) {
        Map<String, String> cells = new HashMap<>();
        block.columns(side).forEach((name, column) -> cells.put(name, cell(line, column)));
        if (hasReading(cells) && !cells.getOrDefault("member", "").matches("(?is).*\\btotal\\W*")) {
          cells.merge("side", side, (own, heading) -> heading.isEmpty() ? own : heading);
          cells.merge("member", form.member(), (own, title) -> own.isEmpty() ? title : own);
          String frame = (cells.getOrDefault("frame", "") + " " + block.section()).strip();
          cells.put("frame", frame.isEmpty() ? form.frame() : frame);
          ready.add(
              line.with(
                  GaugingFiles.NAMES.stream().map(name -> cells.getOrDefault(name, "")).toList()));
        }
      }
    }
    if (ready.size() > before
        || line.cells().stream().filter(Numerals::looksLikeNumber).count() > 1) {
      line.here(() -> form.requireRead(line));
    }
    return ready.size() > before;
  }

  private static boolean hasReading(Map<String, String> cells) {
    boolean ungauged = "".equals(cells.get("measured"));
    return FormHeader.READINGS.stream()
        .map(name -> cells.getOrDefault(name, ""))
        .anyMatch(
            cell ->
                !cell.isEmpty()
                    && !(ungauged
                        && (OF_NOTHING.matcher(cell).matches()
                            || bare(cell).equals(bare(cells.getOrDefault("original", ""))))));
  }

  private static String bare(String cell) {
    return cell.replaceFirst(" mm$", "");
  }

  /** With its heading's unit, which the plain table's headings do not have. */
  private static String cell(Line line, FormHeader.Column column) {
    String cell = line.cell(column.position());
    if (NOTHING.matcher(cell).matches()) {
      return "";
    }
    return cell.matches(".*\\d") && !column.unit().isEmpty() ? cell + " " + column.unit() : cell;
  }

  @Override
  public boolean nextSheet() throws IOException {
    begun = false;
    ready.clear();
    return rows.nextSheet();
  }

  @Override
  public boolean sheetsLeft() {
    return rows.sheetsLeft();
  }

  @Override
  public Numerals numerals() {
    return rows.numerals();
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }
}
