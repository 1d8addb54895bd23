package org.hogsag.section;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A strake of plating with its stiffeners. The section's defaults are already filled in.
 *
 * @param from start, on the plating's mid-thickness
 * @param centre if given, the panel is the shorter circular arc about it
 * @param frameSpacing distance between its transverse supports [mm]
 * @param corrosion the addition t_c [mm]
 * @param pressure lateral, positive on the face without stiffeners [MPa]
 * @param transverseStress compression across the panel [MPa]
 * @param source where the user wrote it, such as {@code midship.json:41}, or empty
 * @param effectiveness the share of the girder's axial strain that it and its stiffeners take
 * @param corrugation if given, the plating is folded about the line between its ends
 * @param mirror whether a symmetric section has its mirror image too
 * @param voluntaryAddition an owner's extra, which is part of the thickness [mm]
 * @param grade the material's grade or name as it is drawn, or empty
 */
public record Panel(
    String name,
    Point from,
    Point to,
    @Nullable Point centre,
    double thickness,
    Material material,
    double frameSpacing,
    List<Stiffener> stiffeners,
    Imperfections imperfections,
    double corrosion,
    double pressure,
    double transverseStress,
    Role role,
    String source,
    List<Opening> openings,
    double effectiveness,
    @Nullable Corrugation corrugation,
    boolean mirror,
    double voluntaryAddition,
    String grade) {

  /** A panel's part in a double bottom. */
  public enum Role {
    NONE,
    OUTER_BOTTOM,
    INNER_BOTTOM
  }

  public Panel {
    stiffeners = List.copyOf(stiffeners);
    openings = List.copyOf(openings);
  }

  /** Plain plating: whole, uncorrugated, fully effective and mirrored. */
  public Panel(
      String name,
      Point from,
      Point to,
      @Nullable Point centre,
      double thickness,
      Material material,
      double frameSpacing,
      List<Stiffener> stiffeners,
      Imperfections imperfections,
      double corrosion,
      double pressure,
      double transverseStress,
      Role role,
      String source) {
    this(
        name,
        from,
        to,
        centre,
        thickness,
        material,
        frameSpacing,
        stiffeners,
        imperfections,
        corrosion,
        pressure,
        transverseStress,
        role,
        source,
        List.of(),
        1,
        null,
        true,
        0,
        "");
  }

  /** Whether its folds run up and down, so that it carries shear and no axial load. */
  public boolean isVerticallyCorrugated() {
    return corrugation != null && corrugation.direction() == Corrugation.Direction.VERTICAL;
  }

  /** A copy to change. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** A panel that is being changed. This is the one place that copies its components. */
  public static final class Builder {
    private String name;
    private Point from;
    private Point to;
    private @Nullable Point centre;
    private double thickness;
    private Material material;
    private double frameSpacing;
    private List<Stiffener> stiffeners;
    private Imperfections imperfections;
    private double corrosion;
    private double pressure;
    private double transverseStress;
    private Role role;
    private String source;
    private List<Opening> openings;
    private double effectiveness;
    private @Nullable Corrugation corrugation;
    private boolean mirror;
    private double voluntaryAddition;
    private String grade;

    private Builder(Panel panel) {
      name = panel.name;
      from = panel.from;
      to = panel.to;
      centre = panel.centre;
      thickness = panel.thickness;
      material = panel.material;
      frameSpacing = panel.frameSpacing;
      stiffeners = panel.stiffeners;
      imperfections = panel.imperfections;
      corrosion = panel.corrosion;
      pressure = panel.pressure;
      transverseStress = panel.transverseStress;
      role = panel.role;
      source = panel.source;
      openings = panel.openings;
      effectiveness = panel.effectiveness;
      corrugation = panel.corrugation;
      mirror = panel.mirror;
      voluntaryAddition = panel.voluntaryAddition;
      grade = panel.grade;
    }

    public Builder name(String value) {
      name = value;
      return this;
    }

    public Builder from(Point value) {
      from = value;
      return this;
    }

    public Builder to(Point value) {
      to = value;
      return this;
    }

    public Builder centre(@Nullable Point value) {
      centre = value;
      return this;
    }

    public Builder thickness(double value) {
      thickness = value;
      return this;
    }

    public Builder material(Material value) {
      material = value;
      return this;
    }

    public Builder frameSpacing(double value) {
      frameSpacing = value;
      return this;
    }

    public Builder stiffeners(List<Stiffener> value) {
      stiffeners = value;
      return this;
    }

    public Builder imperfections(Imperfections value) {
      imperfections = value;
      return this;
    }

    public Builder corrosion(double value) {
      corrosion = value;
      return this;
    }

    public Builder pressure(double value) {
      pressure = value;
      return this;
    }

    public Builder transverseStress(double value) {
      transverseStress = value;
      return this;
    }

    public Builder source(String value) {
      source = value;
      return this;
    }

    public Builder openings(List<Opening> value) {
      openings = value;
      return this;
    }

    public Builder effectiveness(double value) {
      effectiveness = value;
      return this;
    }

    public Builder corrugation(@Nullable Corrugation value) {
      corrugation = value;
      return this;
    }

    public Builder mirror(boolean value) {
      mirror = value;
      return this;
    }

    public Builder voluntaryAddition(double value) {
      voluntaryAddition = value;
      return this;
    }

    public Builder grade(String value) {
      grade = value;
      return this;
    }

    public Panel build() {
      return new Panel(
          name,
          from,
          to,
          centre,
          thickness,
          material,
          frameSpacing,
          stiffeners,
          imperfections,
          corrosion,
          pressure,
          transverseStress,
          role,
          source,
          openings,
          effectiveness,
          corrugation,
          mirror,
          voluntaryAddition,
          grade);
    }
  }
}
