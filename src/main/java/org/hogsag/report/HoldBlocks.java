package org.hogsag.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hogsag.Hold;
import org.hogsag.hold.HoldModel;
import org.hogsag.hold.LocalBending;
import org.hogsag.hold.LocalBending.Strip;
import org.hogsag.report.document.Document;
import org.hogsag.report.document.Shown;
import org.hogsag.report.plot.Plot;

/** What a document says of a hold, and of its double bottom under the local load alone. */
public final class HoldBlocks {
  private HoldBlocks() {}

  /** Its structure as it was modelled. */
  public static void model(Document document, HoldModel model) {
    Hold hold = model.plan();
    document
        .data("method", model.settings().method().label())
        .data("hold_length_mm", hold.get(Hold.LENGTH))
        .data("bays", model.bays())
        .data("floor_spacing_mm", hold.get(Hold.FLOOR_SPACING))
        .data("floor_thickness_mm", hold.get(Hold.FLOOR_THICKNESS))
        .data("web_thickness_mm", hold.get(Hold.WEB_THICKNESS))
        .data("partial_bulkhead", hold.get(Hold.PARTIAL_BULKHEAD))
        .sentence(
            "Method %s; a hold of %s bays of %s mm; floors %s mm thick.",
            model.settings().method().label(),
            model.bays(),
            model.network().frameSpacing(),
            model.floorThickness())
        .details(page -> basis(page.inputs(hold), model));
  }

  private static void basis(Document page, HoldModel model) {
    page.method(
            "One hold, with a bay for each floor space. Floors and web frames are plates in the narrow cells, with the plating as their flanges."
                + " The local load goes on first and is held; the members feel its pressure, and a transverse stress that grows as the floors bend further.")
        .assumption(
            "The bulkheads are rigid and stay plane, as when the neighbouring holds carry the same load. Floors and web frames yield in shear, but do not buckle.");
    GirderBlocks.basis(page, model.network(), model.settings());
  }

  public static void bending(Document document, LocalBending bending) {
    document
        .heading("Under the local load alone; compression is positive")
        .figure("deflection_mm", "Deflection, upward", Shown.fixed(bending.deflection(), 1))
        .figure("deflection_y_mm", "At y", bending.y());
    bottom(document.object("outer_bottom"), "Outer bottom", bending.outer(), bending.outerStrips());
    bottom(document.object("inner_bottom"), "Inner bottom", bending.inner(), bending.innerStrips());
    document.details(page -> plots(page, bending));
  }

  private static void bottom(
      Document part, String name, LocalBending.Stress stress, List<Strip> strips) {
    part.figure("along_MPa", name + ", along", Shown.fixed(stress.along(), 1))
        .figure("across_MPa", name + ", across", Shown.fixed(stress.across(), 1))
        .table("profile", name, strips)
        .asCurve()
        .column("y_mm", "y", Strip::middle)
        .column("along_MPa", "Along", strip -> strip.stress().along())
        .column("across_MPa", "Across", strip -> strip.stress().across())
        .column("deflection_mm", "Deflection", Strip::deflection);
  }

  private static void plots(Document page, LocalBending bending) {
    page.plot(
            new Plot("Deflection of the outer bottom", "y [m]", "Upward [mm]")
                .line("Deflection", bending.outerStrips(), HoldBlocks::place, Strip::deflection)
                .include(0, 0)
                .caption("At the floor that deflects most, from the bulkheads."))
        .plot(
            stresses("Stress along the ship at mid-hold", bending, strip -> strip.stress().along()))
        .plot(
            stresses(
                "Stress across the ship at mid-hold", bending, strip -> strip.stress().across()));
  }

  private static Plot stresses(String title, LocalBending bending, ToDoubleFunction<Strip> stress) {
    return new Plot(title, "y [m]", "Compression [MPa]")
        .line("Outer bottom", bending.outerStrips(), HoldBlocks::place, stress)
        .line("Inner bottom", bending.innerStrips(), HoldBlocks::place, stress);
  }

  private static double place(Strip strip) {
    return strip.middle() / 1e3;
  }
}
