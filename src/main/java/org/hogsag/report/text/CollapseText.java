package org.hogsag.report.text;

import java.io.PrintWriter;
import org.hogsag.girder.Girder;
import org.hogsag.girder.result.CollapsePath;

/** What {@code collapse} prints. */
public final class CollapseText {
  private CollapseText() {}

  public static void print(Girder girder, CollapsePath collapse, PrintWriter out) {
    GirderText.heading(out, girder);
    out.println("Growing: " + GirderText.loads(collapse.growing()));
    if (!collapse.held().isZero()) {
      out.println("Held: " + GirderText.loads(collapse.held()));
    }
    out.println();
    out.println(
        "Load factor "
            + GirderText.number(collapse.loadFactor())
            + (collapse.peakPassed()
                ? " at the peak"
                : " with no clear peak before the strain limit"));
    collapse.recovery().ifPresent(later -> out.println("Past it " + GirderText.recovery(later, 1)));
    out.println("Then: " + GirderText.loads(collapse.peak().loads()));
    GirderText.frames(out, "", girder, collapse.frames());
    FailureText.sentences(collapse).forEach(out::println);
    out.println();
    out.println("Failures, by load factor");
    GirderText.sequence(out, collapse, collapse.peakStep() + 1);
  }
}
