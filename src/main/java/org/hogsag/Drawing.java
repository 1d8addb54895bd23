package org.hogsag;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.hogsag.errors.Caution;
import org.hogsag.errors.SectionProblem;
import org.hogsag.errors.Text;
import org.hogsag.errors.Warning;
import org.hogsag.io.json.JsonObject;
import org.hogsag.report.GirderBasis;
import org.hogsag.report.drawing.SectionDrawing;
import org.hogsag.report.page.Page;
import org.hogsag.section.elastic.Cells;
import org.hogsag.section.network.Gap;
import org.hogsag.section.network.Network;
import org.hogsag.section.network.Networks;

/**
 * A section drawn to scale, with the gaps and overhangs that look unintended. Get one from {@link
 * Section#draw()}.
 */
public final class Drawing extends Result {
  private final Section section;
  private final Condition condition;
  private final List<Gap> gaps;
  private final List<Warning> warnings = new ArrayList<>();
  private final List<Network> pieces;
  private final int cells;

  Drawing(Section section, Condition condition) {
    this.section = section;
    this.condition = condition;
    gaps = Networks.gaps(section.resolved());
    pieces = join();
    cells = pieces.stream().mapToInt(piece -> Cells.of(piece).size()).sum();
  }

  /** The drawing, as the text of an SVG file. */
  public String svg() {
    return SectionDrawing.svg(pieces, gaps, warnings());
  }

  /** The number of pieces that do not touch. Only a section in one piece can be analysed. */
  public int pieces() {
    return pieces.size();
  }

  /** The number of closed cells. */
  public int cells() {
    return cells;
  }

  @Override
  List<Warning> cautions() {
    return warnings;
  }

  @Override
  JsonObject json() {
    return new JsonObject()
        .put("name", section.name())
        .put("pieces", pieces())
        .put("cells", cells)
        .put("gaps", gaps.stream().map(Drawing::json).toList())
        .put("svg", svg())
        .put("warnings", warnings());
  }

  private static JsonObject json(Gap gap) {
    return new JsonObject()
        .put("panels", List.of(gap.panel().name(), gap.other().name()))
        .put("y_mm", gap.from().y())
        .put("z_mm", gap.from().z())
        .put("width_mm", gap.width())
        .put("kind", gap.kind());
  }

  @Override
  void print(PrintWriter out) {
    out.println(
        Text.format(
            "%s: pieces %s, closed cells %s, gaps and overhangs %s",
            section.name(), pieces(), cells, gaps.size()));
  }

  @Override
  Page page() {
    Page page = GirderBasis.page("Section", section.name(), section.file(), condition);
    pieces.forEach(piece -> page.add(SectionDrawing.part(piece)));
    return page.figure("Closed cells", cells, "").warnings(warnings);
  }

  private List<Network> join() {
    try {
      Network whole = Networks.of(section.resolved(), condition);
      warnings.addAll(whole.warnings());
      return List.of(whole);
    } catch (BadInputException refusal) {
      if (!refusal.entry().equals(SectionProblem.SEVERAL_PIECES)) {
        throw refusal;
      }
      warnings.add(Caution.IN_PIECES.of(String.valueOf(refusal.getMessage())));
      gaps.forEach(gap -> warnings.add(gap.warning()));
      return Networks.pieces(section.resolved());
    }
  }
}
