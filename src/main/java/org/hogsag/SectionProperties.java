package org.hogsag;

import org.hogsag.report.document.Document;
import org.hogsag.section.elastic.ElasticProperties;

/** What a section's geometry and steel give without buckling. */
public final class SectionProperties {
  final ElasticProperties section;

  SectionProperties(ElasticProperties section) {
    this.section = section;
  }

  /** The area [m²]. */
  public double area() {
    return section.area() / 1e6;
  }

  /** The height of the elastic neutral axis above the baseline [m]. */
  public double neutralAxis() {
    return section.centroid().z() / 1e3;
  }

  /** The moment of inertia in vertical bending [m⁴]. */
  public double inertiaVertical() {
    return section.inertiaVertical() / 1e12;
  }

  /** The moment of inertia in horizontal bending [m⁴]. */
  public double inertiaHorizontal() {
    return section.inertiaHorizontal() / 1e12;
  }

  /** St Venant's torsion constant [m⁴]. */
  public double torsionConstant() {
    return section.torsionConstant() / 1e12;
  }

  /** The section modulus at the deck [m³]. */
  public double deckModulus() {
    return section.deckModulus() / 1e9;
  }

  /** The section modulus at the bottom [m³]. */
  public double bottomModulus() {
    return section.bottomModulus() / 1e9;
  }

  /** The vertical moment at which the first member yields [kNm]. */
  public double firstYieldMoment() {
    return section.firstYieldMoment() / 1e6;
  }

  /** The fully plastic vertical moment [kNm]. */
  public double plasticMoment() {
    return section.plasticMoment() / 1e6;
  }

  Document describe(Document document) {
    return document
        .figure("area_m2", "Area", area())
        .figure("neutral_axis_m", "Neutral axis", neutralAxis())
        .data("centroid_y_m", section.centroid().y() / 1e3)
        .figure("inertia_vertical_m4", "Inertia, vertical", inertiaVertical())
        .figure("inertia_horizontal_m4", "Inertia, horizontal", inertiaHorizontal())
        .data("inertia_product_m4", section.inertiaProduct() / 1e12)
        .figure("modulus_deck_m3", "Modulus, deck", deckModulus())
        .figure("modulus_bottom_m3", "Modulus, bottom", bottomModulus())
        .figure("first_yield_moment_kNm", "First-yield moment", firstYieldMoment())
        .figure("plastic_moment_kNm", "Plastic moment", plasticMoment())
        .unprinted(
            more ->
                more.data("first_yield_horizontal_kNm", section.firstYieldMomentHorizontal() / 1e6)
                    .data("plastic_horizontal_kNm", section.plasticMomentHorizontal() / 1e6))
        .figure("cells", "Closed cells", section.cells())
        .data("shear_centre_y_m", section.shearCentre().y() / 1e3)
        .figure("shear_centre_z_m", "Shear centre, height", section.shearCentre().z() / 1e3)
        .figure("torsion_constant_m4", "Torsion constant", torsionConstant())
        .figure("warping_constant_m6", "Warping constant", section.warpingConstant() / 1e18);
  }
}
