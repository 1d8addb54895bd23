package org.hogsag;

import java.io.PrintWriter;
import java.util.List;
import org.hogsag.errors.Warning;
import org.hogsag.io.json.JsonObject;
import org.hogsag.io.json.MacroJson;
import org.hogsag.macro.MacroCurve;
import org.hogsag.macro.MacroState;
import org.hogsag.macro.Matrices;
import org.hogsag.macro.Stiffness;
import org.hogsag.report.MacroReport;
import org.hogsag.report.page.Page;
import org.hogsag.report.text.MacroText;

/**
 * The orthotropic membrane that has the mean response of a {@link MacroPlate} at its load. Stresses
 * are in MPa, and compression and shortening are positive. A {@link CardFormat} writes it for a
 * finite-element solver.
 */
public final class MacroMaterial extends Result {
  /** One of a plate's three stiffnesses. */
  public enum Kind {
    /** Without load. */
    INITIAL,
    /** Against a small further load. */
    TANGENT,
    /** The one that turns the strains into the stresses. */
    SECANT;

    Matrices.Linearisation internal() {
      return Matrices.Linearisation.valueOf(name());
    }
  }

  /** A stiffness in MPa: σ1 = C11·ε1 + C12·ε2, σ2 = C12·ε1 + C22·ε2 and τ = C33·γ. */
  public static final class Matrix {
    private final Stiffness c;

    Matrix(Stiffness c) {
      this.c = c;
    }

    /** Along the length. */
    public double c11() {
      return c.c11();
    }

    /** The coupling, which may be negative. */
    public double c12() {
      return c.c12();
    }

    /** Across the width. */
    public double c22() {
      return c.c22();
    }

    /** In shear: G12. */
    public double c33() {
      return c.c33();
    }

    /** The modulus along the length, with no stress across. */
    public double e1() {
      return c.e1();
    }

    /** The modulus across the width, with no stress along. */
    public double e2() {
      return c.e2();
    }

    /** Poisson's ratio under stress along the length. */
    public double nu12() {
      return c.nu12();
    }
  }

  private final String name;
  private final MacroState state;
  private final List<Warning> warnings;

  MacroMaterial(String name, MacroState state, List<Warning> warnings) {
    this.name = name;
    this.state = state;
    this.warnings = List.copyOf(warnings);
  }

  /** The stiffness without load. */
  public Matrix initial() {
    return new Matrix(state.initial());
  }

  /** The stiffness against a small further load. */
  public Matrix tangent() {
    return new Matrix(state.tangent());
  }

  /** The stiffness that turns the strains into the stresses. */
  public Matrix secant() {
    return new Matrix(state.secant());
  }

  /** The largest deflection from flat under the load, in mm. */
  public double deflection() {
    return state.deflection();
  }

  /** The largest von Mises stress on either face. Past yield, the stiffness is too high. */
  public double surfaceStress() {
    return state.surfaceStress();
  }

  /** The mean stresses over the plate's capacity by Hayward's proof. */
  public double utilisation() {
    return state.utilisation();
  }

  /** The mean stress in one direction. */
  public double stress(MacroPlate.Direction direction) {
    return switch (direction) {
      case ALONG -> state.stress1();
      case ACROSS -> state.stress2();
      case SHEAR -> state.shearStress();
    };
  }

  /** The mean strain in one direction. */
  public double strain(MacroPlate.Direction direction) {
    return switch (direction) {
      case ALONG -> state.strain1();
      case ACROSS -> state.strain2();
      case SHEAR -> state.shearStrain();
    };
  }

  @Override
  List<Warning> cautions() {
    return warnings;
  }

  String name() {
    return name;
  }

  MacroState state() {
    return state;
  }

  @Override
  JsonObject json() {
    return MacroJson.of(state, warnings);
  }

  @Override
  void print(PrintWriter out) {
    MacroText.print(state, out);
  }

  @Override
  Page page() {
    return MacroReport.page(name, state, MacroCurve.through(state), warnings);
  }
}
