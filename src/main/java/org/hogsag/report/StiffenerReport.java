package org.hogsag.report;

import java.util.Map;
import org.hogsag.PlateMethod;
import org.hogsag.errors.Text;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.plate.Capacity;
import org.hogsag.plate.EdgeRatios;
import org.hogsag.report.page.Page;
import org.hogsag.report.plot.Plot;
import org.hogsag.report.text.StiffenerText;
import org.hogsag.study.stiffener.EffectiveSection;
import org.hogsag.study.stiffener.StiffenerAssessment;

/** The page for one stiffener and its plating. */
public final class StiffenerReport {
  static final String METHOD =
      "Stiffeners: the proof of IACS UR S35 (2023), Section 5, 2.1 and 2.3, with a bow of a"
          + " thousandth of the span or more. Pressure and sniped ends bring no gain.";

  private StiffenerReport() {}

  /** The method is the plating's. */
  public static Page page(StiffenerAssessment result, PlateMethod method) {
    StiffenedPlate unit = result.proof().unit();
    Capacity stiffener = result.modes().weakest();
    Map<String, Capacity> rows = StiffenerText.rows(result);
    Plot bars = Plot.bars("Utilisation by each proof", "Utilisation");
    rows.forEach((name, capacity) -> bars.bar(name, capacity.utilisation()));
    Page page =
        new Page("Stiffener capacity", unit.description())
            .figure(
                "Utilisation",
                result.panel().utilisation(),
                "",
                Text.label(result.panel().governing()))
            .figure(
                "Stiffener's utilisation",
                stiffener.utilisation(),
                "",
                Text.label(stiffener.governing()))
            .figure(
                "Plating's utilisation",
                result.plating().utilisation(),
                "",
                Text.label(result.plating().governing()))
            .figure(
                "Panel's load factor", result.panel().loadFactor(), "", "on the in-plane stresses")
            .warnings(result.warnings())
            .plot(bars.vertical("capacity", 1))
            .heading("Results")
            .table("Proof", "Load factor", "Utilisation", "Governing limit");
    rows.forEach(
        (name, one) -> page.row(name, one.loadFactor(), one.utilisation(), one.governing()));
    EffectiveSection section = result.modes().section();
    page.heading("Steps on the way")
        .table("Quantity", "Value")
        .row("Width of plating that has not buckled [mm]", section.axialWidth())
        .row("Effective width in bending [mm]", section.bendingWidth())
        .row("Moment of inertia [cm⁴]", section.inertia() / 1e4)
        .row("Section modulus at the top [cm³]", section.topModulus() / 1e3)
        .row("Section modulus at the plating [cm³]", section.plateModulus() / 1e3)
        .row("Elastic tripping stress [MPa]", result.modes().torsionalStress())
        .row("Stress in the plating from the stiffener's bending [MPa]", result.bendingStress());
    return PlateReport.loads(page, result.load(), new EdgeRatios(1, result.proof().psiY()))
        .input("Plating's yield stress", unit.plate().yieldStress(), "MPa")
        .input("Stiffener's yield stress", unit.stiffener().yieldStress(), "MPa")
        .input("Modulus", unit.modulus(), "MPa")
        .input("Ends", result.proof().ends())
        .input("Length free to trip", result.proof().bracketSpacing(), "mm")
        .method(METHOD)
        .method(PlateReport.describe(method))
        .assumption(
            "The frames are rigid. The in-plane stresses grow together while the pressure, positive"
                + " on the face without stiffeners, is held. No safety factor is applied.");
  }
}
