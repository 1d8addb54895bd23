package org.hogsag.girder.mesh;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.hogsag.Material;
import org.hogsag.girder.load.LocalLoads;
import org.hogsag.member.ElasticSupport;
import org.hogsag.member.MemberModel;
import org.hogsag.member.Plating;
import org.hogsag.member.StiffenedPlate;
import org.hogsag.numerics.Fitted;
import org.hogsag.section.network.JunctionColumns;
import org.hogsag.section.network.Network.Field;
import org.hogsag.section.network.Network.Longitudinal;
import org.hogsag.section.network.Network.Segment;

/**
 * Idealises a member for its law: its plating becomes one plate of the mean thickness, t = Σ bᵢ tᵢ
 * / Σ bᵢ, and of the area-weighted yield stress. Sizes are rounded, by half a percent at most, so
 * that members that are alike but for the drawing's precision share one curve. Areas are never
 * rounded.
 */
public final class MemberIdealisation {
  /**
   * The width of a field that belongs to a stiffener's column, and that across which it buckles.
   */
  record Attached(Field field, double width, double bucklingWidth) {}

  /** A bay over a panel's width is rounded down to a multiple of this. */
  private static final double ASPECT_STEP = 0.02;

  /** Below this bay over width, plating moves a unit's strength by less than 0.2 %. */
  private static final double LEAST_ASPECT = 0.3;

  /** The longest span of transversely framed plating, over its width. */
  private static final double WIDEST_SPAN = 0.99;

  private final Mesh mesh;
  private final LocalLoads loads;
  private final FrameSection frame;
  private final double[] gradients;

  /** The {@link StrainGradients} are by longitudinal. */
  MemberIdealisation(Mesh mesh, LocalLoads loads, FrameSection frame, double[] gradients) {
    this.gradients = gradients;
    this.mesh = mesh;
    this.loads = loads;
    this.frame = frame;
  }

  /** A whole field. */
  public Plating plating(Field field) {
    return plating(field, Plating.Region.WHOLE, field.thickness(), field.material());
  }

  /** The part of a wide field between two distances along it, with the strakes that lie there. */
  Plating plating(Field field, Plating.Region region, double from, double to) {
    double area = 0;
    double force = 0;
    double start = 0;
    for (Segment strake : field.segments()) {
      double width = Math.max(0, Math.min(to, start + strake.width()) - Math.max(from, start));
      area += width * strake.thickness();
      force += width * strake.thickness() * strake.panel().material().yieldStress();
      start += strake.width();
    }

    return plating(
        field, region, area / (to - from), field.material().withYieldStress(force / area));
  }

  private Plating plating(Field field, Plating.Region region, double thickness, Material material) {
    return new Plating(
        field.length(),
        width(field.width()),
        threeDigits(thickness),
        threeDigits(field.radius()),
        mesh.lines.hasFreeEdge(field),
        rounded(material),
        field.panel().imperfections(),
        loads.roundedPressure(loads.pressure(field)),
        loads.roundedStress(loads.transverseStress(field)),
        region);
  }

  private static Material rounded(Material metal) {
    double yieldStress = threeDigits(metal.yieldStress());
    double modulus = Math.rint(metal.modulus());
    double poisson = threeDigits(metal.poisson());
    return yieldStress == metal.yieldStress()
            && modulus == metal.modulus()
            && poisson == metal.poisson()
        ? metal
        : metal.withYieldStress(yieldStress).withModulus(modulus).withPoisson(poisson);
  }

  /**
   * Transversely framed plating, between two distances across its field, on frames that may give
   * way. Its strips then also buckle over the {@link ElasticSupport#effectiveSpan}.
   */
  MemberModel onFrames(MemberModel model, Plating plating, Field field, double from, double to) {
    if (frame.isRigid() || field.width() <= field.length() || Double.isFinite(field.radius())) {
      return model;
    }
    double span =
        ElasticSupport.effectiveSpan(
            plating.length(),
            plating.material().rigidity(plating.thickness()),
            mesh.frames.stiffness(field, (from + to) / 2, frame));
    // A plate that is longer than wide would count as held by its edges, and be the stronger.
    span = Math.min(span, WIDEST_SPAN * plating.width());
    return span <= plating.length()
        ? model
        : new MemberModel.LowerEnvelope(model, plating.spanning(width(span)));
  }

  /** Plating beside these nodes: as it is, or with the most slender of them that bows. */
  MemberModel beside(Plating plating, int... nodes) {
    MemberModel model = plating;
    double least = Double.POSITIVE_INFINITY;
    for (int node : nodes) {
      JunctionColumns.Column column = mesh.lines.column(node);
      if (column != null && mesh.lines.bowing(node) > 0 && column.gyration() < least) {
        least = column.gyration();
        double gyration = Math.max(least, plating.thickness() / Math.sqrt(12));
        MemberModel bowed =
            new MemberModel.AtJunction(
                plating,
                threeDigits(gyration),
                threeDigits(Math.max(gyration, column.extremeFibre())),
                threeDigits(mesh.lines.bowing(node)),
                rounded(mesh.lines.hold(node).panelWidth(), plating.length()),
                mesh.lines.junctions.isCorrugated(node));
        model = new MemberModel.LowerEnvelope(bowed, plating);
      }
    }
    return model;
  }

  /**
   * A stiffener with these pieces of plating, which it shares with so many stiffeners in all.
   *
   * @param inPlace whether to find how its neighbours hold it
   */
  StiffenedPlate unit(
      Longitudinal longitudinal, List<Attached> plating, int sharing, boolean inPlace) {
    double width = 0;
    double area = 0;
    double force = 0;
    double bucklingWidth = 0;
    double span = 0;
    double pressure = 0;
    double transverseStress = 0;
    for (Attached piece : plating) {
      Field field = piece.field();
      double pieceArea = piece.width() * field.thickness();
      width += piece.width();
      area += pieceArea;
      force += pieceArea * field.material().yieldStress();
      bucklingWidth += pieceArea * Math.min(piece.bucklingWidth(), field.length());
      span = Math.max(span, field.length());
      pressure += piece.width() * loads.pressure(field);
      transverseStress += pieceArea * loads.transverseStress(field);
    }
    Material plate = longitudinal.panel().material();
    double yieldStress = threeDigits(force / area);
    span = Math.max(span, longitudinal.panel().frameSpacing());
    double spring = frameSpring(longitudinal.node(), plating.get(0).field(), width);
    return new StiffenedPlate(
        span,
        width(width / sharing),
        width(bucklingWidth / area),
        threeDigits(area / width),
        yieldStress == plate.yieldStress() ? plate : plate.withYieldStress(yieldStress),
        longitudinal.stiffener().profile(),
        longitudinal.stiffener().material(),
        longitudinal.panel().imperfections(),
        threeDigits(loads.roundedPressure(pressure / width)),
        threeDigits(loads.roundedStress(transverseStress / area)),
        gradients[longitudinal.index()],
        inPlace
            ? inPlace(longitudinal.node(), span, spring)
            : ElasticSupport.onFrames(spring, loads.areFromFloors()));
  }

  private ElasticSupport inPlace(int node, double span, double spring) {
    SupportLines.Hold hold = mesh.lines.hold(node);
    return new ElasticSupport(
        rounded(hold.panelWidth(), span),
        rounded(hold.stretchWidth(), span),
        spring,
        baysPerFold(node, span),
        loads.areFromFloors());
  }

  /**
   * A fold draws its shortening from the length that unloads, which shear lag limits to about the
   * breadth that fails together. Only a level deck or bottom fails all across at once.
   */
  private double baysPerFold(int node, double span) {
    double breadth = Math.min(mesh.lines.levelBreadth(node), Fitted.BAYS_PER_FOLD * span);
    return Math.max(ElasticSupport.NONE.baysPerFold(), Math.floor(breadth / span + 1e-6));
  }

  private static double rounded(double panelWidth, double span) {
    double aspect = span / panelWidth;
    return aspect < LEAST_ASPECT
        ? Double.POSITIVE_INFINITY
        : span / (ASPECT_STEP * Math.floor(aspect / ASPECT_STEP + 1e-6));
  }

  /** One frame's spring under so wide a unit at an edge of this field [N/mm]. */
  private double frameSpring(int node, Field field, double width) {
    if (frame.isRigid()) {
      return Double.POSITIVE_INFINITY;
    }
    double spring =
        width * mesh.frames.stiffness(field, field.from() == node ? 0 : field.width(), frame);
    return Double.isFinite(spring)
        ? new BigDecimal(spring).round(new MathContext(3)).doubleValue()
        : spring;
  }

  /** To 5 mm from half a metre upward. */
  static double width(double width) {
    return width < 500 ? threeDigits(width) : 5 * Math.floor(width / 5 + 0.500001);
  }

  private static double threeDigits(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return value + 0.0;
    }
    double scale = 1;
    while (Math.abs(value) * scale < 99.99999 && scale < 1e12) {
      scale *= 10;
    }
    return Math.floor(value * scale + 0.500001) / scale;
  }
}
